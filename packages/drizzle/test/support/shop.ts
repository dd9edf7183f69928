import * as drizzle from 'drizzle-orm'
import * as mysql from 'drizzle-orm/mysql-core'
import * as pg from 'drizzle-orm/pg-core'
import * as sqlite from 'drizzle-orm/sqlite-core'
import { Period } from 'period-orm'
import { type Dialect, drizzleMajor } from '../../../../test/support'
import { CORES, type OnEngine, paris } from './databases'
import type { Untyped } from '../../../../test/support/untyped'

export const march = Period.month('2024-03', paris)

const TYPES = {
  postgres: {
    sql: 'timestamptz(3)',
    time: (name: string) => pg.timestamp(name, { withTimezone: true, precision: 3 }),
    text: () => pg.text(),
  },
  mysql: {
    sql: 'datetime(3)',
    time: (name: string) => mysql.datetime(name, { fsp: 3 }),
    text: () => mysql.varchar({ length: 20 }),
  },
  sqlite: {
    sql: 'integer',
    time: (name: string) => sqlite.integer(name, { mode: 'timestamp_ms' }),
    text: () => sqlite.text(),
  },
}

export function shopOf(dialect: Dialect) {
  const { table, int } = CORES[dialect]
  const { time, text } = TYPES[dialect]
  const customers = table('customers', {
    id: int().primaryKey(),
    country: text(),
    createdAt: time('created_at'),
  })
  const orders = table('orders', {
    id: int().primaryKey(),
    customerId: int('customer_id'),
    createdAt: time('created_at'),
    status: text(),
    total: int(),
  })
  return { customers, orders }
}

export type Shop = ReturnType<typeof shopOf>

/** The options of `drizzle()` for relational queries, which Drizzle 1 has redesigned. */
export function relationsOf({ customers, orders }: Shop): object {
  const { relations, defineRelations } = drizzle as Untyped
  if (drizzleMajor === '1') {
    const define = (r: Untyped) => ({
      customers: { orders: r.many.orders({ from: r.customers.id, to: r.orders.customerId }) },
    })
    return { relations: defineRelations({ customers, orders }, define) }
  }
  const ofCustomers = relations(customers, ({ many }: Untyped) => ({ orders: many(orders) }))
  const ofOrders = relations(orders, ({ one }: Untyped) => ({
    customer: one(customers, { fields: [orders.customerId], references: [customers.id] }),
  }))
  return { schema: { customers, orders, ofCustomers, ofOrders } }
}

/** Orders 2, 3 and 4 and customer 2 are of March in Paris. Order 6 has no date. */
export async function loadShop({ db, database, dialect }: OnEngine, { customers, orders }: Shop) {
  const time = TYPES[dialect].sql
  await database.exec(`
    DROP TABLE IF EXISTS orders;
    DROP TABLE IF EXISTS customers;
    CREATE TABLE customers (id integer PRIMARY KEY, country varchar(20), created_at ${time});
    CREATE TABLE orders (id integer PRIMARY KEY, customer_id integer, created_at ${time}, status varchar(20), total integer)`)
  await db.insert(customers).values([
    { id: 1, country: 'FR', createdAt: new Date('2024-01-10T12:00Z') },
    { id: 2, country: 'DK', createdAt: new Date('2024-03-10T12:00Z') },
    { id: 3, country: 'KR', createdAt: new Date('2024-04-10T12:00Z') },
  ])
  const rows = [
    [1, '2024-02-29T22:59:59.999Z', 'paid', 1],
    [1, '2024-02-29T23:00:00.000Z', 'paid', 10],
    [2, '2024-03-15T12:00:00.000Z', 'open', 20],
    [2, '2024-03-31T21:59:59.999Z', 'paid', 40],
    [3, '2024-03-31T22:00:00.000Z', 'open', 100],
    [3, null, 'paid', 1000],
  ] as const
  await db.insert(orders).values(
    rows.map(([customerId, at, status, total], index) => ({
      id: index + 1,
      customerId,
      createdAt: at && new Date(at),
      status,
      total,
    })),
  )
}
