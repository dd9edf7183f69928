import { DataSource, EntitySchema } from 'typeorm'
import { createDatabase, type ScratchDatabase } from '../../support'

export interface Customer {
  id: number
  country: string
  orders: Order[]
}

export interface Order {
  id: number
  items: number
  total: string
  createdAt: Date
  dueOn: string | null
  paidAt: number | null
  deletedAt: Date | null
  customer: Customer
}

const id = { type: Number, primary: true }

export const Customer = new EntitySchema<Customer>({
  name: 'Customer',
  columns: { id, country: { type: String } },
  relations: { orders: { type: 'one-to-many', target: 'Order', inverseSide: 'customer' } },
})

export const Order = new EntitySchema<Order>({
  name: 'Order',
  columns: {
    id,
    items: { type: Number },
    total: { type: 'decimal', precision: 10, scale: 2 },
    createdAt: { type: 'timestamptz' },
    dueOn: { type: 'date', nullable: true },
    paidAt: { type: Number, nullable: true },
    deletedAt: { type: 'timestamptz', deleteDate: true, nullable: true },
  },
  relations: { customer: { type: 'many-to-one', target: 'Customer', inverseSide: 'orders' } },
})

export let options: { type: 'postgres'; url: string; entities: EntitySchema[] }

let database: ScratchDatabase
let initialize: jest.SpyInstance

export async function setup() {
  database = await createDatabase()
  options = { type: 'postgres', url: database.url, entities: [Customer, Order] }
  // Records the page's own data source too, so that it can be closed.
  initialize = jest.spyOn(DataSource.prototype, 'initialize')
  await new DataSource({ ...options, synchronize: true }).initialize()
  await database.exec(`
    INSERT INTO customer (id, country) VALUES (1, 'FR'), (2, 'DK');
    INSERT INTO "order" (id, "customerId", items, total, "createdAt", "dueOn", "paidAt") VALUES
      (1, 1, 1, 10.00, '2023-12-31T12:00Z', '2024-01-15', NULL),
      (2, 1, 2, 20.10, '2024-04-01T00:00Z', '2024-04-15', 1711929600),
      (3, 1, 3, 30.30, '2024-04-30T12:00Z', '2024-05-14', 1714478400),
      (4, 2, 4, 40.00, '2024-05-15T09:00Z', NULL, NULL)`)
}

export async function teardown() {
  for (const dataSource of initialize.mock.contexts as DataSource[]) await dataSource.destroy()
  initialize.mockRestore()
  await database.drop()
}
