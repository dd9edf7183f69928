// date-holidays takes some holidays from tables, and past a table's end leaves them out unsaid.

import { memoize } from '@period-orm/core/internal/support'
import type { HolidaysTypes } from 'date-holidays'
import type { Library } from './library'
import type { HolidayType } from './types'

/** A holiday whose dates are known for some years only. */
export interface TabledHoliday {
  readonly name: string
  readonly type: HolidayType
  covers(year: number): boolean
}

/** The fields of a rule, which the class in date-holidays' types does not declare. */
type Rule = HolidaysTypes.HolidayRule

// A rule names its calendar by a month. Each sample falls in every Gregorian year.
const LUNAR_CALENDARS = [
  {
    months: /\d (?:Muharram|Safar|Rabi|Jumada|Rajab|Shaban|Ramadan|Shawwal|Dhu)/,
    sample: '1 Shawwal',
  },
  {
    months: /\d (?:Nisan|Iyyar|Sivan|Tamuz|Av|Elul|Tishrei|Cheshvan|Kislev|Tevet|Shvat|Adar)/,
    sample: '1 Tishrei',
  },
]
const DATED = /^\d{4}-\d\d-\d\d/
// These lists begin with the holiday itself, so no earlier year lacks a date.
const LISTED_FROM_THE_START = ['Matariki', 'Bridge Day']

/** Asks the library itself, since the ends of its tables differ between releases. */
const coverageIn = /* @__PURE__ */ memoize(2, (Holidays: Library) =>
  memoize(LUNAR_CALENDARS.length, (sample: string) => {
    const probe = new Holidays({ timezone: 'UTC' })
    probe.setHoliday(sample, sample)
    return memoize(1024, (year: number) => probe.getHolidays(year).length > 0)
  }),
)

function nameOf({ name, rule }: Rule): string {
  return typeof name === 'string' ? name : (name?.en ?? Object.values(name ?? {})[0] ?? rule)
}

/** The holiday that these rules list year by year, unless they are occasions such as elections. */
function listedHoliday(name: string, rules: readonly Rule[]): TabledHoliday[] {
  if (!rules.every(({ rule }) => DATED.test(rule))) return []
  const years = new Set(rules.map(({ rule }) => parseInt(rule)))
  const [first, last] = [Math.min(...years), Math.max(...years)]
  if (years.size < 3 || years.size < ((last - first + 1) * 2) / 3) return []
  const covers = (year: number): boolean =>
    year <= last && (year >= first || LISTED_FROM_THE_START.includes(name))
  const types = new Set(rules.map(({ type = 'public' }) => type))
  return [...types].map((type) => ({ name, type, covers }))
}

/** The holidays among a region's rules that come from a table. */
export function tabledHolidays(Holidays: Library, given: readonly object[]): TabledHoliday[] {
  const rules = given.filter((rule): rule is Rule => 'rule' in rule)
  const lunar = rules.flatMap((rule) =>
    LUNAR_CALENDARS.filter(({ months }) => months.test(rule.rule)).map(({ sample }) => ({
      name: nameOf(rule),
      type: rule.type ?? 'public',
      covers: coverageIn(Holidays)(sample),
    })),
  )
  const listed = [...new Set(rules.map(nameOf))].flatMap((name) =>
    listedHoliday(
      name,
      rules.filter((rule) => nameOf(rule) === name),
    ),
  )
  return [...lunar, ...listed]
}
