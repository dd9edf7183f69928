import type { TimeFilter } from '../columns/placeable'
import type { ClosedPeriod, Period, PeriodSet, UnitName } from '../period/types'
import type { Span } from '../span/types'
import type { Tagged } from '../support/value'

/** A step below a day. Its buckets are Spans. */
export type ClockStep = `${'' | `${number} `}${'second' | 'minute' | 'hour'}${'' | 's'}`

/** A step of whole days. Its buckets are Periods. */
export type CalendarStep = UnitName | `${number} ${UnitName}`

/** Buckets that gather the same hour, weekday or month from the whole period. */
export type Cycle =
  'hourOfDay' | 'dayOfWeek' | 'monthOfYear' | 'hour of day' | 'day of week' | 'month of year'

/** How a series is cut into buckets. */
export type SeriesStep = ClockStep | CalendarStep | Cycle

/** What stands for a missing value: a number, null, or the last value before it. */
export type Filler = number | null | 'previous'

/** The aggregates of a field's values. */
export type Aggregate = '_sum' | '_avg' | '_min' | '_max'

/** How a series was computed: in one SQL statement, or through the ORM's own aggregates. */
export type SeriesPath = 'sql' | 'orm'

/** The types that an ORM gives a model's fields in a series, by field name. */
export interface SeriesFields {
  /** The fields that can be grouped by, or have a minimum and a maximum. */
  readonly value: object
  /** The sums of the numeric fields. */
  readonly sum: object
  /** The averages of the numeric fields. */
  readonly avg: object
}

/** The arguments of `series` that both ORMs share. */
export interface SeriesOptions<Fields extends SeriesFields = SeriesFields> {
  /** The time to report on. A boundless side takes its edge from the data. */
  period: TimeFilter
  /** The buckets, such as `'month'`, `'20 minutes'` or `'dayOfWeek'`. */
  by: SeriesStep
  /** Counts rows, or the values of fields that are not NULL. The default if nothing else is asked. */
  _count?: boolean | { [Name in keyof Fields['value'] | '_all']?: true }
  /** The fields to sum. A sum of no values is 0. */
  _sum?: { [Name in keyof Fields['sum']]?: true }
  /** The fields to average. */
  _avg?: { [Name in keyof Fields['avg']]?: true }
  /** The fields to find the least value of. */
  _min?: { [Name in keyof Fields['value']]?: true }
  /** The fields to find the greatest value of. */
  _max?: { [Name in keyof Fields['value']]?: true }
  /** Splits every bucket by these fields, with a row for each combination that occurs. */
  groupBy?: keyof Fields['value'] | readonly (keyof Fields['value'])[]
  /** What stands for missing values, in all aggregates or in each. Counts are never filled. */
  fill?: Filler | { [Name in Aggregate]?: Filler }
  /** Adds `_running`: the counts and sums from the first bucket through each one. */
  running?: boolean
  /** Adds `_previous`: the same bucket in the period before, or a year before. */
  compare?: 'previous' | 'year'
  /** The most rows that the series may have. Default: 100,000. */
  maxBuckets?: number
  /** Insists on one path. `'sql'` throws where one statement would not be safe. */
  path?: SeriesPath
}

/** An argument's type; undefined if it is left out. */
type Given<Args, Name extends string> = Name extends keyof Args ? Args[Name] : undefined

/** The part of a row that an argument adds. It is optional if the argument may be off. */
type Added<Argument, Part> = [Argument] extends [undefined | false]
  ? unknown
  : [Extract<Argument, undefined | false>] extends [never]
    ? Part
    : Partial<Part>

type ValuesOf<Chosen, Values, Missing> = {
  -readonly [Field in keyof Chosen as Field & keyof Values]:
    NonNullable<Values[Field & keyof Values]> | Missing
}

type Asked<Args, Name extends string, Values, Missing> = Added<
  Given<Args, Name>,
  { [Key in Name]: ValuesOf<NonNullable<Given<Args, Name>>, Values, Missing> }
>

type CountOf<Chosen> = Chosen extends true
  ? number
  : Chosen extends object
    ? { -readonly [Field in keyof Chosen]: number }
    : never

type Counts<Args> = '_count' extends keyof Args
  ? Added<Args['_count' & keyof Args], { _count: CountOf<Args['_count' & keyof Args]> }>
  : [keyof Args & Aggregate] extends [never]
    ? { _count: number }
    : unknown

type MissingSum<Fill> = Extract<Fill extends object ? Given<Fill, '_sum'> : Fill, null>

type Aggregates<Args, Fields extends SeriesFields> = Counts<Args> &
  Asked<Args, '_sum', Fields['sum'], MissingSum<Given<Args, 'fill'>>> &
  Asked<Args, '_avg', Fields['avg'], null> &
  Asked<Args, '_min', Fields['value'], null> &
  Asked<Args, '_max', Fields['value'], null>

type BucketOf<Source, By> = By extends Cycle
  ? {
      /** The whole period of the series. */
      period: Source
      /** The hour from 0 to 23, the weekday from 1 (Monday) to 7, or the month from 1 to 12. */
      key: number
    }
  : {
      /** The bucket, clipped to the period of the series. */
      period: Source extends Tagged<'TimePeriod'>
        ? Source
        : By extends ClockStep
          ? Span
          : Source extends Period | PeriodSet
            ? ClosedPeriod
            : ClosedPeriod | Span
    }

type Bucket<Args> = Args extends { period: infer Source; by: infer By }
  ? BucketOf<Source, By>
  : never

type Group<Names, Values> = Added<
  Names,
  {
    -readonly [
      Name in (Names extends readonly (infer Each)[] ? Each : Names) & keyof Values
    ]: Values[Name]
  }
>

/** One row of a series: a bucket, its group's fields, and what the arguments ask for. */
export type SeriesRow<Args, Fields extends SeriesFields> = Bucket<Args> &
  Group<Given<Args, 'groupBy'>, Fields['value']> &
  Aggregates<Args, Fields> &
  Added<
    Given<Args, 'running'>,
    { _running: Counts<Args> & Asked<Args, '_sum', Fields['sum'], never> }
  > &
  Added<Given<Args, 'compare'>, { _previous: (Bucket<Args> & Aggregates<Args, Fields>) | null }>

/** The rows of a series, in time order. `path` and `reason` are not enumerable. */
export interface Series<Row> extends Array<Row> {
  /** Which way the series was computed. */
  readonly path: SeriesPath
  /** Why it went through the ORM's aggregates; null for one SQL statement. */
  readonly reason: string | null
}
