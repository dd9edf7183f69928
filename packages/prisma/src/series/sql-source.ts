import type { ColumnRange } from '@period-orm/core/internal/columns'
import type { Dialect, SqlSource, Storage, TotalsRequest } from '@period-orm/core/internal/series'
import type { Row } from '../client/database'
import { start } from '../client/internals'
import type { TimeColumn } from '../schema/time-column'
import type { Field } from '../schema/types'
import { quote, tableSql } from '../sql/identifiers'
import { literal, millisSql, rangesSql } from '../sql/ranges-sql'
import { isPlain, readScalar, selectScalar } from '../sql/scalar-values'
import { aliasAt, Declined, type Statement, whereSql } from '../sql/where-sql'
import type { Extent, Job } from './job'

/** With any other, we cannot be sure which schema Prisma reads or how values are bound. */
const TESTED_DRIVERS = [
  '@prisma/adapter-pg',
  '@prisma/adapter-mariadb',
  '@prisma/adapter-better-sqlite3',
]

/** The rows of a series, as SQL. */
interface Rows {
  dialect: Dialect
  /** The time column in epoch milliseconds, where it cannot be used as it is. */
  millis: string | undefined
  pathOf(field: string): string
  /** `FROM … WHERE …` for the rows in some ranges. */
  from(ranges: readonly ColumnRange[]): string
  run(sql: string): PromiseLike<Row[]>
}

/** The rows that the model's `aggregate` would see, or the reason why SQL cannot be sure of them. */
async function rowsOf({
  context,
  column,
  transaction,
  guarded,
  where,
}: Job): Promise<Rows | string> {
  const { database } = context
  const { dialect, driver } = database
  const { model } = column
  if (guarded) return `another extension applies to the aggregates of ${model.name}`
  if (!dialect || !database.schema.complete) return 'the tables and columns are unknown'
  if (!TESTED_DRIVERS.includes(driver ?? '')) {
    return `${driver ?? 'the native engine'} is not a tested driver adapter`
  }
  if ((await database.learnDriverSchema?.()) === false) return "the driver's database is unknown"
  const statement: Statement = { context, dialect, values: [] }
  let conditions: string[]
  try {
    conditions = whereSql(statement, model, where)
  } catch (error) {
    if (error instanceof Declined) return `only Prisma can translate the filter on ${error.message}`
    throw error
  }
  const pathOf = (name: string): string =>
    `${aliasAt(0)}.${quote(dialect, model.fields.get(name)!.column)}`
  const time = pathOf(column.field.name)
  return {
    dialect,
    pathOf,
    millis: millisSql(dialect, column, time),
    from(ranges) {
      const all = [...conditions, rangesSql(dialect, column, time, ranges, literal)]
      return `FROM ${tableSql(database, model)} AS ${aliasAt(0)} WHERE ${all.join(' AND ')}`
    },
    run: (sql) => start(database.root.$queryRawUnsafe(sql, ...statement.values), transaction),
  }
}

/** How to run a series as one statement, or the reason why that is not safe. */
export async function sqlSource(job: Job, request: TotalsRequest): Promise<SqlSource | string> {
  const rows = await rowsOf(job)
  if (typeof rows === 'string') return rows
  const { dialect, millis, pathOf } = rows
  const fieldOf = (name: string): Field => job.column.model.fields.get(name)!
  const read = request.fields.filter(({ sum, min, max }) => sum || min || max)
  const unusual = [...read.map(({ name }) => name), ...request.groupBy].find(
    (name) => !isPlain(fieldOf(name)),
  )
  if (unusual) return `only Prisma can read the type of ${unusual}`
  return {
    dialect,
    storage: millis ? 'number' : storageOf(job.column),
    selectValue: (name, sql) => selectScalar(dialect, fieldOf(name), sql),
    readValue: (name, raw) => readScalar(fieldOf(name), raw, job.decimal),
    async run({ ranges, select, before, after }) {
      const columns = select.map(
        ({ field, alias }) => `${(alias === 't' && millis) || pathOf(field)} AS ${alias}`,
      )
      return rows.run(`${before}SELECT ${columns.join(', ')} ${rows.from(ranges)}${after}`)
    },
  }
}

/** The first and last time, for the columns whose `_min` and `_max` mislead; else undefined. */
export async function sqlExtent(
  job: Job,
  ranges: readonly ColumnRange[],
): Promise<Extent | undefined> {
  const rows = await rowsOf(job)
  if (typeof rows === 'string' || !rows.millis) return undefined
  const [min, max] = ['MIN', 'MAX'].map((end) => `CAST(${end}(${rows.millis}) AS CHAR)`)
  const [row] = await rows.run(`SELECT ${min} AS low, ${max} AS high ${rows.from(ranges)}`)
  return row!.low === null ? null : [Math.floor(Number(row!.low)), Math.floor(Number(row!.high))]
}

function storageOf({ field, zoned }: TimeColumn): Storage {
  if (field.type !== 'DateTime') return 'number'
  return field.nativeType === 'Date' ? 'date' : zoned ? 'timestamptz' : 'timestamp'
}
