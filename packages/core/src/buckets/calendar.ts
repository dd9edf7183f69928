import type { Placeable } from '../bounds/where-range'
import type { TimeFilter } from '../columns/placeable'
import { daysInterval } from '../period/comparable'
import type { DayRun } from '../period/day-runs'
import { startOfDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { type Interval, isEmpty } from '../time/interval'
import { clip, reaching, samePoints } from '../time/interval-algebra'
import type { Unit } from '../time/units'

/** Some time in a calendar. Moments are milliseconds from its day 0, and a side may be open. */
export interface Stretch {
  readonly moments: Interval
  /** Set if it is whole days. */
  readonly days?: DayRun | undefined
}

/** What shows a stretch: a Span, or for whole days a Period, which is standard if it is one such unit. */
export type Form = Unit | 'days' | 'span'

/** All that buckets need of a calendar. Months are numbered as `year * 12 + month - 1`. */
export interface BucketCalendar {
  /** Where days, weeks and years start. */
  readonly settings: ResolvedSettings
  /** The first and last day that it has. */
  readonly limits: DayRun
  readonly hasWeekdays: boolean
  /** 1 for Monday to 7 for Sunday. Throws in a calendar without weekdays. */
  weekdayOf(day: number): number
  /** The day that holds a moment. */
  dayAt(moment: number): number
  /** The month that holds a day. */
  monthOf(day: number): number
  /** A day's number in its month, from 1. */
  dayOfMonth(day: number): number
  /** The day with this date or, if the calendar lacks it, the first with a later one. */
  dayFrom(month: number, dayOfMonth: number): number
  /** What a Period, a Span or a period on an axis means here. */
  read(value: Placeable): Stretch
  /** The value that a row shows for a stretch. */
  show(stretch: Stretch, form: Form): TimeFilter
  /** Moments in the column's own numbers. */
  place(moments: Interval): Interval
}

/** Gives the column's calendar with the zone and settings of a value. */
export type CalendarSource = (value: TimeFilter) => BucketCalendar

/** The stretch from one day through another. */
export function daysStretch({ settings }: BucketCalendar, first: number, last: number): Stretch {
  return { moments: daysInterval(first, last, settings), days: [first, last] }
}

/** Whether a day starts at this moment. An open side counts as such. */
export function startsDay(calendar: BucketCalendar, moment: number): boolean {
  return (
    !Number.isFinite(moment) || startOfDay(calendar.dayAt(moment), calendar.settings) === moment
  )
}

/** The stretch of some moments, with its days if they are whole. */
export function stretchOf(calendar: BucketCalendar, moments: Interval): Stretch {
  const { start, end, includesStart, includesEnd } = moments
  const isHalfOpen = (includesStart || start === -Infinity) && !includesEnd && start < end
  if (!(isHalfOpen && startsDay(calendar, start) && startsDay(calendar, end))) return { moments }
  const dayOfSide = (side: number): number => (Number.isFinite(side) ? calendar.dayAt(side) : side)
  return { moments, days: [dayOfSide(start), dayOfSide(end) - 1] }
}

/** From the start of the first stretch to the end of the last; undefined if there are none. */
export function coverOf(
  calendar: BucketCalendar,
  stretches: readonly Stretch[],
): Stretch | undefined {
  const [head, tail] = [stretches[0], stretches.at(-1)]
  if (!head || !tail) return undefined
  return head.days && tail.days
    ? daysStretch(calendar, head.days[0], tail.days[1])
    : stretchOf(calendar, reaching(head.moments, tail.moments))
}

/** The part of a stretch within some moments: itself if that is all of it, undefined if none. */
export function partWithin(
  calendar: BucketCalendar,
  stretch: Stretch,
  bounds: Interval,
): Stretch | undefined {
  const part = clip(stretch.moments, bounds)
  if (isEmpty(part)) return undefined
  return samePoints(part, stretch.moments) ? stretch : stretchOf(calendar, part)
}

/** Whether a stretch is one or more whole months. */
export function isWholeMonths(calendar: BucketCalendar, { days }: Stretch): boolean {
  const startsMonth = (day: number): boolean =>
    !Number.isFinite(day) || calendar.dayOfMonth(day) === 1
  return days !== undefined && startsMonth(days[0]) && startsMonth(days[1] + 1)
}

/** Whether neither side of a stretch is open. */
export function isBounded({ moments }: Stretch): boolean {
  return moments.end - moments.start < Infinity
}
