import { periodExtension } from 'period-orm/prisma'
import { createDatabase } from '../../support'
import { openPrisma } from '../../support/prisma'
import type { PrismaClient } from './orders/generated/client'

const connect = async (database: Awaited<ReturnType<typeof createDatabase>>) =>
  (await openPrisma<PrismaClient>(database, `${__dirname}/orders/schema.prisma`)).$extends(
    periodExtension(),
  )

export let prisma: Awaited<ReturnType<typeof connect>>
export let teardown: () => Promise<unknown>

// One order at noon of every day, so that a count shows a bucket's length.
export async function setup() {
  const database = await createDatabase()
  teardown = () => database.drop()
  await database.exec(`
    CREATE TABLE "Order" AS
    SELECT (row_number() OVER ())::int AS id, noon AS "createdAt", 'paid' AS status, 10 AS total
    FROM generate_series(timestamptz '2023-01-01T12:00Z', '2024-12-31T12:00Z', '24 hours') noon`)
  prisma = await connect(database)
}
