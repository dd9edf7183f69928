import { InvalidDateError, InvalidRangeError } from '@period-orm/core'
import { checkLength, invalidArgument } from '@period-orm/core/internal/checks'
import type { ResolvedSettings } from '@period-orm/core/internal/settings'
import {
  hullOfAll,
  periodOfDays,
  spanOfInstants,
  type StoredRelation,
  targetIntervals,
} from '@period-orm/core/internal/stored'
import type { Interval } from '@period-orm/core/internal/time'
import type { RangeSql, RangeType } from '../dialects'
import { say } from '../messages'
import { type Clock, type Cut, instantOnClock, readTimeText, utcClock, wallCuts } from '../syntax'

/** A column of a range type. */
export interface RangeStorage {
  readonly ranges: RangeSql
  readonly type: RangeType
  /** The clock that a `tsrange` shows. Default: UTC. */
  readonly clock?: Clock | undefined
}

const RANGE = /^([[(])"?([^",]*)"?,"?([^",]*)"?([\])])$/

function textOf({ ranges, type, clock = utcClock }: RangeStorage, interval: Interval): string {
  const stored = (cut: Cut): Cut => (type === 'tsrange' && wallCuts(cut, clock).at(-1)) || cut
  const from = stored({ at: interval.start, isAfter: !interval.includesStart })
  return ranges.text(type, from, stored({ at: interval.end, isAfter: interval.includesEnd }))
}

/**
 * The ranges, as text, any of which a column must stand in `relation` to. An empty target gives
 * `empty`, which every range contains.
 */
export function rangeTexts(
  storage: RangeStorage,
  relation: StoredRelation,
  target: unknown,
  settings: ResolvedSettings,
): string[] {
  const { type } = storage
  const pieces = targetIntervals(target, type === 'daterange', type, settings)
  const texts = (relation === 'contains' ? hullOfAll(pieces) : pieces).map((piece) =>
    textOf(storage, piece),
  )
  return texts.length > 0 ? texts : ['empty']
}

/** The text that stores a Period, a Span, or a PeriodSet of at most one period. */
export function writeRange(
  storage: RangeStorage,
  value: unknown,
  settings: ResolvedSettings,
): string {
  const [text, ...more] = rangeTexts(storage, 'overlaps', value, settings)
  if (text !== undefined && more.length === 0) return text
  throw invalidArgument(settings.locale, storage.type, value, 'Period | Span')
}

/** A range's text in milliseconds; undefined for `empty`. */
function readInterval(
  { type, clock = utcClock }: Omit<RangeStorage, 'ranges'>,
  text: unknown,
  locale: string,
): Interval | undefined {
  if (typeof text !== 'string') throw invalidArgument(locale, type, text, 'string')
  checkLength(locale, text)
  if (text === 'empty') return undefined
  const side = (bound: string | undefined, open: number): number => {
    if (bound === '' || bound === (open < 0 ? '-infinity' : 'infinity')) return open
    const time = readTimeText(bound ?? '')
    const isOfType =
      time?.hasTimeOfDay === (type !== 'daterange') &&
      (time.offset !== undefined) === (type === 'tstzrange')
    if (!isOfType || Number.isNaN(time.offset)) {
      throw new InvalidDateError(say(locale, 'sqlUnreadableRange', { text, type }))
    }
    return type === 'tsrange' ? instantOnClock(time.wall, clock) : time.wall - (time.offset ?? 0)
  }
  const [, opening, lower, upper, closing] = RANGE.exec(text) ?? []
  const [start, end] = [side(lower, -Infinity), side(upper, Infinity)]
  if (start > end) throw new InvalidRangeError(say(locale, 'sqlReversedRange', { text }))
  return {
    start,
    end,
    includesStart: opening === '[' && start > -Infinity,
    includesEnd: closing === ']' && end < Infinity,
  }
}

/** The value in a range's text: a Period or the empty set for a `daterange`, and else a Span. */
export function readRange(
  storage: Omit<RangeStorage, 'ranges'>,
  text: unknown,
  settings: ResolvedSettings,
): ReturnType<typeof periodOfDays | typeof spanOfInstants> {
  const interval = readInterval(storage, text, settings.locale)
  return (storage.type === 'daterange' ? periodOfDays : spanOfInstants)(interval, settings)
}
