import {
  listSlots,
  type PlacedLayout,
  type PlainPeriod,
  planBuckets,
  plainRows,
  readCutting,
} from '@period-orm/core/internal/buckets'
import type { Column } from '@period-orm/core/internal/columns'

// Runs the plan of a series over values in an array, with no database.

export interface Row {
  period: { kind: string; unit?: string | null; start: Date; end: Date; toISO(): string }
  key?: number
  /** The values that fell in the bucket. */
  values: number[]
  _previous?: Row | null
}

interface Bounds {
  start: number
  end: number
  includesStart: boolean
  includesEnd: boolean
}

export const holds = ({ start, end, includesStart, includesEnd }: Bounds, value: number) =>
  (value > start || (value === start && includesStart)) &&
  (value < end || (value === end && includesEnd))

/** Fills the heads of a layout from ascending values, and checks that its slots ascend too. */
function rowsOf({ heads, slots }: PlacedLayout, values: readonly number[]) {
  const rows = heads.map((head) => head && ({ ...head, values: [] } as unknown as Row))
  let [next, last] = [0, undefined as Bounds | undefined]
  for (const { row, parts } of listSlots(slots)) {
    for (const part of parts) {
      if (last && (part.start < last.end || (holds(last, part.start) && part.includesStart))) {
        throw new Error(`Slots overlap at ${part.start}.`)
      }
      last = part
      for (; next < values.length && values[next]! <= part.end; next++) {
        if (holds(part, values[next]!)) rows[row]!.values.push(values[next]!)
        else if (values[next] === part.end) break
      }
    }
  }
  return rows
}

export async function rowsOver(
  args: Record<string, unknown>,
  values: readonly number[] = [],
  kind: Column['kind'] = 'timestamp',
) {
  const column = { name: 'at', kind }
  const cutting = readCutting(args, column)
  const plan = await planBuckets(cutting, column, async (ranges) => {
    const found = values.filter((value) =>
      ranges.some(
        ({ gt, gte, lt, lte }) => !(value <= gt! || value < gte! || value >= lt! || value > lte!),
      ),
    )
    return found.length > 0 ? [found[0]!, found.at(-1)!] : null
  })
  const rows = rowsOf(plan.current, values) as Row[]
  if (plan.earlier) {
    const earlier = rowsOf(plan.earlier, values)
    expect(earlier).toHaveLength(rows.length)
    rows.forEach((row, index) => (row._previous = earlier[index] ?? null))
  }
  type Plain = { period: PlainPeriod; _previous?: Plain | null }
  return Object.defineProperty(rows, 'toPlain', {
    value: () => plainRows(rows, cutting),
  }) as Row[] & { toPlain(): Plain[] }
}

export const isos = (rows: Row[]) => rows.map((row) => row.period.toISO())
export const earlierIsos = (rows: Row[]) => rows.map((row) => row._previous?.period.toISO() ?? null)
export const counts = (rows: (Row | null | undefined)[]) =>
  rows.map((row) => row?.values.length ?? null)

/** A value every `step` milliseconds from one ISO time until another. */
export function every(step: number, from: string, to: string) {
  const [start, end] = [Date.parse(from), Date.parse(to)]
  return Array.from({ length: (end - start) / step }, (_, index) => start + index * step)
}

export const HOUR = 3_600_000
export const DAY = 24 * HOUR
