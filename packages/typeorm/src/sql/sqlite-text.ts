import { DAY } from '@period-orm/core/toolkit'
import type { Cut, Stretch } from './cuts'
import type { Bind } from './parameters'
import { dateText, dateTimeText, YEAR_10000 } from './time-text'

/** A time's text with a space for its `T` and without a final `Z`, which sorts as time does. */
export function plainText(path: string): string {
  return `rtrim(replace(${path}, 'T', ' '), 'Z')`
}

/** The least text of any time past `cut`, with or without seconds and their fraction. */
export function thresholdText({ at, isAfter }: Cut): string {
  const text = dateTimeText(at)
  if (isAfter) return `${text}000001`
  return text.replace(/( 00:00)?(:00)?\.000$|0+$/, '')
}

/**
 * The comparisons that hold for text in a stretch. Those on the bare column let an index narrow
 * the search. Within a day `T` sorts after a space, so the plain text decides there.
 */
export function textComparisons(path: string, [from, to]: Stretch, bind: Bind): string[] {
  // Every number sorts before the empty text.
  const lower = from.at === -Infinity ? "''" : bind(thresholdText(from))
  const comparisons = [`${path} >= ${lower}`]
  if (isWithinDay(from)) comparisons.push(`${plainText(path)} >= ${lower}`)

  const endOfDay = isWithinDay(to) ? (Math.floor(to.at / DAY) + 1) * DAY : to.at
  if (endOfDay < YEAR_10000) comparisons.push(`${path} < ${bind(dateText(endOfDay))}`)
  if (isWithinDay(to)) comparisons.push(`${plainText(path)} < ${bind(thresholdText(to))}`)
  return comparisons
}

function isWithinDay({ at, isAfter }: Cut): boolean {
  return Number.isFinite(at) && (isAfter || at % DAY !== 0)
}
