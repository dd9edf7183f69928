import { InvalidDurationError, OutOfRangeError } from '../errors'
import { DAY } from '../time/days'
import { sayOfDuration } from './catalog'
import type { Parts } from './parts'

// With these, every sum of parts in milliseconds is an exact integer.
const MAX_MONTHS = 120_000
const MAX_DAYS = 3_652_425

/** Whether a count of months is whole, but for the error of binary fractions. */
export function isWholeMonths(months: number): boolean {
  return Math.abs(months - Math.round(months)) < 1e-9
}

/** Returns parts that are no longer than 10,000 years each. */
export function checkSize(locale: string, parts: Parts): Parts {
  const fits =
    Math.abs(parts.months) <= MAX_MONTHS &&
    Math.abs(parts.days) <= MAX_DAYS &&
    Math.abs(parts.milliseconds) <= MAX_DAYS * DAY
  if (fits) return parts
  throw new OutOfRangeError(sayOfDuration(locale, 'durationTooLong'))
}

/** The nearest whole number, halves going away from zero. */
export function nearest(value: number): number {
  return Math.sign(value) * Math.round(Math.abs(value)) + 0
}

/** Parts without fractions: part of a day becomes clock time. `shown` names them in an error. */
export function wholeParts(locale: string, parts: Parts, shown: () => string): Parts {
  checkSize(locale, parts)
  if (!isWholeMonths(parts.months)) {
    throw new InvalidDurationError(sayOfDuration(locale, 'partOfMonth', { value: shown() }))
  }
  const days = Math.trunc(nearest(parts.days * DAY) / DAY) + 0
  return checkSize(locale, {
    months: nearest(parts.months),
    days,
    milliseconds: nearest((parts.days - days) * DAY + parts.milliseconds),
  })
}
