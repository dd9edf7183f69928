// The cells of a window as ranges of an index on the time column.
import { cellCount, cellsOf, type Window } from '@period-orm/report/plan'
import type { CountedRange, TimeForm } from '../../dialects'
import type { TimeColumn } from '../../storage'
import type { Stretch } from '../../syntax'
import { storedStretches } from '../row-key'

/** The ranges that hold one form's values. */
export interface IndexRanges {
  /** By what must be added to a WHERE on them. */
  readonly byCondition: ReadonlyMap<string, readonly CountedRange[]>
  readonly stretches: readonly Stretch[]
}

const isHalfOpen = (stretch: Stretch): boolean =>
  stretch.every(({ at, isAfter }) => Number.isFinite(at) && !isAfter)

/** Undefined if an index cannot find the cells' values, or a scan is quicker than so many ranges. */
export function indexRanges(
  { dialect }: TimeColumn,
  form: TimeForm,
  window: Window,
): IndexRanges | undefined {
  const { indexCounting } = form
  if (!indexCounting || cellCount(window) > dialect.mostCountedRanges) return undefined
  const byCondition = new Map<string, CountedRange[]>()
  const stretches: Stretch[] = []
  let count = 0
  for (const cell of cellsOf(window)) {
    for (const stretch of storedStretches(form, cell)) {
      const bounds = isHalfOpen(stretch) ? indexCounting.bounds(stretch) : undefined
      if (!bounds || (count += bounds.length) > dialect.mostCountedRanges) return undefined
      stretches.push(stretch)
      const condition = [indexCounting.only?.('t'), form.isTime?.('t', stretch)]
        .map((each) => (each ? ` AND ${each}` : ''))
        .join('')
      const ranges = byCondition.get(condition) ?? []
      ranges.push(...bounds.map(([from, to]) => ({ row: cell.row, from, to })))
      byCondition.set(condition, ranges)
    }
  }
  return { byCondition, stretches }
}
