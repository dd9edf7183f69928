import { UnsupportedColumnError } from '../errors'
import { spanInterval } from '../period/comparable'
import type { DayRun } from '../period/day-runs'
import { asPeriod } from '../period/period-json'
import { asPeriodSet } from '../period/period-set'
import { dayOfSide, startOfDay } from '../settings/clock'
import { defaultSettings, type ResolvedSettings, restoreSettings } from '../settings/resolve'
import { invalidArgument, readStored } from '../checks/arguments'
import { type Fields, hasKind, kindOf, type Tagged } from '../support/value'
import { type Interval, isEmpty } from '../time/interval'
import { columnMessages } from './messages'
import type { Placeable } from '../bounds/where-range'

const STORED_INSTANT = /^[-+]?\d+-\d\d-\d\dT[\d:.]+Z$/

/** What can filter a column: a Period, a PeriodSet, a Span, or a period on a time axis. */
export type TimeFilter = Tagged<'Period' | 'PeriodSet' | 'Span' | 'TimePeriod'>

/** Whether `value` is a filter, or a plain copy of one. */
export function isTimeFilter(value: unknown): value is TimeFilter {
  const kind = kindOf(value)
  return kind === 'Period' || kind === 'PeriodSet' || kind === 'Span' || kind === 'TimePeriod'
}

/** The days that an interval covers exactly, or undefined if it has part of a day. */
export function wholeDaysOf(interval: Interval, settings: ResolvedSettings): DayRun | undefined {
  const { start, end } = interval
  const [first, afterLast] = [dayOfSide(start, settings), dayOfSide(end, settings)]
  if (isEmpty(interval)) return [first, first - 1]
  const isHalfOpen = (interval.includesStart || start === -Infinity) && !interval.includesEnd
  const isWhole = startOfDay(first, settings) === start && startOfDay(afterLast, settings) === end
  return isHalfOpen && isWhole ? [first, afterLast - 1] : undefined
}

/** A Span, or a plain copy of one, ready to be placed on the named column. */
export function placeableSpan(span: unknown, column: string): Placeable {
  const base = defaultSettings()
  const stored = readStored(base.locale, span, 'Span')
  const settings = restoreSettings(base, stored)
  for (const side of ['from', 'to']) {
    // Text in any other form could be read in the host's zone.
    if (stored[side] === null || STORED_INSTANT.test(String(stored[side]))) continue
    throw invalidArgument(settings.locale, side, stored[side], '"2024-03-15T09:00:00.000Z" | …')
  }
  return placeableInterval(stored, spanInterval(stored, settings), settings, column)
}

/** The same for a span whose instants and settings are known, so that nothing is read again. */
export function placeableInterval(
  stored: { readonly from?: unknown; readonly to?: unknown; readonly ends?: unknown },
  interval: Interval,
  settings: ResolvedSettings,
  column: string,
): Placeable {
  const { locale, zone } = settings
  const wholeDays = (): DayRun => {
    const days = wholeDaysOf(interval, settings)
    if (days) return days
    const ends = String(stored.ends)
    const value = `${ends[0]}${String(stored.from ?? '')}, ${String(stored.to ?? '')}${ends[1]}`
    throw new UnsupportedColumnError(columnMessages.notWholeDays(locale, column, value, zone))
  }
  return { ...stored, kind: 'period-orm/Span', locale, instants: () => interval, wholeDays }
}

/** A period on an axis has only indexes, so it can be placed on an axis column and no other. */
function placeableOnAxis(period: Fields, column: string): Placeable {
  const { locale } = defaultSettings()
  const refuse = (): never => {
    throw new UnsupportedColumnError(columnMessages.notAnAxisColumn(locale, column))
  }
  return { locale, ...period, kind: 'period-orm/TimePeriod', instants: refuse, wholeDays: refuse }
}

/** The unbroken pieces of a filter, in order. */
export function piecesOf(filter: unknown, column: string): Placeable[] {
  switch (kindOf(filter)) {
    case 'Period':
      return [asPeriod(filter)]
    case 'PeriodSet':
      return asPeriodSet(filter).periods.map(asPeriod)
    case 'Span':
      return [placeableSpan(filter, column)]
    default:
      if (hasKind(filter, 'TimePeriod')) return [placeableOnAxis(filter, column)]
      throw invalidArgument(defaultSettings().locale, column, filter, 'Period | PeriodSet | Span')
  }
}
