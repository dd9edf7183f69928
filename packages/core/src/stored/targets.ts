import { isTimeFilter, piecesOf } from '../columns/placeable'
import { columnInterval } from '../bounds/where-range'
import { readDate } from '../input/date-input'
import { intervalOf } from '../period/comparable'
import type { ResolvedSettings } from '../settings/resolve'
import { DAY } from '../time/days'
import { halfOpen, type Interval, isEmpty } from '../time/interval'
import { reaching } from '../time/interval-algebra'

/**
 * What a filter compares stored values with, as its pieces that are not empty. They are in
 * milliseconds: instants or, for date columns, the UTC midnights of calendar days.
 */
export function targetIntervals(
  target: unknown,
  onDates: boolean,
  column: string,
  settings: ResolvedSettings,
): Interval[] {
  if (isTimeFilter(target)) {
    return piecesOf(target, column)
      .map((piece) => columnInterval(piece, onDates ? 'date' : 'timestamp'))
      .filter((interval) => !isEmpty(interval))
  }
  if (!onDates) return [intervalOf(target, settings)]
  const { first, last } = readDate(target, settings)
  return [halfOpen(first * DAY, (last + 1) * DAY)]
}

/** From the start of the first interval to the end of the last, as a list of one or none. */
export function hullOfAll(intervals: readonly Interval[]): Interval[] {
  const [first, last] = [intervals[0], intervals.at(-1)]
  return first && last ? [reaching(first, last)] : []
}
