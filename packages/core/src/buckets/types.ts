import type { TimeFilter } from '../columns/placeable'
import type { CalendarAmount, UnitName } from '../period/types'
import type { Tagged } from '../support/value'

/** A step below a day. Its buckets are Spans. */
export type ClockStep = `${'' | `${number} `}${'second' | 'minute' | 'hour'}${'' | 's'}`

/** A step of whole days. Its buckets are Periods. */
export type CalendarStep = UnitName | `${number} ${UnitName}` | 'half'

/** Buckets that gather the same hour, day, month or quarter from the whole period. */
export type Cycle =
  | 'hourOfDay'
  | 'hourOfWeek'
  | 'dayOfWeek'
  | 'dayOfMonth'
  | 'monthOfYear'
  | 'quarterOfYear'
  | 'hour of day'
  | 'hour of week'
  | 'day of week'
  | 'day of month'
  | 'month of year'
  | 'quarter of year'

/** How a series is cut into buckets. `'all'` gives one bucket. */
export type SeriesStep = ClockStep | CalendarStep | Cycle | 'all'

/** A program's own buckets, which must not overlap. An endless list must be in time order. */
export type SeriesBuckets = Iterable<Tagged<'Period' | 'Span' | 'TimePeriod'>>

/** Clock time to go back by, which only a Span can. */
type ClockAmount = {
  readonly [Unit in `${'hour' | 'minute' | 'second' | 'millisecond'}${'' | 's'}`]?: number
}

/** What a series is compared with: a named rule, an amount to go back by, or a window. */
export type SeriesComparison =
  'previous' | 'year' | 'adjacent' | CalendarAmount | ClockAmount | TimeFilter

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
  /** Further fields to group by, through to-one relations, by a path such as `'customer.country'`. */
  readonly related?: object
  /** What the program declared that fields hold. A time axis among them can have TimePeriods as buckets. */
  readonly declared?: unknown
}

/** The fields that can be grouped by, with their types. */
export type GroupFields<Fields extends SeriesFields> = Fields['value'] &
  (Fields extends { readonly related: infer Related } ? Related : unknown)

type GroupName<Fields extends SeriesFields> =
  keyof Fields['value'] | keyof NonNullable<Fields['related']>

/** Keeps only the groups that lead over the whole period. */
export type SeriesTop<Fields extends SeriesFields = SeriesFields> = {
  /** How many groups to keep. */
  take: number
  /** What ranks the groups, greatest first. Default: `'_count'`. */
  by?:
    | '_count'
    | { _count: keyof Fields['value'] }
    | { _distinct: keyof Fields['value'] }
    | { _sum: keyof Fields['sum'] }
    | { _avg: keyof Fields['avg'] }
    | { _min: keyof Fields['value'] }
    | { _max: keyof Fields['value'] }
  /** Adds one group for all others, marked `_rest`. */
  rest?: boolean
}

/** The arguments of `series` that every adapter shares. `Where` is the ORM's own filter. */
export interface SeriesOptions<Fields extends SeriesFields = SeriesFields, Where = unknown> {
  /** The time to report on. A boundless side takes its edge from the data. */
  period: TimeFilter
  /** The buckets, such as `'month'`, `'20 minutes'`, `'dayOfWeek'`, `'all'` or a list of your own. */
  by: SeriesStep | SeriesBuckets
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
  /** The fields to count the different values of. NULL is not counted. */
  _distinct?: { [Name in keyof Fields['value']]?: true }
  /** For each field a fraction from 0 to 1, or a list of them, as SQL's `percentile_cont` takes. */
  _percentile?: { [Name in keyof Fields['sum']]?: number | readonly number[] }
  /** Named filters. Each gets the series' aggregates over its own rows, under `_segments`. */
  segments?: { readonly [name: string]: Where }
  /** Splits every bucket by these fields, with a row for each combination that occurs. */
  groupBy?: GroupName<Fields> | readonly GroupName<Fields>[]
  /** Keeps only the leading groups of `groupBy`, in rank order in each bucket. */
  top?: SeriesTop<Fields>
  /** What stands for missing values, in all aggregates or in each. Counts are never filled. */
  fill?: Filler | { [Name in Aggregate | '_percentile']?: Filler }
  /** Adds `_running`: the counts and sums so far. `'allTime'` starts from all earlier rows. */
  running?: boolean | 'allTime'
  /** Adds `_previous`: the matching bucket of an earlier window, such as `'year'` or `{ months: 1 }`. */
  compare?: SeriesComparison
  /** The most rows that the series may have. Default: 100,000. */
  maxBuckets?: number
  /** Insists on one path. `'sql'` throws where one statement would not be safe. */
  path?: SeriesPath
}
