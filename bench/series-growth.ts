import { timeReport, withSales } from './support/sales'

/** Times one series over 1M and 10M rows. It needs about 1 GB of disk. */
export async function run(): Promise<void> {
  for (const rows of [1_000_000, 10_000_000]) {
    await withSales(rows, async (sales) => {
      const { series, handWritten } = await timeReport(sales.reports(true).Prisma!, {
        withSum: true,
        onlyPaid: false,
        rounds: 3,
      })
      console.log(
        `${rows / 1e6}M rows: series ${series.toFixed(0)} ms, hand-written ${handWritten.toFixed(0)} ms`,
      )
    })
  }
}
