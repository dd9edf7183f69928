// How weeks and fiscal years are numbered. Numbering never moves a unit's first or last day.

import { civilDate, dayNumber } from './days'
import { unitIndex, unitStart } from './units'

/** The settings that number weeks. */
export interface WeekNumbering {
  readonly weekStart: number
  readonly firstWeekContainsDate: 1 | 4
}

/** The settings that name years. */
export interface YearNaming {
  readonly fiscalYearStart: number
  readonly fiscalYearName: 'start' | 'end'
}

/** Weeks as ISO 8601 numbers them. */
export const ISO_WEEKS: WeekNumbering = { weekStart: 1, firstWeekContainsDate: 4 }

/**
 * How many days after its first lies the day that decides a week's year, quarter and month: the
 * fourth day under ISO's rule, and the last where week 1 holds 1 January.
 */
export function decidingDayOffset({ firstWeekContainsDate }: WeekNumbering): number {
  return 7 - firstWeekContainsDate
}

/** The year and number of the week that holds a day. */
export function weekOfYear(day: number, numbering: WeekNumbering): { year: number; week: number } {
  const rules = { weekStart: numbering.weekStart, fiscalYearStart: 1 }
  const first = unitStart('week', unitIndex('week', day, rules), rules)
  const deciding = first + decidingDayOffset(numbering)
  const { year } = civilDate(deciding)
  return { year, week: Math.floor((deciding - dayNumber(year, 1, 1)) / 7) + 1 }
}

/** The first day of a numbered week, or undefined if the year has no such week. */
export function numberedWeekStart(
  year: number,
  week: number,
  numbering: WeekNumbering,
): number | undefined {
  const rules = { weekStart: numbering.weekStart, fiscalYearStart: 1 }
  const weekOne = unitIndex('week', dayNumber(year, 1, numbering.firstWeekContainsDate), rules)
  const first = unitStart('week', weekOne + week - 1, rules)
  return weekOfYear(first, numbering).year === year ? first : undefined
}

function yearsAhead({ fiscalYearStart, fiscalYearName }: YearNaming): number {
  return fiscalYearName === 'end' && fiscalYearStart > 1 ? 1 : 0
}

/** The number that names the year with this serial number, as in `FY2025`. */
export function yearName(index: number, naming: YearNaming): number {
  return index + yearsAhead(naming)
}

/** The serial number of the year that a number names. */
export function yearIndex(name: number, naming: YearNaming): number {
  return name - yearsAhead(naming)
}
