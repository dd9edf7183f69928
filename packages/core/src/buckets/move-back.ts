import type { Parts } from '../duration/parts'
import { yearOutOfRange } from '../settings/clock'
import { DAY } from '../time/days'
import { type Interval, isEmpty } from '../time/interval'
import { allAfter } from '../time/interval-algebra'
import {
  type BucketCalendar,
  daysStretch,
  isWholeMonths,
  partWithin,
  startsDay,
  type Stretch,
  stretchOf,
} from './calendar'

/** How stretches go back. The two rules matter only where months differ in length. */
export interface Move {
  readonly distance: Parts
  /** Where a start goes if the earlier month lacks its date: to that month's last day, or past it. */
  readonly lackingStart: 'lastDay' | 'nextMonth'
  /** Whether an end stays the edge with the next stretch, so that February pairs with all of January. */
  readonly keepsEdges: boolean
}

interface MovedDay {
  /** The day with the same date, or else the last one before that date. */
  readonly day: number
  readonly isLacking: boolean
}

function moveDay(calendar: BucketCalendar, from: number, { months, days }: Parts): MovedDay {
  if (!Number.isFinite(from)) return { day: from, isLacking: false }
  const [month, date] = [calendar.monthOf(from) - months, calendar.dayOfMonth(from)]
  const day = calendar.dayFrom(month, date + 1) - 1
  if (!(day - days >= calendar.limits[0])) throw yearOutOfRange(calendar.settings.locale)
  return { day: day - days, isLacking: calendar.dayFrom(month, date) !== day }
}

const dayPast = ({ day, isLacking }: MovedDay): number => (isLacking ? day + 1 : day)

/** The same wall-clock time on the earlier day, plus `extra` milliseconds. */
function moveMoment(
  calendar: BucketCalendar,
  moment: number,
  distance: Parts,
  lacking: Move['lackingStart'],
  extra = 0,
): number {
  const { months, days, milliseconds } = distance
  if (!Number.isFinite(moment) || !(months || days)) return moment + extra - milliseconds
  const { rules, dayStart } = calendar.settings
  // A day whose start the clocks skipped still pairs with the start of the earlier day.
  const wall = startsDay(calendar, moment)
    ? calendar.dayAt(moment) * DAY
    : moment + rules.offsetAt(moment) - dayStart
  const today = Math.floor(wall / DAY)
  const { day, isLacking } = moveDay(calendar, today, distance)
  const time = isLacking && lacking === 'nextMonth' ? DAY : wall - today * DAY + extra
  return rules.firstInstantAt(dayStart + day * DAY + time) - milliseconds
}

/** A bucket moved back; undefined if nothing is left, as of 30 March or an hour that was skipped. */
function moveBucket(calendar: BucketCalendar, bucket: Stretch, move: Move): Stretch | undefined {
  const { distance, lackingStart, keepsEdges } = move
  const { days, moments } = bucket
  if (days && distance.milliseconds === 0) {
    const start = moveDay(calendar, days[0], distance)
    const first = lackingStart === 'lastDay' ? start.day : dayPast(start)
    const last = keepsEdges
      ? dayPast(moveDay(calendar, days[1] + 1, distance)) - 1
      : moveDay(calendar, days[1], distance).day
    return first > last ? undefined : daysStretch(calendar, first, last)
  }
  // Otherwise an end moves by its last millisecond, which is still on the bucket's own day and offset.
  const extra = moments.includesEnd || (keepsEdges && startsDay(calendar, moments.end)) ? 0 : 1
  const lackingEnd = keepsEdges ? 'nextMonth' : lackingStart
  const moved = {
    ...moments,
    start: moveMoment(calendar, moments.start, distance, lackingStart),
    end: moveMoment(calendar, moments.end - extra, distance, lackingEnd, extra),
  }
  return isEmpty(moved) ? undefined : stretchOf(calendar, moved)
}

/** Takes from each stretch what lies outside `bounds` or in an earlier one. */
function disjoint(
  calendar: BucketCalendar,
  stretches: readonly (Stretch | undefined)[],
  bounds: Interval | undefined,
): (Stretch | undefined)[] {
  let free: Interval | undefined
  return stretches.map((stretch) => {
    let part = stretch
    if (part && bounds) part = partWithin(calendar, part, bounds)
    if (part && free) part = partWithin(calendar, part, free)
    if (part) free = allAfter(part.moments)
    return part
  })
}

/** Each bucket's earlier one, within `bounds` if they are given. No two of them overlap. */
export function moveBuckets(
  calendar: BucketCalendar,
  buckets: readonly Stretch[],
  move: Move,
  bounds?: Interval,
): (Stretch | undefined)[] {
  const moved = buckets.map((bucket) => moveBucket(calendar, bucket, move))
  return disjoint(calendar, moved, bounds)
}

/** The pieces of a Period or a set moved back, as by `subtract`. Whole months stay whole. */
export function moveDays(
  calendar: BucketCalendar,
  pieces: readonly Stretch[],
  distance: Parts,
): Stretch[] {
  const moved = pieces.map((piece) => {
    const keepsEdges = isWholeMonths(calendar, piece)
    return moveBucket(calendar, piece, { distance, lackingStart: 'lastDay', keepsEdges })
  })
  return disjoint(calendar, moved, undefined).filter((piece) => piece !== undefined)
}

/** A Span moved back, as by `subtract`; undefined if nothing is left of it. */
export function moveEnds(
  calendar: BucketCalendar,
  { moments }: Stretch,
  distance: Parts,
): Stretch | undefined {
  const moved = {
    ...moments,
    start: moveMoment(calendar, moments.start, distance, 'lastDay'),
    end: moveMoment(calendar, moments.end, distance, 'lastDay'),
  }
  return isEmpty(moved) ? undefined : stretchOf(calendar, moved)
}
