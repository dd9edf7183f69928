import type { Tagged } from '../support/value'
import type { Interval } from '../time/interval'

/** A time axis that a numeric column holds indexes of. `TimeStep` is one. */
export interface ColumnAxis extends Tagged<'TimeStep'> {
  /**
   * Exactly the indexes whose times lie in a Period, a Span or a period on an axis, or in a plain
   * copy of one. Throws if the value has no meaning in the axis's calendar.
   */
  indexInterval(value: Tagged): Interval
}

/**
 * What a column holds: instants, calendar days, days as keys such as 20240301, seconds or
 * milliseconds since 1970, or indexes on a time axis.
 */
export type ColumnKind =
  'timestamp' | 'date' | 'yyyymmdd' | 'unixSeconds' | 'unixMillis' | ColumnAxis

/** The kinds of column that have a name. */
export const NAMED_KINDS = ['timestamp', 'date', 'yyyymmdd', 'unixSeconds', 'unixMillis'] as const

/** Whether a column holds calendar days, which are the same in every zone. */
export function holdsDays(kind: ColumnKind): kind is 'date' | 'yyyymmdd' {
  return kind === 'date' || kind === 'yyyymmdd'
}

/** The option that says where a date input comes from. */
export interface ColumnOption {
  /**
   * The kind of column that the input was read from. With `'date'`, a Date at midnight means that
   * day in every zone. With `'unixSeconds'`, `'unixMillis'` or `'yyyymmdd'`, a number is one of those.
   */
  column?: Exclude<ColumnKind, ColumnAxis> | undefined
}

/** `'text'` for bounds as text; undefined for Dates or numbers. */
export type BoundForm = 'text' | undefined

/** The type of the bounds for a kind of column. */
export type ColumnValue<
  Kind extends ColumnKind,
  As extends BoundForm = undefined,
> = As extends 'text' ? string : Kind extends 'timestamp' | 'date' ? Date : number

/** The options of `toWhereRange`. */
export interface WhereRangeOptions<
  Kind extends ColumnKind,
  End extends 'lt' | 'lte',
  As extends BoundForm = undefined,
> {
  /** What the column holds. Default: `'timestamp'`. Bounds for `'date'` are Dates at UTC midnight. */
  column?: Kind
  /**
   * `'lte'` gives the last millisecond, second or day instead of the excluded end. That misses rows
   * in the last millisecond of a column with microseconds, so use it only where `lt` is not offered.
   */
  end?: End
  /** `'text'` gives `2024-03-01T00:00:00.000Z` or `2024-03-01`, which no driver shifts to the process's zone. */
  as?: As
}

/** The options of `toWhereRange`, whatever they give. */
export type AnyRangeOptions = WhereRangeOptions<ColumnKind, 'lt' | 'lte', BoundForm>

/** Bounds as ORMs take them. An open side is left out. */
export interface WhereRange<Bound> {
  /** The excluded start. */
  gt?: Bound
  /** The included start. */
  gte?: Bound
  /** The excluded end. */
  lt?: Bound
  /** The included end. */
  lte?: Bound
}
