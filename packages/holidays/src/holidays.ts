import { type DateInput, Period, type PeriodSet } from '@period-orm/core'
import {
  asPeriod,
  boundlessError,
  invalidArgument,
  kindOf,
  PeriodValue,
  readInteger,
  setOfRuns,
  weekdayOf,
} from '@period-orm/core/toolkit'
import { holidayCalendar } from './calendar'
import { holidayList } from './holiday-list'
import type { BusinessDayOptions, HolidayList, HolidayOptions, Regions } from './types'
import { walkDays } from './walk'

/** Leaving the regions out means all countries. `undefined` does not: it is a missing parameter. */
type Search = [] | [regions: Regions, options?: HolidayOptions]

/** The holidays that touch a period, in one region, several or all. */
export function holidays(period: Period, ...search: Search): HolidayList {
  const value = asPeriod(period)
  const [regions, options] = search.length > 0 ? search : ['all']
  return holidayList(
    holidayCalendar(regions, options, PeriodValue.settingsOf(value)),
    ...value.wholeDays(),
  )
}

/** Whether a day is a holiday in any of the regions. */
export function isHoliday(date: DateInput, ...search: Search): boolean {
  const settings = kindOf(date) === 'Period' ? PeriodValue.settingsOf(asPeriod(date)) : undefined
  const day = Period.day(date, { locale: settings?.locale })
  return holidays(day, ...search).first !== undefined
}

/**
 * The days of a period that are neither on the weekend nor a whole holiday in any of the regions,
 * ready to filter on. With `[]` for the regions, only weekends are left out.
 */
export function businessDays(
  period: Period,
  regions: Regions,
  options?: BusinessDayOptions,
): PeriodSet {
  const value = asPeriod(period)
  const settings = PeriodValue.settingsOf(value)
  const { locale } = settings
  const calendar = holidayCalendar(regions, options, settings, ['weekend'])
  const given: unknown = options?.weekend ?? [6, 7]
  if (!Array.isArray(given)) throw invalidArgument(locale, 'weekend', given, '[6, 7]')
  const weekend = given.map((weekday) => readInteger(locale, 'weekend', weekday, 1, 7))
  const [first, last] = value.wholeDays()
  if (last - first === Infinity) throw boundlessError(locale, 'businessDays()')

  const daysOff = new Set<number>()
  for (const { entry } of walkDays(calendar, first, last, 1)) {
    for (let day = entry.off[0]; day <= entry.off[1]; day++) daysOff.add(day)
  }
  const worked: [number, number][] = []
  for (let day = first; day <= last; day++) {
    if (!weekend.includes(weekdayOf(day)) && !daysOff.has(day)) worked.push([day, day])
  }
  return setOfRuns(worked, settings)
}
