import type { Period, Span } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import {
  localeOf,
  type ResolvedSettings,
  settingsOfValue,
  warnOnce,
} from '@period-orm/core/internal/settings'
import { intervalOf } from '@period-orm/core/internal/period'
import { kindOf } from '@period-orm/core/internal/support'
import dayjs, { type Dayjs } from 'dayjs'
import { namesOfTag } from './locale-names'
import { say } from './messages'
import { zonedDayjs } from './zoned-dayjs'

/** The two sides of a Period or a Span as Dayjs values. A side that may be open may be null. */
export interface DayjsBounds<Value extends Period | Span = Period | Span> {
  /** The instant of the value's `start`. */
  readonly start: null extends Value['start'] ? Dayjs | null : Dayjs
  /** The instant of the value's `end`. For a Period, that is the first instant after it. */
  readonly end: null extends Value['end'] ? Dayjs | null : Dayjs
}

/** The nearest locale that dayjs has loaded. Given any other, dayjs may change its global one. */
function loadedLocale(settings: ResolvedSettings): string {
  const { locale } = settings
  const loaded = namesOfTag(locale).find((name) => Object.hasOwn(dayjs.Ls, name))
  if (loaded) return loaded
  const message = (): string =>
    say(locale, 'dayjsLocaleNotLoaded', { locale, name: new Intl.Locale(locale).language })
  warnOnce('DAYJS_LOCALE_NOT_LOADED', locale, message, settings)
  return 'en'
}

/** The `start` and `end` of a Period or a Span, as Dayjs values in its zone and locale. */
export function toDayjs<Value extends Period | Span>(value: Value): DayjsBounds<Value>
export function toDayjs(value: Period | Span): DayjsBounds {
  const kind = kindOf(value)
  if (kind !== 'Period' && kind !== 'Span') {
    throw invalidArgument(localeOf(value), 'period', value, 'Period | Span')
  }
  const settings = settingsOfValue(value)
  const locale = loadedLocale(settings)
  const side = (instant: number): Dayjs | null =>
    Number.isFinite(instant) ? zonedDayjs(new Date(instant), settings, locale) : null
  const { start, end } = intervalOf(value, settings)
  return { start: side(start), end: side(end) }
}
