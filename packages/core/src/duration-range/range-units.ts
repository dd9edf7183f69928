import { invalidArgument } from '../checks/arguments'
import { sayOfDuration } from '../duration/catalog'
import { unitName, wordsForError } from '../duration/duration-format'
import { readDurationUnit } from '../duration/duration-input'
import { sentenceLocale } from '../duration/intl-words'
import { sayCause } from '../duration/messages'
import {
  DURATION_UNITS,
  type DurationUnit,
  hasCalendarPart,
  type Parts,
  UNIT_SIZES,
} from '../duration/parts'
import { InvalidDurationError } from '../errors'
import type { RangeUnits } from './types'

/** Checks the `units` option. A list comes back in the plural, longest unit first. */
export function readRangeUnits(locale: string, units: unknown): RangeUnits {
  if (units === 'short' || units === 'long' || units === 'any') return units
  if (!Array.isArray(units) || units.length === 0) {
    throw invalidArgument(locale, 'units', units, '"short" | "long" | "any" | ["days", "weeks", …]')
  }
  const listed = new Set(Array.from(units, (name) => readDurationUnit(locale, name, 'units')))
  return Object.freeze(
    DURATION_UNITS.filter((unit) => listed.has(unit)).map((unit) => `${unit}s` as const),
  )
}

/** Whether a length can be written in whole counts of some units, as 14 days can in weeks. */
function fitsUnits(length: Parts, units: readonly DurationUnit[]): boolean {
  const left = { ...length }
  for (const unit of units) {
    const [part, size] = UNIT_SIZES[unit]
    left[part] %= size
  }
  return !Object.values(left).some(Boolean)
}

function refusalOf(locale: string, bound: Parts, units: RangeUnits): string | undefined {
  const words = (): string => wordsForError(locale, bound)
  if (units === 'short' && hasCalendarPart(bound)) {
    return sayOfDuration(locale, 'notShortUnits', { value: words() })
  }
  if (units === 'long' && bound.milliseconds)
    return sayOfDuration(locale, 'notLongUnits', { value: words() })
  if (typeof units === 'string') return undefined
  const listed = units.map((name) => readDurationUnit(locale, name))
  if (fitsUnits(bound, listed)) return undefined
  const names = listed.map((unit) => unitName(sentenceLocale(locale), unit, 2))
  const allowed = names.join(sayOfDuration(locale, 'lastCountSeparator'))
  return sayCause(locale, 'notListedUnits', { units: allowed, value: words() })
}

/** Throws unless a bound of a range is in the units that the range allows. */
export function checkUnits(locale: string, bound: Parts, units: RangeUnits): void {
  const refusal = refusalOf(locale, bound, units)
  if (refusal) throw new InvalidDurationError(refusal)
}
