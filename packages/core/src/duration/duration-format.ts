import { pad } from '../time/days'
import { durationCatalog, sayOfDuration } from './catalog'
import { intlCount, intlList, intlLocale, intlUnitName, sentenceLocale } from './intl-words'
import { type DurationUnit, exactCounts, type Parts, timesParts } from './parts'
import { writePhrase } from '../text/message-forms'

/** The name of a unit, in the plural that goes with `count`. */
export function unitName(locale: string, unit: DurationUnit, count: number): string {
  const intl = intlLocale(locale)
  if (intl) return intlUnitName(intl, unit, Math.abs(count))
  return writePhrase(durationCatalog, locale, `${unit}Names`, Math.abs(count))
}

/** Gives the sign to write before each count in turn. A sign holds until the next one. */
export function signWriter(): (count: number) => string {
  let current = 1
  return (count) => {
    if (count === 0 || Math.sign(count) === current) return ''
    current = Math.sign(count)
    return count < 0 ? '-' : '+'
  }
}

/** Counts in words, without those that are zero. `isList` puts no `and` before the last. */
export function countsInWords(
  locale: string,
  counts: Iterable<readonly [DurationUnit, number]>,
  isList = false,
): string {
  const intl = intlLocale(locale)
  const signOf = signWriter()
  const write = ([unit, count]: readonly [DurationUnit, number]): string =>
    intl
      ? signOf(count) + intlCount(intl, unit, Math.abs(count))
      : sayOfDuration(locale, 'unitCount', {
          count: signOf(count) + Math.abs(count),
          unit: unitName(locale, unit, count),
        })
  const texts = [...counts].filter(([, count]) => count !== 0).map(write)
  const last = texts.pop() ?? write(['second', 0])
  if (texts.length === 0) return last
  if (intl) return intlList(intl, [...texts, last], isList)
  const separator = sayOfDuration(locale, 'countSeparator')
  const lastSeparator = isList ? separator : sayOfDuration(locale, 'lastCountSeparator')
  return texts.join(separator) + lastSeparator + last
}

/** Words that are read back as the very same parts: 24 hours does not become a day. */
export function exactWords(locale: string, parts: Parts): string {
  return countsInWords(locale, exactCounts(parts))
}

/** Exact words in the language of errors, which is English where a locale has no catalog. */
export function wordsForError(locale: string, parts: Parts): string {
  return exactWords(sentenceLocale(locale), parts)
}

/** ISO 8601 text. Each count has its own sign, unless one `leadingSign` can serve for all. */
export function isoText(parts: Parts, leadingSign = true): string {
  const { months, days, milliseconds } = parts
  const values = [months, days, milliseconds]
  if (leadingSign && Math.max(...values) <= 0 && Math.min(...values) < 0) {
    return `-${isoText(timesParts(parts, -1))}`
  }
  const counts = exactCounts(parts)
  const field = (unit: DurationUnit, count = counts.get(unit)): string =>
    count ? count + unit.charAt(0).toUpperCase() : ''
  // ISO 8601 allows weeks only on their own.
  if (days && days % 7 === 0 && !months && !milliseconds) return `P${field('week')}`
  const rest = Math.abs(milliseconds % 60_000)
  const fraction = `.${pad(rest % 1000, 3)}`.replace(/\.?0*$/, '')
  const seconds = rest ? `${milliseconds < 0 ? '-' : ''}${Math.floor(rest / 1000)}${fraction}S` : ''
  const date = field('year') + field('month') + field('day', days)
  const time = field('hour') + field('minute') + seconds
  return time || !date ? `P${date}T${time || '0S'}` : `P${date}`
}
