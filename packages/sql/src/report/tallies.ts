import { OutOfRangeError } from '@period-orm/core'
import { sayOfSeries } from '@period-orm/core/internal/buckets'
import { addDecimals, averageOf, isLessDecimal } from './decimal'
import { compareValues } from './group-order'
import { incompatible, type ReportRequest } from './request'
import type { Aggregate, FieldRequest, FieldTotals, ReportField, Tally } from './source'

/** Whether a total is NULL, or was not computed. */
export const isMissing = (value: unknown): value is null | undefined =>
  value === null || value === undefined

/** Whether a field's least and greatest values travel as decimal text. */
export const isNumeric = ({ type }: ReportField): boolean => type !== 'other' && type !== 'unknown'

function addSums({ field }: FieldRequest, a: unknown, b: unknown): unknown {
  if (isMissing(a) || isMissing(b)) return a ?? b
  return field.type === 'float' ? Number(a) + Number(b) : addDecimals(String(a), String(b))
}

function isLess({ name, field }: FieldRequest, a: unknown, b: unknown, locale: string): boolean {
  if (isNumeric(field)) return isLessDecimal(String(a), String(b))
  const isText = (value: unknown): boolean =>
    typeof value === 'string' && !/^\d{4}-\d\d-\d\d/.test(value)
  // Only the database knows how its collation orders text.
  if (isText(a) || isText(b))
    throw incompatible(locale, `_min/_max: { ${name} }`, 'cyclic buckets | PeriodSet')
  return compareValues(a, b) < 0
}

/** The counts and sums of the rows of both. */
export function addTallies(a: Tally | undefined, b: Tally, { fields }: ReportRequest): Tally {
  if (!a) return b
  return {
    count: a.count + b.count,
    fields: fields.map((asked, index) => {
      const [left, right] = [a.fields[index], b.fields[index]]
      return {
        count: (left?.count ?? 0) + (right?.count ?? 0),
        sum: addSums(asked, left?.sum, right?.sum),
      }
    }),
  }
}

/** The counts, sums, and least and greatest values of the rows of both. */
export function mergeTallies(a: Tally | undefined, b: Tally, request: ReportRequest): Tally {
  if (!a) return b
  const added = addTallies(a, b, request)
  const fields = request.fields.map((asked, index): FieldTotals => {
    const pick = (end: 'min' | 'max'): unknown => {
      const [x, y] = [a.fields[index]?.[end], b.fields[index]?.[end]]
      if (isMissing(x) || isMissing(y)) return x ?? y
      return isLess(asked, x, y, request.locale) === (end === 'min') ? x : y
    }
    return { ...added.fields[index], min: pick('min'), max: pick('max') }
  })
  return { count: added.count, fields }
}

/** A number, or decimal text, in the type that rows give to this aggregate of the field. */
export function typedNumber(
  { name, field }: FieldRequest,
  aggregate: Aggregate,
  value: unknown,
  locale: string,
  isFiller = false,
): unknown {
  const text = String(value)
  if (field.type === 'exact') {
    const plain = addDecimals(text, '0')
    return field.fromDecimal ? field.fromDecimal(plain, aggregate, isFiller) : plain
  }
  const isWhole = field.type === 'integer' || (field.type === 'unknown' && /^-?\d+$/.test(text))
  if (isWhole && aggregate === '_sum' && Math.abs(Number(text)) > Number.MAX_SAFE_INTEGER) {
    throw new OutOfRangeError(sayOfSeries(locale, 'unsafeSum', { field: name }))
  }
  return Number(text)
}

/** One aggregate of a field, as rows show it; undefined if the field had no values. */
export function aggregateOf(
  asked: FieldRequest,
  aggregate: Aggregate,
  totals: FieldTotals | undefined,
  locale: string,
): unknown {
  const part = aggregate === '_min' ? 'min' : aggregate === '_max' ? 'max' : 'sum'
  const value = totals?.[part]
  if (isMissing(value)) return undefined
  if (part !== 'sum' && !isNumeric(asked.field)) return value
  if (aggregate !== '_avg') return typedNumber(asked, aggregate, value, locale)
  const count = totals?.count
  if (!count) return undefined
  const average =
    asked.field.type === 'exact' ? averageOf(String(value), count) : Number(String(value)) / count
  return typedNumber(asked, aggregate, average, locale)
}
