// What date-holidays says of a region, in day numbers and cached.

import { memoize } from '@period-orm/core/internal/support'
import { DAY, HOUR, readDayText } from '@period-orm/core/internal/time'
import type { HolidaysTypes } from 'date-holidays'
import type { Library } from './library'
import { tabledHolidays } from './tables'
import type { HolidayType } from './types'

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

function entryOf(holiday: HolidaysTypes.Holiday, region: string): Entry {
  const { name, type, substitute = false, date } = holiday
  // A day that starts on the evening before, marked `-0600`, is counted as its calendar day.
  const evening = +(/ -(\d\d)00$/.exec(date)?.[1] ?? 0) * HOUR
  const [start, end] = [(+holiday.start + evening) / DAY, (+holiday.end + evening) / DAY]
  const first = readDayText(date.slice(0, 10))
  const last = Math.max(first, Math.ceil(end) - 1)
  const off = [Math.ceil(start), Math.floor(end) - 1] as const
  return { name, region, type, substitute, first, last, off }
}

/** The data of one copy of date-holidays. The key of `yearData` is `region year language`. */
export const dataOf = /* @__PURE__ */ memoize(2, (Holidays: Library) => {
  const regionData = memoize(512, (code: string) => {
    const [country = '', state, region] = code.split('-')
    // In UTC, the instants that date-holidays gives are wall-clock times.
    return new Holidays({ country, state, region }, { timezone: 'UTC' })
  })
  const yearData = memoize(2048, (key: string) => {
    const [region = '', year, language] = key.split(' ')
    return regionData(region)
      .getHolidays(Number(year), language)
      .map((holiday) => entryOf(holiday, region.toUpperCase()))
  })
  const tablesIn = memoize(512, (region: string) =>
    tabledHolidays(Holidays, regionData(region).getRules()),
  )
  const dayOffIn = (region: string): string | undefined => regionData(region).getDayOff()
  return { index: new Holidays(), yearData, tablesIn, dayOffIn }
})
