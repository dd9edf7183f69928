import { type TimeFilter, wholeDaysOf } from '../columns/placeable'
import { dayAt } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { civilDate, HOUR, modulo, weekdayOf } from '../time/days'
import { reaching } from '../time/interval-algebra'
import { type Bucket, bucketsOf, type DataRange, type Hull } from './buckets'
import { earlierBuckets, earlierWhole } from './earlier'
import type { Cutting } from './cutting'
import type { Step } from './step'

/** The start of a row: its bucket, and its place in a cycle. */
export interface RowHead {
  readonly period: TimeFilter
  readonly key?: number
}

/** A stretch of time whose rows count toward one row of the series. */
export interface Slot {
  readonly period: TimeFilter
  /** The position of that row among the heads. */
  readonly row: number
}

/** The rows of a series, and the slots that fill them, in time order. */
export interface Layout {
  /** Null where a comparison has no earlier bucket. */
  readonly heads: readonly (RowHead | null)[]
  readonly slots: readonly Slot[]
}

/** The layout of a series, and of the one that it is compared with. */
export interface Layouts {
  readonly current: Layout
  readonly earlier?: Layout
}

/** One row for each period. */
export function linearLayout(periods: readonly (TimeFilter | null)[]): Layout {
  return {
    heads: periods.map((period) => period && { period }),
    slots: periods.flatMap((period, row) => (period ? [{ period, row }] : [])),
  }
}

type CycleName = NonNullable<Step['cycle']>

/** A cycle's keys, from where the settings start it. */
export function cycleKeys(
  cycle: CycleName,
  settings: Pick<ResolvedSettings, 'dayStart' | 'weekStart' | 'fiscalYearStart'>,
): number[] {
  const keys = (length: number, least: number, first: number): number[] =>
    Array.from({ length }, (_, index) => ((first - least + index) % length) + least)
  if (cycle === 'hour') return keys(24, 0, Math.floor(settings.dayStart / HOUR))
  return cycle === 'weekday'
    ? keys(7, 1, settings.weekStart)
    : keys(12, 1, settings.fiscalYearStart)
}

function keyOf(
  cycle: CycleName,
  { days, instants: { start } }: Bucket,
  settings: ResolvedSettings,
): number {
  if (cycle === 'hour')
    return modulo(Math.floor((start + settings.rules.offsetAt(start)) / HOUR), 24)
  const day = days?.[0] ?? dayAt(start, settings)
  return cycle === 'weekday' ? weekdayOf(day) : civilDate(day).month
}

function cyclicLayout(
  cycle: CycleName,
  period: TimeFilter | undefined,
  buckets: readonly Bucket[],
  settings: ResolvedSettings,
): Layout {
  const keys = cycleKeys(cycle, settings)
  return {
    heads: keys.map((key) => (period ? { period, key } : null)),
    slots: buckets.map((bucket) => ({
      period: bucket.period,
      row: keys.indexOf(keyOf(cycle, bucket, settings)),
    })),
  }
}

/** Lays out a series. `hull` is undefined if the period is empty, or boundless and without rows. */
export function layOut(
  hull: Hull | undefined,
  data: DataRange,
  settings: ResolvedSettings,
  request: Cutting,
): Layouts {
  const { step, compare, period } = request
  const { cycle } = step
  const buckets = hull ? bucketsOf(hull, data, request) : []
  const current = cycle
    ? cyclicLayout(cycle, period, buckets, settings)
    : linearLayout(buckets.map((bucket) => bucket.period))
  if (!compare || buckets.length === 0)
    return compare ? { current, earlier: linearLayout([]) } : { current }

  const instants = reaching(buckets[0]!.instants, buckets.at(-1)!.instants)
  const days = wholeDaysOf(instants, settings)
  if (!cycle) {
    const earlier = earlierBuckets(buckets, compare, step, days, settings)
    return { current, earlier: linearLayout(earlier.map((bucket) => bucket && bucket.period)) }
  }
  // A cycle gathers the whole earlier period, even days that no bucket of this one pairs with.
  const whole = earlierWhole({ period, instants, ...(days && { days }) }, compare, settings)
  const unlimited = { ...request, maxBuckets: Infinity }
  const pieces = whole
    ? bucketsOf({ instants: whole.instants, days: whole.days, settings }, data, unlimited)
    : []
  return { current, earlier: cyclicLayout(cycle, whole?.period, pieces, settings) }
}
