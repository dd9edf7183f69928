import type { SqlSource, Storage, TotalsRequest } from '@period-orm/core/toolkit'
import { start } from '../client/internals'
import type { TimeColumn } from '../schema/time-column'
import type { Field } from '../schema/types'
import { quote, tableSql } from '../sql/identifiers'
import { literal, millisSql, rangesSql } from '../sql/ranges-sql'
import { isPlain, readScalar, selectScalar } from '../sql/scalar-values'
import { aliasAt, Declined, type Statement, whereSql } from '../sql/where-sql'
import type { Job } from './job'

/** With any other, we cannot be sure which schema Prisma reads or how values are bound. */
const TESTED_DRIVERS = [
  '@prisma/adapter-pg',
  '@prisma/adapter-mariadb',
  '@prisma/adapter-better-sqlite3',
]

/** How to run a series as one statement, or the reason why that is not safe. */
export function sqlSource(job: Job, request: TotalsRequest): SqlSource | string {
  const { context, column, transaction } = job
  const { database } = context
  const { dialect, driver } = database
  const { model } = column
  if (job.guarded) return `another extension applies to the aggregates of ${model.name}`
  if (!dialect || !database.schema.complete) return 'the tables and columns are unknown'
  if (!TESTED_DRIVERS.includes(driver ?? '')) {
    return `${driver ?? 'the native engine'} is not a tested driver adapter`
  }
  const fieldOf = (name: string): Field => model.fields.get(name)!
  const read = request.fields.filter(({ sum, min, max }) => sum || min || max)
  const unusual = [...read.map(({ name }) => name), ...request.groupBy].find(
    (name) => !isPlain(fieldOf(name)),
  )
  if (unusual) return `only Prisma can read the type of ${unusual}`

  const statement: Statement = { context, dialect, values: [] }
  let conditions: string[]
  try {
    conditions = whereSql(statement, model, job.where)
  } catch (error) {
    if (error instanceof Declined) return `only Prisma can translate the filter on ${error.message}`
    throw error
  }

  const pathOf = (name: string): string => `${aliasAt(0)}.${quote(dialect, fieldOf(name).column)}`
  const time = pathOf(column.field.name)
  const millis = millisSql(dialect, column, time)
  return {
    dialect,
    storage: millis ? 'number' : storageOf(column),
    selectValue: (name, sql) => selectScalar(dialect, fieldOf(name), sql),
    readValue: (name, raw) => readScalar(fieldOf(name), raw, job.decimal),
    async run({ ranges, select, before, after }) {
      const columns = select.map(
        ({ field, alias }) => `${(alias === 't' && millis) || pathOf(field)} AS ${alias}`,
      )
      const where = [...conditions, rangesSql(dialect, column, time, ranges, literal)].join(' AND ')
      const rows = `SELECT ${columns.join(', ')} FROM ${tableSql(database, model)} AS ${aliasAt(0)} WHERE ${where}`
      const query = database.root.$queryRawUnsafe(before + rows + after, ...statement.values)
      return start(query, transaction)
    },
  }
}

function storageOf({ field, zoned }: TimeColumn): Storage {
  if (field.type !== 'DateTime') return 'number'
  return field.nativeType === 'Date' ? 'date' : zoned ? 'timestamptz' : 'timestamp'
}
