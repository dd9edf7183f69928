import type { ClosedPeriod } from '@period-orm/core'

/** The kinds of holiday that date-holidays knows. */
export type HolidayType = 'public' | 'bank' | 'school' | 'optional' | 'observance'

/** A country (`'US'`), a state (`'US-CA'`), a part of one (`'DE-BY-A'`), several, or `'all'` countries. */
export type Regions = string | readonly string[]

/** Which holidays count. */
export interface HolidayOptions {
  /** Default: `['public']`. */
  types?: readonly HolidayType[] | undefined
  /** The default export of date-holidays, for bundles in which it cannot be found at run time. */
  library?: (new () => object) | undefined
}

/** Which days are worked. */
export interface BusinessDayOptions extends HolidayOptions {
  /** The weekdays that are not, from 1 (Monday) to 7. Default: the regions' weekends, as Intl has them. */
  weekend?: readonly number[] | undefined
}

/** A holiday in one region. */
export interface Holiday {
  /** Its name in the period's locale where the data has one, else in English or the region's language. */
  readonly name: string
  /** The region's code, in upper case. */
  readonly region: string
  /** Its kind. */
  readonly type: HolidayType
  /** Its first day, as `YYYY-MM-DD`. */
  readonly date: string
  /** Its day or days, with the settings of the period that was searched. */
  readonly period: ClosedPeriod
  /** Whether it is a day off in place of a holiday on a weekend. */
  readonly substitute: boolean
  /** Whether it is less than a day, such as an afternoon. Such a day is still a business day. */
  readonly partial: boolean
  /** The next holiday of the same regions and types, in the searched period or not; null if none. */
  next(): Holiday | null
  /** The previous one; null if none. */
  prev(): Holiday | null
}

/** Holidays by date, then region. A year is computed only when it is reached. */
export interface HolidayList extends Iterable<Holiday> {
  /** How many there are. Throws for a boundless period. */
  readonly count: number
  /** The first one, if any. Throws if the list has no beginning. */
  readonly first: Holiday | undefined
  /** The last one, if any. Throws if the list has no end. */
  readonly last: Holiday | undefined
  /** The one at a position, if any. A negative position counts from the end. */
  at(index: number): Holiday | undefined
  /** The first `count` of them, or all if there are fewer. */
  take(count: number): Holiday[]
  /** The same list, last first. This is how a beginless period is walked. */
  reverse(): HolidayList
  /** All of them. Throws for a boundless period. */
  toArray(): Holiday[]
}
