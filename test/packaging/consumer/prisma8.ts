import { defineContract } from '@prisma/orm-postgres/contract-builder'
import postgres from '@prisma/orm-postgres/runtime'
import { Period } from 'period-orm'
import { during, series } from 'period-orm/prisma8'

const contract = defineContract({}, ({ field, model, type }) => ({
  models: {
    User: model('User', {
      fields: { id: field.column(type.Int()).id(), createdAt: field.column(type.DateTime()) },
    }).sql({ table: 'User' }),
  },
}))

async function main() {
  const db = postgres({ contract, url: process.env.DATABASE_URL! })
  const { User } = db.orm.public
  const zone = 'Europe/Paris'
  const users = await User.where((user) =>
    during(user.createdAt, Period.day('2024-05-15', { zone })),
  )
    .orderBy((user) => user.id.asc())
    .all()
  const period = Period.of('2024-05-14', '2024-05-16', { zone })
  const rows = await series(db, User, { on: 'createdAt', period, by: 'day' })
  await db.close()
  console.log(
    JSON.stringify({ ids: users.map(({ id }) => id), counts: rows.map((row) => row._count) }),
  )
}

void main()
