import { OutOfRangeError } from '@period-orm/core'
import { type Aggregate, sayOfSeries } from '@period-orm/core/internal/buckets'
import { warnOnce } from '@period-orm/core/internal/settings'
import { say } from '../messages'
import { addDecimals } from './decimal'
import { compareDecimals } from './order'

/** A field that a report measures or groups by. */
export interface Field {
  /**
   * How its totals are shown. `exact` is for decimals and big integers, and `other` cannot be summed.
   * Of an `unknown` field in raw SQL, sums are numbers where one holds them, and other values are as the driver gives them.
   */
  readonly type: 'integer' | 'float' | 'exact' | 'other' | 'unknown'
  /** The family of its type in the database, if that is known. An exact field is a `bigint` or a `decimal`. */
  readonly family: string | undefined
  /** False if the database would order its values otherwise than the ORM shows them. */
  readonly isOrdered?: false | undefined
  /** For an `exact` field: decimal text as the ORM's own type. A filler is not a stored value. */
  fromDecimal?(text: string, aggregate: Aggregate, isFiller: boolean): unknown
  /** Where its values are of a class: the value whose `String()` is this text. It lets a cache keep them. */
  fromText?(text: string): unknown
}

/** A field, and the name by which a plan knows it. */
export interface NamedField {
  readonly name: string
  readonly field: Field
}

/** What a field says of its values, as plain data. An adapter may keep its ORM's objects there too. */
export const plainTraitsOf = (field: Field): unknown[] =>
  Object.entries(field).filter(([, value]) => value !== Object(value))

/** How a report uses a field. */
export type FieldUse = 'group' | 'aggregate'

/** Whether a total is NULL, or was not computed. */
export const isMissing = (value: unknown): value is null | undefined =>
  value === null || value === undefined

/** Whether a field's values travel in totals as numbers or decimal text, and not as the ORM shows them. */
export const isNumeric = ({ type }: Field): boolean => type !== 'other' && type !== 'unknown'

/** A division gives a fraction as long as this, whose last digits were never exact. */
const QUOTIENT = /\.\d{8,}[1-9]/

/** The sum of a raw column: a number where one holds it. A sum of floats comes as a number already. */
function rawSum({ name, field }: NamedField, sum: unknown, locale: string): unknown {
  const number = Number(sum)
  if (typeof sum === 'number' || !Number.isFinite(number)) return number
  const plain = addDecimals(String(sum), '0')
  const isSafe = Math.abs(number) <= Number.MAX_SAFE_INTEGER
  if (isSafe && compareDecimals(String(number), plain) === 0) return number
  if (isSafe && QUOTIENT.test(plain)) {
    warnOnce('SUM_ROUNDED', name, () => say(locale, 'reportRoundedSum', { field: name }))
    return number
  }
  if (field.fromDecimal) return field.fromDecimal(plain, '_sum', false)
  throw new OutOfRangeError(say(locale, 'reportInexactSum', { field: name, sum: plain }))
}

/** A number, or decimal text, in the type that rows give to this aggregate of the field. */
export function typedNumber(
  { name, field }: NamedField,
  aggregate: Aggregate,
  value: unknown,
  locale: string,
  isFiller = false,
): unknown {
  if (field.type === 'exact') {
    const plain = addDecimals(String(value), '0')
    return field.fromDecimal ? field.fromDecimal(plain, aggregate, isFiller) : plain
  }
  if (field.type === 'unknown' && aggregate === '_sum')
    return rawSum({ name, field }, value, locale)
  const number = typeof value === 'number' ? value : Number(String(value))
  if (
    field.type === 'integer' &&
    aggregate !== '_avg' &&
    Math.abs(number) > Number.MAX_SAFE_INTEGER
  )
    throw new OutOfRangeError(sayOfSeries(locale, 'unsafeSum', { field: name }))
  return number
}
