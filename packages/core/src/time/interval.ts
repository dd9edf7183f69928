/** A stretch of a number line, such as instants or an axis's indexes. An open side is ±Infinity. */
export interface Interval {
  readonly start: number
  readonly end: number
  readonly includesStart: boolean
  readonly includesEnd: boolean
}

/** The interval `[start, end)`. */
export function halfOpen(start: number, end: number): Interval {
  return { start, end, includesStart: start > -Infinity, includesEnd: false }
}

/** Whether the interval holds no point. */
export function isEmpty({ start, end, includesStart, includesEnd }: Interval): boolean {
  return start > end || (start === end && !(includesStart && includesEnd))
}

/** Negative if `a` starts first, positive if `b` does. */
export function compareStarts(a: Interval, b: Interval): number {
  return a.start === b.start ? +b.includesStart - +a.includesStart : a.start < b.start ? -1 : 1
}

/** Negative if `a` ends first, positive if `b` does. */
export function compareEnds(a: Interval, b: Interval): number {
  return a.end === b.end ? +a.includesEnd - +b.includesEnd : a.end < b.end ? -1 : 1
}

/** Whether `b` lies between the ends of `a`. Unlike in `encloses`, an empty `b` has a place. */
export function surrounds(a: Interval, b: Interval): boolean {
  return compareStarts(a, b) <= 0 && compareEnds(a, b) >= 0
}

/** Whether every point of `b` is in `a`. */
export function encloses(a: Interval, b: Interval): boolean {
  return isEmpty(b) || surrounds(a, b)
}

/** Whether `a` ends before `b` starts. */
export function precedes(a: Interval, b: Interval): boolean {
  return a.end < b.start || (a.end === b.start && !(a.includesEnd && b.includesStart))
}

/** Whether the intervals share a point. */
export function overlap(a: Interval, b: Interval): boolean {
  return !(isEmpty(a) || isEmpty(b) || precedes(a, b) || precedes(b, a))
}

/** Whether one starts just where the other ends, with no point shared and none between. */
export function abut(a: Interval, b: Interval): boolean {
  return (
    (a.end === b.start && a.includesEnd !== b.includesStart) ||
    (b.end === a.start && b.includesEnd !== a.includesStart)
  )
}
