import {
  BoundlessError,
  Duration,
  InvalidArgumentError,
  InvalidDurationError,
  OutOfRangeError,
  Period,
  PeriodSet,
  Span,
  TooManyBucketsError,
} from '@period-orm/core'
import { counts, DAY, earlierIsos, every, rowsOver } from './bucket-plans'

const utc = Period.with({ zone: 'UTC' })
const span = (from: string, to: string, more = {}) => Span.of(from, to, { zone: 'UTC', ...more })
const midnights = every(DAY, '2023-01-01', '2025-01-01')
const earlier = async (period: unknown, by: unknown, compare: unknown) =>
  earlierIsos(await rowsOver({ period, by, compare }))
const earlierCounts = async (period: unknown, by: unknown, compare: unknown) =>
  counts((await rowsOver({ period, by, compare }, midnights)).map((row) => row._previous))
const [february, march] = [utc.month('2024-02'), utc.month('2024-03')]

describe("'previous' and 'year'", () => {
  test.each([
    ['UTC', '2024-03-06T10:00:00.000Z', '2024-03-13T10:00:00.000Z'],
    ['America/New_York', '2024-03-06T15:00:00.000Z', '2024-03-13T14:00:00.000Z'],
  ])('a Span by day goes back by its length in %s', async (zone, start, end) => {
    const period = span('2024-03-13T10:00', '2024-03-20T10:00', { zone })
    const rows = await rowsOver({ period, by: 'day', compare: 'previous' })
    expect([rows[0]!._previous!.period.start, rows.at(-1)!._previous!.period.end]).toEqual([
      new Date(start),
      new Date(end),
    ])
    expect(earlierIsos(rows)[1]).toBe('2024-03-07')
  })

  test('so does one that is not a whole number of days', async () => {
    expect(await earlier(span('2024-03-13T20:00', '2024-03-14T02:00'), 'day', 'previous')).toEqual([
      '2024-03-13T14:00:00.000Z/2024-03-13T18:00:00.000Z',
      '2024-03-13T18:00:00.000Z/2024-03-13T20:00:00.000Z',
    ])
  })

  test('the end of a short month pairs with the end of a long one, in a Span too', async () => {
    expect(await earlier(span('2024-02-15T10:00', '2024-03-01'), 'month', 'previous')).toEqual([
      '2024-01-15T10:00:00.000Z/2024-02-01T00:00:00.000Z',
    ])
  })

  test('work with one bucket, half-years and lists', async () => {
    expect(await earlier(march, 'all', 'previous')).toEqual(['2024-02'])
    expect(await earlier(utc.quarter('2024-Q1'), 'all', 'year')).toEqual(['2023-Q1'])
    expect(await earlier(utc.day('2024-02-29'), 'all', 'year')).toEqual([null])
    expect(await earlier(utc.of('2024-01', '2024-06'), 'half', 'previous')).toEqual([
      '2023-07-01/2023-12-31',
    ])
    const by = [utc.of('2024-03-01', '2024-03-15'), utc.of('2024-03-16', '2024-03-31')]
    expect(await earlier(march, by, 'previous')).toEqual([
      '2024-02-01/2024-02-15',
      '2024-02-16/2024-02-29',
    ])
  })
})

describe("'adjacent'", () => {
  test('has as many days as the period, whatever the step', async () => {
    expect(await earlier(march, 'all', 'adjacent')).toEqual(['2024-01-30/2024-02-29'])
    expect(await earlier(march, 'month', 'adjacent')).toEqual(['2024-01-30/2024-02-29'])
    expect(await earlierCounts(march, 'week', 'adjacent')).toEqual([3, 7, 7, 7, 7])
    expect(await earlierCounts(march, 'monthOfYear', 'adjacent')).toEqual([
      2,
      29,
      ...Array(10).fill(0),
    ])
  })

  test('shares no instant with a Span that includes both ends', async () => {
    const period = span('2024-03-03', '2024-03-05', { ends: '[]' })
    expect(await earlierCounts(period, 'all', 'adjacent')).toEqual([2])
    expect(await earlierCounts(period, 'day', 'adjacent')).toEqual([1, 1, null])
  })
})

