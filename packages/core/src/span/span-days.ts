import { checkOptions, readChoice } from '../checks/arguments'
import { wholeDaysOf } from '../columns/placeable'
import { InvalidRangeError } from '../errors'
import { freePeriod } from '../period/period-value'
import type { FreePeriod } from '../period/types'
import { dayOfSide } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { type Interval, isEmpty } from '../time/interval'
import { spanMessages } from './messages'
import { spanISO } from './span-format'
import type { ToPeriodOptions } from './types'

/** The first and last milliseconds in a span. An excluded start moves on by `startGap`. */
export function firstAndLast(interval: Interval, locale: string, startGap = 1): [number, number] {
  const { start, end, includesStart, includesEnd } = interval
  const [first, last] = [includesStart ? start : start + startGap, includesEnd ? end : end - 1]
  if (first <= last && !isEmpty(interval)) return [first, last]
  throw new InvalidRangeError(spanMessages.empty(locale, spanISO(interval)))
}

/** The `toPeriod` of a span. */
export function periodOfSpan(
  interval: Interval,
  options: ToPeriodOptions | undefined,
  settings: ResolvedSettings,
): FreePeriod {
  const { locale, zone } = settings
  checkOptions(locale, options, ['partialDays'])
  const partial = options?.partialDays ?? 'refuse'
  const isStrict = readChoice(locale, 'partialDays', partial, ['refuse', 'include']) === 'refuse'
  const [first, last] = firstAndLast(interval, locale, 0)
  if (isStrict && !wholeDaysOf(interval, settings)) {
    throw new InvalidRangeError(spanMessages.notWholeDays(locale, spanISO(interval), zone))
  }
  return freePeriod(dayOfSide(first, settings), dayOfSide(last, settings), settings)
}
