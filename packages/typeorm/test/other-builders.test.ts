import { paginate } from 'nestjs-paginate'
import { AdapterError, InvalidArgumentError, Period } from 'period-orm'
import { Before, During, periodSql, wherePeriod, withPeriods } from 'period-orm/typeorm'
import { type ObjectLiteral, LessThan, Not, And, SelectQueryBuilder } from 'typeorm'
import { dialectOf, engines } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { useShop } from './support/shop'
import { idsOf, IN_UTC, sortedIds } from './support/tables'

const march = Period.month('2024-03', { zone: 'UTC' })

class OwnBuilder<Entity extends ObjectLiteral> extends SelectQueryBuilder<Entity> {
  paid() {
    return this.andWhere(`${this.alias}.status = 'paid'`)
  }
}

describe.each(engines)('on %s', (engine) => {
  const shop = useShop(engine)

  test.each([
    [{ placedAt: During(march) }, [2, 3, 4]],
    [{ placedAt: And(Not(During(march)), LessThan(new Date('2024-03-15'))) }, [1]],
    [{ customer: { joinedOn: During(march) } }, [3, 4]],
    [
      [{ paidAtSeconds: Before(march) }, { id: 5 }],
      [1, 5],
    ],
  ])('nestjs-paginate takes the where %#', async (where, ids) => {
    const page = await paginate({ path: '' }, shop.orders, { sortableColumns: ['id'], where })
    expect([sortedIds(page.data), page.meta.totalItems]).toEqual([ids, ids.length])
  })

  test("a program's own builder takes periods through withPeriods or wherePeriod", async () => {
    const own = () => new OwnBuilder(shop.orders.createQueryBuilder('o'))
    const where = { placedAt: During(march) }
    expect(() => own().where(where)).toThrow(AdapterError)
    expect(() => own().where(where)).toThrow('withPeriods(builder)')
    expect(sortedIds(await withPeriods(own()).where(where).paid().getMany())).toEqual([2, 4])
    expect(await own().where(wherePeriod('o.placedAt', march)).paid().getCount()).toBe(2)
  })

  test('a manager that hands out such builders needs nothing', async () => {
    const dataSource = withPeriods(
      newDataSource(shop.database(), { entities: shop.entities, ...IN_UTC }),
    )
    const { manager } = await dataSource.initialize()
    const create = manager.createQueryBuilder.bind(manager)
    manager.createQueryBuilder = ((...args: []) => new OwnBuilder(create(...args)).paid()) as never
    const orders = manager.getRepository(shop.orders.target)
    expect(await idsOf(orders, { placedAt: During(march) })).toEqual([2, 4])
  })

  test('periodSql takes a declared column of a subquery or a CTE', async () => {
    const dataSource = shop.orders.manager.connection
    const column = dialectOf(engine) === 'postgres' ? 'timestamptz' : 'timestamp'
    const rows = 'SELECT id, placed_at AS moment, paid_at FROM orders'
    const queries = [() => dataSource.createQueryBuilder().from(`(${rows})`, 'recent')]
    if (engine !== 'mysql5') {
      queries.push(() =>
        dataSource
          .createQueryBuilder()
          .addCommonTableExpression(rows, 'recent')
          .from('recent', 'recent'),
      )
    }
    for (const query of queries) {
      for (const condition of [
        periodSql(dataSource, 'recent.moment', march, { column }),
        periodSql(dataSource.manager, 'recent.paid_at', During(march), { column: 'unixSeconds' }),
      ]) {
        expect(
          sortedIds(
            await query()
              .select('id')
              .where(...condition)
              .getRawMany(),
          ),
        ).toEqual([2, 3, 4, 7])
      }
    }
    expect(() => periodSql(dataSource as never, 'recent.moment', march)).toThrow(
      "{ column: 'timestamptz' }",
    )
    expect(() =>
      periodSql(dataSource, 'recent.moment', march, { column: 'time' as never }),
    ).toThrow(InvalidArgumentError)
  })
})
