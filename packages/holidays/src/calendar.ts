import { OutOfRangeError } from '@period-orm/core'
import { invalidArgument, readChoice } from '@period-orm/core/internal/checks'
import { type ResolvedSettings, warnOnce } from '@period-orm/core/internal/settings'
import { languageOf } from '@period-orm/core/internal/messages'
import { isObject, memoize } from '@period-orm/core/internal/support'
import { findLibrary } from './library'
import { sayOfHolidays } from './messages'
import { dataOf, type Entry } from './region-data'
import { readRegions } from './regions'
import type { HolidayOptions, HolidayType } from './types'

/** date-holidays misreads years of fewer than four digits. */
export const FIRST_YEAR = 1000
/** The last year that periods have. */
export const LAST_YEAR = 9999

const TYPES: readonly HolidayType[] = ['public', 'bank', 'school', 'optional', 'observance']

/** The holidays of some regions and types. */
export interface HolidayCalendar {
  readonly settings: ResolvedSettings
  /** The regions' codes, sorted and each once. */
  readonly regions: readonly string[]
  /** Those that start in a year, in order. */
  entriesOf(year: number): readonly Entry[]
  /** Warns of holidays whose dates are not known in a year. */
  checkCoverage(year: number): void
  /** The name of a region's weekly day of rest, if date-holidays has it. */
  readonly dayOffIn: (region: string) => string | undefined
}

/** Checks the regions, the types and the library. */
export function holidayCalendar(
  regions: unknown,
  options: HolidayOptions | undefined,
  settings: ResolvedSettings,
): HolidayCalendar {
  const { locale } = settings
  const given: unknown = options?.types ?? ['public']
  if (!Array.isArray(given) || given.length === 0)
    throw invalidArgument(locale, 'types', given, '["public", …]')
  const types = given.map((type) => readChoice(locale, 'types', type, TYPES))
  const { index, yearData, tablesIn, dayOffIn } = dataOf(findLibrary(options?.library, locale))
  const codes = readRegions(index, regions, locale)
  const language = languageOf(locale)
  const regionYear = (region: string, year: number): Entry[] => {
    try {
      return yearData(`${region} ${year} ${language}`)
    } catch (cause) {
      // Some calendars, such as Iran's, end long before the year 9999.
      if (!isObject(cause) || cause.name !== 'RangeError') throw cause
      throw new OutOfRangeError(sayOfHolidays(locale, 'noHolidayData', { region, year }), { cause })
    }
  }
  const entriesOf = memoize(4, (year: number): Entry[] => {
    if (year < FIRST_YEAR)
      throw new OutOfRangeError(sayOfHolidays(locale, 'holidayYear', { min: FIRST_YEAR }))
    return codes
      .flatMap((region) => regionYear(region, year))
      .filter((entry) => types.includes(entry.type))
      .sort((a, b) => a.first - b.first)
  })
  const checkCoverage = (year: number): void => {
    for (const region of codes) {
      const missing = tablesIn(region).filter(
        (one) => types.includes(one.type) && !one.covers(year),
      )
      if (missing.length === 0) continue
      const names = [...new Set(missing.map(({ name }) => name))].join(', ')
      const message = (): string =>
        sayOfHolidays(locale, 'incompleteHolidays', { region, year, names })
      warnOnce('INCOMPLETE_HOLIDAYS', `${region} ${names}`, message, settings)
    }
  }
  return { settings, regions: codes, entriesOf, checkCoverage, dayOffIn }
}
