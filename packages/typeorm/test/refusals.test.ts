import { AdapterError, InvalidArgumentError, Period, UnsupportedColumnError } from 'period-orm'
import { After, Before, During, periodSql, wherePeriod, withPeriods } from 'period-orm/typeorm'
import { DataSource, EntitySchema, Equal, In, MoreThan, Not, Or } from 'typeorm'
import { engines } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { useShop } from './support/shop'
import { idsOf, IN_UTC, sampleTable } from './support/tables'

const march = Period.month('2024-03', { zone: 'UTC' })

test.each([undefined, null, '2024-03', new Date(), { gte: new Date() }])(
  'an operator refuses %p',
  (value) => {
    for (const operator of [During, Before, After]) {
      expect(() => operator(value as never)).toThrow(InvalidArgumentError)
    }
    expect(() => wherePeriod('order.placedAt', value as never)).toThrow(
      'a Period, a PeriodSet or a Span',
    )
  },
)

test.each([
  [{ column: {} }, 'column'],
  [{ timestampZone: 'Mars/Olympus' }, 'Mars/Olympus'],
  [{ columns: { Order: 'date' } }, 'columns.Order'],
  [{ columns: { Order: { paidAt: 'seconds' } } }, 'unixSeconds'],
])('withPeriods refuses the options %j', (options, message) => {
  const dataSource = new DataSource({ type: 'better-sqlite3', database: ':memory:' })
  expect(() => withPeriods(dataSource, options as never)).toThrow(message)
})

test('withPeriods refuses a promise of a data source', () => {
  expect(() => withPeriods(Promise.resolve() as never)).toThrow('new DataSource')
})

test('a database that is not tested is refused', async () => {
  const columns = { id: { type: Number, primary: true }, at: { type: Date } }
  const schema = new EntitySchema<{ id: number; at: Date }>({ name: 'Event', columns })
  const dataSource = withPeriods(
    new DataSource({ type: 'cockroachdb', timeTravelQueries: false, entities: [schema] }),
  )
  // The query is refused while it is built, so no connection is needed.
  await (dataSource as unknown as { buildMetadatas(): Promise<void> }).buildMetadatas()
  const query = dataSource.createQueryBuilder(schema, 'event')
  expect(() => query.where({ at: During(march) })).toThrow(
    /not tested on "cockroachdb".*toWhereRange/,
  )
})

