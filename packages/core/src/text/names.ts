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
  /** The order of a numeric date, unless it starts with the year. */
  readonly dateOrder: 'DMY' | 'MDY' | undefined
}

const namesIn = /* @__PURE__ */ memoize(128, (locale: string): CalendarNames => {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    // English comes second so that a locale unknown to Intl does not become the host's.
    new Intl.DateTimeFormat([locale, 'en'], { ...options, timeZone: 'UTC', calendar: 'gregory' })
  const list = (length: number, step: number, options: Intl.DateTimeFormatOptions): string[] => {
    const formatter = format(options)
    return Array.from({ length }, (_, index) => formatter.format((4 + index * step) * DAY))
  }
  const numeric = format({})
  const lead = numeric.formatToParts(0).find((part) => part.type !== 'literal')?.type
  // English without a region is written in both orders.
  const isFixed = numeric.resolvedOptions().locale !== 'en'
  return {
    months: list(12, 31, { month: 'long' }),
    shortMonths: list(12, 31, { month: 'short' }),
    datedMonths: list(12, 31, { month: 'long', day: 'numeric' }).map((text) =>
      text.replace(/\P{L}/gu, ''),
    ),
    weekdays: list(7, 1, { weekday: 'long' }),
    shortWeekdays: list(7, 1, { weekday: 'short' }),
    dateOrder: !isFixed || lead === 'year' ? undefined : lead === 'day' ? 'DMY' : 'MDY',
  }
})

/** The names of a locale. Extensions in its tag are dropped, so requests cannot vary it endlessly. */
export function calendarNames(locale: string): CalendarNames {
  return namesIn(locale.replace(/-\w-.*/, ''))
}
