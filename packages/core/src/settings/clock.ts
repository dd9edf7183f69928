import { OutOfRangeError } from '../errors'
import { invalidArgument } from '../checks/arguments'
import { say } from '../messages/period-messages'
import { DAY, MAX_DAY, MIN_DAY } from '../time/days'
import type { ResolvedSettings } from './resolve'
import { warnOfStaleRules } from './stale-zone'

/** The instant at which a day starts. An open side, ±Infinity, stays as it is. */
export function startOfDay(day: number, settings: ResolvedSettings): number {
  if (!Number.isFinite(day)) return day
  const instant = settings.rules.startOfDay(day, settings.dayStart)
  if (instant >= settings.rules.doubtfulFrom) warnOfStaleRules(instant, settings)
  return instant
}

/** The day that holds an instant. */
export function dayAt(instant: number, settings: ResolvedSettings): number {
  if (!(instant > (MIN_DAY - 2) * DAY && instant < (MAX_DAY + 3) * DAY)) {
    throw yearOutOfRange(settings.locale)
  }
  // Found by the starts of days and not by the clock, which may have gone back across one.
  let day = Math.floor(instant / DAY) + 1
  while (settings.rules.startOfDay(day, settings.dayStart) > instant) day--
  if (instant >= settings.rules.doubtfulFrom) warnOfStaleRules(instant, settings)
  return day
}

/** The day that holds an end of an interval. An open side, ±Infinity, stays as it is. */
export function dayOfSide(side: number, settings: ResolvedSettings): number {
  return Number.isFinite(side) ? dayAt(side, settings) : side
}

/** The present instant, by the `now` setting. */
export function currentInstant(settings: ResolvedSettings): number {
  if (!settings.now) return Date.now()
  // A Dayjs is read too. The type says Date, because programs also call their own `now`.
  const now = settings.now() as Partial<Date & { toDate(): Partial<Date> }> | undefined
  const instant = now?.getTime?.() ?? now?.toDate?.().getTime?.()
  if (typeof instant === 'number' && Number.isFinite(instant)) return instant
  throw invalidArgument(settings.locale, 'now()', now, 'Date')
}

/** The present day. */
export function currentDay(settings: ResolvedSettings): number {
  return dayAt(currentInstant(settings), settings)
}

/** Whether days start at the same instants under both settings. */
export function sameDays(a: ResolvedSettings, b: ResolvedSettings): boolean {
  return a.rules.id === b.rules.id && a.dayStart === b.dayStart
}

/** The error for a year outside 1 to 9999. */
export function yearOutOfRange(locale: string): OutOfRangeError {
  return new OutOfRangeError(say(locale, 'yearOutOfRange'))
}

/** Returns a day number that lies in the years 1 to 9999. */
export function checkDay(locale: string, day: number): number {
  if (day >= MIN_DAY && day <= MAX_DAY) return day
  throw yearOutOfRange(locale)
}
