import { DAY } from '@period-orm/core/internal/time'
import { utcClock } from '../columns/clocks'
import type { Clock } from '../columns/time-column'
import type { Cut, Stretch } from './cuts'
import type { Bind } from './parameters'
import { dateText, dateTimeText, YEAR_10000 } from './time-text'

/** The column's value, with text that ends in an offset moved to UTC. Anything else is left as is. */
export function inUtc(path: string): string {
  const hasOffset = `length(${path}) >= 22 AND substr(${path}, -6, 1) IN ('+', '-')`
  // The seconds are carried over as text, because SQLite would round their fraction.
  const minute = `substr(datetime(substr(${path}, 1, 16) || substr(${path}, -6)), 1, 16)`
  return `CASE WHEN ${hasOffset} THEN ${minute} || substr(${path}, 17, length(${path}) - 22) ELSE ${path} END`
}

/**
 * A time's text with a space for its `T` and without a final `Z`, which sorts as time does. On
 * another clock than UTC, an offset is taken to be that clock's own.
 */
export function plainText(path: string, clock: Clock): string {
  return `rtrim(replace(${clock === utcClock ? inUtc(path) : path}, 'T', ' '), 'Z')`
}

/** The least text of any time past `cut`, with or without seconds and their fraction. */
export function thresholdText({ at, isAfter }: Cut): string {
  const text = dateTimeText(at)
  if (isAfter) return `${text}000001`
  return text.replace(/( 00:00)?(:00)?\.000$|0+$/, '')
}

/**
 * The comparisons that hold for text in a stretch. Those on the bare column let an index narrow
 * the search, and settle every row that is more than a day from a bound. Nearer to it, a `T` or an
 * offset can put text on the wrong side, so the plain text decides.
 */
export function textComparisons(
  path: string,
  clock: Clock,
  [from, to]: Stretch,
  bind: Bind,
): string[] {
  const plain = plainText(path, clock)
  const dayFrom = ({ at }: Cut, days: number): string => {
    const day = (Math.floor(at / DAY) + days) * DAY
    return bind(day < YEAR_10000 ? dateText(day) : '9999-12-32')
  }
  // Every number sorts before the empty text.
  const lower =
    from.at === -Infinity
      ? [`${path} >= ''`]
      : [
          `${path} >= ${dayFrom(from, -1)}`,
          `(${path} >= ${dayFrom(from, 2)} OR ${plain} >= ${bind(thresholdText(from))})`,
        ]
  if (to.at === Infinity) return lower
  return [
    ...lower,
    `${path} < ${dayFrom(to, 2)}`,
    `(${path} < ${dayFrom(to, -1)} OR ${plain} < ${bind(thresholdText(to))})`,
  ]
}
