// Groups, least and greatest values have the types that a select gives, and sums their column's mode.
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { Period } from 'period-orm'
import { series } from 'period-orm/drizzle'
import type { Dialect } from '../../../test/support'
import { CORES, describeEngines } from './support/databases'
import type { Untyped } from '../../../test/support/untyped'

/** A column, two values in rising order, and what is known of their totals. */
type Kind = [type: string, build: () => Untyped, values: unknown[], totals?: Totals]
type Totals = { sum: unknown; avg: unknown } | 'unordered'

const dates = [new Date('2024-03-31T01:30:00.120Z'), new Date('2024-11-03T05:30:00Z')]
const midnights = [new Date('2024-03-01'), new Date('2024-03-02')]
const days = ['2024-03-01', '2024-03-02']
const huge = [2n ** 53n + 1n, 2n ** 53n + 2n]
const hugeTotals = { sum: 2n ** 54n + 3n, avg: expect.stringMatching(/^9007199254740993\.50*$/) }
const decimals = ['1.25', '10.75']
const decimalTotals = {
  sum: expect.stringMatching(/^12(\.0+)?$/),
  avg: expect.stringMatching(/^6(\.0+)?$/),
}
const fractions: [unknown[], Totals] = [[1.25, 10.75], { sum: 12, avg: 6 }]
const whole: [unknown[], Totals] = [[2, 11], { sum: 13, avg: 6.5 }]
const objects: [unknown[], Totals] = [[{ a: 1 }, { a: 2 }], 'unordered']
const cents = (core: { customType: Untyped }) => () =>
  core.customType({
    dataType: () => 'integer',
    toDriver: (euros: number) => euros * 100,
    fromDriver: (value: unknown) => Number(value) / 100,
  })()

const KINDS: Record<Dialect, Kind[]> = {
  postgres: [
    ['integer', () => pg.integer(), ...whole],
    ['bigint', () => pg.bigint({ mode: 'number' }), ...whole],
    ['bigint', () => pg.bigint({ mode: 'bigint' }), huge, hugeTotals],
    ['numeric(9, 2)', () => pg.numeric(), decimals, decimalTotals],
    ['numeric(9, 2)', () => pg.numeric({ mode: 'number' }), ...fractions],
    ['numeric(30)', () => pg.numeric({ mode: 'bigint' }), huge, hugeTotals],
    ['real', () => pg.real(), ...fractions],
    ['float8', () => pg.doublePrecision(), ...fractions],
    ['boolean', () => pg.boolean(), [false, true]],
    ['text', () => pg.text(), ['a', 'b']],
    [
      'uuid',
      () => pg.uuid(),
      ['1', '2'].map((last) => `00000000-0000-0000-0000-00000000000${last}`),
    ],
    ['timestamptz', () => pg.timestamp({ withTimezone: true }), dates],
    ['timestamp', () => pg.timestamp(), dates],
    [
      'timestamp',
      () => pg.timestamp({ mode: 'string' }),
      ['2024-03-01 09:00:00', '2024-03-01 10:00:00'],
    ],
    ['date', () => pg.date(), days],
    ['date', () => pg.date({ mode: 'date' }), midnights],
    ['time', () => pg.time(), ['09:00:00', '10:00:00']],
    ['integer[]', () => pg.integer().array(), [[1, 2], [3]]],
    ['interval', () => pg.interval(), ['1 day', '2 days']],
    ['date[]', () => pg.date().array(), days.map((day) => [day])],
    ['jsonb', () => pg.jsonb(), ...objects],
    ['json', () => pg.json(), ...objects],
    ['integer', cents(pg), [1.25, 10.75]],
  ],
  mysql: [
    ['int', () => mysql.int(), ...whole],
    ['bigint', () => mysql.bigint({ mode: 'number' }), ...whole],
    ['bigint', () => mysql.bigint({ mode: 'bigint' }), huge, hugeTotals],
    ['decimal(9, 2)', () => mysql.decimal(), decimals, decimalTotals],
    ['decimal(9, 2)', () => mysql.decimal({ mode: 'number' }), ...fractions],
    ['float', () => mysql.float(), ...fractions],
    ['double', () => mysql.double(), ...fractions],
    ['boolean', () => mysql.boolean(), [false, true]],
    ["enum('a', 'b')", () => mysql.mysqlEnum(['a', 'b']), ['a', 'b']],
    ['datetime(3)', () => mysql.datetime({ fsp: 3 }), dates],
    ['timestamp(3)', () => mysql.timestamp({ fsp: 3 }), dates],
    [
      'datetime',
      () => mysql.datetime({ mode: 'string' }),
      ['2024-03-01 09:00:00', '2024-03-01 10:00:00'],
    ],
    ['date', () => mysql.date({ mode: 'string' }), days],
    ['year', () => mysql.year(), [2023, 2024]],
    ['integer', cents(mysql), [1.25, 10.75]],
  ],
  sqlite: [
    ['integer', () => sqlite.integer(), ...whole],
    ['real', () => sqlite.real(), ...fractions],
    ['numeric', () => sqlite.numeric(), decimals, decimalTotals],
    ['numeric', () => sqlite.numeric({ mode: 'number' }), ...fractions],
    ['numeric', () => sqlite.numeric({ mode: 'bigint' }), huge, hugeTotals],
    ['integer', () => sqlite.integer({ mode: 'boolean' }), [false, true]],
    ['integer', () => sqlite.integer({ mode: 'timestamp' }), midnights],
    ['integer', () => sqlite.integer({ mode: 'timestamp_ms' }), dates],
    ['text', () => sqlite.text(), ['a', 'b']],
    ['text', () => sqlite.text({ mode: 'json' }), ...objects],
    ['integer', cents(sqlite), [1.25, 10.75]],
  ],
}

describeEngines((on) => {
  const { table, int } = CORES[on.dialect]
  const kinds = KINDS[on.dialect].map((kind) => [kind[0], String(kind[2][0]), kind] as const)

  test.each(kinds)('a %s such as %s', async (type, _, [, build, values, totals]) => {
    await on.database.exec(`
      DROP TABLE IF EXISTS things;
      CREATE TABLE things (made integer, held ${type} NULL)`)
    const things = table('things', { made: int(), held: build() })
    await on.db
      .insert(things)
      .values([...values, null].reverse().map((held) => ({ made: 1, held })))
    const report = (more: object): Promise<Untyped[]> => {
      const args = { on: 'made', column: 'unixSeconds', period: Period.all(), by: 'all', ...more }
      return series(on.db, things, args as never)
    }
    const asked = { held: true }

    const groups = await report({ groupBy: 'held', _distinct: asked })
    expect(groups.map((row) => row.held)).toEqual([...values, null])
    if (totals === 'unordered') return
    const [{ _min, _max }] = await report({ _min: asked, _max: asked })
    expect([_min.held, _max.held]).toEqual(values)
    if (!totals) return expect(report({ _sum: asked })).rejects.toThrow(/held/)
    const [{ _sum, _avg }] = await report({ _sum: asked, _avg: asked })
    expect({ sum: _sum.held, avg: _avg.held }).toEqual(totals)
  })
})
