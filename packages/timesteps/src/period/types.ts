import type {
  ColumnAxis,
  Duration,
  DurationInput,
  DurationUnitName,
  WhereRange,
} from '@period-orm/core'
import type { Tagged } from '@period-orm/core/internal/support'
import type { Ends } from '@period-orm/core/internal/time'
import type { StoredAxis } from '../axis/axis'
import type { CalendarOptions } from '../calendar/frame'
import type { TimeInput } from '../time/time-input'
import type { CalendarTime } from '../time/types'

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

/** The option that says which ends of a period or range are included. */
export interface EndsOptions {
  /** A square bracket includes its end, and a round one leaves it out. Default: `'[)'`. */
  ends?: Ends | undefined
}

/** A stretch of time on an axis, in any calendar. It filters a column that holds an axis. */
export interface TimePeriod extends TimePeriodJSON {
  /** Never set. It lets the period type-check as a Prisma filter. */
  readonly gte?: Date
  /** The time at which the period starts. */
  readonly start: CalendarTime
  /** The time at which the period ends. */
  readonly end: CalendarTime
  /** The elapsed time from start to end. */
  readonly duration: Duration
  /** Whether the period holds no time at all. */
  readonly isEmpty: boolean
  /** The bounds for a column that holds an axis. */
  toWhereRange(options: { column: ColumnAxis }): WhereRange<number>
  /** Whether a time, or all of another period, lies in this one. */
  contains(other: TimeComparable): boolean
  /** Whether both hold some time. */
  overlaps(other: TimeComparable): boolean
  /** Whether they overlap or touch, whichever ends are included. */
  contact(other: TimeComparable): boolean
  /** Whether one starts where the other ends, with no time shared and none between. */
  abuts(other: TimeComparable): boolean
  /** Whether all of this period comes before all of the other. */
  isBefore(other: TimeComparable): boolean
  /** Whether all of this period comes after all of the other. */
  isAfter(other: TimeComparable): boolean
  /** Whether both hold the same times, whatever their axes. */
  isEqual(other: TimeComparable): boolean
  /** The times in either, or null if any time lies between them. */
  merge(other: TimeComparable): TimePeriod | null
  /** The times in both, or null if there are none. */
  clip(other: TimeComparable): TimePeriod | null
  /** `merge`, by the name that a Span has for it. */
  union(other: TimeComparable): TimePeriod | null
  /** `clip`, by the name that a Span has for it. */
  intersect(other: TimeComparable): TimePeriod | null
  /** The times between the two, or null if there are none. */
  gap(other: TimeComparable): TimePeriod | null
  /** What is left without the other: up to two periods, in order. */
  without(other: TimeComparable): TimePeriod[]
  /**
   * The parts before and after a time, without any that is empty. `ends` are those at the cut:
   * `')['` gives the time to the later part, and is the default except for a `'(]'` period.
   */
  split(time: TimeInput, options?: { ends?: ')[' | '](' | '][' | ')(' }): TimePeriod[]
  /** `split` with its default ends, by the name that a Span has for it. */
  splitAt(time: TimeInput): TimePeriod[]
  /** The period of the same length and ends that starts where this one ends. */
  next(): TimePeriod
  /** The period of the same length and ends that ends where this one starts. */
  prev(): TimePeriod
  /** The period moved by so many of its own lengths, or so many of `unit`. */
  shift(count: number, unit?: DurationUnitName): TimePeriod
  /** The period with both ends moved by a duration. */
  shift(duration: Exclude<DurationInput, number>): TimePeriod
  /** Writes both ends with the tokens of `Period.format`. */
  format(pattern: string, options?: Pick<CalendarOptions, 'locale'>): string
  /** `start/end` in the period's calendar, in brackets unless the ends are `[)`, as for a Span. */
  toISO(): string
  /** `[start, end)`, in the period's calendar. */
  toString(): string
  /** The stored form, which `TimePeriod.fromJSON` reads. */
  toJSON(): TimePeriodJSON
}
