import type { ColumnAxis, Duration, DurationInput, DurationUnitName } from '@period-orm/core'
import {
  checkOptions,
  durationOfParts,
  type IndexExtent,
  type Interval,
  invalidArgument,
  isObject,
  isOptions,
  kindOf,
  type Layouts,
  readParts,
  type SeriesAxis,
  type SeriesRequest,
  type Tagged,
  Value,
} from '@period-orm/core/toolkit'
import type { CalendarName } from '../calendar/calendars'
import { checkComparable, storedFrame } from '../calendar/frame'
import { TimePeriodValue } from '../period/period-value'
import { momentsOf } from '../period/placement'
import { type EndsOptions, momentsBetween } from '../period/stored-period'
import { layOutOnAxis } from '../series/layout'
import { type CalendarTime, type CalendarTimeOptions, TimeValue } from '../time/calendar-time'
import { TimeArray } from '../time/time-array'
import { readMoment, type TimeInput } from '../time/time-input'
import { moveMoment } from '../time/time-math'
import { Axis, readAxis, restoreAxis, storedFields, type TimeStepOptions } from './axis'
import { type Indexes, indexesAt, momentsAt, readMoments } from './bulk'
import { indexesIn, wholeIndexesIn } from './index-bounds'
import { RangeValue, type TimeStepJSON } from './range-value'
import type { StepUnit } from './step'

/** A place on an axis: an index, or a time. */
export type AxisPoint = number | bigint | TimeInput

/** One index for one, and a typed array for many. */
type Converted<Source> = Source extends number | bigint ? number : Float64Array

/** A time axis: an origin and a step, in a calendar. An index counts steps from the origin. */
export class StepValue extends Value implements TimeStepJSON, ColumnAxis, SeriesAxis {
  /** Says what the value is, to any copy of the library. */
  readonly kind = 'period-orm/TimeStep'
  /** The version of the stored form. */
  readonly version = 1
  /** The definition, as a CF `units` attribute: `3 hours since 2001-01-01 00:00:00`. */
  readonly units: string
  /** The calendar, by its main CF name. */
  declare readonly calendar: CalendarName
  /** The zone in which times are shown, and text without an offset is read. */
  declare readonly zone: string
  /** The language of month names and errors. */
  declare readonly locale: string
  readonly #axis: Axis

  constructor(axis: Axis) {
    super()
    this.#axis = axis
    this.units = axis.units
    Object.freeze(Object.assign(this, storedFrame(axis.frame)))
  }

