import { createShardedDatabase } from '../scripts/scratch-database/sharded'
import { distinct } from './reports/feature-races'
import { days, onTable, type Race, race, totals } from './reports/race'
import { columnsOf, insertSales, timeSqlOf } from './reports/table'
import type { Options } from './support/options'

/** The same SQL on each month's partition, which is the only way to have a shard aggregate. */
function onEachShard({ sql, ...rest }: Race): Race {
  const months = Array.from({ length: 12 }, (_, index) => String(index + 1).padStart(2, '0'))
  const parts = (key: string): string[] =>
    months.map((month) => `(${sql(key).replace('FROM sale', `FROM sale_${month}`)})`)
  return {
    ...rest,
    sql: (key) => `SELECT bucket, sum(n) AS n, sum(total) AS total
      FROM (${parts(key).join(' UNION ALL ')}) AS parts GROUP BY 1 ORDER BY 1`,
  }
}

/** A table sharded by month over three Postgres servers, which this starts, beside a coordinator. */
export async function run(options: Options): Promise<void> {
  const time = timeSqlOf('postgres', 'prisma')
  const table = { table: 'sale', columns: columnsOf(time), key: 'sold_at', year: 2023 }
  const database = await createShardedDatabase(table)
  try {
    // The shards hold 2023 in UTC, which starts an hour later than in Paris.
    const fromSeconds = (seconds: string): string => time.fromSeconds(`${seconds} + 3600`)
    await insertSales(database, { ...time, fromSeconds }, options.rows)
    await database.analyze()
    for (const orm of options.orms ?? ['prisma']) {
      await onTable(database, orm, options, async (track) => {
        const year = days(time)
        const withSums = totals(year, { withSum: true })
        await race(track, 'count', totals(year))
        await race(track, 'count and sum', withSums)
        await race(track, 'count and sum, beside SQL for each shard', onEachShard(withSums))
        await race(track, 'count and sum, one month', totals(days(time, 31), { withSum: true }))
        await race(track, 'distinct customers', { ...distinct(year), target: 1 })
      })
    }
  } finally {
    await database.drop()
  }
}
