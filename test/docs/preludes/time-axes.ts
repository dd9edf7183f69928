import { type DataSource, EntitySchema } from 'typeorm'
import { createDatabase } from '../../support'
import { openPrisma } from '../../support/prisma'
import { newDataSource } from '../../support/typeorm'
import type { PrismaClient } from './time-axes/generated/client'

let database: Awaited<ReturnType<typeof createDatabase>>

export let client: PrismaClient
export let dataSource: DataSource

export const Reading = new EntitySchema<{ id: number; time: number; rain: number }>({
  name: 'Reading',
  tableName: 'Reading',
  columns: {
    id: { type: 'integer', primary: true },
    time: { type: 'double precision' },
    rain: { type: 'double precision' },
  },
})

export async function setup() {
  database = await createDatabase()
  await database.exec(`
    CREATE TABLE "Reading" (id int PRIMARY KEY, time float8 NOT NULL, rain float8 NOT NULL);
    INSERT INTO "Reading" SELECT day, day + 0.5, 2 FROM generate_series(0, 359) AS day`)
  client = await openPrisma<PrismaClient>(database, `${__dirname}/time-axes/schema.prisma`)
  dataSource = await newDataSource(database, { entities: [Reading] }).initialize()
}

export const teardown = () => database.drop()
