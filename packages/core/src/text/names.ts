import { memoize } from '../support/memoize'
import { DAY } from '../time/days'

/** A locale's names, from Intl. Months start with January, weekdays with Monday. */
export interface CalendarNames {
  readonly months: readonly string[]
  readonly shortMonths: readonly string[]
  /** Months as they stand after a day, which differs in languages such as Polish. */
  readonly datedMonths: readonly string[]
  readonly weekdays: readonly string[]
  readonly shortWeekdays: readonly string[]
  /** What follows the number of a day, as the dot in `1. März`. */
  readonly daySuffix: string
  /** The order of a numeric date, unless it starts with the year. */
  readonly dateOrder: 'DMY' | 'MDY' | undefined
}

/**
 * The locale of Intl's that is nearest to a tag, or English. Formatters hold much native memory, so
 * a tag from a request is reduced in this way before any is made for it.
 */
export const nearestLocale = /* @__PURE__ */ memoize(256, (tag: string): string =>
  tag === 'en' ? tag : new Intl.ListFormat([tag, 'en']).resolvedOptions().locale,
)

/** A formatter for wall-clock times, on the Gregorian calendar unless `options` name another. */
export function wallFormat(
  locale: string,
  options: Intl.DateTimeFormatOptions,
): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(locale, { timeZone: 'UTC', calendar: 'gregory', ...options })
}

const namesIn = /* @__PURE__ */ memoize(1024, (locale: string): CalendarNames => {
  // 5 January 1970 was a Monday.
  const list = (length: number, step: number, options: Intl.DateTimeFormatOptions): string[] => {
    const formatter = wallFormat(locale, options)
    return Array.from({ length }, (_, index) => formatter.format((4 + index * step) * DAY))
  }
  const months = list(12, 31, { month: 'long' })
  const dated = wallFormat(locale, { month: 'long', day: 'numeric' })
  const datedMonths = months.map((name, index) => {
    const parts = dated.formatToParts(index * 31 * DAY)
    const month = parts.find(({ type }) => type === 'month')?.value ?? ''
    return /\p{L}/u.test(month) ? month : name
  })
  const parts = dated.formatToParts(0)
  const afterDay = parts[parts.findIndex(({ type }) => type === 'day') + 1]?.value ?? ''
  const lead = wallFormat(locale, {}).formatToParts(0)[0]?.type
  return {
    months,
    shortMonths: list(12, 31, { month: 'short' }),
    datedMonths,
    weekdays: list(7, 1, { weekday: 'long' }),
    shortWeekdays: list(7, 1, { weekday: 'short' }),
    daySuffix: /^[.日]/.exec(afterDay)?.[0] ?? '',
    // English without a region is written in both orders.
    dateOrder:
      locale === 'en' ? undefined : lead === 'day' ? 'DMY' : lead === 'month' ? 'MDY' : undefined,
  }
})

/** The names of a locale, or English ones if Intl lacks it. */
export function calendarNames(tag: string): CalendarNames {
  return namesIn(nearestLocale(tag))
}
