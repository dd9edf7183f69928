import { periodExtension } from 'period-orm/prisma'
import { createDatabase } from '../../support'
import { loadPrisma, openPrisma } from '../../support/prisma'
import type { Prisma as PrismaNamespace, PrismaClient } from './orders/generated/client'

const extend = (client: PrismaClient) => client.$extends(periodExtension())
let database: Awaited<ReturnType<typeof createDatabase>>

export let Prisma: typeof PrismaNamespace
export let prisma: ReturnType<typeof extend>

export async function setup() {
  database = await createDatabase()
  await database.exec(`
    CREATE TABLE "Customer" (id int PRIMARY KEY, country text NOT NULL);
    CREATE TABLE "Order" (id serial PRIMARY KEY, "createdAt" timestamptz NOT NULL,
      "customerId" int NOT NULL, status text NOT NULL, total int NOT NULL);
    INSERT INTO "Customer" VALUES (1, 'FR'), (2, 'DE'), (3, 'IT');
    INSERT INTO "Order" ("createdAt", "customerId", status, total) VALUES
      ('2023-12-20T12:00Z', 1, 'paid', 100), ('2024-01-31T23:30Z', 1, 'paid', 10),
      ('2024-02-10T12:00Z', 1, 'paid', 20), ('2024-02-11T12:00Z', 2, 'refunded', 60),
      ('2024-03-05T12:00Z', 3, 'paid', 45), ('2024-03-15T12:00Z', 2, 'paid', 15)`)
  const schema = `${__dirname}/orders/schema.prisma`
  Prisma = (await loadPrisma(database, schema)).Prisma
  prisma = extend(await openPrisma<PrismaClient>(database, schema))
}

export const teardown = () => database.drop()
