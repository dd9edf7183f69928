import { Period, PeriodSet, Span } from 'period-orm'
import { useShardedDatabase } from '../support/shards'
import { failOnLocks, ORMS, SALES, type Sales, withOnlyMonths } from './sharded-sales'

const database = useShardedDatabase(SALES)

// Each month has a row at its first instant, whose id is the month.
beforeAll(async () => {
  await failOnLocks(database())
  await database().exec(`INSERT INTO sale SELECT m, make_timestamptz(2024, m, 1, 0, 0, 0, 'UTC')
                         FROM generate_series(1, 12) m`)
})

const month = (text: string, zone = 'UTC') => Period.month(text, { zone })

describe.each(ORMS)('through %s', (_, open) => {
  let sales: Sales
  beforeAll(async () => {
    sales = await open(database())
  })

  test.each([
    ['March in UTC', () => month('2024-03'), [3], [3]],
    ['March in Paris', () => month('2024-03', 'Europe/Paris'), [3], [2, 3]],
    ['March in Denver', () => month('2024-03', 'America/Denver'), [4], [3, 4]],
    ['the time since 10 November', () => Period.since('2024-11-10'), [12], [11, 12]],
    ['a set', () => PeriodSet.of([month('2024-01'), month('2024-07')]), [1, 7], [1, 7]],
    ['a span', () => Span.of('2024-05-31T23:00Z', '2024-06-01T01:00Z'), [6], [5, 6]],
  ])('%s touches only the shards of its months', async (_, filter, ids, months) => {
    const rows = await withOnlyMonths(database(), months, () => sales.find(filter()))
    expect(rows.map(({ id }) => id)).toEqual(ids)
  })

  test('a filter that needs a locked month fails, so the locks do tell', async () => {
    const inParis = () => sales.find(month('2024-03', 'Europe/Paris'))
    // Drizzle wraps the driver's error.
    const message = await withOnlyMonths(database(), [3], inParis).catch((error) =>
      String(error.cause?.message ?? error.message),
    )
    expect(message).toMatch('lock timeout')
  })
})
