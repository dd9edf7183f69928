// What the Prisma extension itself does for a query. Its hook is called as Prisma calls it, with a
// fresh copy of the arguments, and hands the result to a `query` that only looks at it.
import { setImmediate } from 'node:timers/promises'
import { PrismaPg } from '@prisma/adapter-pg'
import { PrismaClient } from '../prisma/generated/client'
import { createDatabase } from '../scripts/scratch-database'
import { loadBuilt } from './support/built'
import { median, verdict } from './support/measure'

type Hook = (params: object) => unknown
interface Extensions {
  _extensions: { getAllQueryCallbacks(model: string, operation: string): Hook[] }
}

const CALLS = 200
const ROUNDS = 501

/** Copies as Prisma does: field by field, so that a period arrives as plain data. */
function copy(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (value instanceof Date) return new Date(+value)
  if (Array.isArray(value)) return value.map(copy)
  const fields: Record<string, unknown> = {}
  for (const key in value) fields[key] = copy(Reflect.get(value, key))
  return fields
}

/** The median microseconds of a call. */
async function time(hook: Hook, operation: string, argsAt: (i: number) => object): Promise<number> {
  let sent = 0
  const query = (args: { where?: object }): void => void (sent += args.where ? 1 : 0)
  const rounds: number[] = []
  while (rounds.length < ROUNDS) {
    const calls = Array.from({ length: CALLS }, (_, i) => {
      const args = argsAt(i)
      return { model: 'Order', operation, args: copy(args), query, __internalParams: { args } }
    })
    const start = performance.now()
    for (const call of calls) hook(call)
    // What the hook does once a query has ended counts too.
    await setImmediate()
    rounds.push(((performance.now() - start) * 1000) / CALLS)
  }
  if (sent !== CALLS * ROUNDS) throw new Error('The hook did not pass every query on at once.')
  return median(rounds)
}

export async function run(): Promise<void> {
  const { Period, Span } = await loadBuilt('index')
  const { periodExtension } = await loadBuilt('prisma')
  const database = await createDatabase()
  const adapter = new PrismaPg({ connectionString: database.url }, { schema: database.schema })
  const prisma = new PrismaClient({ adapter }).$extends(periodExtension())
  try {
    // The first period on a timestamptz asks for the session's zone, once.
    await database.exec('CREATE TABLE "Order" (id int, created_at timestamptz)')
    await prisma.order.count({ where: { createdAt: Period.today() } })

    const extensions = (prisma as unknown as Extensions)._extensions
    const days = Period.of('2023-01-01', '2024-12-31', { zone: 'Europe/Paris' }).days.toArray()
    const day = (i: number) => days[i % days.length]
    const nested = (createdAt: object, i: number): object => ({
      where: { createdAt, OR: [{ status: 'paid' }, { total: { gt: i } }], user: { email: 'a' } },
      include: { user: { select: { id: true, email: true } } },
      orderBy: { createdAt: 'desc' },
    })
    const jobs: Record<string, (i: number) => object> = {
      'no period': (id) => ({ where: { id } }),
      'no period, nested': (i) => nested(day(i).toWhereRange(), i),
      'a Period': (i) => ({ where: { createdAt: day(i) } }),
      'a Period, nested': (i) => nested(day(i), i),
      'a Span': (i) => ({ where: { createdAt: Span.of(day(i)) } }),
    }
    console.log("\nThe Prisma extension's own work on a query")
    const [hook] = extensions.getAllQueryCallbacks('order', 'findMany')
    for (const [label, argsAt] of Object.entries(jobs)) {
      const micros = await time(hook, 'findMany', argsAt)
      verdict(label, `${micros.toFixed(2)} µs`, 'under 5 µs', micros < 5)
    }
    const hooks = extensions.getAllQueryCallbacks('order', 'createMany').length
    verdict('createMany', `${hooks} hooks`, 'no walk through its rows', hooks === 0)
  } finally {
    await prisma.$disconnect()
    await database.drop()
  }
}
