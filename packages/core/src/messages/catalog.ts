import { memoize } from '../support/memoize'
import { sharedState } from '../support/shared-state'

/**
 * One area's messages in the locales that ship. Each area keeps a catalog of its own, so that a
 * bundle holds only the texts it can show. Keys are unique across catalogs, because a locale added
 * with `defineLocale` is one flat table. `{name}` marks a parameter.
 */
export type Catalog<Messages> = Readonly<Record<'en' | 'fr' | 'da' | 'ko', Messages>>

/** The values for a message's `{name}` marks. */
export type MessageParams = Readonly<Record<string, string | number>>

const SHIPPED = ['en', 'fr', 'da', 'ko']

/** The language in a locale's tag. */
export const languageOf = /* @__PURE__ */ memoize(256, (locale: string): string =>
  locale.replace(/-.*/, '').toLowerCase(),
)

// Text at even positions, and the names of parameters between them.
const piecesIn = /* @__PURE__ */ memoize(512, (template: string) => template.split(/\{(\w+)\}/))

/** A template with its `{name}` marks filled in. A mark that has no value stays. */
export function fillIn(template: string, params: MessageParams): string {
  // A join gives one flat text. Each `+` would leave a node, in each of a report's labels.
  return piecesIn(template)
    .map((piece, index) => (index % 2 ? String(params[piece] ?? `{${piece}}`) : piece))
    .join('')
}

/** The locale that text is written in: `locale` if it has messages, else English. */
export function textLocale(locale: string): string {
  const { locales } = sharedState()
  const language = languageOf(locale)
  const known =
    SHIPPED.includes(language) || locales.has(language) || locales.has(locale.toLowerCase())
  return known ? locale : 'en'
}

/** A message in `locale`, falling back to its language and then to English. */
export function translate<Messages extends { [Key in keyof Messages]: string }>(
  catalog: Catalog<Messages>,
  locale: string,
  key: keyof Messages & string,
  params?: MessageParams,
): string {
  const { locales } = sharedState()
  const language = languageOf(locale)
  const template: string =
    locales.get(locale.toLowerCase())?.[key] ??
    locales.get(language)?.[key] ??
    catalog[SHIPPED.includes(language) ? (language as 'en') : 'en'][key]
  return params ? fillIn(template, params) : template
}
