import { defineContract } from '@prisma/orm-postgres/contract-builder'
import type { ScratchDatabase } from '../../../../test/support'

export const contract = defineContract({}, ({ field, model, rel, type }) => {
  const Customer = model('Customer', {
    fields: {
      id: field.column(type.Int()).id(),
      joinedOn: field.column(type.Date()).column('joined_on'),
    },
  })
  const Order = model('Order', {
    fields: {
      id: field.column(type.Int()).id(),
      customerId: field.column(type.Int()).column('customer_id'),
      createdAt: field.column(type.DateTime()).column('created_at').optional(),
      dayKey: field.column(type.Int()).column('day_key').optional(),
      status: field.column(type.String()),
      total: field.column(type.Int()),
    },
  })
  return {
    models: {
      Customer: Customer.relations({ orders: rel.hasMany(Order, { by: 'customerId' }) }).sql({
        table: 'customers',
      }),
      Order: Order.relations({
        customer: rel.belongsTo(Customer, { from: 'customerId', to: 'id' }),
      }).sql({ table: 'orders' }),
    },
  }
})

/** Orders 2, 3 and 4 and customer 2 are of March 2024 in Paris. Order 6 has no date. */
export function loadShop(database: ScratchDatabase) {
  return database.exec(`
    DROP TABLE IF EXISTS orders, customers;
    CREATE TABLE customers AS SELECT * FROM (VALUES (1, date '2024-01-10'), (2, '2024-03-10'), (3, '2024-04-10')) AS c (id, joined_on);
    CREATE TABLE orders AS SELECT * FROM (VALUES
      (1, 1, timestamptz '2024-02-29 22:59:59.999Z', 20240229, 'paid', 1),
      (2, 1, '2024-02-29 23:00Z', 20240301, 'paid', 10),
      (3, 2, '2024-03-15 12:00Z', 20240315, 'open', 20),
      (4, 2, '2024-03-31 21:59:59.999Z', 20240331, 'paid', 40),
      (5, 3, '2024-03-31 22:00Z', 20240401, 'open', 100),
      (6, 3, NULL, NULL, 'paid', 1000)) AS o (id, customer_id, created_at, day_key, status, total)`)
}
