import { InvalidRangeError } from '../errors'
import { orderedRange } from '../input/range-input'
import { invalidDate } from '../input/readings'
import { periodOfReading, setOfRuns } from '../period/period-value'
import type { FreePeriod, PeriodSet } from '../period/types'
import type { ResolvedSettings } from '../settings/resolve'
import { spanOfInterval } from '../span/span-value'
import type { Span } from '../span/types'
import { checkLength, invalidArgument } from '../checks/arguments'
import { say } from '../messages/period-messages'
import { DAY, dayNumber, HOUR, isOnCalendar, MINUTE } from '../time/days'
import { halfOpen, type Interval } from '../time/interval'
import { readOffset } from '../time/zone'
import { hullOfAll, targetIntervals } from './targets'
import type { StoredRelation } from './conditions'

/** The Postgres range types that hold time. */
export type RangeType = 'daterange' | 'tstzrange'

/** The Postgres operator of each relation. A GiST index serves all three. */
export const RANGE_OPERATORS: Readonly<Record<StoredRelation, string>> = {
  overlaps: '&&',
  contains: '@>',
  within: '<@',
}

const RANGE = /^([[(])"?([^",]*)"?,"?([^",]*)"?([\])])$/
const BOUND =
  /^(\d{4,5})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d):(\d\d)(?:\.(\d+))?(Z|[-+][\d:]+))?( BC)?$/

function literalOf({ start, end, includesStart, includesEnd }: Interval, type: RangeType): string {
  const bound = (millis: number): string => {
    if (!Number.isFinite(millis)) return ''
    const iso = new Date(millis).toISOString().replace(/^\+0/, '')
    const text = type === 'daterange' ? iso.slice(0, -14) : iso
    return text.startsWith('0000') ? `"0001${text.slice(4)} BC"` : text
  }
  return `${includesStart ? '[' : '('}${bound(start)},${bound(end)}${includesEnd ? ']' : ')'}`
}

/**
 * The range literals, any of which a column must stand in `relation` to. An empty target gives
 * `empty`, for which Postgres has rules of its own: every range contains it.
 */
export function rangeLiterals(
  target: unknown,
  type: RangeType,
  relation: StoredRelation,
  settings: ResolvedSettings,
): string[] {
  const pieces = targetIntervals(target, type === 'daterange', type, settings)
  const literals = (relation === 'contains' ? hullOfAll(pieces) : pieces).map((piece) =>
    literalOf(piece, type),
  )
  return literals.length > 0 ? literals : ['empty']
}

/** The literal that stores a Period, a Span, or a PeriodSet of at most one period. */
export function rangeLiteral(value: unknown, type: RangeType, settings: ResolvedSettings): string {
  const [literal, ...more] = rangeLiterals(value, type, 'overlaps', settings)
  if (more.length > 0) throw invalidArgument(settings.locale, type, value, 'Period | Span')
  return literal!
}

/** A range's text in milliseconds; undefined for `empty`. Microseconds are cut, as in a Date. */
function readRangeText(
  text: unknown,
  type: RangeType,
  settings: ResolvedSettings,
): Interval | undefined {
  if (typeof text !== 'string') throw invalidArgument(settings.locale, type, text, 'string')
  checkLength(settings.locale, text)
  if (text === 'empty') return undefined
  const side = (bound: string | undefined, open: number): number => {
    if (bound === '' || bound === (open < 0 ? '-infinity' : 'infinity')) return open
    const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', offset, bc] =
      BOUND.exec(bound ?? '') ?? []
    const millis =
      dayNumber(bc ? 1 - +year! : +year!, +month!, +day!) * DAY +
      (+hour * HOUR + +minute * MINUTE + +second * 1000 + +fraction.padEnd(3, '0').slice(0, 3)) -
      readOffset(offset ?? 'Z')
    if (
      Number.isNaN(millis) ||
      !isOnCalendar(+year!, +month!, +day!) ||
      !offset !== (type === 'daterange')
    ) {
      throw invalidDate(settings, 'unreadableDate', text)
    }
    return millis
  }
  const [, opening, lower, upper, closing] = RANGE.exec(text) ?? []
  const [start, end] = [side(lower, -Infinity), side(upper, Infinity)]
  if (start > end)
    throw new InvalidRangeError(say(settings.locale, 'reversed', { from: lower!, to: upper! }))
  return {
    start,
    end,
    includesStart: opening === '[' && start > -Infinity,
    includesEnd: closing === ']' && end < Infinity,
  }
}

/** The Period in the text of a `daterange`. No Period is empty, so `empty` gives the empty set. */
export function periodOfRange(text: unknown, settings: ResolvedSettings): FreePeriod | PeriodSet {
  const range = readRangeText(text, 'daterange', settings)
  const first = range ? range.start / DAY + (range.includesStart ? 0 : 1) : 1
  const last = range ? range.end / DAY - (range.includesEnd ? 0 : 1) : 0
  if (first > last) return setOfRuns([], settings)
  return periodOfReading(
    orderedRange(first, last, false, settings),
    settings,
  ) as unknown as FreePeriod
}

/** The Span in the text of a `tstzrange`. `empty` has no place in time, and is put at 1970. */
export function spanOfRange(text: unknown, settings: ResolvedSettings): Span {
  return spanOfInterval(readRangeText(text, 'tstzrange', settings) ?? halfOpen(0, 0), settings)
}
