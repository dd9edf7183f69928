import {
  BoundlessError,
  InvalidArgumentError,
  Period,
  PeriodSet,
  Recurrence,
  Span,
  TooManyBucketsError,
  UnsupportedColumnError,
  ZoneMismatchError,
} from '@period-orm/core'
import { needsExtent, planBoundedBuckets, readCutting } from '@period-orm/core/internal/buckets'
import { counts, DAY, every, HOUR, isos, rowsOver } from './bucket-plans'

const utc = Period.with({ zone: 'UTC' })
const paris = Period.with({ zone: 'Europe/Paris' })
const midnights = every(DAY, '2023-01-01', '2025-01-01')

describe("by: 'all'", () => {
  test('is one row with the period itself, whatever its kind', async () => {
    const cases = [
      [utc.month('2024-02'), 29],
      [PeriodSet.of([utc.month('2024-02'), utc.day('2024-04-02')]), 30],
      [PeriodSet.of([]), 0],
      [Span.of('2024-03-01', '2024-03-03', { zone: 'UTC', ends: '(]' }), 2],
      [utc.since('2024-12-30'), 2],
      [utc.all(), 731],
    ] as const
    for (const [period, count] of cases) {
      const rows = await rowsOver({ period, by: 'all' }, midnights)
      expect([counts(rows), rows[0]!.period]).toEqual([[count], period])
    }
  })

  test('needs no rows for an open side, as a step does', () => {
    const column = { name: 'at', kind: 'timestamp' } as const
    const plan = (by: string) =>
      planBoundedBuckets(readCutting({ period: utc.all(), by }, column), column)
    expect(plan('all').current.heads).toHaveLength(1)
    expect(() => plan('day')).toThrow(BoundlessError)
    const needs = (by: unknown) =>
      needsExtent(readCutting({ period: utc.all(), by }, column), column)
    const lists = [[utc.day('2024-01-01')], utc.since('2024-01-01').days]
    expect(['all', 'day', ...lists].map(needs)).toEqual([false, true, false, true])
  })
})

test('half-years start with the fiscal year, and are clipped', async () => {
  expect(
    isos(await rowsOver({ period: utc.year(2024, { fiscalYearStart: 1 }), by: 'half' })),
  ).toEqual(['2024-01-01/2024-06-30', '2024-07-01/2024-12-31'])
  const period = utc.of('2024-01-01', '2024-12-31', { fiscalYearStart: 4 })
  expect(isos(await rowsOver({ period, by: 'half' }))).toEqual([
    '2024-01-01/2024-03-31',
    '2024-04-01/2024-09-30',
    '2024-10-01/2024-12-31',
  ])
})

describe('own buckets', () => {
  const period = utc.quarter('2024-Q1')
  const [january, march] = [utc.month('2024-01'), utc.month('2024-03')]

  test('are sorted, may leave gaps, and are cut to the period', async () => {
    const by = [utc.of('2024-03-25', '2024-04-07'), utc.month('2024-06'), january]
    const rows = await rowsOver({ period, by }, midnights)
    expect(isos(rows)).toEqual(['2024-01', '2024-03-25/2024-03-31'])
    expect(counts(rows)).toEqual([31, 7])
    expect(rows[0]!.period).toBe(january)
    expect(await rowsOver({ period, by: [] })).toEqual([])
  })

  test('may have open sides, and may be plain copies', async () => {
    const by = [utc.until('2023-01-31'), utc.since('2024-12-01').toJSON()]
    const rows = await rowsOver({ period: utc.all(), by }, midnights)
    expect([counts(rows), isos(rows)]).toEqual([
      [31, 31],
      ['../2023-01-31', '2024-12-01/..'],
    ])
  })

  test('count only the days of a set', async () => {
    const set = PeriodSet.of([utc.of('2024-01-30', '2024-02-02'), utc.day('2024-03-05')])
    const rows = await rowsOver({ period: set, by: period.months }, midnights)
    expect(counts(rows)).toEqual([2, 2, 1])
  })

  test('that share even an instant are refused', async () => {
    const closed = (from: string, to: string) => Span.of(from, to, { zone: 'UTC', ends: '[]' })
    for (const by of [
      [january, march, utc.day('2024-01-31')],
      [march, march],
      [closed('2024-01-01', '2024-01-05'), closed('2024-01-05', '2024-01-09')],
    ]) {
      await expect(rowsOver({ period, by })).rejects.toThrow(/overlap, so a row could be counted/)
    }
  })

  test('from a generator are read once, even for two series', async () => {
    let reads = 0
    function* months() {
      for (const month of [march, january]) yield (reads++, month)
    }
    const args = { period, by: months(), compare: 'year' }
    expect(isos(await rowsOver(args))).toEqual(['2024-01', '2024-03'])
    expect(isos(await rowsOver(args))).toEqual(['2024-01', '2024-03'])
    expect(reads).toBe(2)
  })

  test('from a generator that throws fail every time', async () => {
    function* broken() {
      yield january
      throw new RangeError('No more sprints.')
    }
    const args = { period, by: broken() }
    await expect(rowsOver(args)).rejects.toThrow('No more sprints.')
    await expect(rowsOver(args)).rejects.toThrow('No more sprints.')
  })

  test('from a lazy list are all found, though it starts past the period', async () => {
    const by = utc.year(2024).days.reverse()
    expect(await rowsOver({ period: january, by })).toHaveLength(31)
  })

  test('from an endless list end with the period, or else with the rows', async () => {
    const since = utc.since('2024-10-15')
    const cycles = Recurrence.parse('every month').cycles(since)
    expect(counts(await rowsOver({ period: since, by: cycles }, midnights))).toEqual([31, 30, 17])
    expect(await rowsOver({ period: since, by: cycles })).toEqual([])
    function* years() {
      for (let year = utc.year(2020); ; year = year.next()) yield year
    }
    expect(isos(await rowsOver({ period: utc.of('2023', '2024'), by: years() }))).toEqual([
      '2023',
      '2024',
    ])
  })

  test('are bounded by maxBuckets', async () => {
    function* forever(bucket: unknown) {
      for (;;) yield bucket
    }
    const refused = (args: object) =>
      expect(rowsOver({ period, maxBuckets: 50, ...args })).rejects.toThrow(TooManyBucketsError)
    await refused({ by: period.days })
    await refused({ by: period.days.toArray() })
    await refused({ by: forever(january) })
    await refused({ by: forever(utc.day('2000-01-01')) })
  })

  test('keep their own zone, but are not cut by the days of another', async () => {
    const by = [paris.month('2024-01')]
    const hours = every(HOUR, '2023-12-31T22:00Z', '2024-01-01T02:00Z')
    expect(counts(await rowsOver({ period: utc.all(), by }, hours))).toEqual([3])
    await expect(rowsOver({ period, by })).rejects.toThrow(ZoneMismatchError)
    expect(counts(await rowsOver({ period, by }, midnights, 'date'))).toEqual([31])
  })

  test.each([[['2024-01']], [[null]], [[PeriodSet.of([])]], [january], [{}]])(
    'are not %j',
    async (by) => {
      await expect(rowsOver({ period, by })).rejects.toThrow(InvalidArgumentError)
    },
  )
})

