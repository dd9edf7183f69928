import { startOfDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { DAY, HOUR, modulo } from '../time/days'
import { halfOpen, surrounds } from '../time/interval'
import { clip } from '../time/interval-algebra'
import { type BucketCalendar, daysStretch, type Form, partWithin, type Stretch } from './calendar'
import { type BucketLimit, checkBucketCount } from './limit'
import { type RegularStep, unitLength, type UnitStep } from './step'

/** The first and last moment to cut: those of the period, or of the rows where a side is open. */
export type Reach = readonly [first: number, last: number]

/** Buckets that are made only when asked for, so that too many can be refused first. */
interface Grid {
  /** How many there are at least. */
  readonly leastCount: number
  /** The first of them, up to a number. */
  buckets(most: number): Stretch[]
}

function unitGrid(calendar: BucketCalendar, hull: Stretch, reach: Reach, step: UnitStep): Grid {
  const { settings, limits } = calendar
  const [from, to] = hull.days ?? [-Infinity, Infinity]
  const firstDay = from > -Infinity ? from : calendar.dayAt(reach[0])
  const lastDay = to < Infinity ? to : reach[1] < Infinity ? calendar.dayAt(reach[1]) : limits[1]

  // Units are counted in months, or else in days.
  const { months, days } = unitLength(step)
  const serialOf = (day: number): number => (months ? calendar.monthOf(day) : day)
  const startOf = (serial: number): number => (months ? calendar.dayFrom(serial, 1) : serial)
  let origin = serialOf(firstDay)
  if (months) origin -= modulo(origin + 1 - settings.fiscalYearStart, months)
  if (step.unit === 'week' && calendar.hasWeekdays) {
    origin -= modulo(calendar.weekdayOf(origin) - settings.weekStart, 7)
  }
  const size = step.count * (months || days)
  const count = Math.floor((serialOf(lastDay) - origin) / size) + 1

  function buckets(most: number): Stretch[] {
    const made: Stretch[] = []
    for (let serial = origin; made.length < Math.min(count, most); serial += size) {
      const first = Math.max(startOf(serial), from, limits[0])
      const last = Math.min(startOf(serial + size) - 1, to, limits[1])
      const whole = daysStretch(calendar, first, last)
      made.push(hull.days ? whole : (partWithin(calendar, whole, hull.moments) ?? whole))
    }
    return made
  }
  return { leastCount: count, buckets }
}

/**
 * The first edge after a moment. A step that divides a day follows the wall clock, and time that
 * the clock repeats gets buckets of its own if a step fits in it. Any other step is elapsed time.
 */
function nextEdge(moment: number, step: number, settings: ResolvedSettings): number {
  if (modulo(DAY, step) !== 0) return moment + step
  const { rules } = settings
  const origin = step > HOUR ? settings.dayStart : 0
  const offset = rules.offsetAt(moment)
  const wall = moment + offset + step - modulo(moment + offset - origin, step)
  const change = rules.nextChange(moment, wall - offset)
  if (change === Infinity) return wall - offset
  const newOffset = rules.offsetAt(change)
  if (offset - newOffset < step) return Math.max(change, wall - newOffset)
  return modulo(change + newOffset - origin, step) === 0 ? change : nextEdge(change, step, settings)
}

/** The last edge at or before a moment, counted from the start of its day. */
function edgeBefore(calendar: BucketCalendar, moment: number, step: number): number {
  let edge = startOfDay(calendar.dayAt(moment), calendar.settings)
  for (let next; (next = nextEdge(edge, step, calendar.settings)) <= moment;) edge = next
  return edge
}

function clockGrid(calendar: BucketCalendar, hull: Stretch, reach: Reach, step: number): Grid {
  const { moments } = hull
  const first = moments.start > -Infinity ? moments.start : edgeBefore(calendar, reach[0], step)
  function buckets(most: number): Stretch[] {
    const made: Stretch[] = []
    for (let start = first; start <= reach[1] && made.length < most;) {
      const end = nextEdge(start, step, calendar.settings)
      const whole = halfOpen(start, end)
      made.push({ moments: surrounds(moments, whole) ? whole : clip(whole, moments) })
      start = end
    }
    return made
  }
  // Changes of the clocks can join a few buckets.
  const estimate = (reach[1] - first) / step
  return { leastCount: Math.max(0, estimate - DAY / step), buckets }
}

function gridOf(calendar: BucketCalendar, hull: Stretch, reach: Reach, step: RegularStep): Grid {
  return step.kind === 'units'
    ? unitGrid(calendar, hull, reach, step)
    : clockGrid(calendar, hull, reach, step.millis)
}

/** The first and last moment of a stretch. An open side takes that of `data`. */
export function reachOf({ moments }: Stretch, data: Reach = [-Infinity, Infinity]): Reach {
  const { start, end, includesEnd } = moments
  return [
    start > -Infinity ? start : data[0],
    end < Infinity ? end - (includesEnd ? 0 : 1) : data[1],
  ]
}

/** Cuts a stretch by a step. An open side runs to the whole bucket that holds the end of `reach`. */
export function cutByStep(
  calendar: BucketCalendar,
  hull: Stretch,
  reach: Reach,
  step: RegularStep,
  limit: BucketLimit,
): Stretch[] {
  const grid = gridOf(calendar, hull, reach, step)
  checkBucketCount(grid.leastCount, limit)
  const buckets = grid.buckets(Infinity)
  checkBucketCount(buckets.length, limit)
  return buckets
}

/** At most `count` buckets from the start of a stretch, which may be endless. */
export function firstBuckets(
  calendar: BucketCalendar,
  hull: Stretch,
  step: RegularStep,
  count: number,
): Stretch[] {
  return gridOf(calendar, hull, reachOf(hull), step).buckets(count)
}

/** What shows the buckets of a step. */
export function formOfStep(step: RegularStep): Form {
  if (step.kind === 'clock') return 'span'
  return step.count === 1 && step.unit !== 'half' ? step.unit : 'days'
}
