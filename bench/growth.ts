import { days, onEachTrack, race, totals, withIndexes } from './reports/race'
import type { Options } from './support/options'

/** Counts and sums by day over ten times the rows of `series`. It needs about 2 GB of disk. */
export function run(options: Options): Promise<void> {
  const larger = { ...options, rows: options.rows * 10, rounds: Math.min(options.rounds, 3) }
  return onEachTrack(larger, async (track) => {
    const year = days(track.time)
    await race(track, 'count, no index', totals(year))
    await race(track, 'count and sum, no index', totals(year, { withSum: true }))
    await withIndexes(track, ['sold_at'], async () => {
      await race(track, 'count, index', totals(year))
      await race(track, 'count and sum, index', totals(year, { withSum: true }))
    })
  })
}
