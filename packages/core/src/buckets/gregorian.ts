import { type ColumnAxis, type ColumnKind, holdsDays } from '../bounds/kinds'
import type { TimeFilter } from '../columns/placeable'
import { daysInterval } from '../period/comparable'
import type { DayRun } from '../period/day-runs'
import { PeriodValue } from '../period/period-value'
import { dayAt, sameDays } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { spanOfInterval } from '../span/span-value'
import { civilDate, MAX_DAY, MIN_DAY, monthIndexOf, monthStart, weekdayOf } from '../time/days'
import { type Unit, unitIndex, unitStart } from '../time/units'
import { zoneNamed } from '../time/zone'
import { type BucketCalendar, daysStretch, type Form, type Stretch, stretchOf } from './calendar'

function isOneUnit(unit: Unit, [first, last]: DayRun, settings: ResolvedSettings): boolean {
  if (last - first === Infinity) return false
  const index = unitIndex(unit, first, settings)
  return (
    unitStart(unit, index, settings) === first && unitStart(unit, index + 1, settings) === last + 1
  )
}

/** The Period of some Gregorian days. It is a standard one if they are exactly the form's unit. */
export function periodOfDays(days: DayRun, form: Form, settings: ResolvedSettings): PeriodValue {
  const isUnit = form !== 'days' && form !== 'span' && isOneUnit(form, days, settings)
  return new PeriodValue(days[0], days[1], isUnit ? form : null, settings)
}

/** The Period or Span that shows a stretch of Gregorian time. */
export function gregorianValue(
  { moments, days }: Stretch,
  form: Form,
  settings: ResolvedSettings,
): TimeFilter {
  if (!days) return spanOfInterval(moments, settings)
  return form === 'span'
    ? spanOfInterval(daysInterval(days[0], days[1], settings), settings)
    : periodOfDays(days, form, settings)
}

/** The calendar of every column that holds no axis. */
export function gregorianCalendar(
  kind: Exclude<ColumnKind, ColumnAxis>,
  shown: ResolvedSettings,
): BucketCalendar {
  // Dates are the same in every zone, and a column numbers them by their midnights in UTC.
  const settings = holdsDays(kind) ? { ...shown, rules: zoneNamed('UTC'), dayStart: 0 } : shown
  const calendar: BucketCalendar = {
    settings,
    limits: [MIN_DAY, MAX_DAY],
    hasWeekdays: true,
    weekdayOf,
    dayAt: (moment) => dayAt(moment, settings),
    monthOf: monthIndexOf,
    dayOfMonth: (day) => civilDate(day).day,
    dayFrom: (month, day) => Math.min(monthStart(month) + day - 1, monthStart(month + 1)),
    read(value) {
      const hasOurDays =
        holdsDays(kind) ||
        (value instanceof PeriodValue && sameDays(PeriodValue.settingsOf(value), settings))
      return hasOurDays
        ? daysStretch(calendar, ...value.wholeDays())
        : stretchOf(calendar, value.instants())
    },
    show: (stretch, form) => gregorianValue(stretch, form, shown),
    place: (moments) =>
      kind === 'unixSeconds'
        ? { ...moments, start: moments.start / 1000, end: moments.end / 1000 }
        : moments,
  }
  return calendar
}
