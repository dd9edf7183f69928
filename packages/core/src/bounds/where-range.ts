import { checkOptions, invalidArgument, readChoice } from '../checks/arguments'
import { isObject, type Tagged } from '../support/value'
import { DAY } from '../time/days'
import { halfOpen, type Interval } from '../time/interval'
import type { ColumnKind, WhereRange, WhereRangeOptions } from './kinds'

const NAMED_KINDS = ['timestamp', 'date', 'unixSeconds', 'unixMillis'] as const

/** Returns `kind` if it is a kind of column. */
export function readColumnKind(kind: unknown, name: string, locale = 'en'): ColumnKind {
  if (isObject(kind) && typeof kind.indexInterval === 'function')
    return kind as unknown as ColumnKind
  return readChoice(locale, name, kind, NAMED_KINDS)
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
  if (kind === 'date') {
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

/** The `toWhereRange` of any value. */
export function whereRange(
  value: Placeable,
  options: WhereRangeOptions<ColumnKind, 'lt' | 'lte'> | undefined,
): WhereRange<Date | number> {
  const { locale } = value
  checkOptions(locale, options, ['column', 'end'])
  const kind = readColumnKind(options?.column ?? 'timestamp', 'column', locale)
  let interval = columnInterval(value, kind)
  if (kind === 'unixSeconds') interval = onSteps(interval, 1)
  if (
    readChoice(locale, 'end', options?.end ?? 'lt', ['lt', 'lte']) === 'lte' &&
    !interval.includesEnd
  ) {
    // An axis takes fractions, so no index is the last one before its end.
    if (typeof kind === 'object') throw invalidArgument(locale, 'end', 'lte', ['lt'])
    interval = { ...interval, end: interval.end - (kind === 'date' ? DAY : 1), includesEnd: true }
  }
  return comparisons(interval, (end) =>
    kind === 'timestamp' || kind === 'date' ? new Date(end) : end,
  )
}
