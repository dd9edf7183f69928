import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { Period, type PeriodWarning } from 'period-orm'
import { periodExtension } from 'period-orm/prisma'
import type { Dialect, Engine, ScratchDatabase } from '../../../../scripts/scratch-database'
import { sharedState } from '../../../core/src/support/shared-state'
import { engines, useDatabase } from '../../../../test/support'
import { openPrisma, type PrismaOptions } from '../../../../test/support/prisma'
import type { PrismaClient } from './generated/client'

export const extend = (client: PrismaClient) =>
  client.$extends(
    periodExtension({ columns: { User: { seconds: 'unixSeconds', millis: 'unixMillis' } } }),
  )
export type Extended = ReturnType<typeof extend>

/** The schema as it is on Postgres, and with each other database's native types. */
export function schemaFor(dialect: Dialect) {
  const folder = join(__dirname, 'schema')
  if (dialect === 'postgres') return folder
  const text = ['main', 'users', 'orders']
    .map((name) => readFileSync(join(folder, `${name}.prisma`), 'utf8'))
    .join('\n')
  return {
    text:
      dialect === 'sqlite'
        ? text.replace(/@db\.\w+(\(.*?\))?/g, '')
        : text.replaceAll('@db.Timestamp(', '@db.DateTime(').replaceAll('Timestamptz', 'Timestamp'),
  }
}

const TYPES = {
  postgres: { zoned: 'timestamptz', plain: 'timestamp', date: 'date', status: '"Status"' },
  mysql: {
    zoned: 'timestamp(6) NULL',
    plain: 'datetime(6)',
    date: 'date',
    status: `enum('PAID', 'open')`,
  },
  sqlite: { zoned: 'datetime', plain: 'datetime', date: 'datetime', status: 'text' },
}

function tables(dialect: Dialect) {
  const { zoned, plain, date, status } = TYPES[dialect]
  const json = dialect === 'mysql' ? 'json' : 'jsonb'
  const range = (type: string) => (dialect === 'postgres' ? type : 'text')
  return `
    ${dialect === 'postgres' ? `CREATE TYPE "Status" AS ENUM ('PAID', 'open');` : ''}
    CREATE TABLE users (id integer PRIMARY KEY, name text, created_at ${zoned}, "seenAt" ${plain},
      birthday ${date}, "invitedAt" ${plain} UNIQUE, seconds integer, millis bigint, age integer, meta ${json});
    CREATE TABLE profiles (id integer PRIMARY KEY, "userId" integer UNIQUE, "editedAt" ${plain}, data ${json});
    CREATE TABLE orders (id integer PRIMARY KEY, user_id integer, tenant integer DEFAULT 1,
      status ${status} DEFAULT 'open', gift boolean DEFAULT false, note text, placed_at ${zoned},
      "dueOn" ${date}, quantity integer, total decimal(30, 10), weight double precision, units bigint);
    CREATE TABLE bookings (id integer PRIMARY KEY, "checkIn" ${date}, "checkOut" ${date},
      "opensAt" ${zoned}, "closesAt" ${zoned}, "first" integer DEFAULT 0, "last" integer DEFAULT 0,
      length text, stay ${range('daterange')}, slot ${range('tstzrange')});
    CREATE VIEW signups AS SELECT id, birthday AS day FROM users`
}

function literal(dialect: Dialect, value: unknown) {
  if (value === null || value === undefined) return 'NULL'
  if (!(value instanceof Date)) return typeof value === 'string' ? `'${value}'` : String(value)
  const iso = value.toISOString()
  return `'${dialect === 'mysql' ? iso.slice(0, -1) : iso.replace('Z', '+00:00')}'`
}

/** A database with the schema's tables, and a client on it with and without the extension. */
export function useFixture(
  engine?: Engine,
  options: PrismaOptions & { sessionZone?: string } = {},
) {
  const database = useDatabase(engine, { sessionZone: options.sessionZone })
  const fixture = {
    database: undefined as unknown as ScratchDatabase,
    base: undefined as unknown as PrismaClient,
    prisma: undefined as unknown as Extended,
    /** The SQL that `base` and its extended clients have sent. */
    statements: [] as string[],
    exec: (sql: string) =>
      database().exec(database().dialect === 'mysql' ? sql.replaceAll('"', '`') : sql),
    open: (more: PrismaOptions = {}) =>
      openPrisma<PrismaClient>(database(), schemaFor(database().dialect), { ...options, ...more }),
    /** Replaces a table's rows by SQL, so that no ORM shifts them. Keys are column names. */
    async seed(table: string, rows: Record<string, unknown>[]) {
      await fixture.exec(`DELETE FROM ${table}`)
      if (rows.length === 0) return
      const { dialect } = database()
      const columns = [...new Set(rows.flatMap(Object.keys))]
      const values = rows.map((row) => `(${columns.map((name) => literal(dialect, row[name]))})`)
      await fixture.exec(
        `${dialect === 'mysql' ? `SET time_zone = '+00:00';` : ''}
         INSERT INTO ${table} (${columns.map((name) => `"${name}"`)}) VALUES ${values}`,
      )
    },
  }
  beforeAll(async () => {
    fixture.database = database()
    await fixture.exec(tables(database().dialect))
    fixture.base = await fixture.open({ client: { log: [{ emit: 'event', level: 'query' }] } })
    const logging = fixture.base as PrismaClient<'query'>
    logging.$on('query', ({ query }) => fixture.statements.push(query))
    fixture.prisma = extend(fixture.base)
  })
  return fixture
}

/** `describe.each` for the engines under test that suit; skipped if none does. */
export function describeOn(suits: (engine: Engine) => boolean) {
  const suiting = engines.filter(suits)
  return suiting.length > 0 ? describe.each(suiting) : describe.skip.each(engines)
}

/** `test`, unless the engine is D1, which has no transactions. */
export const testWithTransactions = (engine: Engine) => (engine === 'd1' ? test.skip : test)

export const at = (iso: string) => new Date(iso.includes('T') ? iso : `${iso}T00:00Z`)

export async function ids(rows: PromiseLike<{ id: number }[]> | { id: number }[]) {
  return (await rows).map(({ id }) => Number(id)).sort((a, b) => a - b)
}

/** Matches a rejection or a throw with this code and text. */
export const failure = (code: string, text: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) })

/** The warnings that `run` gives, also for causes that earlier tests have met. */
export async function warningsOf(run: () => PromiseLike<unknown>) {
  const warnings: PeriodWarning[] = []
  sharedState().warned?.clear()
  Period.configure({ onWarning: (warning) => warnings.push(warning) })
  try {
    await run()
  } finally {
    Period.configure({ onWarning: () => {} })
  }
  return warnings
}

// Fixtures are full of doubtful set-ups.
beforeAll(() => void Period.configure({ onWarning: () => {} }))
