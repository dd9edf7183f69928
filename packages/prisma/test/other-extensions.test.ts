import { AsyncLocalStorage } from 'node:async_hooks'
import { Period, PeriodSet } from 'period-orm'
import { storedPeriod } from 'period-orm/prisma'
import { engines } from '../../../test/support'
import { type Args, type Extension, hook, onOrders, ORDERS, scoped } from './support/extensions'
import {
  at,
  type Extended,
  failure,
  ids,
  testWithTransactions,
  useFixture,
} from './support/fixture'

const march = Period.month('2024-03', { zone: 'UTC' })
const rows = [
  { id: 1, tenant: 1, note: 'ours', quantity: 1, placed_at: at('2024-03-01') },
  { id: 2, tenant: 2, note: 'ours', quantity: 20, placed_at: at('2024-03-01') },
  { id: 3, tenant: 2, note: 'secret', quantity: 300, placed_at: at('2023-01-01') },
  { id: 4, tenant: 2, note: 'secret', quantity: 4000, placed_at: at('2024-03-02') },
  { id: 5, tenant: 1, note: 'ours', quantity: 50_000, placed_at: at('2024-04-01') },
]
/** Ways in which programs keep a client to the first tenant. */
const TENANT_EXTENSIONS: Record<string, Extension> = {
  'all operations': onOrders({ $allOperations: hook }),
  'aggregate but not groupBy': onOrders({ aggregate: hook, findMany: hook }),
  'findMany alone': onOrders({ findMany: hook }),
  'another client': (client) =>
    onOrders({
      $allOperations: ({ operation, args }: { operation: 'count'; args: Args }) =>
        client.order[operation](scoped(args)),
    })(client),
  'overridden methods': (client) =>
    client.$extends({
      model: {
        order: {
          aggregate: (args: Args) => client.order.aggregate(scoped(args)),
          findMany: (args: Args) => client.order.findMany(scoped(args)),
        },
      },
    }),
}

async function expectFirstTenantOnly({ order }: Pick<Extended, 'order'>) {
  const args = { on: 'placedAt', by: 'month', _sum: { quantity: true } } as const
  const months = await order.series({ ...args, period: Period.all({ zone: 'UTC' }) })
  expect(months.path).toBe('sql')
  expect(months.map((row) => [row.period.from, row._sum.quantity])).toEqual([
    ['2024-03-01', 1],
    ['2024-04-01', 50_000],
  ])
  for (const path of ['sql', 'orm'] as const) {
    const byNote = await order.series({ ...args, period: march, groupBy: 'note', path })
    expect(byNote.map((row) => [row.note, row._sum.quantity])).toEqual([['ours', 1]])
  }
}

