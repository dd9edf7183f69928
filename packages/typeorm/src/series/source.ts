import type { ColumnRange } from '@period-orm/core/internal/columns'
import type {
  SeriesField,
  SeriesSource,
  SqlSource,
  Totals,
  TotalsRequest,
} from '@period-orm/core/internal/series'
import type { EntityMetadata } from 'typeorm'
import { type ColumnMetadata, findColumn, typeOf } from '../columns/column-types'
import type { TimeColumn } from '../columns/time-column'
import type { Setup } from '../setup/setup'
import { bucketedTime } from './bucketed-time'
import { extentOf } from './extent'
import { describeField, numberType } from './fields'
import { loadValue } from './loaded-value'
import type { RawRow, RowsQuery } from './rows-query'
import { checkingType } from './stored-type'

const PARTS = ['count', 'sum', 'min', 'max'] as const

// Postgres cannot group `json`, or find the least boolean or UUID.
const COMPARABLE_IN_POSTGRES: Readonly<Record<string, string>> = {
  json: 'JSONB',
  boolean: 'INTEGER',
  uuid: 'TEXT',
}

/** Runs the queries of one series on an entity. */
export class EntitySource implements SeriesSource {
  readonly maxBuckets: number | undefined
  readonly concurrency: number | undefined

  constructor(
    private readonly setup: Setup,
    private readonly entity: EntityMetadata,
    private readonly on: ColumnMetadata,
    readonly column: TimeColumn,
    private readonly rows: RowsQuery,
    private readonly locale: string,
  ) {
    this.maxBuckets = setup.maxBuckets
    this.concurrency = rows.hasOneConnection ? 1 : undefined
  }

  field(name: string): SeriesField {
    return describeField(this.setup.dataSource, this.metadataOf(name))
  }

  extent(ranges: readonly ColumnRange[]): Promise<[min: number, max: number] | null> {
    return extentOf(this.rows, this.column, this.rows.pathOf(this.on), ranges)
  }

  sql(): SqlSource | string {
    const time = bucketedTime(this.column)
    if (typeof time === 'string') return time
    return {
      dialect: this.column.dialect,
      storage: time.storage,
      storedEdge: (edge) => time.storedEdge?.(edge) ?? edge,
      selectValue: (name, sql) => this.selectValue(name, sql),
      readValue: (name, raw) => this.readValue(name, raw),
      run: ({ ranges, select, before, after }) => {
        const selected = select.map(
          ({ field, alias }) =>
            [
              alias === 't' ? time.sql(this.rows.pathOf(this.on)) : this.pathOf(field),
              alias,
            ] as const,
        )
        return checkingType(this.setup.dataSource, this.on, this.column, (checked) =>
          this.rows.run(ranges, selected, (rows) => checked(before + rows + after)),
        )
      },
    }
  }

  async aggregate(
    ranges: readonly ColumnRange[],
    { fields, groupBy }: TotalsRequest,
  ): Promise<Totals[]> {
    const groups = groupBy.map((_, index) => `g${index}`)
    const selected = [
      [this.rows.pathOf(this.on), 't'] as const,
      ...groupBy.map((name, index) => [this.pathOf(name), `g${index}`] as const),
      ...fields.map(({ name }, index) => [this.pathOf(name), `v${index}`] as const),
    ]
    const totals = [
      'COUNT(*) AS n',
      ...groups.map((alias, index) => `${this.selectValue(groupBy[index]!, alias)} AS ${alias}`),
      ...fields.flatMap((asked, index) =>
        PARTS.filter((part) => asked[part]).map(
          (part) =>
            `${this.selectValue(asked.name, `${part}(v${index})`, part === 'sum')} AS ${part}${index}`,
        ),
      ),
    ]
    const grouping =
      groups.length > 0
        ? ` GROUP BY ${groups.map((alias) => `series_rows.${alias}`).join(', ')}`
        : ''
    const found = await this.rows.run(
      ranges,
      selected,
      (rows) => `SELECT ${totals.join(', ')} FROM (${rows}) AS series_rows${grouping}`,
    )

    const read = (row: RawRow, name: string, alias: string): unknown =>
      (row[alias] ?? null) === null ? null : this.readValue(name, row[alias])
    return found.map((row) => ({
      group: groupBy.map((name, index) => read(row, name, `g${index}`)),
      count: Number(row.n),
      fields: fields.map(({ name, field }, index) => {
        const extreme = (alias: string): unknown =>
          field.type === 'other' ? read(row, name, alias) : row[alias]
        return {
          count: Number(row[`count${index}`] ?? 0),
          sum: row[`sum${index}`],
          min: extreme(`min${index}`),
          max: extreme(`max${index}`),
        }
      }),
    }))
  }

  private metadataOf(name: string): ColumnMetadata {
    return findColumn(this.entity, name, this.locale)
  }

  private typeOf(name: string): string {
    return typeOf(this.setup.dataSource, this.metadataOf(name))
  }

  private pathOf(name: string): string {
    const path = this.rows.pathOf(this.metadataOf(name))
    const type = this.column.dialect === 'postgres' && COMPARABLE_IN_POSTGRES[this.typeOf(name)]
    return type ? `CAST(${path} AS ${type})` : path
  }

  /** SQLite's drivers, and mysql2 with some options, would round a decimal or a big integer. */
  private selectValue(name: string, sql: string, isSum = false): string {
    if (numberType(this.typeOf(name)) !== 'exact') return sql
    const { dialect } = this.column
    const text = `CAST(${sql} AS ${dialect === 'mysql' ? 'CHAR' : 'TEXT'})`
    if (dialect !== 'sqlite' || !isSum) return text
    // SQLite adds decimals as floats, whose digits past the 15th are noise.
    return `CASE typeof(${sql}) WHEN 'real' THEN printf('%.15g', ${sql}) ELSE ${text} END`
  }

  private readValue(name: string, raw: unknown): unknown {
    const value = this.typeOf(name) === 'boolean' ? Boolean(raw) : raw
    return loadValue(this.setup.dataSource, this.metadataOf(name), value)
  }
}
