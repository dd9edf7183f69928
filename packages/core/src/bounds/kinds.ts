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
 * What a column holds: instants, calendar days, seconds or milliseconds since 1970, or indexes on a
 * time axis.
 */
export type ColumnKind = 'timestamp' | 'date' | 'unixSeconds' | 'unixMillis' | ColumnAxis

/** The type of the bounds for a kind of column. */
export type ColumnValue<Kind extends ColumnKind> = Kind extends 'timestamp' | 'date' ? Date : number

/** The options of `toWhereRange`. */
export interface WhereRangeOptions<Kind extends ColumnKind, End extends 'lt' | 'lte'> {
  /** What the column holds. Default: `'timestamp'`. Bounds for `'date'` are Dates at UTC midnight. */
  column?: Kind
  /**
   * `'lte'` gives the last millisecond, second or day instead of the excluded end. That misses rows
   * in the last millisecond of a column with microseconds, so use it only where `lt` is not offered.
   */
  end?: End
}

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
