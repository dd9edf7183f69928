import { InvalidRangeError, Period, Span } from '@period-orm/core'
import fc from 'fast-check'
import { CalendarMismatchError, TimePeriod, TimeStep } from '../src'
import { check } from './helpers'

const calendar = '360_day'
const axis = TimeStep.parse('days since 2001-02-25', { calendar })
const ENDS = ['[)', '[]', '(]', '()'] as const
const short = (period: TimePeriod | null) =>
  period && period.toString().replace(/T00:00:00\+00:00/g, '')

test('a period is one step from an origin, or lies between two points', () => {
  const periods = [
    TimePeriod.parse('1 day since 2001-02-30', { calendar }),
    TimePeriod.parse('day', { since: axis.timeAt(5) }),
    TimePeriod.parse('2001-02-30/2001-03-01', { calendar }),
    TimePeriod.of('2001-02-30', '2001-03-01', { calendar }),
    axis.period(5),
    axis.period('2001-02-30'),
    axis.period(5, { year: 2001, month: 3 }),
  ]
  expect(periods.map(short)).toEqual(periods.map(() => '[2001-02-30, 2001-03-01)'))
  expect(short(axis.period(5, { ends: '(]' }))).toBe('(2001-02-30, 2001-03-01]')
  expect(axis.period(5).duration.total('hours')).toBe(24)
  expect([axis.period(5).start, axis.period(5).end]).toEqual([axis.timeAt(5), axis.timeAt(6)])
  expect(axis.period(5).format('D MMM')).toBe('30 Feb – 1 Mar')
})

test('bad periods are refused', () => {
  expect(() => axis.period(2, 1)).toThrow(InvalidRangeError)
  expect(() => axis.period(2, undefined as never)).toThrow('undefined')
  expect(() => axis.period(1, 2, { ends: '[[' as never })).toThrow('ends')
  expect(() => TimePeriod.parse('(2001/2002]', { ends: '[)' })).toThrow('ends')
  expect(() => TimePeriod.fromJSON({ ...axis.period(1), ends: undefined })).toThrow('ends')
  expect(() => TimePeriod.fromJSON({ ...axis.period(1), to: null })).toThrow('to')
  expect(() => axis.period(1).overlaps(TimePeriod.of('2001', '2002'))).toThrow(
    CalendarMismatchError,
  )
})

describe('set operations agree with sets of points', () => {
  // Ends are whole indexes, so the halves between them stand for all the time in between.
  const POINTS = Array.from({ length: 17 }, (_, index) => index / 2 - 1)
  const sample = fc.tuple(fc.nat(6), fc.nat(6), fc.constantFrom(...ENDS)).map(([x, y, ends]) => {
    const [from, to] = [Math.min(x, y), Math.max(x, y)]
    const points = POINTS.filter(
      (p) => (ends[0] === '[' ? p >= from : p > from) && (ends[1] === ']' ? p <= to : p < to),
    )
    return { period: axis.period(from, to, { ends }), points, from, to }
  })
  const pointsOf = (period: TimePeriod | null) =>
    POINTS.filter((p) => period?.contains(axis.timeAt(p)))

  test('for two periods', () => {
    check(
      fc.property(sample, sample, (a, b) => {
        const both = a.points.filter((p) => b.points.includes(p))
        const either = POINTS.filter((p) => a.points.includes(p) || b.points.includes(p))
        const holes = POINTS.filter(
          (p) => p > either[0]! && p < either.at(-1)! && !either.includes(p),
        )
        const neitherEmpty = a.points.length > 0 && b.points.length > 0
        expect(pointsOf(a.period)).toEqual(a.points)
        expect(a.period.contains(b.period)).toBe(both.length === b.points.length)
        expect(a.period.overlaps(b.period)).toBe(both.length > 0)
        expect(a.period.contact(b.period)).toBe(a.from <= b.to && b.from <= a.to)
        expect(a.period.abuts(b.period)).toBe(neitherEmpty && !both.length && !holes.length)
        expect(a.period.isEqual(b.period)).toBe(both.length === either.length)
        expect(a.period.isBefore(b.period)).toBe(neitherEmpty && a.points.at(-1)! < b.points[0]!)
        expect(b.period.isAfter(a.period)).toBe(a.period.isBefore(b.period))
        expect(pointsOf(a.period.clip(b.period))).toEqual(both)
        expect(pointsOf(a.period.merge(b.period))).toEqual(holes.length ? [] : either)
        expect(pointsOf(a.period.gap(b.period))).toEqual(holes)
        expect(a.period.without(b.period).flatMap(pointsOf)).toEqual(
          a.points.filter((p) => !both.includes(p)),
        )
      }),
    )
  })

  test('for a split, which puts each point in one part', () => {
    check(
      fc.property(sample, fc.constantFrom(...POINTS), ({ period, points }, at) => {
        expect(period.split(axis.timeAt(at)).flatMap(pointsOf)).toEqual(points)
      }),
    )
  })
})

