import { OutOfRangeError } from '../errors'
import { addDecimals, averageOf, isLessDecimal } from './decimal'
import { sayOfSeries } from '../buckets/messages'
import { incompatible, type SeriesRequest } from './request'
import type { FieldRequest, FieldTotals, Totals } from './source'
import type { Aggregate } from '../buckets/types'

const isMissing = (value: unknown): value is null | undefined =>
  value === null || value === undefined

function addSums({ field }: FieldRequest, a: unknown, b: unknown): unknown {
  if (isMissing(a) || isMissing(b)) return a ?? b
  return field.type === 'float' ? Number(a) + Number(b) : addDecimals(String(a), String(b))
}

function isLess({ name, field }: FieldRequest, a: unknown, b: unknown, locale: string): boolean {
  if (field.type !== 'other') return isLessDecimal(String(a), String(b))
  const isText = (value: unknown): boolean =>
    typeof value === 'string' && !/^\d{4}-\d\d-\d\d/.test(value)
  // Only the database knows how its collation orders text.
  if (isText(a) || isText(b))
    throw incompatible(locale, `_min/_max: { ${name} }`, 'cyclic buckets | PeriodSet')
  return (a as number) < (b as number)
}

/** The totals of the rows of both. With `sumsOnly`, the least and greatest values are left out. */
export function mergeTotals(
  a: Totals | undefined,
  b: Totals,
  request: SeriesRequest,
  sumsOnly = false,
): Totals {
  if (!a) return b
  const fields = request.fields.map((asked, index): FieldTotals => {
    const [left, right] = [a.fields[index]!, b.fields[index]!]
    const pick = (end: 'min' | 'max'): unknown => {
      const [x, y] = [left[end], right[end]]
      if (sumsOnly) return undefined
      if (isMissing(x) || isMissing(y)) return x ?? y
      return isLess(asked, x, y, request.locale) === (end === 'min') ? x : y
    }
    const count = (left.count ?? 0) + (right.count ?? 0)
    return { count, sum: addSums(asked, left.sum, right.sum), min: pick('min'), max: pick('max') }
  })
  return { group: a.group, count: a.count + b.count, fields }
}

/** A number, or decimal text, in the type that rows give to this aggregate of the field. */
export function typedNumber(
  { name, field }: FieldRequest,
  aggregate: Aggregate,
  value: unknown,
  locale: string,
  isFiller = false,
): unknown {
  if (field.type === 'exact') {
    const text = addDecimals(String(value), '0')
    return field.fromDecimal ? field.fromDecimal(text, aggregate, isFiller) : text
  }
  const number = Number(String(value))
  if (
    field.type === 'integer' &&
    aggregate === '_sum' &&
    Math.abs(number) > Number.MAX_SAFE_INTEGER
  ) {
    throw new OutOfRangeError(sayOfSeries(locale, 'unsafeSum', { field: name }))
  }
  return number
}

/** One aggregate of a field, as rows show it; undefined if the field had no values. */
export function aggregateOf(
  asked: FieldRequest,
  aggregate: Aggregate,
  totals: FieldTotals | undefined,
  locale: string,
): unknown {
  const value = totals?.[aggregate === '_min' ? 'min' : aggregate === '_max' ? 'max' : 'sum']
  if (isMissing(value)) return undefined
  if (asked.field.type === 'other') return value
  if (aggregate !== '_avg') return typedNumber(asked, aggregate, value, locale)
  const count = totals?.count
  if (!count) return undefined
  const average =
    asked.field.type === 'exact' ? averageOf(String(value), count) : Number(String(value)) / count
  return typedNumber(asked, aggregate, average, locale)
}
