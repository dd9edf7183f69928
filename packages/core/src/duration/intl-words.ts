// The words of durations in locales that have no catalog, from Intl's data.

import { languageOf } from '../messages/catalog'
import { memoize } from '../support/memoize'
import { sharedState } from '../support/shared-state'
import { durationCatalog } from './catalog'
import { DURATION_UNITS, type DurationUnit } from './parts'

/** The units that Intl has words for. */
export type IntlUnit = Exclude<DurationUnit, 'quarter'>

/** Formatters hold native memory, so a tag is first reduced to one that Intl has; `''` if none. */
export const knownLocale = /* @__PURE__ */ memoize(256, (tag: string): string =>
  Intl.ListFormat.supportedLocalesOf(tag).length > 0
    ? new Intl.ListFormat(tag).resolvedOptions().locale
    : '',
)

/** The locale in which Intl writes durations. Undefined where a catalog does, or Intl cannot. */
export function intlLocale(locale: string): string | undefined {
  const language = languageOf(locale)
  if (Object.hasOwn(durationCatalog, language)) return undefined
  const { locales } = sharedState()
  const namesUnits = [locale.toLowerCase(), language].some((tag) =>
    DURATION_UNITS.some((unit) => locales.get(tag)?.[`${unit}Names`] !== undefined),
  )
  return namesUnits ? undefined : knownLocale(locale) || undefined
}

/** The locale for a duration inside one of our sentences, which are English without a catalog. */
export function sentenceLocale(locale: string): string {
  return intlLocale(locale) ? 'en' : locale
}

/** Writes counts of a unit. They are not grouped, as `1.500` could not be read back. */
export function unitFormat(
  locale: string,
  unit: IntlUnit,
  unitDisplay: 'long' | 'short',
): Intl.NumberFormat {
  return new Intl.NumberFormat(locale, { style: 'unit', unit, unitDisplay, useGrouping: false })
}

const longFormats = /* @__PURE__ */ memoize(64, (locale: string) =>
  memoize(DURATION_UNITS.length, (unit: IntlUnit) => unitFormat(locale, unit, 'long')),
)

const listFormat = /* @__PURE__ */ memoize(
  64,
  (locale: string) => new Intl.ListFormat(locale, { type: 'unit' }),
)

/** A count of a unit, such as `2 Tage`. Intl cannot count quarters, so they are written as months. */
export function intlCount(locale: string, unit: DurationUnit, count: number): string {
  return unit === 'quarter'
    ? intlCount(locale, 'month', count * 3)
    : longFormats(locale)(unit).format(count)
}

/** The name of a unit, in the form that goes with `count`. */
export function intlUnitName(locale: string, unit: DurationUnit, count: number): string {
  if (unit === 'quarter') {
    return new Intl.DisplayNames(locale, { type: 'dateTimeField' }).of(unit) ?? unit
  }
  const parts = longFormats(locale)(unit).formatToParts(count)
  return parts.flatMap(({ type, value }) => (type === 'unit' ? value : [])).join(' ')
}

/** Counts joined into one text. `isList` joins the last one as it does the first. */
export function intlList(locale: string, texts: readonly string[], isList = false): string {
  const format = listFormat(locale)
  if (!isList) return format.format(texts)
  const [, next] = format.formatToParts(['1', '2', '3'])
  return texts.join(next?.type === 'literal' ? next.value : '')
}
