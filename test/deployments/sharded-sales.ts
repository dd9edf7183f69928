// A table of sales, sharded by month over three servers, and each ORM's way to it.
import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
import { eq } from 'drizzle-orm'
import type { TimeFilter } from 'period-orm'
import * as forDrizzle from 'period-orm/drizzle'
import { periodExtension } from 'period-orm/prisma'
import * as forTypeorm from 'period-orm/typeorm'
import pg from 'pg'
import { EntitySchema } from 'typeorm'
import type { ShardedDatabase } from '../../scripts/scratch-database/sharded'
import { closeOnDrop } from '../support/engines'
import { openPrisma } from '../support/prisma'
import { newDataSource } from '../support/typeorm'

export const SALES = {
  table: 'sale',
  columns: 'id integer NOT NULL, at timestamptz NOT NULL, total integer, country text',
  key: 'at',
  year: 2024,
}

export interface Sales {
  find(at: TimeFilter): Promise<{ id: number }[]>
  /** A series on `at`, of all rows or of one country's. */
  series(args: object, country?: string): Promise<{ toPlain(): unknown[] }>
}

async function throughPrisma(database: ShardedDatabase): Promise<Sales> {
  const text = `model sale {
    id Int @id
    at DateTime @db.Timestamptz(6)
    total Int?
    country String?
  }`
  const { sale } = (await openPrisma(database, { text })).$extends(periodExtension())
  return {
    find: (at) => sale.findMany({ where: { at }, orderBy: { id: 'asc' } }),
    series: (args, country) => sale.series({ on: 'at', where: { country }, ...args }),
  }
}

async function throughTypeorm(database: ShardedDatabase): Promise<Sales> {
  const sale = new EntitySchema<{ id: number; at: Date; total: number; country: string }>({
    name: 'sale',
    columns: {
      id: { type: 'integer', primary: true },
      at: { type: 'timestamptz' },
      total: { type: 'integer', nullable: true },
      country: { type: 'text', nullable: true },
    },
  })
  const dataSource = forTypeorm.withPeriods(newDataSource(database, { entities: [sale] }))
  const sales = (await dataSource.initialize()).getRepository(sale)
  return {
    find: (at) => sales.find({ where: { at: forTypeorm.During(at) }, order: { id: 'ASC' } }),
    series: (args, country) =>
      forTypeorm.series(sales, { on: 'at', where: country && { country }, ...args } as never),
  }
}

async function throughDrizzle(database: ShardedDatabase): Promise<Sales> {
  const sale = pgTable('sale', {
    id: integer().notNull(),
    at: timestamp({ withTimezone: true }).notNull(),
    total: integer(),
    country: text(),
  })
  const client = new pg.Pool({ connectionString: database.url })
  closeOnDrop(database, () => client.end())
  const db = drizzle({ client })
  return {
    find: (at) => db.select().from(sale).where(forDrizzle.during(sale.at, at)).orderBy(sale.id),
    series: (args, country) => {
      const where = country && eq(sale.country, country)
      return forDrizzle.series(db, sale, { on: 'at', where, ...args } as never)
    },
  }
}

export const ORMS = [
  ['Prisma', throughPrisma],
  ['TypeORM', throughTypeorm],
  ['Drizzle', throughDrizzle],
] as const

/** Runs `action` while the shards keep the other months locked, so that reading one fails. */
export async function withOnlyMonths<T>(
  { shards }: ShardedDatabase,
  months: number[],
  action: () => Promise<T>,
): Promise<T> {
  for (const shard of shards) await shard.exec('BEGIN')
  for (let month = 1; month <= 12; month++) {
    const partition = `sale_${String(month).padStart(2, '0')}`
    if (!months.includes(month)) await shards[(month - 1) % 3].exec(`LOCK TABLE ${partition}`)
  }
  try {
    return await action()
  } finally {
    for (const shard of shards) await shard.exec('ROLLBACK')
  }
}

/** Call it before the coordinator first reaches the shards, since it keeps their sessions. */
export async function failOnLocks({ shards }: ShardedDatabase): Promise<void> {
  for (const shard of shards) await shard.exec("ALTER ROLE ALL SET lock_timeout = '200ms'")
}
