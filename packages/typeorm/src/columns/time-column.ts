import type { Column } from '@period-orm/core/internal/columns'
import type { Dialect } from '@period-orm/core/internal/series'

/** How far a wall clock is ahead of UTC at an instant, in milliseconds. */
export type Clock = (instant: number) => number

/** How a column's values are written in SQL. */
export type Storage =
  /**
   * A date and time of day on `clock`, or with `hasZone` an instant. That has a clock too, because an
   * entity may declare `timestamptz` where the table has `timestamp`.
   */
  | { readonly form: 'dateTime'; readonly clock: Clock; readonly hasZone: boolean }
  /** MySQL's `TIMESTAMP`, taken as the instant it stores and not as the session shows it. */
  | { readonly form: 'mysqlInstant' }
  /** The text of `toISOString()`, on Postgres or MySQL. */
  | { readonly form: 'isoText' }
  /** Date and time as text, in any of the forms that SQLite users store. */
  | { readonly form: 'sqliteText'; readonly clock: Clock; readonly mayHoldMillis: boolean }
  /** A calendar day, as a `date` or as `YYYY-MM-DD` text. */
  | { readonly form: 'day'; readonly isText: boolean }
  /** `boundType` is a Postgres type that holds any bound exactly, where the column's own may not. */
  | { readonly form: 'number'; readonly boundType?: string }

/** A column that holds time: what core needs to find its bounds, and how to write them. */
export interface TimeColumn extends Column {
  readonly dialect: Dialect
  readonly storage: Storage
}
