import { DAY, MAX_DAY, MIN_DAY } from '../time/days'
import { type Interval, isEmpty } from '../time/interval'
import { allAfter, allBefore } from '../time/interval-algebra'
import { type ColumnKind, holdsDays, type WhereRange } from '../bounds/kinds'
import { piecesOf, type TimeFilter } from './placeable'
import { columnInterval, comparisons, onSteps } from '../bounds/where-range'

/** What an adapter has found out about a column. */
export interface Column {
  /** For error messages, such as `Order.createdAt`. */
  readonly name: string
  readonly kind: ColumnKind
  /** For a column of whole numbers, the ones that it can hold. */
  readonly integers?: { readonly min: number; readonly max: number } | undefined
  /** For a timestamp column that holds less than milliseconds, its digits after the second. */
  readonly fractionDigits?: number | undefined
  /** Whether it can hold times outside the years 1 to 9999, as Postgres can. */
  readonly beyondYear9999?: boolean | undefined
}

/** Bounds in a column's numbers: epoch milliseconds for instants, and UTC midnight for dates and day keys. */
export type ColumnRange = WhereRange<number>

/** The gap between two values that a column can hold; 0 where any of our bounds fits. */
function stepOf({ kind, integers, fractionDigits = 3 }: Column): number {
  if (kind === 'timestamp') return fractionDigits < 3 ? 10 ** (3 - fractionDigits) : 0
  return !holdsDays(kind) && integers ? 1 : 0
}

function limitsOf({ kind, integers, beyondYear9999 }: Column): Column['integers'] {
  if (kind !== 'timestamp' && !holdsDays(kind)) return integers
  if (beyondYear9999 && kind !== 'yyyymmdd') return undefined
  return { min: MIN_DAY * DAY, max: (MAX_DAY + 1) * DAY - 1 }
}

/**
 * An interval with the same rows, whose ends the column can hold: a database may round, wrap or
 * misread any other. Undefined if no value of the column is in it.
 */
function fitInterval(interval: Interval, column: Column): Interval | undefined {
  if (isEmpty(interval)) return undefined
  const step = stepOf(column)
  let fitted = step ? onSteps(interval, step) : interval
  const limits = limitsOf(column)
  if (limits) {
    if (fitted.start > limits.max || fitted.end < limits.min) return undefined
    if (fitted.start < limits.min) fitted = { ...fitted, start: -Infinity, includesStart: false }
    if (fitted.end > limits.max) fitted = { ...fitted, end: Infinity, includesEnd: false }
  }
  return isEmpty(fitted) ? undefined : fitted
}

/** Whether a column can hold each of some ascending bounds, so that none would be rounded or dropped. */
export function holdsBounds(bounds: readonly number[], column: Column): boolean {
  const [step, limits] = [stepOf(column), limitsOf(column)]
  const [first = 0, last = 0] = [bounds[0], bounds.at(-1)]
  if (limits && (first < limits.min || last > limits.max)) return false
  return !step || bounds.every((bound) => bound % step === 0)
}

/** The comparisons for intervals in a column's numbers, without those that match no row. */
export function rangesOf(intervals: readonly Interval[], column: Column): ColumnRange[] {
  const ranges: ColumnRange[] = []
  for (const interval of intervals) {
    const fitted = fitInterval(interval, column)
    if (fitted) ranges.push(comparisons(fitted, Number))
  }
  return ranges
}

/** A filter's pieces in a column's numbers, before any rounding. */
export function columnIntervals(filter: TimeFilter, column: Column): Interval[] {
  return piecesOf(filter, column.name).map((piece) => columnInterval(piece, column.kind))
}

/** The ranges that a filter matches, in order. `[]` matches nothing, and `[{}]` all but NULL. */
export function columnRanges(filter: TimeFilter, column: Column): ColumnRange[] {
  return rangesOf(columnIntervals(filter, column), column)
}

/** The range before all of a filter, or after all of it. An open side or an empty set has none. */
export function sideRanges(
  filter: TimeFilter,
  side: 'before' | 'after',
  column: Column,
): ColumnRange[] {
  const nearest = columnIntervals(filter, column).at(side === 'before' ? 0 : -1)
  if (!nearest) return []
  if (!Number.isFinite(side === 'before' ? nearest.start : nearest.end)) return []
  return rangesOf([side === 'before' ? allBefore(nearest) : allAfter(nearest)], column)
}
