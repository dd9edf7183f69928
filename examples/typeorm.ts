// Filters and a report with TypeORM, on a scratch SQLite database.
// Run: node scripts/run.mjs examples/typeorm.ts
import { Period, PeriodSet } from 'period-orm'
import { Before, During, series, wherePeriod, withPeriods } from 'period-orm/typeorm'
import { DataSource, EntitySchema, Not } from 'typeorm'

interface Customer {
  id: number
  name: string
  orders: Order[]
}

interface Order {
  id: number
  total: number
  createdAt: Date
  customer: Customer
}

const Customer = new EntitySchema<Customer>({
  name: 'Customer',
  columns: { id: { type: Number, primary: true, generated: true }, name: { type: String } },
  relations: { orders: { type: 'one-to-many', target: 'Order', inverseSide: 'customer' } },
})

const Order = new EntitySchema<Order>({
  name: 'Order',
  columns: {
    id: { type: Number, primary: true, generated: true },
    total: { type: Number },
    createdAt: { type: Date },
  },
  relations: { customer: { type: 'many-to-one', target: 'Customer', inverseSide: 'orders' } },
})

const dataSource = withPeriods(
  new DataSource({
    type: 'better-sqlite3',
    database: ':memory:',
    entities: [Customer, Order],
    synchronize: true,
  }),
)
await dataSource.initialize()
const customers = dataSource.getRepository(Customer)
const orders = dataSource.getRepository(Order)
Period.configure({ zone: 'Europe/Paris' })

// One order a day. The bakery stopped ordering three weeks ago.
const [bakery, florist] = await customers.save([{ name: 'Bakery' }, { name: 'Florist' }])
const days = Period.last(60, 'days', { includeCurrent: true }).days.toArray()
await orders.save(
  days.map((day, index) => ({
    total: 20 + (index % 7) * 5,
    createdAt: day.start,
    customer: index < 40 ? bakery : florist,
  })),
)

console.log('Orders today:', await orders.countBy({ createdAt: During(Period.today()) }))
console.log(
  'Sales last month:',
  await orders.sum('total', { createdAt: During(Period.lastMonth()) }),
)

const recently = PeriodSet.of([Period.today(), Period.lastWeek()])
console.log(
  'Orders neither today nor last week:',
  await orders.countBy({ createdAt: Not(During(recently)) }),
)

const active = await customers
  .createQueryBuilder('customer')
  .innerJoin('customer.orders', 'order')
  .where(wherePeriod('order.createdAt', Period.last(14, 'days')))
  .getMany()
console.log('Active customers:', active.map(({ name }) => name).join(', '))

const weeks = await series(orders, {
  on: 'createdAt',
  period: Period.last(4, 'weeks'),
  by: 'week',
  _count: true,
  _sum: { total: true },
})
console.table(
  weeks.map(({ period, _count, _sum }) => ({
    week: period.toISO(),
    orders: _count,
    sales: _sum.total,
  })),
)

const { affected } = await orders.delete({ createdAt: Before(Period.lastMonth()) })
console.log('Deleted from before last month:', affected)
await dataSource.destroy()
