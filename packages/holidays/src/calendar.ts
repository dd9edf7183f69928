import { OutOfRangeError } from '@period-orm/core'
import { invalidArgument, readChoice } from '@period-orm/core/internal/checks'
import type { ResolvedSettings } from '@period-orm/core/internal/settings'
import { memoize } from '@period-orm/core/internal/support'
import { DAY, HOUR, readDayText } from '@period-orm/core/internal/time'
import type { HolidaysTypes } from 'date-holidays'
import { sayOfHolidays } from './errors'
import { findLibrary, type Library } from './library'
import { readRegions } from './regions'
import type { HolidayOptions, HolidayType } from './types'

/** date-holidays misreads years of fewer than four digits. */
export const FIRST_YEAR = 1000
/** The last year that periods have. */
export const LAST_YEAR = 9999

const TYPES: readonly HolidayType[] = ['public', 'bank', 'school', 'optional', 'observance']

/** A holiday in day numbers. */
export interface Entry {
  readonly name: string
  readonly region: string
  readonly type: HolidayType
  readonly substitute: boolean
  readonly first: number
  readonly last: number
  /** The first and last day that are wholly off; out of order if none is. */
  readonly off: readonly [first: number, last: number]
}

/** The holidays of some regions and types. */
export interface HolidayCalendar {
  readonly settings: ResolvedSettings
  /** Those that start in a year, in order. */
  entriesOf(year: number): readonly Entry[]
}

function entryOf(holiday: HolidaysTypes.Holiday, region: string): Entry {
  const { name, type, substitute = false, date } = holiday
  // A day that starts on the evening before, marked `-0600`, is counted as its calendar day.
  const evening = +(/ -(\d\d)00$/.exec(date)?.[1] ?? 0) * HOUR
  const [start, end] = [holiday.start, holiday.end].map((wall) => (+wall + evening) / DAY) as [
    number,
    number,
  ]
  const first = readDayText(date.slice(0, 10))
  const last = Math.max(first, Math.ceil(end) - 1)
  return {
    name,
    region,
    type,
    substitute,
    first,
    last,
    off: [Math.ceil(start), Math.floor(end) - 1],
  }
}

const cachesOf = /* @__PURE__ */ memoize(2, (Holidays: Library) => {
  const regionData = memoize(512, (region: string) => {
    const [country = '', state, part] = region.split('-')
    // In UTC, the instants that date-holidays gives are wall-clock times.
    return new Holidays({ country, state, region: part } as HolidaysTypes.Country, {
      timezone: 'UTC',
    })
  })
  const yearData = memoize(2048, (key: string) => {
    const [region = '', year, language] = key.split(' ')
    return regionData(region)
      .getHolidays(Number(year), language)
      .map((holiday) => entryOf(holiday, region.toUpperCase()))
  })
  return { index: new Holidays(), yearData }
})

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
  const { index, yearData } = cachesOf(findLibrary(options?.library, locale))
  const codes = readRegions(index, regions, locale)
  const language = locale.split('-')[0]!
  const regionYear = (region: string, year: number): Entry[] => {
    try {
      return yearData(`${region} ${year} ${language}`)
    } catch (cause) {
      // Some calendars, such as Iran's, end long before the year 9999.
      if ((cause as Error | null)?.name !== 'RangeError') throw cause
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
  return { settings, entriesOf }
}
