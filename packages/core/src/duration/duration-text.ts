import { fold } from '../text/clean-text'
import { show } from '../checks/arguments'
import { memoize } from '../support/memoize'
import { textLocale } from '../messages/catalog'
import { HOUR, MINUTE } from '../time/days'
import { sayOfDuration } from './messages'
import {
  addParts,
  DURATION_UNITS,
  type DurationUnit,
  NO_TIME,
  type Parts,
  partsOfUnit,
  timesParts,
} from './parts'
import { firstRead, wordsIn } from '../text/message-forms'
import { wholeParts } from './whole-parts'

const ISO_DATE_UNITS: readonly DurationUnit[] = ['year', 'month', 'week', 'day']
const ISO_TIME_UNITS: readonly DurationUnit[] = ['hour', 'minute', 'second']
const ISO_COUNT = /([-+]?\d+(?:[.,]\d+)?)([a-z])/y
// Groups: a sign, then the three fields of a clock, or a number, or a word.
const TOKEN =
  / ?(?:([-+]) ?)?(?:(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)|(\d+(?:[.,]\d+)?|\.\d+)|([\p{L}\p{M}]+)(?:\.(?!\d))?|[,&])/uy

/** The sign that stands between a number and its fraction. */
export const decimalMark = /* @__PURE__ */ memoize(128, (locale: string): string =>
  new Intl.NumberFormat([textLocale(locale), 'en']).format(1.5).includes(',') ? ',' : '.',
)

/** Reads counts that each end in the letter of one of `units`, in that order. */
function readIsoCounts(text: string, units: readonly DurationUnit[]): Parts | undefined {
  let parts = NO_TIME
  let next = 0
  for (ISO_COUNT.lastIndex = 0; ISO_COUNT.lastIndex < text.length;) {
    const [, count, letter] = ISO_COUNT.exec(text) ?? []
    const index = units.findIndex((unit) => unit[0] === letter)
    if (index < next) return undefined
    parts = addParts(parts, partsOfUnit(units[index]!, +count!.replace(',', '.')))
    next = index + 1
  }
  return parts
}

function readIso(text: string): Parts | undefined {
  const [, sign, date = '', time = ''] = /^([-+]?)p([^t]*)(?:t(.+))?$/.exec(text) ?? []
  const calendar = readIsoCounts(date, ISO_DATE_UNITS)
  const clock = readIsoCounts(time, ISO_TIME_UNITS)
  if (!calendar || !clock || !(date || time)) return undefined
  return timesParts(addParts(calendar, clock), sign === '-' ? -1 : 1)
}

/** The unit that a folded word names, in the locale or else in English. */
function unitOfWord(locale: string, word: string): DurationUnit | undefined {
  return firstRead([locale, 'en'], (language) =>
    DURATION_UNITS.find((unit) => wordsIn(sayOfDuration(language, `${unit}Names`)).includes(word)),
  )
}

function isWordOf(locale: string, key: 'oneWords' | 'lastCountSeparator', word: string): boolean {
  return [locale, 'en'].some((language) =>
    wordsIn(sayOfDuration(language, key).trim()).includes(word),
  )
}

/** NaN for `1,500` in English and `1.500` in Danish, where the mark may group thousands. */
function readNumber(locale: string, text: string): number {
  const mayGroup = decimalMark(locale) === ',' ? /^[1-9]\d{0,2}\.\d{3}$/ : /,/
  return mayGroup.test(text) ? NaN : +text.replace(',', '.')
}

/** Reads counts of units. A sign holds until the next one, unless `signsStandAlone`. */
function readWords(locale: string, text: string, signsStandAlone: boolean): Parts | undefined {
  let parts: Parts | undefined
  let sign = 1
  let count: number | undefined
  let isJoined = false
  for (TOKEN.lastIndex = 0; TOKEN.lastIndex < text.length;) {
    const token = TOKEN.exec(text)
    if (!token) return undefined
    const [whole, mark, hours, minutes, seconds, number, word] = token
    if (count !== undefined) {
      const unit = word && !mark && unitOfWord(locale, word)
      if (!unit || Number.isNaN(count)) return undefined
      parts = addParts(parts ?? NO_TIME, partsOfUnit(unit, count), sign)
      count = undefined
      continue
    }
    // In `1h-2h` or `1 day - 2 days` the dash may mean a range, so it is no sign there.
    if (mark && parts && !/^ .\d/.test(whole)) return undefined
    if (mark || signsStandAlone) sign = mark === '-' ? -1 : 1
    isJoined = false
    if (hours) {
      const clock = +hours * HOUR + +minutes! * MINUTE + +seconds! * 1000
      parts = addParts(parts ?? NO_TIME, partsOfUnit('millisecond', clock), sign)
    } else if (number) count = readNumber(locale, number)
    else if (word && isWordOf(locale, 'oneWords', word)) count = 1
    else if (parts && !mark && (!word || isWordOf(locale, 'lastCountSeparator', word))) {
      isJoined = true
    } else return undefined
  }
  return count === undefined && !isJoined ? parts : undefined
}

function readAnyForm(locale: string, cleaned: string): Parts | undefined {
  // A capital M is a month to Grafana and a minute to others, so it is read only after hours.
  if (/(?<!\d ?[Hh] ?\d*)\d ?M(?!\p{L})/u.test(cleaned) && !/^[-+]?P/i.test(cleaned))
    return undefined
  const text = fold(cleaned)
  // Next to years, or before weeks or days, a bare m stands where months would.
  if (
    /\d ?(?:y|yrs?|years?),? ?\d+ ?m(?!\p{L})|\d ?m,? ?\d+ ?[wd]/u.test(text) &&
    !/^[-+]?p/.test(text)
  )
    return undefined
  if (/^(?:@ )?0$/.test(text)) return NO_TIME
  if (/^[-+]?p[-+\dt]/.test(text)) return readIso(text)
  // Postgres's verbose style.
  const [, verbose, ago] = /^@ (.+?)( ago)?$/.exec(text) ?? []
  const parts = readWords(locale, verbose ?? text.replace(/(?<=\d ?h ?[0-5]\d)$/, 'm'), !!verbose)
  return parts && ago ? timesParts(parts, -1) : parts
}

/** Reads clean text as ISO 8601, words or a Postgres interval. Undefined if it is none of them. */
export function readDurationText(locale: string, cleaned: string): Parts | undefined {
  const parts = readAnyForm(locale, cleaned)
  return parts && wholeParts(locale, parts, () => show(cleaned))
}
