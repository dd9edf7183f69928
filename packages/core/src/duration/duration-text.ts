import { show } from '../checks/arguments'
import { InvalidDurationError } from '../errors'
import { memoize } from '../support/memoize'
import { fold } from '../text/clean-text'
import { firstRead, wordsIn } from '../text/message-forms'
import { HOUR, MINUTE } from '../time/days'
import { sayOfDuration } from './catalog'
import { intlWordsInEnglish, withAsciiDigits } from './intl-reader'
import { intlLocale } from './intl-words'
import { sayCause } from './messages'
import {
  addParts,
  DURATION_UNITS,
  type DurationUnit,
  NO_TIME,
  nominalTime,
  type Parts,
  partsOfUnit,
  timesParts,
} from './parts'
import { wholeParts } from './whole-parts'

const ISO_DATE_UNITS: readonly DurationUnit[] = ['year', 'month', 'week', 'day']
const ISO_TIME_UNITS: readonly DurationUnit[] = ['hour', 'minute', 'second']
const ISO_START = /^[-+]?p[-+\dt]/
const ISO_COUNT = /([-+]?\d+(?:[.,]\d+)?)([a-z])/y
// Groups: a sign, then the three fields of a clock, or a number, or a word.
const TOKEN =
  / ?(?:([-+]) ?)?(?:(\d+):([0-5]\d):([0-5]\d(?:\.\d+)?)|(\d+(?:[.,]\d+)?|\.\d+)|([\p{L}\p{M}]+)(?:\.(?!\d))?|[,&])/uy
const NEGATIVE_TIMEDELTA = /^-\d+ days?, \d\d?:\d\d:[\d.]+$/
const POSTGRES_VERBOSE = /^@ (.+?)( ago)?$/
// A capital M is a month to Grafana and a minute to others, so it is read only after hours.
const CAPITAL_M = /\d ?M(?!\p{L})(?<!\d ?[Hh] ?\d+ ?M)/u
// Next to years, or before weeks or days, a bare m stands where months would.
const M_IN_MONTHS_PLACE = /\d ?(?:y|yrs?|years?),? ?\d+ ?m(?!\p{L})|\d ?m,? ?\d+ ?[wd]/u

/** The sign that stands between a number and its fraction. */
export const decimalMark = /* @__PURE__ */ memoize(128, (locale: string): string =>
  new Intl.NumberFormat([locale, 'en']).format(1.5).includes(',') ? ',' : '.',
)

/** Reads counts that each end in the letter of one of `units`, in that order. */
function readIsoCounts(text: string, units: readonly DurationUnit[]): Parts | undefined {
  let parts = NO_TIME
  let allowed = units
  for (ISO_COUNT.lastIndex = 0; ISO_COUNT.lastIndex < text.length;) {
    const [, count = '', letter] = ISO_COUNT.exec(text) ?? []
    const unit = allowed.find((name) => name[0] === letter)
    if (!unit) return undefined
    parts = addParts(parts, partsOfUnit(unit, +count.replace(',', '.')))
    allowed = allowed.slice(allowed.indexOf(unit) + 1)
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

/** Whether the mark may group thousands, as in `1,500` in English and `1.500` in German. */
function mayGroup(locale: string, number: string): boolean {
  return (decimalMark(locale) === ',' ? /^[1-9]\d{0,2}\.\d{3}$/ : /,/).test(number)
}

/** Reads counts of units. A sign holds until the next one or a clock, unless `signsStandAlone`. */
function readWords(locale: string, text: string, signsStandAlone = false): Parts | undefined {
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
      if (!unit) return undefined
      parts = addParts(parts ?? NO_TIME, partsOfUnit(unit, count), sign)
      count = undefined
      continue
    }
    // In `1h-2h` or `1 day - 2 days` the dash may mean a range, so it is no sign there.
    if (mark && parts && !/^ .\d/.test(whole)) return undefined
    // Python, pandas and Postgres all give a clock a sign of its own.
    if (mark || signsStandAlone || hours) sign = mark === '-' ? -1 : 1
    isJoined = false
    if (hours) {
      const clock = +hours * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000
      parts = addParts(parts ?? NO_TIME, partsOfUnit('millisecond', clock), sign)
    } else if (number) {
      if (mayGroup(locale, number)) return undefined
      count = +number.replace(',', '.')
    } else if (word && isWordOf(locale, 'oneWords', word)) count = 1
    else if (parts && !mark && (!word || isWordOf(locale, 'lastCountSeparator', word))) {
      isJoined = true
    } else return undefined
  }
  return count === undefined && !isJoined ? parts : undefined
}

