import type { DurationUnitName } from '@period-orm/core'
import { checkOptions, Value } from '@period-orm/core/internal/checks'
import { readDurationUnit, readParts, timesParts } from '@period-orm/core/internal/duration'
import { defaultSettings } from '@period-orm/core/internal/settings'
import type { CalendarName } from '../calendar/calendars'
import { wallText } from '../calendar/dates'
import {
  type CalendarOptions,
  checkReal,
  fieldsAt,
  type Frame,
  momentOf,
  offsetText,
  readFrame,
  storedFrame,
} from '../calendar/frame'
import { readFramedMoment, readMoment, readStoredTime, type TimeInput } from './time-input'
import { moveMoment, unitsBetween } from './time-math'
import { formatMoment } from './time-pattern'
import type {
  CalendarTime as CalendarTimeType,
  CalendarTimeJSON,
  CalendarTimeOptions,
} from './types'

/** The class behind `CalendarTime`, where its members are documented. */
export class TimeValue extends Value implements CalendarTime {
  readonly kind = 'period-orm/CalendarTime'
  readonly version = 1
  declare readonly year: number
  declare readonly month: number
  declare readonly day: number
  declare readonly hour: number
  declare readonly minute: number
  declare readonly second: number
  declare readonly millisecond: number
  declare readonly offset: string
  declare readonly calendar: CalendarName
  declare readonly zone: string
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

  get daysInMonth(): number {
    const { calendar } = this.#frame
    const month = this.year * 12 + this.month - 1
    return calendar.monthStart(month + 1) - calendar.monthStart(month)
  }

  add(amount: unknown, unit?: unknown): TimeValue {
    return this.#moved(amount, unit, 1)
  }

  subtract(amount: unknown, unit?: unknown): TimeValue {
    return this.#moved(amount, unit, -1)
  }

  diff(other: TimeInput, unit: DurationUnitName = 'milliseconds'): number {
    const from = readMoment(this.#frame, other)
    return unitsBetween(this.#frame, from, this.#moment, readDurationUnit(this.locale, unit))
  }

  isEqual(other: TimeInput): boolean {
    return this.diff(other) === 0
  }

  isBefore(other: TimeInput): boolean {
    return this.diff(other) < 0
  }

  isAfter(other: TimeInput): boolean {
    return this.diff(other) > 0
  }

  withZone(zone: string): TimeValue {
    return new TimeValue(this.#frameWith({ zone }), this.#moment)
  }

  withCalendar(calendar: CalendarName | (string & {})): TimeValue {
    const frame = this.#frameWith({ calendar })
    return frame.calendar === this.#frame.calendar
      ? this
      : new TimeValue(frame, momentOf(frame, this))
  }

  toDate(): Date {
    checkReal(this.#frame, 'toDate()')
    return new Date(this.#moment)
  }

  format(pattern: string, options?: Pick<CalendarOptions, 'locale'>): string {
    checkOptions(this.locale, options, ['locale'])
    const frame = options?.locale ? this.#frameWith(options) : this.#frame
    return formatMoment(frame, this.#moment, pattern)
  }

  toISO(): string {
    return wallText(this) + this.offset
  }

  override toString(): string {
    return this.toISO()
  }

  toJSON(): CalendarTimeJSON {
    return { ...this }
  }

  override [Symbol.toPrimitive](hint: string): number | string {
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
export type CalendarTime = CalendarTimeType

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
