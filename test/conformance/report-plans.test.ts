// Full run only: it loads 10,000 rows for each ORM.
// Plain counts of a large table are taken from an index where it has one. Both plans must agree.
import { Period, PeriodSet } from 'period-orm'
import { testIf } from '../support'
import { DAY, describeTargets, micros, SECOND, storedIn } from './harness'
import { type By, dayOf, type Days, type LocalTime } from './model/buckets'
import { expectedReport } from './model/report'
import type { Request } from './model/request'

const zone = 'Europe/Paris'
const paris = Period.with({ zone })
const [FIRST, LAST] = ['2024-03-20', '2024-04-10']
const period = paris.of(FIRST, LAST)
const days = (first: string, last: string): Days => ({ first: dayOf(first), last: dayOf(last) })

// Just enough rows for the catalog to be asked: each ten minutes, and a microsecond before.
const TIMES = Array.from(
  { length: 10_080 },
  (_, i) => micros('2024-03-10') + (i >> 1) * 600 * SECOND - (i % 2),
)

/** Paris is one hour ahead of UTC until 01:00 on 31 March, and then two. */
function localTime(time: number, isDate: boolean): LocalTime {
  const hoursAhead = isDate ? 0 : time < micros('2024-03-31T01:00Z') ? 1 : 2
  const hours = Math.floor(time / (3600 * SECOND)) + hoursAhead
  return { day: Math.floor(hours / 24), hour: hours % 24 }
}

const CASES: [object, Partial<Request>][] = [
  ...(['day', 'week', 'all', 'dayOfWeek'] satisfies By[]).map((by): (typeof CASES)[number] => [
    { by },
    { by },
  ]),
  [{ compare: { days: 9 } }, { compare: { days: 9 } }],
  [{ running: 'allTime' }, { options: { _count: true, running: 'allTime' } }],
  [{ period: paris.since(FIRST) }, { period: { first: dayOf(FIRST), last: Infinity } }],
  [
    { period: PeriodSet.of([period]).without(paris.day('2024-03-31')), by: 'week' },
    {
      period: { ...days(FIRST, LAST), gap: [dayOf('2024-03-31'), dayOf('2024-03-31')] },
      by: 'week',
    },
  ],
  [
    { by: [paris.of('2024-03-01', '2024-03-22'), paris.of('2024-03-30', '2024-04-02')] },
    { by: [days('2024-03-01', '2024-03-22'), days('2024-03-30', '2024-04-02')] },
  ],
]

interface Counts {
  _count?: number
  _running?: Counts
  _previous?: Counts | null
}
const countsOf = (rows: Counts[]) =>
  rows.map((row) => [row._count, row._running?._count, row._previous?._count])

const answers = new Map<string, unknown[]>()

describeTargets((target) => {
  const columns = Object.keys(target.times)
  const { dialect } = target

  beforeAll(async () => {
    await target.loadEvents(TIMES.map((time) => ({ time })))
    const analyze = {
      postgres: 'VACUUM ANALYZE event',
      mysql: 'ANALYZE TABLE event',
      sqlite: 'ANALYZE',
    }
    await target.database.exec(analyze[dialect])
    for (const on of columns)
      await target.orm.series('event', { on, period: paris.all(), by: 'all' })
  })

  /** Checks each case, and gives the statement that counted the days. */
  async function check(on: string): Promise<string> {
    const column = target.times[on]
    const isDate = column.step === DAY
    if (!answers.has(`${column.step}`)) {
      const table = TIMES.map((time, id) => ({
        id,
        times: [localTime(storedIn(column, time)!, isDate)],
        values: {},
      }))
      const usual: Request = {
        period: days(FIRST, LAST),
        by: 'day',
        compare: undefined,
        options: { _count: true },
      }
      answers.set(
        `${column.step}`,
        CASES.map(([, request]) => countsOf(expectedReport(table, { ...usual, ...request }).rows)),
      )
    }
    const found = []
    for (const [args] of CASES)
      found.push(countsOf(await target.orm.series('event', { on, period, by: 'day', ...args })))
    expect(found).toEqual(answers.get(`${column.step}`))

    await target.orm.series('event', { on, period, by: 'day' })
    return target.orm.statements.at(-1)!
  }

  testIf(target.can('firstAndLast')).each(columns)(
    '%s gives first and last values with its index',
    async (on) => {
      const column = target.times[on]
      const table = TIMES.map((time, index) => {
        const instant = storedIn(column, time)!
        return {
          id: index + 1,
          times: [localTime(instant, column.step === DAY)],
          instant,
          values: { id: index + 1 },
        }
      })
      const options = { _first: { id: true }, _last: { id: true }, fill: 'previous' } as const
      const request = {
        period: days('2024-03-25', '2024-04-20'),
        by: 'day',
        compare: undefined,
        options,
      } as const
      const rows = await target.orm.series('event', {
        on,
        period: paris.of('2024-03-25', '2024-04-20'),
        by: 'day',
        ...options,
      })
      const ends = ({ _first, _last }: Record<string, unknown>) => [_first, _last]
      expect(rows.map(ends)).toEqual(expectedReport(table, request).rows.map(ends))
    },
  )

  test.each(columns)('%s is counted by the uneven months of ten years', async (on) => {
    const column = target.times[on]
    const expected = Array(120).fill(0)
    for (const time of TIMES) {
      const date = new Date(
        localTime(storedIn(column, time)!, column.step === DAY).day * 86_400_000,
      )
      expected[(date.getUTCFullYear() - 2020) * 12 + date.getUTCMonth()]++
    }
    const period = paris.of('2020-01-01', '2029-12-31')
    const rows = await target.orm.series('event', { on, period, by: 'month' })
    expect(rows.map((row) => row._count)).toEqual(expected)
  })

  test.each(columns)('%s is counted alike with its index, and once that is dropped', async (on) => {
    const withIndex = await check(on)
    await target.database.exec(`DROP INDEX event_${on}${dialect === 'mysql' ? ' ON event' : ''}`)
    const without = await check(on)

    // A count for each bucket has no GROUP BY. With no index, each would be a scan.
    expect(without).toContain('GROUP BY')
    if (['instant', 'day_number', 'unix_seconds'].includes(on))
      expect(withIndex).not.toContain('GROUP BY')
  })
})
