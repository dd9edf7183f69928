// Words that look like a cycle, but have another meaning as well.

import { show } from '../checks/arguments'
import { unitName } from '../duration/duration-format'
import { DURATION_UNITS } from '../duration/parts'
import { fold } from '../text/clean-text'
import { calendarNames } from '../text/names'
import { sayOfRecurrence } from './catalog'

const bare = (word: string): string => fold(word).replace(/\.$/, '')

/** Whether a word is a weekday's name or the start of one, and not the whole name of a unit. */
function isWeekday(locale: string, word: string, shortest: number): boolean {
  const typed = bare(word)
  const isUnit = DURATION_UNITS.some((unit) =>
    [1, 2].some((count) => bare(unitName(locale, unit, count)) === typed),
  )
  if (isUnit || typed.length < shortest) return false
  const names = [locale, 'en'].flatMap((tag) => calendarNames(tag).weekdays.map(bare))
  const singular = typed.length > 3 ? typed.replace(/s$/, '') : typed
  return names.some((name) => name.startsWith(singular))
}

/** Why a cycle that reads as a duration is refused all the same: `Mon` is a month to Postgres. */
export function doubtfulCycle(locale: string, cycle: string): string | undefined {
  const [, count, word = ''] = /^(\d+ ?)?([\p{L}\p{M}]+\.?)$/u.exec(cycle) ?? []
  // `every 2 mo` and `every 2 mons` are months, but `every 2 Mon` may be every other Monday.
  if (count) return /^(?:mon|Mons?|MONS?)\.?$/.test(word) ? weekdayCause(locale, word) : undefined
  if (bare(word) === 'm') return sayOfRecurrence(locale, 'recurrenceMonthOrMinute')
  return isWeekday(locale, word, 2) ? weekdayCause(locale, word) : undefined
}

function weekdayCause(locale: string, word: string): string {
  return sayOfRecurrence(locale, 'recurrenceWeekday', { word: show(word) })
}

/** The cause, if text was refused for a weekday or for a word such as `biweekly`. */
export function whyUnreadable(locale: string, text: string): string | undefined {
  const [word, unit = 'year'] = /\bbi[- ]?(?:(week|month|year)ly|annual(?:ly)?)/i.exec(text) ?? []
  if (word)
    return sayOfRecurrence(locale, 'recurrenceTwoMeanings', {
      word: show(word),
      unit: unit.toLowerCase(),
    })
  const weekday = text
    .match(/[\p{L}\p{M}]+/gu)
    ?.slice(-3)
    .find((name) => /^week(?:day|end)s?$/i.test(name) || isWeekday(locale, name, 3))
  return weekday && weekdayCause(locale, weekday)
}
