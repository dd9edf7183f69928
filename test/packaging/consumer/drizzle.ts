import { drizzle } from 'drizzle-orm/node-postgres'
import { integer, pgTable, timestamp } from 'drizzle-orm/pg-core'
import { Period } from 'period-orm'
import { during, series } from 'period-orm/drizzle'

Period.configure({ zone: 'Europe/Paris', now: () => new Date('2024-05-15T10:00Z') })

const users = pgTable('User', {
  id: integer('id').primaryKey(),
  createdAt: timestamp('createdAt', { withTimezone: true }).notNull(),
})

async function main() {
  const db = drizzle(process.env.DATABASE_URL ?? '')
  const today = await db.select().from(users).where(during(users.createdAt, Period.today()))
  const period = Period.of('2024-05-14', '2024-05-16')
  const days = await series(db, users, { on: 'createdAt', period, by: 'day', _count: true })
  const counts: number[] = days.map((day) => day._count)
  await db.$client.end()

  // @ts-expect-error Text is no period.
  void (() => during(users.createdAt, 'today'))
  console.log(JSON.stringify({ ids: today.map((user) => user.id).sort(), counts }))
}

void main()
