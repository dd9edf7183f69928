import { readChoice, show } from '../checks/arguments'
import { readEpochMillis } from '../checks/epoch-millis'
import { InvalidDateError } from '../errors'
import { foreignDate } from '../input/foreign-date'
import { checkDay, yearOutOfRange } from '../settings/clock'
import { isObject } from '../support/value'
import { DAY, dayNumber, dayText, MINUTE, readDayText } from '../time/days'
import { NAMED_KINDS } from './kinds'
import { boundMessages } from './messages'

const NUMBER = /^-?\d+(?:\.\d+)?$/
const DATE_WITH_TIME = /^\d{4}-\d\d-\d\d[T ]\d/
const MIDNIGHT = /^.{11}00:00(?::00(?:\.0+)?)? ?(?:Z|[-+][\d:]+)?$/

/** A finite number in any form that drivers give: a number, a bigint, text or a Decimal. */
function numberIn(value: unknown): number | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? value : undefined
  const isDecimal = isObject(value) && typeof value.toFixed === 'function'
  const mayBeNumber = isDecimal || typeof value === 'bigint' || typeof value === 'string'
  return mayBeNumber && NUMBER.test(String(value)) ? Number(String(value)) : undefined
}

/** The instant of a Date from any realm, or of a value that wraps one. NaN for anything else. */
function instantIn(value: unknown): number {
  const instant = typeof value === 'number' ? value : foreignDate(value)
  return typeof instant === 'number' ? instant : NaN
}

function dateAt(instant: number, locale: string): Date {
  const date = new Date(Math.floor(instant))
  if (Number.isNaN(date.getTime())) throw yearOutOfRange(locale)
  return date
}

/** Prisma gives a day as midnight in UTC, and pg and mysql2 as midnight in the process's zone. */
function dayOfMidnight(instant: number, locale: string): string {
  if (instant % DAY === 0) return dayText(checkDay(locale, instant / DAY))
  const date = dateAt(instant, locale)
  if (new Date(date).setHours(0, 0, 0, 0) !== instant) {
    throw new InvalidDateError(boundMessages.notAStoredDate(locale, date.toISOString()))
  }
  const day = dayNumber(date.getFullYear(), date.getMonth() + 1, date.getDate())
  return dayText(checkDay(locale, day))
}

function storedDate(value: unknown, locale: string): unknown {
  if (typeof value !== 'string') {
    const instant = instantIn(typeof value === 'bigint' ? Number(value) : value)
    if (!Number.isFinite(instant)) return value
    // A number that is no midnight is more likely seconds or a day key, and that error says so.
    if (!isObject(value) && instant % MINUTE !== 0) readEpochMillis(instant, locale)
    return dayOfMidnight(instant, locale)
  }
  if (!DATE_WITH_TIME.test(value)) return value
  if (MIDNIGHT.test(value)) return value.slice(0, 10)
  // A driver's Date that has been through JSON.
  const instant = value.endsWith('Z') ? Date.parse(value) : NaN
  if (Number.isFinite(instant)) return dayOfMidnight(instant, locale)
  throw new InvalidDateError(boundMessages.notAStoredDate(locale, show(value)))
}

function storedDayKey(key: number, locale: string): string {
  const text = String(key)
    .padStart(8, '0')
    .replace(/^(\d{4})(\d\d)/, '$1-$2-')
  // A shorter key is more likely yymmdd or yyyymm than a day before the year 1000.
  if (key >= 1e7 && !Number.isNaN(readDayText(text))) return text
  throw new InvalidDateError(boundMessages.notADayKey(locale, show(key)))
}

/**
 * A value read from a column of the kind `column`, as a date input that needs no such hint: a day
 * as text, or an instant as a Date. Inputs that mean the same in any column pass through.
 */
export function columnInput(value: unknown, column: unknown, locale: string): unknown {
  if (column === undefined) return value
  const kind = readChoice(locale, 'column', column, NAMED_KINDS)
  if (kind === 'timestamp') return value
  if (kind === 'date') return storedDate(value, locale)
  const number = numberIn(value)
  if (number === undefined) return value
  if (kind === 'yyyymmdd') return storedDayKey(number, locale)
  // Rounding to microseconds first drops the error of binary fractions, as in 1.001 * 1000.
  return dateAt(kind === 'unixSeconds' ? Math.round(number * 1e6) / 1000 : number, locale)
}
