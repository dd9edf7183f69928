import { type Period, Span } from 'period-orm'
import { Prisma } from '../../prisma/generated/client'
import type { ShopClient } from '../../prisma/shop'
import type { ReportRequest } from './arguments'

/** Amounts are decimal text. The last two are null where there is nothing to compare with. */
export interface Sales {
  orders: number
  revenue: string
  previousRevenue: string | null
  changePercent: number | null
}

export interface Report {
  title: string
  /** ISO 8601. */
  period: string
  zone: string
  by: string
  rows: ({ label: string; period: string } & Sales)[]
  total: Sales
}

const WEEKDAYS = 'Monday Tuesday Wednesday Thursday Friday Saturday Sunday'.split(' ')
const MONTHS = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ')

/** Paid orders in each bucket, beside the same bucket of the period before. */
export async function salesReport(
  prisma: ShopClient,
  { period, by }: ReportRequest,
): Promise<Report> {
  const where = { status: 'paid' } as const
  const args = { on: 'createdAt', period, by, where, _count: true, _sum: { total: true } } as const
  // A boundless period has none before it.
  const series =
    period.start && period.end
      ? await prisma.order.series({ ...args, compare: 'previous' })
      : (await prisma.order.series(args)).map((row) => ({ ...row, _previous: null }))
  const rows = series.map((row) => ({
    label: 'key' in row ? cycleLabel(by, row.key) : labelOf(row.period),
    period: row.period.toISO(),
    ...sales(row._count, row._sum.total, row._previous?._sum.total),
  }))

  // Not the sum of the rows' earlier buckets: January has days that February pairs with none.
  const totalIn = async (createdAt: Period | Span): Promise<[number, Prisma.Decimal]> => {
    const { _count, _sum } = await prisma.order.aggregate({
      where: { ...where, createdAt },
      _count: true,
      _sum: { total: true },
    })
    return [_count, _sum.total ?? new Prisma.Decimal(0)]
  }
  const earlierStart = series[0]?._previous?.period.start
  const before = earlierStart ? await totalIn(Span.of(earlierStart, period.start)) : undefined
  const total = sales(...(await totalIn(period)), before?.[1])
  return { title: labelOf(period), period: period.toISO(), zone: period.zone, by, rows, total }
}

function sales(orders: number, revenue: Prisma.Decimal, before: Prisma.Decimal | undefined): Sales {
  const change = before && !before.isZero() ? revenue.minus(before).div(before).times(100) : null
  return {
    orders,
    revenue: revenue.toFixed(2),
    previousRevenue: before?.toFixed(2) ?? null,
    changePercent: change && change.toDecimalPlaces(1).toNumber(),
  }
}

const labelOf = (period: Period | Span): string =>
  'days' in period ? period.format({ style: 'compact' }) : period.toString()

function cycleLabel(by: string, key: number): string {
  if (/^hour/i.test(by)) return `${String(key).padStart(2, '0')}:00`
  return (/^day/i.test(by) ? WEEKDAYS : MONTHS)[key - 1]
}
