import { countsInWords } from '../duration/duration-format'
import { formatFields } from '../duration/field-pattern'
import { shareAmong } from '../duration/measure'
import { type Parts, partsOfUnit, unitsFrom } from '../duration/parts'
import { writePhrase } from '../text/message-forms'
import { BoundlessError } from '../errors'
import { readLocale, type ResolvedSettings } from '../settings/resolve'
import { checkOptions, invalidArgument, readChoice } from '../checks/arguments'
import type { MessageParams } from '../messages/catalog'
import { formatInstant } from '../text/pattern'
import { say } from '../messages/period-messages'
import { DAY, MINUTE } from '../time/days'
import type { Interval } from '../time/interval'
import { endsOf } from '../time/interval-algebra'
import { sayOfSpan, spanCatalog, type SpanMessages } from './messages'
import type { FormattableInstant, SpanFormatOptions } from './types'

/** An instant as ISO text in UTC, or null for an open side. */
export function instantText(instant: number): string | null {
  return Number.isFinite(instant) ? new Date(instant).toISOString() : null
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

/** The time of day, as precise as it needs to be, with its offset if clocks showed it twice. */
function timeText(instant: number, settings: ResolvedSettings): string {
  const { rules } = settings
  const wall = instant + rules.offsetAt(instant)
  const pattern = wall % 1000 ? 'HH:mm:ss.SSS' : wall % MINUTE ? 'HH:mm:ss' : 'HH:mm'
  return formatInstant(
    rules.instantAt(wall) === instant ? pattern : `${pattern} Z`,
    instant,
    settings,
  )
}

function dateText(instant: number, settings: ResolvedSettings): string {
  return formatInstant(say(settings.locale, 'shortDate'), instant, settings)
}

function dateTimeText(instant: number, settings: ResolvedSettings): string {
  return `${dateText(instant, settings)} ${timeText(instant, settings)}`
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

function sentence(interval: Interval, byLength: boolean, settings: ResolvedSettings): string {
  const { start, end } = interval
  const write = (key: keyof SpanMessages, params?: MessageParams): string =>
    writePhrase(spanCatalog, settings.locale, key, 'other', params)
  const sides = (): string => {
    const [from, to] = [start, end].map((side) =>
      Number.isFinite(side) ? dateTimeText(side, settings) : undefined,
    )
    if (!from) return to ? write('spanBeginless', { to }) : write('spanLimitless')
    if (!to) return write('spanEndless', { from })
    if (byLength) return write('spanLasting', { from, duration: lengthText(interval, settings) })
    const isInDay = end - start < 2 * DAY && dateText(start, settings) === dateText(end, settings)
    return isInDay
      ? write('spanInDay', { from, to: timeText(end, settings) })
      : write('spanBetween', { from, to })
  }
  let span = sides()
  if (start > -Infinity && !interval.includesStart) span = write('spanStartExcluded', { span })
  return interval.includesEnd ? write('spanEndIncluded', { span }) : span
}

function formattable(instant: number, settings: ResolvedSettings): FormattableInstant | null {
  if (!Number.isFinite(instant)) return null
  return {
    format: (pattern) => formatInstant(pattern, instant, settings),
    toDate: () => new Date(instant),
    toString: () => dateTimeText(instant, settings),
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
  const settings = { ...own, locale }
  if (pattern === undefined) {
    const style = readChoice(locale, 'style', options?.style ?? 'full', ['full', 'length'])
    return sentence(interval, style === 'length', settings)
  }
  if (typeof pattern === 'function') {
    const [start, end] = [interval.start, interval.end].map((side) => formattable(side, settings))
    return pattern(start, end, endsOf(interval)) as string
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
      return tokens ? formatInstant(tokens, instant, settings) : dateTimeText(instant, settings)
    },
  )
}
