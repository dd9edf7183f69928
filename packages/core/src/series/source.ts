import type { Column, ColumnRange } from '../columns/column-ranges'
import type { Aggregate } from '../buckets/types'

/** A field that a series aggregates or groups by. */
export interface SeriesField {
  /** Only the first three can be summed. `exact` is for decimals and big integers. */
  readonly type: 'integer' | 'float' | 'exact' | 'other'
  /** For an `exact` field: decimal text as the ORM's own type. A filler is not a stored value. */
  fromDecimal?(text: string, aggregate: Aggregate, isFiller?: boolean): unknown
}

/** Which totals of one field are needed. `count` is of the values that are not NULL. */
export interface FieldRequest {
  readonly name: string
  readonly field: SeriesField
  readonly count: boolean
  readonly sum: boolean
  readonly min: boolean
  readonly max: boolean
}

/** What to compute besides the count of rows. */
export interface TotalsRequest {
  readonly fields: readonly FieldRequest[]
  readonly groupBy: readonly string[]
}

/** One field's totals. A number may be anything whose `String()` is decimal text. */
export interface FieldTotals {
  count?: number
  sum?: unknown
  min?: unknown
  max?: unknown
}

/** The totals of one group of rows. The arrays follow the order of the request. */
export interface Totals {
  readonly group: readonly unknown[]
  readonly count: number
  readonly fields: readonly FieldTotals[]
}

/** The SQL that a database speaks. */
export type Dialect = 'postgres' | 'mysql' | 'sqlite'

/**
 * How the time column is stored. `timestamp` and `date` are wall-clock values; on SQLite they are
 * ISO text or epoch milliseconds. `number` is for epoch and axis columns.
 */
export type Storage = 'timestamptz' | 'timestamp' | 'date' | 'number'

/** A statement that wraps the adapter's query for the rows: `before + rows + after`. */
export interface SeriesStatement {
  /** The rows must be those whose time lies in these ranges, each row once. Never empty. */
  readonly ranges: readonly ColumnRange[]
  /** The fields that the rows select, by alias. The time column's alias is `t`. */
  readonly select: readonly { readonly field: string; readonly alias: string }[]
  /** Holds only numbers and times computed by core, and no parameters. */
  readonly before: string
  readonly after: string
}

/** How an adapter runs a series as one statement. */
export interface SqlSource {
  readonly dialect: Dialect
  readonly storage: Storage
  /** A bucket's edge as the column stores it, if that differs: wall-clock time, say. Keeps order. */
  storedEdge?(edge: number): number
  /** Wraps the SQL of a group's key, or of the minimum or maximum of an `other` field. */
  selectValue?(field: string, sql: string): string
  /** Such a value, as the driver gives it, as the ORM's own type. Never called with NULL. */
  readValue(field: string, raw: unknown): unknown
  run(statement: SeriesStatement): Promise<readonly Readonly<Record<string, unknown>>[]>
}

/** What an adapter gives core to compute a series. Every query applies the user's `where`. */
export interface SeriesSource {
  /** The column named by `on`. */
  readonly column: Column
  /** Describes a field, or throws if there is none of that name. */
  field(name: string): SeriesField
  /** The least and greatest value of the column in these ranges, in its numbers; null if no rows. */
  extent(ranges: readonly ColumnRange[]): Promise<readonly [min: number, max: number] | null>
  /** The SQL path, or the reason why it is not safe for this request. */
  sql(request: TotalsRequest): SqlSource | string | Promise<SqlSource | string>
  /** The ORM path: totals for each group of the rows in these ranges, of which there are 1 to 200. */
  aggregate(ranges: readonly ColumnRange[], request: TotalsRequest): Promise<readonly Totals[]>
  /** How many `aggregate` calls may run at once. Default: 4. */
  readonly concurrency?: number | undefined
  /** The adapter's default for `maxBuckets`. */
  readonly maxBuckets?: number | undefined
}
