// Each column type in each mode, filled by SQL with rows on and beside the bounds of one day.
import { not, sql } from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { Period } from 'period-orm'
import { after, before, type ColumnOptions, during, series } from 'period-orm/drizzle'
import type { Dialect } from '../../../test/support'
import { CORES, describeEngines, idsOf, type OnEngine, paris } from './support/databases'
import { useWarnings } from '../../../test/support/warnings'
import type { Untyped } from '../../../test/support/untyped'

const day = Period.day('2024-03-31', paris)
const INSTANTS = ['03-30T22:59:59', '03-30T23:00:00', '03-31T21:59:59', '03-31T22:00:00'].map(
  (text) => new Date(`2024-${text}Z`),
)

const quoted = (texts: string[]) => texts.map((text) => `'${text}'`)
const onClock = (timeZone: string) => INSTANTS.map((at) => at.toLocaleString('sv', { timeZone }))
const dayTexts = onClock('Europe/Paris').map((text) => text.slice(0, 10))

const iso = quoted(INSTANTS.map((at) => at.toISOString()))
const utc = quoted(onClock('UTC'))
const tokyo = quoted(onClock('Asia/Tokyo'))
const days = quoted(dayTexts)
const digits = dayTexts.map((text) => text.replaceAll('-', ''))
const seconds = INSTANTS.map((at) => String(+at / 1000))
const millis = INSTANTS.map((at) => String(+at))
const midnights = dayTexts.map((text) => String(Date.parse(text) / 1000))

const custom = (core: { customType: Untyped }, type: string) => () =>
  core.customType({ dataType: () => type })()

type Mode = [name: string, build: () => unknown, type: string, values: string[], ColumnOptions?]

// prettier-ignore
const MODES: Record<Dialect, Mode[]> = {
  postgres: [
    ['timestamptz as a Date', () => pg.timestamp({ withTimezone: true }), 'timestamptz', iso],
    ['timestamptz(3) as text', () => pg.timestamp({ withTimezone: true, precision: 3, mode: 'string' }), 'timestamptz(3)', iso],
    ['timestamp(0) as a Date', () => pg.timestamp({ precision: 0 }), 'timestamp(0)', utc],
    ['timestamp as text', () => pg.timestamp({ mode: 'string' }), 'timestamp', utc],
    ["timestamp on Tokyo's clock", () => pg.timestamp({ mode: 'string' }), 'timestamp', tokyo, { zone: 'Asia/Tokyo' }],
    ['timestamp that holds days', () => pg.timestamp(), 'timestamp', days, { column: 'date' }],
    ['timestamptz that the schema calls timestamp', () => pg.timestamp(), 'timestamptz', iso],
    ['timestamp that the schema calls timestamptz', () => pg.timestamp({ withTimezone: true }), 'timestamp', utc],
    ['date as text', () => pg.date(), 'date', days],
    ['date as a Date', () => pg.date({ mode: 'date' }), 'date', days],
    ['integer seconds', () => pg.integer(), 'integer', seconds, { column: 'unixSeconds' }],
    ['integer days', () => pg.integer(), 'integer', digits, { column: 'yyyymmdd' }],
    ['bigint as a number', () => pg.bigint({ mode: 'number' }), 'bigint', millis, { column: 'unixMillis' }],
    ['bigint as a bigint', () => pg.bigint({ mode: 'bigint' }), 'bigint', millis, { column: 'unixMillis' }],
    ['numeric seconds', () => pg.numeric(), 'numeric', seconds, { column: 'unixSeconds' }],
    ['double seconds', () => pg.doublePrecision(), 'float8', seconds, { column: 'unixSeconds' }],
    ['ISO text', () => pg.text(), 'text', iso, { column: 'timestamp' }],
    ['days in text', () => pg.varchar({ length: 10 }), 'varchar(10)', days, { column: 'date' }],
    ['digits in text', () => pg.char({ length: 8 }), 'char(8)', quoted(digits), { column: 'yyyymmdd' }],
    ['a custom timestamptz', custom(pg, 'timestamp (3) with time zone'), 'timestamptz', iso],
    ['a custom timestamp', custom(pg, 'timestamp'), 'timestamp', utc, { zone: 'UTC' }],
  ],
  mysql: [
    ['datetime as a Date', () => mysql.datetime(), 'datetime', utc],
    ['datetime(6) as text', () => mysql.datetime({ mode: 'string', fsp: 6 }), 'datetime(6)', utc],
    ["datetime on Tokyo's clock", () => mysql.datetime({ mode: 'string' }), 'datetime', tokyo, { zone: 'Asia/Tokyo' }],
    ['timestamp as a Date', () => mysql.timestamp(), 'timestamp', utc],
    ['timestamp(3) as text', () => mysql.timestamp({ mode: 'string', fsp: 3 }), 'timestamp(3)', utc],
    ['date as a Date', () => mysql.date(), 'date', days],
    ['date as text', () => mysql.date({ mode: 'string' }), 'date', days],
    ['unsigned seconds', () => mysql.int({ unsigned: true }), 'int unsigned', seconds, { column: 'unixSeconds' }],
    ['integer days', () => mysql.int(), 'int', digits, { column: 'yyyymmdd' }],
    ['bigint as a number', () => mysql.bigint({ mode: 'number' }), 'bigint', millis, { column: 'unixMillis' }],
    ['bigint as a bigint', () => mysql.bigint({ mode: 'bigint', unsigned: true }), 'bigint unsigned', millis, { column: 'unixMillis' }],
    ['decimal seconds', () => mysql.decimal({ precision: 13, scale: 3 }), 'decimal(13, 3)', seconds, { column: 'unixSeconds' }],
    ['ISO text', () => mysql.varchar({ length: 24 }), 'varchar(24)', iso, { column: 'timestamp' }],
    ['days in text', () => mysql.char({ length: 10 }), 'char(10)', days, { column: 'date' }],
    ['a custom datetime', custom(mysql, 'datetime'), 'datetime', utc, { zone: 'UTC' }],
  ],
  sqlite: [
    ['the mode timestamp', () => sqlite.integer({ mode: 'timestamp' }), 'integer', seconds],
    ['the mode timestamp_ms', () => sqlite.integer({ mode: 'timestamp_ms' }), 'integer', millis],
    ['seconds beside the text of CURRENT_TIMESTAMP', () => sqlite.integer({ mode: 'timestamp' }), 'integer', [utc[0], seconds[1], utc[2], seconds[3]]],
    ['milliseconds beside that text', () => sqlite.integer({ mode: 'timestamp_ms' }), 'integer', [millis[0], utc[1], millis[2], utc[3]]],
    ['the mode timestamp for days', () => sqlite.integer({ mode: 'timestamp' }), 'integer', midnights, { column: 'date' }],
    ['plain seconds', () => sqlite.integer(), 'integer', seconds, { column: 'unixSeconds' }],
    ['integer days', () => sqlite.integer(), 'integer', digits, { column: 'yyyymmdd' }],
    ['real seconds', () => sqlite.real(), 'real', seconds, { column: 'unixSeconds' }],
    ['ISO text', () => sqlite.text(), 'text', iso, { column: 'timestamp' }],
    ['the text of CURRENT_TIMESTAMP', () => sqlite.text(), 'text', utc, { column: 'timestamp' }],
    ["text on Tokyo's clock", () => sqlite.text(), 'text', tokyo, { column: 'timestamp', zone: 'Asia/Tokyo' }],
    ['days in text', () => sqlite.text({ length: 10 }), 'text', days, { column: 'date' }],
    ['a DATETIME as drizzle-kit reads it', () => sqlite.numeric(), 'datetime', [utc[0], iso[1], millis[2], utc[3]], { column: 'timestamp' }],
    ['a DATE as drizzle-kit reads it', () => sqlite.numeric(), 'date', days, { column: 'date' }],
  ],
}

