// A user's program. The packaging test compiles and runs it as ESM and as CommonJS.
import { PrismaPg } from '@prisma/adapter-pg'
import { Period } from 'period-orm'
import { periodExtension, storedSpan } from 'period-orm/prisma'
import { During, series, withPeriods } from 'period-orm/typeorm'
import { DataSource, EntitySchema } from 'typeorm'
import { PrismaClient } from './generated/client.js'

Period.configure({ zone: 'Europe/Paris', now: () => new Date('2024-05-15T10:00Z') })
const url = process.env.DATABASE_URL
const period = Period.of('2024-05-14', '2024-05-16')

// The declarations of these must be able to name every type that is inferred for them.
export const connect = (adapter: PrismaPg) =>
  new PrismaClient({ adapter }).$extends(periodExtension())
export const hourly = (prisma: ReturnType<typeof connect>) =>
  prisma.user.series({ on: 'createdAt', period, by: 'hour' })
export const shift = storedSpan({ start: 'from', end: 'to', endIncluded: false })

async function throughPrisma() {
  const adapter = new PrismaPg({ connectionString: url }, { schema: process.env.DATABASE_SCHEMA })
  const prisma = connect(adapter)
  const users = await prisma.user.findMany({ where: { createdAt: Period.today() } })
  const days = await prisma.user.series({ on: 'createdAt', period, by: 'day', _count: true })
  const counts: number[] = days.map((day) => day._count)
  await prisma.$disconnect()

  // @ts-expect-error A period filters dates only.
  void (() => prisma.user.findMany({ where: { id: Period.today() } }))
  // @ts-expect-error The model has no such field.
  void (() => prisma.user.series({ on: 'missing', period, by: 'day', _count: true }))
  return { ids: users.map((user) => user.id).sort(), counts }
}

async function throughTypeorm() {
  const User = new EntitySchema<{ id: number; createdAt: Date }>({
    name: 'User',
    tableName: 'User',
    columns: { id: { type: 'int', primary: true }, createdAt: { type: 'timestamptz' } },
  })
  const dataSource = withPeriods(new DataSource({ type: 'postgres', url, entities: [User] }))
  const repository = (await dataSource.initialize()).getRepository(User)
  const users = await repository.findBy({ createdAt: During(Period.today()) })
  const days = await series(repository, { on: 'createdAt', period, by: 'day', _count: true })
  const counts: number[] = days.map((day) => day._count)
  await dataSource.destroy()

  // @ts-expect-error Text is no period.
  void (() => During('today'))
  return { ids: users.map((user) => user.id).sort(), counts }
}

async function main() {
  console.log(JSON.stringify({ prisma: await throughPrisma(), typeorm: await throughTypeorm() }))
}

void main()
