// dayjs names its locales in lower case, and a few not by BCP 47 at all.

import { memoize } from '@period-orm/core/internal/support'

const MONTENEGRIN = { name: 'me', tag: 'sr-Latn-ME' }

function canonicalTag(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0]
  } catch {
    return undefined
  }
}

/** The tag for a dayjs locale, or for its language. Undefined for a name such as `x-pseudo`. */
export const tagOfLocale = /* @__PURE__ */ memoize(256, (name: string): string | undefined =>
  name === MONTENEGRIN.name
    ? MONTENEGRIN.tag
    : (canonicalTag(name) ?? canonicalTag(name.replace(/[-_].*/, ''))),
)

/** The names that dayjs may have for a tag, nearest first. */
export const namesOfTag = /* @__PURE__ */ memoize(256, (tag: string): string[] => {
  if (tag === MONTENEGRIN.tag) return [MONTENEGRIN.name, 'sr']
  const given = new Intl.Locale(tag)
  const { language, script, region } = given.maximize()
  const narrower = [`${language}-${region}`, `${language}-${script}`]
  // Plain `pt` is Portugal's to dayjs, although its likeliest region is Brazil.
  const names = given.baseName === language ? [language, ...narrower] : [...narrower, language]
  // Intl calls Tagalog `fil`.
  return [...names, ...(language === 'fil' ? ['tl-ph'] : [])].map((name) => name.toLowerCase())
})
