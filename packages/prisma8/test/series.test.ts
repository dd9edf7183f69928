import { AsyncLocalStorage } from 'node:async_hooks'
import { budgets, lints, type SqlMiddleware } from '@prisma/orm-postgres/family-runtime'
import {
  AndExpr,
  BinaryExpr,
  ColumnRef,
  ParamRef,
  type SelectAst,
} from '@prisma/orm-postgres/relational-core/ast'
import { AdapterError, type ClosedPeriod, InvalidArgumentError, Period } from 'period-orm'
import { during, series } from 'period-orm/prisma8'
import { useDatabase } from '../../../test/support'
import { useWarnings } from '../../../test/support/warnings'
import { openClient } from './support/client'
import { contract, loadShop } from './support/shop'

const period = Period.month('2024-03', { zone: 'Europe/Paris' })
const inMarch = { on: 'createdAt', period, by: 'all' } as const
const database = useDatabase()
const open = (...middleware: SqlMiddleware[]) => openClient(database(), contract, middleware)
type Client = Pick<ReturnType<typeof open>, 'orm' | 'prepare'>
const total = async (db: Client, orders = db.orm.public.Order) =>
  (await series(db, orders, { ...inMarch, _sum: { total: true } }))[0]._sum.total

/** A guard as Prisma's documents describe one: it sees only a SELECT at the top. */
const rewriting = (rewrite: (select: SelectAst) => SelectAst): SqlMiddleware => ({
  name: 'guard',
  familyId: 'sql',
  beforeCompile: async ({ ast, meta }) =>
    ast.kind === 'select' ? { ast: rewrite(ast), meta } : undefined,
})
const only = (column: string, codecId: string, value: () => unknown) =>
  rewriting((select) => {
    const guard = BinaryExpr.eq(
      ColumnRef.of('orders', column),
      ParamRef.of(value(), { codec: { codecId } }),
    )
    return select.withWhere(select.where ? AndExpr.of([select.where, guard]) : guard)
  })
const tenant = new AsyncLocalStorage<number>()
const ofTenant = only('customer_id', 'pg/int4@1', () => tenant.getStore())
const onlyPaid = only('status', 'pg/text@1', () => 'paid')

beforeAll(() => loadShop(database()))

test('a report is typed from the model, and combines its options', async () => {
  const db = open()
  const { Order } = db.orm.public
  const known = Order.where((o) => o.customer.some((c) => during(c.joinedOn, Period.year(2024))))
  const rows = await series(db, known.orderBy((o) => o.id.desc()).select('id'), {
    ...inMarch,
    groupBy: 'status',
    top: { take: 1, by: { _sum: 'total' }, rest: true },
    _sum: { total: true },
    _max: { createdAt: true },
    _distinct: { customerId: true },
    _percentile: { total: 0.5 },
    segments: { large: (o) => o.total.gt(15) },
    compare: 'adjacent',
    running: 'allTime',
  })
  const typed: [ClosedPeriod, string | null, number, Date | null] = [
    rows[0].period,
    rows[0].status,
    rows[0]._sum.total,
    rows[0]._max.createdAt,
  ]
  expect(typed).toEqual([period, 'paid', 50, new Date('2024-03-31T21:59:59.999Z')])
  expect(rows).toMatchObject([
    {
      _distinct: { customerId: 2 },
      _percentile: { total: 25 },
      _segments: { large: { _sum: { total: 40 } } },
      _previous: { _sum: { total: 1 } },
      _running: { _sum: { total: 51 } },
    },
    { _rest: true, _sum: { total: 20 } },
  ])
})

