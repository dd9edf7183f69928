import { show } from '../checks/arguments'
import { durationCatalog, sayOfDuration } from '../duration/catalog'
import { countsInWords, exactWords } from '../duration/duration-format'
import { ambiguityIn, readDurationText, unreadable } from '../duration/duration-text'
import { withAsciiDigits } from '../duration/intl-reader'
import { intlLocale } from '../duration/intl-words'
import { commonUnit, type Parts } from '../duration/parts'
import { cleanText } from '../text/clean-text'
import { firstRead, readPhrase, type Slots, writePhrase } from '../text/message-forms'

/** The shortest and the longest length of a range. */
export type RangeBounds = readonly [min: Parts, max: Parts]

/** A range in words, with its unit written once if both bounds are whole counts of one. */
export function rangeWords(locale: string, bounds: RangeBounds): string {
  const [unit, [least = 0, most] = []] = commonUnit(bounds) ?? []
  const max = unit && most ? countsInWords(locale, [[unit, most]]) : exactWords(locale, bounds[1])
  const intl = intlLocale(locale)
  if (!intl) {
    const min = unit && most ? least : exactWords(locale, bounds[0])
    return writePhrase(durationCatalog, locale, 'durationRange', 'other', { min, max })
  }
  if (!unit || !most) return `${exactWords(locale, bounds[0])} – ${max}`
  // Some languages put the unit first, or say two days in one word.
  if (least < 0 || !/^\p{Nd}/u.test(max))
    return `${countsInWords(locale, [[unit, least]])} – ${max}`
  return `${new Intl.NumberFormat(intl, { useGrouping: false }).format(least)}–${max}`
}

/** The ways in which text may divide into two bounds. */
function sidesOf(locale: string, input: string, text: string): Slots[] {
  const forms = readPhrase(durationCatalog, locale, 'durationRange', text)
  // An en dash is looked for before cleaning, which makes it one with the signs of counts.
  const [min, max, ...more] = input.split(/[–~～]/, 3).map((side) => cleanText(locale, side))
  return max && more.length === 0 ? [...forms, { min, max }] : forms
}

/** Reads a range. A bare number before a single count is in that count's unit. */
export function readRangeText(locale: string, input: unknown): RangeBounds {
  const given = typeof input === 'string' ? input : ''
  const text = cleanText(locale, given)
  const intl = intlLocale(locale)
  const bounds = firstRead(sidesOf(locale, given, text), (sides): RangeBounds | undefined => {
    const [min = '', max = ''] = [sides.min, sides.max].map((side = '') =>
      intl ? withAsciiDigits(intl, side) : side,
    )
    const unit = /^-?[\d.,]+$/.test(min) && /^-?[\d.,]+(\D+)$/.exec(max)?.[1]
    const least = readDurationText(locale, unit ? min + unit : min)
    const most = readDurationText(locale, max)
    return least && most && [least, most]
  })
  if (bounds) return bounds
  throw unreadable(
    sayOfDuration(locale, 'unreadableDurationRange', { value: show(input) }),
    ambiguityIn(locale, text),
  )
}
