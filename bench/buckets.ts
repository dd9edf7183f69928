import {
  onEachTrack,
  type Race,
  race,
  steps,
  totals,
  type Track,
  withIndexes,
} from './reports/race'
import { collectGarbage, longestHoldOf, median, verdict } from './support/measure'
import type { Options } from './support/options'

const MOST_HELD = 50
const LEAST_HOLDS = 5

async function raceAll(track: Track, setUp: string): Promise<void> {
  const hours = totals(steps(track.time, 60, 8760))
  await race(track, `8,760 hours, ${setUp}`, { ...hours, target: 1 })
  const plain: Race = {
    ...hours,
    run: async (client) => (await client.series(hours.args)).toPlain(),
    target: 1.5,
  }
  await race(track, `8,760 hours as plain rows, ${setUp}`, plain)
  if (track.database.dialect === 'postgres') {
    const buckets = { ...hours.buckets, usual: `date_trunc('hour', sold_at, 'Europe/Paris')` }
    await race(track, `plain rows beside date_trunc, ${setUp}`, { ...plain, buckets })
  }
  await race(track, `100,000 buckets, ${setUp}`, {
    ...totals(steps(track.time, 5, 100_000)),
    target: 1,
  })
}

async function watchEventLoop({ client, time, options, database }: Track): Promise<void> {
  const label = 'The event loop is held, at 10,000 plain rows'
  // SQLite's driver runs the whole statement on the event loop.
  if (database.dialect === 'sqlite' || !options.only.test(label)) return
  const { args } = totals(steps(time, 30, 10_000), { withSum: true })
  const holds: number[] = []
  // The races before it have left garbage, which is no work of this report.
  collectGarbage()
  for (let round = 0; round < Math.max(options.rounds, LEAST_HOLDS); round++)
    holds.push(await longestHoldOf(async () => (await client.series(args)).toPlain()))
  const held = median(holds)
  verdict(
    label,
    `${held.toFixed(0)} ms, and ${Math.max(...holds).toFixed(0)} ms at worst`,
    `at most ${MOST_HELD} ms`,
    held <= MOST_HELD,
  )
}

/** Reports whose time goes to their many rows. */
export function run(options: Options): Promise<void> {
  return onEachTrack(options, async (track) => {
    await raceAll(track, 'no index')
    await watchEventLoop(track)
    await withIndexes(track, ['sold_at'], () => raceAll(track, 'index'))
  })
}
