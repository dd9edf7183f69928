import type { BoundForm, ColumnKind, ColumnValue, WhereRangeOptions } from '../bounds/kinds'
import type { DateInput } from '../input/types'
import type { StoredSettings } from '../settings/types'
import type { Tagged } from '../support/value'
import type { Unit } from '../time/units'
import type { PeriodList } from './period-list'

/** A unit in the singular or the plural. */
export type UnitName = Unit | `${Unit}s`

/** Counts of whole units, such as `{ months: 1, days: 3 }`. */
export type UnitCounts = { readonly [Name in UnitName]?: number }

/** How far to move a period: counts of units, or a duration with no clock time, ours or another library's. */
export type CalendarAmount = UnitCounts | Tagged<'Duration'> | { asMilliseconds(): number }

/** What a period can be compared with. */
export type Comparable = DateInput | number | Tagged<'Span'>

/** The stored form of a Period. */
export interface PeriodJSON extends Tagged<'Period'>, StoredSettings {
  /** The version of the stored form. */
  readonly version: 1
  /** The unit of a standard period, or null for a free one. */
  readonly unit: Unit | null
  /** The first day as `YYYY-MM-DD`, or null if the period is beginless. */
  readonly from: string | null
  /** The last day that is included, or null if the period is endless. */
  readonly to: string | null
  /** Whether text shows the day after `to`, as excluded. It never changes what the period holds. */
  readonly excludeEnd: boolean
}

/** A day that is passed to a `format` callback. As a string it is `YYYY-MM-DD`. */
export interface FormattableDay {
  /** Writes the day with dayjs's tokens. */
  format(pattern: string): string
  /** The day's first instant. */
  toDate(): Date
  /** The day as `YYYY-MM-DD`. */
  toString(): string
}

/** Writes a period. `to` is the excluded day if `excludeEnd` is true; an open side is null. */
export type PeriodFormatter<Day = FormattableDay | null> = (
  from: Day,
  to: Day,
  excludeEnd: boolean,
) => string

/** The options of `format`. */
export interface PeriodFormatOptions {
  /** Default: the period's own. */
  locale?: string | undefined
  /** `'compact'` gives `1–15 Mar 2024`. Default: `'full'`. */
  style?: 'full' | 'compact' | undefined
}

/** The bounds of a period that has both. */
export type PeriodBounds<
  Kind extends ColumnKind,
  End extends 'lt' | 'lte',
  As extends BoundForm = undefined,
> = {
  [Comparison in 'gte' | End]: ColumnValue<Kind, As>
}

/** Whole days in a zone, from the first instant of `from` up to the first one after `to`. Immutable. */
export interface Period extends PeriodJSON {
  /** Never set. It lets a period stand where Prisma's types expect a date filter. */
  readonly gte?: Date
  /** The first instant, or null if the period is beginless. */
  readonly start: Date | null
  /** The first instant after the period, or null if it is endless. */
  readonly end: Date | null
  /** The period's days. */
  readonly days: PeriodList<DayPeriod>
  /** The bounds for a filter: `{ gte, lt }`. An open side is left out. */
  toWhereRange<
    Kind extends ColumnKind = 'timestamp',
    End extends 'lt' | 'lte' = 'lt',
    As extends BoundForm = undefined,
  >(
    options?: WhereRangeOptions<Kind, End, As>,
  ): Partial<PeriodBounds<Kind, End, As>>
  /** The next unit or, for a free period, as many days right after it. */
  next(): this
  /** The previous unit or, for a free period, as many days right before it. */
  prev(): this
  /** Moves both ends of a free period. A standard one gives the unit that its last day moves to. */
  add(count: number, unit: UnitName): this
  add(amount: CalendarAmount): this
  /** Moves both ends of a free period back. A standard one counts from its first day. */
  subtract(count: number, unit: UnitName): this
  subtract(amount: CalendarAmount): this
  /** Whether all of an instant, a date, a period or a Span lies in this period. */
  contains(other: Comparable): boolean
  /** Whether the two share any time. */
  overlaps(other: Comparable): boolean
  /** Whether one starts just where the other ends. */
  abuts(other: Comparable): boolean
  /** Whether this period is over when the other starts. */
  isBefore(other: Comparable): boolean
  /** Whether the other is over when this period starts. */
  isAfter(other: Comparable): boolean
  /** Whether both have the same start and end, whatever their units. */
  isEqual(other: Comparable): boolean
  /** The days in both, or null if there are none. */
  intersect(other: Period): FreePeriod | null
  /** The days in either, or null if a day lies between them. */
  union(other: Period): FreePeriod | null
  /** The days that are not in the other. */
  without(other: Period | PeriodSet): PeriodSet
  /** The days between the two, or null if there are none. */
  gap(other: Period): BoundedPeriod | null
  /** The part of a period or Span that lies in this period, or null; for a date, the nearest instant in it. */
  clamp(other: Period): Period | null
  clamp<Span extends Tagged<'Span'>>(other: Span): Span | null
  clamp(date: DateInput | number): Date
  /** The period in words, such as `March 2024`. */
  toString(): string
  /** The period in a style, in a pattern of dayjs's tokens, or through a callback. */
  format(options?: PeriodFormatOptions): string
  format(pattern: string | PeriodFormatter | undefined, options?: PeriodFormatOptions): string
  /** ISO 8601 text that `Period.parse` reads back. It holds no zone. */
  toISO(): string
  /** The form that `Period.fromJSON` reads back, with the unit, zone and calendar settings. */
  toJSON(): PeriodJSON
}

