import type { TimeFilter } from '../columns/placeable'
import { ZoneMismatchError } from '../errors'
import { withEnds } from '../time/interval-algebra'
import { type CalendarSource, coverOf, isBounded, partWithin, type Stretch } from './calendar'
import type { Cutting } from './cutting'
import { cycleKeyOf, cycleKeys } from './cycles'
import { earlierWindow, type LinearStep, pairByMoving, pairWithWindow } from './earlier'
import { cutByStep, formOfStep, type Reach, reachOf } from './grid'
import type { BucketLimit } from './limit'
import { sayOfSeries } from './messages'
import { type ListStep, ownBucketsIn } from './own-buckets'
import { placeEdges, placeSlots, type Slots } from './placed-slots'
import type { CycleStep, RegularStep } from './step'
import { formLike, isDays, type Window, windowOf } from './window'

/** The start of a row: its bucket, and its place in a cycle. */
export interface RowHead {
  readonly period: TimeFilter
  readonly key?: number
}

/** The rows of a series, and the stretches of the column that fill them. */
export interface PlacedLayout {
  /** The start of each row. Null where a comparison has no earlier bucket. */
  readonly heads: readonly (RowHead | null)[]
  /** In ascending order. They never overlap, but may leave gaps and share a row. */
  readonly slots: Slots
  /** The time that is cut. */
  readonly window: Window
  /** Each row's bucket, gaps included, where it has one. The rows of a cycle have none. */
  readonly buckets: readonly (Stretch | undefined)[]
}

/** The layout of a series, and of the one that it is compared with, which has as many heads. */
export interface BucketPlan {
  readonly current: PlacedLayout
  readonly earlier?: PlacedLayout
}

/** What every kind of layout starts from. */
interface Ground {
  readonly cutting: Cutting
  readonly current: Window
  readonly calendarFor: CalendarSource
  /** The moments of the first and last row, if a side is open and there are rows. */
  readonly data: Reach | undefined
}

/** Buckets that each make a row, and how to show one of them or its earlier twin. */
interface Rows {
  readonly buckets: readonly Stretch[]
  readonly show: (window: Window, stretch: Stretch, row: number) => TimeFilter
}

function cutWindow(
  { calendar, hull }: Window,
  step: RegularStep,
  data: Reach | undefined,
  limit: BucketLimit,
): Stretch[] {
  if (!hull || !(data || isBounded(hull))) return []
  return cutByStep(calendar, hull, reachOf(hull, data), step, limit)
}

function stepRows({ current, data, cutting }: Ground, step: RegularStep): Rows {
  const form = formOfStep(step)
  return {
    buckets: cutWindow(current, step, data, cutting),
    show: ({ calendar }, stretch) => calendar.show(stretch, form),
  }
}

function listRows({ current, data, cutting }: Ground, step: ListStep): Rows {
  const { calendar, hull } = current
  let bounds = hull?.moments
  if (bounds?.end === Infinity && step.length === 'endless') {
    bounds = data && withEnds(bounds.start, data[1], '[]')
  }
  const given = bounds ? ownBucketsIn(calendar, step, bounds, cutting) : []
  return {
    buckets: given.map(
      ({ stretch }) => (hull && partWithin(calendar, stretch, hull.moments)) ?? stretch,
    ),
    show(window, stretch, row) {
      const own = given[row]
      if (own?.stretch === stretch) return own.value
      const like = own?.value ?? window.value
      if (isDays(like) && isDays(current.value) && isDays(window.value) && !stretch.days) {
        const params = { bucket: String(like), zone: calendar.settings.zone }
        throw new ZoneMismatchError(sayOfSeries(cutting.locale, 'bucketInOtherZone', params))
      }
      return window.calendar.show(stretch, formLike(like))
    },
  }
}

