import { AmbiguousDateError, InvalidRangeError, PeriodError } from '../errors'
import { checkDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { show } from '../support/arguments'
import { type Fields, isObject, kindOf } from '../support/value'
import { calendarNames } from '../text/names'
import { say } from '../text/period-messages'
import { dayText, pad, readDayText } from '../time/days'
import type { Unit } from '../time/units'
import { cleanText } from './clean-text'
import { readDateText } from './date-text'
import { instantReading, noDate } from './readings'
import { readRelativeText } from './relative-text'
import type { OrderChoice, Reading } from './types'

/** Reads one input. `order` settles dates whose day and month can be swapped. */
export function readInput(input: unknown, settings: ResolvedSettings, order: OrderChoice): Reading {
  if (typeof input === 'string') {
    const day = readDayText(input)
    if (!Number.isNaN(day)) return { first: checkDay(settings.locale, day), last: day, unit: 'day' }
    const text = cleanText(settings.locale, input)
    if (!text) throw noDate(settings, input)
    return readRelativeText(text, settings) ?? readDateText(text, input, settings, order)
  }
  if (!isObject(input)) {
    throw noDate(settings, input)
  }
  const instant = instantOf(input)
  if (instant !== undefined) {
    if (Number.isNaN(instant)) throw noDate(settings, 'Invalid Date')
    return instantReading(instant, settings)
  }
  if (kindOf(input) === 'Period') return periodReading(input, settings)
  const text = plainTemporalText(input)
  if (text === undefined) throw noDate(settings, input)
  return readDateText(text, text, settings, order)
}

/** The instant of a Date, a Dayjs or an exact Temporal value. Dates of other realms count too. */
function instantOf(input: Fields): number | undefined {
  if (input instanceof Date) return input.getTime()
  if (typeof input.epochMilliseconds === 'number') return input.epochMilliseconds
  const wrapsInstant = typeof (input.getTime ?? input.toDate ?? input.toJSDate) === 'function'
  if (!wrapsInstant) return undefined
  const value: unknown = input.valueOf()
  if (typeof value === 'number') return value
  // A `toDate` that takes a zone belongs to a value that has no instant of its own.
  const { toDate } = input
  return typeof toDate === 'function' && toDate.length === 0 ? +toDate.call(input) : undefined
}

/** A Temporal date, date-time or year-month as ISO text. */
function plainTemporalText(input: Fields): string | undefined {
  const calendar = input.calendarId ?? (input.calendar as Fields | undefined)?.identifier
  if (calendar !== undefined && calendar !== 'iso8601' && calendar !== 'gregory') {
    const { withCalendar } = input
    if (typeof withCalendar !== 'function') return undefined
    return plainTemporalText(withCalendar.call(input, 'iso8601') as Fields)
  }
  const { year, month, day, hour, minute = 0, second = 0, millisecond = 0 } = input
  const fields = [year, month, day ?? 1, hour ?? 0, minute, second, millisecond]
  const isPlain = !kindOf(input) && !(input.zone ?? input.timeZone ?? input.offset)
  if (!isPlain || !fields.every((field) => Number.isInteger(field) && (field as number) >= 0))
    return undefined
  const [y, m, d, h, min, s, ms] = fields as number[]
  const date = `${pad(y!, 4)}-${m}${day === undefined ? '' : `-${d}`}`
  return hour === undefined ? date : `${date} ${h}:${pad(min!)}:${pad(s!)}.${pad(ms!, 3)}`
}

/** The days of a Period, or of a plain copy of one. */
export function periodReading(period: Fields, settings: ResolvedSettings): Reading {
  const side = (text: unknown, open: number): number => {
    const day = text === null ? open : readDayText(text)
    if (Number.isNaN(day)) throw noDate(settings, text)
    return text === null ? day : checkDay(settings.locale, day)
  }
  const unit = period.unit as Unit | null
  return { first: side(period.from, -Infinity), last: side(period.to, Infinity), unit }
}

function describeReading({ first, last }: Reading): string {
  const side = (day: number): string => (Number.isFinite(day) ? dayText(day) : '')
  return first === last ? side(first) : `${side(first)}..${side(last)}`
}

/**
 * Runs `read` with the order of day and month that the settings fix. If they fix none, it runs in
 * both, and the result stands only if there is just one.
 */
export function settleOrder(
  settings: ResolvedSettings,
  inputs: readonly unknown[],
  read: (order: OrderChoice) => Reading,
): Reading {
  const { locale } = settings
  let isOpen = false
  const attempt = (guess: 'DMY' | 'MDY'): Reading | PeriodError => {
    try {
      return read(() => {
        const fixed = settings.dateOrder ?? calendarNames(locale).dateOrder
        isOpen = !fixed
        return fixed ?? guess
      })
    } catch (error) {
      if (isOpen && error instanceof PeriodError) return error
      throw error
    }
  }
  const dayFirst = attempt('DMY')
  if (!isOpen) return dayFirst as Reading
  const monthFirst = attempt('MDY')
  if (dayFirst instanceof PeriodError) {
    if (!(monthFirst instanceof PeriodError)) return monthFirst
    // Ends in the wrong order were at least read, so that error is nearer to what was meant.
    throw monthFirst instanceof InvalidRangeError && !(dayFirst instanceof InvalidRangeError)
      ? monthFirst
      : dayFirst
  }
  if (monthFirst instanceof PeriodError) return dayFirst
  throw new AmbiguousDateError(
    say(locale, 'ambiguousOrder', {
      value: inputs.map(show).join(', '),
      dayFirst: describeReading(dayFirst),
      monthFirst: describeReading(monthFirst),
    }),
  )
}

/** The days that one date input names, and its instant if it has a time of day. */
export function readDate(input: unknown, settings: ResolvedSettings): Reading {
  if (input instanceof Date && !Number.isNaN(input.getTime())) {
    return instantReading(input.getTime(), settings)
  }
  return settleOrder(settings, [input], (order) => readInput(input, settings, order))
}
