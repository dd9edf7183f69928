import type { Cut, DriverSql, PercentileSql, Placeholders, Run, Sql } from '../syntax'
import type { MixedFormsSql, SessionZoneSql } from './date-binding'
import type { NativeStorage, TimeForm } from './storage'
import type { TypeFamily } from './type-family'

/** A table or view, as the database names it. Without a schema, it is found as a query finds it. */
export interface TableName {
  readonly schema?: string | undefined
  readonly name: string
}

/** What the catalog says of a table and its time column. */
export interface TableFacts {
  /** Whether an index alone can count the rows between two times. */
  readonly countsByIndex: boolean
  /** Whether its partitions lie on other servers, and may be read one by one. */
  readonly isSharded: boolean
}

/** A stretch whose rows are counted through an index, between bounds that are SQL. */
export interface Probe {
  readonly row: number
  readonly from: string
  readonly to: string
}

/** The range types that hold time. */
export type RangeType = 'daterange' | 'tstzrange' | 'tsrange'

/** The SQL of range columns. */
export interface RangeSql {
  /** The text of a range. A `tsrange`'s cuts are wall-clock times. */
  text(type: RangeType, from: Cut, to: Cut): string
  /** Such text, given as SQL, as a value of the type. */
  typed(type: RangeType, text: string): string
  readonly operators: Readonly<Record<'overlaps' | 'contains' | 'within', string>>
}

/** All that differs between databases. A member that is optional is a thing that not all have. */
export interface Dialect {
  /** For messages. */
  readonly title: string
  readonly placeholders: Placeholders
  /** Whether a column's type tells how it holds time. */
  readonly hasTimeTypes: boolean
  /** Whether its time types hold `infinity` and `-infinity`. */
  readonly hasInfiniteTimes?: boolean
  quote(name: string): string
  familyOf(type: string): TypeFamily | undefined

  /** The forms that a column's values may take. */
  timeForms(storage: NativeStorage): TimeForm[]
  /** True where a value's type is an instant, for a column whose model is unsure. */
  readonly isInstant?: (path: string) => string
  readonly ranges?: RangeSql
  readonly addsDecimalsAsFloats?: boolean
  readonly sessionZone?: SessionZoneSql
  readonly mixedForms?: MixedFormsSql
  /** What an integer type can hold, where a bound past that is an error. */
  readonly integerLimits?: (type: string) => { min: number; max: number } | undefined
  /** A value of a type such as `money`, as one that can be added up and read. */
  readonly asOrdinary?: (value: string, type: string) => string
  /** The same statement with as few parameters as can be, for a server that takes few. */
  readonly withFewerParameters?: (statement: DriverSql) => DriverSql

  /** Numbers travel as text, because drivers round large and exact ones. */
  asText(value: string, family?: TypeFamily): string
  /** A sum as text, with no digit that is noise. */
  sumAsText(sum: string, family: TypeFamily | undefined): string
  /** Text that is all digits, as a number. */
  asInteger(text: string): string
  /** A value as it is added up, so that a sum loses nothing. */
  summand(value: string, family: TypeFamily | undefined): string
  /** A value in a type that can be grouped and, with `isOrdered`, has a least and a greatest. */
  comparable(value: string, family: TypeFamily | undefined, isOrdered: boolean): string
  /** True if both are equal or both are NULL. */
  areSame(a: string, b: string, family: TypeFamily | undefined): string
  /** Equal on the rows of a result whose groups the database takes as equal, whatever they spell. */
  groupIdentity(groups: readonly string[]): string
  /** The clause that groups rows, in any order. */
  groupBy(keys: string): string
  /** A SELECT whose columns are computed once for each row, however often the outer query uses them. */
  computedOnce(select: Sql): Sql
  /** `groups` are the keys that rows are grouped by, and `alias` is free for added columns. */
  percentiles(value: string, groups: string, alias: string): PercentileSql
  /** The server's version, if it is too old for percentiles. */
  readonly lacksPercentiles?: (run: Run) => Promise<string | undefined>

  /** The most probes that are quicker than one pass over the rows. */
  readonly mostProbes: number
  /** A SELECT of each probe's `k` and count `n`. `count` gives the query for two bounds. */
  countEach(probes: readonly Probe[], count: (from: string, to: string) => Sql): Sql

  /** The types of a table's columns, by name. Empty if there is no such table. */
  columnTypes(run: Run, table: TableName): Promise<Map<string, string>>
  /** The type of one column of a SELECT, which reads no row for it. */
  readonly selectedType?: (run: Run, select: Sql, column: string) => Promise<string>
  /** How far the session's clock is ahead of UTC at each instant, in milliseconds. */
  readonly sessionOffsets?: (run: Run, instants: readonly number[]) => Promise<number[]>
  tableFacts(run: Run, table: TableName, column: string): Promise<TableFacts>
  /** The partitions of a sharded table that a SELECT would read. */
  readonly shardsOf?: (run: Run, select: Sql) => Promise<TableName[]>
}
