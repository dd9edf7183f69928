import { BoundlessError, InvalidArgumentError, OutOfRangeError } from '../errors'
import { say } from '../messages/period-messages'
import { type Fields, hasKind, isObject, kindOf } from '../support/value'
import { expectedInWords } from './expected-words'
import { argumentMessages } from './messages'

/** Longer text is refused before it is read. */
const MAX_TEXT_LENGTH = 256

/** A short form of any value, for an error message. */
export function show(value: unknown): string {
  if (typeof value === 'string') {
    return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value)
  }
  if (typeof value === 'function') return 'function'
  if (typeof value === 'bigint') return `${value}n`
  if (!isObject(value)) return String(value)
  return kindOf(value) ?? Object.prototype.toString.call(value).slice(8, -1)
}

/** The error for a wrong argument. `expected` is written as code, such as `Period | string`. */
export function invalidArgument(
  locale: string,
  name: string,
  value: unknown,
  expected: string | readonly (string | number)[],
): InvalidArgumentError {
  const choices = typeof expected === 'string' ? expected : expected.map(show).join(' | ')
  return new InvalidArgumentError(
    say(locale, 'invalidArgument', {
      name,
      value: show(value),
      expected: expectedInWords(locale, choices),
    }),
  )
}

/** The error for an option that does not exist, which is nearly always a misspelt one. */
export function unknownOption(
  locale: string,
  name: string,
  known: readonly string[],
): InvalidArgumentError {
  return new InvalidArgumentError(
    say(locale, 'unknownOption', { name: show(name), known: known.join(', ') }),
  )
}

/** The error for an operation that needs a bound where a side is open. */
export function boundlessError(locale: string, name: string): BoundlessError {
  return new BoundlessError(say(locale, 'boundless', { name }))
}

/** Whether `value` can hold options: a Date, an array or one of our values is a misplaced argument. */
export function isOptions(value: unknown): value is Fields {
  if (!isObject(value) || kindOf(value)) return false
  // The first test is the quick one. The second takes class instances, and objects of other realms.
  return value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]'
}

/** Throws unless `options` is absent, or an object with known keys only. */
export function checkOptions(locale: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return
  if (!isOptions(options))
    throw invalidArgument(locale, 'options', options, `{ ${known.join(', ')} }`)
  for (const key in options) if (!known.includes(key)) throw unknownOption(locale, key, known)
}

/** Returns `value` if it is one of `choices`. */
export function readChoice<const Choice extends string | number>(
  locale: string,
  name: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  for (const choice of choices) if (choice === value) return choice
  throw invalidArgument(locale, name, value, choices)
}

/** Returns `value` if it is a whole number from `min` to `max`. */
export function readInteger(
  locale: string,
  name: string,
  value: unknown,
  min = -Infinity,
  max = Infinity,
): number {
  const isInteger = typeof value === 'number' && Number.isSafeInteger(value)
  if (isInteger && value >= min && value <= max) return value
  const limits = max < Infinity ? ` ${min}…${max}` : min > -Infinity ? ` ≥ ${min}` : ''
  throw invalidArgument(locale, name, value, `integer${limits}`)
}

/** Returns a boolean option. Text such as `'false'` from a request is refused, not taken as true. */
export function readFlag(locale: string, name: string, value: unknown, fallback = false): boolean {
  if (value === undefined) return fallback
  if (typeof value === 'boolean') return value
  throw invalidArgument(locale, name, value, 'true | false')
}

/** Throws if `text` is longer than any date, period or duration needs to be. */
export function checkLength(locale: string, text: string): void {
  if (text.length > MAX_TEXT_LENGTH) {
    throw new OutOfRangeError(say(locale, 'textTooLong', { max: MAX_TEXT_LENGTH }))
  }
}

/** The fields of a stored value of this kind, given as an object or as JSON text. */
export function readStored(locale: string, json: unknown, kind: string): Fields {
  let stored = json
  if (typeof json === 'string') {
    try {
      stored = JSON.parse(json)
    } catch {
      // Reported below, as any other value of the wrong kind.
    }
  }
  if (!hasKind(stored, kind)) throw invalidArgument(locale, 'JSON', json, `${kind}.toJSON()`)
  if (stored.version === 1) return stored
  throw new InvalidArgumentError(
    argumentMessages.unknownVersion(locale, kind, show(stored.version)),
  )
}
