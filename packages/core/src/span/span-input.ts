import { type Moment, moveMoment } from '../duration/calendar-math'
import { readMoment } from '../duration/instant-input'
import { type Parts, timesParts } from '../duration/parts'
import { settleOrder } from '../input/date-input'
import { readSide } from '../input/range-input'
import { invalidDate } from '../input/readings'
import type { OrderChoice, Reading } from '../input/types'
import { intervalOf } from '../period/comparable'
import { dayAt } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { invalidArgument, readChoice } from '../checks/arguments'
import { kindOf } from '../support/value'
import type { Interval } from '../time/interval'
import { type Ends, ENDS } from '../time/interval-algebra'
import type { SpanOptions } from './factory-types'
import { reversedSpan } from './span-math'

/** A start and an end. An open side is ±Infinity. */
export type Bounds = readonly [start: number, end: number]

/** Whether an input leaves its side open. */
export function isOpen(input: unknown): boolean {
  return input === null || input === '' || input === Infinity || input === -Infinity
}

/** What `toISOString` wrote. Unlike other text, it may be the very end of the year 9999. */
function readOwnInstant(input: unknown): Moment | undefined {
  if (typeof input !== 'string' || input.length > 27 || !input.endsWith('Z')) return undefined
  const instant = Date.parse(input)
  return Number.isFinite(instant) && new Date(instant).toISOString() === input
    ? { instant }
    : undefined
}

function readEnd(
  side: 'invalidStart' | 'invalidEnd',
  input: unknown,
  settings: ResolvedSettings,
  order: OrderChoice,
): number {
  if (isOpen(input)) return side === 'invalidStart' ? -Infinity : Infinity
  const moment =
    readOwnInstant(input) ??
    readMoment(input, settings, (date) => readSide(side, date, settings, order))
  return moment.instant
}

/** The instants of two inputs, whose days and months are read in one order. */
export function readBounds(
  from: unknown,
  to: unknown,
  settings: ResolvedSettings,
  hintIfReversed?: string,
): Bounds {
  const dayOf = (side: number): number => (Number.isFinite(side) ? dayAt(side, settings) : side)
  const read = (order: OrderChoice): Reading & { bounds: Bounds } => {
    const start = readEnd('invalidStart', from, settings, order)
    const end = readEnd('invalidEnd', to, settings, order)
    if (start > end) throw reversedSpan(start, end, settings, hintIfReversed)
    return { first: dayOf(start), last: dayOf(end), unit: null, bounds: [start, end] }
  }
  return (settleOrder(settings, [from, to], read) as ReturnType<typeof read>).bounds
}

/** The bounds that are `length` apart, with `input` as the given side. */
export function readLasting(
  side: 'start' | 'end',
  input: unknown,
  length: Parts,
  settings: ResolvedSettings,
): Bounds {
  if (isOpen(input)) throw invalidDate(settings, 'missingDate', input)
  const given = readMoment(input, settings)
  const other = moveMoment(given, timesParts(length, side === 'start' ? 1 : -1), settings)
  return side === 'start' ? [given.instant, other.instant] : [other.instant, given.instant]
}

/** The `ends` option. */
export function readEnds(locale: string, options: SpanOptions | undefined): Ends {
  return readChoice(locale, 'ends', options?.ends ?? '[)', ENDS)
}

/** The instants of a Span or a Period, and of nothing else. */
export function intervalOfValue(value: unknown, settings: ResolvedSettings): Interval {
  const kind = kindOf(value)
  if (kind === 'Span' || kind === 'Period') return intervalOf(value, settings)
  throw invalidArgument(settings.locale, 'span', value, 'Span | Period')
}
