import { piecesOf, type TimeFilter, wholeDaysOf } from '../columns/placeable'
import { daysInterval } from '../period/comparable'
import type { DayRun } from '../period/day-runs'
import { PeriodValue } from '../period/period-value'
import { dayAt, startOfDay } from '../settings/clock'
import { defaultSettings, type ResolvedSettings, restoreSettings } from '../settings/resolve'
import { spanOfInterval } from '../span/span-value'
import { type Fields, kindOf } from '../support/value'
import { DAY, HOUR, MAX_DAY, MIN_DAY, modulo } from '../time/days'
import { compareEnds, compareStarts, halfOpen, type Interval, isEmpty } from '../time/interval'
import { clip, reaching } from '../time/interval-algebra'
import { unitIndex, unitStart } from '../time/units'
import { checkBucketCount } from './limit'
import type { Cutting } from './cutting'
import type { UnitStep } from './step'

/** A stretch of a series. */
export interface Bucket {
  /** What the row shows, and what is placed on the column. */
  readonly period: TimeFilter
  readonly instants: Interval
  /** Set if the bucket is whole days. */
  readonly days?: DayRun
}

/** From the start of a series' period to its end, gaps included. A side may be open. */
export interface Hull {
  readonly instants: Interval
  /** Set if it is whole days. */
  readonly days: DayRun | undefined
  readonly settings: ResolvedSettings
}

/** The first and last row, as instants. For a date column these are the starts of their days. */
export type DataRange = readonly [min: number, max: number]

/** The hull of a Period, PeriodSet or Span; undefined if it is empty. */
export function hullOf(filter: TimeFilter): Hull | undefined {
  const settings = restoreSettings(defaultSettings(), filter as unknown as Fields)
  const pieces = piecesOf(filter, 'period')
  const [head, tail] = [pieces[0], pieces.at(-1)]
  if (!head || !tail) return undefined
  const instants = reaching(head.instants(), tail.instants())
  if (kindOf(filter) !== 'Span') {
    return { instants, days: [head.wholeDays()[0], tail.wholeDays()[1]], settings }
  }
  return isEmpty(instants)
    ? undefined
    : { instants, days: wholeDaysOf(instants, settings), settings }
}

/** The bucket of some instants. */
export function spanBucket(instants: Interval, settings: ResolvedSettings): Bucket {
  return { period: spanOfInterval(instants, settings), instants }
}

/** The bucket of some days. It is a standard period if they are exactly one unit of the step. */
export function daysBucket(
  first: number,
  last: number,
  { unit, count }: UnitStep,
  settings: ResolvedSettings,
): Bucket {
  const index = unitIndex(unit, first, settings)
  const isUnit =
    count === 1 &&
    unitStart(unit, index, settings) === first &&
    unitStart(unit, index + 1, settings) === last + 1
  const period = new PeriodValue(first, last, isUnit ? unit : null, settings)
  return { period, instants: daysInterval(first, last, settings), days: [first, last] }
}

function unitBuckets(
  { instants, days, settings }: Hull,
  step: UnitStep,
  data: DataRange,
  request: Cutting,
): Bucket[] {
  const { unit, count } = step
  const first =
    days?.[0] ?? (instants.start > -Infinity ? dayAt(instants.start, settings) : -Infinity)
  const last =
    days?.[1] ??
    (instants.end < Infinity
      ? dayAt(instants.end - (instants.includesEnd ? 0 : 1), settings)
      : Infinity)
  const firstIndex = unitIndex(unit, first > -Infinity ? first : dayAt(data[0], settings), settings)
  const lastIndex = unitIndex(unit, last < Infinity ? last : dayAt(data[1], settings), settings)
  checkBucketCount(Math.floor((lastIndex - firstIndex) / count) + 1, request)

  const buckets: Bucket[] = []
  for (let index = firstIndex; index <= lastIndex; index += count) {
    const from = Math.max(unitStart(unit, index, settings), first, MIN_DAY)
    const to = Math.min(unitStart(unit, index + count, settings) - 1, last, MAX_DAY)
    const whole = daysBucket(from, to, step, settings)
    const part = days ? whole.instants : clip(whole.instants, instants)
    const isWhole = !compareStarts(part, whole.instants) && !compareEnds(part, whole.instants)
    buckets.push(isWhole ? whole : spanBucket(part, settings))
  }
  return buckets
}

/**
 * The first edge after an instant. A step that divides a day follows the wall clock, and time that
 * the clock repeats gets buckets of its own if a step fits in it. Any other step is elapsed time.
 */
export function nextEdge(instant: number, step: number, settings: ResolvedSettings): number {
  if (DAY % step !== 0) return instant + step
  const { rules } = settings
  const origin = step > HOUR ? settings.dayStart : 0
  const offset = rules.offsetAt(instant)
  const wall = instant + offset + step - modulo(instant + offset - origin, step)
  const change = rules.nextChange(instant, wall - offset)
  if (change === Infinity) return wall - offset
  const newOffset = rules.offsetAt(change)
  if (offset - newOffset < step) return Math.max(change, wall - newOffset)
  return modulo(change + newOffset - origin, step) === 0 ? change : nextEdge(change, step, settings)
}

/** The last edge at or before an instant, counted from the start of its day. */
function edgeBefore(instant: number, step: number, settings: ResolvedSettings): number {
  let edge = startOfDay(dayAt(instant, settings), settings)
  for (let next; (next = nextEdge(edge, step, settings)) <= instant;) edge = next
  return edge
}

function clockBuckets(
  { instants, settings }: Hull,
  step: number,
  data: DataRange,
  request: Cutting,
): Bucket[] {
  const first = instants.start > -Infinity ? instants.start : edgeBefore(data[0], step, settings)
  const last = instants.end < Infinity ? instants.end - (instants.includesEnd ? 0 : 1) : data[1]
  // Clock changes move the count by a few, so the exact one is checked once it is known.
  const estimate = (last - first) / step
  if (estimate > request.maxBuckets + DAY / step) checkBucketCount(estimate, request)

  const edges = [first]
  while (edges.at(-1)! <= last) edges.push(nextEdge(edges.at(-1)!, step, settings))
  checkBucketCount(edges.length - 1, request)
  return edges
    .slice(1)
    .map((end, index) => spanBucket(clip(halfOpen(edges[index]!, end), instants), settings))
}

/** The buckets of a hull, in order. An open side runs to the whole bucket that holds the data's end. */
export function bucketsOf(hull: Hull, data: DataRange, request: Cutting): Bucket[] {
  const { step } = request
  return 'millis' in step
    ? clockBuckets(hull, step.millis, data, request)
    : unitBuckets(hull, step, data, request)
}
