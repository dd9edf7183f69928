// A report that comes again reuses its buckets and its statement, and may be ranked in another way.
import { Period, Span } from 'period-orm'
import { testIf } from '../support'
import { describeTargets, micros, type Row, type SeriesArgs, sqlText } from './harness'

const HOUR = 3_600_000
const START = Date.parse('2024-03-01T00:00Z')
const LABELS = ['a', 'b', 'c', 'd', null]

const EVENTS = Array.from({ length: 60 }, (_, at) => ({
  hour: (at * 7) % 72,
  author: 1 + (at % 4),
  label: LABELS[(at * at + (at >> 2)) % 5],
  amount: ((at * 37) % 101) - 20,
}))
type Event = (typeof EVENTS)[number]

const sumOf = (events: Event[]) => events.reduce((sum, { amount }) => sum + amount, 0)
const onDay = (day: number) => (event: Event) => Math.floor(event.hour / 24) === day

const RANKINGS: [string, SeriesArgs['top'] & object, (events: Event[]) => number][] = [
  ['sum', { take: 2, by: { _sum: 'amount' }, rest: true }, sumOf],
  ['least sum', { take: 2, skip: 1, order: 'asc', by: { _sum: 'amount' } }, sumOf],
  ['mean', { take: 3, by: { _avg: 'amount' }, rest: true }, (all) => sumOf(all) / all.length],
  [
    'greatest value',
    { take: 1, by: { _max: 'amount' }, rest: true },
    (all) => Math.max(...all.map(({ amount }) => amount)),
  ],
]

describeTargets((target) => {
  const daily = (more: Partial<SeriesArgs>) =>
    target.orm.series('event', {
      on: 'instant',
      period: Period.of('2024-03-01', '2024-03-03', { zone: 'UTC' }),
      by: 'day',
      _count: true,
      _sum: { amount: true },
      ...more,
    })
  const totalsOf = (row: Row) => [row._count, row._sum.amount]

  beforeAll(() =>
    target.loadEvents(
      EVENTS.map(({ hour, author, label, amount }) => ({
        time: micros(new Date(START + hour * HOUR).toISOString()),
        author_id: author,
        label: sqlText(label),
        amount,
      })),
    ),
  )

  test('each of many tenants gets its own figures, in turn and at once', async () => {
    const asked = [1, 2, 3, 4].flatMap((author) => ['a', 'b'].map((label) => ({ author, label })))
    const expected = asked.map(({ author, label }) =>
      [0, 1, 2].map((day) => {
        const own = EVENTS.filter(onDay(day)).filter(
          (event) => event.author === author && event.label === label,
        )
        return [own.length, sumOf(own)]
      }),
    )
    const ask = async ({ author, label }: (typeof asked)[number]) =>
      (await daily({ where: { author_id: author, label } })).map(totalsOf)
    const inTurn = []
    for (const each of asked) inTurn.push(await ask(each))
    expect(inTurn).toEqual(expected)
    expect(await Promise.all(asked.map(ask))).toEqual(expected)
  })

  testIf(target.can('top')).each(RANKINGS)(
    'the top groups by their %s are the same each time',
    async (_, top, scoreOf) => {
      const { skip = 0, take, order, rest } = top as Record<string, number>
      const scores = LABELS.map((label) => ({
        label,
        score: scoreOf(EVENTS.filter((event) => event.label === label)) * (order ? 1 : -1),
      }))
      const kept = scores
        .sort((a, b) => a.score - b.score)
        .slice(skip, skip + take)
        .map(({ label }) => label)
      const expected = [0, 1, 2].flatMap((day) => {
        const events = EVENTS.filter(onDay(day))
        const groups = kept.map((label) => [label, events.filter((each) => each.label === label)])
        if (rest) groups.push([null, events.filter(({ label }) => !kept.includes(label))])
        return (groups as [unknown, Event[]][]).map(([label, own]) => [
          label,
          own.length,
          sumOf(own),
        ])
      })
      for (let time = 0; time < 3; time++) {
        const rows = await daily({ groupBy: 'label', top })
        expect(rows.map((row) => [row.label, ...totalsOf(row)])).toEqual(expected)
      }
    },
  )

  testIf(target.can('top') && !/^(mongo|mysql5)/.test(target.engine))(
    'groups that proved few are ranked after they are totalled, unless the buckets are many',
    async () => {
      const ranksLast = async (more: Partial<SeriesArgs>) => {
        await daily({ groupBy: 'author_id', top: { take: 1 }, ...more })
        return target.orm.statements.at(-1)!.includes('matched_cells')
      }
      const twice = async (more: Partial<SeriesArgs>) => [
        await ranksLast(more),
        await ranksLast(more),
      ]
      expect(await twice({})).toEqual([false, true])
      const period = Span.of(new Date(START), new Date(START + 250 * HOUR), { zone: 'UTC' })
      expect(await twice({ period })).toEqual([false, true])
      expect(await ranksLast({ period, by: 'minute' })).toBe(false)
    },
  )
})
