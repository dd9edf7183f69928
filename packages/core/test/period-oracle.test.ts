import { type AnyPeriod, type DayPeriod, Period, type Unit, type UnitName } from '../src'
import { oracle } from './fixtures'

type Input = { unit: Unit; date: string } | { from: string | null; to: string | null }
interface GemCase {
  op: string
  zone: string
  p: Input
  a: Input
  b: Input
  by: { days: number }
  child: Unit
  parent: 'week'
  now: string
  name: string
  locale: string
  expect: unknown
}

const days = (period: Period | null) => period && { from: period.from, to: period.to }

test('every unit has the bounds that zoneinfo gives', () => {
  const cases = oracle<{ zone: string; unit: Unit; date: string; gte: string; lt: string }>(
    'zones.jsonl',
  )
  const actual = cases.map(({ zone, unit, date }) => {
    const { gte, lt } = Period[unit](date, { zone }).toWhereRange()
    return { zone, unit, date, gte: gte.toISOString(), lt: lt.toISOString() }
  })
  expect(actual).toEqual(cases)
  expect(cases).toHaveLength(1799)

  const holdingBounds = cases
    .filter(({ gte, lt }) => gte !== lt)
    .flatMap(({ zone, unit, gte, lt }) =>
      [new Date(gte), new Date(Date.parse(lt) - 1)]
        .filter((instant) => Period[unit](instant, { zone }).start.toISOString() !== gte)
        .map((instant) => ({ zone, unit, instant })),
    )
  expect(holdingBounds).toEqual([])
})

/** The factory call that a name of the gem stands for. */
function byFactory(name: string, bound: ReturnType<typeof Period.with>): Period {
  const both = /^last_(\d+)_([a-z]+)_to_next_(\d+)_([a-z]+)$/.exec(name)
  if (both) return bound.around({ [both[2]!]: +both[1]! }, { [both[4]!]: +both[3]! })
  const counted = /^(last|next)_(\d+)_([a-z]+)(_from_now)?$/.exec(name)
  if (counted) {
    return bound[counted[1] as 'last'](+counted[2]!, counted[3] as UnitName, {
      includeCurrent: !!counted[4],
    })
  }
  return bound[name.replace(/_(.)/, (_, letter) => letter.toUpperCase()) as 'today']()
}

const make = (input: Input, zone: string) =>
  ('unit' in input
    ? Period[input.unit](input.date, { zone })
    : Period.of(input.from, input.to, { zone })) as AnyPeriod

const operations: Record<string, (c: GemCase) => unknown> = {
  unit: (c) => days(make(c.p, c.zone)),
  next: (c) => days(make(c.p, c.zone).next()),
  prev: (c) => days(make(c.p, c.zone).prev()),
  plus: (c) => days(make(c.p, c.zone).add(c.by)),
  minus: (c) => days(make(c.p, c.zone).subtract(c.by)),
  shift: (c) => days(make(c.p, c.zone).add(c.by)),
  and: (c) => days(make(c.a, c.zone).intersect(make(c.b, c.zone))),
  or: (c) => days(make(c.a, c.zone).union(make(c.b, c.zone))),
  parent: (c) => days((make(c.p, c.zone) as unknown as DayPeriod)[c.parent]),
  children(c) {
    const list = make(c.p, c.zone)[`${c.child}s`]
    expect([...list]).toHaveLength(list.count)
    return { count: list.count, first: days(list.first), last: days(list.last) }
  },
  relative(c) {
    const bound = Period.with({ zone: c.zone, now: () => new Date(c.now) })
    expect(days(bound.parse(c.name))).toEqual(c.expect)
    return days(byFactory(c.name, bound))
  },
  text: (c) => make(c.p, c.zone).format({ locale: c.locale }),
}

const gemCases = oracle<GemCase>('active-period.jsonl')
// The gem capitalises French month names.
const comparable = (c: GemCase, result: unknown) =>
  c.locale === 'fr' ? String(result).toLowerCase() : result

test.each([...new Set(gemCases.map((c) => c.op))])('%s agrees with ActivePeriod', (op) => {
  const cases = gemCases.filter((c) => c.op === op)
  expect(cases.map((c) => ({ ...c, expect: comparable(c, operations[op]!(c)) }))).toEqual(
    cases.map((c) => ({ ...c, expect: comparable(c, c.expect) })),
  )
})
