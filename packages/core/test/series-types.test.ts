import {
  type ClosedPeriod,
  Duration,
  Period,
  type PlainPeriod,
  type PlainRow,
  Recurrence,
  type SeriesOptions,
  type SeriesRow,
  Span,
} from '@period-orm/core'

// The compiler makes these checks, in `npm run typecheck`.

type Decimal = { toFixed(): string; toJSON(): string }
type Fields = {
  value: { status: 'paid' | 'open'; at: Date; total: Decimal; units: bigint; latency: number }
  sum: { total: Decimal; units: bigint; latency: number }
  avg: { total: Decimal; units: Decimal; latency: number }
  related: { 'customer.country': string | null }
}
type Row<Args> = SeriesRow<Args, Fields>
type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

const options = <const Args extends SeriesOptions<Fields, { status?: string }>>(args: Args) => args
const period = Period.month('2024-03', { zone: 'UTC' })

test('a row is one flat object with what was asked for', () => {
  const args = options({
    period,
    by: 'day',
    _distinct: { status: true },
    _percentile: { latency: [0.5, 0.95], total: 0.5 },
    fill: { _percentile: 0 },
    groupBy: ['customer.country'],
  })
  const isExact: Equal<
    Row<typeof args>,
    {
      period: ClosedPeriod
      'customer.country': string | null
      _distinct: { status: number }
      _percentile: { latency: [number | null, number | null]; total: number | null }
    }
  > = true
  expect([isExact, args.by]).toEqual([true, 'day'])
})

test('segments, running totals and comparisons become plain JSON', () => {
  const args = options({
    period,
    by: 'all',
    _sum: { units: true },
    _max: { at: true },
    segments: { paid: { status: 'paid' } },
    running: 'allTime',
    compare: { months: 1 },
  })
  type Sums = { _sum: { units: string } }
  type Totals = { _sum: { units: string }; _max: { at: string | null } }
  type Plain = PlainRow<Row<typeof args>>
  const checks: [
    Equal<Row<typeof args>['period'], typeof period>,
    Equal<NonNullable<Row<typeof args>['_previous']>['period'], ClosedPeriod>,
    Equal<Plain['period'], PlainPeriod>,
    Equal<Plain['_segments'], { paid: Totals }>,
    Equal<Plain['_running'], { _sum: { units: string }; _segments: { paid: Sums } }>,
    Equal<NonNullable<Plain['_previous']>['_segments'], { paid: Totals }>,
  ] = [true, true, true, true, true, true]
  expect([checks.length, args.by]).toEqual([6, 'all'])
})

test('the rest row has no group, and a list gives its own kind of bucket', () => {
  const top = options({ period, by: 'half', groupBy: 'status', top: { take: 1, rest: true } })
  const cycles = options({ period, by: Recurrence.parse('every 2 weeks').cycles(period) })
  const window = options({ period, by: [period], compare: Span.of('2024-01-01', '2024-02-01') })
  const checks: [
    Equal<Row<typeof top>['_rest'], boolean>,
    Equal<Extract<Row<typeof top>, { _rest: true }>['status'], null>,
    Equal<Extract<Row<typeof top>, { _rest: false }>['status'], 'paid' | 'open'>,
    Equal<Row<typeof cycles>, { period: Span; _count: number }>,
    Equal<NonNullable<Row<typeof window>['_previous']>['period'], ClosedPeriod | Span>,
  ] = [true, true, true, true, true]
  options({ period, by: 'hourOfWeek', compare: Duration.of(1, 'month') })
  // @ts-expect-error A path must exist.
  options({ period, by: 'day', groupBy: ['customer.county'] })
  // @ts-expect-error Text has no percentile.
  options({ period, by: 'day', _percentile: { status: 0.5 } })
  // @ts-expect-error The ranking names a field.
  options({ period, by: 'day', top: { take: 1, by: { _sum: 'totl' } } })
  // @ts-expect-error A field must exist.
  options({ period, by: 'day', _distinct: { staus: true } })
  // @ts-expect-error A unit must exist.
  options({ period, by: 'day', compare: { monhts: 1 } })
  // @ts-expect-error A bucket is a value, not its text.
  options({ period, by: ['2024-03'] })
  // @ts-expect-error A step must exist.
  options({ period, by: 'fortnight' })
  expect([checks.length, top.by, [...cycles.by].length, window.by.length]).toEqual([
    5,
    'half',
    3,
    1,
  ])
})
