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
