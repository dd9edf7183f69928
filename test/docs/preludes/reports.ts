import { periodExtension } from 'period-orm/prisma'
import { createDatabase } from '../../support'
import { openPrisma } from '../../support/prisma'
import type { PrismaClient } from './orders/generated/client'

const extend = (client: PrismaClient) => client.$extends(periodExtension())
let database: Awaited<ReturnType<typeof createDatabase>>

export let prisma: ReturnType<typeof extend>

export async function setup() {
  database = await createDatabase()
  await database.exec(`
    CREATE TABLE "Order" (id serial PRIMARY KEY, "createdAt" timestamptz NOT NULL, status text NOT NULL, total int NOT NULL);
    INSERT INTO "Order" ("createdAt", status, total) VALUES
      ('2024-01-31T23:30Z', 'paid', 10), ('2024-02-10T12:00Z', 'paid', 20),
      ('2024-02-11T12:00Z', 'open', 99), ('2024-03-15T12:00Z', 'paid', 45)`)
  prisma = extend(await openPrisma<PrismaClient>(database, `${__dirname}/orders/schema.prisma`))
}

export const teardown = () => database.drop()
