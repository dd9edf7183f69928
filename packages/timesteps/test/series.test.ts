import {
  Period,
  PeriodSet,
  Span,
  TooManyBucketsError,
  UnsupportedColumnError,
} from '@period-orm/core'
import type { ColumnRange } from '@period-orm/core/internal/columns'
import { runSeries, type SeriesSource } from '@period-orm/core/internal/series'
import fc from 'fast-check'
import { TimePeriod, TimeStep } from '../src'
import { CALENDARS, datesOfYears, passes } from './helpers'

// How buckets are cut, over indexes in an array. orms.test.ts runs series on databases.

interface Row {
  period: { kind: string; from: string; to: string; unit?: string; toISO(): string }
  key?: number
  _count: number
  _previous?: Row | null
}

const utc = Period.with({ zone: 'UTC' })

function seriesOver(kind: TimeStep | 'unixMillis', values: number[], args: object) {
  // The values are in order, so bisection finds the first that passes a test.
  const firstThat = (test: (value: number) => boolean) => {
    let [low, high] = [0, values.length]
    while (low < high) {
      const middle = (low + high) >> 1
      if (test(values[middle]!)) high = middle
      else low = middle + 1
    }
    return low
  }
  const within = (ranges: readonly ColumnRange[]) =>
    ranges.flatMap(({ gt, gte, lt, lte }) =>
      values.slice(
        firstThat((value) => passes(value, { gt, gte })),
        firstThat((value) => !passes(value, { lt, lte })),
      ),
    )
  const source: SeriesSource = {
    column: { name: 't', kind },
    field: () => ({ type: 'float' }),
    sql: () => 'the rows are in an array',
    extent: async (ranges) =>
      within(ranges).length ? [within(ranges)[0]!, within(ranges).at(-1)!] : null,
    aggregate: async (ranges) => [{ group: [], count: within(ranges).length, fields: [] }],
  }
  return runSeries<Row>({ on: 't', ...args }, source, [])
}

/** A table with one row at noon of every day in some years. */
function daily(calendar: (typeof CALENDARS)[number], first: number, last: number) {
  const dates = datesOfYears(calendar, first, last)
  const axis = TimeStep.parse(`days since ${dates[0]}`, { calendar })
  const values = dates.map((_, index) => index + 0.5)
  const count = (prefix: string) => dates.filter((date) => date.startsWith(prefix)).length
  return { dates, axis, count, series: (args: object) => seriesOver(axis, values, args) }
}

const counts = (rows: Row[]) => rows.map((row) => row._count)
const starts = (rows: Row[]) => rows.map((row) => row.period.from.slice(0, 10))

describe.each(CALENDARS)('%s', (calendar) => {
  describe.each([1582, 1583, 1900, 2004])('%d', (year) => {
    const { dates, count, series } = daily(calendar, year - 1, year)
    const period = utc.year(year)
    const ownDates = dates.filter((date) => date.startsWith(`${year}`))
    const months = period.months.toArray()
    const lengths = (of: number) => months.map((month) => count(`${of}${month.from.slice(4, 7)}`))

    test('by day has a bucket for each of its dates, paired with the same date a year before', async () => {
      const rows = await series({ period, by: 'day', compare: 'year' })
      expect(starts(rows)).toEqual(ownDates)
      expect(new Set(counts(rows))).toEqual(new Set([1]))
      expect(rows.map((row) => row._previous?._count ?? 0)).toEqual(
        ownDates.map((date) => count(`${year - 1}${date.slice(4)}`)),
      )
    })

    test('by month, quarter and year gives Periods', async () => {
      const rows = await series({ period, by: 'month', compare: 'previous' })
      expect(rows.map((row) => row.period)).toEqual(months)
      expect(counts(rows)).toEqual(lengths(year))
      expect(rows.map((row) => row._previous?._count)).toEqual(lengths(year - 1))
      const [quarter] = await series({ period, by: 'quarter' })
      expect(quarter).toEqual({
        period: period.quarters.first,
        _count: lengths(year)
          .slice(0, 3)
          .reduce((a, b) => a + b),
      })
      expect(await series({ period, by: 'year' })).toEqual([{ period, _count: ownDates.length }])
    })

    test('by week has seven days in every inner bucket', async () => {
      const found = counts(await series({ period, by: 'week' }))
      expect(new Set(found.slice(1, -1))).toEqual(new Set([7]))
      expect(found.reduce((a, b) => a + b)).toBe(ownDates.length)
    })

    test('cycles gather months and hours', async () => {
      const rows = await series({ period, by: 'monthOfYear', compare: 'year' })
      expect(counts(rows)).toEqual(lengths(year))
      expect(rows.map((row) => row._previous?._count)).toEqual(lengths(year - 1))
      const hours = await series({ period: months[1], by: 'hourOfDay' })
      expect(hours.filter((row) => row._count)).toMatchObject([
        { key: 12, _count: lengths(year)[1] },
      ])
    })

    test('boundless sides end with the data', async () => {
      expect(counts(await series({ period: utc.all(), by: 'month' }))).toEqual([
        ...lengths(year - 1),
        ...lengths(year),
      ])
      expect(starts(await series({ period: utc.since(`${year}-01-01`), by: 'day' }))).toEqual(
        ownDates,
      )
      expect(await series({ period: utc.until(`${year - 5}-01-01`), by: 'day' })).toEqual([])
    })
  })
})

