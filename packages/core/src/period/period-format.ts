import type { Reading } from '../input/types'
import { startOfDay } from '../settings/clock'
import { readLocale, type ResolvedSettings } from '../settings/resolve'
import { checkOptions, invalidArgument, readChoice } from '../checks/arguments'
import { formatPattern } from '../text/pattern'
import { say } from '../messages/period-messages'
import { DAY, dayText, monthIndexOf, pad } from '../time/days'
import { unitIndex } from '../time/units'
import type { FormattableDay, PeriodFormatOptions } from './types'

function formatDay(pattern: string, day: number, settings: ResolvedSettings): string {
  return formatPattern(pattern, day * DAY + settings.dayStart, startOfDay(day, settings), settings)
}

function formattableDay(day: number, settings: ResolvedSettings): FormattableDay | null {
  if (!Number.isFinite(day)) return null
  return {
    format: (pattern) => formatDay(pattern, day, settings),
    toDate: () => new Date(startOfDay(day, settings)),
    toString: () => dayText(day),
  }
}

function unitText({ unit, first }: Reading, settings: ResolvedSettings): string {
  const { locale } = settings
  if (unit !== 'quarter' && unit !== 'year') return formatDay(say(locale, unit!), first, settings)
  const year = say(locale, settings.fiscalYearStart === 1 ? 'year' : 'fiscalYear', {
    year: pad(unitIndex('year', first, settings), 4),
  })
  return unit === 'year'
    ? year
    : say(locale, unit, { year, quarter: formatDay('Q', first, settings) })
}

function sentence(
  { first, last, excludeEnd }: Reading,
  pattern: string,
  settings: ResolvedSettings,
): string {
  const { locale } = settings
  const from = first > -Infinity ? formatDay(pattern, first, settings) : ''
  const to = last < Infinity ? formatDay(pattern, excludeEnd ? last + 1 : last, settings) : ''
  const ending = say(locale, excludeEnd ? 'excluded' : 'included')
  const key =
    first > -Infinity
      ? last < Infinity
        ? 'between'
        : 'since'
      : last < Infinity
        ? 'until'
        : 'limitless'
  return say(locale, key, { from, to, ending })
}

function compactText(days: Reading, settings: ResolvedSettings): string {
  const { first, last, unit } = days
  const { locale } = settings
  const short = say(locale, 'shortDate')
  if (unit === 'quarter' || unit === 'year') return unitText(days, settings)
  if (unit === 'month') return formatDay(say(locale, unit).replace('MMMM', 'MMM'), first, settings)
  if (last - first === Infinity) return sentence({ first, last, unit }, short, settings)
  if (first === last) return formatDay(short, first, settings)
  const [firstMonth, lastMonth] = [monthIndexOf(first), monthIndexOf(last)]
  const range =
    Math.floor(firstMonth / 12) !== Math.floor(lastMonth / 12)
      ? `${short} – ${short}`
      : say(locale, firstMonth === lastMonth ? 'shortRangeInMonth' : 'shortRangeInYear')
  const [head = '', tail = ''] = range.split('–')
  return `${formatDay(head, first, settings)}–${formatDay(tail, last, settings)}`
}

/** The `format` of a period. */
export function formatPeriod(
  days: Reading,
  own: ResolvedSettings,
  pattern: unknown,
  options: PeriodFormatOptions | undefined,
): string {
  checkOptions(own.locale, options, ['locale', 'style'])
  const settings = { ...own, locale: readLocale(own.locale, options?.locale) }
  const style = readChoice(own.locale, 'style', options?.style ?? 'full', ['full', 'compact'])
  const { first, last, excludeEnd = false } = days
  if (typeof pattern === 'function') {
    const to = formattableDay(excludeEnd ? last + 1 : last, settings)
    return pattern(formattableDay(first, settings), to, excludeEnd) as string
  }
  if (typeof pattern === 'string') {
    return days.unit ? formatDay(pattern, first, settings) : sentence(days, pattern, settings)
  }
  if (pattern !== undefined)
    throw invalidArgument(own.locale, 'pattern', pattern, 'string | function')
  if (style === 'compact') return compactText(days, settings)
  const text = days.unit
    ? unitText(days, settings)
    : sentence(days, say(settings.locale, 'date'), settings)
  return text.charAt(0).toUpperCase() + text.slice(1)
}

/** The ISO text of a period. Units that settings have moved are written as their days. */
export function periodISO({ first, last, unit }: Reading, settings: ResolvedSettings): string {
  if (unit === 'day') return dayText(first)
  if (unit === 'month') return dayText(first).slice(0, 7)
  if (unit === 'week' && settings.weekStart === 1) return formatDay('GGGG-[W]WW', first, settings)
  if (unit === 'year' && settings.fiscalYearStart === 1) return formatDay('YYYY', first, settings)
  if (unit === 'quarter' && settings.fiscalYearStart === 1)
    return formatDay('YYYY-[Q]Q', first, settings)
  return [first, last].map((day) => (Number.isFinite(day) ? dayText(day) : '..')).join('/')
}
