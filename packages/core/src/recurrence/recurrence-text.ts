import { countsInWords, exactWords, unitName } from '../duration/duration-format'
import { ambiguityIn, readDurationText, unreadable } from '../duration/duration-text'
import { sentenceLocale } from '../duration/intl-words'
import { commonUnit, exactCounts, type Parts } from '../duration/parts'
import { firstRead, readPhrase, type Slots, writePhrase } from '../text/message-forms'
import { cleanText } from '../text/clean-text'
import { show } from '../checks/arguments'
import type { MessageParams } from '../messages/catalog'
import { recurrenceCatalog, type RecurrenceMessages, sayOfRecurrence } from './catalog'
import { doubtfulCycle, whyUnreadable } from './doubtful-words'
import { readRule, type Rule } from './rule'

const EVERY_KEYS = ['recurrenceEveryUnit', 'recurrenceEveryCount', 'recurrenceEvery'] as const

// English short forms. `biweekly` and its kin are not among them, since they have two meanings.
const SHORT_FORMS: readonly (readonly [RegExp, string])[] = [
  [/(?<!\S)(?:semi[- ]?annual(?:ly)?|half[- ]yearly)$/i, 'every 6 months'],
  [/(?<!\S|\bbi )(second|minute|hour|week|month|quarter|year)ly$/i, 'every $1'],
  [/(?<!\S)(?:daily|nightly|everyday)$/i, 'every day'],
  [/(?<!\S)(?:annual(?:ly)?|per annum)$/i, 'every year'],
  [/(?<!\S)(?:fortnightly|(?:every|each|per|a) fortnight)$/i, 'every 2 weeks'],
  [/(?<!\S)biennial(?:ly)?$/i, 'every 2 years'],
  [/\bevery other (?=[a-z]+$)/i, 'every 2 '],
  [/^thrice\b/i, '3 times'],
]

/** A recurrence in words. Intl has no word for `every`, so without a catalog they are all English. */
export function recurrenceWords(tag: string, rule: Rule): string {
  const locale = sentenceLocale(tag)
  const write = (
    key: keyof RecurrenceMessages,
    choice: number | string,
    params: MessageParams,
  ): string => writePhrase(recurrenceCatalog, locale, key, choice, params)
  const times = write('recurrenceTimes', rule.times, { count: rule.times })
  const duration = rule.duration && exactWords(locale, rule.duration)
  const what = duration ? write('recurrenceFor', 'other', { times, duration }) : times
  const [unit, [count] = []] = commonUnit([rule.every]) ?? []
  const counts = [...exactCounts(rule.every)].filter(([, value]) => value > 0)
  // `every 90 minutes` and `every 10 days` say it better than two units do; `every 1501 minutes` not.
  if (unit && count && (counts.length === 1 || count <= 120)) {
    const every = countsInWords(locale, [[unit, count]])
    const params = { what, count, every, unit: unitName(locale, unit, 1) }
    return write(EVERY_KEYS[count === 1 ? 0 : 1], unit, params)
  }
  return write('recurrenceEvery', counts[0]?.[0] ?? 'other', {
    what,
    every: exactWords(locale, rule.every),
  })
}

function spellOutEnglish(text: string): string {
  return SHORT_FORMS.reduce((spelt, [form, words]) => spelt.replace(form, words), text)
}

/** Reads a recurrence. Where the number of times is left out, it is once. */
export function readRecurrenceText(locale: string, input: unknown): Rule {
  const forms = (key: keyof RecurrenceMessages, text: string): Slots[] =>
    readPhrase(recurrenceCatalog, locale, key, text)
  const readTimes = (text: string | undefined): number | undefined => {
    if (text === undefined) return 1
    return firstRead(forms('recurrenceTimes', text), ({ count = '' }) =>
      /^\d+$/.test(count) ? +count : undefined,
    )
  }
  const readWhat = (text: string | undefined): Omit<Rule, 'every'> | undefined => {
    const only = readTimes(text)
    if (only !== undefined) return { times: only, duration: null }
    return firstRead(forms('recurrenceFor', text ?? ''), (slots) => {
      const times = readTimes(slots.times)
      const duration = readDurationText(locale, slots.duration ?? '')
      return times === undefined ? undefined : duration && { times, duration }
    })
  }
  // A unit without a count, as in `every day` or `tous les jours`, is one of it.
  const readEvery = ({ every, count = '1', unit = every }: Slots): Parts | undefined =>
    readDurationText(locale, every ?? '') ??
    (/^\D+$/.test(unit ?? '') ? readDurationText(locale, `${count} ${unit}`) : undefined)

  const text = typeof input === 'string' ? spellOutEnglish(cleanText(locale, input)) : ''
  const refusal = (): string =>
    sayOfRecurrence(locale, 'unreadableRecurrence', { value: show(input) })
  const candidates = EVERY_KEYS.flatMap((key) => forms(key, text))
  const fields = firstRead(candidates, (slots) => {
    const what = readWhat(slots.what?.replace(/,$/, ''))
    const every = readEvery(slots)
    const doubt = what && every && doubtfulCycle(locale, slots.every ?? slots.unit ?? '')
    if (doubt) throw unreadable(refusal(), doubt)
    return what && every && { ...what, every }
  })
  if (fields) return readRule(locale, fields)
  throw unreadable(refusal(), whyUnreadable(locale, text) ?? ambiguityIn(locale, text))
}
