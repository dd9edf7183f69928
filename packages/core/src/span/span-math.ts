// What a span does with durations, which takes its zone's calendar.

import { wholeDaysOf } from '../columns/placeable'
import { dayMoment, ladderOf, lastRung, type Moment, moveMoment } from '../duration/calendar-math'
import { checkInstant } from '../duration/instant-input'
import { averageTime, type Parts, partsOfUnit } from '../duration/parts'
import { InvalidRangeError } from '../errors'
import { type PeriodList, SerialList } from '../period/period-list'
import { startOfDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { warnOfStaleRules } from '../settings/stale-zone'
import { formatInstant } from '../text/pattern'
import { MAX_DAY, MIN_DAY } from '../time/days'
import { type Interval, isEmpty } from '../time/interval'
import { cutsOf, withEnds } from '../time/interval-algebra'
import { spanMessages } from './messages'
import { bounded } from './span-format'

/** The error for an end before its start. */
export function reversedSpan(
  start: number,
  end: number,
  settings: ResolvedSettings,
  hint?: string,
): InvalidRangeError {
  const text = (side: number): string =>
    formatInstant('YYYY-MM-DD[T]HH:mm:ss.SSSZ', side, settings).replace('.000', '')
  const message = spanMessages.reversed(settings.locale, text(start), text(end))
  return new InvalidRangeError(hint ? `${message} ${hint}` : message)
}

/** Returns an interval whose ends are in order and on the calendar. */
export function checkInterval(interval: Interval, settings: ResolvedSettings): Interval {
  const { start, end } = interval
  if (start !== -Infinity) checkInstant(start, settings)
  if (end !== Infinity) checkInstant(end, settings)
  if (start > end) throw reversedSpan(start, end, settings)
  warnOfStaleRules(start, settings)
  warnOfStaleRules(end, settings)
  return interval
}

/** -1, 0 or 1 as `a` is shorter than `b`, as long, or longer. Open intervals are all as long. */
export function compareLengths(a: Interval, b: Interval): number {
  return Math.sign(a.end - a.start - (b.end - b.start)) || 0
}

/** The two ends, to count from. Those of whole days are starts of days, and stay so when moved. */
export function momentsOf(interval: Interval, settings: ResolvedSettings): [Moment, Moment] {
  const days = isEmpty(interval) ? undefined : wholeDaysOf(interval, settings)
  if (days) return [dayMoment(days[0], settings), dayMoment(days[1] + 1, settings)]
  return [{ instant: interval.start }, { instant: interval.end }]
}

/** The interval with each end moved by its own amount. */
export function moveEnds(
  interval: Interval,
  startBy: Parts,
  endBy: Parts,
  settings: ResolvedSettings,
): Interval {
  const [start, end] = momentsOf(interval, settings)
  return {
    ...interval,
    start: moveMoment(start, startBy, settings).instant,
    end: moveMoment(end, endBy, settings).instant,
  }
}

/** The interval with both ends moved alike. */
export function shiftBy(interval: Interval, by: Parts, settings: ResolvedSettings): Interval {
  const moved = moveEnds(interval, by, by, settings)
  // A short month or a skipped hour can put the end at or before the start.
  if (moved.start < moved.end) return moved
  return { ...moved, end: moved.start + (interval.end - interval.start) }
}

/** A lazy list of what `make` gives for the indexes `head` to `tail`, cut off at the calendar's ends. */
export function listOfIntervals<Item>(
  head: number,
  tail: number,
  intervalAt: (index: number) => Interval,
  make: (interval: Interval) => Item,
  settings: ResolvedSettings,
): PeriodList<Item> {
  const itemAt = (index: number): Item | undefined => {
    if (index < head || index > tail) return undefined
    const interval = intervalAt(index)
    if (Number.isFinite(tail - head)) return make(interval)
    const start = Math.max(interval.start, startOfDay(MIN_DAY, settings))
    const end = Math.min(interval.end, startOfDay(MAX_DAY + 1, settings))
    const isOffCalendar = start >= end && interval.start < interval.end
    return isOffCalendar ? undefined : make({ ...interval, start, end })
  }
  return new SerialList(head, Math.max(tail, head - 1), 1, itemAt, settings.locale)
}

const STEP_UNITS = ['year', 'month', 'week', 'day', 'hour', 'minute', 'second'] as const

/** One of the largest unit that a bounded interval is a whole number of. */
export function naturalStep(interval: Interval, settings: ResolvedSettings): Parts {
  const [origin] = momentsOf(interval, settings)
  const fits = (step: Parts): boolean => {
    const ladder = ladderOf(origin, step, settings)
    return ladder(lastRung(ladder, averageTime(step), interval.end)) === interval.end
  }
  return STEP_UNITS.map((unit) => partsOfUnit(unit)).find(fits) ?? partsOfUnit('millisecond')
}

/** The pieces of an interval, counted from its start or, if it has none, back from its end. */
export function stepsOf<Item>(
  interval: Interval,
  step: Parts,
  make: (piece: Interval) => Item,
  settings: ResolvedSettings,
): PeriodList<Item> {
  const { start, end } = interval
  const isBeginless = start === -Infinity
  const origin = momentsOf(interval, settings)[isBeginless ? 1 : 0]
  bounded(settings.locale, 'steps()', origin.instant)
  const ladder = ladderOf(origin, step, settings)
  const head = isBeginless ? -Infinity : 0
  // A single instant is one piece, and an included end belongs to the piece before it.
  const last = isBeginless ? -1 : Math.max(0, lastRung(ladder, averageTime(step), end - 1))
  const tail = isEmpty(interval) ? -1 : last
  const pieceAt = (index: number): Interval => {
    const piece = withEnds(ladder(index), Math.min(ladder(index + 1), end), cutsOf(interval))
    return {
      ...piece,
      includesStart: index === head ? interval.includesStart : piece.includesStart,
      includesEnd: index === tail ? interval.includesEnd : piece.includesEnd,
    }
  }
  return listOfIntervals(head, tail, pieceAt, make, settings)
}
