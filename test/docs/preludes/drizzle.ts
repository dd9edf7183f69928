import { drizzle, type NodePgDatabase } from 'drizzle-orm/node-postgres'
import { date, integer, numeric, pgTable, text, timestamp } from 'drizzle-orm/pg-core'
import pg from 'pg'
import { createDatabase, type ScratchDatabase } from '../../support'

export const customers = pgTable('customers', { id: integer().primaryKey(), country: text() })

export const orders = pgTable('orders', {
  id: integer().primaryKey(),
  customerId: integer(),
  status: text(),
  total: numeric(),
  createdAt: timestamp({ withTimezone: true }),
  dueOn: date(),
  paidAt: integer(),
  packedAt: timestamp({ mode: 'string' }),
})

export const bookings = pgTable('bookings', { id: integer(), checkIn: date(), checkOut: date() })

export let db: NodePgDatabase<{ orders: typeof orders }>

let database: ScratchDatabase
let pool: pg.Pool

export async function setup() {
  database = await createDatabase()
  await database.exec(`
    CREATE TABLE customers (id integer, country text);
    CREATE TABLE orders (id integer, "customerId" integer, status text, total numeric(10, 2),
      "createdAt" timestamptz, "dueOn" date, "paidAt" integer, "packedAt" timestamp);
    CREATE TABLE bookings (id integer, "checkIn" date, "checkOut" date);
    CREATE TABLE offers (id integer, valid daterange);
    INSERT INTO customers VALUES (1, 'FR'), (2, 'DK');
    INSERT INTO orders VALUES
      (1, 1, 'paid', 10.00, '2023-12-31T12:00Z', '2024-01-15', NULL, NULL),
      (2, 1, 'paid', 20.10, '2024-04-01T00:00Z', '2024-04-15', 1711929600, '2024-04-01 09:30'),
      (3, 1, 'open', 30.30, '2024-04-30T12:00Z', '2024-05-14', NULL, NULL),
      (4, 2, 'open', 40.00, '2024-05-15T09:00Z', NULL, NULL, NULL)`)
  pool = new pg.Pool({ connectionString: database.url, max: 1 })
  db = drizzle({ client: pool, schema: { orders } })
}

export async function teardown() {
  await pool.end()
  await database.drop()
}
