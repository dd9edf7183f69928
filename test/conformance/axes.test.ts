import { Period, PeriodSet, Span } from 'period-orm'
import { describeTargets } from './harness'

const utc = Period.with({ zone: 'UTC' })

// One row for each index from -10 to 789; the float column counts in half days.
const INDEXES = Array.from({ length: 800 }, (_, i) => i - 10)
const idsFrom = (first: number, last: number) =>
  INDEXES.flatMap((index, i) => (index >= first && index <= last ? [i + 1] : []))

describeTargets((target) => {
  beforeAll(() =>
    target.load('reading', [
      ...INDEXES.map((index) => ({ three_hours: index, days_360: index / 2, noleap_days: index })),
      { three_hours: null },
    ]),
  )

  test.each([
    ['three_hours', 'February 2001', () => utc.month('2001-02'), 31 * 8, 59 * 8 - 1],
    ['three_hours', 'the time before its origin', () => utc.until('2000-12-31'), -10, -1],
    [
      'three_hours',
      'a day in Paris',
      () => Period.day('2001-01-02', { zone: 'Europe/Paris' }),
      8,
      15,
    ],
    [
      'three_hours',
      'a closed span',
      () => Span.of('2001-01-01T03:00Z', '2001-01-01T09:00Z', { ends: '[]' }),
      1,
      3,
    ],
    [
      'three_hours',
      'an open span',
      () => Span.of('2001-01-01T03:00Z', '2001-01-01T09:00Z', { ends: '()' }),
      2,
      2,
    ],
    ['three_hours', 'all time', () => utc.all(), -10, 789],
    ['three_hours', 'an empty set', () => PeriodSet.of([]), 1, 0],
    ['days_360', 'a February of 30 days', () => utc.month('2001-02'), 60, 119],
    ['days_360', 'a March of 30 days', () => utc.month('2001-03'), 120, 179],
    ['days_360', 'a year of 360 days', () => utc.year(2001), 0, 719],
    ['noleap_days', 'a February with no leap day', () => utc.month('2000-02'), 31, 58],
    ['noleap_days', 'the year after it', () => utc.year(2001), 365, 729],
  ])('%s is filtered by %s', async (column, _, filter, first, last) => {
    const inside = idsFrom(first, last)
    expect(await target.orm.ids('reading', column, filter())).toEqual(inside)
    expect(await target.orm.ids('reading', column, { not: filter() })).toEqual(
      idsFrom(-Infinity, Infinity).filter((id) => !inside.includes(id)),
    )
  })

  describe.each(['sql', 'orm'] as const)('by the %s path', (path) => {
    test.each([
      ['three_hours', utc.quarter('2001-01-01'), [31 * 8, 28 * 8, 31 * 8]],
      ['days_360', utc.quarter('2001-01-01'), [60, 60, 60]],
      ['days_360', utc.since('2001-12-01'), [60, 60, 10]],
      ['noleap_days', utc.quarter('2000-01-01'), [31, 28, 31]],
    ])("%s is grouped by its calendar's months in %s", async (on, period, counts) => {
      const rows = await target.orm.series('reading', { on, period, by: 'month', path })
      expect(rows.map((row) => row._count)).toEqual(counts)
    })
  })
})
