import type { TimeFilter } from '@period-orm/core/internal/columns'
import type { PeriodValue } from '@period-orm/core/internal/period'
import { daysBucket, type Cutting, type UnitStep } from '@period-orm/core/internal/buckets'
import type { ResolvedSettings } from '@period-orm/core/internal/settings'
import { type Interval, MAX_DAY, MIN_DAY, monthsIn } from '@period-orm/core/internal/time'
import { Axis } from '../axis/axis'
import { calendarNamed } from '../calendar/calendars'
import { dateOf, dayOf, dayOnOrAfter } from '../calendar/dates'
import type { Frame } from '../calendar/frame'
import { TimePeriodValue } from '../period/period-value'
import { daysOfPeriod } from '../period/placement'
import { wholeDaysIn } from './grid'

/** The Period that means exactly these moments in the frame's calendar, if there is one. */
function periodFor(
  frame: Frame,
  moments: Interval,
  step: UnitStep,
  settings: ResolvedSettings,
): TimeFilter | undefined {
  const days = wholeDaysIn(frame, moments)
  if (!days) return undefined
  const [start, end] = days
  const { calendar } = frame
  const gregorian = calendarNamed(frame.locale, 'proleptic_gregorian')
  const first = dayOf(gregorian, dateOf(calendar, start))
  const last = monthsIn(step.unit)
    ? dayOnOrAfter(gregorian, dateOf(calendar, end)) - 1
    : dayOf(gregorian, dateOf(calendar, end - 1))
  if (!(MIN_DAY <= first && first <= last && last <= MAX_DAY)) return undefined
  const { period } = daysBucket(first, last, step, settings)
  const meant = daysOfPeriod(frame, period as PeriodValue)
  return meant[0] === start && meant[1] === end ? period : undefined
}

/** Makes the values that rows show: a Period where one names the bucket, else a TimePeriod. */
export function bucketValues(
  axis: Axis,
  frame: Frame,
  settings: ResolvedSettings | undefined,
  { step }: Cutting,
): (moments: Interval) => TimeFilter {
  const shownOn = new Axis(frame, axis.step, axis.origin)
  return (moments) =>
    (settings && 'unit' in step && periodFor(frame, moments, step, settings)) ||
    new TimePeriodValue(shownOn, moments)
}
