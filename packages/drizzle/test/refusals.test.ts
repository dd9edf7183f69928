import { sql } from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as singlestore from 'drizzle-orm/singlestore-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { InvalidArgumentError, Period, PeriodError, Span, UnsupportedColumnError } from 'period-orm'
import {
  after,
  before,
  bucketSql,
  daterange,
  declareColumns,
  during,
  overlaps,
  storedPeriod,
} from 'period-orm/drizzle'
import type { Untyped } from '../../../test/support/untyped'

const march = Period.month('2024-03', { zone: 'UTC' })

const onPg = pg.pgTable('orders', {
  at: pg.timestamp({ withTimezone: true }),
  day: pg.date(),
  count: pg.integer(),
  note: pg.text(),
  clock: pg.time(),
  gap: pg.interval(),
  list: pg.timestamp().array(),
  data: pg.jsonb(),
  stay: daterange(),
  own: pg.customType<{ data: Date }>({ dataType: () => 'timestamp' })(),
})
const onMysql = mysql.mysqlTable('orders', { year: mysql.year(), count: mysql.int() })
const onSqlite = sqlite.sqliteTable('orders', {
  seconds: sqlite.integer({ mode: 'timestamp' }),
  count: sqlite.integer(),
  flag: sqlite.integer({ mode: 'boolean' }),
  note: sqlite.text(),
  data: sqlite.text({ mode: 'json' }),
})
const onOther = singlestore.singlestoreTable('orders', { at: singlestore.datetime() })

function expectRefusal(
  call: () => unknown,
  type: new (...args: Untyped[]) => Error,
  words: RegExp,
) {
  expect(call).toThrow(type)
  expect(call).toThrow(words)
}

describe.each([during, before, after])('%p', (condition) => {
  test.each([
    ['a number', onPg.count, undefined, /orders\.count holds numbers.*'unixSeconds'/],
    ['a number on MySQL', onMysql.count, undefined, /holds numbers/],
    ['a number on SQLite', onSqlite.count, undefined, /holds numbers/],
    ['text', onPg.note, undefined, /orders\.note holds text.*column: 'timestamp'/],
    ['text on SQLite', onSqlite.note, undefined, /holds text/],
    ['a time of day', onPg.clock, undefined, /holds no single date/],
    ['an interval', onPg.gap, undefined, /holds no single date/],
    ['an array', onPg.list, undefined, /holds no single date/],
    ['JSON', onPg.data, { column: 'timestamp' }, /holds no single date/],
    ['JSON on SQLite', onSqlite.data, { column: 'timestamp' }, /holds no single date/],
    ['a boolean on SQLite', onSqlite.flag, { column: 'unixSeconds' }, /holds no single date/],
    ['a YEAR', onMysql.year, undefined, /holds no single date/],
    ['a range', onPg.stay, undefined, /Use overlaps, contains or within/],
    ['a custom type without a zone', onPg.own, undefined, /zone: 'UTC'/],
    ['a kind against the type', onPg.day, { column: 'unixSeconds' }, /does not fit its type/],
    ['a kind against the mode', onSqlite.seconds, { column: 'unixMillis' }, /does not fit/],
    ['a zone for an instant', onPg.at, { zone: 'Asia/Tokyo' }, /Leave the zone option out/],
    ['a zone for days', onPg.day, { zone: 'Asia/Tokyo' }, /Leave the zone option out/],
    ['an expression of no kind', sql`date(${onPg.at})`, undefined, /Pass what it holds/],
    ['an expression with no column', sql`now()`, { column: 'timestamptz' }, /names no column/],
    ['another database', onOther.at, undefined, /Postgres, MySQL and SQLite/],
  ])('refuses %s', (_, column, options, words) => {
    expectRefusal(() => condition(column, march, options as never), UnsupportedColumnError, words)
  })

  test.each([[undefined], [null], ['2024-03'], [new Date()], [{ gte: new Date() }], [[march]]])(
    'refuses %p as a period',
    (period) => {
      const call = () => condition(onPg.at, period as never)
      expectRefusal(call, InvalidArgumentError, /Period.*PeriodSet.*Span/)
    },
  )

  test.each([[undefined], ['at'], [onPg]])('refuses column %#', (column) => {
    expectRefusal(() => condition(column as never, march), InvalidArgumentError, /table\.column/)
  })
})

test.each([
  [{ colum: 'date' }, /colum/],
  [{ column: 'seconds' }, /seconds/],
  [{ zone: 'Paris' }, /Paris/],
  ['unixSeconds', /unixSeconds/],
])('the options %p are refused', (options, words) => {
  expectRefusal(() => during(onPg.count, march, options as never), PeriodError, words)
})

test('a part of a day is refused on a column of days', () => {
  const morning = Span.of('2024-03-01T08:00Z', '2024-03-01T12:00Z')
  expectRefusal(() => during(onPg.day, morning), PeriodError, /orders\.day/)
})

test("a refusal is in the period's language", () => {
  const mars = Period.month('2024-03', { locale: 'fr' })
  expect(() => during(onPg.note, mars)).toThrow(/orders\.note contient du texte/)
})

test.each([
  ['a misspelt column', () => declareColumns(onPg, { cuont: 'unixSeconds' } as never), /cuont/],
  ['no table', () => declareColumns({} as never, {}), /pgTable/],
  [
    'a misspelt start',
    () => storedPeriod(onPg, { start: 'dya', end: 'day' } as never),
    /dya|endIncluded/,
  ],
  ['overlaps on one date', () => overlaps(onPg.day, march), /need a daterange/],
  ['overlaps with nothing', () => overlaps(onPg.stay, undefined as never), /undefined/],
  ['buckets of no period', () => bucketSql(onPg.at, { by: 'day' } as never), /period/],
])('%s is refused', (_, call, words) => expectRefusal(call, PeriodError, words))
