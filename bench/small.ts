import { days, onEachTrack, type Race, race, totals, withIndexes } from './reports/race'
import type { Options } from './support/options'

const ROUNDS = 15
const CUSTOMERS = 10_000
/** More than a process remembers. */
const PERIODS = 60

/** Reports on one customer's rows, with an index on both columns. Each call is for the next customer. */
export function run(options: Options): Promise<void> {
  return onEachTrack({ ...options, rounds: Math.max(options.rounds, ROUNDS) }, async (track) => {
    const [{ customer }] = await track.client.query(
      `SELECT customer FROM sale WHERE ${days(track.time, 30).within} ORDER BY id LIMIT 1`,
    )
    const reportOn = (dayCount: (call: number) => number, target?: number): Race => {
      const nth = (call: number): Race => {
        const where = { customer: (Number(customer) + call) % CUSTOMERS }
        return totals(days(track.time, dayCount(call)), { where, withSum: true })
      }
      let calls = 0
      return { ...nth(0), next: () => nth(++calls), target }
    }
    await withIndexes(track, ['sold_at', 'customer'], async () => {
      for (const count of [30, 365])
        await race(
          track,
          `one customer, ${count} days`,
          reportOn(() => count, 0.5),
        )
      const shifting = reportOn((call) => 365 - (call % PERIODS))
      await race(track, 'one customer, a new period each time', shifting)
    })
  })
}
