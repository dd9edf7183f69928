import type { TimeFilter } from '../columns/placeable'
import type { ClosedPeriod, Period, PeriodSet } from '../period/types'
import type { Span } from '../span/types'
import type { Tagged } from '../support/value'
import type { Aggregate, ClockStep, Cycle, GroupFields, SeriesFields, SeriesPath } from './types'

/** One object in place of an intersection, so that an editor shows its members. */
type Flat<Parts> = { [Name in keyof Parts]: Parts[Name] } & {}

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
} & {}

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
  : [keyof Args & (Aggregate | '_distinct' | '_percentile')] extends [never]
    ? { _count: number }
    : unknown

type PercentileOf<Fractions> = Fractions extends readonly number[]
  ? { -readonly [Position in keyof Fractions]: number | null }
  : number | null

type PercentilesOf<Chosen> = {
  -readonly [Field in keyof Chosen]: PercentileOf<NonNullable<Chosen[Field]>>
} & {}

type MissingSum<Fill> = Extract<Fill extends object ? Given<Fill, '_sum'> : Fill, null>

type Aggregates<Args, Fields extends SeriesFields> = Counts<Args> &
  Asked<Args, '_sum', Fields['sum'], MissingSum<Given<Args, 'fill'>>> &
  Asked<Args, '_avg', Fields['avg'], null> &
  Asked<Args, '_min', Fields['value'], null> &
  Asked<Args, '_max', Fields['value'], null> &
  Added<Given<Args, '_distinct'>, { _distinct: CountOf<Given<Args, '_distinct'>> }> &
  Added<
    Given<Args, '_percentile'>,
    { _percentile: PercentilesOf<NonNullable<Given<Args, '_percentile'>>> }
  >

/** Some totals, and the same totals for each segment. */
type Segmented<Args, Totals> = Totals &
  Added<
    Given<Args, 'segments'>,
    { _segments: { -readonly [Name in keyof NonNullable<Given<Args, 'segments'>>]: Flat<Totals> } }
  >

/** What a step of whole days cuts from a value. */
type DaysOf<Source> =
  Source extends Tagged<'TimePeriod'>
    ? Source
    : Source extends Period | PeriodSet
      ? ClosedPeriod
      : ClosedPeriod | Span

/** What is left of one of a program's own buckets within the period. */
type Clipped<Item, Source> = Item extends Period
  ? DaysOf<Source> | (Item extends ClosedPeriod ? never : Period)
  : Item extends Span
    ? Span
    : Item | Span

type CutFrom<Source, By> =
  Source extends Tagged<'TimePeriod'>
    ? Source | (By extends Iterable<infer Item extends object> ? Item : never)
    : By extends ClockStep
      ? Span
      : By extends Iterable<infer Item extends object>
        ? Clipped<Item, Source>
        : DaysOf<Source>

/** The periods of the axis that a series runs on, which show the dates that no Period can name. */
type AxisPeriod<Args, Fields> =
  Given<Given<Fields, 'declared'>, Given<Args, 'on'> & string> extends infer Declared
    ? Declared extends { period(...given: never): infer Each extends Tagged<'TimePeriod'> }
      ? Each
      : never
    : never

type BucketOf<Whole, Source, By, OnAxis> = By extends Cycle
  ? {
      /** The whole period of the series. */
      period: Whole
      /** The place in the cycle, such as the hour from 0 to 23 or the weekday from 1 (Monday) to 7. */
      key: number
    }
  : {
      /** The bucket, clipped to the period of the series. */
      period: By extends 'all' ? Whole : CutFrom<Source, By> | OnAxis
    }

type Bucket<Args, OnAxis> = Args extends { period: infer Source; by: infer By }
  ? BucketOf<Source, Source, By, OnAxis>
  : never

/** The earlier window as a whole. Moving a period keeps its open sides, but not always its unit. */
type WindowOf<Source, By, Compare> = Compare extends TimeFilter
  ? Compare
  : [By, Compare] extends [Cycle, 'previous' | 'year']
    ? Source
    : Source extends ClosedPeriod
      ? ClosedPeriod
      : Source extends Period
        ? Period
        : Source extends Span
          ? Period | Span
          : Source

type EarlierBucket<Args, OnAxis> = Args extends { period: infer Source; by: infer By }
  ? By extends unknown
    ? BucketOf<
        WindowOf<Source, By, NonNullable<Given<Args, 'compare'>>> | OnAxis,
        Source | Extract<Given<Args, 'compare'>, TimeFilter>,
        By,
        OnAxis
      >
    : never
  : never

type Group<Names, Values, IsRest = false> = Added<
  Names,
  {
    -readonly [
      Name in (Names extends readonly (infer Each)[] ? Each : Names) & keyof Values
    ]: IsRest extends true ? null : Values[Name]
  }
>

type RestOf<Top> = Top extends object ? Given<Top, 'rest'> : undefined

type Groups<Names, Values, Rest> = [Rest] extends [undefined | false]
  ? Group<Names, Values>
  : | (Group<Names, Values> & Added<Rest, { _rest: false }>)
    | (Group<Names, Values, true> & { _rest: true })

/** One row of a series: a bucket, its group's fields, and what the arguments ask for. */
export type SeriesRow<Args, Fields extends SeriesFields> = Flat<
  Bucket<Args, AxisPeriod<Args, Fields>> &
    Groups<Given<Args, 'groupBy'>, GroupFields<Fields>, RestOf<Given<Args, 'top'>>> &
    Segmented<Args, Aggregates<Args, Fields>> &
    Added<
      Given<Args, 'running'>,
      { _running: Flat<Segmented<Args, Counts<Args> & Asked<Args, '_sum', Fields['sum'], never>>> }
    > &
    Added<
      Given<Args, 'compare'>,
      {
        _previous: Flat<
          EarlierBucket<Args, AxisPeriod<Args, Fields>> & Segmented<Args, Aggregates<Args, Fields>>
        > | null
      }
    >
>

/** A bucket as plain JSON. */
export interface PlainPeriod {
  /** Sorts as the buckets do, and is unique among them: `'2024-03-01'` for a day, `'2024-03'` for a month. */
  key: string
  /** The bucket in words, in the period's locale. */
  label: string
  /** The first instant as ISO text; null for an open side. */
  start: string | null
  /** The instant at which the bucket ends, as ISO text; null for an open side. */
  end: string | null
}

type PlainValue<Value> = Value extends string | number | boolean | null | undefined
  ? Value
  : Value extends bigint | Uint8Array | { toFixed(): string }
    ? string
    : Value extends { toJSON(): infer Json }
      ? Json
      : { [Name in keyof Value]: PlainValue<Value[Name]> }

/** A row as `toPlain()` gives it: big integers, decimals, Dates and bytes are text. */
export type PlainRow<Row> = Row extends object
  ? {
      [Name in keyof Row]: Name extends 'period'
        ? PlainPeriod
        : Name extends '_previous'
          ? PlainRow<Row[Name]>
          : PlainValue<Row[Name]>
    }
  : Row

/** The rows of a series, in time order. `path`, `reason` and `toPlain` are not enumerable. */
export interface Series<Row> extends Array<Row> {
  /** Which way the series was computed. */
  readonly path: SeriesPath
  /** Why it went through the ORM's aggregates; null for one SQL statement. */
  readonly reason: string | null
  /** The rows as plain JSON, for a server component, an API or a chart. */
  toPlain(): PlainRow<Row>[]
}
