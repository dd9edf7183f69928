import type { Cutting } from '@period-orm/core/internal/buckets'
import {
  DAY,
  daysIn,
  type Interval,
  isEmpty,
  monthsIn,
  reaching,
  shiftInterval,
} from '@period-orm/core/internal/time'
import { dateOf, dayOnOrAfter, dayOnOrBefore } from '../calendar/dates'
import { type Frame, wallAt } from '../calendar/frame'
import { wholeDaysIn } from './grid'

/** How far back the earlier buckets lie. Only one of the three is set. */
interface Distance {
  readonly months?: number
  readonly days?: number
  readonly millis?: number
}

/** From the start of the first bucket to the end of the last. */
export function coverOf(buckets: readonly Interval[]): Interval {
  return reaching(buckets[0]!, buckets.at(-1)!)
}

/** The distance by the rules of any other series, counted in the frame's calendar. */
function distanceOf(
  frame: Frame,
  buckets: readonly Interval[],
  { compare, step }: Cutting,
): Distance {
  const { calendar } = frame
  const unitStep = 'unit' in step && !step.cycle ? step : undefined
  const keepsWeekdays = unitStep?.unit === 'week' && calendar.isReal
  if (compare === 'year') return keepsWeekdays ? { days: 364 } : { months: 12 }
  const cover = coverOf(buckets)
  const days = wholeDaysIn(frame, cover)
  if (unitStep && (unitStep.unit !== 'day' || !days)) {
    const units = buckets.length * unitStep.count
    return { months: units * monthsIn(unitStep.unit), days: units * daysIn(unitStep.unit) }
  }
  if (!days) return { millis: cover.end - cover.start }
  return days.every((day) => dateOf(calendar, day).day === 1)
    ? { months: calendar.monthOf(days[1]) - calendar.monthOf(days[0]) }
    : { days: days[1] - days[0] }
}

/** The same time of the earlier day plus `extra` milliseconds, or the next day's start if it is lacking. */
function moveBack(frame: Frame, moment: number, extra: number, distance: Distance): number {
  const { calendar, dayStart } = frame
  const wall = wallAt(frame, moment) - dayStart
  const today = Math.floor(wall / DAY)
  const date = dateOf(calendar, today)
  const earlier = { ...date, month: date.month - (distance.months ?? 0) }
  const day = dayOnOrAfter(calendar, earlier)
  const time = day === dayOnOrBefore(calendar, earlier) ? wall - today * DAY + extra : 0
  return frame.rules.firstInstantAt(dayStart + (day - (distance.days ?? 0)) * DAY + time)
}

/** Each bucket's earlier one; null where there is none. A cycle passes its whole cover as one. */
export function earlierBuckets(
  frame: Frame,
  buckets: readonly Interval[],
  request: Cutting,
): (Interval | null)[] {
  const { step } = request
  const distance = distanceOf(frame, buckets, request)
  // A whole month pairs with a whole month, even a longer one.
  const pairsMonths = !!step.cycle || ('unit' in step && monthsIn(step.unit) > 0)
  let taken = -Infinity
  return buckets.map((bucket) => {
    if (distance.millis !== undefined) return shiftInterval(bucket, -distance.millis)
    // Otherwise the end moves by its last millisecond, which is still on the bucket's own day.
    const extra = bucket.includesEnd || (pairsMonths && wholeDaysIn(frame, bucket)) ? 0 : 1
    const start = Math.max(taken, moveBack(frame, bucket.start, 0, distance))
    const moved = { ...bucket, start, end: moveBack(frame, bucket.end - extra, extra, distance) }
    if (isEmpty(moved)) return null
    taken = moved.end
    return moved
  })
}
