// Which window a series is compared with, and which part of it belongs to each bucket.

import { NO_TIME, type Parts } from '../duration/parts'
import { DAY, HOUR } from '../time/days'
import { allBefore } from '../time/interval-algebra'
import {
  type BucketCalendar,
  coverOf,
  isBounded,
  isWholeMonths,
  partWithin,
  type Stretch,
} from './calendar'
import type { Movement } from './comparison'
import { firstBuckets } from './grid'
import { exactMove, moveBuckets, moveDays, moveEnds, ruledMove } from './move-back'
import type { ListStep } from './own-buckets'
import { type RegularStep, unitLength } from './step'
import { isDays, type Window, windowLike } from './window'

/** A step that gives one row for each bucket. */
export type LinearStep = RegularStep | ListStep

/** The earlier bucket of each row, where it has one, and the pieces of the window that they lie in. */
export interface Pairing {
  readonly buckets: readonly (Stretch | undefined)[]
  readonly window?: Window | undefined
}

const A_YEAR: Parts = { ...NO_TIME, months: 12 }
const LONGEST_DAY = DAY + 2 * HOUR

const elapsed = ({ moments }: Stretch): number => moments.end - moments.start

function lengthOf(stretch: Stretch, inDays: boolean): Parts {
  const { days } = stretch
  return days && inDays
    ? { ...NO_TIME, days: days[1] + 1 - days[0] }
    : { ...NO_TIME, milliseconds: elapsed(stretch) }
}

/** How far back `'previous'` goes if the step does not say: by whole months, or else by the length. */
function previousDistance(calendar: BucketCalendar, whole: Stretch): Parts {
  const { days } = whole
  if (!days || !isWholeMonths(calendar, whole)) return lengthOf(whole, true)
  return { ...NO_TIME, months: calendar.monthOf(days[1] + 1) - calendar.monthOf(days[0]) }
}

/** The days between two ends that show the same time on the clock; 0 if they show different ones. */
function daysOnClock({ settings: { rules } }: BucketCalendar, { moments }: Stretch): number {
  const { start, end } = moments
  const days = (end + rules.offsetAt(end) - start - rules.offsetAt(start)) / DAY
  return Number.isInteger(days) ? days : 0
}

/** The distance of `'previous'` and `'year'`, which follows the step. */
function ruledDistance(
  calendar: BucketCalendar,
  rule: 'previous' | 'year',
  step: LinearStep,
  whole: Stretch,
  bucketCount: number,
): Parts {
  const unit = step.kind === 'units' ? step.unit : undefined
  // Weeks go back by whole weeks, so that weekdays still match.
  if (rule === 'year') {
    return unit === 'week' && calendar.hasWeekdays ? { ...NO_TIME, days: 364 } : A_YEAR
  }
  if (step.kind === 'units' && unit !== 'day') {
    const { months, days } = unitLength(step)
    const units = bucketCount * step.count
    return { ...NO_TIME, months: units * months, days: units * days }
  }
  const days = unit === 'day' && !whole.days ? daysOnClock(calendar, whole) : 0
  return days > 0 ? { ...NO_TIME, days } : previousDistance(calendar, whole)
}

/** Whether buckets are a day or less. Each then pairs with its own date, and never with several. */
function pairsByDate(step: LinearStep, buckets: readonly Stretch[]): boolean {
  if (step.kind === 'list') return buckets.every((bucket) => elapsed(bucket) <= LONGEST_DAY)
  return step.kind === 'clock' ? step.millis <= DAY : step.unit === 'day' && step.count === 1
}

function ownDistance(current: Window, hull: Stretch, movement: Movement): Parts {
  return movement.kind === 'amount' ? movement.amount : lengthOf(hull, isDays(current.value))
}

/** The whole earlier window; undefined if there is none, as for 29 February a year back. */
export function earlierWindow(current: Window, movement: Movement): Window | undefined {
  const { calendar, hull, pieces, value } = current
  if (!hull) return undefined
  let moved: (Stretch | undefined)[]
  if (movement.kind === 'previous' || movement.kind === 'year') {
    const distance = movement.kind === 'year' ? A_YEAR : previousDistance(calendar, hull)
    moved = moveBuckets(calendar, [hull], ruledMove(distance, hull.days !== undefined))
  } else {
    const distance = ownDistance(current, hull, movement)
    moved = isDays(value)
      ? moveDays(calendar, pieces, distance)
      : [moveEnds(calendar, hull, distance)]
  }
  // With both ends included, the two windows would share an instant.
  if (movement.kind === 'adjacent') {
    moved = moved.map((piece) => piece && partWithin(calendar, piece, allBefore(hull.moments)))
  }
  return windowLike(
    current,
    moved.filter((piece) => piece !== undefined),
  )
}

function pairWithin(
  window: Window | undefined,
  calendar: BucketCalendar,
  step: LinearStep,
  buckets: readonly Stretch[],
  distance: Parts,
): Pairing {
  if (!window?.hull) return { buckets: [] }
  const move = exactMove(distance, !pairsByDate(step, buckets))
  return { buckets: moveBuckets(calendar, buckets, move, window.hull.moments), window }
}

/** Pairs each bucket with itself, moved back as the period is. */
export function pairByMoving(
  current: Window,
  movement: Movement,
  step: LinearStep,
  buckets: readonly Stretch[],
): Pairing {
  const { calendar, hull } = current
  const cover = coverOf(calendar, buckets)
  if (!hull || !cover) return { buckets: [] }
  if (movement.kind !== 'previous' && movement.kind !== 'year') {
    const distance = ownDistance(current, hull, movement)
    return pairWithin(earlierWindow(current, movement), calendar, step, buckets, distance)
  }
  const whole = isBounded(hull) ? hull : cover
  const distance = ruledDistance(calendar, movement.kind, step, whole, buckets.length)
  const keepsEdges =
    step.kind === 'list'
      ? !pairsByDate(step, buckets)
      : step.kind === 'units' && unitLength(step).months > 0
  return { buckets: moveBuckets(calendar, buckets, ruledMove(distance, keepsEdges)) }
}

/** From one start back to another: in months if their dates agree, else in days or elapsed time. */
function distanceBetween(calendar: BucketCalendar, later: Stretch, earlier: Stretch): Parts {
  if (!later.days || !earlier.days) {
    return { ...NO_TIME, milliseconds: later.moments.start - earlier.moments.start }
  }
  const [from, to] = [later.days[0], earlier.days[0]]
  return calendar.dayOfMonth(from) === calendar.dayOfMonth(to)
    ? { ...NO_TIME, months: calendar.monthOf(from) - calendar.monthOf(to) }
    : { ...NO_TIME, days: from - to }
}

/** Pairs buckets with those of a given window by position. A list is moved to the window's start. */
export function pairWithWindow(
  current: Window,
  window: Window,
  step: LinearStep,
  buckets: readonly Stretch[],
): Pairing {
  if (!current.hull || !window.hull) return { buckets: [] }
  if (step.kind !== 'list') {
    return { buckets: firstBuckets(window.calendar, window.hull, step, buckets.length), window }
  }
  const distance = distanceBetween(current.calendar, current.hull, window.hull)
  return pairWithin(window, window.calendar, step, buckets, distance)
}
