import { startOfDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { warnOfStaleRules } from '../settings/stale-zone'
import { addMonths, DAY } from '../time/days'
import { averageTime, hasCalendarPart, type Parts, timesParts } from './parts'

/** Far outside the calendar. Past it, zones are not asked: callers refuse such a result anyway. */
export const FARTHEST_INSTANT = 4e15

/** An instant that months and days are counted from. */
export interface Moment {
  readonly instant: number
  /** The wall-clock time that was meant, which clocks may have skipped. Default: what they show. */
  readonly wall?: number
}

/** The start of a day. Whole days from it are starts of days too, even if it has no midnight. */
export function dayMoment(day: number, settings: ResolvedSettings): Moment {
  return { instant: startOfDay(day, settings), wall: day * DAY + settings.dayStart }
}

/** The wall-clock time of a moment. */
export function wallOf({ instant, wall }: Moment, { rules }: ResolvedSettings): number {
  return wall ?? instant + rules.offsetAt(instant)
}

/** A moment moved by months, then days, on the wall clock, and then by elapsed time. */
export function moveMoment(from: Moment, by: Parts, settings: ResolvedSettings): Moment {
  if (Math.abs(from.instant) > FARTHEST_INSTANT) return from
  if (!hasCalendarPart(by)) {
    return by.milliseconds ? { instant: from.instant + by.milliseconds } : from
  }
  const start = wallOf(from, settings)
  const day = Math.floor(start / DAY)
  const moved = addMonths(day, by.months) + by.days
  const wall = start + (moved - day) * DAY
  if (Math.abs(wall) > FARTHEST_INSTANT) return { instant: wall + by.milliseconds }
  const { rules, dayStart } = settings
  const isDayStart = from.wall === day * DAY + dayStart
  const instant = isDayStart ? rules.firstInstantAt(wall) : rules.instantAt(wall)
  return by.milliseconds ? { instant: instant + by.milliseconds } : { instant, wall }
}

/** The instant that a result rests on. Unlike one that a search only tries, it may give a warning. */
export function instantAfter(from: Moment, by: Parts, settings: ResolvedSettings): number {
  const { instant } = moveMoment(from, by, settings)
  if (hasCalendarPart(by) && Math.abs(instant) < FARTHEST_INSTANT) {
    warnOfStaleRules(from.instant, settings)
    warnOfStaleRules(instant - by.milliseconds, settings)
  }
  return instant
}

/** Gives the instant a number of steps from an origin. */
export type Ladder = (index: number) => number

/** Counts every step from the origin, so that a short month or a skipped hour moves no later one. */
export function ladderOf(origin: Moment, step: Parts, settings: ResolvedSettings): Ladder {
  return (index) => moveMoment(origin, timesParts(step, index), settings).instant
}

/** The greatest index whose instant is not after `target`. Rungs are about `spacing` apart. */
export function lastRung(ladder: Ladder, spacing: number, target: number): number {
  if (!Number.isFinite(target)) return target
  let index = Math.floor((target - ladder(0)) / spacing)
  // Bisection, as the estimate may be many rungs off where they are close together.
  let reach = 1
  while (ladder(index - reach) > target || ladder(index + reach) <= target) reach *= 2
  for (index -= reach; reach >= 1; reach /= 2) if (ladder(index + reach) <= target) index += reach
  return index
}

/** How many steps lead along a ladder to `target`, the last one counting by its share. */
export function stepsTo(ladder: Ladder, step: Parts, target: number): number {
  const index = lastRung(ladder, averageTime(step), target)
  const below = ladder(index)
  return index + (target - below) / (ladder(index + 1) - below)
}
