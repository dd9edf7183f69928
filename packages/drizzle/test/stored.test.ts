// The conformance suite checks the relations between two columns. These are Drizzle's modes and ranges.
import { eq, not } from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { Period, PeriodSet, Span } from 'period-orm'
import {
  contains,
  daterange,
  overlaps,
  storedPeriod,
  storedSpan,
  tsrange,
  tstzrange,
  within,
} from 'period-orm/drizzle'
import type { Dialect } from '../../../test/support'
import { CORES, describeEngines, idsOf, paris } from './support/databases'
import type { Untyped } from '../../../test/support/untyped'

type Pair = [value: 'Period' | 'Span', type: string, build: () => unknown, column?: string]

const PAIRS: Record<Dialect, Pair[]> = {
  postgres: [
    ['Period', 'date', () => pg.date()],
    ['Period', 'date', () => pg.date({ mode: 'date' })],
    ['Period', 'timestamptz', () => pg.timestamp({ withTimezone: true })],
    ['Span', 'timestamptz', () => pg.timestamp({ withTimezone: true, mode: 'string' })],
    ['Span', 'timestamp', () => pg.timestamp()],
    ['Span', 'timestamp', () => pg.timestamp({ mode: 'string' })],
    ['Span', 'bigint', () => pg.bigint({ mode: 'bigint' }), 'unixMillis'],
  ],
  mysql: [
    ['Period', 'date', () => mysql.date()],
    ['Period', 'date', () => mysql.date({ mode: 'string' })],
    ['Span', 'datetime', () => mysql.datetime()],
    ['Span', 'datetime', () => mysql.datetime({ mode: 'string' })],
    ['Span', 'timestamp', () => mysql.timestamp()],
    ['Span', 'int', () => mysql.int(), 'unixSeconds'],
  ],
  sqlite: [
    ['Period', 'text', () => sqlite.text(), 'date'],
    ['Period', 'integer', () => sqlite.integer({ mode: 'timestamp' }), 'date'],
    ['Span', 'integer', () => sqlite.integer({ mode: 'timestamp' })],
    ['Span', 'integer', () => sqlite.integer({ mode: 'timestamp_ms' })],
    ['Span', 'text', () => sqlite.text(), 'timestamp'],
  ],
}

const easter = Period.of('2024-03-29', '2024-04-01', paris)
const sinceMay = Period.since('2024-05-01', paris)
const day = (text: string) => Period.day(text, paris)

function eachPair(sessionZone: string) {
  describeEngines(
    (on) => {
      const { table, int, alias } = CORES[on.dialect]
      const open = async ([value, type, build, column]: Pair) => {
        await on.database.exec(`
          DROP TABLE IF EXISTS stays;
          CREATE TABLE stays (id integer PRIMARY KEY, starts ${type} NULL, ends ${type} NULL)`)
        const stays = table('stays', { id: int().primaryKey(), starts: build(), ends: build() })
        const options: Untyped = {
          start: 'starts',
          end: 'ends',
          endIncluded: false,
          column,
          ...paris,
        }
        const stay = value === 'Period' ? storedPeriod(stays, options) : storedSpan(stays, options)
        const values = [easter, sinceMay].map((each) => (value === 'Period' ? each : Span.of(each)))
        const rows = values.map((each, index) => ({ id: index + 1, ...stay.write(each) }))
        await on.db.insert(stays).values(rows)
        return {
          stays,
          stay: stay as ReturnType<typeof storedSpan<Untyped, string, string>>,
          values,
        }
      }

      test.each(PAIRS[on.dialect])(
        'a %s in two %s columns (%#)',
        async (value, type, build, column = undefined) => {
          const { stays, stay, values } = await open([value, type, build, column])
          const rows = await on.db.select().from(stays).orderBy(stays.id)
          expect(rows.map((row: never) => stay.read(row).toISO())).toEqual(
            values.map((v) => v.toISO()),
          )
          const ids = (where: unknown) => idsOf(on.db.select().from(stays).where(where))
          expect(await ids(stay.overlaps(day('2024-04-01')))).toEqual([1])
          expect(await ids(stay.overlaps(day('2024-04-02')))).toEqual([])
          expect(await ids(stay.contains(day('2030-01-01')))).toEqual([2])
          expect(await ids(not(stay.within(easter)))).toEqual([2])
        },
      )

      test('a left join that finds no stay is not one for all time', async () => {
        const { stays, stay } = await open(PAIRS[on.dialect][0])
        const next = alias(stays, 'next')
        const query = on.db.select({ id: stays.id }).from(stays).leftJoin(next, eq(next.id, -1))
        expect(await idsOf(query.where(stay.overlaps(easter, next)))).toEqual([])
      })
    },
    { sessionZone, dialects: sessionZone === 'UTC' ? undefined : ['postgres', 'mysql'] },
  )
}
eachPair('UTC')
eachPair('America/Denver')

test('a time that the column would round is not written', () => {
  const slots = mysql.mysqlTable('slots', { starts: mysql.datetime(), ends: mysql.datetime() })
  const slot = storedSpan(slots, { start: 'starts', end: 'ends', endIncluded: false })
  const span = Span.of('2024-03-01T09:00:00.500Z', '2024-03-01T10:00Z')
  expect(() => slot.write(span)).toThrow(/slots\.starts keeps 0 digits/)
})

describeEngines(
  (on) => {
    const rooms = pg.pgTable('rooms', {
      id: pg.integer(),
      days: daterange(paris),
      hours: tstzrange('hours', paris),
      utc: tsrange(paris),
    })
    const ids = (where: unknown) => idsOf(on.db.select().from(rooms).where(where))
    beforeAll(async () => {
      await on.database.exec(`
        CREATE TABLE rooms (id integer, days daterange, hours tstzrange, utc tsrange);
        INSERT INTO rooms VALUES
          (1, '[2024-03-29,2024-04-02)', '[2024-03-28 23:00Z,2024-04-01 22:00Z)', '[2024-03-28 23:00,2024-04-01 22:00)'),
          (3, NULL, NULL, NULL)`)
      const span = Span.of(sinceMay)
      await on.db.insert(rooms).values({ id: 2, days: sinceMay, hours: span, utc: span })
    })

    test('ranges are written and read as values', async () => {
      const rows = await on.db.select().from(rooms).orderBy(rooms.id)
      const texts = (...values: ({ toISO(): string } | null)[]) => values.map((v) => v?.toISO())
      expect(rows.map((row: Untyped) => texts(row.days, row.hours, row.utc))).toEqual([
        ...[easter, sinceMay].map((each) => texts(each, Span.of(each), Span.of(each))),
        texts(null, null, null),
      ])
      expect(
        await on.database.query('SELECT days::text, utc::text FROM rooms WHERE id = 2'),
      ).toEqual([{ days: '[2024-05-01,)', utc: '["2024-04-30 22:00:00",)' }])
    })

    test.each(['days', 'hours', 'utc'] as const)('the range in %s is filtered', async (name) => {
      const column = rooms[name]
      expect(await ids(overlaps(column, day('2024-04-01')))).toEqual([1])
      expect(await ids(not(overlaps(column, day('2024-04-02'))))).toEqual([1, 2])
      expect(await ids(overlaps(column, PeriodSet.of([])))).toEqual([])
      expect(await ids(contains(column, new Date('2024-04-30T22:00Z')))).toEqual([2])
      expect(await ids(contains(column, new Date('2024-04-30T21:59Z')))).toEqual([])
      expect(await ids(within(column, Period.year(2024, paris)))).toEqual([1])
    })
  },
  { dialects: ['postgres'], sessionZone: 'America/Denver' },
)
