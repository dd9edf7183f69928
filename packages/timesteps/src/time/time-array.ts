import { readInteger } from '@period-orm/core/internal/checks'
import { DAY, HOUR, MINUTE } from '@period-orm/core/internal/time'
import { dayOfMonth } from '../calendar/dates'
import { checkComparable, type Frame, limitsOf, outOfRange, wallAt } from '../calendar/frame'
import { TimeValue } from './calendar-time'
import type { CalendarTime, TimeArray } from './types'

/** The class behind `TimeArray`, where its members are documented. */
export class TimeArrayValue implements TimeArray {
  readonly length: number
  readonly year: Int32Array
  readonly month: Uint8Array
  readonly day: Uint8Array
  readonly hour: Uint8Array
  readonly minute: Uint8Array
  readonly second: Uint8Array
  readonly millisecond: Uint16Array
  readonly #frame: Frame
  readonly #moments: Float64Array

  constructor(frame: Frame, moments: Float64Array) {
    const { length } = moments
    this.#frame = frame
    this.#moments = moments
    this.length = length
    this.year = new Int32Array(length)
    this.month = new Uint8Array(length)
    this.day = new Uint8Array(length)
    this.hour = new Uint8Array(length)
    this.minute = new Uint8Array(length)
    this.second = new Uint8Array(length)
    this.millisecond = new Uint16Array(length)
    this.#fillFields()
    Object.freeze(this)
  }

  /** The moments of an array, which must mean the same in `frame`. */
  static momentsOf(times: TimeArrayValue, frame: Frame): Float64Array {
    checkComparable(times.#frame.calendar, frame)
    return times.#moments
  }

  at(position: number): CalendarTime | undefined {
    const moment = this.#moments.at(readInteger(this.#frame.locale, 'position', position))
    return moment === undefined ? undefined : new TimeValue(this.#frame, moment)
  }

  *[Symbol.iterator](): Iterator<CalendarTime> {
    for (const moment of this.#moments) yield new TimeValue(this.#frame, moment)
  }

  /** What `fieldsAt` gives for each moment, without an object for each, and a month found only once. */
  #fillFields(): void {
    const frame = this.#frame
    const moments = this.#moments
    const { calendar } = frame
    const { year, month, day, hour, minute, second, millisecond } = this
    const [earliest, tooLate] = limitsOf(frame)
    let monthIndex = 0
    let monthStart = 0
    let monthEnd = 0
    for (let position = 0; position < moments.length; position++) {
      const wall = wallAt(frame, moments[position] ?? NaN)
      const today = Math.floor(wall / DAY)
      if (today < monthStart || today >= monthEnd) {
        if (wall < earliest || wall >= tooLate) throw outOfRange(frame)
        monthIndex = calendar.monthOf(today)
        monthStart = calendar.monthStart(monthIndex)
        monthEnd = calendar.monthStart(monthIndex + 1)
      }
      const years = Math.floor(monthIndex / 12)
      const time = (wall - today * DAY) | 0
      year[position] = years
      month[position] = monthIndex - years * 12 + 1
      day[position] = dayOfMonth(calendar, today, monthIndex, monthStart)
      hour[position] = (time / HOUR) | 0
      minute[position] = ((time / MINUTE) | 0) % 60
      second[position] = ((time / 1000) | 0) % 60
      millisecond[position] = time % 1000
    }
  }
}
