// Reads the words that Intl writes, by putting them into English for the one reader of durations.

import { memoize } from '../support/memoize'
import { cleanText, fold } from '../text/clean-text'
import { wordsIn } from '../text/message-forms'
import { durationCatalog } from './catalog'
import { intlCount, intlList, type IntlUnit, unitFormat } from './intl-words'
import { DURATION_UNITS } from './parts'

/** One way to write a count: words around its number, or a word such as `يومان`, two days, alone. */
interface Form {
  readonly before: string
  readonly after: string
  /** The count, where the words say it without a number. */
  readonly count?: number
  /** The English word to read it as. */
  readonly english: string
}

interface Vocabulary {
  readonly forms: readonly Form[]
  /** What may stand between two counts, longest first. */
  readonly separators: readonly string[]
}

/** Between them, these fall into every plural category of every language. */
export const SAMPLE_COUNTS = [
  1, 2, 0, 3, 4, 5, 6, 7, 10, 11, 20, 21, 22, 100, 101, 1000, 1_000_000, 1.5,
]
const NUMBER = /^ ?(\d+(?:[.,]\d+)?) ?/
/** The units that Intl has words for. */
export const INTL_UNITS = /* @__PURE__ */ DURATION_UNITS.filter((unit) => unit !== 'quarter')

const ownDigits = /* @__PURE__ */ memoize(64, (locale: string): string[] => [
  ...new Intl.NumberFormat(locale, { useGrouping: false }).format(9_876_543_210),
])

/** Text with the locale's own digits, and the Arabic decimal sign, in their ASCII forms. */
export function withAsciiDigits(locale: string, text: string): string {
  return text.replace(/٫/g, '.').replace(/(?!\d)\p{Nd}/gu, (digit) => {
    const position = ownDigits(locale).indexOf(digit)
    return position < 0 ? digit : String(9 - position)
  })
}

/** Text in the one spelling in which it is compared with Intl's. */
export const plainText = (locale: string, text: string): string =>
  fold(withAsciiDigits(locale, cleanText('en', text)))

const wording = ({ before, after, count }: Form): string => `${before}|${after}|${count}`

function formsOf(locale: string, unit: IntlUnit, display: 'long' | 'short'): Form[] {
  const format = unitFormat(locale, unit, display)
  return SAMPLE_COUNTS.map((count) => {
    const text = plainText(locale, format.format(count)).replace(/\.$/, '')
    const [before = '', after] = text.split(/ ?\d+(?:[.,]\d+)? ?/)
    return after === undefined
      ? { before, after: '', count, english: unit }
      : { before, after, english: unit }
  })
}

function englishForms(): Form[] {
  return DURATION_UNITS.flatMap((unit) =>
    wordsIn(durationCatalog.en[`${unit}Names`]).map((word) => ({
      before: '',
      after: word,
      english: word,
    })),
  )
}

/** The forms whose wording names one unit only. */
function unambiguous(forms: readonly Form[]): Form[] {
  return forms.filter((form) =>
    forms.every((other) => other.english === form.english || wording(other) !== wording(form)),
  )
}

function separatorsOf(locale: string): string[] {
  // Some languages choose their `and` by the word that follows it.
  const lists = ['1', intlCount(locale, 'day', 2), intlCount(locale, 'hour', 1)].flatMap((item) =>
    [2, 4].flatMap((length) => {
      const items = new Array<string>(length).fill(item)
      const texts = [intlList(locale, items), new Intl.ListFormat(locale).format(items)]
      return texts.flatMap((text) => text.split(item))
    }),
  )
  const separators = new Set([',', 'and', ...lists.map((text) => plainText(locale, text))])
  return [...separators].sort((a, b) => b.length - a.length)
}

const vocabularyOf = /* @__PURE__ */ memoize(64, (locale: string): Vocabulary => {
  const inDisplay = (display: 'long' | 'short'): Form[] =>
    unambiguous(INTL_UNITS.flatMap((unit) => formsOf(locale, unit, display)))
  // A later form replaces one with the same wording: the Spanish `m.`, month, yields to our `m`.
  const forms = [...inDisplay('short'), ...englishForms(), ...inDisplay('long')]
  const distinct = new Map(forms.map((form) => [wording(form), form]))
  return { forms: [...distinct.values()], separators: separatorsOf(locale) }
})

/** The count in English at the start of `text`, by the form that covers most of it. */
function readCount(
  forms: readonly Form[],
  text: string,
): { english: string; length: number } | undefined {
  let best: { english: string; length: number } | undefined
  for (const { before, after, count, english } of forms) {
    if (!text.startsWith(before)) continue
    const [written = '', number = count] =
      (count === undefined && NUMBER.exec(text.slice(before.length))) || []
    const at = before.length + written.length
    if (number === undefined || !text.startsWith(after, at)) continue
    const length = at + after.length
    if (length > (best?.length ?? 0)) best = { english: `${number} ${english}`, length }
  }
  return best
}

/** Clean text such as `1 Tag und 2 Std.` as `1 day 2 hour`. Undefined if any of it is unknown. */
export function intlWordsInEnglish(locale: string, cleaned: string): string | undefined {
  const { forms, separators } = vocabularyOf(locale)
  const counts: string[] = []
  const takeCount = (text: string): string | undefined => {
    const [sign = ''] = /^[-+]/.exec(text) ?? []
    const count = readCount(forms, text.slice(sign.length))
    if (!count) return undefined
    counts.push(sign + count.english)
    return text.slice(sign.length + count.length).replace(/^\.(?!\d)/, '')
  }
  let rest = takeCount(plainText(locale, cleaned))
  while (rest) {
    // A dash that touches both counts may mean a range, as in `1天-2天`.
    if (/^-\d/.test(rest)) return undefined
    const text = rest.trimStart()
    rest = undefined
    for (const separator of separators) {
      if (!text.startsWith(separator)) continue
      rest ??= takeCount(text.slice(separator.length).trimStart())
    }
  }
  return rest === undefined ? undefined : counts.join(' ')
}
