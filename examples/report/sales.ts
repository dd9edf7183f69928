import { Duration, type Period, type SeriesComparison, type Span } from 'period-orm'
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

/** Whole months go back by as many months, so that March is compared with February. */
function comparisonOf(period: Period | Span): SeriesComparison | undefined {
  const { from, start, end, zone } = period
  if (!start || !end) return undefined
  const length = Duration.between(start, end, { largestUnit: 'months', zone })
  const months = length.years * 12 + length.months
  return from?.endsWith('-01') && length.isEqual({ months }) ? { months } : 'adjacent'
}

/** Paid orders in each bucket and in all, beside those of the window before. */
export async function salesReport(
  prisma: ShopClient,
  { period, by }: ReportRequest,
): Promise<Report> {
  const paid = {
    on: 'createdAt',
    period,
    where: { status: 'paid' },
    _count: true,
    _sum: { total: true },
    compare: comparisonOf(period),
  } as const
  const series = await prisma.order.series({ ...paid, by })
  const labels = series.toPlain().map((row) => row.period.label)
  const rows = series.map((row, index) => ({
    label: labels[index],
    period: row.period.toISO(),
    ...sales(row._count, row._sum.total, row._previous?._sum.total),
  }))

  // Not the sum of the rows: January has days that February pairs with none.
  const whole = await prisma.order.series({ ...paid, by: 'all' })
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
