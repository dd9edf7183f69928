import type { DurationInput, DurationUnitName } from '@period-orm/core'
import type { Tagged } from '@period-orm/core/internal/support'
import type { CalendarName } from '../calendar/calendars'
import type { WallFields } from '../calendar/dates'
import type { CalendarOptions, StoredFrame } from '../calendar/frame'
import type { TimeInput } from './time-input'

/** The stored form of a CalendarTime. */
export interface CalendarTimeJSON extends Tagged<'CalendarTime'>, WallFields, StoredFrame {
  /** The version of this form. */
  readonly version: 1
  /** The zone's offset at this time, such as `'+09:00'`. */
  readonly offset: string
}

/** The options of `CalendarTime.parse`. */
export interface CalendarTimeOptions extends CalendarOptions {
  /** How the text is written, such as `'YYYYMMDDHH'`. */
  format?: string | undefined
}

/** A date and time of day in one of the CF calendars. */
export interface CalendarTime extends CalendarTimeJSON {
  /** How many days this month has in this calendar. */
  readonly daysInMonth: number
  /** A later time. A day that the later month lacks becomes the last one before it. */
  add(count: number, unit: DurationUnitName): CalendarTime
  /** A later time. A day that the later month lacks becomes the last one before it. */
  add(duration: DurationInput): CalendarTime
  /** An earlier time. A day that the earlier month lacks becomes the last one before it. */
  subtract(count: number, unit: DurationUnitName): CalendarTime
  /** An earlier time. A day that the earlier month lacks becomes the last one before it. */
  subtract(duration: DurationInput): CalendarTime
  /** How many units (default: milliseconds) lead from another time to this one, with a fraction. */
  diff(other: TimeInput, unit?: DurationUnitName): number
  /** Whether both are the same moment. Times in the real calendars compare as instants. */
  isEqual(other: TimeInput): boolean
  /** Whether this time is the earlier one. */
  isBefore(other: TimeInput): boolean
  /** Whether this time is the later one. */
  isAfter(other: TimeInput): boolean
  /** The same moment, shown in another zone. */
  withZone(zone: string): CalendarTime
  /** The same date and time of day, as written, in another calendar. Throws if that one lacks it. */
  withCalendar(calendar: CalendarName | (string & {})): CalendarTime
  /** The instant. Throws in a model calendar, whose times are not instants. */
  toDate(): Date
  /** Writes the time with the tokens of `Period.format`. Weeks and weekdays need a real calendar. */
  format(pattern: string, options?: Pick<CalendarOptions, 'locale'>): string
  /** `2001-02-30T06:00:00+00:00`, in this time's calendar, with milliseconds if it has any. */
  toISO(): string
  /** The same text as `toISO()`. */
  toString(): string
  /** The stored form, which `CalendarTime.fromJSON` reads. */
  toJSON(): CalendarTimeJSON
  /** Lets `<` and `>` order times of one calendar. In any other use, a time is its text. */
  [Symbol.toPrimitive](hint: string): number | string
}

/** Many times, as one typed array for each field. A CalendarTime is made only when it is asked for. */
export interface TimeArray extends Iterable<CalendarTime> {
  /** How many times there are. */
  readonly length: number
  /** The years; 0 is 1 BC. */
  readonly year: Int32Array
  /** From 1 to 12. */
  readonly month: Uint8Array
  /** The days of the month, from 1. */
  readonly day: Uint8Array
  /** From 0 to 23. */
  readonly hour: Uint8Array
  /** From 0 to 59. */
  readonly minute: Uint8Array
  /** From 0 to 59. */
  readonly second: Uint8Array
  /** From 0 to 999. */
  readonly millisecond: Uint16Array
  /** The time at a position. A negative one counts from the end. */
  at(position: number): CalendarTime | undefined
}
