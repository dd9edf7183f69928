import { InvalidDateError } from '../errors'
import { argumentMessages } from './messages'

// As milliseconds this is March 1973, and as seconds the year 5138, so no usual value is both.
const SMALLEST_SURE = 1e11

/** The instant of a finite number of milliseconds since 1970. Refuses one that may be seconds. */
export function readEpochMillis(value: number, locale = 'en'): number {
  if (Math.abs(value) >= SMALLEST_SURE) return Math.floor(value)
  throw new InvalidDateError(argumentMessages.unsureEpoch(locale, value))
}