describe('360_day', () => {
  const { axis, series } = daily('360_day', 2001, 2001)
  const february = utc.month('2001-02')

  test('a day that no Period can name is a TimePeriod', async () => {
    const rows = await series({ period: february, by: 'day' })
    expect(rows.slice(27).map((row) => row.period)).toEqual([
      utc.day('2001-02-28'),
      axis.period(58),
      axis.period(59),
    ])
  })

  test('a bucket that starts within February runs to its end', async () => {
    const rows = await series({ period: utc.of('2001-02-10', '2001-03-05'), by: 'month' })
    expect(counts(rows)).toEqual([21, 5])
  })

  test('the zone of the Period changes nothing', async () => {
    const period = Period.month('2001-02', { zone: 'Pacific/Kiritimati' })
    expect(await series({ period, by: 'month' })).toEqual([{ period, _count: 30 }])
    expect(counts(await series({ period, by: '12 hours' })).slice(0, 2)).toEqual([0, 1])
  })

  test('fiscal years, sets, spans and periods on the axis', async () => {
    const fiscal = utc.year('2001-05-01', { fiscalYearStart: 2 })
    expect(counts(await series({ period: fiscal, by: 'quarter' }))).toEqual([90, 90, 90, 60])
    const set = PeriodSet.of([february, utc.day('2001-04-02')])
    expect(counts(await series({ period: set, by: 'month' }))).toEqual([30, 0, 1])
    expect(await series({ period: PeriodSet.of([]), by: 'month' })).toEqual([])
    const span = Span.of('2001-02-28T13:00', '2001-03-01T12:00', { zone: 'UTC', ends: '[]' })
    expect(counts(await series({ period: span, by: 'day' }))).toEqual([0, 1, 1, 1])
    const onAxis = await series({ period: axis.period(58.5, 60.5, { ends: '(]' }), by: 'day' })
    expect(counts(onAxis)).toEqual([0, 1, 1])
    expect(onAxis[1]!.period).toEqual(axis.period(59))
  })

  test('the month before is a month, and days before are days', async () => {
    const [first] = await series({ period: utc.month('2001-03'), by: 'day', compare: 'previous' })
    expect(first!._previous!.period).toEqual(utc.day('2001-02-01'))
    const days = await series({
      period: utc.of('2001-03-01', '2001-03-02'),
      by: 'day',
      compare: 'previous',
    })
    expect(starts(days.map((row) => row._previous!))).toEqual(['2001-02-29', '2001-02-30'])
  })

  test('weekdays and too many buckets are refused', async () => {
    await expect(series({ period: february, by: 'dayOfWeek' })).rejects.toThrow(
      UnsupportedColumnError,
    )
    await expect(series({ period: utc.year(2001), by: 'second' })).rejects.toThrow(
      TooManyBucketsError,
    )
    await expect(series({ period: february, by: 'day', maxBuckets: 29 })).rejects.toThrow(
      TooManyBucketsError,
    )
  })
})

test('data may lie in years that a Period lacks', async () => {
  const rows = await daily('noleap', -1, 1).series({ period: utc.all(), by: 'year' })
  expect(rows.map((row) => [row.period.toISO().slice(0, 5), row._count])).toEqual([
    ['-0001', 365],
    ['0000-', 365],
    [utc.year('0001-01-01').toISO().slice(0, 5), 365],
  ])
})

test('weekdays run on through October 1582', async () => {
  const rows = await daily('standard', 1582, 1582).series({
    period: utc.of('1582-10-04', '1582-10-15'),
    by: 'dayOfWeek',
  })
  expect(rows.filter((row) => row._count).map((row) => row.key)).toEqual([4, 5])
})

test('a Gregorian axis is cut as a timestamp column is, whatever kind of period is given', async () => {
  const [HOUR, start] = [3_600_000, Date.UTC(2023, 0, 1)]
  const axis = TimeStep.parse('hours since 2023-01-01')
  const hours = Array.from({ length: 2500 }, (_, index) => index * 7)
  const instants = hours.map((hour) => start + hour * HOUR)
  const steps = [
    '6 hours',
    '7 hours',
    'day',
    '3 days',
    'week',
    'month',
    'quarter',
    'dayOfWeek',
    'monthOfYear',
  ]
  const summary = (rows: Row[]) => rows.map((row) => [row.key, row._count, row._previous?._count])
  const edge = fc.oneof(
    fc.nat(3000),
    fc.nat(120).map((day) => day * 24),
    fc.constantFrom(744, 1440, 2184),
  )
  await fc.assert(
    fc.asyncProperty(
      fc.tuple(
        edge,
        edge,
        fc.constantFrom('UTC', 'America/New_York'),
        fc.constantFrom('[)', '[]', '(]'),
      ),
      fc.constantFrom(...steps),
      fc.constantFrom('previous', 'year'),
      async ([a, b, zone, ends], by, compare) => {
        const [from, to] = [Math.min(a, b), Math.max(a, b)].map(
          (hour) => new Date(Date.UTC(2024, 0, 1, hour)),
        )
        const span = Span.of(from!, to!, { zone, ends })
        const expected = await seriesOver('unixMillis', instants, { period: span, by, compare })
        expect(await seriesOver(axis, hours, { period: span, by, compare })).toEqual(expected)
        const period = TimePeriod.of(from!, to!, { zone, ends })
        expect(summary(await seriesOver(axis, hours, { period, by, compare }))).toEqual(
          summary(expected),
        )
      },
    ),
    { seed: 20010230, numRuns: 120 },
  )
})
