// Set operations on intervals with any kind of ends. They answer as Postgres's range operators do:
// an empty interval is inside every other, and is before, after and next to none.

import {
  abut,
  compareEnds,
  compareStarts,
  type Interval,
  isEmpty,
  overlap,
  precedes,
} from './interval'

/** Which ends are included: a square bracket includes its end, and a round one leaves it out. */
export type Ends = '[)' | '[]' | '(]' | '()'

/** The four kinds of ends. */
export const ENDS: readonly Ends[] = ['[)', '[]', '(]', '()']

/** The interval with these ends. An open side is never included. */
export function withEnds(start: number, end: number, ends: Ends): Interval {
  return {
    start,
    end,
    includesStart: ends[0] === '[' && start > -Infinity,
    includesEnd: ends[1] === ']' && end < Infinity,
  }
}

/** The kind of ends that an interval has. */
export function endsOf({ includesStart, includesEnd }: Interval): Ends {
  return includesStart ? (includesEnd ? '[]' : '[)') : includesEnd ? '(]' : '()'
}

/** Whether both hold the same points. */
export function samePoints(a: Interval, b: Interval): boolean {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) && isEmpty(b)
  return compareIntervals(a, b) === 0
}

/** Sorts by start, then by end. Empty intervals come first. */
export function compareIntervals(a: Interval, b: Interval): number {
  if (isEmpty(a) || isEmpty(b)) return +isEmpty(b) - +isEmpty(a)
  return compareStarts(a, b) || compareEnds(a, b)
}

/** Whether both hold points, and all those of `a` come before those of `b`. */
export function liesBefore(a: Interval, b: Interval): boolean {
  return !isEmpty(a) && !isEmpty(b) && precedes(a, b)
}

/** Whether both hold points, share none, and have none between them. */
export function adjacent(a: Interval, b: Interval): boolean {
  return !isEmpty(a) && !isEmpty(b) && abut(a, b)
}

/** From the start of one interval to the end of another. */
export function reaching(
  { start, includesStart }: Interval,
  { end, includesEnd }: Interval,
): Interval {
  return { start, end, includesStart, includesEnd }
}

/** The points before an interval's start. */
export function allBefore({ start, includesStart }: Interval): Interval {
  return { start: -Infinity, end: start, includesStart: false, includesEnd: !includesStart }
}

/** The points after an interval's end. */
export function allAfter({ end, includesEnd }: Interval): Interval {
  return { start: end, end: Infinity, includesStart: !includesEnd, includesEnd: false }
}

/** The part of `a` within `b`. It may be empty. */
export function clip(a: Interval, b: Interval): Interval {
  return reaching(compareStarts(a, b) >= 0 ? a : b, compareEnds(a, b) <= 0 ? a : b)
}

/** The points in both, or null if there are none. */
export function intersectionOf(a: Interval, b: Interval): Interval | null {
  return overlap(a, b) ? clip(a, b) : null
}

/** The points between the two, or null if there are none. */
export function gapBetween(a: Interval, b: Interval): Interval | null {
  if (isEmpty(a) || isEmpty(b)) return null
  const [first, second] = compareStarts(a, b) <= 0 ? [a, b] : [b, a]
  return intersectionOf(allAfter(first), allBefore(second))
}

/** The points in either, or null if a point lies between them. */
export function unionOf(a: Interval, b: Interval): Interval | null {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(b) ? a : b
  if (gapBetween(a, b)) return null
  return reaching(compareStarts(a, b) <= 0 ? a : b, compareEnds(a, b) >= 0 ? a : b)
}

function partsIn(interval: Interval, sides: readonly Interval[]): Interval[] {
  return sides.flatMap((side) => intersectionOf(interval, side) ?? [])
}

/** The points of `a` that are not in `b`: up to two intervals, in order, none of them empty. */
export function differenceOf(a: Interval, b: Interval): Interval[] {
  return partsIn(a, isEmpty(b) ? [a] : [allBefore(b), allAfter(b)])
}

/**
 * The parts on either side of a point, without any that is empty. The point goes to the later
 * part, except that the parts of a `(]` interval are both `(]`.
 */
export function splitInterval(interval: Interval, point: number): Interval[] {
  const later = withEnds(point, Infinity, cutsOf(interval))
  return partsIn(interval, [allBefore(later), later])
}

/** The ends with which an interval's parts meet, so that each point is in just one part. */
export function cutsOf(interval: Interval): '[)' | '(]' {
  return endsOf(interval) === '(]' && interval.start > -Infinity ? '(]' : '[)'
}

/** The interval moved along the line. It keeps its kind of ends. */
export function shiftInterval(interval: Interval, distance: number): Interval {
  return { ...interval, start: interval.start + distance, end: interval.end + distance }
}

/** The interval of the same length and kind of ends that starts at the end of a bounded one. */
export function nextInterval(interval: Interval): Interval {
  const { start, end } = interval
  return { ...interval, start: end, end: end + (end - start) }
}

/** The interval of the same length and kind of ends that ends at the start of a bounded one. */
export function previousInterval(interval: Interval): Interval {
  const { start, end } = interval
  return { ...interval, start: start - (end - start), end: start }
}
