import {
  checkBucketCount,
  nextEdge,
  type Cutting,
  type UnitStep,
} from '@period-orm/core/internal/buckets'
import { startOfDay } from '@period-orm/core/internal/settings'
import {
  clip,
  DAY,
  daysIn,
  halfOpen,
  type Interval,
  modulo,
  monthsIn,
  weekdayOf,
} from '@period-orm/core/internal/time'
import { type Frame, wallAt } from '../calendar/frame'

// In this folder a frame's settings are those of the series' period: its zone and its day's start.

/** The day that holds a moment. */
export function dayHolding(frame: Frame, moment: number): number {
  const day = Math.floor((wallAt(frame, moment) - frame.dayStart) / DAY)
  // Where clocks went back across a day's start, that day has begun although they show the old one.
  return startOfDay(day + 1, frame) <= moment ? day + 1 : day
}

/** The first day of an interval that is whole days, and the day after its last. */
export function wholeDaysIn(frame: Frame, interval: Interval): [number, number] | undefined {
  const [start, end] = [dayHolding(frame, interval.start), dayHolding(frame, interval.end)]
  const isWhole =
    startOfDay(start, frame) === interval.start && startOfDay(end, frame) === interval.end
  return isWhole && interval.includesStart && !interval.includesEnd ? [start, end] : undefined
}

/** The edges of steps of whole days, from the unit that holds `first` until one is past `last`. */
function unitEdges(
  frame: Frame,
  [first, last]: readonly [number, number],
  { unit, count }: UnitStep,
  request: Cutting,
): number[] {
  const { calendar } = frame
  const months = monthsIn(unit)
  const serialAt = (moment: number): number =>
    months ? calendar.monthOf(dayHolding(frame, moment)) : dayHolding(frame, moment)
  let serial = serialAt(first)
  if (months) serial -= modulo(serial + 1 - frame.fiscalYearStart, months)
  // A model calendar has no weekdays, so its weeks count from the first day.
  if (unit === 'week' && calendar.isReal) serial -= modulo(weekdayOf(serial) - frame.weekStart, 7)
  const size = count * (months || daysIn(unit))
  const steps = Math.floor((serialAt(last) - serial) / size) + 1
  checkBucketCount(steps, request)
  return Array.from({ length: steps + 1 }, (_, index) => {
    const edge = serial + index * size
    return startOfDay(months ? calendar.monthStart(edge) : edge, frame)
  })
}

/** The edges of steps of clock time. With an open start they count from the start of the day. */
function clockEdges(
  frame: Frame,
  [first, last]: readonly [number, number],
  hasStart: boolean,
  step: number,
  request: Cutting,
): number[] {
  // Clock changes move the count by a few, so the exact one is checked once it is known.
  const estimate = (last - first) / step
  if (estimate > request.maxBuckets + DAY / step) checkBucketCount(estimate, request)
  let edge = hasStart ? first : startOfDay(dayHolding(frame, first), frame)
  for (let next; (next = nextEdge(edge, step, frame)) <= first;) edge = next
  const edges = [edge]
  while (edge <= last) edges.push((edge = nextEdge(edge, step, frame)))
  checkBucketCount(edges.length - 1, request)
  return edges
}

/** The first and last moment of an interval. An open side takes the data's. */
export function reachOf(hull: Interval, data: readonly [number, number]): [number, number] {
  const first = hull.start === -Infinity ? data[0] : hull.start
  return [first, hull.end === Infinity ? data[1] : hull.end - (hull.includesEnd ? 0 : 1)]
}

/** Cuts an interval into the buckets of a series, in the frame's calendar. */
export function cutBuckets(
  frame: Frame,
  hull: Interval,
  data: readonly [number, number],
  request: Cutting,
): Interval[] {
  const { step } = request
  const reach = reachOf(hull, data)
  const edges =
    'millis' in step
      ? clockEdges(frame, reach, hull.start > -Infinity, step.millis, request)
      : unitEdges(frame, reach, step, request)
  return edges.slice(1).map((end, index) => clip(halfOpen(edges[index]!, end), hull))
}
