import { abut, halfOpen, type Interval, isEmpty, precedes } from '../time/interval'
import { clip, reaching } from '../time/interval-algebra'
import type { BucketCalendar, Stretch } from './calendar'

/** A stretch whose rows count toward one row of a series, in a column's numbers. */
export interface PlacedSlot {
  /** The position of that row among the heads. */
  readonly row: number
  /** A PeriodSet can leave it in several parts. The first and last may have an open side. */
  readonly parts: readonly Interval[]
}

/**
 * The usual time of a series' rows, without an object for each: row `i` has the values from `edges[i]`
 * to before `edges[i + 1]`. There are at least two, all finite, and they ascend.
 */
export interface Edges {
  readonly edges: readonly number[]
}

/** The time that fills the rows of a series. */
export type Slots = readonly PlacedSlot[] | Edges

/** Something for each row that edges bound. */
export function mapEdges<Item>(
  { edges }: Edges,
  make: (row: number, start: number, end: number) => Item,
): Item[] {
  return edges.slice(1).map((end, row) => make(row, edges[row] ?? end, end))
}

/** The slots one by one. */
export function listSlots(slots: Slots): readonly PlacedSlot[] {
  if (!('edges' in slots)) return slots
  return mapEdges(slots, (row, start, end) => ({ row, parts: [halfOpen(start, end)] }))
}

/** The edges of stretches on the column, if each has some time there and ends where the next starts. */
export function placeEdges(
  calendar: BucketCalendar,
  stretches: readonly (Stretch | undefined)[],
): Edges | undefined {
  const edges: number[] = []
  for (const stretch of stretches) {
    if (!stretch) return undefined
    const { start, end, includesStart, includesEnd } = calendar.place(stretch.moments)
    if (edges.length === 0) edges.push(start)
    const isHalfOpen = includesStart && !includesEnd && start < end && end - start < Infinity
    if (!isHalfOpen || start !== edges[edges.length - 1]) return undefined
    edges.push(end)
  }
  return edges.length > 0 ? { edges } : undefined
}

/** Places stretches on the column, within the pieces if there are several, and drops empty ones. */
export function placeSlots(
  calendar: BucketCalendar,
  stretches: readonly (Stretch | undefined)[],
  pieces: readonly Stretch[],
  rowOf: (stretch: Stretch, position: number) => number,
): PlacedSlot[] {
  let next = 0
  const partsOf = (whole: Interval): Interval[] => {
    if (pieces.length < 2) {
      const part = calendar.place(whole)
      return isEmpty(part) ? [] : [part]
    }
    const parts: Interval[] = []
    for (let index = next, piece; (piece = pieces[index]); index++) {
      if (precedes(whole, piece.moments)) break
      if (precedes(piece.moments, whole)) next = index + 1
      else parts.push(clip(piece.moments, whole))
    }
    return parts.map((part) => calendar.place(part)).filter((part) => !isEmpty(part))
  }
  const slots: PlacedSlot[] = []
  stretches.forEach((stretch, position) => {
    if (!stretch) return
    const parts = partsOf(stretch.moments)
    if (parts.length > 0) slots.push({ row: rowOf(stretch, position), parts })
  })
  return slots
}

/** The same points, with neighbours joined. The intervals must be in order. */
export function joinNeighbours(intervals: readonly Interval[]): Interval[] {
  const joined: Interval[] = []
  for (const interval of intervals) {
    const previous = joined.at(-1)
    if (previous && abut(previous, interval)) {
      joined[joined.length - 1] = reaching(previous, interval)
    } else joined.push(interval)
  }
  return joined
}