function linearPlan(ground: Ground, step: LinearStep): BucketPlan {
  const { current, cutting, calendarFor } = ground
  const { buckets, show } = step.kind === 'list' ? listRows(ground, step) : stepRows(ground, step)
  const layoutOf = (window: Window, stretches: readonly (Stretch | undefined)[]): PlacedLayout => ({
    heads: buckets.map((_, row) => {
      const stretch = stretches[row]
      return stretch ? { period: show(window, stretch, row) } : null
    }),
    slots:
      (window.pieces.length < 2 && placeEdges(window.calendar, stretches)) ||
      placeSlots(window.calendar, stretches, window.pieces, (_, row) => row),
    window,
    buckets: stretches,
  })
  const plan = { current: layoutOf(current, buckets) }
  const { compare } = cutting
  if (!compare) return plan
  // A list has the period's days, so a window is read in the period's calendar too.
  const calendarOf: CalendarSource = step.kind === 'list' ? () => current.calendar : calendarFor
  const pairing =
    compare.kind === 'window'
      ? pairWithWindow(current, windowOf(calendarOf(compare.window), compare.window), step, buckets)
      : pairByMoving(current, compare, step, buckets)
  const window = pairing.window ?? { ...current, pieces: [] }
  return { ...plan, earlier: layoutOf(window, pairing.buckets) }
}

/** The window that rows without buckets of their own are compared with, if there is one. */
function comparedWindow(
  { cutting: { compare }, calendarFor }: Ground,
  current: Window,
): Window | undefined {
  return compare?.kind === 'window'
    ? windowOf(calendarFor(compare.window), compare.window)
    : compare && earlierWindow(current, compare)
}

function wholePlan(ground: Ground): BucketPlan {
  const layoutOf = (window: Window | undefined): PlacedLayout => ({
    heads: [window ? { period: window.value } : null],
    slots: window ? placeSlots(window.calendar, [window.hull], window.pieces, () => 0) : [],
    window: window ?? ground.current,
    buckets: [window?.hull],
  })
  const current = layoutOf(ground.current)
  if (!ground.cutting.compare) return { current }
  return { current, earlier: layoutOf(comparedWindow(ground, ground.current)) }
}

/** A window whose open sides end with its buckets. */
function closedBy(window: Window, buckets: readonly Stretch[]): Window {
  const { calendar } = window
  const hull = coverOf(calendar, buckets)
  const pieces = hull ? window.pieces.map((piece) => partWithin(calendar, piece, hull.moments)) : []
  return { ...window, hull, pieces: pieces.filter((piece) => piece !== undefined) }
}

/**
 * Holds every row of a window and of its moved twin, whose open sides overlap: a row lies within
 * the ends that they have, or else among the first window's `data`.
 */
function reachOfAll(windows: readonly Window[], data: Reach | undefined): Reach | undefined {
  const ends = windows
    .flatMap(({ pieces }) => pieces.flatMap(({ moments }) => [moments.start, moments.end]))
    .concat(data ?? [])
    .filter(Number.isFinite)
    .sort((a, b) => a - b)
  const [first, last] = [ends[0], ends.at(-1)]
  return first === undefined || last === undefined ? undefined : [first, last]
}

function cyclePlan(ground: Ground, { name, piece }: CycleStep): BucketPlan {
  const { current, cutting, data } = ground
  const keys = cycleKeys(name, current.calendar.settings)
  const layoutOf = (window: Window, cut: readonly Stretch[]): PlacedLayout => ({
    heads: keys.map((key) => ({ period: window.value, key })),
    slots: placeSlots(window.calendar, cut, window.pieces, (stretch) =>
      keys.indexOf(cycleKeyOf(name, window.calendar, stretch)),
    ),
    window,
    buckets: [],
  })
  const cut = cutWindow(current, piece, data, cutting)
  const plan = { current: layoutOf(current, cut) }
  if (!cutting.compare) return plan
  // A cycle gathers the whole earlier window, even days that no day of this one pairs with.
  const staysOpen = cutting.compare.kind === 'amount'
  const window = comparedWindow(ground, staysOpen ? current : closedBy(current, cut))
  if (!window)
    return { ...plan, earlier: { ...layoutOf(current, []), heads: keys.map(() => null) } }
  const limit = cutting.compare.kind === 'window' ? cutting : { ...cutting, maxBuckets: Infinity }
  const reach = staysOpen ? reachOfAll([current, window], data) : undefined
  return { ...plan, earlier: layoutOf(window, cutWindow(window, piece, reach, limit)) }
}

/** Lays out a series in any calendar. `data` gives the edge of an open side, if there are rows. */
export function layOut(
  cutting: Cutting,
  calendarFor: CalendarSource,
  data: Reach | undefined,
): BucketPlan {
  const { step, period } = cutting
  const ground = { cutting, calendarFor, data, current: windowOf(calendarFor(period), period) }
  if (step.kind === 'all') return wholePlan(ground)
  return step.kind === 'cycle' ? cyclePlan(ground, step) : linearPlan(ground, step)
}