const warnings = useWarnings()

async function tableOf({ dialect, database }: OnEngine, [, build, type, values]: Mode) {
  const rows = [...values, 'NULL'].map((value, index) => `(${index + 1}, ${value})`)
  await database.exec(`
    DROP TABLE IF EXISTS times;
    CREATE TABLE times (id integer PRIMARY KEY, held ${type} NULL);
    INSERT INTO times VALUES ${rows}`)
  const { table, int } = CORES[dialect]
  return table('times', { id: int().primaryKey(), held: build() })
}

function eachMode(on: OnEngine) {
  test.each(MODES[on.dialect].map((mode) => [mode[0], mode] as const))('%s', async (_, mode) => {
    const options = mode[4]
    const times = await tableOf(on, mode)
    const ids = (where: unknown) => idsOf(on.db.select({ id: times.id }).from(times).where(where))
    expect(await ids(during(times.held, day, options))).toEqual([2, 3])
    expect(await ids(not(during(times.held, day, options)))).toEqual([1, 4])
    expect(await ids(before(times.held, day, options))).toEqual([1])
    expect(await ids(after(times.held, day, options))).toEqual([4])

    const args = { on: 'held', period: Period.all(paris), by: 'day', ...options }
    const rows: Untyped[] = await series(on.db, times, args as never)
    expect(rows.map((row) => [row.period.from, row._count])).toEqual([
      ['2024-03-30', 1],
      ['2024-03-31', 2],
      ['2024-04-01', 1],
    ])
    expect(warnings).toEqual([])
  })
}

describeEngines(eachMode)
describeEngines(eachMode, { dialects: ['postgres'], sessionZone: 'America/Denver' })

