import {
  type ClosedPeriod,
  Period,
  PeriodSet,
  type SeriesRow,
  Span,
  TooManyBucketsError,
  UnsupportedColumnError,
} from '@period-orm/core'
import fc from 'fast-check'
import { type Row as PlannedRow, rowsOver } from '../../core/test/bucket-plans'
import { TimePeriod, TimeStep } from '../src'
import { CALENDARS, datesOfYears } from './helpers'

// How buckets are cut, over indexes in an array. orms.test.ts runs series on databases.

interface Row {
  period: { kind: string; from: string; to: string; unit?: string; toISO(): string }
  key?: number
  _count: number
  _previous?: Row | null
}

const utc = Period.with({ zone: 'UTC' })

async function seriesOver(kind: TimeStep | 'unixMillis', values: number[], args: object) {
  const counted = ({ values, _previous, ...head }: PlannedRow): Row =>
    ({
      ...head,
      _count: values.length,
      ...(_previous !== undefined && { _previous: _previous && counted(_previous) }),
    }) as unknown as Row
  return (await rowsOver({ ...args }, values, kind)).map(counted)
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

  test('half-years, cycles and lists are cut in its calendar', async () => {
    const period = utc.year(2001)
    expect(counts(await series({ period, by: 'half' }))).toEqual([180, 180])
    expect(counts(await series({ period, by: 'quarterOfYear' }))).toEqual([90, 90, 90, 90])
    expect(counts(await series({ period, by: 'dayOfMonth' })).slice(28)).toEqual([12, 12, 0])
    expect(counts(await series({ period: utc.since('2001-12-01'), by: 'all' }))).toEqual([30])
    const by = [utc.month('2001-03'), axis.period(58, 60), utc.since('2001-12-21')]
    expect(counts(await series({ period, by }))).toEqual([2, 30, 10])
    await expect(series({ period, by: [february, axis.period(59)] })).rejects.toThrow(/overlap/)
  })

  test('windows go back in its calendar', async () => {
    const earlier = async (period: unknown, by: string, compare: unknown) =>
      (await series({ period, by, compare })).map((row) => row._previous!)
    const march = utc.month('2001-03')
    expect(await earlier(march, 'all', 'adjacent')).toEqual([{ period: february, _count: 30 }])
    expect(starts(await earlier(march, 'day', { months: 1 })).at(-1)).toBe('2001-02-30')
    expect(starts(await earlier(march, 'day', axis.period(0, 40))).at(-1)).toBe('2001-01-30')
    expect(await earlier(utc.since('2001-12-01'), 'all', { months: 1 })).toEqual([
      { period: utc.since('2001-11-01'), _count: 60 },
    ])
  })

  test('plain rows have its dates as keys', async () => {
    const plain = (await rowsOver({ period: february, by: 'day' }, [], axis)).toPlain()
    expect(plain.slice(27).map((row) => row.period.key)).toEqual([
      '2001-02-28',
      '2001-02-29',
      '2001-02-30',
    ])
    expect(plain.at(-1)!.period).toMatchObject({
      start: '2001-02-30T00:00:00+00:00',
      end: '2001-03-01T00:00:00+00:00',
    })
  })

  test('the type of a bucket says that it may be a TimePeriod', async () => {
    type Fields = { value: object; sum: object; avg: object; declared: { t: TimeStep; s: 'date' } }
    type Bucket<On> = SeriesRow<{ on: On; period: typeof february; by: 'day' }, Fields>['period']
    const last: Bucket<'t'> = axis.period(59)
    const days = (bucket: Bucket<'s'>): ClosedPeriod => bucket
    // @ts-expect-error On an axis, a bucket need not be a Period.
    days(last as Bucket<'t'>)
    expect((await series({ period: february, by: 'day' })).at(-1)!.period).toEqual(last)
  })

  test('weekdays and too many buckets are refused', async () => {
    await expect(series({ period: february, by: 'dayOfWeek' })).rejects.toThrow(
      UnsupportedColumnError,
    )
    await expect(series({ period: february, by: 'hourOfWeek' })).rejects.toThrow(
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

test('keys ascend through the years before 0, and through a repeated hour', async () => {
  const keys = async (...given: Parameters<typeof rowsOver>) =>
    (await rowsOver(...given)).toPlain().map((row) => row.period.key)
  const ancient = TimeStep.parse('days since -0002-01-01', { calendar: 'noleap' })
  const hourly = TimeStep.parse('hours since 2024-10-27', { zone: 'Europe/Paris' })
  for (const found of [
    await keys({ period: utc.all(), by: 'year' }, [0, 1500], ancient),
    await keys({ period: hourly.period(0, 5), by: 'hour' }, [], hourly),
  ]) {
    expect(found).toHaveLength(5)
    expect([...new Set(found)].sort()).toEqual(found)
  }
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
    'half',
    'all',
    'dayOfMonth',
    'hourOfWeek',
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
      fc.constantFrom<unknown>('previous', 'year', 'adjacent', { months: 1 }),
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
