import { Period, PeriodSet, Span, type TimeFilter } from 'period-orm'
import { periodExtension } from 'period-orm/prisma'
import { During, withPeriods } from 'period-orm/typeorm'
import { EntitySchema } from 'typeorm'
import { openPrisma } from '../support/prisma'
import { useShardedDatabase } from '../support/shards'
import { newDataSource } from '../support/typeorm'

const database = useShardedDatabase({
  table: 'sale',
  columns: 'id integer NOT NULL, at timestamptz NOT NULL',
  key: 'at',
  year: 2024,
})

// Each month has a row at its first instant, whose id is the month.
beforeAll(() =>
  database().exec(`INSERT INTO sale SELECT m, make_timestamptz(2024, m, 1, 0, 0, 0, 'UTC')
                   FROM generate_series(1, 12) m`),
)

type Find = (filter: TimeFilter) => Promise<{ id: number }[]>

async function throughPrisma(): Promise<Find> {
  const text = 'model sale {\n id Int @id\n at DateTime @db.Timestamptz(6)\n}'
  const prisma = (await openPrisma(database(), { text })).$extends(periodExtension())
  return (at) => prisma.sale.findMany({ where: { at }, orderBy: { id: 'asc' } })
}

async function throughTypeorm(): Promise<Find> {
  const sale = new EntitySchema<{ id: number; at: Date }>({
    name: 'sale',
    columns: { id: { type: 'integer', primary: true }, at: { type: 'timestamptz' } },
  })
  const dataSource = await withPeriods(newDataSource(database(), { entities: [sale] })).initialize()
  const sales = dataSource.getRepository(sale)
  return (at) => sales.find({ where: { at: During(at) }, order: { id: 'ASC' } })
}

/** Runs `action` while the shards keep the other months locked, so that reading one fails. */
async function withOnlyMonths<T>(months: number[], action: () => Promise<T>): Promise<T> {
  const { shards } = database()
  for (const shard of shards) await shard.exec('BEGIN')
  for (let month = 1; month <= 12; month++) {
    const partition = `sale_${String(month).padStart(2, '0')}`
    if (!months.includes(month)) await shards[(month - 1) % 3].exec(`LOCK TABLE ${partition}`)
  }
  try {
    return await action()
  } finally {
    for (const shard of shards) await shard.exec('ROLLBACK')
  }
}

beforeAll(async () => {
  for (const shard of database().shards)
    await shard.exec("ALTER ROLE ALL SET lock_timeout = '200ms'")
})

const month = (text: string, zone = 'UTC') => Period.month(text, { zone })

describe.each([
  ['Prisma', throughPrisma],
  ['TypeORM', throughTypeorm],
])('through %s', (_, open) => {
  let find: Find
  beforeAll(async () => {
    find = await open()
  })

  test.each([
    ['March in UTC', () => month('2024-03'), [3], [3]],
    ['March in Paris', () => month('2024-03', 'Europe/Paris'), [3], [2, 3]],
    ['March in Denver', () => month('2024-03', 'America/Denver'), [4], [3, 4]],
    ['the time since 10 November', () => Period.since('2024-11-10'), [12], [11, 12]],
    ['a set', () => PeriodSet.of([month('2024-01'), month('2024-07')]), [1, 7], [1, 7]],
    ['a span', () => Span.of('2024-05-31T23:00Z', '2024-06-01T01:00Z'), [6], [5, 6]],
  ])('%s touches only the shards of its months', async (_, filter, ids, months) => {
    const rows = await withOnlyMonths(months, () => find(filter()))
    expect(rows.map(({ id }) => id)).toEqual(ids)
  })

  test('a filter that needs a locked month fails, so the locks do tell', async () => {
    const inParis = () => find(month('2024-03', 'Europe/Paris'))
    await expect(withOnlyMonths([3], inParis)).rejects.toThrow('lock timeout')
  })
})
