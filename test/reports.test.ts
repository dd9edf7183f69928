// How series cut, pair and fill their buckets. Agreement between databases is in conformance/.
import fc from 'fast-check'
import {
  InvalidArgumentError,
  Period,
  PeriodSet,
  Span,
  TooManyBucketsError,
  UnsupportedColumnError,
} from 'period-orm'
import { series, withPeriods } from 'period-orm/typeorm'
import { EntitySchema, type Repository } from 'typeorm'
import { useDatabase } from './support'
import { newDataSource } from './support/typeorm'

interface Tick {
  id: number
  at: Date
  day: string
  name: string
  price: string | null
}

const Tick = new EntitySchema<Tick>({
  name: 'tick',
  columns: {
    id: { type: 'int', primary: true },
    at: { type: 'timestamptz' },
    day: { type: 'date' },
    name: { type: 'text' },
    price: { type: 'numeric', nullable: true },
  },
})

const db = useDatabase()
let ticks: Repository<Tick>

// A row every ten minutes from 2022-12-01 through 2024, so that a count shows a bucket's length.
beforeAll(async () => {
  await db().exec(`
    CREATE TABLE tick AS SELECT (row_number() OVER ())::int AS id, at, at::date AS day, 'n' || extract(dow FROM at) AS name,
      CASE at WHEN '2024-05-02T00:00Z' THEN -0.10 WHEN '2024-05-02T01:00Z' THEN 100000000000000000000.30 END AS price
    FROM generate_series(timestamptz '2022-12-01T00:00Z', '2024-12-31T23:50Z', '10 minutes') at;
    CREATE INDEX ON tick (at)`)
  ticks = (await withPeriods(newDataSource(db(), { entities: [Tick] })).initialize()).getRepository(
    Tick,
  )
})

const utc = Period.with({ zone: 'UTC' })
const paris = Period.with({ zone: 'Europe/Paris' })
const hours = (rows: { _count: number }[]) => rows.map((row) => row._count / 6)

describe('steps below a day', () => {
  test.each([
    ['Europe/Paris', '2024-03-31', '6 hours', [5, 6, 6, 6]],
    ['Europe/Paris', '2024-10-27', '6 hours', [7, 6, 6, 6]],
    ['Europe/Paris', '2024-10-27', 'hour', Array(25).fill(1)],
    ['Europe/Paris', '2024-10-27', '30 minutes', Array(50).fill(0.5)],
    ['Europe/Paris', '2024-10-27', '10 hours', [10, 10, 5]],
    ['Australia/Lord_Howe', '2024-04-07', 'hour', [1, 1.5, ...Array(22).fill(1)]],
    ['Australia/Lord_Howe', '2024-10-06', 'hour', [1, 1, 0.5, ...Array(21).fill(1)]],
  ] as const)('%s on %s by %s', async (zone, day, by, lengths) => {
    expect(hours(await series(ticks, { on: 'at', period: Period.day(day, { zone }), by }))).toEqual(
      lengths,
    )
  })

  test('long steps start with the day', async () => {
    const period = utc.day('2024-05-02', { dayStartsAt: '05:00' })
    const rows = await series(ticks, { on: 'at', period, by: '12 hours' })
    expect(rows.map((row) => row.period.start?.toISOString())).toEqual([
      '2024-05-02T05:00:00.000Z',
      '2024-05-02T17:00:00.000Z',
    ])
  })

  test.each([
    ['[)', [3, 6]],
    ['[]', [3, 6, 1]],
    ['(]', [2, 6, 1]],
    ['()', [2, 6]],
  ] as const)('ends %s are kept', async (ends, counts) => {
    const period = Span.of('2024-05-02T09:30Z', '2024-05-02T11:00Z', { ends, zone: 'UTC' })
    for (const path of ['sql', 'orm'] as const) {
      expect(
        (await series(ticks, { on: 'at', period, by: 'hour', path })).map((row) => row._count),
      ).toEqual(counts)
    }
  })
})

test('each bucket counts the rows between its own bounds', async () => {
  const zone = fc.constantFrom(
    'Europe/Paris',
    'America/Santiago',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
  )
  const by = fc.constantFrom('7 hours', '4 hours', 'day', '3 days', 'week', '2 months', 'quarter')
  const minute = fc.integer({ min: 0, max: 500_000 })
  const firstRowFrom = (date: Date | null) => Math.ceil(+date! / 600_000)
  await fc.assert(
    fc.asyncProperty(
      zone,
      by,
      minute,
      minute,
      fc.constantFrom('00:00', '02:30'),
      async (zone, by, offset, length, dayStartsAt) => {
        const start = Date.UTC(2023, 0) + offset * 60_000
        const period = Span.of(new Date(start), new Date(start + (length + 1) * 60_000), {
          zone,
          dayStartsAt,
        })
        const rows = await series(ticks, { on: 'at', period, by })
        expect(rows.map((row) => row._count)).toEqual(
          rows.map(({ period }) => firstRowFrom(period.end) - firstRowFrom(period.start)),
        )
        expect([period.start, ...rows.map((row) => row.period.end)]).toEqual([
          ...rows.map((row) => row.period.start),
          period.end,
        ])
      },
    ),
    { seed: 4, numRuns: 30 },
  )
})

test('buckets are standard periods unless they are clipped', async () => {
  const rows = await series(ticks, {
    on: 'at',
    period: utc.of('2024-01-15', '2024-03-10'),
    by: 'month',
  })
  expect(rows.map((row) => row.period.toISO())).toEqual([
    '2024-01-15/2024-01-31',
    '2024-02',
    '2024-03-01/2024-03-10',
  ])
})