describe.each(engines)('on %s', (engine) => {
  const fixture = useFixture(engine)
  beforeAll(() => fixture.seed('orders', rows))

  describe.each(Object.entries(ORDERS))('an extension added %s ours', (_, combine) => {
    test.each(Object.entries(TENANT_EXTENSIONS))('scopes by %s', async (_, extension) => {
      const prisma = combine(fixture.base, extension)
      await expectFirstTenantOnly(prisma)
      expect(await ids(prisma.order.findMany({ where: { placedAt: march } }))).toEqual([1])
    })

    test('that guards findMany and count, but not aggregate, guards a series', async () => {
      const { order } = combine(fixture.base, onOrders({ findMany: hook, count: hook }))
      const where = { placedAt: march }
      const { _count } = await order.aggregate({ where, _count: true })
      const months = await order.series({ on: 'placedAt', period: march, by: 'month' })
      expect([await order.count({ where }), _count, months[0]._count]).toEqual([1, 3, 1])
    })

    testWithTransactions(engine)('applies inside a transaction', async () => {
      const prisma = combine(fixture.base, TENANT_EXTENSIONS['all operations'])
      await prisma.$transaction(expectFirstTenantOnly)
    })

    test('reads the tenant from the async context', async () => {
      const current = new AsyncLocalStorage<number>()
      const prisma = combine(
        fixture.base,
        onOrders({
          aggregate: ({ args, query }: Parameters<typeof hook>[0]) =>
            query(scoped(args, current.getStore() ?? 0)),
        }),
      )
      const total = async () =>
        (await prisma.order.series({ on: 'placedAt', period: march, by: 'week' }))[0]._count
      expect(await Promise.all([current.run(1, total), current.run(2, total)])).toEqual([1, 2])
    })

    test('cannot drop a period by assigning its own AND', async () => {
      const prisma = combine(
        fixture.base,
        onOrders({
          $allOperations: ({ args, query }: Parameters<typeof hook>[0]) =>
            query({ ...args, where: { ...args.where, AND: [{ tenant: 1 }] } }),
        }),
      )
      const period = PeriodSet.of([march.days.first, march.days.last])
      const refusal = failure('ADAPTER', 'removed the period')
      await expect(prisma.order.deleteMany({ where: { placedAt: period } })).rejects.toEqual(
        refusal,
      )
      const args = { on: 'placedAt', period, by: 'month' } as const
      await expect(prisma.order.series({ ...args, path: 'orm' })).rejects.toEqual(refusal)
      expect((await prisma.order.series(args))[0]._count).toBe(1)
      expect(await ids(prisma.order.findMany({ where: { placedAt: march } }))).toEqual([1])
    })

    test.each([
      ['the field', { placedAt: { gte: at('2024-03-02') } }, [0, 1, 0]],
      ['AND', { AND: [{ tenant: 2 }] }, [1, 1, 0]],
    ])("keeps a bucket's bounds when it assigns %s", async (_, assigned, counts) => {
      const prisma = combine(
        fixture.base,
        onOrders({
          $allOperations: ({ args, query }: Parameters<typeof hook>[0]) =>
            query({ ...args, where: { ...args.where, ...assigned } }),
        }),
      )
      const period = Period.of('2024-03-01', '2024-03-03', { zone: 'UTC' })
      for (const path of ['sql', 'orm'] as const) {
        const days = await prisma.order.series({ on: 'placedAt', period, by: 'day', path })
        expect(days.map((day) => day._count)).toEqual(counts)
      }
    })

    test('may copy the arguments of a stored filter', async () => {
      await fixture.seed('bookings', [
        { id: 1, checkIn: at('2024-03-01'), checkOut: at('2024-03-02') },
        { id: 2, checkIn: at('2024-03-05'), checkOut: at('2024-03-05') },
        { id: 3, checkIn: at('2024-04-01'), checkOut: at('2024-04-02') },
      ])
      const prisma = combine(fixture.base, (client) =>
        client.$extends({
          query: {
            booking: { findMany: ({ args, query }) => query(JSON.parse(JSON.stringify(args))) },
          },
        }),
      )
      const stay = storedPeriod({ start: 'checkIn', end: 'checkOut', endIncluded: false })
      expect(await ids(prisma.booking.findMany({ where: stay.overlaps(march) }))).toEqual([1])
    })

    test('may copy a period on a BigInt field as JSON', async () => {
      const first = +march.start
      await fixture.seed(
        'users',
        [first - 1, first].map((millis, id) => ({ id, millis, created_at: march.start })),
      )
      const prisma = combine(fixture.base, (client) =>
        client.$extends({
          query: {
            user: { findMany: ({ args, query }) => query(JSON.parse(JSON.stringify(args))) },
          },
        }),
      )
      expect(
        await ids(prisma.user.findMany({ where: prisma.user.during('millis', march) })),
      ).toEqual([1])
    })

    test('may add a period of its own', async () => {
      const retained = PeriodSet.of([march.days.first, march.next()])
      const prisma = combine(
        fixture.base,
        onOrders({
          findMany: ({ args, query }: Parameters<typeof hook>[0]) =>
            query({ where: { AND: [args.where, { placedAt: retained }] } }),
        }),
      )
      expect(await ids(prisma.order.findMany({ where: { placedAt: march } }))).toEqual([1, 2])
    })
  })

  test('a scoped client leaves its parent, and other models, on one statement', async () => {
    const scopedClient = ORDERS.after(fixture.base, TENANT_EXTENSIONS['all operations'])
    const users = await scopedClient.user.series({ on: 'createdAt', period: march, by: 'month' })
    TENANT_EXTENSIONS['all operations'](fixture.prisma as never)
    const orders = await fixture.prisma.order.series({ on: 'placedAt', period: march, by: 'month' })
    expect([users.path, orders.path, orders[0]._count]).toEqual(['sql', 'sql', 3])
    const borrowed = Reflect.apply(fixture.prisma.order.series, scopedClient.order, [
      { on: 'placedAt', period: march, by: 'month' },
    ])
    expect(await borrowed).toMatchObject([{ _count: 1 }])
  })
})

describe('row-level security', () => {
  const fixture = useFixture()
  // A superuser passes every policy, so one is tested through a built-in role that does not.
  const SIGN_IN = `SELECT set_config('app.tenant', '1', true),
    CASE WHEN current_setting('is_superuser') = 'on' THEN set_config('role', 'pg_read_all_data', true) END`
  const args = { on: 'placedAt', period: march, by: 'month' } as const
  beforeAll(async () => {
    await fixture.seed('orders', rows)
    await fixture.exec(`ALTER TABLE orders ENABLE ROW LEVEL SECURITY, FORCE ROW LEVEL SECURITY;
      CREATE POLICY tenant ON orders USING (tenant::text = current_setting('app.tenant', true))`)
  })

  test.each(Object.entries(ORDERS))('set by an extension added %s ours', async (_, combine) => {
    const prisma = combine(fixture.base, (client) =>
      client.$extends({
        query: {
          $allModels: {
            $allOperations: async ({ args, query }) =>
              (
                await client.$transaction([client.$queryRawUnsafe(SIGN_IN), query(args) as never])
              )[1],
          },
        },
      }),
    )
    await expectFirstTenantOnly(prisma)
    expect(await ids(prisma.order.findMany({ where: { placedAt: march } }))).toEqual([1])
  })

  test('set by an enclosing transaction of either kind', async () => {
    const { prisma } = fixture
    const interactive = await prisma.$transaction(async (tx) => {
      await tx.$queryRawUnsafe(SIGN_IN)
      return [await tx.order.series(args), await tx.order.series({ ...args, path: 'orm' })]
    })
    const [, batched] = await prisma.$transaction([
      prisma.$queryRawUnsafe(SIGN_IN),
      prisma.order.series(args),
    ])
    expect([...interactive, batched].map((series) => [series.path, series[0]._count])).toEqual([
      ['sql', 1],
      ['orm', 1],
      ['sql', 1],
    ])
  })
})