test("union, intersect and splitAt answer as a Span's do", () => {
  const [a, b, c, d] = ['2024-01-01', '2024-01-02', '2024-01-03', '2024-01-04'] as const
  const options = { zone: 'UTC', ends: '(]' } as const
  const [period, span] = [TimePeriod.of(a, c, options), Span.of(a, c, options)]
  const other = Span.of(b, d, { zone: 'UTC' })
  const periods = [period.union(other), period.intersect(other), ...period.splitAt(b)]
  const spans = [span.union(other), span.intersect(other), ...span.splitAt(b)]
  expect(periods.map((each) => [each!.start.toDate(), each!.end.toDate(), each!.ends])).toEqual(
    spans.map((each) => [each!.start, each!.end, each!.ends]),
  )
})

test('a merge keeps the kind of its last end', () => {
  const merged = axis.period(0, 2, { ends: '[]' }).merge(axis.period(1, 2))
  expect(short(merged)).toBe('[2001-02-25, 2001-02-27]')
})

test('the second part of a split starts at the cut', () => {
  const period = axis.period(0, 6, { ends: '[]' })
  expect(period.split('2001-02-29').map(short)).toEqual([
    '[2001-02-25, 2001-02-29)',
    '[2001-02-29, 2001-03-01]',
  ])
  expect(period.split('2001-02-29', { ends: '](' }).map(short)).toEqual([
    '[2001-02-25, 2001-02-29]',
    '(2001-02-29, 2001-03-01]',
  ])
})

describe('moving', () => {
  test('next and prev keep the length and the ends', () => {
    const period = axis.period(0, 3, { ends: '(]' })
    expect(short(period.next())).toBe('(2001-02-28, 2001-03-01]')
    expect(short(period.prev())).toBe('(2001-02-22, 2001-02-25]')
    expect(period.shift(-2)).toEqual(period.prev().prev())
    expect(short(period.shift({ months: 1, days: 2 }))).toBe('(2001-03-27, 2001-03-30]')
    expect(period.shift(3, 'days')).toEqual(period.next())
  })

  test("months follow one another from the origin's day, also after JSON", () => {
    const january = TimePeriod.parse('1 month since 2001-01-31')
    const february = TimePeriod.fromJSON(JSON.stringify(january.next()))
    expect(short(february)).toBe('[2001-02-28, 2001-03-31)')
    expect(short(february.next())).toBe('[2001-03-31, 2001-04-30)')
    expect(february.prev()).toEqual(january)
  })

  test('part of a month keeps its length', () => {
    const [part] = TimePeriod.parse('1 month since 2001-01-01').split('2001-01-21')
    expect(short(part!.shift(2))).toBe('[2001-02-10, 2001-03-02)')
  })
})

test('a Period or a Span means what it does on the axis', () => {
  expect(axis.period(-24, 6).isEqual(Period.month('2001-02'))).toBe(true)
  expect(short(axis.period(0, 9).clip(Period.until('2001-02')))).toBe('[2001-02-25, 2001-03-01)')
  expect(
    axis.period(0).contains(Span.of('2001-02-25T06:00', '2001-02-25T09:00', { zone: 'UTC' })),
  ).toBe(true)
})

test('periods sort, and have a stored form', () => {
  expect([axis.period(2), axis.period(1)].sort(TimePeriod.compare)[0]).toEqual(axis.period(1))
  expect(axis.period(5).toJSON()).toStrictEqual({
    kind: 'period-orm/TimePeriod',
    version: 1,
    from: '2001-02-30T00:00:00+00:00',
    to: '2001-03-01T00:00:00+00:00',
    ends: '[)',
    units: 'days since 2001-02-25 00:00:00',
    calendar,
    zone: 'UTC',
    locale: 'en',
  })
})
