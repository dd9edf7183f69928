import {
  checkLength,
  invalidArgument,
  isOptions,
  readChoice,
  readInteger,
  unknownOption,
} from '../checks/arguments'
import { InvalidArgumentError } from '../errors'
import { memoize } from '../support/memoize'
import { sharedState } from '../support/shared-state'
import { type Fields, isObject } from '../support/value'
import { HOUR, MINUTE, pad } from '../time/days'
import { hostZone, type Zone, zoneNamed } from '../time/zone'
import { settingMessages } from './messages'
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

const STORED_KEYS = ['zone', 'locale', 'weekStart', 'fiscalYearStart', 'dayStartsAt']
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

function hasOnlyZone(options: Fields): boolean {
  for (const key in options) if (key !== 'zone') return false
  return true
}

/** A copy of `options` with each setting as its own key. A loop or a spread misses the getters of a class. */
export function withOwnKeys<Options extends object>(options: Options): Options {
  const own = { ...options }
  for (const key of SETTING_KEYS)
    if (key in Object(options)) Reflect.set(own, key, Reflect.get(options, key))
  for (const key in options) own[key] = options[key]
  return own
}

/** `options` on top of `base`. Keys other than settings must be among `otherKeys`. */
export function layerSettings(
  base: ResolvedSettings,
  options: Settings | undefined,
  otherKeys = NO_KEYS,
): ResolvedSettings {
  if (options === undefined) return base
  if (!isOptions(options)) throw invalidArgument(base.locale, 'settings', options, '{ zone, … }')
  const own = options.constructor === Object ? options : withOwnKeys(options)
  const { zone } = own
  if (base === defaults && typeof zone === 'string' && hasOnlyZone(own)) return defaultsIn(zone)
  return readSettings(base, own, otherKeys)
}

function readSettings(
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

function resolveDefaults(configured: Settings): ResolvedSettings {
  const [zone, rules] = configured.zone ? ['UTC', zoneNamed('UTC')] : hostZone()
  const builtIn: ResolvedSettings = {
    zone,
    rules,
    locale: 'en',
    weekStart: 1,
    fiscalYearStart: 1,
    dayStartsAt: '00:00',
    dayStart: 0,
    firstWeekContainsDate: 4,
    fiscalYearName: 'start',
    dateOrder: undefined,
    datePattern: undefined,
    timePattern: undefined,
    now: undefined,
    onWarning: undefined,
  }
  return layerSettings(builtIn, configured)
}

let defaultsSource: Settings | undefined
let defaults: ResolvedSettings
// Most calls name a zone and nothing else, so the defaults in each zone are kept.
let defaultsIn: (zone: string) => ResolvedSettings

/** The program's defaults. */
export function defaultSettings(): ResolvedSettings {
  const configured = sharedState().settings
  if (configured !== defaultsSource) {
    defaults = resolveDefaults(configured)
    defaultsIn = memoize(1024, (zone) => readSettings(defaults, { zone }))
    defaultsSource = configured
  }
  return defaults
}

/** The locale of a value's messages, or the program's if it has none. */
export function localeOf(value: unknown): string {
  return isObject(value) && typeof value.locale === 'string'
    ? value.locale
    : defaultSettings().locale
}

/** `options` on top of the program's defaults. */
export function resolveSettings(
  options?: Settings,
  otherKeys?: readonly string[],
): ResolvedSettings {
  return layerSettings(defaultSettings(), options, otherKeys)
}

/** Changes the program's defaults. A key set to `undefined` returns to its built-in value. */
export function configure(settings: Settings): void {
  resolveSettings(settings)
  const state = sharedState()
  state.settings = { ...state.settings, ...withOwnKeys(settings) }
}

/** Gives the settings that factories start from. */
export type SettingsSource = () => ResolvedSettings

/** `settings` on top of whatever `source` gives at the time of each call. Checks them at once. */
export function bindSettings(source: SettingsSource, settings: Settings): SettingsSource {
  let base = source()
  let bound = layerSettings(base, settings)
  const own = withOwnKeys(settings)
  return () => (base === source() ? bound : (bound = layerSettings((base = source()), own)))
}

/** The settings that a value stores, and no others. */
export function storedSettings(source: StoredSettings): StoredSettings {
  const { zone, locale, weekStart, fiscalYearStart, dayStartsAt } = source
  return {
    zone,
    locale,
    weekStart,
    fiscalYearStart,
    dayStartsAt,
    ...(source.firstWeekContainsDate === 1 && { firstWeekContainsDate: 1 }),
    ...(source.fiscalYearName === 'end' && { fiscalYearName: 'end' }),
  }
}

/** The settings in a stored value. All must be there: a default could move the value's bounds. */
export function restoreSettings(base: ResolvedSettings, stored: Fields): ResolvedSettings {
  for (const key of STORED_KEYS) {
    if (stored[key] === undefined)
      throw new InvalidArgumentError(settingMessages.settingNotStored(base.locale, key))
  }
  const { zone, locale, weekStart, fiscalYearStart, dayStartsAt } = stored
  // A value stores these two only where they differ from the built-in ones, whatever the program's are.
  const { firstWeekContainsDate = 4, fiscalYearName = 'start' } = stored
  const own: Fields = {
    zone,
    locale,
    weekStart,
    fiscalYearStart,
    dayStartsAt,
    firstWeekContainsDate,
    fiscalYearName,
  }
  return layerSettings(base, own)
}
