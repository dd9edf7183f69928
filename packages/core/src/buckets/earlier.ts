import type { ResolvedSettings } from '../settings/resolve'
import { addMonths, civilDate, DAY, monthIndexOf } from '../time/days'
import { isEmpty } from '../time/interval'
import { daysIn, monthsIn } from '../time/units'
import { type Bucket, daysBucket, spanBucket } from './buckets'
import type { Step } from './step'

/** How far back the earlier buckets lie. Only one of the three is set. */
interface Distance {
  readonly months?: number
  readonly days?: number
  readonly millis?: number
}

const startsMonth = (day: number): boolean => civilDate(day).day === 1

function distanceOf(
  compare: 'previous' | 'year',
  step: Step,
  buckets: readonly Bucket[],
  wholeDays: readonly [number, number] | undefined,
): Distance {
  const unit = 'unit' in step ? step.unit : undefined
  // Weeks go back by whole weeks, so that weekdays still match.
  if (compare === 'year') return unit === 'week' ? { days: 364 } : { months: 12 }
  const steps = 'unit' in step ? buckets.length * step.count : 0
  if (unit && (unit !== 'day' || !wholeDays)) {
    return monthsIn(unit) ? { months: steps * monthsIn(unit) } : { days: steps * daysIn(unit) }
  }
  if (!wholeDays) return { millis: buckets.at(-1)!.instants.end - buckets[0]!.instants.start }
  const [first, last] = wholeDays
  return startsMonth(first) && startsMonth(last + 1)
    ? { months: monthIndexOf(last + 1) - monthIndexOf(first) }
    : { days: last + 1 - first }
}

/** A day moved back, and whether that date exists. One that does not gives its month's last day. */
function moveDay(day: number, { months = 0, days = 0 }: Distance): [day: number, exists: boolean] {
  const moved = addMonths(day, -months)
  return [moved - days, civilDate(moved).day === civilDate(day).day]
}

/** The first day that is not before the moved one. */
function dayFrom(day: number, distance: Distance): number {
  const [moved, exists] = moveDay(day, distance)
  return exists ? moved : moved + 1
}

/** The instant at the same wall-clock time on the earlier day, plus `extra` milliseconds. */
function moveInstant(
  instant: number,
  extra: number,
  distance: Distance,
  { rules, dayStart }: ResolvedSettings,
): number {
  if (distance.millis !== undefined) return instant + extra - distance.millis
  const wall = instant + rules.offsetAt(instant) - dayStart
  const day = Math.floor(wall / DAY)
  const [moved, exists] = moveDay(day, distance)
  return rules.firstInstantAt(dayStart + moved * DAY + (exists ? wall - day * DAY + extra : DAY))
}

function moveBuckets(
  buckets: readonly Bucket[],
  step: Step,
  distance: Distance,
  settings: ResolvedSettings,
): (Bucket | null)[] {
  let taken = -Infinity
  return buckets.map(({ days, instants }) => {
    if (days && 'unit' in step) {
      const first = dayFrom(days[0], distance)
      // A whole month pairs with a whole month, even a longer one.
      const last = monthsIn(step.unit)
        ? dayFrom(days[1] + 1, distance) - 1
        : moveDay(days[1], distance)[0]
      return first > last ? null : daysBucket(first, last, step, settings)
    }
    // The end is moved by its last millisecond, which is still on the bucket's own day and offset.
    const extra = instants.includesEnd ? 0 : 1
    const start = Math.max(taken, moveInstant(instants.start, 0, distance, settings))
    const moved = {
      ...instants,
      start,
      end: moveInstant(instants.end - extra, extra, distance, settings),
    }
    if (isEmpty(moved)) return null
    taken = moved.end
    return spanBucket(moved, settings)
  })
}

/** Each bucket's earlier one; null where there is none, as for 29 February or a skipped hour. */
export function earlierBuckets(
  buckets: readonly Bucket[],
  compare: 'previous' | 'year',
  step: Step,
  wholeDays: readonly [number, number] | undefined,
  settings: ResolvedSettings,
): (Bucket | null)[] {
  return moveBuckets(buckets, step, distanceOf(compare, step, buckets, wholeDays), settings)
}

/** The earlier counterpart of a whole period. */
export function earlierWhole(
  whole: Bucket,
  compare: 'previous' | 'year',
  settings: ResolvedSettings,
): Bucket | null {
  const distance = distanceOf(compare, { millis: DAY }, [whole], whole.days)
  return moveBuckets([whole], { unit: 'month', count: 1 }, distance, settings)[0] ?? null
}
