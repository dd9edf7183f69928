import { readFileSync } from 'node:fs'
import { PrismaPg } from '@prisma/adapter-pg'
import { periodExtension } from 'period-orm/prisma'
import { createDatabase } from '../scripts/scratch-database'
import { type Prisma, PrismaClient } from './generated/client'

const extension = periodExtension({ columns: { User: { lastLogin: 'unixSeconds' } } })
const extend = (client: PrismaClient) => client.$extends(extension)

/** A client for the shop, with the period extension. */
export type ShopClient = ReturnType<typeof extend>

/**
 * Runs `work` on an empty shop, and removes it after. The shop is a database of its own on the
 * server at `DATABASE_URL` or, without one, in embedded PGlite. `queries` collects the SQL sent.
 */
export async function withShop<Result>(
  work: (prisma: ShopClient, queries: Prisma.QueryEvent[]) => Promise<Result>,
): Promise<Result> {
  const database = await createDatabase()
  const adapter = new PrismaPg({ connectionString: database.url }, { schema: database.schema })
  const client = new PrismaClient({ adapter, log: [{ emit: 'event', level: 'query' }] })
  const queries: Prisma.QueryEvent[] = []
  client.$on('query', (event) => queries.push(event))
  try {
    await database.exec(readFileSync(new URL('tables.sql', import.meta.url), 'utf8'))
    return await work(extend(client), queries)
  } finally {
    await client.$disconnect()
    await database.drop()
  }
}
