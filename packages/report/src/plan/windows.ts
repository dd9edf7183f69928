import {
  type Edges,
  joinNeighbours,
  listSlots,
  mapEdges,
  type PlacedSlot,
} from '@period-orm/core/internal/buckets'
import {
  type Column,
  type ColumnRange,
  holdsBounds,
  rangesOf,
} from '@period-orm/core/internal/columns'
import { compareEnds, compareStarts, type Interval, reaching } from '@period-orm/core/internal/time'

/** Some of the time that fills a row. */
export interface Cell {
  readonly row: number
  /** In a sliding window: the last of the rows, from `row` on, that all have this time. */
  readonly through?: number | undefined
  readonly ranges: readonly ColumnRange[]
}

/**
 * Time that is read into rows of its own: the series itself, the one that it is compared with, or
 * what a running total needs besides. Its cells ascend and never overlap, but may share a row.
 */
export interface Window {
  /** Says where its totals go. Windows that share a name fill different rows. */
  readonly name: string
  readonly rows: number
  /** Read them with `cellsOf`, unless bare edges would save time. */
  readonly cells: readonly Cell[] | Edges
  /** The time of all cells, with neighbours joined. */
  readonly ranges: readonly ColumnRange[]
  /** Whether its cells have `through`. */
  readonly isSliding?: boolean | undefined
  /** Whether it is read only for values to carry into the first buckets. */
  readonly isCarried?: boolean | undefined
  /** The positions of the totals that are used, if not all are. The others may be null, or anything. */
  readonly only?: readonly number[] | undefined
}

type Slot = PlacedSlot & Pick<Cell, 'through'>

/** The window whose rows are filled by these slots. */
export function windowOf(
  name: string,
  rows: number,
  given: readonly Slot[] | Edges,
  column: Column,
): Window {
  if ('edges' in given && holdsBounds(given.edges, column))
    return { name, rows, cells: given, ranges: [{ gte: given.edges[0], lt: given.edges.at(-1) }] }
  const slots: readonly Slot[] = listSlots(given)
  const cells = slots.map(({ row, through, parts }): Cell => {
    const ranges = rangesOf(parts, column)
    return through === undefined ? { row, ranges } : { row, through, ranges }
  })
  const ranges = rangesOf(joinNeighbours(slots.flatMap((slot) => slot.parts)), column)
  return { name, rows, cells, ranges }
}

/** A window's cells, one by one. */
export const cellsOf = ({ cells }: Pick<Window, 'cells'>): readonly Cell[] =>
  'edges' in cells ? mapEdges(cells, (row, gte, lt) => ({ row, ranges: [{ gte, lt }] })) : cells

/** How many cells a window has. */
export const cellCount = ({ cells }: Window): number =>
  'edges' in cells ? cells.edges.length - 1 : cells.length

const lowerSide = ({ gt, gte }: ColumnRange): ColumnRange =>
  gt !== undefined ? { gt } : gte !== undefined ? { gte } : {}
const upperSide = ({ lt, lte }: ColumnRange): ColumnRange =>
  lt !== undefined ? { lt } : lte !== undefined ? { lte } : {}

function append(joined: ColumnRange[], range: ColumnRange): void {
  const last = joined.at(-1)
  if (last?.lt === undefined || last.lt !== range.gte) joined.push(range)
  else joined[joined.length - 1] = { ...lowerSide(last), ...upperSide(range) }
}

/** The same values, with neighbours joined. The ranges must be in order. */
export function joinRanges(ranges: readonly ColumnRange[]): ColumnRange[] {
  const joined: ColumnRange[] = []
  for (const range of ranges) append(joined, range)
  return joined
}

/** One cell for each row of a window, with all of that row's time. */
export function cellsByRow(window: Window): readonly Cell[] {
  const { cells } = window
  if ('edges' in cells) return cellsOf(window)
  const byRow = new Map<number, ColumnRange[]>()
  for (const { row: first, through = first, ranges } of cells) {
    for (let row = first; row <= through; row++) {
      const joined = byRow.get(row) ?? []
      for (const range of ranges) append(joined, range)
      if (joined.length > 0) byRow.set(row, joined)
    }
  }
  return Array.from(byRow, ([row, ranges]) => ({ row, ranges }))
}

/** The same values as an interval. */
export const intervalOfRange = ({ gt, gte, lt, lte }: ColumnRange): Interval => ({
  start: gt ?? gte ?? -Infinity,
  end: lt ?? lte ?? Infinity,
  includesStart: gte !== undefined,
  includesEnd: lte !== undefined,
})

/** The same values as a range, with no rounding. */
export function rangeOfInterval({ start, end, includesStart, includesEnd }: Interval): ColumnRange {
  return {
    ...(start > -Infinity && (includesStart ? { gte: start } : { gt: start })),
    ...(end < Infinity && (includesEnd ? { lte: end } : { lt: end })),
  }
}

/** One range that holds all these. None if there are none. */
export function coveringRanges(ranges: readonly ColumnRange[]): ColumnRange[] {
  if (ranges.length === 0) return []
  const intervals = ranges.map(intervalOfRange)
  const first = intervals.reduce((a, b) => (compareStarts(b, a) < 0 ? b : a))
  const last = intervals.reduce((a, b) => (compareEnds(b, a) > 0 ? b : a))
  return [rangeOfInterval(reaching(first, last))]
}
