import type { PercentileSql, Run, Sql } from '../syntax'
import type { TypeFamily } from './type-family'

/** A stretch whose rows are counted through an index, between bounds that are SQL. */
export interface CountedRange {
  readonly row: number
  readonly from: string
  readonly to: string
}

/** What follows a table in a FROM, and the number that each row then has. */
export interface NumberJoin {
  readonly join: string
  readonly number: string
}

/** How one server differs from the rest of its dialect. */
export interface Abilities {
  /** Its version, if that has no window functions. */
  readonly withoutWindows?: string | undefined
  /** Whether it has a function for a text's whole seconds, which never rounds up. */
  readonly readsSeconds?: boolean | undefined
  /** Its own percentiles, if it has any. */
  readonly percentiles?: AggregateSql['percentiles'] | undefined
  /**
   * A quicker aggregate for a percentile that is only shown. It gives the text `share,low,high`: how
   * far it lies from `low` to `high`, where 0 stands for `high` itself. The text may end in `TOO_MANY_VALUES`.
   */
  readonly listedPercentile?: ((value: string, fraction: number) => string) | undefined
  /** As a dialect's, but its text may end in `TOO_MANY_VALUES`. */
  readonly joinTexts?: AggregateSql['joinTexts'] | undefined
  /** Where a WITH computes a SELECT for each use: a recursive form of it, which is computed once. */
  readonly asRecursive?: ((select: Sql, name: string) => Sql) | undefined
}

/** Stands for a total that the quick way could not compute. */
export const TOO_MANY_VALUES = 'too many values'

/** How a database groups rows and totals them. */
export interface AggregateSql {
  readonly addsDecimalsAsFloats?: boolean
  /** A value of a type such as `money`, as one that can be added up and read. */
  readonly asOrdinary?: (value: string, type: string) => string
  /** Numbers travel as text, because drivers round large and exact ones. */
  asText(value: string, family?: TypeFamily): string
  /** A sum as text, with no digit that is noise. */
  sumAsText(sum: string, family: TypeFamily | undefined): string
  /** Text that is all digits, as a number. */
  asInteger(text: string): string
  /** A value as it is added up, so that a sum loses nothing. */
  summand(value: string, family: TypeFamily | undefined): string
  /** The sum of a value of unknown type, as text. That of floats ends in `~`, and that of times is no number. */
  sumOfUnknown(value: string): string
  /** A value in a type that can be grouped and, with `isOrdered`, has a least and a greatest. */
  comparable(value: string, family: TypeFamily | undefined, isOrdered: boolean): string
  /** True if both are equal or both are NULL. */
  areSame(a: string, b: string, family: TypeFamily | undefined): string
  /** Equal on the rows of a result whose groups the database takes as equal, whatever they spell. */
  groupIdentity(groups: readonly string[]): string
  /** The clause that groups rows, in any order. `expected` is how many groups there may well be. */
  groupBy(keys: string, expected?: number): string
  /** A SELECT whose columns are computed once for each row, however often the outer query uses them. */
  computedOnce(select: Sql): Sql
  /** A SELECT whose rows are all made before the outer query joins them. */
  materialized(select: Sql): Sql
  /** The rows of all these SELECTs. A bare NULL takes the type that the first gives its column. */
  unionAll(selects: readonly Sql[]): Sql
  /** The aggregate that gives a value, of any type, of the one row for which a condition holds. */
  soleValue(value: string, condition: string): string
  /** A join that repeats each row for each whole number between two, of which there are at most `most`. */
  eachNumber(from: string, through: string, most: number): NumberJoin
  /** The item at a position from 0 in a list of whole numbers, where there are lists. */
  readonly itemAt?: (list: readonly number[], position: string) => string
  /** The aggregate that joins some texts of each row with `|`, where no server cuts the result short. */
  readonly joinTexts?: (texts: readonly string[]) => string
  /** The most cells of a result that one such text may hold, where that is more than usual. */
  readonly mostJoinedCells?: number
  /** Whether its parser allows so little nesting that the steps of a statement must be named in a WITH. */
  readonly namesSteps?: boolean
  /** The most groups with a text in their keys that stay in memory, where others take far longer. */
  readonly mostTextGroups?: number
  /** The most segments that can be columns of one SELECT. */
  readonly mostSegments: number
  /** `groups` are the keys that rows are grouped by, and `alias` is free for added columns. */
  percentiles(value: string, groups: string, alias: string): PercentileSql
  /** Whether some of its servers have no window functions. */
  readonly mayLackWindows?: boolean
  /** Asks the server what it can do, where servers differ. */
  readonly abilities?: (run: Run) => Promise<Abilities>

  /** The most ranges that an index counts quicker than one pass over the rows. */
  readonly mostCountedRanges: number
  /** A table whose column `k` counts from 0, where searches for each row are quicker than a list of ranges. */
  readonly numbersBelow?: (count: number) => string
  /** A SELECT of each range's row `k`, and as `n` the one value of the query that `search` gives for its bounds. */
  forEachRange(ranges: readonly CountedRange[], search: (from: string, to: string) => Sql): Sql
}
