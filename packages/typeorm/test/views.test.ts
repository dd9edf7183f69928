import { Period, UnsupportedColumnError } from 'period-orm'
import { During, type PeriodsOptions, series, withPeriods } from 'period-orm/typeorm'
import { Column, ViewColumn, ViewEntity } from 'typeorm'
import { dialectOf, engines, useDatabase } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { idsOf, IN_UTC, instant, instantColumn } from './support/tables'

const march = Period.month('2024-03', { zone: 'Europe/Paris' })

describe.each(engines)('a view entity, on %s', (engine) => {
  const db = useDatabase(engine, { sessionZone: 'Asia/Kathmandu' })
  const dialect = dialectOf(engine)

  @ViewEntity({ name: 'sale_view', synchronize: false })
  class Sale {
    @ViewColumn() id: number
    @ViewColumn() at: Date
    @ViewColumn() due: Date
    @ViewColumn() items: number
    @Column(instantColumn(dialect)) typed: Date
  }

  async function salesWith(options?: PeriodsOptions) {
    const dataSource = newDataSource(db(), { entities: [Sale], ...IN_UTC })
    return (await withPeriods(dataSource, options).initialize()).getRepository(Sale)
  }

  beforeAll(() => {
    const times = ['2024-02-29 22:59:59', '2024-02-29 23:00:00', '2024-03-31 22:00:00']
    const rows = times.map(
      (time, index) =>
        `(${index + 1}, ${instant(dialect, time)}, '${time.slice(0, 10)}', ${2 ** index})`,
    )
    return db().exec(`
      CREATE TABLE sale (id INT, at ${instantColumn(dialect).type}, due DATE, items INT);
      INSERT INTO sale VALUES ${rows};
      CREATE VIEW sale_view AS SELECT id, at, due, items, at AS typed FROM sale`)
  })

  test('a column without a type is refused, with the fix', async () => {
    const finding = (await salesWith()).findBy({ at: During(march) })
    await expect(finding).rejects.toThrow(UnsupportedColumnError)
    await expect(finding).rejects.toThrow("{ Sale: { at: 'timestamp' } }")
  })

  test('a column with a type needs no declaration', async () => {
    expect(await idsOf(await salesWith(), { typed: During(march) })).toEqual([2])
  })

  test('declared columns filter and report', async () => {
    const sales = await salesWith({ columns: { Sale: { at: 'timestamp', due: 'date' } } })
    expect(await idsOf(sales, { at: During(march) })).toEqual([2])
    expect(await idsOf(sales, { due: During(march) })).toEqual([3])

    const period = Period.all({ zone: 'Europe/Paris' })
    const rows = await series(sales, { on: 'at', period, by: 'month', _sum: { items: true } })
    expect(rows.map((row) => row._sum.items)).toEqual([1, 2, 4])
  })
})