describe('middleware', () => {
  const warnings = useWarnings()

  test('that rewrites the SELECT applies, in either order and to segments', async () => {
    for (const db of [open(ofTenant, onlyPaid), open(onlyPaid, ofTenant)]) {
      const args = { ...inMarch, period: Period.all() }
      const [row] = await tenant.run(2, () =>
        series(db, db.orm.public.Order, { ...args, segments: { any: (o) => o.total.gt(0) } }),
      )
      expect([row._count, row._segments.any._count]).toEqual([1, 1])
    }
  })

  test('keeps 200 tenants at once apart', async () => {
    const db = open(ofTenant)
    const tenants = Array.from({ length: 200 }, (_, index) => index % 4)
    const totals = await Promise.all(tenants.map((id) => tenant.run(id, () => total(db))))
    expect(totals).toEqual(tenants.map((id) => [0, 10, 60, 0][id]))
  })

  test('applies in a transaction, whose own rows count', async () => {
    const undo = new Error('undo')
    let inside
    const work = open(onlyPaid).transaction(async (tx) => {
      await tx.orm.public.Order.where({ id: 2 }).updateAndCount({ total: 15 })
      inside = await total(tx)
      throw undo
    })
    await expect(work).rejects.toBe(undo)
    expect(inside).toBe(55)
  })

  test('that guards only within a call or a transaction is refused', async () => {
    type Context = Parameters<NonNullable<SqlMiddleware['beforeCompile']>>[1]
    const guardingIf = (applies: (context: Context) => boolean) =>
      open({
        ...onlyPaid,
        beforeCompile: async (plan, context) =>
          applies(context) ? onlyPaid.beforeCompile!(plan, context) : undefined,
      })
    const refusal = /only within an ORM call or a transaction/

    const inCalls = guardingIf(({ parent }) => parent !== undefined)
    expect(await inCalls.orm.public.Order.where({ status: 'open' }).all()).toEqual([])
    await expect(total(inCalls)).rejects.toThrow(refusal)

    const inTransactions = guardingIf(({ scope }) => scope === 'transaction')
    expect(await total(inTransactions)).toBe(70)
    await expect(inTransactions.transaction((tx) => total(tx))).rejects.toThrow(refusal)
  })

  test('that binds a new value each time applies, with one warning that it is unchecked', async () => {
    expect(await total(open(onlyPaid))).toBe(50)
    expect(warnings).toEqual([])

    let calls = 0
    const changing = rewriting((select) => {
      const status = ParamRef.of(`none ${calls++}`, { codec: { codecId: 'pg/text@1' } })
      const guard = BinaryExpr.neq(ColumnRef.of('orders', 'status'), status)
      return select.withWhere(select.where ? AndExpr.of([select.where, guard]) : guard)
    })
    const db = open(changing, onlyPaid)
    expect([await total(db), await total(db)]).toEqual([50, 50])
    expect(warnings).toEqual([
      { code: 'GUARD_UNCHECKED', message: expect.stringContaining('now() in SQL') },
    ])
  })

  test('that forbids a SELECT forbids the series', async () => {
    const forbidden = new Error('forbidden')
    const beforeEncode: SqlMiddleware['beforeEncode'] = async ({ ast }) => {
      if (ast.kind === 'select') throw forbidden
    }
    await expect(total(open({ name: 'deny', familyId: 'sql', beforeEncode }))).rejects.toBe(
      forbidden,
    )
  })

  test('that limits the rows is refused', async () => {
    const db = open(rewriting((select) => select.withLimit(select.limit ?? 2)))
    await expect(total(db)).rejects.toBeInstanceOf(AdapterError)
  })

  test("of Prisma's own changes no result", async () => {
    expect(await total(open(lints(), budgets({ maxRows: 100 })))).toBe(70)
  })

  test('of another client is never skipped', async () => {
    const rows = total(open(), open(onlyPaid).orm.public.Order)
    await expect(rows).rejects.toThrow(/comes from another client or transaction/)
  })
})

describe('is refused', () => {
  let db: Client
  beforeAll(() => void (db = open()))

  test('on a collection that is no plain set of rows', async () => {
    const { Order } = db.orm.public
    for (const rows of [
      Order.limit(2),
      Order.offset(1),
      Order.distinct('status'),
      Order.include('customer'),
    ])
      await expect(series(db, rows, inMarch)).rejects.toThrow(/Narrow it with where\(\) alone/)
  })

  test('with arguments that do not compile either', async () => {
    const { Order } = db.orm.public
    const calls = [
      // @ts-expect-error: no such field
      () => series(db, Order, { ...inMarch, on: 'created_at' }),
      // @ts-expect-error: a relation is no field
      () => series(db, Order, { ...inMarch, groupBy: 'customer' }),
      // @ts-expect-error: one of two fields is misspelt
      () => series(db, Order, { ...inMarch, _sum: { total: true, totl: true } }),
      // @ts-expect-error: the collection has the filter
      () => series(db, Order, { ...inMarch, where: { status: 'paid' } }),
      // @ts-expect-error: a segment is a callback
      () => series(db, Order, { ...inMarch, segments: { paid: { status: undefined } } }),
      // @ts-expect-error: and gives a condition
      () => series(db, Order, { ...inMarch, segments: { paid: () => undefined } }),
      // @ts-expect-error: no client
      () => series({}, Order, inMarch),
      // @ts-expect-error: no collection
      () => series(db, 'Order', inMarch),
    ]
    for (const call of calls) await expect(call()).rejects.toBeInstanceOf(InvalidArgumentError)
  })
})
