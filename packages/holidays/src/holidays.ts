import { type DateInput, Period, type PeriodSet, type Settings } from '@period-orm/core'
import { boundlessError, checkOptions, invalidArgument } from '@period-orm/core/internal/checks'
import { asPeriod, PeriodValue, setOfRuns } from '@period-orm/core/internal/period'
import { resolveSettings } from '@period-orm/core/internal/settings'
import { kindOf } from '@period-orm/core/internal/support'
import { weekdayOf } from '@period-orm/core/internal/time'
import { holidayCalendar } from './calendar'
import { holidayList } from './holiday-list'
import type { BusinessDayOptions, HolidayList, HolidayOptions, Regions } from './types'
import { checkWalkSize, walkDays } from './walk'
import { readWeekend } from './weekend'

/** Leaving the regions out means all countries. `undefined` does not: it is a missing parameter. */
type Search<Options = HolidayOptions> = [] | [regions: Regions, options?: Options]

const OPTION_KEYS = ['types', 'library']

function withRegions<Options>(search: Search<Options>): [regions: Regions, options?: Options] {
  return search.length === 0 ? ['all'] : search
}

function readPeriod(period: unknown): PeriodValue {
  if (kindOf(period) === 'Period') return asPeriod(period)
  throw invalidArgument(resolveSettings().locale, 'period', period, 'Period')
}

/** The holidays that touch a period, in one region, several or all. */
export function holidays(period: Period, ...search: Search): HolidayList {
  const value = readPeriod(period)
  const [regions, options] = withRegions(search)
  checkOptions(value.locale, options, OPTION_KEYS)
  return holidayList(
    holidayCalendar(regions, options, PeriodValue.settingsOf(value)),
    ...value.wholeDays(),
  )
}

/** Whether a day is a holiday in any of the regions. Settings among the options say how to read it. */
export function isHoliday(date: DateInput, ...search: Search<HolidayOptions & Settings>): boolean {
  const [regions, options = {}] = withRegions(search)
  resolveSettings(options, OPTION_KEYS)
  const { types, library, ...settings } = options
  const locale = kindOf(date) === 'Period' ? asPeriod(date).locale : undefined
  const day = Period.day(date, { locale, ...settings })
  return holidays(day, regions, { types, library }).first !== undefined
}

/**
 * The days of a period that are neither on the weekend nor a whole holiday in any of the regions,
 * ready to filter on. With `[]` for the regions, only Saturdays and Sundays are left out.
 */
export function businessDays(
  period: Period,
  regions: Regions,
  options?: BusinessDayOptions,
): PeriodSet {
  const value = readPeriod(period)
  const settings = PeriodValue.settingsOf(value)
  const { locale } = settings
  checkOptions(locale, options, [...OPTION_KEYS, 'weekend'])
  const calendar = holidayCalendar(regions, options, settings)
  const weekend = readWeekend(options?.weekend, calendar)
  const [first, last] = value.wholeDays()
  if (last - first === Infinity) throw boundlessError(locale, 'businessDays()')
  checkWalkSize(calendar, 'businessDays()', first, last)

  const daysOff = new Set<number>()
  for (const { entry } of walkDays(calendar, first, last, 1)) {
    for (let day = entry.off[0]; day <= entry.off[1]; day++) daysOff.add(day)
  }
  const worked: [number, number][] = []
  for (let day = first; day <= last; day++) {
    if (weekend.has(weekdayOf(day)) || daysOff.has(day)) continue
    const run = worked.at(-1)
    if (run?.[1] === day - 1) run[1] = day
    else worked.push([day, day])
  }
  return setOfRuns(worked, settings)
}
