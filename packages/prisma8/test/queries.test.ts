import { and, not, or } from '@prisma/orm-postgres/orm-client'
import { InvalidArgumentError, Period, PeriodSet } from 'period-orm'
import { before, during } from 'period-orm/prisma8'
import { useDatabase } from '../../../test/support'
import { idsOf, openClient } from './support/client'
import { contract, loadShop } from './support/shop'

const march = Period.month('2024-03', { zone: 'Europe/Paris' })
const database = useDatabase()
let db: ReturnType<typeof openClient<typeof contract>>
const orders = () => db.orm.public.Order

beforeAll(() => void (db = openClient(database(), contract)))
beforeEach(() => loadShop(database()))

test('under and, or and not', async () => {
  const paid = orders().where((o) => and(during(o.createdAt, march), o.status.eq('paid')))
  const other = orders().where((o) => or(not(during(o.createdAt, march)), o.id.eq(3)))
  expect(await idsOf(paid.all())).toEqual([2, 4])
  expect(await idsOf(other.all())).toEqual([1, 3, 5])
})

test('in relation filters and includes', async () => {
  const { Customer } = db.orm.public
  const early = Customer.where((c) => c.orders.some((o) => before(o.createdAt, march)))
  const ofNew = orders().where((o) => o.customer.some((c) => during(c.joinedOn, march)))
  expect(await idsOf(early.all())).toEqual([1])
  expect(await idsOf(ofNew.all())).toEqual([3, 4])
  const found = await early
    .include('orders', (own) => own.where((o) => during(o.createdAt, march)).limit(5))
    .all()
  expect(found).toMatchObject([{ id: 1, orders: [{ id: 2 }] }])
})

test('in updates and deletes', async () => {
  const inMarch = orders().where((o) => during(o.createdAt, march))
  expect(await inMarch.updateAndCount({ status: 'closed' })).toBe(3)
  expect(await idsOf(orders().where({ status: 'closed' }).all())).toEqual([2, 3, 4])
  expect(
    await orders()
      .where((o) => during(o.createdAt, PeriodSet.of([])))
      .deleteAndCount(),
  ).toBe(0)
  expect(
    await orders()
      .where((o) => not(during(o.createdAt, march)))
      .deleteAndCount(),
  ).toBe(2)
  expect(await idsOf(orders().all())).toEqual([2, 3, 4, 6])
})

test('in the SQL builder', async () => {
  const plan = db.sql.public.orders
    .select('id')
    .where((f) => during(f.created_at, march))
    .build()
  expect(await idsOf(db.query(plan))).toEqual([2, 3, 4])
})

test.each([[undefined], [null], ['2024-03'], [new Date()]])('%p is no period', (period) => {
  const filter = () => orders().where((o) => during(o.createdAt, period as never))
  expect(filter).toThrow(InvalidArgumentError)
})

test('a relation or a name is no field', () => {
  expect(() => orders().where((o) => during(o.customer as never, march))).toThrow(
    InvalidArgumentError,
  )
  expect(() => during('createdAt' as never, march)).toThrow(InvalidArgumentError)
})

test('a bare period in the object form fails, and deletes nothing', async () => {
  const remove = async () =>
    orders()
      .where({ createdAt: march as never })
      .deleteAndCount()
  await expect(remove()).rejects.toThrow(/Date|encode/)
  expect(await idsOf(orders().all())).toHaveLength(6)
})
