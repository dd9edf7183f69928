import { checkDay, startOfDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { addMonths, MIN_DAY, readDayText } from '../time/days'
import { cleanText } from '../text/clean-text'
import { readDate, settleOrder } from './date-input'
import { joinSides, orderedRange, readRange, readSide } from './range-input'
import { noDate } from './readings'
import type { Reading } from './types'

const ISO_LENGTH = /^p(?=\d)(?:(\d+)y)?(?:(\d+)m)?(?:(\d+)w)?(?:(\d+)d)?$/i
// One slash between sides that cannot be the parts of a single date such as `03/2024`.
const ISO_INTERVAL = /^(\.\.|p\w+|\d{4}[^/]*?) ?\/ ?(\.\.|p\w+|\d{4}[^/]*)$/i
const DOTS = /^(.*?) ?(\.{2,3}) ?(.*)$/
const WORDS = /^(?:from )?(.*?\S)(?:[ _]to[ _](?!date\b)| (?:through|until|-|~) )(.+)$/i
const ONE_SIDE = /^(?:(since|from)|until|through) (.+)$/i

/** Reads the text of a period: one date or unit, or a range of them. */
export function readPeriodText(input: unknown, settings: ResolvedSettings): Reading {
  if (typeof input !== 'string') {
    throw noDate(settings, input)
  }
  const plain = readPlainIso(input)
  if (plain) return plain

  const text = cleanText(settings.locale, input)
  const interval = ISO_INTERVAL.exec(text)
  if (interval) return readIsoInterval(interval[1]!, interval[2]!, input, settings)

  const [, before, dots, after] = DOTS.exec(text) ?? []
  if (dots) {
    // A template with two missing values gives bare dots, which must not mean all time.
    if (!before && !after) throw noDate(settings, input)
    return readRange(before, after, { excludeEnd: dots.length === 3 }, settings)
  }
  const words = WORDS.exec(text)
  if (words) return readRange(words[1], words[2], {}, settings)
  const [, isStart, side] = ONE_SIDE.exec(text) ?? []
  if (side) return readRange(isStart ? side : null, isStart ? null : side, {}, settings)
  return readDate(input, settings)
}

/** The forms that programs send, read without any clean-up. */
function readPlainIso(text: string): Reading | undefined {
  if (text.length === 10) {
    const day = readDayText(text)
    if (day >= MIN_DAY) return { first: day, last: day, unit: 'day' }
  } else if (text.length === 7) {
    const first = readDayText(`${text}-01`)
    if (first >= MIN_DAY) return { first, last: addMonths(first, 1) - 1, unit: 'month' }
  } else if (text.length === 21 && text[10] === '/') {
    const first = readDayText(text.slice(0, 10))
    const last = readDayText(text.slice(11))
    if (first >= MIN_DAY && last >= first) return { first, last, unit: null }
  }
  return undefined
}

function readIsoInterval(
  from: string,
  to: string,
  input: string,
  settings: ResolvedSettings,
): Reading {
  const length = ISO_LENGTH.exec(from) ?? ISO_LENGTH.exec(to)
  const dateOf = (side: string): string | null =>
    side === '..' || side === length?.[0] ? null : side
  return settleOrder(settings, [input], (order) => {
    const start = readSide('invalidStart', dateOf(from), settings, order)
    const end = readSide('invalidEnd', dateOf(to), settings, order)
    // An interval that ends on the first instant of a day holds nothing of that day.
    const excludeEnd = end.instant === startOfDay(end.first, settings)
    if (!length) return joinSides(start, end, excludeEnd, settings)

    const isForward = dateOf(from)
    const given = isForward ? start : end
    // Counted from within a day, a length would end within one.
    if (given.first === -Infinity || given.instant! > startOfDay(given.first, settings))
      throw noDate(settings, input)
    const [, years = 0, months = 0, weeks = 0, days = 0] = length
    const move = (day: number, sign: number): number =>
      addMonths(day, sign * (+years * 12 + +months)) + sign * (+weeks * 7 + +days)
    const afterLast = isForward ? move(start.first, 1) : end.last + (excludeEnd ? 0 : 1)
    const first = isForward ? start.first : move(afterLast, -1)
    return orderedRange(
      checkDay(settings.locale, first),
      checkDay(settings.locale, afterLast - 1),
      false,
      settings,
    )
  })
}
