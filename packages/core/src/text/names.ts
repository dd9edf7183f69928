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

const namesIn = /* @__PURE__ */ memoize(1024, (locale: string): CalendarNames => {
  const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
    new Intl.DateTimeFormat(locale, { ...options, timeZone: 'UTC', calendar: 'gregory' })
  const list = (length: number, step: number, options: Intl.DateTimeFormatOptions): string[] => {
    const formatter = format(options)
    return Array.from({ length }, (_, index) => formatter.format((4 + index * step) * DAY))
  }
  const lead = format({}).formatToParts(0)[0]!.type
  return {
    months: list(12, 31, { month: 'long' }),
    shortMonths: list(12, 31, { month: 'short' }),
    datedMonths: list(12, 31, { month: 'long', day: 'numeric' }).map((text) =>
      text.replace(/\P{L}/gu, ''),
    ),
    weekdays: list(7, 1, { weekday: 'long' }),
    shortWeekdays: list(7, 1, { weekday: 'short' }),
    // English without a region is written in both orders.
    dateOrder:
      locale === 'en' ? undefined : lead === 'day' ? 'DMY' : lead === 'month' ? 'MDY' : undefined,
  }
})

/**
 * The names of a locale, or English ones if Intl lacks it. Date formatters hold much native memory,
 * so a tag from a request is first reduced to one of the locales that Intl has.
 */
export const calendarNames = /* @__PURE__ */ memoize(256, (tag: string): CalendarNames =>
  namesIn(new Intl.ListFormat([tag, 'en']).resolvedOptions().locale),
)
