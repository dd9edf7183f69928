import {
  checkOptions,
  invalidArgument,
  isOptions,
  readInteger,
  readStored,
} from '@period-orm/core/internal/checks'
import { readDate } from '@period-orm/core/internal/input'
import { type Fields, isObject, kindOf, type Tagged } from '@period-orm/core/internal/support'
import { readOffset } from '@period-orm/core/internal/time'
import { lacksYearZero } from '../axis/origin-year'
import { calendarNamed } from '../calendar/calendars'
import { fieldsOf, type WallFields } from '../calendar/dates'
import {
  type CalendarOptions,
  checkComparable,
  type Frame,
  momentOf,
  offsetText,
  readFrame,
  restoreFrame,
  storedFrame,
  wallAt,
} from '../calendar/frame'
import { readFormattedTime } from './time-pattern'
import { readTimeText, unreadableTime, type WrittenTime } from './time-text'

/** A date and time by its fields. Those that are left out are the first of their unit. */
export interface TimeFields {
  /** The year; 0 is 1 BC. */
  readonly year: number
  /** From 1 to 12. */
  readonly month?: number
  /** The day of the month, from 1. */
  readonly day?: number
  /** From 0 to 23. */
  readonly hour?: number
  /** From 0 to 59. */
  readonly minute?: number
  /** From 0 to 59. */
  readonly second?: number
  /** From 0 to 999. */
  readonly millisecond?: number
}

/**
 * Whatever names a time: text, fields, a CalendarTime, a Date, a Dayjs or a Temporal value. Text
 * without an offset is wall-clock time. In a model calendar an instant stands for its Gregorian date.
 */
export type TimeInput =
  | string
  | TimeFields
  | Tagged<'CalendarTime'>
  | Date
  | { toDate(): Date }
  | { readonly epochMilliseconds: number }

/** A moment, with the frame that shows it. */
export interface FramedMoment {
  readonly frame: Frame
  readonly moment: number
  /** Whether its text had a negative year that was counted without a year 0. */
  readonly skipsYearZero?: boolean
}

const FIELD_NAMES = ['year', 'month', 'day', 'hour', 'minute', 'second', 'millisecond'] as const

function readFields(locale: string, source: Fields): WallFields {
  const read = (name: keyof WallFields): number => readInteger(locale, name, source[name])
  return {
    year: read('year'),
    month: read('month'),
    day: read('day'),
    hour: read('hour'),
    minute: read('minute'),
    second: read('second'),
    millisecond: read('millisecond'),
  }
}

/** The moment in a CalendarTime or a stored one. */
export function readStoredTime(locale: string, json: unknown): FramedMoment {
  const stored = readStored(locale, json, 'CalendarTime')
  const frame = restoreFrame(stored)
  const offset = typeof stored.offset === 'string' ? readOffset(stored.offset) : NaN
  if (Number.isNaN(offset)) throw invalidArgument(frame.locale, 'offset', stored.offset, '"+00:00"')
  return { frame, moment: momentOf(frame, readFields(frame.locale, stored), offset) }
}

/** The moment for an instant. A model calendar takes its Gregorian date and time in the zone. */
export function momentOfInstant(frame: Frame, instant: number): number {
  if (frame.calendar.isReal) return instant
  const gregorian = calendarNamed(frame.locale, 'proleptic_gregorian')
  return momentOf(frame, fieldsOf(gregorian, wallAt(frame, instant)))
}

function isWallClock(input: Fields): boolean {
  const calendar = input.calendarId ?? 'iso8601'
  const isExact = 'epochMilliseconds' in input || typeof input.toJSDate === 'function'
  return typeof input.year === 'number' && calendar === 'iso8601' && !isExact
}

function momentOfFields(frame: Frame, input: Fields): number {
  if (isOptions(input)) checkOptions(frame.locale, input, FIELD_NAMES)
  const { year, month = 1, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0 } = input
  const fields = { year, month, day, hour, minute, second, millisecond }
  return momentOf(frame, readFields(frame.locale, fields))
}

function readText(locale: string, text: string, format: unknown): WrittenTime {
  return format === undefined ? readTimeText(locale, text) : readFormattedTime(locale, text, format)
}

/** The moment that an input names in a frame. `format` applies to text. */
export function readMoment(frame: Frame, input: unknown, format?: unknown): number {
  const { locale } = frame
  if (typeof input === 'string') {
    const { fields, offset } = readText(locale, input, format)
    return momentOf(frame, fields, offset)
  }
  if (kindOf(input) === 'CalendarTime') {
    const time = readStoredTime(locale, input)
    checkComparable(time.frame.calendar, frame)
    return time.moment
  }
  if (!isObject(input) || kindOf(input)) throw unreadableTime(locale, input)
  if (isWallClock(input)) return momentOfFields(frame, input)
  // Core reads only the years 1 to 9999, and a Date goes beyond them.
  const instant = input instanceof Date ? input.getTime() : readDate(input, frame).instant
  if (instant === undefined || Number.isNaN(instant)) throw unreadableTime(locale, input)
  return momentOfInstant(frame, instant)
}

/**
 * A time that brings its own frame: what the options leave open comes from the time itself. Without
 * `hasYearZero`, a negative year in text is numbered as in the origins of CF files.
 */
export function readFramedMoment(
  input: unknown,
  options: (CalendarOptions & { format?: unknown }) | undefined,
  otherKeys: string[],
  hasYearZero = true,
): FramedMoment {
  let frame = readFrame(options, otherKeys)
  const { calendar, zone, locale, format } = options ?? {}
  if (kindOf(input) === 'CalendarTime') {
    const own = storedFrame(readStoredTime(frame.locale, input).frame)
    frame = readFrame({
      calendar: calendar ?? own.calendar,
      zone: zone ?? own.zone,
      locale: locale ?? own.locale,
    })
  } else if (typeof input === 'string') {
    const { fields, offset, hasNegativeYear } = readText(frame.locale, input, format)
    if (offset && zone === undefined)
      frame = readFrame({ calendar, zone: offsetText(offset), locale })
    const skipsYearZero = hasNegativeYear && !hasYearZero && lacksYearZero(frame.calendar)
    const year = skipsYearZero ? fields.year + 1 : fields.year
    return { frame, moment: momentOf(frame, { ...fields, year }, offset), skipsYearZero }
  }
  return { frame, moment: readMoment(frame, input, format) }
}
