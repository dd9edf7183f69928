import { inspect } from 'node:util'
import { Period, Span } from 'period-orm'
import type { Prisma } from '../../prisma/generated/client'
import type { ShopClient } from '../../prisma/shop'

/** A few period queries, each with its SQL and its result. */
export async function tour(prisma: ShopClient, queries: Prisma.QueryEvent[]): Promise<string> {
  const steps = {
    'user.findMany({ where: { createdAt: Period.today() } })': prisma.user.findMany({
      where: { createdAt: Period.today() },
      select: { email: true, createdAt: true },
    }),
    'order.aggregate({ where: { createdAt: Period.lastMonth() }, _sum: { total: true } })':
      prisma.order.aggregate({ where: { createdAt: Period.lastMonth() }, _sum: { total: true } }),
    'order.count({ where: { shippedOn: Period.lastWeek() } })': prisma.order.count({
      where: { shippedOn: Period.lastWeek() },
    }),
    'user.count({ where: { orders: { none: { createdAt: Period.lastQuarter() } } } })':
      prisma.user.count({ where: { orders: { none: { createdAt: Period.lastQuarter() } } } }),
    "user.count({ where: prisma.user.during('lastLogin', Span.last('72 hours')) })":
      prisma.user.count({ where: prisma.user.during('lastLogin', Span.last('72 hours')) }),
  }
  const today = Period.today()
  let text = `Today is ${today.toString()} in ${today.zone}.\n\n`
  for (const [code, query] of Object.entries(steps)) {
    const result = inspect(await query, { breakLength: Infinity, compact: true })
    const { query: sql, params } = queries.at(-1)!
    text += `prisma.${code}\n  SQL     ${sql}\n  values  ${params}\n  result  ${result}\n\n`
  }
  return text
}
