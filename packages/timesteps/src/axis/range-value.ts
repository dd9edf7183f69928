import { readInteger, type Tagged, Value, withEnds } from '@period-orm/core/toolkit'
import { TimePeriodValue } from '../period/period-value'
import { type CalendarTime, TimeValue } from '../time/calendar-time'
import { TimeArray } from '../time/time-array'
import type { TimeInput } from '../time/time-input'
import type { Axis, StoredAxis } from './axis'
import { momentsAt } from './bulk'
import { firstIndexFrom } from './index-bounds'

/** The stored form of a TimeStep. */
export interface TimeStepJSON extends Tagged<'TimeStep'>, StoredAxis {
  /** The version of this form. */
  readonly version: 1
}

/** The stored form of a StepRange. */
export interface StepRangeJSON extends Tagged<'StepRange'> {
  /** The version of this form. */
  readonly version: 1
  /** The axis that the steps lie on. */
  readonly axis: TimeStepJSON
  /** The index of the first step. */
  readonly firstIndex: number
  /** How many steps there are. */
  readonly count: number
}

/** Whole steps in a row on an axis. It yields their times, and makes each only when it is reached. */
export class RangeValue<Owner extends TimeStepJSON> extends Value implements StepRangeJSON {
  /** Says what the value is, to any copy of the library. */
  readonly kind = 'period-orm/StepRange'
  /** The version of the stored form. */
  readonly version = 1
  /** The axis that the steps lie on. */
  readonly axis: Owner
  /** The index of the first step. */
  readonly firstIndex: number
  /** How many steps there are. */
  readonly count: number
  readonly #axis: Axis

  constructor(owner: Owner, axis: Axis, firstIndex: unknown, count: unknown) {
    super()
    const { locale } = axis.frame
    this.#axis = axis
    this.axis = owner
    this.firstIndex = readInteger(locale, 'firstIndex', firstIndex) + 0
    this.count = readInteger(locale, 'count', count, 0)
    Object.freeze(this)
  }

  /** The time of the first step; undefined if there is none. */
  get first(): CalendarTime | undefined {
    return this.at(0)
  }

  /** The time of the last step; undefined if there is none. */
  get last(): CalendarTime | undefined {
    return this.at(-1)
  }

  /** The time at a position in the range. A negative one counts from the end. */
  at(position: number): CalendarTime | undefined {
    const axis = this.#axis
    readInteger(axis.frame.locale, 'position', position)
    const offset = position < 0 ? position + this.count : position
    if (offset < 0 || offset >= this.count) return undefined
    return new TimeValue(axis.frame, axis.momentAt(this.firstIndex + offset))
  }

  /** Whether an index or a time is one of the steps. */
  contains(point: number | TimeInput): boolean {
    const axis = this.#axis
    const moment = axis.readPoint(point)
    const index =
      typeof point === 'number'
        ? point
        : Math.max(this.firstIndex, Math.ceil(firstIndexFrom(axis, moment)))
    const isInRange = index >= this.firstIndex && index < this.firstIndex + this.count
    return isInRange && Number.isInteger(index) && axis.momentAt(index) === moment
  }

  /** The indexes of all the steps. */
  indexes(): Float64Array {
    const count = readInteger(this.#axis.frame.locale, 'count', this.count, 0, 2 ** 31 - 1)
    return new Float64Array(count).map((_, position) => this.firstIndex + position)
  }

  /** The times of all the steps. */
  times(): TimeArray {
    return new TimeArray(this.#axis.frame, momentsAt(this.#axis, this.indexes()))
  }

  /** The time that the steps take, from the first up to the one after the last. It filters a column. */
  toPeriod(): TimePeriodValue {
    const axis = this.#axis
    const [start, end] = [
      axis.momentAt(this.firstIndex),
      axis.momentAt(this.firstIndex + this.count),
    ]
    return new TimePeriodValue(axis, withEnds(start, end, '[)'))
  }

  *[Symbol.iterator](): Iterator<CalendarTime> {
    for (let position = 0; position < this.count; position++) yield this.at(position)!
  }

  /** The indexes, and the axis that they lie on. */
  override toString(): string {
    return `[${this.firstIndex}, ${this.firstIndex + this.count}) ${this.axis.units}`
  }

  /** The stored form, which `StepRange.fromJSON` reads. */
  toJSON(): StepRangeJSON {
    return { ...this, axis: { ...this.axis } }
  }

  protected summary(): string {
    return `${this.toString()} ${this.axis.calendar}`
  }
}
