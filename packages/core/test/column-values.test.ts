import { columnRanges } from '@period-orm/core/internal/columns'
import dayjs from 'dayjs'
import {
  InvalidArgumentError,
  InvalidDateError,
  OutOfRangeError,
  Period,
  PeriodSet,
  Span,
  UnsupportedColumnError,
} from 'period-orm'
import { daysOf } from './fixtures'

beforeAll(() => Period.configure({ zone: 'America/Chicago' }))

const MARCH = Date.UTC(2024, 2, 1)

describe('a number', () => {
  test('is milliseconds since 1970', () => {
    expect(Period.day(MARCH).from).toBe('2024-02-29')
    expect(Period.year(MARCH).from).toBe('2024-01-01')
    expect(daysOf(Period.of(MARCH, Infinity, { zone: 'UTC' }))).toBe('2024-03-01..')
    expect(Period.month('2024-02').contains(MARCH)).toBe(true)
    expect(Span.of(MARCH, MARCH + 1.5).to).toBe('2024-03-01T00:00:00.001Z')
    expect(Period.day(Date.UTC(1950, 0, 1, 12)).from).toBe('1950-01-01')
  })

  test.each([MARCH / 1000, 20240301, 0, -86_400])('is refused if as small as %d', (number) => {
    for (const make of [() => Period.day(number), () => Span.of(number, null)]) {
      expect(make).toThrow(InvalidDateError)
      expect(make).toThrow("column: 'unixSeconds'")
    }
  })

  test('of microseconds is out of range', () => {
    expect(() => Period.day(MARCH * 1000)).toThrow(OutOfRangeError)
  })
})

describe("column: 'date'", () => {
  const column = 'date'

  test.each([
    new Date(MARCH),
    new Date(2024, 2, 1),
    new Date(2024, 2, 1).toJSON(),
    dayjs(MARCH),
    MARCH,
    '2024-03-01',
    '2024-03-01 00:00:00',
    '2024-03-01T00:00:00.000Z',
  ])('reads %p as 1 March in any zone', (value) => {
    for (const zone of ['America/Chicago', 'Pacific/Kiritimati']) {
      expect(Period.day(value, { column, zone, dayStartsAt: '05:00' }).from).toBe('2024-03-01')
    }
  })

  test('applies to every factory that takes a date', () => {
    const [from, to] = [new Date(MARCH), new Date('2024-03-05')]
    expect(Period.month(from, { column }).from).toBe('2024-03-01')
    expect(daysOf(Period.bounded(from, to, { column }))).toBe('2024-03-01..2024-03-05')
    expect(daysOf(Period.of(from, null, { column }))).toBe('2024-03-01..')
    expect(Period.since(from, { column }).from).toBe('2024-03-01')
    expect(Period.until(to, { column }).to).toBe('2024-03-05')
    expect(PeriodSet.of([from, to], { column }).dayCount).toBe(2)
    expect(PeriodSet.of([from], { column }).periods[0]!.from).toBe('2024-03-01')
    const spans = [
      Span.of(from, to, { column }),
      Span.of({ start: from, end: to }, { column }),
      Span.from(from, 2, 'days', { column }),
      Span.since(from, { column }),
    ]
    for (const span of spans) expect(span.from).toBe('2024-03-01T06:00:00.000Z')
  })

  test.each([new Date(MARCH + 60_000), '2024-03-01 09:30'])('refuses the time in %p', (value) => {
    expect(() => Period.day(value, { column })).toThrow(/has a time of day/)
  })
})

