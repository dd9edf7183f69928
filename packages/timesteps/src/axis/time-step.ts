import type { Duration } from '@period-orm/core'
import { checkOptions, invalidArgument, isOptions, Value } from '@period-orm/core/internal/checks'
import { durationOfParts, readParts } from '@period-orm/core/internal/duration'
import type { Extent, Layouts, SeriesAxis, Cutting } from '@period-orm/core/internal/buckets'
import { isObject, kindOf, type Tagged } from '@period-orm/core/internal/support'
import type { Interval } from '@period-orm/core/internal/time'
import type { CalendarName } from '../calendar/calendars'
import { checkComparable } from '../calendar/frame'
import { TimePeriodValue } from '../period/period-value'
import { momentsOf } from '../period/placement'
import { momentsBetween } from '../period/stored-period'
import { layOutOnAxis } from '../series/layout'
import { TimeValue } from '../time/calendar-time'
import { TimeArrayValue } from '../time/time-array'
import { readMoment, type TimeInput } from '../time/time-input'
import { moveMoment } from '../time/time-math'
import type { CalendarTime, CalendarTimeOptions } from '../time/types'
import { Axis, readAxis, restoreAxis, storedFields, type TimeStepOptions } from './axis'
import { indexesAt, momentsAt, readMoments } from './bulk'
import { indexesIn, wholeIndexesIn } from './index-bounds'
import { RangeValue } from './range-value'
import type { StepUnit } from './step'
import type { AxisPoint, Converted, Indexes, TimeStep as TimeStepType, TimeStepJSON } from './types'

/** The class behind `TimeStep`, where its members are documented. */
class StepValue extends Value implements TimeStep, SeriesAxis {
  readonly kind = 'period-orm/TimeStep'
  readonly version = 1
  declare readonly units: string
  declare readonly calendar: CalendarName
  declare readonly zone: string
  declare readonly locale: string
  readonly #axis: Axis

  constructor(axis: Axis) {
    super()
    this.#axis = axis
    Object.freeze(Object.assign(this, axis.stored))
  }

