// What each kind of period means in a calendar.

import { ZoneMismatchError } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import { asPeriod, intervalOf, PeriodValue } from '@period-orm/core/internal/period'
import {
  restoreSettings,
  type ResolvedSettings,
  startOfDay,
} from '@period-orm/core/internal/settings'
import { type Fields, isObject, kindOf } from '@period-orm/core/internal/support'
import {
  civilDate,
  halfOpen,
  type Interval,
  monthIndexOf,
  monthStart,
} from '@period-orm/core/internal/time'
import { dayOnOrAfter, dayOnOrBefore } from '../calendar/dates'
import { checkComparable, type Frame, missingDate } from '../calendar/frame'
import { say } from '../messages'
import { momentOfInstant } from '../time/time-input'
import { readStoredPeriod } from './stored-period'

/** Whether a period runs on to where the next one starts, past dates that only other calendars have. */
function reachesNextDay(period: PeriodValue): boolean {
  const [first, last] = period.wholeDays()
  const month = monthIndexOf(last)
  const endsWithWholeMonth = first <= monthStart(month) && last + 1 === monthStart(month + 1)
  return endsWithWholeMonth || period.unit === 'week' || period.excludeEnd
}

/** The first of the calendar's days that have a period's dates, and the day after the last. */
export function daysOfPeriod({ calendar }: Frame, period: PeriodValue): [number, number] {
  const [first, last] = period.wholeDays()
  const start = first === -Infinity ? first : dayOnOrAfter(calendar, civilDate(first))
  if (last === Infinity) return [start, last]
  if (reachesNextDay(period)) return [start, dayOnOrAfter(calendar, civilDate(last + 1))]
  return [start, dayOnOrBefore(calendar, civilDate(last)) + 1]
}

/** The settings that place days: in a model calendar, which has no zones, the zone is the axis's. */
export function daySettings(frame: Frame, settings: ResolvedSettings): ResolvedSettings {
  return frame.calendar.isReal ? settings : { ...settings, zone: frame.zone, rules: frame.rules }
}

function momentsOfPeriod(frame: Frame, period: PeriodValue): Interval {
  const [start, end] = daysOfPeriod(frame, period)
  if (start >= end) {
    const dates = period.from === period.to ? String(period.from) : `${period.from}/${period.to}`
    throw missingDate({ ...frame, locale: period.locale }, dates)
  }
  const settings = daySettings(frame, PeriodValue.settingsOf(period))
  return halfOpen(startOfDay(start, settings), startOfDay(end, settings))
}

/** A model calendar takes a Span's wall-clock times, which must be the same in the axis's zone. */
function momentsOfSpan(frame: Frame, span: Fields): Interval {
  const settings = restoreSettings(frame, span)
  const instants = intervalOf(span, settings)
  if (frame.calendar.isReal) return instants
  const place = (instant: number): number => {
    if (!Number.isFinite(instant)) return instant
    if (settings.rules.offsetAt(instant) === frame.rules.offsetAt(instant)) {
      return momentOfInstant(frame, instant)
    }
    const params = { zone: settings.zone, calendar: frame.calendar.name, axisZone: frame.zone }
    throw new ZoneMismatchError(say(settings.locale, 'axisSpanZone', params))
  }
  return { ...instants, start: place(instants.start), end: place(instants.end) }
}

/** The moments of a Period, a Span or a TimePeriod, or of a plain copy of one, in a frame. */
export function momentsOf(frame: Frame, value: unknown): Interval {
  const kind = kindOf(value)
  if (kind === 'Period') return momentsOfPeriod(frame, asPeriod(value))
  if (kind === 'Span' && isObject(value)) return momentsOfSpan(frame, value)
  if (kind !== 'TimePeriod') {
    throw invalidArgument(frame.locale, 'period', value, 'Period | Span | TimePeriod')
  }
  const { axis, moments } = readStoredPeriod(value)
  checkComparable(axis.frame.calendar, frame)
  return moments
}
