import type { Dialect } from '../../scripts/scratch-database'
import type { Buckets, Race } from './race'

/** Each day's number of customers. */
export const distinct = (buckets: Buckets): Race => ({
  buckets,
  args: { ...buckets.args, _count: true, _distinct: { customer: true } },
  sql: (key) => `SELECT ${key} AS bucket, count(DISTINCT customer) AS customers
    FROM sale WHERE ${buckets.within} GROUP BY 1 ORDER BY 1`,
  values: (row) => [row._distinct.customer],
})

/** MariaDB has `percentile_cont` only over a window, and SQLite only as an extension. */
export function percentile(buckets: Buckets, dialect: Dialect): Race {
  const rows = `FROM sale WHERE ${buckets.within}`
  const standard = 'percentile_cont(0.95) WITHIN GROUP (ORDER BY total)'
  return {
    buckets,
    args: { ...buckets.args, _count: true, _percentile: { total: 0.95 } },
    sql: (key) =>
      ({
        postgres: `SELECT ${key} AS bucket, ${standard} AS p ${rows} GROUP BY 1 ORDER BY 1`,
        mysql: `SELECT DISTINCT ${key} AS bucket, ${standard} OVER (PARTITION BY ${key}) AS p ${rows} ORDER BY 1`,
        sqlite: `SELECT ${key} AS bucket, percentile_cont(total, 0.95) AS p ${rows} GROUP BY 1 ORDER BY 1`,
      })[dialect],
    values: (row) => [row._percentile.total],
  }
}

/** The five values of a column with the greatest sums, and all others as one. */
export const top = (buckets: Buckets, column: string): Race => ({
  buckets,
  args: {
    ...buckets.args,
    _count: true,
    _sum: { total: true },
    groupBy: column,
    top: { take: 5, by: { _sum: 'total' }, rest: true },
  },
  sql: (key) => `WITH leaders AS (
      SELECT ${column} AS leader FROM sale WHERE ${buckets.within}
      GROUP BY 1 ORDER BY sum(total) DESC, 1 LIMIT 5)
    SELECT ${key} AS bucket, leader, count(*) AS n, sum(total) AS total
    FROM sale LEFT JOIN leaders ON leader = ${column} WHERE ${buckets.within}
    GROUP BY 1, 2 ORDER BY 1, 2`,
  values: (row) => [row[column], row._count, row._sum.total],
})

/** The count and sum of all sales, of the paid ones and of the refunded ones. */
export function segments(buckets: Buckets): Race {
  const parts = ['paid', 'refunded'].map(
    (status) => `count(CASE WHEN status = '${status}' THEN 1 END) AS ${status},
      sum(CASE WHEN status = '${status}' THEN total ELSE 0 END) AS ${status}_total`,
  )
  return {
    buckets,
    args: {
      ...buckets.args,
      _count: true,
      _sum: { total: true },
      segments: { paid: { status: 'paid' }, refunded: { status: 'refunded' } },
    },
    sql: (key) => `SELECT ${key} AS bucket, count(*) AS n, sum(total) AS total, ${parts.join(', ')}
      FROM sale WHERE ${buckets.within} GROUP BY 1 ORDER BY 1`,
    values: (row) =>
      [row, row._segments.paid, row._segments.refunded].flatMap((each) => [
        each._count,
        each._sum.total,
      ]),
  }
}
