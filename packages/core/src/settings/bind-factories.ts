// What the factories of durations, ranges, spans and recurrences have in common.

import { PeriodError } from '../errors'
import {
  bindSettings,
  defaultSettings,
  layerSettings,
  readLocale,
  type ResolvedSettings,
  type SettingsSource,
} from './resolve'
import type { Settings } from './types'
import { type Fields, hasKind } from '../support/value'

/** The result of a `safeParse`. */
export type ParseResult<Value> =
  | { readonly success: true; readonly data: Value; readonly error?: undefined }
  | { readonly success: false; readonly error: PeriodError; readonly data?: undefined }

/** Lets `instanceof` recognise a value, even one from another copy of the library. */
export interface Recogniser<Value> {
  /** Whether `value` is such a value, rather than a plain copy of one. */
  [Symbol.hasInstance](value: unknown): value is Value
}

/** Completes a factory's last argument. Keys other than settings must be among `otherKeys`. */
export type Resolver = (options?: Settings, otherKeys?: readonly string[]) => ResolvedSettings

interface Parser<Value> {
  parse(text: unknown, options?: Settings): Value
}

/** A type's own factories, with the two that every type has. */
type Bound<Own, Value> = Own & {
  safeParse(text: unknown, options?: Settings): ParseResult<Value>
  with(settings: Settings): Bound<Own, Value>
}

/** What `read` gives, or the error of ours that it throws. */
export function safely<Value>(read: () => Value): ParseResult<Value> {
  try {
    return { success: true, data: read() }
  } catch (error) {
    if (error instanceof PeriodError) return { success: false, error }
    throw error
  }
}

function bindFactories<Own, Value>(
  create: (resolve: Resolver) => Own & Parser<Value>,
  source: SettingsSource,
): Bound<Own, Value> {
  const factories = create((options, otherKeys) => layerSettings(source(), options, otherKeys))
  return {
    ...factories,
    safeParse: (text: unknown, options?: Settings) => safely(() => factories.parse(text, options)),
    with: (settings: Settings) => bindFactories(create, bindSettings(source, settings)),
  }
}

/** The factories that `create` gives, on the program's defaults, with `safeParse` and `with`. */
export function createStatics<Own, Value>(
  kind: string,
  create: (resolve: Resolver) => Own & Parser<Value>,
): Bound<Own, Value> & Recogniser<Value> {
  return {
    ...bindFactories<Own, Value>(create, defaultSettings),
    [Symbol.hasInstance]: (value: unknown): value is Value =>
      hasKind(value, kind) && typeof value.toJSON === 'function',
  }
}

/** `base` with the locale of a stored value, for values that store no other setting. */
export function withStoredLocale(base: ResolvedSettings, stored: Fields): ResolvedSettings {
  return { ...base, locale: readLocale(base.locale, stored.locale) }
}

/** The last arguments of a factory that takes a unit's name before its options, or only options. */
export function unitAndOptions<Options>(rest: readonly unknown[]): [unknown, Options | undefined] {
  const [unit, options] = typeof rest[0] === 'string' ? rest : [undefined, rest[0]]
  return [unit, options as Options | undefined]
}
