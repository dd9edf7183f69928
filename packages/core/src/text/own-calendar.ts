// Some locales count years on another calendar: in Thai, 2024 is 2567, and in Persian 1402 or 1403.

import { memoize } from '../support/memoize'
import { DAY, dayNumber } from '../time/days'
import { nearestLocale, wallFormat } from './names'

/** The calendar that Intl writes a locale's dates in. */
export interface OwnCalendar {
  /** Intl's name for it, such as `gregory` or `buddhist`. */
  readonly name: string
  /** What to add to one of its years to get the Gregorian year in which that starts, nowadays. */
  readonly yearsBehind: number
}

const GREGORIAN: OwnCalendar = { name: 'gregory', yearsBehind: 0 }
const SAMPLE_YEAR = 2024
// Within these Gregorian years, a year's number shows which calendar it is counted in.
const [EARLIEST_YEAR, LATEST_YEAR] = [1850, 2200]

const numericFormat = /* @__PURE__ */ memoize(32, (calendar: string) =>
  wallFormat('en', { calendar, year: 'numeric' }),
)

function yearOf(calendar: string, day: number): number {
  return Number(/\d+/.exec(numericFormat(calendar).format(day * DAY))?.[0])
}

const defaultCalendar = /* @__PURE__ */ memoize(
  1024,
  (locale: string): string => new Intl.DateTimeFormat(locale).resolvedOptions().calendar,
)

/** The calendar of a locale, or the one that its tag asks for. */
export const ownCalendar = /* @__PURE__ */ memoize(256, (tag: string): OwnCalendar => {
  if (tag === 'en') return GREGORIAN
  const asked = Intl.supportedValuesOf('calendar').find((name) => tag.includes(`-ca-${name}`))
  const name = asked ?? defaultCalendar(nearestLocale(tag))
  if (name === GREGORIAN.name) return GREGORIAN
  return { name, yearsBehind: SAMPLE_YEAR - yearOf(name, dayNumber(SAMPLE_YEAR, 12, 31)) }
})

/** Whether a reader in this locale takes the number for a year of the locale's own calendar. */
export function isOwnYear(tag: string, year: number): boolean {
  const isNear = (number: number): boolean => number >= EARLIEST_YEAR && number <= LATEST_YEAR
  return !isNear(year) && isNear(year + ownCalendar(tag).yearsBehind)
}

/** The first day of a Persian month. Six months have 31 days, five have 30, and the last the rest. */
export function persianMonthStart(year: number, month: number): number {
  if (month > 12) return persianMonthStart(year + 1, 1)
  let newYear = dayNumber(year + 621, 3, 15)
  while (yearOf('persian', newYear) < year) newYear++
  return newYear + (month - 1) * 30 + Math.min(month - 1, 6)
}