function readCatalogWords(locale: string, text: string): Parts | undefined {
  if (M_IN_MONTHS_PLACE.test(text)) return undefined
  if (/^(?:@ )?0$/.test(text)) return NO_TIME
  const [, verbose, ago] = POSTGRES_VERBOSE.exec(text) ?? []
  // Minutes may go without their letter, as in `1h30`.
  const words = verbose ?? text.replace(/(?<=\d ?h ?[0-5]\d)$/, 'm')
  const parts = readWords(locale, words, verbose !== undefined)
  if (!parts) return undefined
  // Python borrows a day of 24 hours to write a negative length, so that is no calendar day.
  if (NEGATIVE_TIMEDELTA.test(text)) return partsOfUnit('millisecond', nominalTime(parts))
  return ago ? timesParts(parts, -1) : parts
}

function readAnyForm(locale: string, cleaned: string): Parts | undefined {
  const text = fold(cleaned)
  if (ISO_START.test(text)) return readIso(text)
  if (CAPITAL_M.test(cleaned)) return undefined
  const parts = readCatalogWords(locale, text)
  const intl = parts ? undefined : intlLocale(locale)
  const english = intl && intlWordsInEnglish(intl, cleaned)
  return english ? readCatalogWords(locale, english) : parts
}

/** Reads clean text as ISO 8601, words or a Postgres interval. Undefined if it is none of them. */
export function readDurationText(locale: string, cleaned: string): Parts | undefined {
  const parts = readAnyForm(locale, cleaned)
  return parts && wholeParts(locale, parts, () => show(cleaned))
}

/** Why text that was refused has no single meaning, if that is the cause. */
export function ambiguityIn(locale: string, cleaned: string): string | undefined {
  const text = fold(withAsciiDigits(intlLocale(locale) ?? 'en', cleaned))
  if (/^[-+]?[\d.]+$/.test(text)) return sayCause(locale, 'durationWithoutUnit', { number: text })
  if (/^\d\d?:[0-5]\d$/.test(text)) return sayCause(locale, 'hoursOrMinutes', { clock: text })
  if (ISO_START.test(text)) return undefined
  const grouped = text.match(/\d+(?:[.,]\d+)?/g)?.find((number) => mayGroup(locale, number))
  if (grouped && /\D\d{3}$/.test(grouped)) {
    const fraction = String(+grouped.replace(',', '.')).replace('.', decimalMark(locale))
    const whole = grouped.replace(/\D/, '')
    return sayCause(locale, 'groupedOrFraction', { number: grouped, whole, fraction })
  }
  if (CAPITAL_M.test(cleaned) || M_IN_MONTHS_PLACE.test(text)) {
    return sayCause(locale, 'monthsOrMinutes')
  }
  const isRange = /^[\d.]+ ?\p{L}*(?: ?- ?| to )[\d.]+ ?\p{L}+$/u.test(text)
  return isRange ? sayCause(locale, 'durationIsRange') : undefined
}

/** The error with the sentence that refuses some input, followed by the cause where it is known. */
export function unreadable(refusal: string, cause: string | undefined): InvalidDurationError {
  return new InvalidDurationError(cause ? `${refusal} ${cause}` : refusal)
}
