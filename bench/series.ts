import { days, onEachTrack, race, totals, type Track, withIndexes } from './reports/race'
import { type Options, ORMS } from './support/options'

async function raceTotals(track: Track, setUp: string): Promise<void> {
  const year = days(track.time)
  for (const withSum of [false, true]) {
    const label = `${withSum ? 'count and sum' : 'count'}, ${setUp}`
    const all = { ...totals(year, { withSum }), target: 1 }
    await race(track, label, all)

    // Only the hand-written SQL names the tenant, who has half of the rows.
    const client = track.client.forTenant?.(1)
    const { sql } = totals(year, { withSum, where: { tenant: 1 } })
    if (client) await race({ ...track, client }, `${label}, tenant extension`, { ...all, sql })
  }
}

/** Counts and sums by day, over a year in Paris. */
export function run(options: Options): Promise<void> {
  return onEachTrack({ ...options, orms: options.orms ?? ORMS }, async (track) => {
    await raceTotals(track, 'no index')
    await withIndexes(track, ['sold_at'], () => raceTotals(track, 'index'))
  })
}
