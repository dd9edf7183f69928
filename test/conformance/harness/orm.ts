import type { Period, Series, SeriesOptions, Span, TimeFilter } from 'period-orm'
import type { TableName } from './tables'

/** A filter on one column, which each ORM spells in its own way. */
export type Condition =
  TimeFilter | { not: Condition } | { any: Condition[] } | { all: Condition[] }

export interface Statement {
  sql: string
  values: unknown[]
}

type ByField = Record<string, unknown>
type AnyFields = { value: ByField; sum: ByField; avg: ByField }

export type SeriesArgs = SeriesOptions<AnyFields> & { on: string; where?: ByField }

type Totals = { period: Period | Span; _count: number } & Record<
  '_sum' | '_avg' | '_min' | '_max',
  ByField
>

export type Row = Totals & ByField & { _running: Totals; _previous: Totals | null }

/** A period or span kept in two columns of `stay`. */
export interface StoredPair {
  write(id: number, value: Period | Span): Promise<unknown>
  readAll(): Promise<(Period | Span)[]>
  ids(relation: 'overlaps' | 'contains' | 'within', other: unknown): Promise<number[]>
}

export type PairOptions = { start: string; end: string; endIncluded: boolean; zone?: string }

export const sortedIds = (rows: { id?: number }[]) =>
  rows.map(({ id }) => id!).sort((a, b) => a - b)

/** What the suite asks of an ORM with its adapter installed. */
export interface Orm {
  /** The ids of the matching rows, in order. */
  ids(table: TableName, column: string, condition: Condition): Promise<number[]>
  count(table: TableName, column: string, condition: Condition): Promise<number>
  remove(table: TableName, column: string, condition: Condition): Promise<unknown>
  series(table: TableName, args: SeriesArgs): Promise<Series<Row>>
  stored(kind: 'Period' | 'Span', options: PairOptions): StoredPair
  /** The last statement that reached the database. */
  lastStatement(): Statement
}
