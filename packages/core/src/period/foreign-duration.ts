import { InvalidDurationError } from '../errors'
import { type Fields, isObject } from '../support/value'
import { DAY } from '../time/days'
import { periodMessages } from './messages'

// dayjs turns a year into 365 days, and a month into a twelfth of that.
const DAYJS_MONTH = (365 * DAY) / 12
// The fields, in order, of a dayjs duration that was split up from its milliseconds.
const DAYJS_SPLIT = 'years,months,days,hours,minutes,seconds,milliseconds'

function invalid(locale: string, library: string): InvalidDurationError {
  return new InvalidDurationError(periodMessages.invalidForeignDuration(locale, library))
}

function luxonCounts(duration: Fields, locale: string): Fields {
  const counts: unknown = typeof duration.toObject === 'function' && duration.toObject()
  if (duration.isValid && isObject(counts)) return counts
  throw invalid(locale, 'Luxon')
}

/** moment keeps the same three parts as we do. Its getters mix them, at 30.4 days a month. */
function momentCounts(duration: Fields, locale: string): Fields {
  if (typeof duration.isValid === 'function' && !duration.isValid()) throw invalid(locale, 'moment')
  return { months: duration._months, days: duration._days, milliseconds: duration._milliseconds }
}

/**
 * dayjs remembers its units only when it was given an object or ISO text. Otherwise it has just
 * milliseconds, and shows 45 days as a month, 14 days and 14 hours, so the units are found again.
 */
function dayjsCounts(milliseconds: unknown, fields: Fields, locale: string): Fields {
  if (typeof milliseconds !== 'number' || !Number.isFinite(milliseconds))
    throw invalid(locale, 'dayjs')
  if (Object.keys(fields).join() !== DAYJS_SPLIT) {
    return Object.fromEntries(Object.entries(fields).filter(([, count]) => count !== undefined))
  }
  if (milliseconds % DAYJS_MONTH === 0) return { months: milliseconds / DAYJS_MONTH }
  if (milliseconds % DAY === 0) return { days: milliseconds / DAY }
  const hasClockTime = fields.hours || fields.minutes || fields.seconds || fields.milliseconds
  return hasClockTime ? { milliseconds } : fields
}

/** The counts of units in a duration of Luxon, moment or dayjs. Undefined for any other value. */
export function foreignCounts(value: unknown, locale = 'en'): Fields | undefined {
  if (!isObject(value)) return undefined
  if (value.isLuxonDuration === true) return luxonCounts(value, locale)
  if (typeof value.asMilliseconds !== 'function') return undefined
  if ('_milliseconds' in value) return momentCounts(value, locale)
  return isObject(value.$d) ? dayjsCounts(value.$ms, value.$d, locale) : undefined
}
