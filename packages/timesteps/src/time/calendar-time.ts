import type { DurationInput, DurationUnitName } from '@period-orm/core'
import {
  checkOptions,
  defaultSettings,
  readDurationUnit,
  readParts,
  type Tagged,
  timesParts,
  Value,
} from '@period-orm/core/toolkit'
import type { CalendarName } from '../calendar/calendars'
import { type WallFields, wallText } from '../calendar/dates'
import {
  type CalendarOptions,
  checkReal,
  fieldsAt,
  type Frame,
  momentOf,
  offsetText,
  readFrame,
  type StoredFrame,
  storedFrame,
} from '../calendar/frame'
import { readFramedMoment, readMoment, readStoredTime, type TimeInput } from './time-input'
import { moveMoment, unitsBetween } from './time-math'
import { formatMoment } from './time-pattern'

/** The stored form of a CalendarTime. */
export interface CalendarTimeJSON extends Tagged<'CalendarTime'>, WallFields, StoredFrame {
  /** The version of this form. */
  readonly version: 1
  /** The zone's offset at this time, such as `'+09:00'`. */
  readonly offset: string
}

/** A date and time of day in one of the CF calendars. */
export class TimeValue extends Value implements CalendarTimeJSON {
  /** Says what the value is, to any copy of the library. */
  readonly kind = 'period-orm/CalendarTime'
  /** The version of the stored form. */
  readonly version = 1
  /** The year; 0 is 1 BC. */
  declare readonly year: number
  /** From 1 to 12. */
  declare readonly month: number
  /** The day of the month, from 1. */
  declare readonly day: number
  /** From 0 to 23. */
  declare readonly hour: number
  /** From 0 to 59. */
  declare readonly minute: number
  /** From 0 to 59. */
  declare readonly second: number
  /** From 0 to 999. */
  declare readonly millisecond: number
  /** The zone's offset at this time, such as `'+09:00'`. */
  declare readonly offset: string
  /** The calendar, by its main CF name. */
  declare readonly calendar: CalendarName
  /** The zone's name or offset. */
  declare readonly zone: string
  /** The language of month names and errors. */
  declare readonly locale: string
  readonly #frame: Frame
  readonly #moment: number

  constructor(frame: Frame, moment: number) {
    super()
    this.#frame = frame
    this.#moment = moment
    const fields = fieldsAt(frame, moment)
    const offset = offsetText(frame.rules.offsetAt(moment))
    Object.freeze(Object.assign(this, fields, { offset }, storedFrame(frame)))
  }

  /** How many days this month has in this calendar. */
  get daysInMonth(): number {
    const { calendar } = this.#frame
    const month = this.year * 12 + this.month - 1
    return calendar.monthStart(month + 1) - calendar.monthStart(month)
  }

  /** A later time. A day that the later month lacks becomes the last one before it. */
  add(count: number, unit: DurationUnitName): TimeValue
  add(duration: DurationInput): TimeValue
  add(amount: unknown, unit?: unknown): TimeValue {
    return this.#moved(amount, unit, 1)
  }

  /** An earlier time. A day that the earlier month lacks becomes the last one before it. */
  subtract(count: number, unit: DurationUnitName): TimeValue
  subtract(duration: DurationInput): TimeValue
  subtract(amount: unknown, unit?: unknown): TimeValue {
    return this.#moved(amount, unit, -1)
  }

