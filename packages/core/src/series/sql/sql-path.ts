import { type Column, rangesOf } from '../../columns/column-ranges'
import { UnsupportedColumnError } from '../../errors'
import { sayOfSeries } from '../../buckets/messages'
import type { SeriesRequest } from '../request'
import { joinNeighbours, type PlacedSlot } from '../../buckets/placed-slots'
import type {
  Dialect,
  FieldRequest,
  FieldTotals,
  SqlSource,
  Totals,
  TotalsRequest,
} from '../source'
import { slotSql } from './slot-sql'

const PARTS = ['count', 'sum', 'min', 'max'] as const

/** Numbers travel as text, because drivers round large and exact ones. */
function asText(dialect: Dialect, sql: string, isFloat = false): string {
  if (dialect === 'mysql') return `CAST(${sql} AS CHAR)`
  // In older versions of SQLite, a cast keeps only 15 digits.
  return dialect === 'sqlite' && isFloat ? `NULLIF(quote(${sql}), 'NULL')` : `CAST(${sql} AS TEXT)`
}

/** A sum of decimals as text. SQLite adds them as floats, whose digits past the 15th are noise. */
function exactSumText(dialect: Dialect, sum: string): string {
  const text = asText(dialect, sum)
  if (dialect !== 'sqlite') return text
  return `CASE typeof(${sum}) WHEN 'real' THEN printf('%.15g', ${sum}) ELSE ${text} END`
}

function statementText(
  sql: SqlSource,
  starts: readonly number[],
  end: number,
  { fields, groupBy }: TotalsRequest,
): { before: string; after: string } {
  const { dialect } = sql
  const { key, slot } = slotSql(dialect, sql.storage, starts, end)
  const selectValue = (field: string, value: string): string =>
    sql.selectValue?.(field, value) ?? value
  const groups = groupBy.map((_, index) => `g${index}`)
  const inner = [`${key} AS k`, ...groups, 'COUNT(*) AS n']
  const outer = [
    `${asText(dialect, slot)} AS slot`,
    ...groups.map((alias, index) => `${selectValue(groupBy[index]!, alias)} AS ${alias}`),
    `${asText(dialect, 'n')} AS n`,
  ]
  fields.forEach((asked, index) => {
    for (const part of PARTS.filter((name) => asked[name])) {
      const alias = `${part}${index}`
      const { type } = asked.field
      inner.push(`${part.toUpperCase()}(v${index}) AS ${alias}`)
      const isNumber = type !== 'other' || part === 'count'
      const text =
        part === 'sum' && type === 'exact'
          ? exactSumText(dialect, alias)
          : asText(dialect, alias, type === 'float')
      outer.push(`${isNumber ? text : selectValue(asked.name, alias)} AS ${alias}`)
    }
  })
  return {
    before: `SELECT ${outer.join(', ')} FROM (SELECT ${inner.join(', ')} FROM (`,
    after: `) AS series_rows GROUP BY ${['1', ...groups].join(', ')}) AS series_totals`,
  }
}

/** Computes totals in one statement, which returns a row for each slot and group that has any. */
export async function totalsBySql(
  slots: readonly PlacedSlot[],
  sql: SqlSource,
  column: Column,
  request: SeriesRequest,
  collect: (row: number, totals: Totals) => void,
): Promise<void> {
  const ranges = rangesOf(joinNeighbours(slots.flatMap((slot) => slot.parts)), column)
  if (ranges.length === 0) return
  const stored = (edge: number): number => sql.storedEdge?.(edge) ?? edge
  const last = slots.at(-1)!.parts.at(-1)!
  // An included end lies past the last slot's length, so that slot must not be found by division.
  const end = last.includesEnd ? NaN : stored(last.end)
  const select = [
    { field: request.on, alias: 't' },
    ...request.fields.map(({ name }, index) => ({ field: name, alias: `v${index}` })),
    ...request.groupBy.map((field, index) => ({ field, alias: `g${index}` })),
  ]
  const text = statementText(
    sql,
    slots.map((slot) => stored(slot.parts[0]!.start)),
    end,
    request,
  )

  const read = (field: string, raw: unknown): unknown =>
    raw === null ? null : sql.readValue(field, raw)
  for (const row of await sql.run({ ranges, select, ...text })) {
    const fieldTotals = (asked: FieldRequest, index: number): FieldTotals => {
      const extreme = (part: 'min' | 'max'): unknown => {
        const raw = row[part + index] ?? null
        return asked.field.type === 'other' ? read(asked.name, raw) : raw
      }
      return {
        count: Number(row[`count${index}`] ?? 0),
        sum: row[`sum${index}`],
        min: extreme('min'),
        max: extreme('max'),
      }
    }
    const slot = row.slot === null ? undefined : slots[Number(row.slot)]
    if (!slot)
      throw new UnsupportedColumnError(
        sayOfSeries(request.locale, 'unreadableRow', { column: column.name }),
      )
    collect(slot.row, {
      group: request.groupBy.map((field, index) => read(field, row[`g${index}`])),
      count: Number(row.n),
      fields: request.fields.map(fieldTotals),
    })
  }
}
