import { show } from '@period-orm/core/internal/checks'
import { monthIndexOf, monthStart } from '@period-orm/core/internal/time'
import { UnknownCalendarError } from '../errors'
import { say } from '../messages'

/** The calendars of the CF conventions. The first three are real; the others belong to models. */
export type CalendarName =
  'standard' | 'proleptic_gregorian' | 'julian' | 'noleap' | 'all_leap' | '360_day'

/**
 * Numbers a calendar's days, and its months as `year * 12 + month - 1`. The real calendars share
 * day numbers, with 0 for the Gregorian 1970-01-01. A model calendar counts from its own.
 */
export interface Calendar {
  readonly name: CalendarName
  /** Whether its times are instants. */
  readonly isReal: boolean
  /** The first day of a month. */
  monthStart(month: number): number
  /** The month that holds a day. */
  monthOf(day: number): number
}

/** October 1582, in which the standard calendar goes from the 4th to the 15th. */
export const REFORM_MONTH = 18_993
/** The day number of 15 October 1582, the first Gregorian day. */
export const REFORM_DAY = -141_427

// Julian years are counted from 1 March, which puts the leap day last.
const JULIAN_DAYS_BEFORE_EPOCH = 719_470

function julianMonthStart(month: number): number {
  const year = Math.floor((month - 2) / 12)
  const inYear = Math.floor((153 * (month - 2 - year * 12) + 2) / 5)
  return Math.floor(year * 365.25) + inYear - JULIAN_DAYS_BEFORE_EPOCH
}

function julianMonthOf(day: number): number {
  const count = day + JULIAN_DAYS_BEFORE_EPOCH
  const year = Math.floor((4 * count + 3) / 1461)
  return year * 12 + 2 + Math.floor((5 * (count - Math.floor(year * 365.25)) + 2) / 153)
}

/** A calendar in which every year has these months. */
function modelCalendar(name: CalendarName, lengths: readonly number[]): Calendar {
  const monthOfDay = lengths.flatMap((length, month) => new Array<number>(length).fill(month))
  const starts = lengths.map((_, month) => monthOfDay.indexOf(month))
  const yearLength = monthOfDay.length
  return {
    name,
    isReal: false,
    monthStart(month) {
      const year = Math.floor(month / 12)
      return (year - 1970) * yearLength + (starts[month - year * 12] ?? NaN)
    },
    monthOf(day) {
      const years = Math.floor(day / yearLength)
      return (years + 1970) * 12 + (monthOfDay[day - years * yearLength] ?? NaN)
    },
  }
}

function calendarsByName(): Map<string, Calendar> {
  // prettier-ignore
  const withFebruary = (days: number): number[] => [31, days, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]
  const standard: Calendar = {
    name: 'standard',
    isReal: true,
    monthStart: (month) => (month > REFORM_MONTH ? monthStart(month) : julianMonthStart(month)),
    monthOf: (day) => (day >= REFORM_DAY ? monthIndexOf(day) : julianMonthOf(day)),
  }
  const withAliases: [Calendar, ...string[]][] = [
    [standard, 'gregorian'],
    [{ name: 'proleptic_gregorian', isReal: true, monthStart, monthOf: monthIndexOf }],
    [
      { name: 'julian', isReal: true, monthStart: julianMonthStart, monthOf: julianMonthOf },
      'proleptic_julian',
    ],
    [modelCalendar('noleap', withFebruary(28)), '365_day', 'no_leap'],
    [modelCalendar('all_leap', withFebruary(29)), '366_day', 'allleap'],
    [modelCalendar('360_day', new Array<number>(12).fill(30)), '360day'],
  ]
  return new Map(
    withAliases.flatMap(([calendar, ...aliases]) =>
      [calendar.name, ...aliases].map((name) => [name, calendar] as const),
    ),
  )
}

const CALENDARS = /* @__PURE__ */ calendarsByName()

/** The calendar with this name or alias, in any case. */
export function calendarNamed(locale: string, name: unknown): Calendar {
  const calendar = typeof name === 'string' && CALENDARS.get(name.trim().toLowerCase())
  if (calendar) return calendar
  const known = [...CALENDARS.keys()].join(', ')
  throw new UnknownCalendarError(say(locale, 'axisUnknownCalendar', { value: show(name), known }))
}
