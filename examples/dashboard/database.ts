import { AsyncLocalStorage } from 'node:async_hooks'
import { readFileSync } from 'node:fs'
import { PrismaPg } from '@prisma/adapter-pg'
import { periodExtension } from 'period-orm/prisma'
import pg from 'pg'
import { createDatabase } from '../../scripts/scratch-database'
import { PrismaClient } from './generated/client'

// A database of its own: on the server at DATABASE_URL, or else in embedded PGlite.
const database = await createDatabase()
await database.exec(readFileSync(new URL('shop.sql', import.meta.url), 'utf8'))

const pool = new pg.Pool({ connectionString: database.url })
const adapter = new PrismaPg(pool, { schema: database.schema, disposeExternalPool: true })

export const prisma = new PrismaClient({ adapter }).$extends(periodExtension())

export async function removeDatabase(): Promise<void> {
  await prisma.$disconnect()
  await database.drop()
}

// The rest is only for showing a panel's SQL. Your own app does not need it.
const recording = new AsyncLocalStorage<string[]>()
pool.query = new Proxy(pool.query, {
  apply(query, self, args) {
    recording.getStore()?.push(args[0].text)
    return Reflect.apply(query, self, args)
  },
})

/** The statements that `work` sends to the database. */
export async function sqlOf(work: () => Promise<unknown>): Promise<string[]> {
  const statements: string[] = []
  await recording.run(statements, work)
  return statements
}
