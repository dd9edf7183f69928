import { Span } from 'period-orm'
import type { Prisma } from '../../prisma/generated/client'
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

/** Paid orders in each bucket, beside the same bucket of the period before. */
export async function salesReport(
  prisma: ShopClient,
  { period, by }: ReportRequest,
): Promise<Report> {
  const where = { status: 'paid' } as const
  const paid = { on: 'createdAt', period, where, _count: true, _sum: { total: true } } as const
  // A boundless period has none before it.
  const compare = period.start && period.end ? 'previous' : undefined
  const series = await prisma.order.series({ ...paid, by, compare })
  const labels = series.toPlain().map((row) => row.period.label)
  const rows = series.map((row, index) => ({
    label: labels[index],
    period: row.period.toISO(),
    ...sales(row._count, row._sum.total, row._previous?._sum.total),
  }))

  // Not the sum of the rows' earlier buckets: January has days that February pairs with none.
  const earlierStart = series[0]?._previous?.period.start
  const earlier = earlierStart ? Span.of(earlierStart, period.start) : undefined
  const whole = await prisma.order.series({ ...paid, by: 'all', compare: earlier })
  const [{ _count, _sum, _previous }] = whole
  return {
    title: whole.toPlain()[0].period.label,
    period: period.toISO(),
    zone: period.zone,
    by,
    rows,
    total: sales(_count, _sum.total, _previous?._sum.total),
  }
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
