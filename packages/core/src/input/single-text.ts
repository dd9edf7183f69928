// Reads text that names one date or unit, in any form.

import { currentDay } from '../settings/clock'
import { UNITS } from '../time/units'
import { readDateText } from './date-text'
import { readIsoText } from './iso-text'
import { unitReading } from './readings'
import { describeDays, twoMeanings } from './refusals'
import { readRelativeText } from './relative-text'
import type { Reading, Source } from './types'

const NAMED_FROM_NOW = /^(?:(this)|(last|previous)|next)[ _](.+)$/i
const EDGE = /^(?:the )?(?:(start|beginning)|end)[ _]of[ _](?:the )?(.+)$/i

/** `last March` or `next Friday`. People count these in two ways, so both must agree. */
function readNamedFromNow(text: string, source: Source): Reading | undefined {
  const [, isThis, isLast, name] = NAMED_FROM_NOW.exec(text) ?? []
  const present = name === undefined ? undefined : readDateText(name, source)
  if (!name || !present?.lacksYear) return undefined
  if (isThis) return present
  const today = currentDay(source.settings)
  const other = readDateText(name, source, isLast ? -1 : 1)
  const isNearer = isLast ? present.last < today : present.first > today
  if (other && isNearer) throw twoMeanings(source, describeDays(present), describeDays(other))
  return other
}

/** `start of month` or `end of last year`, as that day. */
function readEdge(text: string, source: Source): Reading | undefined {
  const [, isStart, name] = EDGE.exec(text) ?? []
  if (!name) return undefined
  const isUnit = UNITS.some((unit) => unit === name.toLowerCase())
  const days = readPlainSingle(isUnit ? `this ${name}` : name, source)
  return days && unitReading('day', isStart ? days.first : days.last, source.settings)
}

function readPlainSingle(text: string, source: Source): Reading | undefined {
  return (
    readIsoText(text, source) ??
    readRelativeText(text, source) ??
    readDateText(text, source) ??
    readNamedFromNow(text, source)
  )
}

/** The days of clean text that is no range. Undefined if it fits no form. */
export function readSingleText(text: string, source: Source): Reading | undefined {
  return readPlainSingle(text, source) ?? readEdge(text, source)
}

/** The days of a start that was read as `present`. Without a year, it is the latest that has begun. */
export function latestBegun(text: string, present: Reading, source: Source): Reading {
  const isAhead = present.lacksYear && present.first > currentDay(source.settings)
  return (isAhead && readDateText(text, source, -1)) || present
}
