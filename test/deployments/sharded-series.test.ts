import { Period } from 'period-orm'
import pg from 'pg'
import { useShardedDatabase } from '../support/shards'
import { failOnLocks, ORMS, SALES, type Sales, withOnlyMonths } from './sharded-sales'

// A row every five minutes of 2024.
const ROWS = 366 * 288
const zone = 'Europe/Paris'
const YEAR = Period.year(2024, { zone })

const database = useShardedDatabase(SALES)

beforeAll(async () => {
  await failOnLocks(database())
  await database().exec(`
    INSERT INTO sale
    SELECT i, timestamptz '2024-01-01Z' + i * interval '5 minutes', nullif(i % 97, 0), (ARRAY['DK', 'FR', 'KR'])[i % 7 % 3 + 1]
    FROM generate_series(0, ${ROWS - 1}) i`)
  await database().analyze()
})

interface Plan {
  Plans?: Plan[]
  'Remote SQL'?: string
  'Actual Rows': number
}

const foreignScans = (plan: Plan): Plan[] =>
  plan['Remote SQL'] ? [plan] : (plan.Plans ?? []).flatMap(foreignScans)

/** Runs a series, then explains the statement that it sent last, and gives what the shards did. */
async function explained(series: () => Promise<unknown>) {
  const query = jest.spyOn(pg.Client.prototype, 'query')
  const calls: unknown[][] = await series()
    .then(() => [...query.mock.calls])
    .finally(() => query.mockRestore())
  const statements = calls.map(([config, values]) => ({
    ...(typeof config === 'string' ? { text: config } : (config as pg.QueryConfig)),
    ...(Array.isArray(values) && { values }),
  }))
  const { text, values } = statements.findLast(({ text }) => /^\s*(SELECT|WITH)/i.test(text))!
  return explain(text, values)
}

async function explain(text: string, values?: unknown[]) {
  const [row] = await database().query<{ 'QUERY PLAN': [{ Plan: Plan }] }>(
    `EXPLAIN (ANALYZE, VERBOSE, FORMAT JSON) ${text}`,
    values,
  )
  const scans = foreignScans(row['QUERY PLAN'][0].Plan)
  return {
    remote: scans.map((scan) => scan['Remote SQL']),
    rowsSent: scans.reduce((sum, scan) => sum + scan['Actual Rows'], 0),
  }
}

const IN_YEAR = `at >= '2024-01-01 ${zone}' AND at < '2025-01-01 ${zone}'`
const DAY = `to_char(at AT TIME ZONE '${zone}', 'YYYY-MM-DD')`

/** Totals by day from hand-written SQL, in the shape of plain rows. */
async function byHand(totals: string, where = 'true') {
  const rows = await database().query<{ row: object }>(`
    SELECT json_build_object('period', json_build_object('key', ${DAY}), ${totals}) AS row
    FROM sale WHERE ${IN_YEAR} AND ${where} GROUP BY ${DAY} ORDER BY ${DAY}`)
  expect(rows).toHaveLength(366)
  return rows.map(({ row }) => row)
}

test('hand-written SQL pulls every row to the coordinator, so the plans do tell', async () => {
  const { rowsSent } = await explain(`SELECT ${DAY}, count(*) FROM sale GROUP BY 1`)
  expect(rowsSent).toBe(ROWS)
})

describe.each(ORMS)('through %s', (_, open) => {
  let sales: Sales
  beforeAll(async () => {
    sales = await open(database())
  })

  const total = { total: true }
  const daily = { period: YEAR, by: 'day' }

  test.each([
    ['counts by day', { ...daily, _count: true }],
    ['sums and averages', { ...daily, _sum: total, _avg: total, _min: total, _max: total }],
    ['groups', { ...daily, _count: true, groupBy: ['country'] }],
    ["one country's rows", { ...daily, _count: true }, 'FR'],
    ['months', { period: YEAR, by: 'month', _count: true }],
    ['weeks', { period: YEAR, by: 'week', _count: true }],
    ['days of the week', { period: YEAR, by: 'dayOfWeek', _count: true }],
    ['one figure', { period: YEAR, by: 'all', _sum: total }],
  ] as [string, object, string?][])('the shards aggregate %s', async (...[, args, country]) => {
    const { remote, rowsSent } = await explained(() => sales.series(args, country))
    expect(remote).toHaveLength(12)
    for (const sql of remote) expect(sql).toMatch(/count\(\*\)/)
    expect(rowsSent).toBeLessThan(ROWS / 50)
  })

  // In Paris, the first day of each month lies on two shards.
  test("the shards' totals add up to those of hand-written SQL", async () => {
    const rows = await sales.series({ ...daily, _count: true, _sum: total, _max: total }, 'FR')
    const totals = `'_count', count(*), '_sum', json_build_object('total', sum(total)),
                    '_max', json_build_object('total', max(total))`
    expect(rows.toPlain()).toMatchObject(await byHand(totals, `country = 'FR'`))
  })

  test('distinct counts and percentiles are of all shards together', async () => {
    const args = { ...daily, _distinct: total, _percentile: { total: 0.5 } }
    const totals = `'_distinct', json_build_object('total', count(DISTINCT total)),
      '_percentile', json_build_object('total', percentile_cont(0.5) WITHIN GROUP (ORDER BY total))`
    expect((await sales.series(args)).toPlain()).toMatchObject(await byHand(totals))
  })

  test('a series with a comparison touches only the shards of its months', async () => {
    const period = Period.month('2024-06', { zone })
    const args = { period, by: 'all', _count: true, compare: { months: 1 } }
    const rows = await withOnlyMonths(database(), [4, 5, 6], () => sales.series(args))
    expect(rows.toPlain()).toMatchObject([{ _count: 30 * 288, _previous: { _count: 31 * 288 } }])
  })
})
