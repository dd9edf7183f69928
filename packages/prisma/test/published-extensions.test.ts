import { Period } from 'period-orm'
import { prismaMajor } from '../../../test/support'
import { type Extension, ORDERS } from './support/extensions'
import { at, type Extended, ids, useFixture } from './support/fixture'

const march = Period.month('2024-03', { zone: 'UTC' })
const inMarch = { where: { placedAt: march } }
const monthly = {
  on: 'placedAt',
  period: march,
  by: 'month',
  _sum: { quantity: true },
  path: 'sql',
} as const
const placed_at = at('2024-03-05T10:00Z')
const totalOf = async ({ order }: Extended) => (await order.series(monthly))[0]._sum.quantity

// These versions of them need Prisma 7.
const describeEach = (prismaMajor === 7 ? describe : describe.skip).each(Object.entries(ORDERS))

describeEach('added %s ours', (_, combine) => {
  const [fixture, replica] = [useFixture(), useFixture()]
  const under = (extension: unknown) =>
    combine(fixture.base, ((client) => client.$extends(extension as never)) as Extension)
  beforeAll(async () => {
    await fixture.seed('users', [{ id: 1, name: 'Ada', created_at: placed_at }])
    await fixture.seed('orders', [
      { id: 1, placed_at, user_id: 1, quantity: 1, gift: false },
      { id: 2, placed_at, user_id: 1, quantity: 20, gift: true },
    ])
    await replica.seed('orders', [{ id: 3, placed_at, quantity: 300 }])
  })

  test('a soft delete hides rows, unless the where asks for them', async () => {
    const { createSoftDeleteExtension } = await import('@candoimage/prisma-extension-soft-delete')
    const prisma = under(
      createSoftDeleteExtension({ models: { Order: { field: 'gift', createValue: Boolean } } }),
    )
    expect(await totalOf(prisma)).toBe(1)
    const segments = { some: { quantity: { gt: 0 } } }
    const [deleted] = await prisma.order.series({ ...monthly, where: { gift: true }, segments })
    expect([deleted._sum.quantity, deleted._segments.some._sum.quantity]).toEqual([20, 20])
  })

  test('read replicas serve a series, and $primary() and $replica() take periods', async () => {
    const { readReplicas } = await import('@prisma/extension-read-replicas')
    const prisma = under(readReplicas({ replicas: [await replica.open()] })) as Extended &
      Record<'$primary' | '$replica', () => Extended>
    const inTransaction = prisma.$transaction((tx) => totalOf(tx as Extended))
    expect([await totalOf(prisma), await inTransaction]).toEqual([300, 21])
    expect([await totalOf(prisma.$primary()), await totalOf(prisma.$replica())]).toEqual([21, 300])
    expect(await ids(prisma.$primary().order.findMany(inMarch))).toEqual([1, 2])
    expect(await ids(prisma.$replica().order.findMany(inMarch))).toEqual([3])
  })

  test('Accelerate takes periods in its own methods', async () => {
    const { withAccelerate } = await import('@prisma/extension-accelerate')
    const prisma = under(
      withAccelerate({ fetch: () => Promise.reject(new Error('no request is due')) }),
    )
    const query = prisma.order.count({ ...inMarch, cacheStrategy: { ttl: 60 } } as object)
    expect(await query).toBe(2)
    expect(await Reflect.get(query, 'withAccelerateInfo')()).toMatchObject({ data: 2 })
    expect(await prisma.order.findFirst(inMarch).user()).toMatchObject({ name: 'Ada' })
    expect(await prisma.$transaction([prisma.order.count(inMarch), prisma.user.count()])).toEqual([
      2, 1,
    ])
    const [row] = await prisma.order.series({ ...monthly, groupBy: 'user.name' })
    expect([row['user.name'], row._sum.quantity]).toEqual(['Ada', 21])
  })

  test('a Redis cache neither serves a series nor is spoilt by one', async () => {
    const { PrismaExtensionRedis } = await import('prisma-extension-redis')
    const stored = new Map<string, string>()
    const get = async (key: string) => stored.get(key) ?? null
    const set = async (key: string, value: string) => stored.set(key, value)
    const del = async () => 0
    const scan = async () => ({ cursor: '0', keys: [] })
    const client = {
      get,
      set,
      jsonGet: get,
      jsonSet: set,
      del,
      unlink: del,
      scan,
      ping: async () => 'PONG',
    }
    const prisma = under(
      PrismaExtensionRedis({ client, config: { auto: true, type: 'STRING', ttl: 60, stale: 0 } }),
    )
    expect([await totalOf(prisma), await totalOf(prisma)]).toEqual([21, 21])
    expect(stored.size).toBeGreaterThan(0)
    expect(await prisma.order.count(inMarch)).toBe(2)
  })
})
