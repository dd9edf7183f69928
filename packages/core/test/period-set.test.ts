import fc from 'fast-check'
import {
  BoundlessError,
  InvalidArgumentError,
  InvalidDateError,
  Period,
  PeriodSet,
  ZoneMismatchError,
} from '../src'
import { isoDay } from './fixtures'

const zone = 'America/Sao_Paulo'
const P = Period.with({ zone })
// The days around a midnight that this zone skipped, and one beyond each end for open sides.
const ORIGIN = 17_825
const ALL_DAYS = Array.from({ length: 32 }, (_, index) => isoDay(ORIGIN - 1 + index))

const side = fc.option(fc.integer({ min: 0, max: 29 }), { freq: 10 })
const periods = fc.tuple(side, side).map(([a, b]) => {
  const [from, to] = a !== null && b !== null && a > b ? [b, a] : [a, b]
  return P.of(
    from === null ? null : isoDay(ORIGIN + from),
    to === null ? null : isoDay(ORIGIN + to),
  )
})
const sets = fc.array(periods, { maxLength: 4 }).map((list) => PeriodSet.of(list, { zone }))
const has = (period: Period, day: string) =>
  (period.from ?? day) <= day && day <= (period.to ?? day)
const members = (list: Iterable<Period>) =>
  ALL_DAYS.filter((day) => [...list].some((period) => has(period, day)))
const options = { seed: 5, numRuns: 300 }

test('operations on sets equal those on lists of days', () => {
  fc.assert(
    fc.property(sets, sets, (a, b) => {
      const [left, right] = [members(a), members(b)]
      expect(members(a.union(b))).toEqual(
        ALL_DAYS.filter((day) => left.includes(day) || right.includes(day)),
      )
      expect(members(a.intersect(b))).toEqual(left.filter((day) => right.includes(day)))
      expect(members(a.without(b))).toEqual(left.filter((day) => !right.includes(day)))
      expect(members(a.gaps())).toEqual(
        ALL_DAYS.filter((day) => !left.includes(day) && left[0]! < day && day < left.at(-1)!),
      )
      expect(ALL_DAYS.filter((day) => a.contains(day))).toEqual(left)
      expect(a.isEqual(b)).toBe(String(left) === String(right))
    }),
    options,
  )
})

test('the laws of set algebra hold, down to the periods listed', () => {
  const all = PeriodSet.of([P.all()])
  fc.assert(
    fc.property(sets, sets, sets, (a, b, c) => {
      expect(a.union(b)).toEqual(b.union(a))
      expect(a.intersect(b).intersect(c)).toEqual(a.intersect(b.intersect(c)))
      expect(a.intersect(b.union(c))).toEqual(a.intersect(b).union(a.intersect(c)))
      expect(all.without(a.union(b))).toEqual(all.without(a).intersect(all.without(b)))
      expect(a.without(b).union(a.intersect(b))).toEqual(a)
      expect(PeriodSet.fromJSON(JSON.stringify(a))).toEqual(a)
      expect(PeriodSet.parse(a.toISO(), { zone })).toEqual(a)
    }),
    options,
  )
})

test('relations between periods equal those between lists of days', () => {
  fc.assert(
    fc.property(periods, periods, (p, q) => {
      const [left, right] = [members([p]), members([q])]
      const shared = left.filter((day) => right.includes(day))
      const between = members(PeriodSet.of([p, q]).gaps())
      expect(p.overlaps(q)).toBe(shared.length > 0)
      expect(p.contains(q)).toBe(shared.length === right.length)
      expect([p.isBefore(q), p.isAfter(q)]).toEqual([
        left.at(-1)! < right[0]!,
        left[0]! > right.at(-1)!,
      ])
      expect(p.abuts(q)).toBe(shared.length === 0 && between.length === 0)
      expect(members([p.gap(q) ?? []].flat())).toEqual(between)
      expect(members(p.without(q))).toEqual(left.filter((day) => !right.includes(day)))
    }),
    options,
  )
})

test('a list of days is sorted and merged', () => {
  const set = PeriodSet.of(['2024-05-03', '2024-05-01', '2024-05-04'], { zone })
  expect([String(set), set.dayCount, set.isEmpty]).toEqual(['1 May 2024, 3–4 May 2024', 3, false])
  expect([String(PeriodSet.of([])), PeriodSet.of([]).isEmpty]).toEqual(['No days', true])
  expect(P.all().without(P.of('0001', '9999')).isEmpty).toBe(true)
})

test('bad members are refused', () => {
  expect(() => PeriodSet.parse('')).toThrow(InvalidDateError)
  expect(() => PeriodSet.of([P.today(), P.today({ zone: 'Asia/Tokyo' })])).toThrow(
    ZoneMismatchError,
  )
  for (const bad of [undefined, '2024', P.today()])
    expect(() => PeriodSet.of(bad as never)).toThrow(InvalidArgumentError)
  for (const bad of [undefined, null, ''])
    expect(() => PeriodSet.of([bad as never])).toThrow(InvalidDateError)
})

test('sets have with, safeParse and instanceof, as the other values do', () => {
  const french = PeriodSet.with({ zone, locale: 'fr' })
  const set = french.safeParse('01/02/2024,03/02/2024').data!
  expect([set.zone, String(set)]).toEqual([zone, '1 févr. 2024, 3 févr. 2024'])
  expect(french.safeParse('30/02/2024').error?.code).toBe('INVALID_DATE')
  expect([set, set.toJSON(), P.today()].map((value) => value instanceof PeriodSet)).toEqual([
    true,
    false,
    false,
  ])
})

test("a set has its first period's clock and order of day and month", () => {
  const today = P.today({ now: () => new Date('2001-02-01T12:00Z'), dateOrder: 'DMY' })
  const set = PeriodSet.of([today, 'tomorrow', '03/02/2001'])
  expect([set.toISO(), set.contains('today')]).toEqual(['2001-02-01/2001-02-03', true])
})

test('an endless list of members is refused before it is walked', () => {
  expect(() => PeriodSet.of(P.since('2024').days)).toThrow(BoundlessError)
})

test('a set contains or overlaps another as their days do', () => {
  fc.assert(
    fc.property(sets, sets, (a, b) => {
      const own = members(a)
      expect(a.contains(b)).toBe(members(b).every((day) => own.includes(day)))
      expect(a.overlaps(b)).toBe(members(b).some((day) => own.includes(day)))
    }),
    { seed: 5 },
  )
})

test.each(['en', 'fr', 'da', 'ko', 'en-US', 'de', 'ja'])(
  'a set reads its own words in %s',
  (locale) => {
    const sets = PeriodSet.with({ zone: 'UTC', locale })
    for (const members of [[], ['2024-05-01'], ['2024-05-01', '2024-05-03/2024-06-04', '2025']]) {
      const set = sets.of(members)
      expect(sets.parse(String(set)).toISO()).toBe(set.toISO())
    }
  },
)

test.each([
  ['Mar 1, 2024', '2024-03-01/2024-03-01'],
  ['Mar 1, 2024, Mar 5, 2024', '2024-03-01/2024-03-01,2024-03-05/2024-03-05'],
  ['2022,2024', '2022-01-01/2022-12-31,2024-01-01/2024-12-31'],
  ['{[2024-03-01,2024-03-03),[2024-04-01,)}', '2024-03-01/2024-03-02,2024-04-01/..'],
])('the commas of %j part periods only where no period holds them', (text, iso) => {
  expect(PeriodSet.parse(text, { zone: 'UTC' }).toISO()).toBe(iso)
})
