import { OutOfRangeError } from '../errors'
import { argumentMessages } from './messages'

/** The most items that one call makes or takes at once. A year by the minute has half as many. */
export const MAX_ITEMS = 1_000_000

/** Returns `count` unless it is above `MAX_ITEMS`. `call` is what needs the items, as `'take()'`. */
export function checkItemCount(call: string, count: number, locale = 'en'): number {
  if (count <= MAX_ITEMS) return count
  throw new OutOfRangeError(argumentMessages.tooManyItems(locale, call, count, MAX_ITEMS))
}
