import { countsInWords } from '../duration/duration-format'
import { formatFields } from '../duration/field-pattern'
import { shareAmong } from '../duration/measure'
import { type Parts, partsOfUnit, unitsFrom } from '../duration/parts'
import { ALL_TIME_SIGNS } from '../input/presets'
import { writePhrase } from '../text/message-forms'
import { BoundlessError } from '../errors'
import { readLocale, type ResolvedSettings } from '../settings/resolve'
import { checkOptions, invalidArgument, readChoice } from '../checks/arguments'
import type { MessageParams } from '../messages/catalog'
import { formatInstant } from '../text/pattern'
import { DAY, dayText, MAX_DAY, MIN_DAY, MINUTE, pad } from '../time/days'
import type { Interval } from '../time/interval'
import { endsOf } from '../time/interval-algebra'
import { sayOfSpan, spanCatalog, type SpanMessages } from './messages'
import { SideWriter } from './side-writer'
import type { FormattableInstant, SpanFormatOptions } from './types'

let minuteTexts: (string | undefined)[] | undefined

/** A minute of the day as the end of ISO text. */
function minuteText(minute: number): string {
  minuteTexts ??= new Array<string | undefined>(DAY / MINUTE)
  return (minuteTexts[minute] ??= `T${pad(Math.floor(minute / 60))}:${pad(minute % 60)}:00.000Z`)
}

/** An instant as ISO text in UTC, or null for an open side. */
export function instantText(instant: number): string | null {
  if (!Number.isFinite(instant)) return null
  const day = Math.floor(instant / DAY)
  const minute = (instant - day * DAY) / MINUTE
  // Buckets start on whole minutes, and `toISOString` would be most of their cost.
  return Number.isInteger(minute) && day >= MIN_DAY && day <= MAX_DAY
    ? dayText(day) + minuteText(minute)
    : new Date(instant).toISOString()
}

/** Returns a bound or a length that is finite. `name` is what needs it. */
export function bounded(locale: string, name: string, value: number): number {
  if (Number.isFinite(value)) return value
  throw new BoundlessError(sayOfSpan(locale, 'boundlessSpan', { name }))
}

/** An ISO 8601 interval. That has no way to say which ends are included, so brackets do. */
export function spanISO(interval: Interval): string {
  const { start, end, includesStart, includesEnd } = interval
  const text = `${instantText(start) ?? '..'}/${instantText(end) ?? '..'}`
  const ends = endsOf(interval)
  return (includesStart || start === -Infinity) && !includesEnd ? text : ends[0] + text + ends[1]
}

function elapsed({ start, end }: Interval, locale: string): Parts {
  return partsOfUnit('millisecond', bounded(locale, 'format()', end - start))
}

/** The length in calendar days and clock time, so that it leads from the start to the end. */
function lengthText(interval: Interval, settings: ResolvedSettings): string {
  const frame = { settings, anchor: { instant: interval.start } }
  const counts = shareAmong(elapsed(interval, settings.locale), unitsFrom('week'), frame)
  return countsInWords(settings.locale, counts)
}

/** A span without words, for which Intl has none. Brackets mark unusual ends. */
function inSigns(interval: Interval, byLength: boolean, writer: SideWriter): string {
  const { settings } = writer
  const { from, to } = writer.sides(interval)
  if (!from) return to ? `${interval.includesEnd ? '≤' : '<'} ${to}` : ALL_TIME_SIGNS
  if (!to) return `${interval.includesStart ? '≥' : '>'} ${from}`
  const text = byLength ? `${from} (${lengthText(interval, settings)})` : `${from} – ${to}`
  const ends = endsOf(interval)
  return ends === '[)' ? text : ends[0] + text + ends[1]
}

function sentence(interval: Interval, byLength: boolean, writer: SideWriter): string {
  const { settings } = writer
  const { from, to, isInDay } = writer.sides(interval)
  const write = (key: keyof SpanMessages, params?: MessageParams): string =>
    writePhrase(spanCatalog, settings.locale, key, 'other', params)
  const sides = (): string => {
    if (!from) return to ? write('spanBeginless', { to }) : write('spanLimitless')
    if (!to) return write('spanEndless', { from })
    if (byLength) return write('spanLasting', { from, duration: lengthText(interval, settings) })
    return write(isInDay ? 'spanInDay' : 'spanBetween', { from, to })
  }
  let span = sides()
  if (from && !interval.includesStart) span = write('spanStartExcluded', { span })
  return interval.includesEnd ? write('spanEndIncluded', { span }) : span
}

/** The text of a span, by its two ends or else by its start and length. */
export const spanText = (interval: Interval, writer: SideWriter, byLength = false): string =>
  (writer.isByIntl ? inSigns : sentence)(interval, byLength, writer)

function formattable(instant: number, settings: ResolvedSettings): FormattableInstant | null {
  if (!Number.isFinite(instant)) return null
  return {
    format: (pattern) => formatInstant(pattern, instant, settings),
    toDate: () => new Date(instant),
    toString: () => new SideWriter(settings).dateTime(instant),
  }
}

/** The `format` of a span. */
export function formatSpan(
  interval: Interval,
  own: ResolvedSettings,
  pattern: unknown,
  options: SpanFormatOptions | undefined,
): string {
  checkOptions(own.locale, options, pattern === undefined ? ['locale', 'style'] : ['locale'])
  const locale = readLocale(own.locale, options?.locale)
  const settings = locale === own.locale ? own : { ...own, locale }
  if (pattern === undefined) {
    const style = readChoice(locale, 'style', options?.style ?? 'full', ['full', 'length'])
    return spanText(interval, new SideWriter(settings), style === 'length')
  }
  if (typeof pattern === 'function') {
    const [start, end] = [interval.start, interval.end].map((side) => formattable(side, settings))
    return pattern(start, end, endsOf(interval))
  }
  if (typeof pattern !== 'string')
    throw invalidArgument(locale, 'pattern', pattern, 'string | function')
  const frame = { settings, anchor: { instant: interval.start } }
  return formatFields(
    pattern,
    () => elapsed(interval, locale),
    frame,
    (name, tokens) => {
      if (name === 'duration' && !tokens) return lengthText(interval, settings)
      if (name !== 'start' && name !== 'end') return undefined
      const instant = bounded(locale, `{${name}}`, interval[name])
      return tokens
        ? formatInstant(tokens, instant, settings)
        : new SideWriter(settings).dateTime(instant)
    },
  )
}
