// A seed script: gives every day of a period its orders, then reads them back.
// node scripts/run.mjs examples/seed-days.ts ["last 7 days"]
import { Period } from 'period-orm'
import { withShop } from '../prisma/shop'

const { data: period, error } = Period.safeParse(process.argv[2] ?? 'last 7 days')
if (!period || period.days.count > 3660) {
  console.error(error?.message ?? 'Give a period of at most ten years.')
  process.exit(2)
}

await withShop(async (prisma) => {
  const user = await prisma.user.create({ data: { email: 'seed@example.com' } })
  const orders = period.days.toArray().flatMap((day, index) => {
    // Days differ in length when the clocks change, so each order gets a share of its own day.
    const count = 1 + (index % 4)
    const spacing = (+day.end - +day.start) / (count + 1)
    return Array.from({ length: count }, (_, i) => ({
      userId: user.id,
      total: 10 * (i + 1),
      createdAt: new Date(+day.start + spacing * (i + 1)),
    }))
  })
  await prisma.order.createMany({ data: orders })

  const days = await prisma.order.series({
    on: 'createdAt',
    period,
    by: 'day',
    _count: true,
    _sum: { total: true },
  })
  for (const day of days) {
    console.log(
      `${day.period.from}  ${day._count} orders  ${day._sum.total.toFixed(2).padStart(6)}`,
    )
  }
})
