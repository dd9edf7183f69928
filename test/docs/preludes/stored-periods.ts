import { join } from 'node:path'
import { periodExtension } from 'period-orm/prisma'
import { withPeriods } from 'period-orm/typeorm'
import { type DataSource, EntitySchema, type Repository } from 'typeorm'
import { createDatabase, type ScratchDatabase } from '../../support'
import { openPrisma } from '../../support/prisma'
import { newDataSource } from '../../support/typeorm'
import type { PrismaClient } from './stored-periods/generated/client'

interface Booking {
  id: number
  room: number
  checkIn: string | null
  checkOut: string | null
}

const extend = (client: PrismaClient) => client.$extends(periodExtension())

export let prisma: ReturnType<typeof extend>
export let bookings: Repository<Booking>
export let connect: (entity: new () => object) => Promise<DataSource>

let database: ScratchDatabase

export async function setup() {
  database = await createDatabase()
  await database.exec(`
    CREATE TABLE booking (id serial PRIMARY KEY, room int NOT NULL, "checkIn" date, "checkOut" date);
    CREATE TABLE lease (id serial PRIMARY KEY, room int NOT NULL, term daterange NOT NULL, notice text)`)
  prisma = extend(await openPrisma(database, join(__dirname, 'stored-periods/schema.prisma')))

  const open = (entity: unknown) =>
    withPeriods(newDataSource(database, { entities: [entity] })).initialize()
  const day = { type: 'date', nullable: true } as const
  const schema = new EntitySchema<Booking>({
    name: 'Booking',
    columns: {
      id: { type: Number, primary: true, generated: true },
      room: { type: Number },
      checkIn: day,
      checkOut: day,
    },
  })
  bookings = (await open(schema)).getRepository(schema)
  connect = open
}

export async function teardown() {
  await database.drop()
}