  /** How many units this time is after another, with a fraction. Months count from the other's day. */
  diff(other: TimeInput, unit: DurationUnitName = 'milliseconds'): number {
    const from = readMoment(this.#frame, other)
    return unitsBetween(this.#frame, from, this.#moment, readDurationUnit(this.locale, unit))
  }

  /** Whether both are the same moment. Times in the real calendars compare as instants. */
  isEqual(other: TimeInput): boolean {
    return this.diff(other) === 0
  }

  /** Whether this time is the earlier one. */
  isBefore(other: TimeInput): boolean {
    return this.diff(other) < 0
  }

  /** Whether this time is the later one. */
  isAfter(other: TimeInput): boolean {
    return this.diff(other) > 0
  }

  /** The same moment, shown in another zone. */
  withZone(zone: string): TimeValue {
    return new TimeValue(this.#frameWith({ zone }), this.#moment)
  }

  /** The same date and time of day, as written, in another calendar. Throws if that one lacks it. */
  withCalendar(calendar: CalendarName | (string & {})): TimeValue {
    const frame = this.#frameWith({ calendar })
    return frame.calendar === this.#frame.calendar
      ? this
      : new TimeValue(frame, momentOf(frame, this))
  }

  /** The instant. Throws in a model calendar, whose times are not instants. */
  toDate(): Date {
    checkReal(this.#frame, 'toDate()')
    return new Date(this.#moment)
  }

  /** Writes the time with the tokens of `Period.format`. Weeks and weekdays need a real calendar. */
  format(pattern: string, options?: Pick<CalendarOptions, 'locale'>): string {
    checkOptions(this.locale, options, ['locale'])
    const frame = options?.locale ? this.#frameWith(options) : this.#frame
    return formatMoment(frame, this.#moment, pattern)
  }

  /** `2001-02-30T06:00:00+00:00`, in this time's calendar, with milliseconds if it has any. */
  toISO(): string {
    return wallText(this) + this.offset
  }

  /** The same text as `toISO()`. */
  override toString(): string {
    return this.toISO()
  }

  /** The stored form, which `CalendarTime.fromJSON` reads. */
  toJSON(): CalendarTimeJSON {
    return { ...this }
  }

  /** Lets `<` and `>` order times of one calendar. In any other use, a time is its text. */
  [Symbol.toPrimitive](hint: string): number | string {
    return hint === 'number' ? this.#moment : this.toISO()
  }

  protected summary(): string {
    return `${this.toISO()} ${this.calendar}`
  }

  #frameWith(changes: CalendarOptions): Frame {
    return readFrame({ ...storedFrame(this.#frame), ...changes })
  }

  #moved(amount: unknown, unit: unknown, sign: number): TimeValue {
    const by = timesParts(readParts(this.locale, amount, unit), sign)
    return new TimeValue(this.#frame, moveMoment(this.#frame, this.#moment, by))
  }
}

/** The options of `CalendarTime.parse`. */
export interface CalendarTimeOptions extends CalendarOptions {
  /** How the text is written, such as `'YYYYMMDDHH'`. */
  format?: string | undefined
}

/** The type of `CalendarTime` itself. */
export interface CalendarTimeStatic {
  /** Reads text such as `2001-2-30 6:00`, `BC 0044-03-15` or `00Z01JAN2000`. */
  parse(text: string, options?: CalendarTimeOptions): CalendarTime
  /** The time that fields, a Date or any other input name. */
  of(time: TimeInput, options?: CalendarOptions): CalendarTime
  /** Reads the result of `toJSON()`, or its JSON text. */
  fromJSON(json: unknown): CalendarTime
  /** Orders times, for `sort`. */
  compare(a: CalendarTime, b: CalendarTime): number
}

function timeOf(input: unknown, options: CalendarTimeOptions | undefined): CalendarTime {
  const { frame, moment } = readFramedMoment(input, options, ['format'])
  return new TimeValue(frame, moment)
}

/** A date and time of day in one of the CF calendars. */
export type CalendarTime = TimeValue

/** Makes times: `CalendarTime.parse('2001-02-30', { calendar: '360_day' })`. */
export const CalendarTime: CalendarTimeStatic = {
  parse: timeOf,
  of: timeOf,
  fromJSON(json) {
    const { frame, moment } = readStoredTime(defaultSettings().locale, json)
    return new TimeValue(frame, moment)
  },
  compare: (a, b) => Math.sign(timeOf(a, undefined).diff(b)),
}
