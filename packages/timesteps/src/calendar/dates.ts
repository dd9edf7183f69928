import { type CivilDate, DAY, HOUR, MINUTE, pad } from '@period-orm/core/internal/time'
import { type Calendar, REFORM_DAY, REFORM_MONTH } from './calendars'

/** A date and a time of day, as they are written. Year 0 is 1 BC. */
export interface WallFields extends CivilDate {
  /** From 0 to 23. */
  readonly hour: number
  /** From 0 to 59. */
  readonly minute: number
  /** From 0 to 59. */
  readonly second: number
  /** From 0 to 999. */
  readonly millisecond: number
}

const REFORM_GAP = 10

function hasGap(calendar: Calendar, month: number): boolean {
  return month === REFORM_MONTH && calendar.name === 'standard'
}

/** The day of the month for a day number that lies in `month`, which begins on day `start`. */
export function dayOfMonth(calendar: Calendar, day: number, month: number, start: number): number {
  return day - start + 1 + (hasGap(calendar, month) && day >= REFORM_DAY ? REFORM_GAP : 0)
}

/** The date of a day number. */
export function dateOf(calendar: Calendar, day: number): CivilDate {
  const month = calendar.monthOf(day)
  const year = Math.floor(month / 12)
  const inMonth = dayOfMonth(calendar, day, month, calendar.monthStart(month))
  return { year, month: month - year * 12 + 1, day: inMonth }
}

/** The day with this date or, if the calendar lacks it, the first day with a later one. */
export function dayOnOrAfter(calendar: Calendar, date: CivilDate): number {
  const month = date.year * 12 + date.month - 1
  let day = calendar.monthStart(month) + date.day - 1
  if (hasGap(calendar, month) && day >= REFORM_DAY) day = Math.max(day - REFORM_GAP, REFORM_DAY)
  return Math.min(day, calendar.monthStart(month + 1))
}

/** The day with this date or, if the calendar lacks it, the last day with an earlier one. */
export function dayOnOrBefore(calendar: Calendar, { year, month, day }: CivilDate): number {
  return dayOnOrAfter(calendar, { year, month, day: day + 1 }) - 1
}

/** The day with this date, or NaN if the calendar lacks it. */
export function dayOf(calendar: Calendar, date: CivilDate): number {
  if (!(date.month >= 1 && date.month <= 12 && date.day >= 1)) return NaN
  const day = dayOnOrAfter(calendar, date)
  return day === dayOnOrBefore(calendar, date) ? day : NaN
}

/** The same day and time in another month, or the last day before it that the calendar has. */
export function addMonths(calendar: Calendar, wall: number, months: number): number {
  const today = Math.floor(wall / DAY)
  const { year, month, day } = dateOf(calendar, today)
  return wall + (dayOnOrBefore(calendar, { year, month: month + months, day }) - today) * DAY
}

/** The fields of a wall-clock time, which is a day number and a time of day in milliseconds. */
export function fieldsOf(calendar: Calendar, wall: number): WallFields {
  const dayNumber = Math.floor(wall / DAY)
  const { year, month, day } = dateOf(calendar, dayNumber)
  const time = wall - dayNumber * DAY
  return {
    year,
    month,
    day,
    hour: Math.floor(time / HOUR),
    minute: Math.floor(time / MINUTE) % 60,
    second: Math.floor(time / 1000) % 60,
    millisecond: time % 1000,
  }
}

/** The wall-clock time with these fields, or NaN if the calendar lacks it. 24:00 ends the day. */
export function wallOf(calendar: Calendar, fields: WallFields): number {
  const { hour, minute, second, millisecond } = fields
  const time = hour * HOUR + minute * MINUTE + second * 1000 + millisecond
  const isOnClock =
    Math.min(hour, minute, second, millisecond) >= 0 &&
    Math.max(minute, second) < 60 &&
    millisecond < 1000 &&
    time <= DAY
  return isOnClock ? dayOf(calendar, fields) * DAY + time : NaN
}

/** A year with at least four digits, and a sign if it is negative. */
export function yearText(year: number): string {
  return (year < 0 ? '-' : '') + pad(Math.abs(year), 4)
}

/** A date as `YYYY-MM-DD`. */
export function dateText({ year, month, day }: CivilDate): string {
  return `${yearText(year)}-${pad(month)}-${pad(day)}`
}

/** Fields as `YYYY-MM-DDTHH:MM:SS`, with milliseconds if there are any. */
export function wallText(fields: WallFields): string {
  const fraction = fields.millisecond ? `.${pad(fields.millisecond, 3)}` : ''
  return `${dateText(fields)}T${pad(fields.hour)}:${pad(fields.minute)}:${pad(fields.second)}${fraction}`
}
