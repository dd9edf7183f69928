import { deepStrictEqual } from 'node:assert'
import { PrismaPg } from '@prisma/adapter-pg'
import { Period } from 'period-orm'
import { periodExtension } from 'period-orm/prisma'
import { series, withPeriods } from 'period-orm/typeorm'
import { DataSource, EntitySchema } from 'typeorm'
import { createDatabase } from '../../scripts/scratch-database'
import { PrismaClient } from '../events/generated/client'
import { median } from './measure'

/** One report, through a client's `series` and through hand-written SQL on the same client. */
export interface Report {
  series(where: {
    status?: string
  }): Promise<{ period: { from: string }; _count: number; _sum?: { total: number } }[]>
  handWritten(sql: string): Promise<{ day: Date | string; n: number; total?: number }[]>
}

/** A table of sales, and the clients that read it. */
export interface Sales {
  /** The report of counts, or of counts and sums, for each client. */
  reports(withSum: boolean): Record<string, Report>
  exec(sql: string): Promise<unknown>
}

const period = Period.year(2023, { zone: 'Europe/Paris' })

const Sale = new EntitySchema<{ id: number; soldAt: Date; status: string; total: number }>({
  name: 'sale',
  columns: {
    id: { type: 'int', primary: true },
    soldAt: { type: 'timestamptz', name: 'sold_at' },
    status: { type: 'text' },
    total: { type: 'int' },
  },
})

/** Fills a table on the Postgres at `DATABASE_URL` with rows at random times in 2023, half of them paid. */
export async function withSales(
  rows: number,
  work: (sales: Sales) => Promise<void>,
): Promise<void> {
  if (!process.env.DATABASE_URL) {
    console.log('\nSeries: skipped. Set DATABASE_URL to a real Postgres.')
    return
  }
  const db = await createDatabase('postgres')
  const adapter = new PrismaPg({ connectionString: db.url }, { schema: db.schema })
  const prisma = new PrismaClient({ adapter }).$extends(periodExtension())
  const typeorm = withPeriods(new DataSource({ type: 'postgres', url: db.url, entities: [Sale] }))
  try {
    await typeorm.initialize()
    await db.exec(`CREATE TABLE sale (id int PRIMARY KEY, sold_at timestamptz NOT NULL, status text NOT NULL, total int NOT NULL);
      SELECT setseed(0.8);
      INSERT INTO sale SELECT id, timestamptz '2023-01-01 00:00+01' + random() * interval '8760 hours',
        CASE WHEN random() < 0.5 THEN 'paid' ELSE 'open' END, random() * 100 FROM generate_series(1, ${rows}) id`)
    await db.exec('VACUUM ANALYZE sale')
    await work({
      exec: (sql) => db.exec(sql),
      reports(withSum) {
        const args = {
          on: 'soldAt',
          period,
          by: 'day',
          _count: true,
          ...(withSum && { _sum: { total: true } as const }),
        } as const
        return {
          Prisma: {
            series: (where) => prisma.sale.series({ ...args, where }),
            handWritten: (sql) => prisma.$queryRawUnsafe(sql),
          },
          TypeORM: {
            series: (where) => series(typeorm.getRepository(Sale), { ...args, where }),
            handWritten: (sql) => typeorm.query(sql),
          },
        }
      },
    })
  } finally {
    await prisma.$disconnect()
    if (typeorm.isInitialized) await typeorm.destroy()
    await db.drop()
  }
}

/** Checks that both ways agree, then gives the median milliseconds of each. */
export async function timeReport(
  report: Report,
  { withSum, onlyPaid, rounds }: { withSum: boolean; onlyPaid: boolean; rounds: number },
): Promise<{ series: number; handWritten: number }> {
  const where = onlyPaid ? { status: 'paid' } : {}
  const sql = `SELECT date_trunc('day', sold_at AT TIME ZONE 'Europe/Paris') AS day, count(*)::int AS n${withSum ? ', sum(total)::int AS total' : ''}
    FROM sale WHERE sold_at >= '2023-01-01 00:00+01' AND sold_at < '2024-01-01 00:00+01'${onlyPaid ? " AND status = 'paid'" : ''}
    GROUP BY 1 ORDER BY 1`
  deepStrictEqual(
    (await report.series(where)).map((row) => [row._count, row._sum?.total]),
    (await report.handWritten(sql)).map((row) => [row.n, row.total]),
  )
  const time = async (work: () => Promise<unknown>): Promise<number> => {
    const start = performance.now()
    await work()
    return performance.now() - start
  }
  const own: number[] = []
  const byHand: number[] = []
  for (let round = 0; round < rounds; round++) {
    own.push(await time(() => report.series(where)))
    byHand.push(await time(() => report.handWritten(sql)))
  }
  return { series: median(own), handWritten: median(byHand) }
}
