import { holdsDays } from '../bounds/kinds'
import { invalidArgument } from '../checks/arguments'
import { type Column, columnIntervals } from '../columns/column-ranges'
import { isTimeFilter, type TimeFilter } from '../columns/placeable'
import { readStep } from '../duration/duration-input'
import type { Parts } from '../duration/parts'
import { BoundlessError, InvalidArgumentError } from '../errors'
import { foreignDate } from '../input/foreign-date'
import { isObject, kindOf } from '../support/value'
import { sayOfSeries } from './messages'
import type { ListStep } from './own-buckets'
import { revive } from './revive'
import type { NamedStep } from './step'

/** A comparison whose window is the period, moved back. */
export type Movement =
  | { readonly kind: 'previous' | 'year' | 'adjacent' }
  | { readonly kind: 'amount'; readonly amount: Parts }

/** The checked `compare` of a series. */
export type Comparison = Movement | { readonly kind: 'window'; readonly window: TimeFilter }

/** What a comparison must go together with. */
interface Compared {
  readonly locale: string
  readonly period: TimeFilter
  readonly step: NamedStep | ListStep
  readonly column: Column
}

const EXPECTED = '"previous" | "year" | "adjacent" | { months: 1 } | Period | Span'

/** Whether `value` is a Date or another library's date. `{ year: 1 }` only looks like one. */
function isDate(value: object): boolean {
  return value instanceof Date || typeof foreignDate(value) === 'number'
}

function openSides(value: TimeFilter, column: Column): { start: boolean; end: boolean } {
  const intervals = columnIntervals(value, column)
  return { start: intervals[0]?.start === -Infinity, end: intervals.at(-1)?.end === Infinity }
}

function readRule(kind: 'previous' | 'year' | 'adjacent', compared: Compared): Comparison {
  const { locale, period, step, column } = compared
  if (kind !== 'adjacent' && kindOf(period) === 'PeriodSet') {
    throw new InvalidArgumentError(sayOfSeries(locale, 'compareSet', { compare: kind }))
  }
  const open = openSides(period, column)
  const endsWithRows = step.kind !== 'all' && step.kind !== 'list'
  const needsLength = kind === 'adjacent' || (kind === 'previous' && !endsWithRows)
  if (needsLength && (open.start || open.end)) {
    throw new BoundlessError(sayOfSeries(locale, 'compareNoLength', { compare: kind }))
  }
  return { kind }
}

function readWindow(window: TimeFilter, { locale, period, step, column }: Compared): Comparison {
  const open = openSides(window, column)
  // A cycle gathers all of the window. Other buckets are paired from the two starts.
  const lacksEdge =
    step.kind === 'cycle' ? open.start || open.end : open.start || openSides(period, column).start
  if (lacksEdge && step.kind !== 'all') {
    throw new BoundlessError(sayOfSeries(locale, 'compareOpenWindow', {}))
  }
  return { kind: 'window', window: revive(window) }
}

function readAmount(given: object, { locale, period, column }: Compared): Comparison {
  const amount = readStep(locale, 'compare', given)
  const kind = kindOf(period)
  const hasOnlyDays = kind === 'Period' || kind === 'PeriodSet' || holdsDays(column.kind)
  if (amount.milliseconds !== 0 && hasOnlyDays) {
    throw new InvalidArgumentError(sayOfSeries(locale, 'compareClockTime', {}))
  }
  return { kind: 'amount', amount }
}

/** Reads `compare`, and refuses one that has no meaning for this series. */
export function readComparison(compare: unknown, compared: Compared): Comparison {
  if (compare === 'previous' || compare === 'year' || compare === 'adjacent') {
    return readRule(compare, compared)
  }
  if (isTimeFilter(compare)) return readWindow(compare, compared)
  if (isObject(compare) && !Array.isArray(compare) && !isDate(compare)) {
    return readAmount(compare, compared)
  }
  throw invalidArgument(compared.locale, 'compare', compare, EXPECTED)
}
