import { cleanText } from '../text/clean-text'
import { show } from '../checks/arguments'
import { countsInWords, exactWords } from '../duration/duration-format'
import { readDurationText } from '../duration/duration-text'
import { durationCatalog, invalidDuration } from '../duration/messages'
import { commonUnit, type Parts } from '../duration/parts'
import { firstRead, readPhrase, writePhrase } from '../text/message-forms'

/** The shortest and the longest length of a range. */
export type RangeBounds = readonly [min: Parts, max: Parts]

/** A range in words, with its unit written once if both bounds are whole counts of one. */
export function rangeWords(locale: string, bounds: RangeBounds): string {
  const [unit, [least, most] = []] = commonUnit(bounds) ?? []
  const words =
    unit && most
      ? { min: least!, max: countsInWords(locale, [[unit, most]]) }
      : { min: exactWords(locale, bounds[0]), max: exactWords(locale, bounds[1]) }
  return writePhrase(durationCatalog, locale, 'durationRange', 'other', words)
}

/** Reads a range. A bare number before a single count is in that count's unit. */
export function readRangeText(locale: string, input: unknown): RangeBounds {
  const text = typeof input === 'string' ? cleanText(locale, input) : ''
  const forms = readPhrase(durationCatalog, locale, 'durationRange', text)
  const bounds = firstRead(forms, ({ min = '', max = '' }): RangeBounds | undefined => {
    const unit = /^-?[\d.,]+$/.test(min) && /^-?[\d.,]+(\D+)$/.exec(max)?.[1]
    const least = readDurationText(locale, unit ? min + unit : min)
    const most = readDurationText(locale, max)
    return least && most && [least, most]
  })
  if (bounds) return bounds
  throw invalidDuration(locale, 'unreadableDurationRange', { value: show(input) })
}
