// A plan is plain data. It names fields and says which totals to read over which time, and not how.
import type { ColumnRange } from '@period-orm/core/internal/columns'
import type { Window } from './windows'

/**
 * One value that a backend computes over some rows. NULL values are left out of each.
 *
 * - `rows` counts the rows, `count` the values and `distinct` the different values.
 * - `percentile` interpolates, as SQL's `percentile_cont` does.
 * - `first` and `last` are the values at the earliest and latest time. Ties go by the primary key.
 * - `duration` is the milliseconds that lasting rows spend in the time; `Infinity` if without end.
 * - `prorated` is the sum of each value times the share of its row's length that is in the time.
 */
export type Total =
  | { readonly kind: 'rows' | 'duration'; readonly field?: undefined }
  | { readonly kind: 'percentile'; readonly field: string; readonly fraction: number }
  | {
      readonly kind: 'count' | 'sum' | 'min' | 'max' | 'distinct' | 'first' | 'last' | 'prorated'
      readonly field: string
    }

/**
 * The values of a plan's totals, in their order. Counts are numbers. Any other number may be anything
 * whose `String()` is decimal text, and a value of a field that is no number is as the ORM shows it.
 */
export type Tally = readonly unknown[]

/** What groups are ranked or kept by. A sum of no values is 0. */
export type Score = Total | { readonly kind: 'average'; readonly field: string }

/** A bound that a group's score must keep. `value` is decimal text. */
export interface Threshold {
  readonly score: Score
  readonly test: 'gt' | 'gte' | 'lt' | 'lte' | 'equals'
  readonly value: string
}

/** Which groups are kept. A NULL score comes last, and of equal scores the least group comes first. */
export interface Ranking {
  readonly by: Score
  readonly order: 'asc' | 'desc'
  /** Applied before `skip` and `take`. */
  readonly having: readonly Threshold[]
  readonly skip: number
  readonly take: number
  /** Whether all other groups are totalled as one. */
  readonly rest: boolean
}

/** The name of a field or of an earlier computed field, or a number as decimal text. */
export type Operand = { readonly field: string } | { readonly number: string }

/** How a computed field follows from others. It is NULL if any of them is. */
export type Formula =
  /** From left to right. `divide` keeps fractions, and gives NULL for a divisor of 0. */
  | {
      readonly kind: 'add' | 'subtract' | 'multiply' | 'divide'
      readonly operands: readonly Operand[]
    }
  /** The time from one field to another, in units of `unitMillis`. Both hold days, or both instants. */
  | {
      readonly kind: 'elapsed'
      readonly from: string
      readonly to: string
      readonly unitMillis: number
    }
  /** The row of the plan's `cohorts[name]` that holds the time in `of`. Only ever a group. */
  | { readonly kind: 'cohort'; readonly of: string }

/** A field that the database computes for each row. */
export interface Computed {
  readonly name: string
  readonly formula: Formula
}

/**
 * Rows that last from the plan's `on` to `end`. NULL is an open side. Such a row is in the time
 * that a stored period's `overlaps` finds it in, and counts once in a row of the series.
 */
export interface Lasting {
  readonly end: string
  /** For dates, the whole of the last day is then included. */
  readonly endIncluded: boolean
  /** No row is longer, so starts before that need not be read. */
  readonly longestMillis: number | undefined
}

/** The part of a plan that does not depend on the buckets. */
export interface Question {
  /** The field of each row's time. */
  readonly on: string
  readonly lasting: Lasting | undefined
  /** Each comes after those that it uses. */
  readonly computed: readonly Computed[]
  /** The first always counts the rows. */
  readonly totals: readonly Total[]
  /** The primary key, if a total or a score is a `first` or `last`. */
  readonly tieBreakers: readonly string[]
  readonly groups: readonly string[]
  /** The aliases of the segments. Each gets all totals again, over its own rows. */
  readonly segments: readonly string[]
  readonly top: Ranking | undefined
  /** The most rows that the series may have. A backend may stop once a window is past that. */
  readonly maxRows: number
}

/** All that a backend needs to know to read the totals of a series. */
export interface Plan extends Question {
  /** None is empty. They are read together, so that they see the same rows. */
  readonly windows: readonly Window[]
  /** The time over which `top` ranks the groups, as one bucket. */
  readonly ranked: readonly ColumnRange[]
  /** For each cohort, in the order of `computed`, the buckets on its own column. */
  readonly cohorts: readonly Window[]
}

/** The same question of all groups together, over other time. */
export const ungrouped = (plan: Plan, windows: readonly Window[]): Plan => ({
  ...plan,
  groups: [],
  top: undefined,
  windows,
})
