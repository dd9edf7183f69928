import type { ColumnAxis, Duration, DurationInput, DurationUnitName } from '@period-orm/core'
import type { Tagged } from '@period-orm/core/internal/support'
import type { EndsOptions, TimePeriod } from '../period/types'
import type { TimeInput } from '../time/time-input'
import type { CalendarTime, CalendarTimeOptions, TimeArray } from '../time/types'
import type { StoredAxis } from './axis'
import type { StepUnit } from './step'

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

/** A place on an axis: an index, or a time. */
export type AxisPoint = number | bigint | TimeInput

/** Indexes in an array, or in a typed array of any kind. */
export type Indexes = ArrayLike<number> | ArrayLike<bigint>

/** One index for one, and a typed array for many. */
export type Converted<Source> = Source extends number | bigint ? number : Float64Array

/** A time axis: an origin and a step, in a calendar. An index counts steps from the origin. */
export interface TimeStep extends TimeStepJSON, ColumnAxis {
  /** The time at index 0. */
  readonly origin: CalendarTime
  /** How many units one step is. */
  readonly amount: number
  /** The unit of the step. */
  readonly unit: StepUnit
  /** The time at an index, to the nearest millisecond within its step. */
  timeAt(index: number | bigint): CalendarTime
  /** The index of a time, with a fraction if it lies between two steps. */
  indexAt(time: TimeInput): number
  /** The elapsed time from the origin to an index. */
  durationAt(index: number | bigint): Duration
  /** The times at many indexes. */
  timesAt(indexes: Indexes): TimeArray
  /** The indexes of many times. */
  indexesAt(times: Iterable<TimeInput>): Float64Array
  /** Reads a time in this axis's calendar and zone. */
  parse(text: string, options?: Pick<CalendarTimeOptions, 'format'>): CalendarTime
  /** The indexes that the same times have on another axis. */
  convert<Source extends number | bigint | Indexes>(
    indexes: Source,
    to: TimeStep,
  ): Converted<Source>
  /** The indexes that the same times have on each of several axes, by name. */
  convert<Source extends number | bigint | Indexes, Name extends string>(
    indexes: Source,
    to: Readonly<Record<Name, TimeStep>>,
  ): Record<Name, Converted<Source>>
  /** The same step from another origin: a time, or an index on this axis. */
  withOrigin(origin: AxisPoint): TimeStep
  /** The same step from an origin that is moved by so many steps, or so many of `unit`. */
  shiftOrigin(count: number, unit?: DurationUnitName): TimeStep
  /** The same step from an origin that is moved by a duration. */
  shiftOrigin(duration: Exclude<DurationInput, number>): TimeStep
  /** The period of one step from an index or time. */
  period(start: AxisPoint, options?: EndsOptions): TimePeriod
  /** The period between two indexes or times. */
  period(start: AxisPoint, end: AxisPoint, options?: EndsOptions): TimePeriod
  /** So many steps from the origin, or the whole steps in a period. */
  range(countOrPeriod: number | Tagged<'Period' | 'Span' | 'TimePeriod'>): StepRange
  /** The whole steps between two indexes or times. */
  range(start: AxisPoint, end: AxisPoint, options?: EndsOptions): StepRange
  /** Whether every index means the same time on both axes. */
  isEqual(other: TimeStep): boolean
  /** The definition, which `TimeStep.parse` reads. The calendar is not part of it, as in CF. */
  toString(): string
  /** The stored form, which `TimeStep.fromJSON` reads. */
  toJSON(): TimeStepJSON
}

/** Whole steps in a row on an axis. It yields their times, and makes each only when it is reached. */
export interface StepRange extends StepRangeJSON, Iterable<CalendarTime> {
  /** The axis that the steps lie on. */
  readonly axis: TimeStep
  /** The time of the first step; undefined if there is none. */
  readonly first: CalendarTime | undefined
  /** The time of the last step; undefined if there is none. */
  readonly last: CalendarTime | undefined
  /** The time at a position in the range. A negative one counts from the end. */
  at(position: number): CalendarTime | undefined
  /** Whether an index or a time is one of the steps. */
  contains(point: number | TimeInput): boolean
  /** The indexes of all the steps. */
  indexes(): Float64Array
  /** The times of all the steps. */
  times(): TimeArray
  /** The time that the steps take, from the first up to the one after the last. It filters a column. */
  toPeriod(): TimePeriod
  /** The indexes, and the axis that they lie on. */
  toString(): string
  /** The stored form, which `StepRange.fromJSON` reads. */
  toJSON(): StepRangeJSON
}
