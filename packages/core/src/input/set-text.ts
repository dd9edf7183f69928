// Reads a list of periods. A comma parts them, but may also stand inside one, as in `Mar 1, 2024`.

import { checkLength } from '../checks/arguments'
import { PeriodError } from '../errors'
import { en } from '../messages/locales/en'
import { say } from '../messages/period-messages'
import type { ResolvedSettings } from '../settings/resolve'
import { readPeriodText } from './period-text'
import { attempt, refusal } from './refusals'
import type { Reading } from './types'

/** How a locale without a catalog writes a set with no days. */
export const NO_DAYS = '∅'

// The most commas in one period, as in `Fri, Mar 1, 2024 – Fri, Mar 15, 2024`.
const MAX_PIECES = 5
const ISO_MEMBER = /^ ?(?:\d{4}-|\.\.\/)[-\dWQ/.]+$/
// With the next piece, the offset's dash would pass for that of a range.
const ENDS_IN_OFFSET = /\d[:h][\d:.]* ?-[\d:]+$/
const ENDS_IN_YEAR = /^[^[({<>≤≥]*[^\s[({<>≤≥] ?\d{4}\D{0,4}$/
const HAS_OWN_YEAR = /^[^:]*\d{4}/

/** Whether a piece is plainly a period of its own, so that no longer one need be tried. */
function isWhole(piece: string, next = ''): boolean {
  return (
    ISO_MEMBER.test(piece) ||
    /^ ?\d{4}, ?\d{4}/.test(`${piece},${next}`) ||
    ENDS_IN_OFFSET.test(piece) ||
    (ENDS_IN_YEAR.test(piece) && HAS_OWN_YEAR.test(next))
  )
}

/** The period that starts at a piece, and how many pieces it takes: as many as can be one. */
function readMember(
  pieces: readonly string[],
  at: number,
  settings: ResolvedSettings,
): [Reading, number] {
  const first = pieces[at] ?? ''
  checkLength(settings.locale, first)
  const most = isWhole(first, pieces[at + 1]) ? 1 : Math.min(MAX_PIECES, pieces.length - at)
  for (let count = most; count > 1; count--) {
    const joined = pieces.slice(at, at + count)
    if (joined.some((piece) => !piece.trim())) continue
    const days = attempt(() => readPeriodText(joined.join(','), settings))
    if (!(days instanceof PeriodError)) return [days, count]
  }
  return [readPeriodText(first, settings), 1]
}

/** The days of each period in a list, of which at most `limit` are read. */
export function readSetText(text: string, settings: ResolvedSettings, limit: number): Reading[] {
  if (['empty', '{}', NO_DAYS, say(settings.locale, 'emptySet'), en.emptySet].includes(text))
    return []
  // Postgres puts braces around a multirange.
  const pieces = text.replace(/^\{([[(].*)\}$/, '$1').split(',', limit * MAX_PIECES)
  const members: Reading[] = []
  for (let at = 0; at < pieces.length && members.length < limit;) {
    const [days, count] = readMember(pieces, at, settings)
    // In `Jan, Feb 2023`, January is not this year's.
    if (days.lacksYear && count < pieces.length)
      throw refusal({ settings, input: text }, 'memberLacksYear')
    members.push(days)
    at += count
  }
  return members
}
