// Reads what Intl.RelativeTimeFormat writes, such as `jetzt` and `vor 2 Stunden`.

import { memoize } from '../support/memoize'
import { INTL_UNITS, plainText, SAMPLE_COUNTS } from './intl-reader'
import type { IntlUnit } from './intl-words'
import { type Parts, partsOfUnit } from './parts'

/** What a phrase means. It has a `count` where its words say one without a number. */
interface Meaning {
  readonly unit: IntlUnit
  readonly sign: number
  readonly count?: number
}

const WHOLE_NUMBER = /\d+/

/** The meanings by their wording, with `#` for a number. Null where a wording has two. */
const phrasesOf = /* @__PURE__ */ memoize(64, (locale: string): Map<string, Meaning | null> => {
  const phrases = new Map<string, Meaning | null>()
  const add = (text: string, meaning: Meaning): void => {
    const plain = plainText(locale, text)
    const wording = plain.replace(WHOLE_NUMBER, '#')
    const own = wording === plain ? meaning : { unit: meaning.unit, sign: meaning.sign }
    const other = phrases.get(wording)
    const isClear = other === undefined || JSON.stringify(other) === JSON.stringify(own)
    phrases.set(wording, isClear ? own : null)
  }
  const counted = new Intl.RelativeTimeFormat(locale)
  for (const unit of INTL_UNITS) {
    if (unit === 'millisecond') continue
    for (const count of SAMPLE_COUNTS.filter((one) => Number.isInteger(one) && one < 1000)) {
      for (const sign of [-1, 1]) add(counted.format(sign * count, unit), { unit, sign, count })
    }
  }
  const now = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(0, 'second')
  add(now, { unit: 'second', sign: 1, count: 0 })
  return phrases
})

/** How far from now the instant is that text names. Undefined if it is no such phrase. */
export function intlDistance(locale: string, cleaned: string): Parts | undefined {
  const text = plainText(locale, cleaned)
  const meaning = phrasesOf(locale).get(text.replace(WHOLE_NUMBER, '#'))
  const count = meaning?.count ?? Number(WHOLE_NUMBER.exec(text)?.[0])
  return meaning && count >= 0 ? partsOfUnit(meaning.unit, meaning.sign * count) : undefined
}
