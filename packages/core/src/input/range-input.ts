import { BoundlessError, InvalidRangeError, PeriodError } from '../errors'
import type { ResolvedSettings } from '../settings/resolve'
import { show } from '../checks/arguments'
import { say } from '../messages/period-messages'
import { dayText } from '../time/days'
import { readInput, settleOrder } from './date-input'
import { noDate } from './readings'
import type { OrderChoice, Reading } from './types'

/** Which ends a range includes and may leave open. */
export interface RangeRules {
  readonly excludeEnd?: boolean
  readonly allowBeginless?: boolean
  readonly allowEndless?: boolean
}

/** All days, which is also what an open side reads as. */
export const LIMITLESS: Reading = { first: -Infinity, last: Infinity, unit: null }

/** The error for an open side that is not allowed. */
export function openSideError(
  locale: string,
  side: 'invalidStart' | 'invalidEnd',
  input: unknown = null,
): BoundlessError {
  const reason = say(locale, 'missingDate', { value: show(input) })
  return new BoundlessError(say(locale, side, { reason }))
}

/** Reads one side of a range, and says in any error which side it was. */
export function readSide(
  side: 'invalidStart' | 'invalidEnd',
  input: unknown,
  settings: ResolvedSettings,
  order: OrderChoice,
): Reading {
  if (input === null || input === '' || input === Infinity || input === -Infinity) return LIMITLESS
  try {
    return readInput(input, settings, order)
  } catch (error) {
    if (!(error instanceof PeriodError)) throw error
    throw Reflect.construct(error.constructor, [
      say(settings.locale, side, { reason: error.message }),
    ])
  }
}

/** The days from `first` to `last`, which must be in order. */
export function orderedRange(
  first: number,
  last: number,
  excludeEnd: boolean,
  { locale }: ResolvedSettings,
): Reading {
  if (first <= last) return { first, last, unit: null, excludeEnd }
  const to = excludeEnd ? `${dayText(last + 1)} (${say(locale, 'excluded')})` : dayText(last)
  throw new InvalidRangeError(say(locale, 'reversed', { from: dayText(first), to }))
}

/** The days from the start of `from` to the end of `to`, or up to its start if that is excluded. */
export function joinSides(
  from: Reading,
  to: Reading,
  excludeEnd: boolean,
  settings: ResolvedSettings,
): Reading {
  if (!excludeEnd || to === LIMITLESS) return orderedRange(from.first, to.last, false, settings)
  if (to.first === -Infinity) throw noDate(settings, null)
  return orderedRange(from.first, to.first - 1, true, settings)
}

/** The days between two inputs. */
export function readRange(
  from: unknown,
  to: unknown,
  rules: RangeRules,
  settings: ResolvedSettings,
): Reading {
  return settleOrder(settings, [from, to], (order) => {
    const start = readSide('invalidStart', from, settings, order)
    if (rules.allowBeginless === false && start.first === -Infinity) {
      throw openSideError(settings.locale, 'invalidStart', from)
    }
    const end = readSide('invalidEnd', to, settings, order)
    if (rules.allowEndless === false && end.last === Infinity) {
      throw openSideError(settings.locale, 'invalidEnd', to)
    }
    return joinSides(start, end, rules.excludeEnd ?? false, settings)
  })
}
