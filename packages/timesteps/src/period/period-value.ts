import type {
  ColumnAxis,
  Duration,
  DurationInput,
  DurationUnitName,
  WhereRange,
} from '@period-orm/core'
import {
  adjacent,
  checkOptions,
  comparisons,
  cutsOf,
  differenceOf,
  durationOfParts,
  encloses,
  type Ends,
  endsOf,
  gapBetween,
  intersectionOf,
  type Interval,
  invalidArgument,
  isEmpty,
  kindOf,
  liesBefore,
  overlap,
  readChoice,
  readFinite,
  readParts,
  samePoints,
  type Tagged,
  unionOf,
  Value,
  withEnds,
} from '@period-orm/core/toolkit'
import type { Axis, StoredAxis } from '../axis/axis'
import type { CalendarName } from '../calendar/calendars'
import { type CalendarOptions, momentText, storedFrame } from '../calendar/frame'
import { type CalendarTime, TimeValue } from '../time/calendar-time'
import { readMoment, type TimeInput } from '../time/time-input'
import { moveMoment } from '../time/time-math'
import { closed, shiftByLengths } from './period-math'
import { momentsOf } from './placement'
import { KNOWN_PERIODS } from './stored-period'

/** The stored form of a TimePeriod. */
export interface TimePeriodJSON extends Tagged<'TimePeriod'>, StoredAxis {
  /** The version of this form. */
  readonly version: 1
  /** The start, as ISO text in the period's calendar. */
  readonly from: string
  /** The end, as ISO text in the period's calendar. */
  readonly to: string
  /** Which ends are included. */
  readonly ends: Ends
}

/** What a TimePeriod is compared with. A Period or Span means what it does as a filter on the axis. */
export type TimeComparable = TimeInput | Tagged<'TimePeriod' | 'Period' | 'Span'>

/** A stretch of time on an axis, in any calendar. It filters a column that holds an axis. */
export class TimePeriodValue extends Value implements TimePeriodJSON {
  /** Says what the value is, to any copy of the library. */
  readonly kind = 'period-orm/TimePeriod'
  /** The version of the stored form. */
  readonly version = 1
  /** The start, as ISO text in the period's calendar. */
  readonly from: string
  /** The end, as ISO text in the period's calendar. */
  readonly to: string
  /** Which ends are included. */
  readonly ends: Ends
  /** The axis that the period lies on, as a CF `units` attribute. */
  readonly units: string
  /** The calendar, by its main CF name. */
  declare readonly calendar: CalendarName
  /** The zone's name or offset. */
  declare readonly zone: string
  /** The language of month names and errors. */
  declare readonly locale: string
  /** Never set. It lets the period type-check as a Prisma filter. */
  declare readonly gte?: Date
  readonly #axis: Axis
  readonly #moments: Interval

  constructor(axis: Axis, moments: Interval) {
    super()
    this.#axis = axis
    this.#moments = moments
    this.from = momentText(axis.frame, moments.start)
    this.to = momentText(axis.frame, moments.end)
    this.ends = endsOf(moments)
    this.units = axis.units
    Object.freeze(Object.assign(this, storedFrame(axis.frame)))
    KNOWN_PERIODS.set(this, { axis, moments })
  }

