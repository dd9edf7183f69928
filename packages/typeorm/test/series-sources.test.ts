import { InvalidArgumentError, Period } from 'period-orm'
import { bucketSql, During, series, withPeriods } from 'period-orm/typeorm'
import { Column, Entity, In, JoinColumn, Like, ManyToOne, PrimaryColumn, Raw } from 'typeorm'
import { dialectOf, engines } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { useShop } from './support/shop'
import { countsOf } from './support/tables'

const utc = Period.with({ zone: 'UTC' })
const march = utc.month('2024-03')
const monthly = { on: 'placedAt', period: utc.of('2024-02-01', '2024-04-30'), by: 'month' } as const

describe.each(engines)('on %s', (engine) => {
  const shop = useShop(engine)
  const instants = dialectOf(engine) === 'postgres' ? 'timestamptz' : 'timestamp'

  test('segments keep their own parameters and joins', async () => {
    const above = (n: number) => ({ total: Raw((total) => `${total} > :n`, { n }) })
    const [row] = await series(shop.orders, {
      ...monthly,
      period: march,
      where: { ...above(0), tags: { name: 'gift' } },
      segments: {
        'a "b"': above(25),
        none: above(35),
        listed: [{ id: In([2, 4]) }, { id: 3 }],
        wrapped: { tags: { name: 'gift wrap' } },
        gifts: { tags: { name: Like('gift%') } },
        recent: { customer: { joinedOn: During(march) } },
        all: {},
      },
    })
    expect(Object.values(row._segments).map((each) => each._count)).toEqual([1, 0, 2, 1, 2, 1, 2])
  })

  test("a related field's group keeps the rows that have no related row", async () => {
    await shop.database().exec('UPDATE orders SET customer_id = NULL WHERE id = 3')
    const rows = await series(shop.orders, {
      ...monthly,
      period: march,
      groupBy: 'customer.joinedOn',
      _distinct: { 'customer.id': true },
      _count: true,
    })
    expect(
      new Set(
        rows.map((row) => [row['customer.joinedOn'], row._count, row._distinct['customer.id']]),
      ),
    ).toEqual(
      new Set([
        ['2024-02-29', 1, 1],
        ['2024-03-01', 1, 1],
        [null, 1, 0],
      ]),
    )
  })

  test.each([
    [{ groupBy: 'tags.name' }, /Order.tags, which has many rows/],
    [{ groupBy: 'customer.joined' }, /"joined".*"joinedOn"/],
    [{ segments: { lost: undefined } }, /segments.lost/],
    [{ column: 'date' }, /column/],
  ])('refuses %j', async (wrong, message) => {
    await expect(series(shop.orders, { ...monthly, ...wrong } as never)).rejects.toThrow(message)
  })

  test("a relation's key with a property of its own, and big numbers typed as the property is", async () => {
    @Entity('buyers')
    class Buyer {
      @PrimaryColumn() id: number
    }
    @Entity('bills')
    class Bill {
      @PrimaryColumn() id: number
      @Column('date') day: string
      @Column('bigint') cents: number
      @Column('decimal', { precision: 8, scale: 2 }) price: number
      @Column('bigint') units: string
      @Column() buyerId: number
      @ManyToOne(() => Buyer) @JoinColumn({ name: 'buyerId' }) buyer: Buyer
    }
    const dataSource = newDataSource(shop.database(), {
      entities: [Buyer, Bill],
      synchronize: true,
    })
    const bills = (await withPeriods(dataSource).initialize()).getRepository(Bill)
    await dataSource.manager.insert(Buyer, { id: 7 })
    await bills.insert(
      [1, 2].map((id) => ({
        id,
        day: '2024-03-05',
        cents: id,
        price: 0.1 * id,
        units: '4',
        buyerId: 7,
      })),
    )
    const all = { cents: true, price: true, units: true } as const
    const [row] = await series(bills, {
      on: 'day',
      period: march,
      by: 'all',
      groupBy: ['buyer.id'],
      _sum: all,
      _max: all,
    })
    expect([row['buyer.id'], row._sum, row._max]).toEqual([
      7,
      { cents: 3, price: 0.3, units: '8' },
      { cents: 2, price: 0.2, units: '4' },
    ])
  })

  if (dialectOf(engine) === 'postgres') {
    test("a related field has its table's type", async () => {
      @Entity('sellers')
      class Seller {
        @PrimaryColumn() id: number
        @Column() tier: string
      }
      @Entity('deals')
      class Deal {
        @PrimaryColumn() id: number
        @Column('date') day: string
        @ManyToOne(() => Seller) @JoinColumn({ name: 'seller' }) seller: Seller
      }
      await shop.database().exec(`
        CREATE TYPE tier AS ENUM ('gold', 'plain');
        CREATE TABLE sellers AS SELECT 1 AS id, 'gold'::tier AS tier;
        CREATE TABLE deals AS SELECT 1 AS id, date '2024-03-05' AS day, 1 AS seller`)
      const dataSource = withPeriods(newDataSource(shop.database(), { entities: [Seller, Deal] }))
      const rows = await series((await dataSource.initialize()).getRepository(Deal), {
        on: 'day',
        period: march,
        by: 'all',
        groupBy: 'seller.tier',
        top: { take: 1, by: '_count' },
      })
      expect(rows.map((row) => [row['seller.tier'], row._count])).toEqual([['gold', 1]])
    })
  }

  test('bucketSql numbers the rows of a query of your own', async () => {
    const placed = bucketSql(shop.orders, 'o.placedAt', {
      period: utc.of('2024-03-01', '2024-04-30'),
      by: 'month',
    })
    const joined = bucketSql(
      shop.orders.manager,
      'c.joined_on',
      { period: utc.year(2024), by: 'month' },
      { column: 'date' },
    )
    const rows = await shop.orders
      .createQueryBuilder('o')
      .innerJoin('o.customer', 'c')
      .select(placed.sql, 'placed')
      .addSelect(joined.sql, 'joined')
      .orderBy('o.id')
      .getRawMany()
    expect(
      rows.map((row) => [placed.buckets[row.placed]?.from, joined.buckets[row.joined].from]),
    ).toEqual([
      [undefined, '2024-02-01'],
      ['2024-03-01', '2024-02-01'],
      ['2024-03-01', '2024-03-01'],
      ['2024-03-01', '2024-03-01'],
      ['2024-04-01', '2024-04-01'],
    ])
  })

  describe('a query builder as the source', () => {
    const orders = () => shop.orders.createQueryBuilder('o')

    test('has the rows of its own joins, and is left as it was', async () => {
      const query = orders().innerJoin('o.tags', 'tag').orderBy('o.id')
      const before = query.getQueryAndParameters()
      const rows = await series(query, {
        ...monthly,
        on: 'o.placedAt',
        period: march,
        groupBy: 'tag.name',
        _sum: { total: true },
      })
      expect(rows.map((row) => [row['tag.name'], row._sum.total])).toEqual([
        ['gift', 50],
        ['gift wrap', 20],
      ])
      expect(query.getQueryAndParameters()).toEqual(before)
    })

    test('takes a where and segments, whose joins repeat no row', async () => {
      const rows = await series(orders().where('o.total < :n OR o.total = 50', { n: 35 }), {
        ...monthly,
        where: { tags: { name: Like('gift%') } },
        segments: { paid: { status: 'paid' }, second: { customer: { id: 2 } } },
      })
      expect(
        rows.map((row) => [row._count, row._segments.paid._count, row._segments.second._count]),
      ).toEqual([
        [0, 0, 0],
        [2, 1, 1],
        [0, 0, 0],
      ])
    })

    test('sums an expression, by an expression', async () => {
      const query = orders()
        .select('COALESCE(o.placedAt, o.stamps.createdAt)', 'moment')
        .addSelect('o.total * :rate', 'gross')
        .setParameter('rate', 2)
      const args = { ...monthly, on: 'moment', _sum: { gross: true } } as const
      const rows = await series(query, { ...args, column: instants })
      expect(rows.map((row) => row._sum.gross)).toEqual([20, 180, 100])
      await expect(series(query, args)).rejects.toThrow("{ column: 'timestamptz' }")
    })

    test('keeps its groups and its limit', async () => {
      const firsts = orders().select('MIN(o.placedAt)', 'first').groupBy('o.customer')
      expect(await countsOf(series(firsts, { ...monthly, on: 'first', column: instants }))).toEqual(
        [1, 1, 1],
      )
      const least = orders().orderBy('o.total').limit(2)
      expect(await countsOf(series(least, monthly))).toEqual([1, 1, 0])
      await expect(
        series(least, { ...monthly, segments: { paid: { status: 'paid' } } }),
      ).rejects.toThrow(InvalidArgumentError)
    })

    test('need not be on an entity', async () => {
      const query = shop.orders.manager
        .createQueryBuilder()
        .select('r.paid_at', 'paid')
        .from('(SELECT paid_at FROM orders)', 'r')
      expect(
        await countsOf(series(query, { ...monthly, on: 'paid', column: 'unixSeconds' })),
      ).toEqual([1, 4, 1])
    })
  })
})