  get origin(): CalendarTime {
    return new TimeValue(this.#axis.frame, this.#axis.origin)
  }

  get amount(): number {
    return this.#axis.step.amount
  }

  get unit(): StepUnit {
    return this.#axis.step.unit
  }

  timeAt(index: number | bigint): CalendarTime {
    const axis = this.#axis
    return new TimeValue(axis.frame, axis.momentAt(axis.readIndex(index)))
  }

  indexAt(time: TimeInput): number {
    return this.#axis.indexAt(readMoment(this.#axis.frame, time))
  }

  durationAt(index: number | bigint): Duration {
    const milliseconds = this.timeAt(index).diff(this.origin)
    return durationOfParts({ months: 0, days: 0, milliseconds }, this.#axis.frame)
  }

  timesAt(indexes: Indexes): TimeArrayValue {
    return new TimeArrayValue(this.#axis.frame, momentsAt(this.#axis, indexes))
  }

  indexesAt(times: Iterable<TimeInput>): Float64Array {
    return indexesAt(this.#axis, readMoments(this.#axis, times))
  }

  parse(text: string, options?: Pick<CalendarTimeOptions, 'format'>): CalendarTime {
    checkOptions(this.locale, options, ['format'])
    return new TimeValue(this.#axis.frame, readMoment(this.#axis.frame, text, options?.format))
  }

  convert<Source extends number | bigint | Indexes>(
    indexes: Source,
    to: TimeStep,
  ): Converted<Source>
  convert<Source extends number | bigint | Indexes, Name extends string>(
    indexes: Source,
    to: Readonly<Record<Name, TimeStep>>,
  ): Record<Name, Converted<Source>>
  convert(indexes: number | bigint | Indexes, to: unknown): unknown {
    const axis = this.#axis
    const moments = isObject(indexes)
      ? momentsAt(axis, indexes)
      : axis.momentAt(axis.readIndex(indexes))
    const onto = (other: unknown): number | Float64Array => {
      const target = this.#axisOf(other)
      checkComparable(axis.frame.calendar, target.frame)
      return typeof moments === 'number' ? target.indexAt(moments) : indexesAt(target, moments)
    }
    if (!isOptions(to)) return onto(to)
    return Object.fromEntries(Object.entries(to).map(([name, other]) => [name, onto(other)]))
  }

  withOrigin(origin: AxisPoint): StepValue {
    const axis = this.#axis
    return new StepValue(new Axis(axis.frame, axis.step, axis.readPoint(origin)))
  }

  shiftOrigin(amount: unknown, unit?: unknown): StepValue {
    if (typeof amount === 'number' && unit === undefined) return this.withOrigin(amount)
    const { frame, step, origin } = this.#axis
    const moved = moveMoment(frame, origin, readParts(this.locale, amount, unit))
    return new StepValue(new Axis(frame, step, moved))
  }

  period(start: AxisPoint, ...rest: unknown[]): TimePeriodValue {
    const [second] = rest
    if (rest.length > 1 || (rest.length === 1 && !isEndsOptions(second))) {
      return new TimePeriodValue(this.#axis, this.#between(start, second, rest[1]))
    }
    const index =
      typeof start === 'number' ? start : this.#axis.indexAt(this.#axis.readPoint(start))
    return new TimePeriodValue(this.#axis, this.#between(start, index + 1, second))
  }

  range(first: unknown, ...rest: unknown[]): RangeValue {
    const axis = this.#axis
    if (rest.length === 0 && !kindOf(first)) return new RangeValue(this, axis, 0, first)
    const moments =
      rest.length === 0 ? momentsOf(axis.frame, first) : this.#between(first, rest[0], rest[1])
    return new RangeValue(this, axis, ...wholeIndexesIn(axis, moments))
  }

  isEqual(other: TimeStep): boolean {
    return this.#axis.isEqual(this.#axisOf(other))
  }

  indexInterval(value: Tagged): Interval {
    return indexesIn(this.#axis, momentsOf(this.#axis.frame, value))
  }

  layOutSeries(request: Cutting, extent: Extent): Layouts {
    return layOutOnAxis(this.#axis, request, extent)
  }

  override toString(): string {
    return this.#axis.units
  }

  toJSON(): TimeStepJSON {
    return { ...this }
  }

  protected summary(): string {
    return `${this.toString()} ${this.calendar}`
  }

  #axisOf(other: unknown): Axis {
    if (other instanceof StepValue) return other.#axis
    if (kindOf(other) === 'TimeStep') return restoreAxis(storedFields(other, 'TimeStep'))
    throw invalidArgument(this.locale, 'axis', other, 'TimeStep')
  }

  #between(start: unknown, end: unknown, options: unknown): Interval {
    const axis = this.#axis
    checkOptions(this.locale, options, ['ends'])
    const ends = isObject(options) ? options.ends : undefined
    return momentsBetween(axis.frame, axis.readPoint(start), axis.readPoint(end), ends)
  }
}

/** Tells options from a time that is given by its fields. */
function isEndsOptions(value: unknown): boolean {
  return isOptions(value) && Object.keys(value).every((key) => key === 'ends')
}

/** The type of `TimeStep` itself. */
export interface TimeStepStatic {
  /** Reads a UDUNITS or CF expression, such as `3 hours since 2001-01-01 00:00:00`. */
  parse(text: string, options?: TimeStepOptions): TimeStep
  /** Reads the result of `toJSON()`, or its JSON text. */
  fromJSON(json: unknown): TimeStep
}

/** A time axis: an origin and a step, in a calendar. */
export type TimeStep = TimeStepType

/** Makes time axes: `TimeStep.parse('days since 1850-01-01', { calendar: '360_day' })`. */
export const TimeStep: TimeStepStatic = {
  parse: (text, options) => new StepValue(readAxis(text, options)),
  fromJSON: (json) => new StepValue(restoreAxis(storedFields(json, 'TimeStep'))),
}