  /** The time at which the period starts. */
  get start(): CalendarTime {
    return new TimeValue(this.#axis.frame, this.#moments.start)
  }

  /** The time at which the period ends. */
  get end(): CalendarTime {
    return new TimeValue(this.#axis.frame, this.#moments.end)
  }

  /** The elapsed time from start to end. */
  get duration(): Duration {
    const milliseconds = this.#moments.end - this.#moments.start
    return durationOfParts({ months: 0, days: 0, milliseconds }, this.#axis.frame)
  }

  /** Whether the period holds no time at all. */
  get isEmpty(): boolean {
    return isEmpty(this.#moments)
  }

  /** The bounds for a column that holds an axis. */
  toWhereRange(options: { column: ColumnAxis }): WhereRange<number> {
    checkOptions(this.locale, options, ['column'])
    const column = options?.column
    if (typeof column?.indexInterval !== 'function') {
      throw invalidArgument(this.locale, 'column', column, 'TimeStep')
    }
    return comparisons(column.indexInterval(this), Number)
  }

  /** Whether a time, or all of another period, lies in this one. */
  contains(other: TimeComparable): boolean {
    return encloses(this.#moments, this.#read(other))
  }

  /** Whether both hold some time. */
  overlaps(other: TimeComparable): boolean {
    return overlap(this.#moments, this.#read(other))
  }

  /** Whether they overlap or touch, whichever ends are included. */
  contacts(other: TimeComparable): boolean {
    return overlap(closed(this.#moments), closed(this.#read(other)))
  }

  /** Whether one starts where the other ends, with no time shared and none between. */
  abuts(other: TimeComparable): boolean {
    return adjacent(this.#moments, this.#read(other))
  }

  /** Whether all of this period comes before all of the other. */
  isBefore(other: TimeComparable): boolean {
    return liesBefore(this.#moments, this.#read(other))
  }

  /** Whether all of this period comes after all of the other. */
  isAfter(other: TimeComparable): boolean {
    return liesBefore(this.#read(other), this.#moments)
  }

  /** Whether both hold the same times, whatever their axes. */
  isEqual(other: TimeComparable): boolean {
    return samePoints(this.#moments, this.#read(other))
  }

  /** The times in either, or null if any time lies between them. */
  merge(other: TimeComparable): TimePeriodValue | null {
    return this.#withAny(unionOf(this.#moments, this.#read(other)))
  }

  /** The times in both, or null if there are none. */
  clip(other: TimeComparable): TimePeriodValue | null {
    return this.#withAny(intersectionOf(this.#moments, this.#read(other)))
  }

  /** The times between the two, or null if there are none. */
  gap(other: TimeComparable): TimePeriodValue | null {
    return this.#withAny(gapBetween(this.#moments, this.#read(other)))
  }

  /** What is left without the other: up to two periods, in order. */
  without(other: TimeComparable): TimePeriodValue[] {
    return differenceOf(this.#moments, this.#read(other)).map((part) => this.#with(part))
  }

  /**
   * The parts before and after a time, without any that is empty. `ends` are those at the cut:
   * `')['` gives the time to the later part, and is the default except for a `'(]'` period.
   */
  split(time: TimeInput, options?: { ends?: ')[' | '](' | '][' | ')(' }): TimePeriodValue[] {
    checkOptions(this.locale, options, ['ends'])
    const moment = readMoment(this.#axis.frame, time)
    const usual = cutsOf(this.#moments) === '[)' ? ')[' : ']('
    const cut = readChoice(this.locale, 'ends', options?.ends ?? usual, [')[', '](', '][', ')('])
    const before = withEnds(-Infinity, moment, `(${cut[0]}` as Ends)
    const after = withEnds(moment, Infinity, `${cut[1]})` as Ends)
    return [before, after].flatMap(
      (side) => this.#withAny(intersectionOf(this.#moments, side)) ?? [],
    )
  }

  /** The period of the same length and ends that starts where this one ends. */
  next(): TimePeriodValue {
    return this.shift(1)
  }

  /** The period of the same length and ends that ends where this one starts. */
  prev(): TimePeriodValue {
    return this.shift(-1)
  }

  /** The period moved by a number of its own lengths, or with both ends moved by a duration. */
  shift(count: number, unit?: DurationUnitName): TimePeriodValue
  shift(duration: Exclude<DurationInput, number>): TimePeriodValue
  shift(amount: unknown, unit?: unknown): TimePeriodValue {
    const axis = this.#axis
    const moments = this.#moments
    if (typeof amount === 'number' && unit === undefined) {
      return this.#with(shiftByLengths(axis, moments, readFinite(this.locale, 'count', amount)))
    }
    const by = readParts(this.locale, amount, unit)
    const start = moveMoment(axis.frame, moments.start, by)
    // Two days can land on the same one, at the end of a shorter month.
    const end = Math.max(start, moveMoment(axis.frame, moments.end, by))
    return this.#with({ ...moments, start, end })
  }

  /** Writes both ends with the tokens of `Period.format`. */
  format(pattern: string, options?: Pick<CalendarOptions, 'locale'>): string {
    return `${this.start.format(pattern, options)} – ${this.end.format(pattern, options)}`
  }

  /** `start/end` in the period's calendar, in brackets unless the ends are `[)`, as for a Span. */
  toISO(): string {
    const text = `${this.from}/${this.to}`
    return this.ends === '[)' ? text : this.ends[0] + text + this.ends[1]
  }

  /** `[start, end)`, in the period's calendar. */
  override toString(): string {
    return `${this.ends[0]}${this.from}, ${this.to}${this.ends[1]}`
  }

  /** The stored form, which `TimePeriod.fromJSON` reads. */
  toJSON(): TimePeriodJSON {
    return { ...this }
  }

  protected summary(): string {
    return `${this.toString()} ${this.calendar}`
  }

  #read(other: unknown): Interval {
    const { frame } = this.#axis
    const kind = kindOf(other)
    if (kind && kind !== 'CalendarTime') return momentsOf(frame, other)
    const moment = readMoment(frame, other)
    return withEnds(moment, moment, '[]')
  }

  #with(moments: Interval): TimePeriodValue {
    return new TimePeriodValue(this.#axis, moments)
  }

  #withAny(moments: Interval | null): TimePeriodValue | null {
    return moments && this.#with(moments)
  }
}
