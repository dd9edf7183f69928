import { readDurationText } from '../duration/duration-text'
import { readInstantWords, readMoment, spellOutDay } from '../duration/instant-input'
import type { Parts } from '../duration/parts'
import { firstRead, readPhrase, type Slots } from '../text/message-forms'
import { InvalidDateError, PeriodError } from '../errors'
import { cleanText } from '../text/clean-text'
import { readDate } from '../input/date-input'
import { daysInterval } from '../period/comparable'
import type { ResolvedSettings } from '../settings/resolve'
import { show } from '../checks/arguments'
import { formatInstant } from '../text/pattern'
import type { Interval } from '../time/interval'
import { type Ends, withEnds } from '../time/interval-algebra'
import { sayOfSpan, spanCatalog, type SpanMessages } from './messages'
import { type Bounds, readBounds, readLasting } from './span-input'

const BRACKETS = /^([[(])(.*)([\])])$/
// A slash may also stand in a zone's name after an instant, as in `[Europe/Paris]`.
const ISO_INTERVAL =
  /^(\.\.|p[^/]+|[-+]?\d{4}[^/[]*(?:\[[^\]]*])?) ?\/ ?(\.\.|p[^/]+|[-+]?\d{4}[^/[]*(?:\[[^\]]*])?)$/i
const ONLY_TIME = /^\d\d?(?::\d\d[\d:.]*(?: ?[ap]m)?| ?[ap]m)(?: [-+][\d:]+)?$/i

function readIsoInterval(text: string, settings: ResolvedSettings): Bounds | undefined {
  const [, from, to] = ISO_INTERVAL.exec(text) ?? []
  if (!from || !to) return undefined
  const [start, end] = [from, to].map((side) => (side === '..' ? null : side))
  const lengthAt = [from, to].findIndex((side) => /^p/i.test(side))
  if (lengthAt < 0) return readBounds(start, end, settings)
  const length = readDurationText(settings.locale, (lengthAt ? to : from).trim())
  return length && readLasting(lengthAt ? 'start' : 'end', lengthAt ? start : end, length, settings)
}

/** An end that is only a time lies on the start's date. */
function readSides({ from, to }: Slots, settings: ResolvedSettings): Bounds {
  if (!from || !to || !ONLY_TIME.test(to)) return readBounds(from ?? null, to ?? null, settings)
  const date = formatInstant('YYYY-MM-DD', readMoment(from, settings).instant, settings)
  return readBounds(from, `${date} ${to}`, settings)
}

/** A date or a unit, such as `yesterday` or `2024-03`, stands for all of its days. */
function readDays(text: string, settings: ResolvedSettings): Bounds | undefined {
  if (readInstantWords(text, settings)) return undefined
  const { first, last, instant } = readDate(spellOutDay(text, settings), settings)
  const { start, end } = daysInterval(first, last, settings)
  return instant === undefined ? [start, end] : undefined
}

function readWords(text: string, settings: ResolvedSettings): Bounds | undefined {
  const { locale } = settings
  let firstError: PeriodError | undefined
  // Text may fit several forms. If none of them can be read, the most telling error is kept.
  const attempt = (read: () => Bounds | undefined): Bounds | undefined => {
    try {
      return read()
    } catch (error) {
      if (!(error instanceof PeriodError)) throw error
      if (!firstError || firstError instanceof InvalidDateError) firstError = error
      return undefined
    }
  }
  const inForm = (
    key: keyof SpanMessages,
    read: (slots: Slots) => Bounds | undefined,
  ): Bounds | undefined =>
    firstRead(readPhrase(spanCatalog, locale, key, text), (slots) => attempt(() => read(slots)))
  const lasting =
    (side: 'start' | 'end') =>
    ({ from = 'now', duration, count, unit }: Slots): Bounds | undefined => {
      // Days and longer units without a count, as in `last month`, are left to the calendar.
      const written = duration?.replace(/^(?=(?:hour|minute|second)$)/i, '1 ')
      const length: Parts | undefined = readDurationText(locale, written ?? `${count} ${unit}`)
      return length && readLasting(side, from, length, settings)
    }
  const keys = [
    'spanLimitless',
    'spanEndless',
    'spanBeginless',
    'spanBetween',
    'spanInDay',
  ] as const
  const bounds =
    inForm('spanLast', lasting('end')) ??
    inForm('spanNext', lasting('start')) ??
    inForm('spanLasting', lasting('start')) ??
    firstRead(keys, (key) => inForm(key, (slots) => readSides(slots, settings)))
  if (bounds) return bounds
  const errorOfForms = firstError
  const days = attempt(() => readDays(text, settings))
  // Text that is no date either gets the error of its form, or else the general one.
  const error = errorOfForms ?? (firstError instanceof InvalidDateError ? undefined : firstError)
  if (!days && error) throw error
  return days
}

/** Reads the text of a span. `ends` holds where the text does not say which ends are included. */
export function readSpanText(input: unknown, ends: Ends, settings: ResolvedSettings): Interval {
  const { locale } = settings
  let text = typeof input === 'string' ? cleanText(locale, input) : ''
  let [opening, closing] = [ends[0], ends[1]]
  const brackets = BRACKETS.exec(text)
  if (brackets) [, opening, text = '', closing] = brackets
  const strip = (key: keyof SpanMessages): boolean => {
    const span = readPhrase(spanCatalog, locale, key, text)[0]?.span
    text = span ?? text
    return span !== undefined
  }
  if (strip('spanEndIncluded')) closing = ']'
  if (strip('spanStartExcluded')) opening = '('
  const bounds = readIsoInterval(text, settings) ?? readWords(text, settings)
  if (bounds) return withEnds(...bounds, `${opening}${closing}` as Ends)
  throw new InvalidDateError(sayOfSpan(locale, 'unreadableSpan', { value: show(input) }))
}
