import { AmbiguousDateError, InvalidRangeError, PeriodError } from '../errors'
import { checkDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { show } from '../checks/arguments'
import { readEpochMillis } from '../checks/epoch-millis'
import { type Fields, kindOf } from '../support/value'
import { calendarNames } from '../text/names'
import { say } from '../messages/period-messages'
import { dayText, readDayText } from '../time/days'
import type { Unit } from '../time/units'
import { cleanText } from '../text/clean-text'
import { readDateText } from './date-text'
import { foreignDate } from './foreign-date'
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
  if (typeof input === 'number' && Number.isFinite(input)) {
    return instantReading(readEpochMillis(input), settings)
  }
  if (kindOf(input) === 'Period') return periodReading(input as Fields, settings)
  const value = foreignDate(input)
  if (value === undefined) throw noDate(settings, input)
  if (typeof value === 'number') return instantReading(value, settings)
  return readInput(value, settings, order)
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
    throw dayFirst instanceof InvalidRangeError ? dayFirst : monthFirst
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
