import { checkOptions, readChoice } from '../checks/arguments'
import { InvalidArgumentError, OutOfRangeError } from '../errors'
import { isObject, type Tagged } from '../support/value'
import { DAY, dayKey, MAX_DAY, MIN_DAY } from '../time/days'
import { halfOpen, type Interval } from '../time/interval'
import {
  type AnyRangeOptions,
  type ColumnAxis,
  type ColumnKind,
  holdsDays,
  NAMED_KINDS,
  type WhereRange,
} from './kinds'
import { boundMessages } from './messages'

function isAxis(kind: unknown): kind is ColumnAxis {
  return isObject(kind) && typeof kind.indexInterval === 'function'
}

/** Returns `kind` if it is a kind of column. */
export function readColumnKind(kind: unknown, name: string, locale = 'en'): ColumnKind {
  return isAxis(kind) ? kind : readChoice(locale, name, kind, NAMED_KINDS)
}

/** What the bounds of a value are made from. */
export interface Placeable extends Tagged {
  readonly locale: string
  /** The value's instants. */
  instants(): Interval
  /** The value's first and last day numbers. Throws if it is not whole days. */
  wholeDays(): readonly [first: number, last: number]
}

/** A value in a column's own numbers: milliseconds for instants and dates, else seconds or indexes. */
export function columnInterval(value: Placeable, kind: ColumnKind): Interval {
  if (typeof kind === 'object') return kind.indexInterval(value)
  if (holdsDays(kind)) {
    const [first, last] = value.wholeDays()
    return halfOpen(first * DAY, (last + 1) * DAY)
  }
  const instants = value.instants()
  if (kind !== 'unixSeconds') return instants
  return { ...instants, start: instants.start / 1000, end: instants.end / 1000 }
}

/** The interval with the same multiples of `step` in it, and with such multiples as its ends. */
export function onSteps(interval: Interval, step: number): Interval {
  const round = (end: number, up: boolean): number =>
    (up ? Math.ceil : Math.floor)(end / step) * step + 0
  const { start, end, includesStart, includesEnd } = interval
  return { ...interval, start: round(start, includesStart), end: round(end, !includesEnd) }
}

/** The comparisons that hold for the points of an interval. */
export function comparisons<Bound>(
  interval: Interval,
  convert: (end: number) => Bound,
): WhereRange<Bound> {
  const range: WhereRange<Bound> = {}
  if (interval.start > -Infinity)
    range[interval.includesStart ? 'gte' : 'gt'] = convert(interval.start)
  if (interval.end < Infinity) range[interval.includesEnd ? 'lte' : 'lt'] = convert(interval.end)
  return range
}

/** The interval with the kind of end that was asked for, one step of the column away from its own. */
function withEnd(
  interval: Interval,
  end: 'lt' | 'lte',
  kind: ColumnKind,
  locale: string,
): Interval {
  const includesEnd = end === 'lte'
  if (includesEnd === interval.includesEnd) return interval
  if (typeof kind === 'object')
    throw new InvalidArgumentError(boundMessages.noIndexBeside(locale, end))
  const step = holdsDays(kind) ? DAY : 1
  return { ...interval, end: interval.end + (includesEnd ? -step : step), includesEnd }
}

function boundValue(bound: number, kind: ColumnKind): Date | number {
  if (kind === 'yyyymmdd') return dayKey(bound / DAY)
  return kind === 'timestamp' || kind === 'date' ? new Date(bound) : bound
}

function boundText(bound: number, kind: ColumnKind, locale: string): string {
  if (kind === 'yyyymmdd') return String(dayKey(bound / DAY)).padStart(8, '0')
  if (kind !== 'timestamp' && kind !== 'date') return String(bound)
  if (bound < MIN_DAY * DAY || bound >= (MAX_DAY + 1) * DAY) {
    throw new OutOfRangeError(boundMessages.boundBeyondText(locale))
  }
  const text = new Date(bound).toISOString()
  return kind === 'date' ? text.slice(0, 10) : text
}

/** The `toWhereRange` of any value. */
export function whereRange(
  value: Placeable,
  options: AnyRangeOptions | undefined,
): WhereRange<Date | number | string> {
  const { locale } = value
  checkOptions(locale, options, ['column', 'end', 'as'])
  const { column, end, as } = options ?? {}
  const kind = readColumnKind(column ?? 'timestamp', 'column', locale)
  let interval = columnInterval(value, kind)
  if (kind === 'unixSeconds') interval = onSteps(interval, 1)
  const wanted = end ?? (interval.includesEnd ? 'lte' : 'lt')
  interval = withEnd(interval, readChoice(locale, 'end', wanted, ['lt', 'lte']), kind, locale)
  if (as === undefined) return comparisons(interval, (bound) => boundValue(bound, kind))
  readChoice(locale, 'as', as, ['text'])
  return comparisons(interval, (bound) => boundText(bound, kind, locale))
}
