import type { ResolvedSettings } from '../settings/resolve'
import { civilDate, DAY, HOUR, MINUTE, modulo, pad, weekdayOf } from '../time/days'
import { ISO_WEEKS, weekOfYear } from '../time/numbering'
import { unitIndex } from '../time/units'
import { languageOf } from '../messages/catalog'
import { isWrittenByIntl } from './intl-dates'
import { calendarNames, nearestLocale } from './names'

const TOKEN =
  /\[([^[\]]*)]|YYYY|YY|GGGG|gggg|M{1,4}|Do|DD?|d{1,4}|HH?|hh?|kk?|mm?|ss?|SSS|ZZ?|WW?|ww?|[AaQXxz]/g
const DAY_BEFORE_MONTH = /D(?:o|\.)? MMMM/

function otherSuffix(locale: string): string {
  return isWrittenByIntl(locale) ? calendarNames(locale).daySuffix : '.'
}

function ordinal(day: number, locale: string): string {
  const english = ['th', 'st', 'nd', 'rd'][day > 10 && day < 14 ? 0 : day % 10] ?? 'th'
  const suffixes: Record<string, string> = { en: english, fr: day === 1 ? 'er' : '', ko: '일' }
  return day + (suffixes[languageOf(nearestLocale(locale))] ?? otherSuffix(locale))
}

/** An offset as `+05:45`, to the minute. */
export function offsetText(offset: number, separator = ':'): string {
  const minutes = Math.floor(Math.abs(offset) / MINUTE)
  return (offset < 0 ? '-' : '+') + pad(Math.floor(minutes / 60)) + separator + pad(minutes % 60)
}

/**
 * Writes a wall-clock time with dayjs's tokens. dayjs itself is not used: it formats through the
 * host's zone, and its plugins and locales would add much to the bundle.
 */
export function formatPattern(
  pattern: string,
  wall: number,
  instant: number,
  settings: ResolvedSettings,
): string {
  const { locale } = settings
  const dayNumber = Math.floor(wall / DAY)
  const { year, month, day } = civilDate(dayNumber)
  const weekday = weekdayOf(dayNumber)
  const time = wall - dayNumber * DAY
  const hour = Math.floor(time / HOUR)
  const isoWeek = weekOfYear(dayNumber, ISO_WEEKS)
  const week = weekOfYear(dayNumber, settings)
  // A token of two of these letters is padded to two digits, and one of three or four likewise.
  const numbers: Record<string, number> = {
    Y: year,
    G: isoWeek.year,
    g: week.year,
    Q: modulo(unitIndex('quarter', dayNumber, settings), 4) + 1,
    M: month,
    W: isoWeek.week,
    w: week.week,
    D: day,
    d: weekday % 7,
    H: hour,
    h: hour % 12 || 12,
    k: hour || 24,
    m: Math.floor(time / MINUTE) % 60,
    s: Math.floor(time / 1000) % 60,
    S: time % 1000,
    X: Math.floor(instant / 1000),
    x: instant,
  }
  const texts: Record<string, () => string | undefined> = {
    YY: () => pad(year % 100),
    MMM: () => calendarNames(locale).shortMonths[month - 1],
    MMMM: () =>
      calendarNames(locale)[DAY_BEFORE_MONTH.test(pattern) ? 'datedMonths' : 'months'][month - 1],
    Do: () => ordinal(day, locale),
    dd: () => calendarNames(locale).shortWeekdays[weekday - 1]?.slice(0, 2),
    ddd: () => calendarNames(locale).shortWeekdays[weekday - 1],
    dddd: () => calendarNames(locale).weekdays[weekday - 1],
    A: () => (hour < 12 ? 'AM' : 'PM'),
    a: () => (hour < 12 ? 'am' : 'pm'),
    Z: () => offsetText(settings.rules.offsetAt(instant)),
    ZZ: () => offsetText(settings.rules.offsetAt(instant), ''),
    z: () => settings.zone,
  }
  return pattern.replace(
    TOKEN,
    (token, literal?: string) =>
      literal ?? texts[token]?.() ?? pad(numbers[token.charAt(0)] ?? 0, token.length),
  )
}

/** Writes an instant, as the zone's wall clock shows it, with dayjs's tokens. */
export function formatInstant(
  pattern: string,
  instant: number,
  settings: ResolvedSettings,
): string {
  return formatPattern(pattern, instant + settings.rules.offsetAt(instant), instant, settings)
}

/** The pieces of a pattern that are written as they are. */
export function patternLiterals(pattern: string): string[] {
  return pattern.replace(TOKEN, (_, literal?: string) => literal ?? '\n').split('\n')
}

/** The order of day and month in a pattern that writes both as numbers, before the year. */
export function patternOrder(pattern: string): 'DMY' | 'MDY' | undefined {
  const tokens = pattern.match(TOKEN)?.filter((token) => /^(?:DD?|MM?|YY+)$/.test(token)) ?? []
  const order = tokens.map((token) => token.charAt(0)).join('')
  return order === 'DMY' || order === 'MDY' ? order : undefined
}
