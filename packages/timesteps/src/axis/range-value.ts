import { readInteger, Value } from '@period-orm/core/internal/checks'
import { withEnds } from '@period-orm/core/internal/time'
import { TimePeriodValue } from '../period/period-value'
import { type CalendarTime, TimeValue } from '../time/calendar-time'
import { TimeArrayValue } from '../time/time-array'
import type { TimeInput } from '../time/time-input'
import type { Axis } from './axis'
import { checkBulkSize, momentsAt } from './bulk'
import { firstIndexFrom } from './index-bounds'
import type { StepRange, StepRangeJSON, TimeStep } from './types'

/** The class behind `StepRange`, where its members are documented. */
export class RangeValue extends Value implements StepRange {
  readonly kind = 'period-orm/StepRange'
  readonly version = 1
  readonly axis: TimeStep
  readonly firstIndex: number
  readonly count: number
  readonly #axis: Axis

  constructor(owner: TimeStep, axis: Axis, firstIndex: unknown, count: unknown) {
    super()
    const { locale } = axis.frame
    this.#axis = axis
    this.axis = owner
    this.firstIndex = readInteger(locale, 'firstIndex', firstIndex) + 0
    this.count = readInteger(locale, 'count', count, 0)
    Object.freeze(this)
  }

  get first(): CalendarTime | undefined {
    return this.at(0)
  }

  get last(): CalendarTime | undefined {
    return this.at(-1)
  }

  at(position: number): CalendarTime | undefined {
    readInteger(this.#axis.frame.locale, 'position', position)
    const offset = position < 0 ? position + this.count : position
    if (offset < 0 || offset >= this.count) return undefined
    return this.#timeAt(offset)
  }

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

  indexes(): Float64Array {
    const count = checkBulkSize(this.#axis.frame, this.count)
    return new Float64Array(count).map((_, position) => this.firstIndex + position)
  }

  times(): TimeArrayValue {
    return new TimeArrayValue(this.#axis.frame, momentsAt(this.#axis, this.indexes()))
  }

  toPeriod(): TimePeriodValue {
    const axis = this.#axis
    const [start, end] = [
      axis.momentAt(this.firstIndex),
      axis.momentAt(this.firstIndex + this.count),
    ]
    return new TimePeriodValue(axis, withEnds(start, end, '[)'))
  }

  *[Symbol.iterator](): Iterator<CalendarTime> {
    for (let position = 0; position < this.count; position++) yield this.#timeAt(position)
  }

  override toString(): string {
    return `[${this.firstIndex}, ${this.firstIndex + this.count}) ${this.#axis.units}`
  }

  toJSON(): StepRangeJSON {
    return { ...this, axis: this.axis.toJSON() }
  }

  protected summary(): string {
    return `${this.toString()} ${this.axis.calendar}`
  }

  #timeAt(position: number): CalendarTime {
    return new TimeValue(this.#axis.frame, this.#axis.momentAt(this.firstIndex + position))
  }
}
