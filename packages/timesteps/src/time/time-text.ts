import { InvalidDateError } from '@period-orm/core'
import { show } from '@period-orm/core/internal/checks'
import { calendarNames, cleanText } from '@period-orm/core/internal/text'
import { HOUR, readOffset } from '@period-orm/core/internal/time'
import type { WallFields } from '../calendar/dates'
import { say } from '../messages'

/** What a text says, before any calendar has checked it. */
export interface WrittenTime {
  readonly fields: WallFields
  readonly offset: number | undefined
  /** Whether the year is written as a number below zero, and not with BC. */
  readonly hasNegativeYear: boolean
}

/** The pieces that a pattern found in a text, by the names of its groups. */
export type Pieces = Readonly<Record<string, string | undefined>>

/** Matches an offset or a zone's abbreviation. */
export const ZONE_PATTERN = '(?<zone>(?:utc|gmt)?[-+]\\d[\\d:]*|[a-z]{1,5})'

function timePatterns(): RegExp[] {
  const fraction = '(?:[.,](?<fraction>\\d*))?'
  const clock = `(?:[T _](?<hour>\\d\\d?)(?::(?<minute>\\d\\d?)(?::(?<second>\\d\\d?)${fraction})?)?)`
  const packedClock = `(?:[T ]?(?<hour>\\d\\d)(?::?(?<minute>\\d\\d)(?::?(?<second>\\d\\d)${fraction})?)?)`
  const zone = `(?: ?${ZONE_PATTERN})?`
  return [
    `(?<year>[-+]?\\d{1,6})-(?<month>\\d\\d?)-(?<day>\\d\\d?)${clock}?${zone}`,
    `(?<year>\\d{4})/(?<month>\\d\\d?)/(?<day>\\d\\d?)${clock}?${zone}`,
    `(?<year>[-+]?\\d{1,6})-(?<month>\\d\\d?)(?: ${ZONE_PATTERN})?`,
    `(?<year>[-+]?\\d{1,4})(?: ${ZONE_PATTERN})?`,
    `(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)${packedClock}?${zone}`,
    // GrADS: 12:30Z01JAN2000, of which only the month and year are required.
    `(?:(?:(?<hour>\\d\\d?)(?::(?<minute>\\d\\d))?)?Z)?(?<day>\\d\\d?)?(?<monthName>[a-z]{3})(?<year>\\d{4})`,
  ].map((pattern) => new RegExp(`^${pattern}$`, 'i'))
}

const PATTERNS = /* @__PURE__ */ timePatterns()

// Hours east of UTC. CST, IST and BST are left out, because each names several zones.
// prettier-ignore
const ABBREVIATIONS: Readonly<Record<string, number>> = {
  UT: 0, WET: 0, WEST: 1, CET: 1, CEST: 2, EET: 2, EEST: 3, MSK: 3, HKT: 8, SGT: 8, AWST: 8,
  JST: 9, KST: 9, ACST: 9.5, AEST: 10, AEDT: 11, NZST: 12, NZDT: 13,
  EDT: -4, EST: -5, CDT: -5, MDT: -6, MST: -7, PDT: -7, PST: -8, AKDT: -8, AKST: -9, HST: -10,
}

function offsetOf(locale: string, zone: string): number {
  const hours = ABBREVIATIONS[zone.toUpperCase()]
  const offset = hours === undefined ? readOffset(zone) : hours * HOUR
  if (!Number.isNaN(offset)) return offset
  throw new InvalidDateError(say(locale, 'axisUnknownOffset', { value: show(zone) }))
}

/** The error for something that is no time. */
export function unreadableTime(
  locale: string,
  value: unknown,
  example = '2001-02-03 04:05:06',
): InvalidDateError {
  return new InvalidDateError(say(locale, 'axisUnreadableTime', { value: show(value), example }))
}

/** The number of a month's full or short name in a locale, or 0. */
export function monthNamed(locale: string, name: string): number {
  const { months, shortMonths } = calendarNames(locale)
  const isIt = (month: string): boolean => month.toLowerCase() === name.toLowerCase()
  return ([...months, ...shortMonths].findIndex(isIt) % 12) + 1
}

/** The time that the pieces spell. Digits below a millisecond are dropped. */
export function writtenTime(locale: string, pieces: Pieces): WrittenTime {
  const { year, month = 1, day = 1, hour = 0, minute = 0, second = 0, fraction = '', zone } = pieces
  const fields = {
    year: Number(year) + 0,
    month: +month,
    day: +day,
    hour: +hour,
    minute: +minute,
    second: +second,
    millisecond: +fraction.slice(0, 3).padEnd(3, '0'),
  }
  return {
    fields,
    offset: zone === undefined ? undefined : offsetOf(locale, zone),
    hasNegativeYear: fields.year < 0,
  }
}

/** Reads a time as UDUNITS, ISO 8601 or GrADS write it. */
export function readTimeText(locale: string, text: string): WrittenTime {
  // UDUNITS lets an offset after a time of day go without its plus sign.
  const signed = cleanText(locale, text).replace(/(:[\d.]+) (\d[\d:]*)$/, '$1 +$2')
  const era = /^(bce?|b\.c\.|ad|ce) ?| (bce?|b\.c\.|ad|ce)(?= |$)/i.exec(signed)
  const bare = era ? signed.replace(era[0], '') : signed
  for (const pattern of PATTERNS) {
    const pieces = pattern.exec(bare)?.groups
    if (!pieces) continue
    if (pieces.monthName) pieces.month = String(monthNamed('en', pieces.monthName))
    if (pieces.monthName && pieces.month === '0') break
    if (era && !(Number(pieces.year) >= 1)) break
    const time = writtenTime(locale, pieces)
    if (!era || !/b/i.test(era[0])) return time
    return { ...time, fields: { ...time.fields, year: 1 - time.fields.year } }
  }
  throw unreadableTime(locale, text)
}
