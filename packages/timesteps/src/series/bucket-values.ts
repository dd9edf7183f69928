import {
  type Form,
  gregorianValue,
  periodOfDays,
  type Stretch,
} from '@period-orm/core/internal/buckets'
import type { TimeFilter } from '@period-orm/core/internal/columns'
import type { ResolvedSettings } from '@period-orm/core/internal/settings'
import { DAY, MAX_DAY, MIN_DAY, monthStart } from '@period-orm/core/internal/time'
import { Axis } from '../axis/axis'
import { calendarNamed, REFORM_MONTH } from '../calendar/calendars'
import { dateOf, dayOf, dayOnOrAfter } from '../calendar/dates'
import type { Frame } from '../calendar/frame'
import { TimePeriodValue } from '../period/period-value'
import { daysOfPeriod } from '../period/placement'

/** Whether the frame's calendar gives a stretch the dates that a Period or a Span would. */
function isGregorian({ calendar }: Frame, { moments: { start, end }, days }: Stretch): boolean {
  if (!calendar.isReal || calendar.name === 'julian') return false
  const firstDay = calendar.name === 'standard' ? monthStart(REFORM_MONTH + 1) : MIN_DAY
  const [first, last] = days ?? [start / DAY, end / DAY - 1]
  return (first >= firstDay || first === -Infinity) && (last <= MAX_DAY || last === Infinity)
}

/** The Period that means exactly these days in the frame's calendar, if there is one. */
function periodFor(
  frame: Frame,
  [start, end]: readonly [number, number],
  form: Form,
  settings: ResolvedSettings,
): TimeFilter | undefined {
  const { calendar } = frame
  const gregorian = calendarNamed(frame.locale, 'proleptic_gregorian')
  const first = start === -Infinity ? start : dayOf(gregorian, dateOf(calendar, start))
  const lastDays = (): number[] => {
    const sameDate = dayOf(gregorian, dateOf(calendar, end))
    const beforeNext = dayOnOrAfter(gregorian, dateOf(calendar, end + 1)) - 1
    // March of 30 days is still the month of March.
    const hasWholeMonth = start <= calendar.monthStart(calendar.monthOf(end))
    const isInMonths = form === 'month' || form === 'quarter' || form === 'year'
    return isInMonths || hasWholeMonth ? [beforeNext, sameDate] : [sameDate]
  }
  for (const last of end === Infinity ? [end] : lastDays()) {
    const isOnCalendar = [first, last].every(
      (day) => Math.abs(day) === Infinity || (day >= MIN_DAY && day <= MAX_DAY),
    )
    if (!isOnCalendar || first > last) continue
    const period = periodOfDays([first, last], form, settings)
    const meant = daysOfPeriod(frame, period)
    if (meant[0] === start && meant[1] === end + 1) return period
  }
  return undefined
}

/**
 * Makes the values that rows show: a Period or a Span where one names the bucket, else a TimePeriod.
 * Without `settings`, the series is over a TimePeriod, and so are all its buckets.
 */
export function bucketValues(
  axis: Axis,
  frame: Frame,
  settings: ResolvedSettings | undefined,
): (stretch: Stretch, form: Form) => TimeFilter {
  const shownOn = new Axis(frame, axis.step, axis.origin)
  return (stretch, form) => {
    if (settings && isGregorian(frame, stretch)) return gregorianValue(stretch, form, settings)
    const { days, moments } = stretch
    const period = settings && days && form !== 'span' && periodFor(frame, days, form, settings)
    return period || new TimePeriodValue(shownOn, moments)
  }
}
