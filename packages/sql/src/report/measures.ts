// The totals that a statement computes, and how they are read back.
import type { Dialect } from '../dialects'
import type { RawRow } from '../syntax'
import type { ReportRequest } from './request'
import type { FieldRequest, FieldTotals, ReportField, Tally } from './source'
import { isMissing, isNumeric } from './tallies'

/** One total in a statement. */
export interface Measure {
  readonly alias: string
  readonly aggregate: string
  /** The SQL that sends it to the driver. */
  readonly shown: string
  /** Columns that its rows need before they are grouped. */
  readonly windows?: readonly string[] | undefined
}

/** Some rows, and what they are grouped by. */
export interface MeasureScope {
  readonly dialect: Dialect
  /** Starts each alias: a segment's own, or nothing for all rows. */
  readonly prefix: string
  /** True for the rows that count. Undefined if all do. */
  readonly flag: string | undefined
  readonly keys: string
  /** Leaves distinct counts and percentiles at 0, where nothing shows them. */
  readonly isAdditive: boolean
}

/** The SQL that sends a value of a field to the driver. */
export function shownValue(dialect: Dialect, field: ReportField, value: string): string {
  return field.travelsAsText ? dialect.asText(value, field.family) : value
}

/** A value of a field as the ORM would show it. */
export function readValue(field: ReportField, raw: unknown): unknown {
  if (isMissing(raw)) return null
  return field.read ? field.read(raw) : raw
}

/** The SQL that sends a field's least or greatest value to the driver. */
export function shownExtreme(dialect: Dialect, field: ReportField, value: string): string {
  return isNumeric(field) ? dialect.asText(value, field.family) : shownValue(dialect, field, value)
}

function fieldMeasures(asked: FieldRequest, index: number, scope: MeasureScope): Measure[] {
  const { dialect, prefix, flag, keys, isAdditive } = scope
  const { field } = asked
  const { family } = field
  const counted = (value: string): string => (flag ? `CASE WHEN ${flag} THEN ${value} END` : value)
  const value = `v${index}`
  const summand = counted(dialect.summand(value, family))
  const ordered = counted(dialect.comparable(value, family, true))
  const measures: Measure[] = []
  const add = (
    part: string,
    aggregate: string,
    show: (alias: string) => string,
    windows?: readonly string[],
  ): void => {
    const alias = `${prefix}${part}${index}`
    measures.push({ alias, aggregate, shown: show(alias), windows })
  }
  const asCount = (alias: string): string => dialect.asText(alias)
  const asExtreme = (alias: string): string => shownExtreme(dialect, field, alias)

  if (asked.count) add('count', `COUNT(${counted(value)})`, asCount)
  if (asked.sum) add('sum', `SUM(${summand})`, (alias) => dialect.sumAsText(alias, family))
  if (asked.min) add('min', `MIN(${ordered})`, asExtreme)
  if (asked.max) add('max', `MAX(${ordered})`, asExtreme)
  if (asked.distinct) {
    const distinct = `COUNT(DISTINCT ${counted(dialect.comparable(value, family, false))})`
    add('distinct', isAdditive ? '0' : distinct, asCount)
  }
  const percentiles = isAdditive
    ? undefined
    : dialect.percentiles(summand, keys, `${prefix}${value}`)
  asked.percentiles.forEach((fraction, position) => {
    const windows = position === 0 ? percentiles?.windows : []
    add(
      `p${position}_`,
      percentiles?.at(fraction) ?? '0',
      (alias) => dialect.asText(alias, 'float'),
      windows,
    )
  })
  return measures
}

/** The totals that a request needs of some rows. */
export function measuresOf({ fields }: ReportRequest, scope: MeasureScope): Measure[] {
  const { dialect, prefix, flag } = scope
  const alias = `${prefix}n`
  const aggregate = flag ? `COUNT(CASE WHEN ${flag} THEN 1 END)` : 'COUNT(*)'
  return [
    { alias, aggregate, shown: dialect.asText(alias) },
    ...fields.flatMap((asked, index) => fieldMeasures(asked, index, scope)),
  ]
}

/** The totals in a row of the result, under one prefix. */
export function readTally(row: RawRow, prefix: string, { fields }: ReportRequest): Tally {
  const readField = ({ field, percentiles }: FieldRequest, index: number): FieldTotals => {
    const raw = (part: string): unknown => row[`${prefix}${part}${index}`]
    const extreme = (part: string): unknown =>
      isNumeric(field) ? raw(part) : readValue(field, raw(part))
    return {
      count: Number(raw('count') ?? 0),
      sum: raw('sum'),
      min: extreme('min'),
      max: extreme('max'),
      distinct: Number(raw('distinct') ?? 0),
      percentiles: percentiles.map((_, position) => raw(`p${position}_`)),
    }
  }
  return { count: Number(row[`${prefix}n`]), fields: fields.map(readField) }
}
