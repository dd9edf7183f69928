import { readFileSync } from 'node:fs'
import { PrismaPg } from '@prisma/adapter-pg'
import type { Prisma as Helpers, PrismaClient as Client } from '../../../prisma/generated/client'
import { createTestDatabase, closeOnDrop } from '../../support/engines'
import { loadPrisma } from '../../support/prisma'

const shop = `${__dirname}/../../../prisma`
let database: Awaited<ReturnType<typeof createTestDatabase>>

export let PrismaClient: typeof Client
export let Prisma: typeof Helpers
export let adapter: PrismaPg

export async function setup(engine?: 'pglite') {
  database = await createTestDatabase(engine)
  await database.exec(readFileSync(`${shop}/tables.sql`, 'utf8'))
  await database.exec(`
    INSERT INTO "User" (email, "createdAt", "lastLogin") VALUES
      ('ada@example.com', '2024-05-15T08:00', 1715760000), ('bo@example.com', '2024-01-10', NULL);
    INSERT INTO "Order" ("userId", status, total, created_at, shipped_on) VALUES
      (2, 'paid', 10, '2024-01-31T23:30Z', '2024-02-02'), (2, 'paid', 45, '2024-03-15T12:00Z', '2024-03-18'),
      (1, 'pending', 20, '2024-05-15T09:00Z', NULL)`)
  const generated = await loadPrisma(database, `${shop}/schema.prisma`)
  Prisma = generated.Prisma
  PrismaClient = new Proxy(generated.PrismaClient, {
    construct(Target, args) {
      const client = new Target(...args)
      closeOnDrop(database, () => client.$disconnect())
      return client
    },
  })
  adapter = new PrismaPg({ connectionString: database.url }, { schema: database.schema })
  return database.url
}

export const teardown = () => database.drop()
