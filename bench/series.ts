import { verdict } from './support/measure'
import { timeReport, withSales } from './support/sales'

/** Times `series` beside hand-written `date_trunc(… AT TIME ZONE) GROUP BY`. */
export async function run(): Promise<void> {
  await withSales(1_000_000, async (sales) => {
    for (const isIndexed of [false, true]) {
      if (isIndexed) await sales.exec('CREATE INDEX ON sale (sold_at); ANALYZE sale')
      console.log(
        `\n1M rows into 365 days in Europe/Paris, ${isIndexed ? 'with' : 'without'} an index`,
      )
      for (const withSum of [true, false]) {
        for (const onlyPaid of [false, true]) {
          for (const [client, report] of Object.entries(sales.reports(withSum))) {
            const { series, handWritten } = await timeReport(report, {
              withSum,
              onlyPaid,
              rounds: 7,
            })
            const label = `${client}, ${withSum ? 'count and sum' : 'count'}${onlyPaid ? ', with a where' : ''}`
            const lead = handWritten / series
            verdict(
              label,
              `${series.toFixed(0)} ms against ${handWritten.toFixed(0)} ms, ${lead.toFixed(2)}×`,
              '2×',
              lead >= 2,
            )
          }
        }
      }
    }
  })
}
