import { AmbiguousDateError } from '../errors'
import { checkDay, yearOutOfRange } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { show } from '../checks/arguments'
import { memoize } from '../support/memoize'
import { type CalendarNames, calendarNames } from '../text/names'
import { say } from '../messages/period-messages'
import { DAY, dayNumber, HOUR, isOnCalendar, MINUTE, weekdayOf } from '../time/days'
import { weekOfYear } from '../time/numbering'
import { unitIndex } from '../time/units'
import { readOffset } from '../time/zone'
import { fold } from '../text/clean-text'
import { instantReading, invalidDate, noDate, unitReading, unitsReading } from './readings'
import type { OrderChoice, Reading } from './types'

// Groups: hour, minute, second, fraction, am or pm, offset. A zone's name may follow the offset.
const TIME =
  /(?:(?<=\d)t|(?:,? (?:at|a|kl\.?))?,? )(\d\d?)(?:[:h.](\d\d)(?:[:.](\d\d)(?:[.,](\d+))?)?|h|(?= ?[ap]\.?m))(?: ?([ap])\.?m\.?)?(?: ?(z|utc|gmt|(?:utc|gmt)?[-+][\d:]+)(?: ?[[(][^[(]*[\])])?)?$/
const BASIC_TIME = /^(\d{8}t\d\d)(\d\d)(\d\d)?/
const WEEK = /^(\d{4})[- ]?w(\d\d?)(?:-?([1-7]))?$/
const QUARTER = /^(?:(?:fy ?)?(\d{4})[-/ ]?[qt](\d)|[qt](\d)[-/ ]?(?:fy ?)?(\d{4}))$/
// Ordinal endings, and the small words that stand between a date's parts.
const FILLER = /(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:of|the|le|den|de)\b|(?<=\d)[년월일]/g

type NameList = keyof Omit<CalendarNames, 'dateOrder'>

const foldedNames = /* @__PURE__ */ memoize(512, (names: readonly string[]) =>
  names.map((name) => fold(name).replace('.', '')),
)

/** The position, from 1, of the one name that `word` is or begins; the locale's before English. */
function findName(word: string, locale: string, long: NameList, short: NameList): number {
  for (const names of [calendarNames(locale), calendarNames('en')]) {
    const abbreviated = foldedNames(names[short]).indexOf(word)
    if (abbreviated >= 0) return abbreviated + 1
    const full = foldedNames(names[long])
    const matches = full.filter((name) => name.startsWith(word))
    if (word.length > 2 && matches.length === 1) return full.indexOf(matches[0]!) + 1
  }
  return 0
}

/** Reads dates and times as people type them. `input` is the original text, for errors. */
export function readDateText(
  cleaned: string,
  input: string,
  settings: ResolvedSettings,
  order: OrderChoice,
): Reading {
  const text = fold(cleaned)
    .replace(BASIC_TIME, (_, head, minute, second = '00') => `${head}:${minute}:${second}`)
    // Korean puts the half of the day before the time.
    .replace(/오전 (.+)/, '$1am')
    .replace(/오후 (.+)/, '$1pm')
  const time = TIME.exec(text)
  const date = readDate(time ? text.slice(0, time.index) : text, input, settings, order)
  if (!time) return date
  if (date.unit !== 'day') throw noDate(settings, input)

  const [, hourText = '', minute = '0', second = '0', fraction = '', half, offsetText] = time
  const hour = half ? (+hourText % 12) + (half === 'p' ? 12 : 0) : +hourText
  const sinceMidnight =
    hour * HOUR + +minute * MINUTE + +second * 1000 + +fraction.padEnd(3, '0').slice(0, 3)
  const offset = offsetText ? readOffset(offsetText) : 0
  const isOnClock =
    +minute < 60 && +second < 60 && sinceMidnight <= DAY && !(half && +hourText > 12)
  if (!isOnClock || Number.isNaN(offset)) throw invalidDate(settings, 'impossibleDate', input)
  const wall = date.first * DAY + sinceMidnight
  return instantReading(offsetText ? wall - offset : settings.rules.instantAt(wall), settings)
}

function readDate(
  text: string,
  input: string,
  settings: ResolvedSettings,
  order: OrderChoice,
): Reading {
  const { locale } = settings

  const week = WEEK.exec(text)
  if (week) {
    const year = +week[1]!
    const index =
      unitIndex(
        'week',
        checkDay(locale, dayNumber(year, 1, settings.firstWeekContainsDate)),
        settings,
      ) +
      +week[2]! -
      1
    const reading = unitsReading('week', index, index, settings)
    if (weekOfYear(reading.first, settings).year !== year)
      throw invalidDate(settings, 'impossibleDate', input)
    if (!week[3]) return reading
    return unitReading('day', reading.first + ((+week[3] + 7 - settings.weekStart) % 7), settings)
  }

  const quarter = QUARTER.exec(text)
  if (quarter) {
    const number = +(quarter[2] ?? quarter[3]!)
    if (number < 1 || number > 4) throw invalidDate(settings, 'impossibleDate', input)
    const index = +(quarter[1] ?? quarter[4]!) * 4 + number - 1
    return unitsReading('quarter', index, index, settings)
  }

  const [, year] = /^(?:fy ?)?(\d{4})년?$/.exec(text) ?? []
  if (year) return unitsReading('year', +year, +year, settings)

  if (/^[-+]\d{4,}-\d/.test(text)) throw yearOutOfRange(locale)
  if (!/^[\p{L}\d](?:[\p{L}\d /.,-]*[\p{L}\d.])?$/u.test(text) || /\.\.|--/.test(text))
    throw noDate(settings, input)
  const parts = text.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1 $2 $3').replace(FILLER, ' ')
  const numbers: string[] = parts.match(/\d+/g) ?? []
  const words: string[] = parts.match(/\p{L}+/gu) ?? []

  // A month's name is the last word, as French `mar.` is a Tuesday only before another name.
  const named = numbers.length < 3 && words.length > 0
  const word = named && words.pop()
  const monthByName =
    word &&
    (findName(word, locale, 'months', 'shortMonths') ||
      findName(word, locale, 'datedMonths', 'shortMonths'))
  const weekday =
    words.length > 0 ? findName(words.pop()!, locale, 'weekdays', 'shortWeekdays') : -1
  const count = numbers.length + +named
  if ((named && !monthByName) || !weekday || words.length > 0 || count < 2 || count > 3) {
    throw noDate(settings, input)
  }

  const yearAt = numbers.findIndex((number) => number.length > 2)
  if (yearAt < 0) throw new AmbiguousDateError(say(locale, 'ambiguousYear', { value: show(input) }))
  const yearText = numbers.splice(yearAt, 1)[0]!
  if (
    yearText.length === 3 ||
    (yearAt > 0 && yearAt < numbers.length) ||
    numbers.some((number) => number.length > 2)
  )
    throw noDate(settings, input)
  checkDay(locale, dayNumber(+yearText, 1, 1))

  let [month, day] = (named ? [monthByName, ...numbers] : numbers).map(Number) as [number, number?]
  if (!named && yearAt > 0 && day !== undefined && day !== month && order() === 'DMY') {
    ;[month, day] = [day, month]
  }
  if (!isOnCalendar(+yearText, month, day ?? 1))
    throw invalidDate(settings, 'impossibleDate', input)
  const first = dayNumber(+yearText, month, day ?? 1)
  if (weekday > 0 && (day === undefined || weekday !== weekdayOf(first)))
    throw invalidDate(settings, 'impossibleDate', input)
  return unitReading(day === undefined ? 'month' : 'day', first, settings)
}
