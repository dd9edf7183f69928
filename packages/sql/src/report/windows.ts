import {
  type BucketPlan,
  joinNeighbours,
  type PlacedLayout,
  type PlacedSlot,
} from '@period-orm/core/internal/buckets'
import {
  type Column,
  type ColumnRange,
  rangesOf,
  sideRanges,
} from '@period-orm/core/internal/columns'
import { compareCuts, stretchOf } from '../syntax'
import type { ReportRequest } from './request'

/** The series itself, the one that it is compared with, or all that precedes a running total. */
export type WindowName = 'current' | 'earlier' | 'opening'

/** Some of the time that fills one row. */
export interface Cell {
  readonly row: number
  readonly ranges: readonly ColumnRange[]
}

/** Time that is read into rows of its own. Its cells ascend and never overlap. */
export interface Window {
  readonly name: WindowName
  readonly rows: number
  readonly cells: readonly Cell[]
  /** The time of all cells, with neighbours joined. */
  readonly ranges: readonly ColumnRange[]
}

const joinedRanges = (slots: readonly PlacedSlot[], column: Column): ColumnRange[] =>
  rangesOf(joinNeighbours(slots.flatMap((slot) => slot.parts)), column)

/** The window that fills the rows of a layout. */
export function windowOf(name: WindowName, { heads, slots }: PlacedLayout, column: Column): Window {
  const cells = slots.map(({ row, parts }) => ({ row, ranges: rangesOf(parts, column) }))
  return { name, rows: heads.length, cells, ranges: joinedRanges(slots, column) }
}

/** The windows of a plan that can hold a row. */
export function windowsOf(
  { current, earlier }: BucketPlan,
  request: ReportRequest,
  column: Column,
): Window[] {
  if (current.heads.length === 0) return []
  const windows = [windowOf('current', current, column)]
  if (earlier) windows.push(windowOf('earlier', earlier, column))
  if (request.running === 'allTime') {
    const ranges = sideRanges(request.cutting.period, 'before', column)
    windows.push({ name: 'opening', rows: 1, cells: [{ row: 0, ranges }], ranges })
  }
  return windows.filter(({ ranges }) => ranges.length > 0)
}

/** One cell for each row of a window, with all of that row's time. */
export function cellsByRow({ cells }: Window): Cell[] {
  const byRow = new Map<number, ColumnRange[]>()
  for (const { row, ranges } of cells) {
    const joined = byRow.get(row) ?? []
    for (const range of ranges) {
      const last = joined.at(-1)
      if (last?.lt === undefined || last.lt !== range.gte) joined.push(range)
      else joined[joined.length - 1] = { ...lowerSide(last), ...upperSide(range) }
    }
    if (joined.length > 0) byRow.set(row, joined)
  }
  return Array.from(byRow, ([row, ranges]) => ({ row, ranges }))
}

const lowerSide = ({ gt, gte }: ColumnRange): ColumnRange =>
  gt !== undefined ? { gt } : gte !== undefined ? { gte } : {}
const upperSide = ({ lt, lte }: ColumnRange): ColumnRange =>
  lt !== undefined ? { lt } : lte !== undefined ? { lte } : {}

/** One range that holds all these. None if there are none. */
export function coveringRanges(ranges: readonly ColumnRange[]): ColumnRange[] {
  if (ranges.length === 0) return []
  const reaching = (side: 0 | 1, sign: number): ColumnRange =>
    ranges.reduce((a, b) =>
      sign * compareCuts(stretchOf(b)[side], stretchOf(a)[side]) > 0 ? b : a,
    )
  return [{ ...lowerSide(reaching(0, -1)), ...upperSide(reaching(1, 1)) }]
}
