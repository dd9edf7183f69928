import { monthIndexOf, monthStart } from './days'

/** The units of standard periods. */
export type Unit = 'day' | 'week' | 'month' | 'quarter' | 'year'

/** The units, shortest first. */
export const UNITS: readonly Unit[] = ['day', 'week', 'month', 'quarter', 'year']

/** The settings that place weeks, quarters and years. */
export interface UnitRules {
  readonly weekStart: number
  readonly fiscalYearStart: number
}

/** How many months a unit has; 0 for days and weeks. */
export function monthsIn(unit: Unit): number {
  return unit === 'month' ? 1 : unit === 'quarter' ? 3 : unit === 'year' ? 12 : 0
}

/** How many days a unit has; 0 for those made of months. */
export function daysIn(unit: Unit): number {
  return unit === 'day' ? 1 : unit === 'week' ? 7 : 0
}

/**
 * The serial number of the unit that holds a day. A year's number is the calendar year in which it
 * starts, and a quarter's is `year * 4 + quarter - 1`.
 */
export function unitIndex(unit: Unit, day: number, rules: UnitRules): number {
  if (unit === 'day') return day
  if (unit === 'week') return Math.floor((day + 4 - rules.weekStart) / 7)
  if (unit === 'month') return monthIndexOf(day)
  return Math.floor((monthIndexOf(day) - rules.fiscalYearStart + 1) / monthsIn(unit))
}

/** The first day of the unit with this serial number. */
export function unitStart(unit: Unit, index: number, rules: UnitRules): number {
  if (unit === 'day') return index
  if (unit === 'week') return index * 7 - 4 + rules.weekStart
  if (unit === 'month') return monthStart(index)
  return monthStart(index * monthsIn(unit) + rules.fiscalYearStart - 1)
}
