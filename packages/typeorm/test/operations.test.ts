import { Period, PeriodSet } from 'period-orm'
import { After, Before, During, periodSql, wherePeriod, withPeriods } from 'period-orm/typeorm'
import { And, Brackets, In, IsNull, LessThan, Not, NotBrackets, Or } from 'typeorm'
import { createDatabase, engines } from '../../../test/support'
import { useShop } from './support/shop'
import { idsOf, sampleTable, sortedIds } from './support/tables'

const utc = Period.with({ zone: 'UTC' })
const march = utc.month('2024-03')
const april = utc.month('2024-04')
const nothing = PeriodSet.of([])

describe.each(engines)('on %s', (engine) => {
  const shop = useShop(engine)
  const inMarch = { placedAt: During(march) }

  describe('reading', () => {
    test('During, Before and After split the rows, and leave out NULL', async () => {
      expect(await idsOf(shop.orders, inMarch)).toEqual([2, 3, 4])
      expect(await idsOf(shop.orders, { placedAt: Before(march) })).toEqual([1])
      expect(await idsOf(shop.orders, { placedAt: After(march) })).toEqual([5])
    })

    test('count, exists, sum and its kin', async () => {
      const { orders } = shop
      expect(await orders.countBy(inMarch)).toBe(3)
      expect(await orders.existsBy(inMarch)).toBe(true)
      expect(await orders.existsBy({ placedAt: During(utc.year(2023)) })).toBe(false)
      expect(await orders.sum('total', inMarch)).toBe(90)
      expect(await orders.average('total', inMarch)).toBe(30)
      expect(await orders.minimum('total', inMarch)).toBe(20)
      expect(await orders.maximum('total', inMarch)).toBe(40)
    })

    test.each(['join', 'query'] as const)(
      'a page with relations loaded by %s',
      async (relationLoadStrategy) => {
        const [page, count] = await shop.orders.findAndCount({
          where: inMarch,
          relations: { tags: true },
          relationLoadStrategy,
          order: { id: 'ASC' },
          take: 2,
        })
        expect([page.map((order) => order.tags.length), count]).toEqual([[2, 1], 3])
      },
    )

    test('create, update and delete dates, embedded or not', async () => {
      expect(await idsOf(shop.orders, { stamps: { createdAt: During(march) } })).toEqual([2, 3, 4])
      expect(await idsOf(shop.orders, { stamps: { updatedAt: During(march) } })).toEqual([])
      const where = { deletedAt: During(utc.day('2024-05-01')) }
      expect(sortedIds(await shop.orders.find({ where, withDeleted: true }))).toEqual([7])
    })

    test('nested relations, each with its own kind of column', async () => {
      expect(await idsOf(shop.customers, { orders: inMarch })).toEqual([1, 2])
      expect(await idsOf(shop.orders, { customer: { joinedOn: During(march) } })).toEqual([3, 4])
      const where = { customer: { id: In([1, 2]), orders: { paidAtSeconds: Before(march) } } }
      expect(await idsOf(shop.orders, where)).toEqual([1, 2])
    })

    test("inside Not, Or, And and arrays, beside TypeORM's own operators", async () => {
      const placed = (placedAt: ReturnType<typeof Not<Date>>) => idsOf(shop.orders, { placedAt })
      expect(await placed(Not(During(march)))).toEqual([1, 5])
      expect(await placed(Or(During(april), IsNull()))).toEqual([5, 6])
      expect(await placed(And(During(march), LessThan(new Date('2024-03-20'))))).toEqual([2, 3])
      expect(await placed(Not(Or(Before(march), Not(Not(After(march))))))).toEqual([2, 3, 4])
      const either = [{ ...inMarch, status: 'open' }, { placedAt: Before(march) }]
      expect(await idsOf(shop.orders, either)).toEqual([1, 3])
    })

    test.each([
      ['all time', utc.all(), [1, 2, 3, 4, 5], []],
      ['since', utc.since('2024-03-31'), [4, 5], [1, 2, 3]],
      ['until', utc.until('2024-03-01'), [1, 2], [3, 4, 5]],
      ['an empty set', nothing, [], [1, 2, 3, 4, 5]],
      [
        'the years 1 to 9999',
        Period.of('0001-01-01', '9999-12-31', { zone: '+14:00' }),
        [1, 2, 3, 4, 5],
        [],
      ],
      ['the last day', Period.day('9999-12-31', { zone: '-12:00' }), [], [1, 2, 3, 4, 5]],
    ])('%s, and its negation', async (_name, period, inside, outside) => {
      for (const property of ['placedAt', 'paidAtSeconds']) {
        expect(await idsOf(shop.orders, { [property]: During(period) })).toEqual(inside)
        expect(await idsOf(shop.orders, { [property]: Not(During(period)) })).toEqual(outside)
      }
    })

    test('nothing is before a beginless period or after an endless one', async () => {
      expect(await idsOf(shop.orders, { placedAt: Before(utc.until('2024-03-01')) })).toEqual([])
      expect(await idsOf(shop.orders, { placedAt: Not(After(utc.all())) })).toEqual([1, 2, 3, 4, 5])
    })

    test('operators nested a hundred deep', async () => {
      const days = utc.of('2023-11-23', '2024-03-01').days.toArray()
      const placedAt = days.map(During).reduce((either, day) => Or(either, day))
      expect(await idsOf(shop.orders, { placedAt })).toEqual([1, 2])
    })

    test('a set of 1,000 ranges', async () => {
      const days = PeriodSet.of(
        Array.from({ length: 1000 }, (_, index) =>
          Period.day('2024-03-01', { zone: 'Europe/Paris' }).add(2 * (index - 500), 'day'),
        ),
      )
      expect(days.periods).toHaveLength(1000)
      expect(await idsOf(shop.orders, { placedAt: During(days) })).toEqual([1, 2, 3])
      expect(await idsOf(shop.customers, { joinedOn: During(days) })).toEqual([2])
      await shop.orders.delete({ placedAt: Not(During(days)) })
      expect(await idsOf(shop.orders, {})).toEqual([1, 2, 3, 6])
    })
  })

  describe('writing', () => {
    test('update and increment', async () => {
      await shop.orders.update({ ...inMarch, status: 'paid' }, { status: 'sent' })
      expect(await idsOf(shop.orders, { status: 'sent' })).toEqual([2, 4])
      await shop.orders.increment({ stamps: { createdAt: After(march) } }, 'total', 1)
      expect(await idsOf(shop.orders, { total: 51 })).toEqual([5])
    })

    test('delete', async () => {
      expect((await shop.orders.delete({ placedAt: During(nothing) })).affected).toBe(0)
      await shop.orders.delete([{ placedAt: Before(march) }, { paidAtSeconds: During(april) }])
      expect(await idsOf(shop.orders, {})).toEqual([2, 3, 4, 6])
      await shop.orders.delete({ placedAt: During(utc.all()) })
      expect(await idsOf(shop.orders, {})).toEqual([6])
    })

    test('a period beside an id in a list is not dropped', async () => {
      const list = [1, 2].map((id) => ({ id, stamps: { createdAt: During(march) } }))
      await shop.orders.update(list as never, { status: 'late' })
      expect(await idsOf(shop.orders, { status: 'late' })).toEqual([2])
      await shop.orders
        .createQueryBuilder()
        .delete()
        .whereInIds([...list, 5])
        .execute()
      expect(await idsOf(shop.orders, {})).toEqual([1, 3, 4, 6])
    })

    test('soft delete and restore', async () => {
      await shop.orders.softDelete({ placedAt: Not(During(march)) })
      expect(await idsOf(shop.orders, {})).toEqual([2, 3, 4, 6])
      await shop.orders.restore(inMarch)
      expect(await idsOf(shop.orders, {})).toEqual([2, 3, 4, 6, 7])
    })

    test('inside a transaction', async () => {
      const left = await shop.orders.manager.transaction(async (manager) => {
        await manager.delete(shop.orders.target, { placedAt: During(utc.day('2024-03-31')) })
        return manager.countBy(shop.orders.target, inMarch)
      })
      expect(left).toBe(2)
    })

    test("a period beside a relation's id is not dropped from a delete", async () => {
      const deleting = async () =>
        shop.orders.delete({ customer: { id: 1, joinedOn: During(april) } })
      await expect(deleting).rejects.toThrow('Cannot find alias for relation at customer')
      expect(await shop.orders.count()).toBe(6)
    })
  })

  describe('QueryBuilder', () => {
    const customers = () => shop.customers.createQueryBuilder('customer')
    const withOrders = () => customers().innerJoin('customer.orders', 'order')
    const found = async (query: { getMany(): Promise<object[]> }) =>
      sortedIds(await query.getMany())

    test('where objects, in brackets, clones and joined relations', async () => {
      const query = shop.orders.createQueryBuilder('o').leftJoin('o.customer', 'c')
      expect(await found(query.clone().where(inMarch))).toEqual([2, 3, 4])
      expect(
        await found(query.clone().where(new NotBrackets((not) => not.where(inMarch)))),
      ).toEqual([1, 5])
      expect(
        await found(query.clone().where({ customer: { id: 1, joinedOn: During(march) } })),
      ).toEqual([])
      expect(await found(query.where({ customer: { joinedOn: During(march) } }))).toEqual([3, 4])
    })

    test('wherePeriod on a joined alias', async () => {
      expect(await found(withOrders().where(wherePeriod('order.placedAt', march)))).toEqual([1, 2])
      const outside = wherePeriod('order.stamps.createdAt', Not(During(march)))
      expect(await found(withOrders().where(outside))).toEqual([1, 3])
      const nested = new Brackets((either) =>
        either
          .where(wherePeriod('customer.joinedOn', april))
          .orWhere(wherePeriod('order.paidAtSeconds', Before(march))),
      )
      expect(await found(withOrders().where('customer.id > 1').andWhere(nested))).toEqual([3])
      expect(await found(withOrders().where(wherePeriod('order.placedAt', nothing)))).toEqual([])
    })

    test('wherePeriod in a delete', async () => {
      await shop.orders
        .createQueryBuilder('o')
        .delete()
        .where(wherePeriod('o.placedAt', march))
        .execute()
      expect(await idsOf(shop.orders, {})).toEqual([1, 5, 6])
    })

    test("periodSql in a join's condition keeps the rows that have no match", async () => {
      const rows = await customers()
        .leftJoinAndSelect(
          'customer.orders',
          'order',
          ...periodSql(shop.orders, 'order.placedAt', march),
        )
        .orderBy('customer.id')
        .getMany()
      expect(rows.map(({ orders }) => sortedIds(orders))).toEqual([[2], [3, 4], [], []])
    })

    test('parameters merged from another builder do not collide', async () => {
      const other = shop.orders
        .createQueryBuilder('o')
        .select('o.id')
        .where({ placedAt: During(april) })
      const query = shop.orders.createQueryBuilder('o').where({ placedAt: Before(march) })
      query.orWhere(`o.id IN (${other.getQuery()})`, other.getParameters())
      expect(await found(query)).toEqual([1, 5])
    })
  })

  test('one operator serves any queries, columns and data sources at once', async () => {
    const operator = Not(Or(Before(march), After(march)))
    const other = await createDatabase('sqlite')
    try {
      const samples = await sampleTable(
        other,
        { type: 'integer' },
        [1709251199999, 1709251200000],
        { kind: 'unixMillis' },
      )
      expect(
        await Promise.all([
          idsOf(shop.orders, {
            placedAt: operator,
            paidAtSeconds: operator,
            customer: { joinedOn: operator },
          }),
          idsOf(samples, { value: operator }),
          idsOf(shop.customers, { joinedOn: operator }),
        ]),
      ).toEqual([[3, 4], [2], [2]])
    } finally {
      await other.drop()
    }
  })

  test('withPeriods may be repeated, and outlasts a new connection', async () => {
    const dataSource = shop.orders.manager.connection
    expect(withPeriods(dataSource)).toBe(dataSource)
    await dataSource.destroy()
    await dataSource.initialize()
    expect(await idsOf(shop.orders, { paidAtSeconds: During(march) })).toEqual([2, 3, 4])
  })
})
