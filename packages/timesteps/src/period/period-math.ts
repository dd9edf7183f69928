import { type Interval, shiftInterval } from '@period-orm/core/internal/time'
import type { Axis } from '../axis/axis'

/**
 * An interval moved by a number of its own lengths. If both ends lie on the axis's months, or on its
 * days in a zone, the length is counted in those, so that a month is followed by a month.
 */
export function shiftByLengths(
  { ruler, origin }: Axis,
  moments: Interval,
  count: number,
): Interval {
  if (ruler) {
    const [first, last] = [ruler.markAt(moments.start - origin), ruler.markAt(moments.end - origin)]
    const moved = (mark: number): number =>
      origin + Math.round(ruler.elapsedAt(mark + count * (last - first)))
    if (Number.isInteger(first) && Number.isInteger(last)) {
      return { ...moments, start: moved(first), end: moved(last) }
    }
  }
  return shiftInterval(moments, Math.round(count * (moments.end - moments.start)))
}

/** The interval with both of its ends included. */
export function closed(interval: Interval): Interval {
  return { ...interval, includesStart: true, includesEnd: true }
}