/** A period that has a first and a last day. */
export interface ClosedPeriod extends Period {
  readonly from: string
  readonly to: string
  readonly start: Date
  readonly end: Date
  // One signature: with overloads, it could not be called on a union such as `AnyPeriod`.
  toWhereRange<
    Kind extends ColumnKind = 'timestamp',
    End extends 'lt' | 'lte' = 'lt',
    As extends BoundForm = undefined,
  >(
    options?: WhereRangeOptions<Kind, End, As>,
  ): PeriodBounds<Kind, End, As>
  intersect(other: Period): BoundedPeriod | null
  union(other: ClosedPeriod): BoundedPeriod | null
  union(other: Period): FreePeriod | null
  clamp(other: Period): ClosedPeriod | null
  clamp<Span extends Tagged<'Span'>>(other: Span): Span | null
  clamp(date: DateInput | number): Date
  format(options?: PeriodFormatOptions): string
  format(
    pattern: string | PeriodFormatter<FormattableDay> | undefined,
    options?: PeriodFormatOptions,
  ): string
}

/** A period's larger children: those that a free period overlaps, or those inside a standard one. */
export interface PeriodChildren {
  /** The weeks. In a standard period, those that belong to it: see `PeriodParents`. */
  readonly weeks: PeriodList<WeekPeriod>
  /** The months. */
  readonly months: PeriodList<MonthPeriod>
  /** The quarters. */
  readonly quarters: PeriodList<QuarterPeriod>
  /** The years. */
  readonly years: PeriodList<YearPeriod>
}

/**
 * The larger units that a standard period belongs to. A week goes with its fourth day, or with its
 * last under `firstWeekContainsDate: 1`.
 */
export interface PeriodParents {
  /** The week. */
  readonly week: WeekPeriod
  /** The month. */
  readonly month: MonthPeriod
  /** The quarter. */
  readonly quarter: QuarterPeriod
  /** The year. */
  readonly year: YearPeriod
}

/** A period read from text or JSON, which may be of any kind. */
export interface AnyPeriod extends Period, PeriodChildren {}

/** Any run of days. Either side may be open. */
export interface FreePeriod extends Period, PeriodChildren {
  readonly unit: null
}

/** A run of days with a first and a last one. */
export interface BoundedPeriod extends ClosedPeriod, PeriodChildren {
  readonly unit: null
}

/** One day. */
export interface DayPeriod extends ClosedPeriod, PeriodParents {
  readonly unit: 'day'
}

/** One week, from the `weekStart` setting. */
export interface WeekPeriod extends ClosedPeriod, Omit<PeriodParents, 'week'> {
  readonly unit: 'week'
}

/** One month. */
export interface MonthPeriod
  extends ClosedPeriod, Pick<PeriodChildren, 'weeks'>, Pick<PeriodParents, 'quarter' | 'year'> {
  readonly unit: 'month'
}

/** One quarter, counted from the `fiscalYearStart` setting. */
export interface QuarterPeriod
  extends ClosedPeriod, Pick<PeriodChildren, 'weeks' | 'months'>, Pick<PeriodParents, 'year'> {
  readonly unit: 'quarter'
}

/** One year, from the `fiscalYearStart` setting. */
export interface YearPeriod extends ClosedPeriod, Omit<PeriodChildren, 'years'> {
  readonly unit: 'year'
}

/** The stored form of a PeriodSet. */
export interface PeriodSetJSON extends Tagged<'PeriodSet'>, StoredSettings {
  /** The version of the stored form. */
  readonly version: 1
  /** The runs of days, in order, with at least a day between any two. */
  readonly periods: readonly PeriodJSON[]
}

/** Any days in one zone, kept as sorted, merged periods. It filters wherever a Period does. */
export interface PeriodSet extends PeriodSetJSON, Iterable<FreePeriod> {
  /** Never set. It lets a set stand where Prisma's types expect a date filter. */
  readonly gte?: Date
  readonly periods: readonly FreePeriod[]
  /** Whether the set has no days. An empty set matches no row. */
  readonly isEmpty: boolean
  /** How many days the set has; Infinity if it is boundless. */
  readonly dayCount: number
  /** Whether all of an instant, a date, a period, a Span or another set lies in the set. */
  contains(other: Comparable | PeriodSet): boolean
  /** Whether the two share any time. */
  overlaps(other: Comparable | PeriodSet): boolean
  /** Whether both have the same days. */
  isEqual(other: Period | PeriodSet): boolean
  /** The days in either. */
  union(other: Period | PeriodSet): PeriodSet
  /** The days in both. */
  intersect(other: Period | PeriodSet): PeriodSet
  /** The days that are not in the other. */
  without(other: Period | PeriodSet): PeriodSet
  /** The days between the set's periods. */
  gaps(): PeriodSet
  /** The set's periods in a new array. */
  toArray(): FreePeriod[]
  /** The set's periods in the compact style. */
  toString(): string
  /** The ISO text of the set's periods, joined by commas, or `empty`. `PeriodSet.parse` reads it back. */
  toISO(): string
  /** The form that `PeriodSet.fromJSON` reads back. */
  toJSON(): PeriodSetJSON
}