describeEngines(
  (on) => {
    const stamps = (name: string) =>
      mysql.mysqlTable(name, { id: mysql.int(), held: mysql.timestamp() })
    const count = async (table: ReturnType<typeof stamps>, options?: ColumnOptions) =>
      (await series(on.db, table, { on: 'held', period: day, by: 'all', ...options }))[0]._count
    const written = async (name: string) => {
      await on.database.exec(`CREATE TABLE ${name} (id integer, held timestamp NULL)`)
      const table = stamps(name)
      await on.db.insert(table).values(INSTANTS.map((held, index) => ({ id: index + 1, held })))
      return table
    }

    test('a series warns that Drizzle shifts a TIMESTAMP', async () => {
      await count(await written(`shifted_on_${on.database.engine}`))
      expect(warnings).toEqual([
        { code: 'SESSION_NOT_UTC', message: expect.stringContaining("SET time_zone = '+00:00'") },
      ])
    })

    test('what Drizzle wrote to a TIMESTAMP is found by its Date', async () => {
      const table = await written('by_drizzle')
      const ids = (where: unknown) => idsOf(on.db.select().from(table).where(where))
      expect(await ids(during(table.held, day))).toEqual([2, 3])
      expect(await ids(before(table.held, day))).toEqual([1])
      expect(await ids(after(table.held, day))).toEqual([4])
      expect(await count(table)).toBe(2)
    })

    test.each([
      ['defaultNow', mysql.timestamp().defaultNow(), undefined],
      ['onUpdateNow', mysql.timestamp().onUpdateNow(), undefined],
      ['declared', mysql.timestamp(), { column: 'timestamptz' } as const],
    ])('what MySQL wrote is found by its instant: %s', async (name, held, options) => {
      const rows = seconds.map((at, index) => `(${index + 1}, FROM_UNIXTIME(${at}))`)
      await on.database.exec(`
        CREATE TABLE by_${name} (id integer, held timestamp NULL);
        INSERT INTO by_${name} VALUES ${rows}`)
      const table = mysql.mysqlTable(`by_${name}`, { id: mysql.int(), held })
      const where = during(table.held, day, options)
      expect(await idsOf(on.db.select().from(table).where(where))).toEqual([2, 3])
    })

    test('with the zone UTC, a TIMESTAMP is compared as Drizzle shows it', async () => {
      const table = await written('shown')
      const where = during(table.held, day, { zone: 'UTC' })
      expect(await idsOf(on.db.select().from(table).where(where))).toEqual([2, 3])
      expect(await count(table, { zone: 'UTC' })).toBe(2)
      expect(warnings).toEqual([])
    })
  },
  { dialects: ['mysql'], sessionZone: 'Asia/Tokyo' },
)

describeEngines(
  (on) =>
    test.each(['date', 'datetime'] as const)(
      'a zero %s is in no period and no negation',
      async (type) => {
        await on.database.exec(`
        SET SESSION sql_mode = '';
        CREATE TABLE zero_${type} (id integer, held ${type});
        INSERT INTO zero_${type} VALUES (1, '0000-00-00'), (2, '2024-03-00'), (3, '2024-03-01')`)
        const held = type === 'date' ? mysql.date() : mysql.datetime()
        const table = mysql.mysqlTable(`zero_${type}`, { id: mysql.int(), held })
        const ids = (where: unknown) =>
          idsOf(on.db.select({ id: table.id }).from(table).where(where))
        expect(await ids(during(table.held, Period.year(2024, paris)))).toEqual([3])
        expect(await ids(before(table.held, day))).toEqual([3])
        expect(await ids(not(during(table.held, day)))).toEqual([3])
        // So many buckets are found by a division, and not in a list.
        const period = Period.of('2013-01-01', '2024-12-31', { zone: 'UTC' })
        const days = await series(on.db, table, { on: 'held', period, by: 'day' })
        const counted = days.filter(({ _count }) => _count !== 0)
        expect(counted.map((row) => [row.period.from, row._count])).toEqual([['2024-03-01', 1]])
      },
    ),
  { dialects: ['mysql'] },
)

describe("a default in SQLite's other unit", () => {
  const inSeconds = () => sqlite.integer({ mode: 'timestamp' })
  const inMillis = () => sqlite.integer({ mode: 'timestamp_ms' })
  test.each([
    ['defaultNow() in seconds', inSeconds().defaultNow(), true],
    ['unixepoch() in milliseconds', inMillis().default(sql`(unixepoch())`), true],
    ['defaultNow() in milliseconds', inMillis().defaultNow(), false],
    ['unixepoch() in seconds', inSeconds().default(sql`(unixepoch())`), false],
    ['unixepoch() times 1000', inMillis().default(sql`(unixepoch() * 1000)`), false],
    ['CURRENT_TIMESTAMP', inSeconds().default(sql`CURRENT_TIMESTAMP`), false],
  ])('%s', (name, held, isWrong) => {
    during(sqlite.sqliteTable(name, { held }).held, day)
    expect(warnings.map(({ code }) => code)).toEqual(isWrong ? ['DEFAULT_IN_OTHER_UNIT'] : [])
  })
})
