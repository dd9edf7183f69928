// What an adapter hands over for a report.
import type { Column, ColumnRange } from '@period-orm/core/internal/columns'
import type { TypeFamily } from '../dialects'
import type { TimeColumn } from '../storage'
import type { Run, Sql } from '../syntax'

/** The aggregates that every ORM has. */
export type Aggregate = '_sum' | '_avg' | '_min' | '_max'

/** A field that a report aggregates or groups by. */
export interface ReportField {
  /**
   * How its totals are shown. `exact` is for decimals and big integers, and `other` cannot be summed.
   * Of an `unknown` field in raw SQL, sums are numbers and other values are as the driver gives them.
   */
  readonly type: 'integer' | 'float' | 'exact' | 'other' | 'unknown'
  /** The family of its type in the database, if that is known. */
  readonly family: TypeFamily | undefined
  /** For an `exact` field: decimal text as the ORM's own type. A filler is not a stored value. */
  fromDecimal?(text: string, aggregate: Aggregate, isFiller: boolean): unknown
  /** Whether `read` gets text, where a driver would change the value on the way. */
  readonly travelsAsText?: boolean | undefined
  /** For an ORM whose decoders are asynchronous. It gets what `read` would, and runs before it. */
  decode?(raw: unknown): PromiseLike<unknown>
  /**
   * A group's value, or the least or greatest of an `other` field, as the ORM would show it. Never
   * called with NULL. The least and greatest boolean arrive as 0 and 1.
   */
  read?(raw: unknown): unknown
  /** Orders groups by what the driver gave, where what `read` makes of it has no order. */
  readonly sortsAsStored?: boolean | undefined
}

/** A named part of the rows. */
export interface Segment {
  readonly name: string
  /** As the user gave it. Only the adapter reads it. */
  readonly where: unknown
  /** The name of its column in the rows. */
  readonly alias: string
}

/** What a report needs of the rows. */
export interface RowsNeed {
  /** The fields to select. The first is the time column, as `t`. A field may come twice. */
  readonly columns: readonly { readonly field: string; readonly alias: string }[]
  readonly segments: readonly Segment[]
  /** Covers all that will be read. The report filters by time itself, so this is only for hooks to see. */
  readonly ranges: readonly ColumnRange[]
}

/** The rows that the ORM's own aggregate would see, and the connection to read them on. */
export interface Rows {
  /** The time column. Its `kind` is that of the source's column. */
  readonly column: TimeColumn
  /**
   * The ORM's SELECT, with no order and no limit: each row once, each needed column bare under its
   * alias, and for each segment that has no SELECT of its own a column that is true for its rows.
   */
  readonly select: Sql
  /** By alias, SELECTs of the same columns for only those rows that are in a segment too. */
  readonly segmentSelects?: Readonly<Record<string, Sql | undefined>> | undefined
  readonly run: Run
  /** Set if `t` is a column of a table. It lets the report use that table's index or shards. */
  readonly stored?: StoredTime | undefined
}

/** Where the time column is stored. */
export interface StoredTime {
  /** Its name in the database. */
  readonly name: string
  /** An object that lives as long as the connection pool. What is learnt of tables is kept with it. */
  readonly pool: object
}

/** Which totals of one field are needed. `count` is of the values that are not NULL. */
export interface FieldRequest {
  readonly name: string
  readonly field: ReportField
  readonly count: boolean
  readonly sum: boolean
  readonly min: boolean
  readonly max: boolean
  readonly distinct: boolean
  readonly percentiles: readonly number[]
}

/** One field's totals. A number may be anything whose `String()` is decimal text. */
export interface FieldTotals {
  readonly count?: number | undefined
  readonly sum?: unknown
  readonly min?: unknown
  readonly max?: unknown
  readonly distinct?: number | undefined
  readonly percentiles?: readonly unknown[] | undefined
}

/** The totals of some rows. The fields follow the order of the request. */
export interface Tally {
  readonly count: number
  readonly fields: readonly FieldTotals[]
}

/** What to ask the ORM's own aggregates for. It has no distinct counts and no percentiles. */
export interface TotalsRequest {
  readonly fields: readonly FieldRequest[]
  readonly groupBy: readonly string[]
  /** Narrows the rows further. */
  readonly segment?: Segment | undefined
}

/** The totals of one group of rows. */
export interface Totals extends Tally {
  readonly group: readonly unknown[]
}

/** The least and greatest time, in the column's numbers; null if there are no rows. */
export type Extent = readonly [min: number, max: number] | null

/** The ORM's own aggregates, called once for each bucket where no SQL of ours can run. */
export interface OrmAggregates {
  extent(ranges: readonly ColumnRange[]): Promise<Extent>
  /** Totals for each group of the rows in these ranges, of which there are 1 to `mostRanges`. */
  aggregate(ranges: readonly ColumnRange[], request: TotalsRequest): Promise<readonly Totals[]>
  /** How many calls may run at once. Default: 4. */
  readonly concurrency?: number | undefined
  /** Default: 200. */
  readonly mostRanges?: number | undefined
}

/** Why the rows cannot be read by SQL. */
export interface Declined {
  readonly reason: string
}

/** The model or query that a report is on. */
export interface ReportSource {
  /** The column named by `on`. */
  readonly column: Column
  /** Describes a field, or throws if there is none of that name for this use. */
  field(name: string, use: 'group' | 'aggregate'): ReportField
  /** Gives what `report` makes of the rows. It has no side effects, so it may be called again. */
  withRows<Result extends object>(
    need: RowsNeed,
    report: (rows: Rows) => Promise<Result>,
  ): Promise<Result | Declined>
  /** Needed if `withRows` can decline. Without it, `path: 'orm'` is a statement for each bucket. */
  readonly aggregates?: OrmAggregates | undefined
  /** The adapter's default for `maxBuckets`. */
  readonly maxBuckets?: number | undefined
}
