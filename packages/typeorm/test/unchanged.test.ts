import { Period } from 'period-orm'
import { During, withPeriods } from 'period-orm/typeorm'
import {
  And,
  Between,
  DataSource,
  EntitySchema,
  In,
  IsNull,
  LessThan,
  Not,
  Raw,
  SelectQueryBuilder,
} from 'typeorm'
import { createDatabase, type Engine, engines, useDatabase } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { SHOP_OPTIONS, shopEntities } from './support/shop'
import { idsOf, IN_UTC, sampleTable } from './support/tables'

const march = Period.month('2024-03', { zone: 'UTC' })
const Total = new EntitySchema<{ day: string; closedAt: Date }>({
  name: 'Total',
  columns: {
    day: { type: 'date', primary: true },
    closedAt: {
      type: 'bigint',
      transformer: { to: (date: Date) => +date, from: (millis: string) => new Date(+millis) },
    },
  },
})

/** Runs a program that uses no period, and returns all that it sent and got. */
async function record(engine: Engine, prepare: (dataSource: DataSource) => DataSource) {
  const database = await createDatabase(engine)
  const entities = shopEntities(engine)
  const dataSource = prepare(newDataSource(database, { entities: [...entities, Total], ...IN_UTC }))
  try {
    await dataSource.initialize()
    const migration = async () =>
      (await dataSource.driver.createSchemaBuilder().log()).upQueries.map(({ query }) => query)
    const migrations = [await migration(), await dataSource.synchronize().then(migration)]

    const logQuery = jest.spyOn(dataSource.logger, 'logQuery')
    const [customers, orders, totals] = [
      dataSource.getRepository(entities[0]),
      dataSource.getRepository(entities[1]),
      dataSource.getRepository(Total),
    ]
    const at = new Date('2024-03-10T08:00:00.123Z')
    const stamps = { createdAt: at, updatedAt: at }
    const customer = await customers.save({ id: 1, joinedOn: '2024-03-01' })
    await orders.save({
      id: 1,
      total: 5,
      status: 'open',
      placedAt: at,
      paidAtSeconds: 1,
      stamps,
      customer,
    })
    const order = (await orders.findOne({ where: { id: 1 }, relations: { customer: true } }))!
    order.customer!.orders = [order]
    const results = [
      await totals.save([
        { day: '2024-03-01', closedAt: at },
        { day: '2024-03-02', closedAt: at },
      ]),
      await totals.save(await totals.findBy({ closedAt: In([at]) })),
      await orders.findBy([{ placedAt: Between(at, at) }, { placedAt: IsNull() }]),
      await orders.countBy({
        placedAt: And(Not(IsNull()), LessThan(at)),
        total: Raw((path) => `${path} > :n`, { n: 1 }),
      }),
      await orders
        .createQueryBuilder('o')
        .where({ customer: order.customer, stamps: { createdAt: at } })
        .getCount(),
      await totals
        .update({ day: '2024-03-01' }, { closedAt: new Date(0) })
        .then(() => totals.find()),
      await totals.delete({ closedAt: at }).then(({ affected }) => affected),
    ]
    return {
      migrations,
      results: JSON.stringify(results),
      queries: logQuery.mock.calls.map(([sql, values]) => [sql, values]),
    }
  } finally {
    await database.drop()
  }
}

describe.each(engines)('on %s', (engine) => {
  const db = useDatabase(engine)

  test('withPeriods changes no migration, query, saved value or loaded value', async () => {
    const without = await record(engine, (dataSource) => dataSource)
    expect(without.migrations[0].length).toBeGreaterThan(4)
    expect(without.queries.length).toBeGreaterThan(15)
    expect(await record(engine, (dataSource) => withPeriods(dataSource, SHOP_OPTIONS))).toEqual(
      without,
    )
  })

  test('a column that stores periods still takes a bare one', async () => {
    const transformer = {
      to: (month: typeof march) => month.from,
      from: (day: string) => Period.month(day),
    }
    const samples = await sampleTable(db(), { type: 'date', transformer }, [
      "'2024-02-01'",
      "'2024-03-01'",
    ])
    expect(await idsOf(samples, { value: march })).toEqual([2])
  })

  test('periods still work after a library replaces createQueryBuilder', async () => {
    const samples = await sampleTable(db(), { type: 'date' }, ["'2024-02-01'", "'2024-03-01'"])
    const dataSource = samples.manager.connection
    const replacement = jest.fn((...args: []) =>
      DataSource.prototype.createQueryBuilder.apply(dataSource, args),
    )
    dataSource.createQueryBuilder = replacement
    expect(await idsOf(samples, { value: During(march) })).toEqual([2])
    expect(replacement).toHaveBeenCalledTimes(1)
    expect(samples.createQueryBuilder()).toBeInstanceOf(SelectQueryBuilder)
  })
})

test('equal operators are equal in an assertion on a mocked repository', () => {
  expect({ at: During(march) }).toEqual({ at: During(Period.month('2024-03', { zone: 'UTC' })) })
  expect({ at: During(march) }).not.toEqual({ at: During(march.next()) })
})
