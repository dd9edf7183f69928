import { BoundlessError, InvalidArgumentError, InvalidRangeError, Period } from '@period-orm/core'
import { StepRange, TimeStep, UnknownUnitError } from '../src'
import { wall } from './helpers'

const axis = TimeStep.parse('12 hours since 2001-02-29', { calendar: '360_day' })

test('a count of steps starts at the origin', () => {
  const range = axis.range(3)
  const times = ['2001-02-29T00:00:00', '2001-02-29T12:00:00', '2001-02-30T00:00:00']
  expect([...range].map(wall)).toEqual(times)
  expect([...range.times()].map(wall)).toEqual(times)
  expect([range.first, range.last, range.at(-2)].map(wall)).toEqual([times[0], times[2], times[1]])
  expect([range.at(3), range.at(-4), axis.range(0).last]).toEqual([undefined, undefined, undefined])
  expect(range.toPeriod().toWhereRange({ column: axis })).toEqual({ gte: 0, lt: 3 })
})

test.each([
  ['[)', [-1, 0, 1]],
  ['[]', [-1, 0, 1, 2]],
  ['(]', [0, 1, 2]],
  ['()', [0, 1]],
] as const)('the steps between two points with ends %s', (ends, indexes) => {
  expect([...axis.range(-1, 2, { ends }).indexes()]).toEqual(indexes)
  expect([...axis.range('2001-02-28 12:00', '2001-02-30', { ends }).indexes()]).toEqual(indexes)
  expect([...axis.range(-0.5, 1.5, { ends }).indexes()]).toEqual([0, 1])
})

test('the steps in a period', () => {
  expect(axis.range(Period.month('2001-02'))).toMatchObject({ firstIndex: -56, count: 60 })
  expect(() => axis.range(Period.since('2001-02-01'))).toThrow(BoundlessError)
})

test('a range knows its steps, however many they are', () => {
  const range = axis.range(2, 40_000_000)
  const points = [2, '2001-02-30 12:00', 1, 2.5, 40_000_000, '2001-02-30 06:00', '2001-02-29']
  expect(points.map((point) => range.contains(point))).toEqual([
    true,
    true,
    ...Array(5).fill(false),
  ])
})

test('bad ranges are refused', () => {
  expect(() => axis.range(2, 1)).toThrow(InvalidRangeError)
  expect(() => axis.range(-1)).toThrow(InvalidArgumentError)
  expect(() => axis.range(1.5)).toThrow(InvalidArgumentError)
  expect(() => axis.range(5, undefined as never)).toThrow('undefined')
})

test.each([
  ['TDEF 12 LINEAR 00Z01JAN2000 1mo', 12, '2000-12-01T00:00:00'],
  ['tdef  365  linear  jan1979  1DY', 365, '1979-12-31T00:00:00'],
  ['4 LINEAR 12:30Z28feb2001 6hr', 4, '2001-03-01T06:30:00'],
  ['TDEF 3 LINEAR 0Z1jan49 15mn', 3, '2049-01-01T00:30:00'],
  ['TDEF 3 LINEAR 15JUL50 10yr', 3, '1970-07-15T00:00:00'],
])('GrADS %p has %d steps up to %s', (line, count, last) => {
  const range = StepRange.fromGrads(line)
  expect([range.count, wall(range.last)]).toEqual([count, last])
  expect(range.axis.indexAt(last)).toBe(count - 1)
})

test('a GrADS line takes a calendar, and is refused if it is not one', () => {
  const range = StepRange.fromGrads('TDEF 2 LINEAR 28FEB2004 1dy', { calendar: '365_day' })
  expect(wall(range.last)).toBe('2004-03-01T00:00:00')
  expect(() => StepRange.fromGrads('XDEF 2 LINEAR 0 1')).toThrow('"XDEF 2 LINEAR 0 1"')
  expect(() => StepRange.fromGrads('TDEF 2 LINEAR JAN2004 1xx')).toThrow(UnknownUnitError)
  expect(() => StepRange.fromGrads('TDEF 2 LINEAR 30FEB2004 1dy')).toThrow('2004-02-30')
})