describe.each(engines)('on %s', (engine) => {
  const shop = useShop(engine)
  const plain = () => newDataSource(shop.database(), { entities: shop.entities, ...IN_UTC })

  /** Both of TypeORM's readers of where objects must throw, and no row may go. */
  async function expectRefused(
    where: object,
    type: unknown,
    message: string | RegExp,
    orders = shop.orders,
  ) {
    for (const attempt of [() => orders.findBy(where), () => orders.delete(where)]) {
      const error: unknown = await (async () => attempt())().catch((thrown) => thrown)
      expect(error).toBeInstanceOf(type)
      expect((error as Error).message).toMatch(message)
    }
    expect(await orders.count()).toBe(6)
  }

  test('a data source without withPeriods, until it is added', async () => {
    const dataSource = await plain().initialize()
    const orders = dataSource.getRepository(shop.orders.target)
    const operator = During(march)
    expect(await idsOf(shop.orders, { placedAt: operator })).toEqual([2, 3, 4])
    for (const placedAt of [
      operator,
      Not(operator),
      Or(operator, After(march)),
      During(Period.all()),
    ]) {
      await expectRefused({ placedAt }, AdapterError, /placedAt.*withPeriods\(dataSource\)/, orders)
    }
    expect(() => orders.createQueryBuilder('o').where(wherePeriod('o.placedAt', march))).toThrow(
      AdapterError,
    )
    expect(() => periodSql(orders, 'o.placedAt', march)).toThrow(AdapterError)

    withPeriods(dataSource)
    expect(await idsOf(orders, { placedAt: operator })).toEqual([2, 3, 4])
  })

  test('a period without its operator', async () => {
    for (const placedAt of [
      march,
      Not(march),
      Equal(march),
      In([march]),
      Or(During(march), march as never),
    ]) {
      await expectRefused(
        { placedAt },
        InvalidArgumentError,
        'Order.placedAt was given a bare period. Write During',
      )
    }
    await expectRefused({ status: march }, InvalidArgumentError, 'bare period')
  })

  test('a bare period that reaches the driver', async () => {
    const orders = (await plain().initialize()).getRepository(shop.orders.target)
    await expectRefused({ placedAt: Not(march) }, Object, /./, orders)
    const query = shop.orders.createQueryBuilder('o').where('o.placedAt <> :march', { march })
    await expect(query.getCount()).rejects.toThrow(/period|can only bind|named param/i)
  })

  test('an operator used as a value', async () => {
    for (const placedAt of [
      MoreThan(During(march)),
      Equal(During(march)),
      In([During(march)]),
      [During(march)],
    ]) {
      await expectRefused({ placedAt }, InvalidArgumentError, 'used as a value')
    }
    const query = shop.orders
      .createQueryBuilder('o')
      .where('o.placedAt = :at', { at: During(march) })
    await expect(query.getMany()).rejects.toThrow(
      /used as a value|invalid input syntax|can only bind|parameter/,
    )
  })

  test('a property that holds no time', async () => {
    const value = During(march)
    await expectRefused(
      { total: value },
      UnsupportedColumnError,
      "{ columns: { Order: { total: 'unixSeconds' } } }",
    )
    await expectRefused({ status: Not(value) }, UnsupportedColumnError, 'Order.status holds text')
    await expectRefused({ customer: value }, UnsupportedColumnError, /Order.customer/)
    await expectRefused(
      { stamps: value },
      UnsupportedColumnError,
      'Put the period on one of its columns',
    )
    for (const type of ['time', 'boolean', 'simple-json'] as const) {
      const samples = await sampleTable(shop.database(), { type }, [])
      await expect(samples.findBy({ value })).rejects.toThrow('holds no date')
    }
  })

  test("errors are in the period's locale", async () => {
    const total = During(Period.today({ locale: 'fr' }))
    await expectRefused({ total }, UnsupportedColumnError, 'Order.total contient des nombres')
  })

  test.each([
    [{ Orders: { total: 'unixSeconds' } }, /Orders.*Order/],
    [{ Order: { paidAt: 'unixSeconds' } }, /paidAt.*paidAtSeconds/],
    [{ Order: { total: 'date' } }, /Order.total does not fit/],
    [{ Customer: { joinedOn: 'timestamp' } }, /Customer.joinedOn does not fit/],
  ] as const)('the declaration %j, before and after initialize', async (columns, message) => {
    const dataSource = withPeriods(plain(), { columns })
    await expect(dataSource.initialize()).rejects.toThrow(message)
    expect(dataSource.isInitialized).toBe(false)
    expect(() => withPeriods(shop.orders.manager.connection, { columns })).toThrow(message)
  })

  test('a declaration that the transformer contradicts', async () => {
    const transformer = { to: (date: Date) => +date, from: (millis: string) => new Date(+millis) }
    const creating = sampleTable(shop.database(), { type: 'bigint', transformer }, [], {
      kind: 'unixSeconds',
    })
    await expect(creating).rejects.toThrow('what its transformer writes')
  })

  test.each([
    ['placedAt', 'alias.property'],
    ['customer.joinedOn', /"customer".*"o".*Join it before/],
    ['o.placed', /"placed".*"placedAt"/],
    ['1 OR o.placedAt', 'alias.property'],
  ])('the path %s', (path, message) => {
    expect(() => shop.orders.createQueryBuilder('o').where(wherePeriod(path, march))).toThrow(
      message,
    )
  })
})