describe('cycles', () => {
  test('dayOfMonth has 31 rows', async () => {
    const rows = await rowsOver({ period: utc.year(2023), by: 'dayOfMonth' }, midnights)
    expect(rows.map((row) => row.key)).toEqual(Array.from({ length: 31 }, (_, day) => day + 1))
    expect(counts(rows).slice(27)).toEqual([12, 11, 11, 7])
  })

  test('quarterOfYear numbers the quarters of the fiscal year', async () => {
    const period = utc.of('2023-01-01', '2023-12-31', { fiscalYearStart: 2 })
    const rows = await rowsOver({ period, by: 'quarter of year' }, midnights)
    expect(rows.map((row) => [row.key, row.values.length])).toEqual([
      [1, 89],
      [2, 92],
      [3, 92],
      [4, 92],
    ])
  })

  test('hourOfWeek counts from Monday, and gathers a repeated hour', async () => {
    const period = paris.week('2024-10-27', { weekStart: 7 })
    const rows = await rowsOver(
      { period, by: 'hourOfWeek' },
      every(HOUR, '2024-10-20', '2024-11-10'),
    )
    expect(rows).toHaveLength(168)
    expect(rows.slice(0, 4).map((row) => [row.key, row.values.length])).toEqual([
      [144, 1],
      [145, 1],
      [146, 2],
      [147, 1],
    ])
    expect(rows[24]!.key).toBe(0)
  })
})

describe.each(['date', 'yyyymmdd'] as const)('a %s column', (kind) => {
  const period = Period.of('2024-02-28', '2024-03-01', { zone: 'America/Denver' })

  test('has the same days in every zone, also at an open side', async () => {
    expect(counts(await rowsOver({ period, by: 'month' }, midnights, kind))).toEqual([2, 1])
    const since = Period.since('2024-12-30', { zone: 'America/Denver' })
    expect(isos(await rowsOver({ period: since, by: 'day' }, midnights, kind))).toEqual([
      '2024-12-30',
      '2024-12-31',
    ])
  })

  test.each([
    'hour',
    'hourOfDay',
    'hourOfWeek',
    [Span.of('2024-02-28T10:00', '2024-02-29', { zone: 'America/Denver' })],
  ] as unknown[])('has no buckets below a day: %#', async (by) => {
    await expect(rowsOver({ period, by }, [], kind)).rejects.toThrow(UnsupportedColumnError)
  })
})

test('a day that the zone skipped keeps its row, and its dates', async () => {
  const period = Period.of('2011-12-29', '2011-12-31', { zone: 'Pacific/Apia' })
  const days = every(DAY, '2011-12-01', '2012-02-01')
  expect(counts(await rowsOver({ period, by: 'day' }, days))).toEqual([1, 0, 1])
  expect(counts(await rowsOver({ period, by: 'day' }, days, 'date'))).toEqual([1, 1, 1])
})
