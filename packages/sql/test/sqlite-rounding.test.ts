import { Catalog } from '@period-orm/sql/catalog'
import { DIALECTS } from '@period-orm/sql/dialects'
import { Span } from 'period-orm'
import { seriesOverSales } from './sqlite-table'

test.each([
  ['on a second', '10:01:00.000', '10:00:59.9996'],
  ['within a second', '10:01:00.500', '10:01:00.4996'],
])('SQLite rounds no row over an edge %s', async (_, edge, justBefore) => {
  const span = (from: string, to: string) =>
    Span.of(`2024-03-01T${from}Z`, `2024-03-01T${to}Z`, { zone: 'UTC' })
  const { rows } = await seriesOverSales(
    [justBefore, edge].map((time) => [`2024-03-01 ${time}`, 'paid']),
    {
      period: span('10:00', '10:02'),
      by: [span('10:00', edge), span(edge, '10:02')],
      // A group makes it read the rows, and not count through the index.
      groupBy: ['status'],
    },
  )
  expect(rows.map((row) => row._count)).toEqual([1, 1])
})

test.each(['2024', '1969'])(
  'in %s, the quicker function for large tables rounds none either',
  async (year) => {
    const catalog = new Catalog(DIALECTS.sqlite)
    catalog.hasSeenManyRows = true
    const times = [' 10:00:59.9999', 'T12:00:59.999+02:00', ' 10:01', 'T10:01:00.0001Z']
    const { rows, statements } = await seriesOverSales(
      times.map((time) => [`${year}-03-01${time}`, 'paid']),
      {
        period: Span.of(`${year}-03-01T10:00Z`, `${year}-03-01T10:02Z`, { zone: 'UTC' }),
        by: 'minute',
        groupBy: ['status'],
      },
      catalog,
    )
    expect(statements.at(-1)).toContain('unixepoch')
    expect(rows.map((row) => row._count)).toEqual([2, 2])
  },
)
