import 'reflect-metadata'
import { Column, CreateDateColumn, DeleteDateColumn, Entity, JoinColumn, JoinTable } from 'typeorm'
import { ManyToMany, ManyToOne, OneToMany, PrimaryColumn, UpdateDateColumn } from 'typeorm'
import type { Relation, Repository } from 'typeorm'
import { withPeriods } from 'period-orm/typeorm'
import { dialectOf, type Engine, useDatabase } from '../../../../test/support'
import { newDataSource } from '../../../../test/support/typeorm'
import { IN_UTC, instant, instantColumn } from './tables'
import { useWarnings } from '../../../../test/support/warnings'

export interface Customer {
  id: number
  joinedOn: string | null
  orders: Order[]
}

export interface Order {
  id: number
  total: number
  status: string
  placedAt: Date | null
  paidAtSeconds: number | null
  stamps: { createdAt: Date; updatedAt: Date }
  deletedAt: Date | null
  customer: Customer | null
  tags: Tag[]
}

export interface Tag {
  id: number
  name: string
}

/** Entities made with decorators. They are made for each dialect, whose column types differ. */
export function shopEntities(engine: Engine) {
  const time = instantColumn(dialectOf(engine))

  class Stamps {
    @CreateDateColumn({ ...time, name: 'created' }) createdAt: Date
    @UpdateDateColumn({ ...time, name: 'updated' }) updatedAt: Date
  }

  @Entity('tags')
  class Tag {
    @PrimaryColumn() id: number
    @Column() name: string
  }

  @Entity('customers')
  class Customer {
    @PrimaryColumn() id: number
    @Column({ type: 'date', name: 'joined_on', nullable: true }) joinedOn: string | null
    @OneToMany(() => Order, (order) => order.customer) orders: Relation<Order>[]
  }

  @Entity('orders')
  class Order {
    @PrimaryColumn() id: number
    @Column() total: number
    @Column() status: string
    @Column({ ...time, name: 'placed_at', nullable: true }) placedAt: Date | null
    @Column({ type: 'int', name: 'paid_at', nullable: true }) paidAtSeconds: number | null
    @Column(() => Stamps, { prefix: false }) stamps: Stamps
    @DeleteDateColumn({ ...time, name: 'deleted_at' }) deletedAt: Date | null

    @ManyToOne(() => Customer, (customer) => customer.orders)
    @JoinColumn({ name: 'customer_id' })
    customer: Relation<Customer> | null

    @ManyToMany(() => Tag)
    @JoinTable({
      name: 'order_tags',
      joinColumn: { name: 'order_id' },
      inverseJoinColumn: { name: 'tag_id' },
    })
    tags: Tag[]
  }

  return [Customer, Order, Tag] as const
}

/** id, customer, status, placed at. An order's total is 10 times its id; 7 is soft-deleted. */
export const ORDERS = [
  [1, 1, 'paid', '2024-02-29 23:59:59.999999'],
  [2, 1, 'paid', '2024-03-01 00:00:00'],
  [3, 2, 'open', '2024-03-15 12:00:00.000'],
  [4, 2, 'paid', '2024-03-31 23:59:59.9995'],
  [5, 3, 'open', '2024-04-01 00:00:00'],
  [6, null, 'open', null],
  [7, 3, 'paid', '2024-03-10 08:00:00'],
] as const

/** id, joined on. */
export const CUSTOMERS = [
  [1, '2024-02-29'],
  [2, '2024-03-01'],
  [3, '2024-04-01'],
  [4, null],
] as const

export const SHOP_OPTIONS = { columns: { Order: { paidAtSeconds: 'unixSeconds' } } } as const

/** A shop on a database of its own, seeded afresh by SQL before each test. */
export function useShop(engine: Engine) {
  const database = useDatabase(engine, { sessionZone: 'Asia/Kathmandu' })
  // Where instants have no type, the stamps are filled in the session's zone, which is warned of.
  useWarnings()
  const entities = shopEntities(engine)
  const shop = { database, entities } as {
    database: typeof database
    entities: typeof entities
    customers: Repository<Customer>
    orders: Repository<Order>
  }

  beforeAll(async () => {
    const dataSource = newDataSource(database(), { entities, synchronize: true, ...IN_UTC })
    await withPeriods(dataSource, SHOP_OPTIONS).initialize()
    shop.customers = dataSource.getRepository(entities[0])
    shop.orders = dataSource.getRepository(entities[1])
  })

  beforeEach(async () => {
    const time = (text: string | null) => instant(dialectOf(engine), text)
    const orders = ORDERS.map(([id, customer, status, placed]) => {
      const paid = placed && Math.floor(Date.parse(`${placed.replace(' ', 'T')}Z`) / 1000)
      const [created, updated] = [
        time(placed ?? '2020-01-01 00:00:00'),
        time('2024-06-01 00:00:00'),
      ]
      const deleted = time(id === 7 ? '2024-05-01 00:00:00' : null)
      return `(${id}, ${customer}, '${status}', ${id * 10}, ${time(placed)}, ${paid}, ${created}, ${updated}, ${deleted})`
    })
    await database().exec(`
      DELETE FROM order_tags; DELETE FROM tags; DELETE FROM orders; DELETE FROM customers;
      INSERT INTO customers (id, joined_on) VALUES ${CUSTOMERS.map(([id, day]) => `(${id}, ${day && `'${day}'`})`)};
      INSERT INTO orders (id, customer_id, status, total, placed_at, paid_at, created, updated, deleted_at) VALUES ${orders};
      INSERT INTO tags (id, name) VALUES (1, 'gift'), (2, 'gift wrap');
      INSERT INTO order_tags (order_id, tag_id) VALUES (2, 1), (2, 2), (3, 1), (7, 1)`)
  })
  return shop
}
