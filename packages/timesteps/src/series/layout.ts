import { UnsupportedColumnError } from '@period-orm/core'
import {
  type BucketCalendar,
  type BucketPlan,
  type Cutting,
  type Extent,
  layOut,
  stretchOf,
} from '@period-orm/core/internal/buckets'
import type { TimeFilter } from '@period-orm/core/internal/columns'
import { settingsOfValue, startOfDay } from '@period-orm/core/internal/settings'
import { kindOf } from '@period-orm/core/internal/support'
import { DAY, weekdayOf } from '@period-orm/core/internal/time'
import type { Axis } from '../axis/axis'
import { indexesIn } from '../axis/index-bounds'
import { dateOf, dayOnOrAfter } from '../calendar/dates'
import { type Frame, limitsOf, wallAt } from '../calendar/frame'
import { say } from '../messages'
import { daySettings, momentsOf } from '../period/placement'
import { readStoredPeriod } from '../period/stored-period'
import { bucketValues } from './bucket-values'

function dayHolding(frame: Frame, moment: number): number {
  const day = Math.floor((wallAt(frame, moment) - frame.dayStart) / DAY)
  // Where clocks went back across a day's start, that day has begun although they show the old one.
  return startOfDay(day + 1, frame) <= moment ? day + 1 : day
}

/** The axis's calendar, with the zone and settings of a value. */
function calendarFor(axis: Axis, value: TimeFilter): BucketCalendar {
  const isOnAxis = kindOf(value) === 'TimePeriod'
  const settings = isOnAxis ? undefined : settingsOfValue(value)
  const frame = settings
    ? { ...daySettings(axis.frame, settings), calendar: axis.frame.calendar }
    : readStoredPeriod(value).axis.frame
  const { calendar, locale } = frame
  const [start, end] = limitsOf(frame)
  const bucketCalendar: BucketCalendar = {
    settings: frame,
    limits: [start / DAY, end / DAY - 1],
    hasWeekdays: calendar.isReal,
    weekdayOf(day) {
      if (calendar.isReal) return weekdayOf(day)
      throw new UnsupportedColumnError(say(locale, 'axisNoWeekdays', { calendar: calendar.name }))
    },
    dayAt: (moment) => dayHolding(frame, moment),
    monthOf: (day) => calendar.monthOf(day),
    dayOfMonth: (day) => dateOf(calendar, day).day,
    dayFrom: (month, day) => dayOnOrAfter(calendar, { year: 0, month: month + 1, day }),
    read: (piece) => stretchOf(bucketCalendar, momentsOf(axis.frame, piece)),
    show: bucketValues(axis, frame, settings),
    place: (moments) => indexesIn(axis, moments),
  }
  return bucketCalendar
}

/** The rows of a series on a column that holds this axis. */
export function layOutOnAxis(axis: Axis, cutting: Cutting, extent: Extent): BucketPlan {
  return layOut(
    cutting,
    (value) => calendarFor(axis, value),
    extent ? [axis.momentAt(extent[0]), axis.momentAt(extent[1])] : undefined,
  )
}