test('cycles start where the settings do', async () => {
  const weekdays = await series(ticks, {
    on: 'at',
    period: utc.month('2024-05', { weekStart: 7 }),
    by: 'dayOfWeek',
  })
  expect(weekdays.map((row) => [row.key, row._count / 144])).toEqual([
    [7, 4],
    [1, 4],
    [2, 4],
    [3, 5],
    [4, 5],
    [5, 5],
    [6, 4],
  ])
  const byHour = await series(ticks, { on: 'at', period: paris.day('2024-10-27'), by: 'hourOfDay' })
  expect(hours(byHour)).toEqual([1, 1, 2, ...Array(21).fill(1)])
})

describe('compare', () => {
  const earlier = async (period: Period | Span, by: 'day', compare: 'previous' | 'year') =>
    (await series(ticks, { on: 'at', period, by, compare })).map(
      (row) => row._previous && [row._previous.period.toISO(), row._previous._count / 144],
    )

  test('days pair by date where the period is whole months', async () => {
    expect((await earlier(utc.month('2024-03'), 'day', 'previous')).slice(27)).toEqual([
      ['2024-02-28', 1],
      ['2024-02-29', 1],
      null,
      null,
    ])
    expect((await earlier(utc.month('2024-02'), 'day', 'previous')).at(-1)).toEqual([
      '2024-01-29',
      1,
    ])
    expect(await earlier(utc.of('2024-02-28', '2024-03-01'), 'day', 'year')).toEqual([
      ['2023-02-28', 1],
      null,
      ['2023-03-01', 1],
    ])
    expect(await earlier(utc.of('2024-03-02', '2024-03-03'), 'day', 'previous')).toEqual([
      ['2024-02-29', 1],
      ['2024-03-01', 1],
    ])
  })

  test('whole months pair with whole months, and clipped ones with their like', async () => {
    expect(await earlier(utc.of('2024-02-01', '2024-03-15'), 'month' as never, 'previous')).toEqual(
      [
        ['2023-12', 31],
        ['2024-01-01/2024-01-15', 15],
      ],
    )
    expect(await earlier(utc.week('2024-W10'), 'week' as never, 'year')).toEqual([['2023-W10', 7]])
  })

  test('hours pair by the wall clock', async () => {
    const previous = async (day: string) =>
      (await series(ticks, { on: 'at', period: paris.day(day), by: 'hour', compare: 'previous' }))
        .slice(1, 5)
        .map((row) => row._previous && row._previous._count / 6)
    expect(await previous('2024-04-01')).toEqual([1, null, 1, 1])
    expect(await previous('2024-10-28')).toEqual([1, 2, 1, 1])
    expect(await previous('2024-10-27')).toEqual([1, 1, null, 1])
  })

  test('a cycle is compared with the whole earlier period', async () => {
    const rows = await series(ticks, {
      on: 'at',
      period: utc.month('2024-02'),
      by: 'dayOfWeek',
      compare: 'previous',
    })
    expect(rows.map((row) => row._previous!._count / 144)).toEqual([5, 5, 5, 4, 4, 4, 4])
  })
})

test.each(['sql', 'orm'] as const)(
  'decimals merge, run and fill exactly by the %s path',
  async (path) => {
    const price = { price: true } as const
    const rows = await series(ticks, {
      on: 'at',
      period: utc.of('2024-05-01', '2024-05-03'),
      by: 'day',
      path,
      _count: price,
      _sum: price,
      _avg: price,
      _min: price,
      running: true,
      fill: { _avg: 'previous', _min: 7 },
    })
    expect(
      rows.map((row) => [
        row._count.price,
        row._sum.price,
        row._avg.price,
        row._min.price,
        row._running._sum.price,
      ]),
    ).toEqual([
      [0, '0', null, '7', '0'],
      [
        2,
        '100000000000000000000.20',
        '50000000000000000000.1',
        '-0.10',
        '100000000000000000000.20',
      ],
      [0, '0', '50000000000000000000.1', '7', '100000000000000000000.20'],
    ])
  },
)

test.each([
  [{ by: 'fortnight' }, InvalidArgumentError],
  [{ by: '0 days' }, InvalidArgumentError],
  [{ period: undefined }, InvalidArgumentError],
  [{ _total: true }, InvalidArgumentError],
  [{ fill: 'zero' }, InvalidArgumentError],
  [{ period: PeriodSet.of(['2024-05-01']), compare: 'year' }, InvalidArgumentError],
  [{ _sum: { name: true } }, UnsupportedColumnError],
  [{ on: 'day', by: 'hour' }, UnsupportedColumnError],
  [{ period: utc.of('0001', '9999'), by: 'second' }, TooManyBucketsError],
  [{ groupBy: ['name'], maxBuckets: 100 }, TooManyBucketsError],
])('%j is refused', async (change, error) => {
  const args = { on: 'at', period: utc.month('2024-05'), by: 'day', ...change }
  await expect(series(ticks, args as never)).rejects.toThrow(error)
})

test('the least text of a cycle is found by the database, in one statement', async () => {
  const period = utc.month('2024-05')
  const rows = await series(ticks, { on: 'at', period, by: 'dayOfWeek', _min: { name: true } })
  expect(rows.map((row) => row._min.name)).toEqual(['n1', 'n2', 'n3', 'n4', 'n5', 'n6', 'n0'])
})