test('the other kinds read numbers in every form that drivers give', () => {
  const decimal = { toFixed: () => '', toString: () => '1709251200' }
  for (const seconds of [1709251200, 1709251200n, '1709251200', decimal as never]) {
    expect(Span.of(seconds, null, { column: 'unixSeconds' }).start).toEqual(new Date(MARCH))
  }
  expect(Span.of(1.001, 2, { column: 'unixSeconds' }).start).toEqual(new Date(1001))
  expect(Period.year(2024, { column: 'unixMillis', zone: 'UTC' }).from).toBe('1970-01-01')
  expect(Period.day(20240301, { column: 'yyyymmdd' }).from).toBe('2024-03-01')
  for (const key of [20240230, 240301, 20240301.5]) {
    expect(() => Period.day(key, { column: 'yyyymmdd' })).toThrow(InvalidDateError)
  }
  expect(() => Period.day(1e30, { column: 'unixSeconds' })).toThrow(OutOfRangeError)
  expect(() => Period.day(MARCH, { column: 'dates' as never })).toThrow(InvalidArgumentError)
})

describe("bounds for 'yyyymmdd'", () => {
  const column = 'yyyymmdd'

  test('are day keys', () => {
    const december = Period.month('2024-12')
    expect(december.toWhereRange({ column })).toEqual({ gte: 20241201, lt: 20250101 })
    expect(december.toWhereRange({ column, end: 'lte' })).toEqual({ gte: 20241201, lte: 20241231 })
    expect(Span.of(december).toWhereRange({ column })).toEqual({ gte: 20241201, lt: 20250101 })
    expect(() => Span.last('1 hour').toWhereRange({ column })).toThrow(UnsupportedColumnError)
  })

  test('sort as text at both ends of the calendar', () => {
    const range = Period.of('0001-01-01', '9999-12-31').toWhereRange({ column, as: 'text' })
    expect(range.gte <= '00010101' && '99991231' < range.lt).toBe(true)
  })

  test("are those of 'date' for an adapter, whatever the integer type", () => {
    const integers = { min: -(2 ** 31), max: 2 ** 31 - 1 }
    expect(columnRanges(Period.day('2024-03-01'), { name: 'key', kind: column, integers })).toEqual(
      [{ gte: MARCH, lt: MARCH + 86_400_000 }],
    )
  })
})

describe("as: 'text'", () => {
  const as = 'text'

  test('writes instants in UTC, and days bare', () => {
    const day = Period.day('2024-03-01')
    expect(day.toWhereRange({ as })).toEqual({
      gte: '2024-03-01T06:00:00.000Z',
      lt: '2024-03-02T06:00:00.000Z',
    })
    expect(day.toWhereRange({ as, column: 'date', end: 'lte' })).toEqual({
      gte: '2024-03-01',
      lte: '2024-03-01',
    })
    expect(Period.since('2024-03-01').toWhereRange({ as, column: 'unixSeconds' })).toEqual({
      gte: '1709272800',
    })
    const span = Span.of(MARCH, MARCH + 1000, { ends: '(]' })
    expect(span.toWhereRange({ as })).toEqual({
      gt: '2024-03-01T00:00:00.000Z',
      lte: '2024-03-01T00:00:01.000Z',
    })
    expect(span.toWhereRange({ as, end: 'lt' }).lt).toBe('2024-03-01T00:00:01.001Z')
  })

  test('is typed from the options, also for a period that may be of any kind', () => {
    const parsed = [Period.since('2024-03-01'), Period.parse('2024-03')]
    const texts: (string | undefined)[] = parsed.map(
      (one) => one.toWhereRange({ as, column: 'date' }).lt,
    )
    const dates: (Date | undefined)[] = parsed.map((one) => one.toWhereRange({ column: 'date' }).lt)
    expect([texts, dates]).toEqual([
      [undefined, '2024-04-01'],
      [undefined, new Date('2024-04-01')],
    ])
  })

  test('refuses a bound that would sort wrongly, and other forms', () => {
    expect(() => Period.year(9999).toWhereRange({ as, column: 'date' })).toThrow(OutOfRangeError)
    expect(() => Period.today().toWhereRange({ as: 'iso' } as never)).toThrow(InvalidArgumentError)
  })
})
