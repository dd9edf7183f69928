import { Period, PeriodSet } from 'period-orm'
import { During, series, withPeriods } from 'period-orm/typeorm'
import { Like, MoreThan, Raw } from 'typeorm'
import { engines } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { useShop } from './support/shop'

const utc = Period.with({ zone: 'UTC' })
const spring = utc.of('2024-02-01', '2024-05-31')

describe.each(engines)('on %s', (engine) => {
  const shop = useShop(engine)

  describe.each(['sql', 'orm'] as const)('by the %s path', (path) => {
    const monthly = { on: 'placedAt', period: spring, by: 'month', path } as const
    const counts = async (rows: Promise<{ _count: number }[]>) =>
      (await rows).map((row) => row._count)

    test('every bucket is there, with all aggregates', async () => {
      const total = { total: true } as const
      const rows = await series(shop.orders, {
        ...monthly,
        _count: true,
        _sum: total,
        _avg: total,
        _min: total,
        _max: { placedAt: true },
      })
      expect(rows.path).toBe(path)
      expect(
        rows.map((row) => [
          row.period.from,
          row._count,
          row._sum.total,
          row._avg.total,
          row._min.total,
        ]),
      ).toEqual([
        ['2024-02-01', 1, 10, 10, 10],
        ['2024-03-01', 3, 90, 30, 20],
        ['2024-04-01', 1, 50, 50, 50],
        ['2024-05-01', 0, 0, null, null],
      ])
      expect(rows.slice(2).map((row) => row._max.placedAt)).toEqual([new Date('2024-04-01'), null])
    })

    test("buckets follow the period's zone, on any kind of column", async () => {
      const period = Period.of('2024-02-01', '2024-05-31', { zone: 'Europe/Paris' })
      for (const on of ['placedAt', 'paidAtSeconds', 'stamps.createdAt'] as const) {
        expect(await counts(series(shop.orders, { ...monthly, on, period }))).toEqual([0, 3, 2, 0])
      }
      expect(await counts(series(shop.customers, { ...monthly, on: 'joinedOn', period }))).toEqual([
        1, 1, 1, 0,
      ])
    })

    test('a boundless period takes its edges from the rows that match', async () => {
      const period = utc.all()
      expect(await counts(series(shop.orders, { ...monthly, period }))).toEqual([1, 3, 1])
      expect(
        await counts(series(shop.orders, { ...monthly, period, where: { status: 'open' } })),
      ).toEqual([1, 1])
      expect(
        await counts(series(shop.orders, { ...monthly, period, on: 'paidAtSeconds' })),
      ).toEqual([1, 3, 1])
      expect(await counts(series(shop.customers, { ...monthly, period, on: 'joinedOn' }))).toEqual([
        1, 1, 1,
      ])
      expect(await series(shop.orders, { ...monthly, period, where: { status: 'none' } })).toEqual(
        [],
      )
    })

    test('soft-deleted rows count only with withDeleted, also in a relation', async () => {
      expect(await counts(series(shop.orders, { ...monthly, withDeleted: true }))).toEqual([
        1, 4, 1, 0,
      ])
      const args = { ...monthly, on: 'joinedOn', where: { orders: { id: 7 } } } as const
      expect(await counts(series(shop.customers, args))).toEqual([0, 0, 0, 0])
      expect(await counts(series(shop.customers, { ...args, withDeleted: true }))).toEqual([
        0, 0, 1, 0,
      ])
    })

    test.each([
      ['an array', [{ status: 'open' }, { total: 10 }], [10, 30, 50, 0]],
      ['a period', { customer: { joinedOn: During(utc.month('2024-03')) } }, [0, 70, 0, 0]],
      [
        'a parameter named like a type',
        { total: Raw((total) => `${total} > :timestamptz`, { timestamptz: 30 }) },
        [0, 40, 50, 0],
      ],
      ['many-to-many', { tags: { name: Like('gift%') } }, [0, 50, 0, 0]],
      ['to-many behind to-one', { customer: { orders: { total: MoreThan(0) } } }, [10, 90, 50, 0]],
      ['a count of relations', { tags: MoreThan(1) }, [0, 20, 0, 0]],
    ])('a where with %s sums each row once', async (_name, where, sums) => {
      const rows = await series(shop.orders, {
        ...monthly,
        where: where as object,
        _sum: { total: true },
      })
      expect(rows.map((row) => row._sum.total)).toEqual(sums)
    })

    test('rows with equal values stay apart under a to-many filter', async () => {
      await shop.database().exec('UPDATE orders SET paid_at = 1710000000')
      const rows = series(shop.orders, {
        ...monthly,
        on: 'paidAtSeconds',
        where: { tags: { id: MoreThan(0) } },
      })
      expect(await counts(rows)).toEqual([0, 2, 0, 0])
    })

    test("groups by columns and by a relation's key", async () => {
      const rows = await series(shop.orders, {
        ...monthly,
        period: utc.month('2024-03'),
        groupBy: ['customer.id', 'status'],
      })
      expect(rows.map((row) => [row['customer.id'], row.status, row._count])).toEqual([
        [1, 'paid', 1],
        [2, 'open', 1],
        [2, 'paid', 1],
      ])
    })

    test("a transaction's own changes are seen, and gone after its rollback", async () => {
      const undone = shop.orders.manager.transaction(async (manager) => {
        const orders = manager.withRepository(shop.orders)
        await orders.softDelete({ status: 'open' })
        throw Object.assign(new Error('Undo'), { seen: await counts(series(orders, monthly)) })
      })
      await expect(undone).rejects.toMatchObject({ seen: [1, 2, 0, 0] })
      expect(await counts(series(shop.orders, monthly))).toEqual([1, 3, 1, 0])
    })

    test("a repository that scopes its query builders shows one tenant's rows", async () => {
      const scoped = shop.orders.extend({
        createQueryBuilder: (alias: string) =>
          shop.orders.createQueryBuilder(alias).where({ customer: { id: 2 } }),
      })
      expect(
        await counts(
          series(scoped, { ...monthly, where: [{ status: 'open' }, { status: 'paid' }] }),
        ),
      ).toEqual([0, 2, 0, 0])
    })

    test('an OR in that scope stays apart from the period and the where', async () => {
      const scoped = shop.orders.extend({
        createQueryBuilder: (alias: string) =>
          shop.orders.createQueryBuilder(alias).where(`${alias}.total < 40 OR ${alias}.total = 50`),
      })
      const march = { ...monthly, period: utc.month('2024-03') }
      expect(await counts(series(scoped, march))).toEqual([2])
      expect(await counts(series(scoped, { ...march, where: { status: 'paid' } }))).toEqual([1])
    })
  })

  test('one statement is the default', async () => {
    const logQuery = jest.spyOn(shop.orders.manager.connection.logger, 'logQuery')
    const rows = await series(shop.orders, {
      on: 'placedAt',
      period: utc.year(2024),
      by: 'day',
      where: { tags: { id: 1 } },
    })
    expect([rows.length, rows.path, logQuery.mock.calls.length]).toEqual([366, 'sql', 1])
    logQuery.mockRestore()
  })

  test('a large set does not run into the limit on parameters', async () => {
    const first = Period.day('2024-03-01', { zone: 'Europe/Paris' })
    const period = PeriodSet.of(
      Array.from({ length: 1500 }, (_, index) => first.add(2 * index, 'day')),
    )
    const logQuery = jest.spyOn(shop.orders.manager.connection.logger, 'logQuery')
    const rows = await series(shop.orders, { on: 'placedAt', period, by: 'year' })
    expect(logQuery.mock.calls[0][1]!.length).toBeLessThanOrEqual(2000)
    logQuery.mockRestore()
    expect(rows.slice(0, 2).map((row) => row._count)).toEqual([3, 0])
  })

  test.each([
    [{ on: 'placed' }, /"placed".*"placedAt"/],
    [{ on: 'total' }, 'declare their unit'],
    [{ period: undefined }, 'a Period, a PeriodSet or a Span'],
    [{ where: null }, 'where'],
    [{ where: During(spring) }, 'where'],
    [{ where: { placedAt: spring } }, 'bare period'],
    [{ _sum: { status: true } }, 'status'],
    [{ groupBy: 'tags' }, '"tags"'],
    [{ withDeleted: 'false' }, 'true or false'],
    [{ relations: {} }, 'relations'],
  ])('refuses %p', async (wrong, message) => {
    const args = { on: 'placedAt', period: spring, by: 'month', ...wrong }
    await expect(series(shop.orders, args as never)).rejects.toThrow(message)
  })

  test('needs withPeriods, which can limit the buckets', async () => {
    const dataSource = await newDataSource(shop.database(), {
      entities: shop.entities,
    }).initialize()
    const report = () =>
      series(dataSource.getRepository(shop.orders.target), {
        on: 'placedAt',
        period: spring,
        by: 'month',
      })
    await expect(report()).rejects.toThrow('withPeriods(dataSource)')
    withPeriods(dataSource, { maxBuckets: 3 })
    await expect(report()).rejects.toMatchObject({ code: 'TOO_MANY_BUCKETS' })
  })
})
