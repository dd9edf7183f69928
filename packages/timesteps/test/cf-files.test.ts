import { OutOfRangeError, Period, Span } from '@period-orm/core'
import { CalendarTime, StepRange, TimePeriod, TimeStep } from '../src'
import { wall } from './helpers'

describe('an origin before the year 1', () => {
  // The times are those of cftime 1.6.6's num2date.
  test.each([
    ['standard', 'days since -4713-01-01 12:00', 2_460_371, '2024-03-01T12:00:00'],
    ['standard', 'days since -0001-01-01', 366, '0001-01-01T00:00:00'],
    ['standard', 'days since -0001-02-29', 1000, '0002-11-25T00:00:00'],
    ['julian', 'days since -4713-01-01 12:00', 2_460_371, '2024-02-17T12:00:00'],
    ['julian', 'days since -0004-03-01', 10_000, '0024-07-17T00:00:00'],
    ['proleptic_gregorian', 'days since -4713-01-01 12:00', 2_460_371, '2023-04-09T12:00:00'],
    ['noleap', 'days since -0004-03-01', 10_000, '0023-07-24T00:00:00'],
    ['360_day', 'days since -0001-02-29', 1000, '0001-12-09T00:00:00'],
  ])('%s, %s', (calendar, units, index, time) => {
    const axis = TimeStep.parse(units, { calendar })
    const copies = [
      TimeStep.parse('days', { calendar, since: units.replace('days since ', '') }),
      TimeStep.parse(String(axis), { calendar }),
      TimeStep.parse(String(axis.withOrigin(axis.origin)), { calendar }),
      TimeStep.fromJSON(JSON.stringify(axis)),
      StepRange.fromJSON(JSON.stringify(axis.range(3))).axis,
    ]
    for (const one of [axis, ...copies]) expect(wall(one.timeAt(index))).toBe(time)
    expect(axis.units).toContain(units)
    expect(TimePeriod.parse(units, { calendar }).start).toEqual(axis.origin)
  })

  test('BC names the same year, while times keep their year 0', () => {
    const axis = TimeStep.parse('days since BC 4713-01-01 12:00')
    expect(axis).toEqual(TimeStep.parse('days since -4713-01-01 12:00'))
    expect(axis.origin).toEqual(CalendarTime.parse('-4712-01-01 12:00'))
    const period = axis.period(0)
    expect(TimePeriod.parse(period.toISO()).isEqual(period)).toBe(true)
    expect(TimePeriod.fromJSON(JSON.stringify(period))).toEqual(period)
  })

  test('JSON without the mark keeps its year 0', () => {
    const { hasYearZero, ...json } = TimeStep.parse('days since -4712-01-01 12:00').toJSON()
    const axis = TimeStep.fromJSON(json)
    expect([hasYearZero, axis.toJSON(), axis.origin.year]).toEqual([false, json, -4712])
    expect(String(axis)).toBe('days since -4713-01-01 12:00:00')
  })
})

describe('nanoseconds', () => {
  const axis = TimeStep.parse('nanoseconds since 1970-01-01')
  const MARCH = 1_709_251_200_000_000_000n

  test.each([
    [MARCH, '2024-03-01T00:00:00'],
    [MARCH - 1n, '2024-02-29T23:59:59.999'],
    [MARCH + 123_999_999n, '2024-03-01T00:00:00.123'],
    [1_500_000_000, '1970-01-01T00:00:01.500'],
    [-1, '1969-12-31T23:59:59.999'],
    [2n ** 63n - 1n, '2262-04-11T23:47:16.854'],
  ])('index %s is %s', (index, time) => {
    expect(wall(axis.timeAt(index))).toBe(time)
    expect(wall(axis.timesAt(BigInt64Array.of(BigInt(index))).at(0))).toBe(time)
  })

  test('every millisecond comes back from its index', () => {
    for (let millisecond = 0; millisecond < 1000; millisecond++) {
      const date = new Date(Date.UTC(2200, 0, 1) + millisecond)
      expect(axis.timeAt(axis.indexAt(date)).toDate()).toEqual(date)
    }
  })

  test('bounds are exact, or refused', () => {
    const { gte = 0, lt = 0 } = Period.day('2024-03-01', { zone: 'UTC' }).toWhereRange({
      column: axis,
    })
    expect([BigInt(gte), BigInt(lt)]).toEqual([MARCH, MARCH + 86_400_000_000_000n])
    const span = Span.of('2024-03-01T00:00:00.001Z', '2024-03-02T00:00Z')
    expect(() => span.toWhereRange({ column: axis })).toThrow('Round the bound to a whole second')
    const near = TimeStep.parse('ns since 2024-03-01')
    expect(span.toWhereRange({ column: near })).toEqual({ gte: 1e6, lt: 864e11 })
    expect(() => axis.indexAt('2263-01-01')).toThrow(OutOfRangeError)
    expect(() => axis.timeAt(10n ** 400n)).toThrow(OutOfRangeError)
  })

  test("Windows' file times are an axis too", () => {
    const fileTime = TimeStep.parse('100 ns since 1601-01-01')
    expect(wall(fileTime.timeAt(116_444_736_000_000_000n))).toBe('1970-01-01T00:00:00')
  })
})

test('too many steps at once are refused, but can be walked', () => {
  const axis = TimeStep.parse('seconds since 2001-01-01')
  const range = axis.range(1e9)
  const calls = [
    () => range.indexes(),
    () => range.times(),
    () => axis.indexesAt(range),
    () => axis.timesAt(new Array<number>(1e9)),
  ]
  for (const call of calls) expect(call).toThrow(OutOfRangeError)
  const [, second] = range
  expect(second?.second).toBe(1)
})
