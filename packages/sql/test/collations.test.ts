import { Catalog } from '@period-orm/sql/catalog'
import { DIALECTS } from '@period-orm/sql/dialects'
import { Period } from 'period-orm'
import { seriesOverSales } from './sqlite-table'

test.each(['sql', 'orm'])('spellings that a collation joins are one group, by %s', async (path) => {
  const { rows } = await seriesOverSales(
    [
      ['2024-03-01 12:00:00', 'paid'],
      ['2024-03-02 12:00:00', 'PAID'],
    ],
    {
      period: Period.of('2024-03-01', '2024-03-02', { zone: 'UTC' }),
      by: 'day',
      groupBy: 'status',
      path,
    },
  )
  expect(rows.map((row) => [row.status, row._count])).toEqual([
    ['PAID', 1],
    ['PAID', 1],
  ])
})

test('the greatest text of the rest goes by the collation, however often it is asked for', async () => {
  const catalog = new Catalog(DIALECTS.sqlite)
  const sales = ['x', 'x', 'a', 'B'].map((status): [string, string] => ['2024-03-01 12:00', status])
  const args = {
    period: Period.day('2024-03-01', { zone: 'UTC' }),
    by: 'day',
    groupBy: 'status',
    top: { take: 1, rest: true },
    _max: { status: true },
  }
  for (let time = 0; time < 2; time++) {
    const { rows } = await seriesOverSales(sales, args, catalog)
    expect(rows).toMatchObject([{ _max: { status: 'x' } }, { _max: { status: 'B' } }])
  }
})
