import { distinct, percentile, segments, top } from './reports/feature-races'
import { days, onEachTrack, race } from './reports/race'
import type { Options } from './support/options'

/** With more rows, MariaDB's window functions take minutes. */
const MOST_IN_WINDOW = 1_000_000

/** What a dashboard asks beyond counts and sums, by day over a year in Paris, with no index. */
export function run(options: Options): Promise<void> {
  return onEachTrack(options, async (track) => {
    const year = days(track.time)
    await race(track, 'distinct customers', distinct(year))
    const { dialect } = track.database
    const isAsked = options.only.source.includes('percentile')
    if (dialect === 'mysql' && options.rows > MOST_IN_WINDOW && !isAsked)
      console.log('  95th percentile: skipped. The SQL takes minutes; give --only percentile.')
    else await race(track, '95th percentile', { ...percentile(year, dialect), target: 1 })
    await race(track, 'top 5 of 50 countries, and the rest', { ...top(year, 'country'), target: 1 })
    await race(track, 'two segments', segments(year))
  })
}
