// ISO 8601 intervals, whose end may leave out what it shares with the start.

import { twoMeanings } from './refusals'
import type { Source } from './types'

// A slash may also stand in a zone's name after an instant, as in `[Europe/Paris]`.
const INTERVAL =
  /^(\.\.|p[-+\dt][^/]*?|[-+]?\d{4}[^/[]*?(?:\[[^\]]*])?) ?(?:\/|--) ?([^/[]+(?:\[[^\]]*])?)$/i
const TWO_SIDES = /^([^/]+?) ?\/ ?([^/]+)$/
const LENGTH_OR_OPEN = /^(?:\.\.|pt?\d[\w.,]*)$/i
const WHOLE_END = /^(?:\.\.$|p[-+\dt]|[-+]?\d{4})/i
// Groups: the date, and the time with its offset.
const DATE_AND_TIME = /^([-\dwq]*)(?:[t ](\d\d.*))?$/i
const TIME = /^\d\d(?::?\d\d){0,2}(?:[.,]\d+)?(z|[-+ ]\d\d(?::?\d\d){0,2})?(?:\[.*])?$/i

/** Whether a side is a length, such as `P1M`. */
export const isLength = (side: string | null): side is string => /^p[-+\dt]/i.test(side ?? '')

const shapeOf = (text: string): string => text.replace(/\d/g, '0').toLowerCase()

/** The end's date with the larger parts of the start's, if it has the shape of the smaller ones. */
function completeDate(start: string, end: string): string | undefined {
  const kept = start.length - end.length
  const fits = kept >= 4 && end.length >= 2 && shapeOf(start).endsWith(shapeOf(end))
  // After a date without dashes, four digits are a month and a day only if they are no later year.
  const isYear = /^\d{4}$/.test(end) && end >= start.slice(0, 4)
  return fits && !isYear && !end.startsWith('-') ? start.slice(0, kept) + end : undefined
}

/** Whether an end is only a time. Two digits after a time may be a day too, unless both are hours. */
function isOnlyTime(end: string, startDate: string, startTime: string, source: Source): boolean {
  const [digits = ''] = /^[\d:]*/.exec(end) ?? []
  if (!TIME.test(end) || (/^\d\d-\d\d$|^\d{4}-\d\d$/.test(end) && !/^\d+-\d\d$/.test(startTime)))
    return false
  if (digits.includes(':')) return true
  if (digits.length > 2) return !startDate.includes('-')
  if (/^\d\d(?![\d:])/.test(startTime)) return true
  throw twoMeanings(source, `${startDate}T${digits}:00`, startDate.slice(0, -2) + digits)
}

/** The end of an interval in full. An end with a time has the start's offset unless it has its own. */
function completeEnd(start: string, end: string, source: Source): string | undefined {
  const whole = WHOLE_END.test(end) ? end : undefined
  const [, startDate = '', startTime] = DATE_AND_TIME.exec(start) ?? []
  const withT = startTime && isOnlyTime(end, startDate, startTime, source) ? `T${end}` : end
  const [, endDate, endTime] = DATE_AND_TIME.exec(withT) ?? []
  if (!startDate || endDate === undefined) return whole
  const date = endDate ? (completeDate(startDate, endDate) ?? (whole && endDate)) : startDate
  if (!date || !endTime) return date
  const hasNoOffset = TIME.test(endTime) && !TIME.exec(endTime)?.[1]
  const carried = (hasNoOffset && TIME.exec(startTime ?? '')?.[1]) || ''
  return `${date}T${endTime}${carried}`
}

/** The two sides of an interval, each in full. Undefined for any other text. */
export function isoSides(text: string, source: Source): [from: string, to: string] | undefined {
  const [, start = '', end = ''] = TWO_SIDES.exec(text) ?? []
  // Beside a length or an open side, a date may be in any form, as in `next_week/P2D`.
  if (LENGTH_OR_OPEN.test(start) || LENGTH_OR_OPEN.test(end)) return [start, end]
  const [, from, short] = INTERVAL.exec(text) ?? []
  const to = from && short && completeEnd(from, short, source)
  return from && to ? [from, to] : undefined
}
