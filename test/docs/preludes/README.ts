import { type DataSourceOptions, EntitySchema } from 'typeorm'
import { createDatabase } from '../../support'
import * as shop from './prisma'

export { PrismaClient } from './prisma'

export const User = new EntitySchema<{ id: number; createdAt: Date }>({
  name: 'User',
  columns: { id: { type: 'int', primary: true }, createdAt: { type: 'timestamptz' } },
})

export let options: DataSourceOptions
let database: Awaited<ReturnType<typeof createDatabase>>

export async function setup() {
  database = await createDatabase()
  // The page connects by this variable alone, so it gets a whole database and never a schema.
  process.env.DATABASE_URL = await shop.setup('pglite')
  // The page never closes its data source, so the pool must not hold its connection.
  options = {
    type: 'postgres',
    url: database.url,
    entities: [User],
    synchronize: true,
    extra: { maxUses: 1 },
  }
}

export async function teardown() {
  await shop.teardown()
  await database.drop()
}
