import {
  checkLength,
  invalidArgument,
  readChoice,
  readInteger,
  unknownOption,
} from '../checks/arguments'
import { memoize } from '../support/memoize'
import type { Fields } from '../support/value'
import { HOUR, MINUTE, pad } from '../time/days'
import { type Zone, zoneNamed } from '../time/zone'
import type { Settings, StoredSettings } from './types'

/** Settings that have been checked and completed. */
export interface ResolvedSettings extends StoredSettings {
  /** The zone's rules. */
  readonly rules: Zone
  /** `dayStartsAt` in milliseconds. */
  readonly dayStart: number
  readonly firstWeekContainsDate: 1 | 4
  readonly fiscalYearName: 'start' | 'end'
  readonly dateOrder: Settings['dateOrder']
  readonly datePattern: Settings['datePattern']
  readonly timePattern: Settings['timePattern']
  readonly now: Settings['now']
  readonly onWarning: Settings['onWarning']
}

/** The settings that every stored value has. */
export const STORED_KEYS = ['zone', 'locale', 'weekStart', 'fiscalYearStart', 'dayStartsAt']
const SETTING_KEYS = [
  ...STORED_KEYS,
  'firstWeekContainsDate',
  'fiscalYearName',
  'dateOrder',
  'datePattern',
  'timePattern',
  'now',
  'onWarning',
]
const NO_KEYS: readonly string[] = []

const canonicalLocale = /* @__PURE__ */ memoize(256, (tag: string): string =>
  tag === 'en' ? tag : String(Intl.getCanonicalLocales(tag.replace('_', '-'))),
)

/** Looks up a name that may come from a request, and turns any refusal into our error. */
function lookUp<Result>(
  locale: string,
  setting: string,
  name: unknown,
  find: (name: string) => Result,
  examples: string,
): Result {
  try {
    if (typeof name === 'string' && name.length <= 64) return find(name)
  } catch {
    // Reported below.
  }
  throw invalidArgument(locale, setting, name, examples)
}

/** Checks a locale tag, and returns it in its canonical spelling. */
export function readLocale(fallback: string, tag: unknown): string {
  if (tag === undefined || tag === fallback) return fallback
  return lookUp(fallback, 'locale', tag, canonicalLocale, '"en" | "fr-CA" | …')
}

function readPattern(locale: string, name: string, pattern: unknown): string {
  if (typeof pattern !== 'string' || pattern === '') {
    throw invalidArgument(locale, name, pattern, 'string')
  }
  checkLength(locale, pattern)
  return pattern
}

/** A copy of `options` with each setting as its own key. A loop or a spread misses the getters of a class. */
export function withOwnKeys<Options extends object>(options: Options): Options {
  const own = { ...options }
  for (const key of SETTING_KEYS)
    if (key in Object(options)) Reflect.set(own, key, Reflect.get(options, key))
  for (const key in options) own[key] = options[key]
  return own
}

/** Checks each of `options`, and puts it on top of `base`. Other keys must be among `otherKeys`. */
export function readSettings(
  base: ResolvedSettings,
  options: Fields,
  otherKeys = NO_KEYS,
): ResolvedSettings {
  let { zone, rules, weekStart, fiscalYearStart, dayStartsAt, dayStart, dateOrder, now } = base
  let { firstWeekContainsDate, fiscalYearName, datePattern, timePattern, onWarning } = base
  const locale = readLocale(base.locale, options.locale)
  for (const key in options) {
    const value = options[key]
    if (value === undefined || key === 'locale') continue
    if (key === 'zone') {
      rules = lookUp(locale, key, value, zoneNamed, '"Europe/Paris" | "+05:45" | …')
      zone = String(value)
    } else if (key === 'weekStart') weekStart = readInteger(locale, key, value, 1, 7)
    else if (key === 'fiscalYearStart') fiscalYearStart = readInteger(locale, key, value, 1, 12)
    else if (key === 'dateOrder') dateOrder = readChoice(locale, key, value, ['DMY', 'MDY'])
    else if (key === 'datePattern') datePattern = readPattern(locale, key, value)
    else if (key === 'timePattern') timePattern = readPattern(locale, key, value)
    else if (key === 'fiscalYearName') {
      fiscalYearName = readChoice(locale, key, value, ['start', 'end'])
    } else if (key === 'firstWeekContainsDate') {
      firstWeekContainsDate = readChoice(locale, key, value, [1, 4])
    } else if (key === 'dayStartsAt') {
      if (value === dayStartsAt) continue
      const time = typeof value === 'string' && /^([01]?\d|2[0-3]):([0-5]\d)$/.exec(value)
      if (!time) throw invalidArgument(locale, key, value, '"00:00"…"23:59"')
      const [hour, minute] = [Number(time[1]), Number(time[2])]
      dayStart = hour * HOUR + minute * MINUTE
      dayStartsAt = `${pad(hour)}:${pad(minute)}`
    } else if (key === 'now') {
      if (typeof value !== 'function') throw invalidArgument(locale, key, value, '() => Date')
      now = value as () => Date
    } else if (key === 'onWarning') {
      if (typeof value !== 'function')
        throw invalidArgument(locale, key, value, '(warning) => void')
      onWarning = value as Settings['onWarning']
    } else if (!otherKeys.includes(key)) {
      throw unknownOption(locale, key, [...otherKeys, ...SETTING_KEYS])
    }
  }
  return {
    zone,
    rules,
    locale,
    weekStart,
    fiscalYearStart,
    dayStartsAt,
    dayStart,
    firstWeekContainsDate,
    fiscalYearName,
    dateOrder,
    datePattern,
    timePattern,
    now,
    onWarning,
  }
}