  /** The time at index 0. */
  get origin(): CalendarTime {
    return new TimeValue(this.#axis.frame, this.#axis.origin)
  }

  /** How many units one step is. */
  get amount(): number {
    return this.#axis.step.amount
  }

  /** The unit of the step. */
  get unit(): StepUnit {
    return this.#axis.step.unit
  }

  /** The time at an index, to the nearest millisecond within its step. */
  timeAt(index: number | bigint): CalendarTime {
    const axis = this.#axis
    return new TimeValue(axis.frame, axis.momentAt(axis.readIndex(index)))
  }

  /** The index of a time, with a fraction if it lies between two steps. */
  indexAt(time: TimeInput): number {
    return this.#axis.indexAt(readMoment(this.#axis.frame, time))
  }

  /** The elapsed time from the origin to an index. */
  durationAt(index: number | bigint): Duration {
    const milliseconds = this.timeAt(index).diff(this.origin)
    return durationOfParts({ months: 0, days: 0, milliseconds }, this.#axis.frame)
  }

  /** The times at many indexes. */
  timesAt(indexes: Indexes): TimeArray {
    return new TimeArray(this.#axis.frame, momentsAt(this.#axis, indexes))
  }

  /** The indexes of many times. */
  indexesAt(times: Iterable<TimeInput>): Float64Array {
    return indexesAt(this.#axis, readMoments(this.#axis, times))
  }

  /** Reads a time in this axis's calendar and zone. */
  parse(text: string, options?: Pick<CalendarTimeOptions, 'format'>): CalendarTime {
    checkOptions(this.locale, options, ['format'])
    return new TimeValue(this.#axis.frame, readMoment(this.#axis.frame, text, options?.format))
  }

  /** The indexes that the same times have on another axis, or on each of several by name. */
  convert<Source extends number | bigint | Indexes>(
    indexes: Source,
    to: StepValue,
  ): Converted<Source>
  convert<Source extends number | bigint | Indexes, Name extends string>(
    indexes: Source,
    to: Readonly<Record<Name, StepValue>>,
  ): Record<Name, Converted<Source>>
  convert(indexes: number | bigint | Indexes, to: unknown): unknown {
    const axis = this.#axis
    const moments = isObject(indexes)
      ? momentsAt(axis, indexes as Indexes)
      : axis.momentAt(axis.readIndex(indexes))
    const onto = (other: unknown): number | Float64Array => {
      const target = this.#axisOf(other)
      checkComparable(axis.frame.calendar, target.frame)
      return typeof moments === 'number' ? target.indexAt(moments) : indexesAt(target, moments)
    }
    if (!isOptions(to)) return onto(to)
    return Object.fromEntries(Object.entries(to).map(([name, other]) => [name, onto(other)]))
  }

  /** The same step from another origin: a time, or an index on this axis. */
  withOrigin(origin: AxisPoint): StepValue {
    const axis = this.#axis
    return new StepValue(new Axis(axis.frame, axis.step, axis.readPoint(origin)))
  }

  /** The same step from an origin that is moved by a number of steps, or by a duration. */
  shiftOrigin(count: number, unit?: DurationUnitName): StepValue
  shiftOrigin(duration: Exclude<DurationInput, number>): StepValue
  shiftOrigin(amount: unknown, unit?: unknown): StepValue {
    if (typeof amount === 'number' && unit === undefined) return this.withOrigin(amount)
    const { frame, step, origin } = this.#axis
    const moved = moveMoment(frame, origin, readParts(this.locale, amount, unit))
    return new StepValue(new Axis(frame, step, moved))
  }

  /** The period of one step from an index or time, or the period between two. */
  period(start: AxisPoint, options?: EndsOptions): TimePeriodValue
  period(start: AxisPoint, end: AxisPoint, options?: EndsOptions): TimePeriodValue
  period(start: AxisPoint, ...rest: unknown[]): TimePeriodValue {
    const [second] = rest
    if (rest.length > 1 || (rest.length === 1 && !isEndsOptions(second))) {
      return new TimePeriodValue(this.#axis, this.#between(start, second, rest[1]))
    }
    const index =
      typeof start === 'number' ? start : this.#axis.indexAt(this.#axis.readPoint(start))
    return new TimePeriodValue(this.#axis, this.#between(start, index + 1, second))
  }

  /** The first `count` steps, or the whole steps in a period, or those between two indexes or times. */
  range(countOrPeriod: number | Tagged<'Period' | 'Span' | 'TimePeriod'>): RangeValue<StepValue>
  range(start: AxisPoint, end: AxisPoint, options?: EndsOptions): RangeValue<StepValue>
  range(first: unknown, ...rest: unknown[]): RangeValue<StepValue> {
    const axis = this.#axis
    if (rest.length === 0 && !kindOf(first)) return new RangeValue(this, axis, 0, first)
    const moments =
      rest.length === 0 ? momentsOf(axis.frame, first) : this.#between(first, rest[0], rest[1])
    return new RangeValue(this, axis, ...wholeIndexesIn(axis, moments))
  }

  /** Whether every index means the same time on both axes. */
  isEqual(other: StepValue): boolean {
    return this.#axis.isEqual(this.#axisOf(other))
  }

  /** Exactly the indexes whose times lie in a Period, a Span or a TimePeriod. */
  indexInterval(value: Tagged): Interval {
    return indexesIn(this.#axis, momentsOf(this.#axis.frame, value))
  }

  /** Called by `series`. Its argument and result may change in any release. @internal */
  layOutSeries(request: SeriesRequest, extent: IndexExtent): Layouts {
    return layOutOnAxis(this.#axis, request, extent)
  }

  /** The definition, which `TimeStep.parse` reads. The calendar is not part of it, as in CF. */
  override toString(): string {
    return this.units
  }

  /** The stored form, which `TimeStep.fromJSON` reads. */
  toJSON(): TimeStepJSON {
    return { ...this }
  }

  protected summary(): string {
    return `${this.units} ${this.calendar}`
  }

  #axisOf(other: unknown): Axis {
    if (other instanceof StepValue) return other.#axis
    if (kindOf(other) === 'TimeStep') return restoreAxis(storedFields(other, 'TimeStep'))
    throw invalidArgument(this.locale, 'axis', other, 'TimeStep')
  }

  #between(start: unknown, end: unknown, options: unknown): Interval {
    const axis = this.#axis
    checkOptions(this.locale, options, ['ends'])
    const ends = (options as EndsOptions | undefined)?.ends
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
export type TimeStep = StepValue

/** Makes time axes: `TimeStep.parse('days since 1850-01-01', { calendar: '360_day' })`. */
export const TimeStep: TimeStepStatic = {
  parse: (text, options) => new StepValue(readAxis(text, options)),
  fromJSON: (json) => new StepValue(restoreAxis(storedFields(json, 'TimeStep'))),
}
