import { wordsForError } from '../duration/duration-format'
import { readStep } from '../duration/duration-input'
import { certainOrder } from '../duration/measure'
import { type Parts, timesParts } from '../duration/parts'
import { InvalidDurationError } from '../errors'
import { readInteger } from '../checks/arguments'
import type { Fields } from '../support/value'
import { sayOfRecurrence } from './catalog'

// Keeps the numbers of windows, over all of the calendar, within exact integers.
const MAX_TIMES = 1_000_000

/** A recurrence that has been checked. */
export interface Rule {
  readonly times: number
  readonly duration: Parts | null
  readonly every: Parts
}

/** Checks the three fields of a recurrence. Its windows must fit into a cycle. */
export function readRule(locale: string, fields: Fields): Rule {
  const times = readInteger(locale, 'times', fields.times, 1, MAX_TIMES)
  const duration = fields.duration === null ? null : readStep(locale, 'duration', fields.duration)
  const every = readStep(locale, 'every', fields.every)
  const each = duration ?? { months: 0, days: 0, milliseconds: 1 }
  if (certainOrder(timesParts(each, times), every) !== 1) return { times, duration, every }
  throw new InvalidDurationError(
    sayOfRecurrence(locale, 'recurrenceTooDense', {
      times,
      duration: wordsForError(locale, each),
      every: wordsForError(locale, every),
    }),
  )
}
