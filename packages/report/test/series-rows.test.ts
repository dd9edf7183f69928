import { InvalidArgumentError, OutOfRangeError, Period } from 'period-orm'
import { seriesOf } from './listed-source'

const period = Period.of('2024-03-01', '2024-03-03', { zone: 'Europe/Paris' })
const sales = [
  { at: '2024-01-10T12:00Z', total: 100, shop: 'a' },
  { at: '2024-02-29T22:59:59.999Z', total: 7, shop: 'a' },
  { at: '2024-02-29T23:00Z', total: 10, shop: 'b' },
  { at: '2024-03-01T12:00Z', total: 20, shop: 'a' },
  { at: '2024-03-01T13:00Z', total: null, shop: null },
  { at: '2024-03-03T12:00Z', total: 5, shop: 'a' },
]
const daily = (args: object) => seriesOf(sales, { period, by: 'day', ...args })
const total = { total: true }

test('each bucket has a row, and rows are counted by default', async () => {
  const rows = await daily({})
  expect(rows.map((row) => [row.period.from, row._count])).toEqual([
    ['2024-03-01', 3],
    ['2024-03-02', 0],
    ['2024-03-03', 1],
  ])
  expect([rows.path, rows.reason]).toEqual(['orm', 'the rows are in a list'])
})

test('NULL is a row, and no value', async () => {
  const _count = { _all: true, total: true }
  const [first] = await daily({ _count, _sum: total, _avg: total, _min: total, _max: total })
  expect(first).toMatchObject({
    _count: { _all: 3, total: 2 },
    _sum: { total: 30 },
    _avg: { total: 15 },
    _min: { total: 10 },
    _max: { total: 20 },
  })
})

test.each([
  [undefined, 0, null],
  [null, null, null],
  [-1, -1, -1],
  ['previous', 30, 15],
  [{ _avg: 'previous' }, 0, 15],
])('fill: %j gives an empty bucket the sum %j and the average %j', async (fill, sum, average) => {
  const rows = await daily({ _sum: total, _avg: total, fill })
  expect([rows[1]._sum.total, rows[1]._avg.total]).toEqual([sum, average])
})

test.each([
  [true, [30, 30, 35]],
  ['allTime', [137, 137, 142]],
])('running: %j adds up the rows and no filler', async (running, sums) => {
  const rows = await daily({ _sum: total, running, fill: 1000 })
  expect(rows.map((row) => row._running._sum.total)).toEqual(sums)
})

test('every group is in every bucket, in order and with NULL last', async () => {
  const rows = await daily({ groupBy: ['shop'] })
  expect(rows.map((row) => `${row.shop} ${row._count}`).join(', ')).toBe(
    'a 1, b 1, null 1, a 0, b 0, null 0, a 1, b 0, null 0',
  )
})

test('segments have their own running totals and comparison', async () => {
  const rows = await daily({ segments: { own: 'a' }, running: true, compare: 'adjacent' })
  expect(rows[2]).toMatchObject({
    _segments: { own: { _count: 1 } },
    _running: { _count: 4, _segments: { own: { _count: 2 } } },
    _previous: { _count: 1, _segments: { own: { _count: 1 } } },
  })
  expect(rows[2]._previous.period.from).toBe('2024-02-29')
})

test('an open side reaches to the first row', async () => {
  const rows = await seriesOf(sales, { period: Period.until('2024-03-31'), by: 'month' })
  expect(rows.toPlain().map((row) => [row.period.key, row._count])).toEqual([
    ['2024-01', 1],
    ['2024-02', 2],
    ['2024-03', 3],
  ])
})

test('a sum that a number cannot hold is refused', async () => {
  const large = { at: '2024-03-01T12:00Z', total: Number.MAX_SAFE_INTEGER, shop: 'a' }
  const rows = seriesOf([large, large], { period, by: 'all', _sum: total })
  await expect(rows).rejects.toThrow(OutOfRangeError)
})

test('maxBuckets counts each group in each bucket', async () => {
  expect(await daily({ groupBy: ['shop'], maxBuckets: 9 })).toHaveLength(9)
  await expect(daily({ groupBy: ['shop'], maxBuckets: 8 })).rejects.toThrow(/maxBuckets/)
})

test('the least text is refused where it would be picked from parts', async () => {
  await expect(daily({ _min: { shop: true } })).rejects.toThrow(InvalidArgumentError)
})

test('a long series ends even where a test has stopped all timers', async () => {
  jest.useFakeTimers()
  try {
    const rows = await daily({ period: Period.of('2010-01-01', '2024-12-31', { zone: 'UTC' }) })
    expect(rows).toHaveLength(5479)
  } finally {
    jest.useRealTimers()
  }
})
