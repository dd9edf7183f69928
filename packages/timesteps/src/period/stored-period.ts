import { InvalidRangeError } from '@period-orm/core'
import { invalidArgument, readChoice } from '@period-orm/core/internal/checks'
import { isObject } from '@period-orm/core/internal/support'
import { ENDS, type Interval, withEnds } from '@period-orm/core/internal/time'
import { type Axis, restoreAxis, storedFields } from '../axis/axis'
import { type Frame, momentText } from '../calendar/frame'
import { say } from '../messages'
import { readMoment } from '../time/time-input'

/** The moments from `start` to `end`, which must be in order. */
export function momentsBetween(
  frame: Frame,
  start: number,
  end: number,
  ends: unknown = '[)',
): Interval {
  if (start <= end) return withEnds(start, end, readChoice(frame.locale, 'ends', ends, ENDS))
  const [from, to] = [momentText(frame, start), momentText(frame, end)]
  throw new InvalidRangeError(say(frame.locale, 'axisReversed', { from, to }))
}

/** What a TimePeriod is made of. */
export interface PeriodParts {
  readonly axis: Axis
  readonly moments: Interval
}

/** The parts of this copy's periods, so that a series need not parse each bucket's text again. */
export const KNOWN_PERIODS = /* @__PURE__ */ new WeakMap<object, PeriodParts>()

/** The parts of a TimePeriod, or of a stored one. */
export function readStoredPeriod(json: unknown): PeriodParts {
  const known = isObject(json) && KNOWN_PERIODS.get(json)
  if (known) return known
  const stored = storedFields(json, 'TimePeriod')
  const axis = restoreAxis(stored)
  const { frame } = axis
  const side = (name: string): number => {
    if (typeof stored[name] === 'string') return readMoment(frame, stored[name])
    throw invalidArgument(frame.locale, name, stored[name], 'string')
  }
  return { axis, moments: momentsBetween(frame, side('from'), side('to'), stored.ends ?? null) }
}
