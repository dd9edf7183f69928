import { AdapterError } from '@period-orm/core'
import { invalidArgument, isOptions } from '@period-orm/core/internal/checks'
import { isObject } from '@period-orm/core/internal/support'
import type { RawRow, Run, Sql } from '@period-orm/sql/syntax'
import { type Column, is, type Query, type SQL, sql, WithSubquery } from 'drizzle-orm'
import { type Driver, driverOf, memberOf } from '../drivers'
import { toDrizzle } from '../fragments'
import { say } from '../messages'
import type { SeriesSource } from './types'

type Selected = Record<string, SQL.Aliased>

/** What the databases of all drivers can do. Drizzle has no type that they share. */
interface AnyDatabase extends Record<Driver['runs'], (statement: SQL) => unknown> {
  select(fields: Selected): {
    from(source: SeriesSource | SQL): {
      where(condition: SQL | undefined): { toSQL(): Query } & PromiseLike<RawRow[]>
    }
  }
  with(query: WithSubquery): Pick<AnyDatabase, 'select'>
}

/** A database or transaction, as a report uses it. */
export interface Connection {
  readonly driver: Driver
  /** Shared by a database and its transactions. */
  readonly pool: object
  readonly run: Run
  /** Drizzle's own SELECT. */
  select(fields: Selected, source: SeriesSource, where: SQL | undefined): Sql
  /** A column's name in the database, after the option `casing`. */
  nameOf(column: Column): string
  /** A driver's value as a select of the column would give it. */
  decode(column: Column, raw: unknown): unknown
}

function isDatabase(db: unknown): db is AnyDatabase {
  return typeof memberOf(db, 'select') === 'function' && isObject(memberOf(db, 'dialect'))
}

/** A driver gives the rows themselves, `{ rows }`, or `[rows, fields]`. */
function rowsOf(result: unknown, locale: string): readonly RawRow[] {
  const isPair = Array.isArray(result) && result.length === 2 && Array.isArray(result[0])
  const rows: unknown = isPair ? result[0] : (memberOf(result, 'rows') ?? result)
  if (Array.isArray(rows) && rows.every(isOptions)) return rows
  throw new AdapterError(say(locale, 'drizzleNoRows'))
}

/**
 * Drizzle 1 keeps a driver from reading dates on the process's clock only in a select, which must
 * name its columns. So a statement that gave Dates, as a date expression does, is run again as one.
 */
async function run(
  db: AnyDatabase,
  driver: Driver,
  query: SQL,
  locale: string,
): Promise<readonly RawRow[]> {
  const rows = rowsOf(await db[driver.runs](query), locale)
  if (!rows.some((row) => Object.values(row).some((value) => value instanceof Date))) return rows
  const names = Object.keys(rows[0] ?? {})
  const fields = Object.fromEntries(
    names.map((name) => [name, sql`${sql.identifier(name)}`.as(name)]),
  )
  return db
    .select(fields)
    .from(sql`(${query}) as report`)
    .where(undefined)
}

/** Calls a method that only some versions of Drizzle have. */
function callIfThere(
  owner: unknown,
  method: string,
  ...args: unknown[]
): { result: unknown } | undefined {
  const found = memberOf(owner, method)
  return typeof found === 'function' ? { result: Reflect.apply(found, owner, args) } : undefined
}

/** Throws unless `db` is a Drizzle database or transaction. */
export function connectionOf(db: unknown, locale: string): Connection {
  if (!isDatabase(db)) throw invalidArgument(locale, 'db', db, 'drizzle(…)')
  const pool = Object(memberOf(db, 'dialect')) as object
  const driver = driverOf(pool, locale)
  return {
    driver,
    pool,
    run: (statement) => run(db, driver, toDrizzle(statement), locale),
    select(fields, source, where) {
      const builder = is(source, WithSubquery) ? db.with(source) : db
      const query = builder.select(fields).from(source).where(where).toSQL()
      // The line break ends a comment in the condition.
      return driver.dialect.placeholders.read(`${query.sql}\n`, query.params)
    },
    nameOf: (column) =>
      String(
        callIfThere(memberOf(pool, 'casing'), 'getColumnCasing', column)?.result ?? column.name,
      ),
    decode(column, raw) {
      // Drizzle 1 reads a driver's values with codecs, before the column does.
      const normal = callIfThere(memberOf(pool, 'codecs'), 'apply', column, 'normalize', raw)
      return column.mapFromDriverValue(normal ? normal.result : raw)
    },
  }
}
