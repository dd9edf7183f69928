import type {
  ColumnKind,
  ColumnValue,
  BoundForm,
  WhereRange,
  WhereRangeOptions,
} from '../bounds/kinds'
import type { Duration, DurationInput, DurationUnitName } from '../duration/types'
import type { DateInput } from '../input/types'
import type { PeriodList } from '../period/period-list'
import type { BoundedPeriod, ClosedPeriod, Comparable, FreePeriod } from '../period/types'
import type { StoredSettings } from '../settings/types'
import type { Tagged } from '../support/value'
import type { Ends } from '../time/interval-algebra'

/** The stored form of a Span. */
export interface SpanJSON extends Tagged<'Span'>, StoredSettings {
  /** The version of the stored form. */
  readonly version: 1
  /** The start as an ISO instant in UTC, or null if the span is beginless. */
  readonly from: string | null
  /** The end as an ISO instant in UTC, or null if the span is endless. */
  readonly to: string | null
  /** Which ends are included. An open side never is. */
  readonly ends: Ends
}

/** The options of a Span's `format`. */
export interface SpanFormatOptions {
  /** Default: the span's own. */
  locale?: string | undefined
  /** `'length'` gives the start and the duration. Default: `'full'`, the start and the end. */
  style?: 'full' | 'length' | undefined
}

/** An end of a span that is passed to a `format` callback. */
export interface FormattableInstant {
  /** Writes the instant in the span's zone, with dayjs's tokens. */
  format(pattern: string): string
  /** The instant. */
  toDate(): Date
  /** The instant as the span's own text shows it. */
  toString(): string
}

/** Writes a span. An open side is null. */
export type SpanFormatter<Side = FormattableInstant | null> = (
  start: Side,
  end: Side,
  ends: Ends,
) => string

/** The options of `extend`. */
export interface ExtendOptions {
  /** Which side moves outwards. Default: `'end'`. */
  side?: 'start' | 'end' | 'both' | undefined
}

/** The options of `toPeriod`. */
export interface ToPeriodOptions {
  /** With `'include'`, a day counts if the span has any of it. Default: `'refuse'`, an error. */
  partialDays?: 'refuse' | 'include' | undefined
}

/** The time between two instants. Either side may be open, and either end included. Immutable. */
export interface Span extends SpanJSON {
  /** Never set. It lets a span stand where Prisma's types expect a date filter. */
  readonly gte?: Date
  /** The start, or null if the span is beginless. */
  readonly start: Date | null
  /** The end, or null if the span is endless. */
  readonly end: Date | null
  /** The elapsed time, in hours and shorter units; null if a side is open. */
  readonly duration: Duration | null
  /** Whether it holds no instant, as `[t, t)` does. An empty span matches no row. */
  readonly isEmpty: boolean
  /** The bounds for a filter: `gte` or `gt`, and `lt` or `lte`. An open side is left out. */
  toWhereRange<Kind extends ColumnKind = 'timestamp', As extends BoundForm = undefined>(
    options?: WhereRangeOptions<Kind, 'lt' | 'lte', As>,
  ): WhereRange<ColumnValue<Kind, As>>
  /** Whether all of an instant, a date, a period or a span lies in this span. */
  contains(other: Comparable): boolean
  /** Whether the two share any instant. */
  overlaps(other: Comparable): boolean
  /** Whether they share no instant and have none between them. */
  abuts(other: Comparable): boolean
  /** Whether this span is over when the other starts. */
  isBefore(other: Comparable): boolean
  /** Whether the other is over when this span starts. */
  isAfter(other: Comparable): boolean
  /** Whether both hold the same instants, whatever their zones. */
  isEqual(other: Comparable): boolean
  /** Whether it is shorter than a span, a period, or a duration counted from its start. */
  isShorterThan(count: number, unit: DurationUnitName): boolean
  isShorterThan(other: DurationInput | Tagged<'Span' | 'Period'>): boolean
  /** Whether it is longer than a span, a period, or a duration counted from its start. */
  isLongerThan(count: number, unit: DurationUnitName): boolean
  isLongerThan(other: DurationInput | Tagged<'Span' | 'Period'>): boolean
  /** The instants in both, or null if there are none. */
  intersect(other: Comparable): this | null
  /** The instants in either, or null if an instant lies between them. */
  union(other: BoundedSpan | ClosedPeriod): this | null
  union(other: Comparable): Span | null
  /** The instants between the two, or null if there are none. */
  gap(other: Comparable): BoundedSpan | null
  /** The instants that are not in the other: up to two spans, in order. */
  without(other: Comparable): this[]
  /** The part of a span or period that lies in this span, or null; for a date, the nearest instant in it. */
  clamp(other: Tagged<'Span' | 'Period'>): this | null
  clamp(instant: Exclude<DateInput, Tagged> | number): Date
  /** The parts before and after an instant. A part that would be empty is left out. */
  splitAt(instant: DateInput | number): this[]
  /** The span cut into the largest unit that it is a whole number of, such as its 8 weeks. */
  steps(): PeriodList<BoundedSpan>
  /** The span cut into pieces of `size`, lazily. The last may be shorter. */
  steps(count: number, unit: DurationUnitName): PeriodList<BoundedSpan>
  steps(size: DurationInput): PeriodList<BoundedSpan>
  /** The span of the same elapsed time and kind of ends that starts at this one's end. */
  next(): this
  /** The span of the same elapsed time and kind of ends that ends at this one's start. */
  prev(): this
  /** Moves both ends; back, if the duration is negative. */
  shift(count: number, unit: DurationUnitName): this
  shift(duration: DurationInput): this
  /** Moves both ends, as `shift` does. To make the span longer, use `extend`. */
  add(count: number, unit: DurationUnitName): this
  add(duration: DurationInput): this
  /** Moves both ends back. */
  subtract(count: number, unit: DurationUnitName): this
  subtract(duration: DurationInput): this
  /** Makes the span longer; shorter, if the duration is negative. */
  extend(count: number, unit: DurationUnitName, options?: ExtendOptions): this
  extend(duration: DurationInput, options?: ExtendOptions): this
  /** The same days as a Period in the span's zone. Part of a day is an error unless included. */
  toPeriod(options?: ToPeriodOptions): FreePeriod
  /** The span in words, such as `11 Oct 2015 12:31 to 14:31`. */
  toString(): string
  /** The span in a style, through a callback, or in a pattern such as `{start:HH:mm} for {minutes} {~minutes}`. */
  format(options?: SpanFormatOptions): string
  format(
    pattern: string | SpanFormatter | undefined,
    options?: Pick<SpanFormatOptions, 'locale'>,
  ): string
  /** An ISO 8601 interval in UTC, in brackets unless its ends are `[)`. `Span.parse` reads it back. */
  toISO(): string
  /** The form that `Span.fromJSON` reads back, with the zone and calendar settings. */
  toJSON(): SpanJSON
}

/** A span that has a start and an end. */
export interface BoundedSpan extends Span {
  readonly from: string
  readonly to: string
  readonly start: Date
  readonly end: Date
  readonly duration: Duration
  toPeriod(options?: ToPeriodOptions): BoundedPeriod
  format(options?: SpanFormatOptions): string
  format(
    pattern: string | SpanFormatter<FormattableInstant> | undefined,
    options?: Pick<SpanFormatOptions, 'locale'>,
  ): string
}