describe('an amount', () => {
  test.each([
    [february, { months: 1 }, '2024-01'],
    [utc.of('2024-03-01', '2024-03-15'), { months: 1 }, '2024-02-01/2024-02-15'],
    [utc.of('2024-03-01', '2024-03-30'), Duration.of(1, 'month'), '2024-02'],
    [utc.day('2024-03-31'), { months: 1 }, '2024-02-29'],
    [march, { weeks: 1 }, '2024-02-23/2024-03-24'],
    [utc.since('2024-03-01'), { years: 1 }, '2023-03-01/..'],
    [
      span('2024-03-01T09:00', '2024-03-01T10:00'),
      { days: 1, hours: 2 },
      '2024-02-29T07:00:00.000Z/2024-02-29T08:00:00.000Z',
    ],
  ])('moves %s back by %j', async (period, compare, expected) => {
    expect(await earlier(period, 'all', compare)).toEqual([expected])
  })

  test('pairs a day with its date, and longer buckets with all of the window', async () => {
    const byDay = await earlier(march, 'day', { months: 1 })
    expect(byDay.slice(28)).toEqual(['2024-02-29', null, null])
    expect((await earlier(february, 'day', { months: 1 })).at(-1)).toBe('2024-01-29')
    expect(await earlierCounts(february, 'week', { months: 1 })).toEqual([4, 7, 7, 7, 6])
    expect(await earlier(utc.day('2024-03-31'), 'day', { months: 1 })).toEqual(['2024-02-29'])
  })

  test('moves the gaps of a set', async () => {
    const set = PeriodSet.of([utc.of('2024-03-04', '2024-03-05'), utc.day('2024-03-20')])
    const [row] = await rowsOver({ period: set, by: 'all', compare: { months: 1 } }, midnights)
    expect(row!._previous!.period).toEqual(
      PeriodSet.of([utc.of('2024-02-04', '2024-02-05'), utc.day('2024-02-20')]),
    )
    expect(await earlierCounts(set, 'week', { months: 1 })).toEqual([2, 0, 1])
  })

  test('ends with the rows where the period is open', async () => {
    const period = utc.since('2024-11-01')
    expect(await earlier(period, 'month', { years: 1 })).toEqual([])
    expect(await earlierCounts(period, 'month', { years: 1 })).toEqual([30, 31])
  })

  test.each([
    ['an open end', utc.since('2024-11-01'), [91, 91, 92, 92 + 61]],
    ['no rows of its own', utc.since('2025-11-01'), [0, 0, 0, 61]],
    ['an open start', utc.until('2024-01-10'), [10, 0, 0, 0]],
    ['a window before all rows', utc.until('2023-01-10'), [0, 0, 0, 0]],
    ['rows in a gap', utc.until('2024-01-31').without(utc.year(2023)), [31, 0, 0, 0]],
    ['two open sides', utc.all(), [181, 182, 184, 184]],
  ])('gives a cycle the rows that it gives a tile, with %s', async (_, period, expected) => {
    expect(await earlierCounts(period, 'quarterOfYear', { years: 1 })).toEqual(expected)
    const total = expected.reduce((sum, count) => sum + count)
    expect(await earlierCounts(period, 'all', { years: 1 })).toEqual([total])
  })
})

describe('a given window', () => {
  test('is cut by the same step, and paired by position', async () => {
    const period = utc.quarter('2024-Q2')
    expect(await earlier(period, 'month', utc.of('2023-01-15', '2023-02-28'))).toEqual([
      '2023-01-15/2023-01-31',
      '2023-02',
      null,
    ])
    expect(await earlier(period, 'month', utc.since('2020-01-01'))).toEqual([
      '2020-01',
      '2020-02',
      '2020-03',
    ])
    expect(await earlier(period, 'all', utc.until('2020-01-01'))).toEqual(['../2020-01-01'])
  })

  test('keeps its own zone and gaps', async () => {
    const tokyo = Period.day('2023-05-01', { zone: 'Asia/Tokyo' })
    const [row] = await rowsOver({ period: utc.day('2024-05-01'), by: 'day', compare: tokyo })
    expect(row!._previous!.period).toEqual(tokyo)
    const set = PeriodSet.of([utc.day('2023-01-05'), utc.day('2023-02-05')])
    expect(await earlierCounts(utc.of('2024-01', '2024-02'), 'month', set)).toEqual([1, 1])
  })

  test('gets the buckets of a list, moved to its start', async () => {
    const by = [utc.of('2024-03-01', '2024-03-15'), utc.of('2024-03-16', '2024-03-31')]
    expect(await earlier(march, by, utc.month('2023-06'))).toEqual([
      '2023-06-01/2023-06-15',
      '2023-06-16/2023-06-30',
    ])
  })
})

test.each([
  [utc.since('2024-01-01'), 'day', 'adjacent', BoundlessError],
  [utc.until('2024-01-01'), 'all', 'previous', BoundlessError],
  [march, 'day', utc.until('2020-01-01'), BoundlessError],
  [march, 'dayOfWeek', utc.since('2020-01-01'), BoundlessError],
  [PeriodSet.of([march]), 'day', 'previous', InvalidArgumentError],
  [march, 'hour', { hours: 24 }, InvalidArgumentError],
  [march, 'day', { month: 1, dys: 2 }, InvalidArgumentError],
  [march, 'day', 'last', InvalidArgumentError],
  [march, 'day', 7, InvalidArgumentError],
  [march, 'day', { months: -1 }, InvalidDurationError],
  [march, 'day', { days: 0 }, InvalidDurationError],
  [march, 'day', { years: 5000 }, OutOfRangeError],
  [march, 'hourOfDay', utc.of('1900', '2000'), TooManyBucketsError],
])('%s by %s is not compared with %j', async (period, by, compare, error) => {
  await expect(rowsOver({ period, by, compare })).rejects.toThrow(error)
})
