import { BoundlessError, Duration, InvalidDurationError, Period, Span } from 'period-orm'

beforeAll(() => Period.configure({ zone: 'Europe/Paris' }))

test.each([
  ['2024-03-04', '8 weeks', 8, '1 week'],
  ['2024-03-30 09:00', '3 days', 3, '1 day'],
  ['2024-01-31', '14 months', 14, '1 month'],
  ['2024-02-29', '2 years', 2, '1 year'],
  ['2024-03-04', '14 days', 2, '1 week'],
  ['2024-03-04', '30 hours', 30, '1 hour'],
  ['2024-03-04', '90 minutes', 90, '1 minute'],
  ['2024-03-04', '1.5 seconds', 1500, '1 millisecond'],
  ['2024-03-04', '0 seconds', 0, '1 day'],
])('steps() from %s for %s gives %d pieces of %s', (start, length, count, size) => {
  const span = Span.from(start, length)
  expect(span.steps().count).toBe(count)
  expect(span.steps().toArray()).toEqual(span.steps(size).toArray())
})

test.each([
  ['8 weeks', 8, 'P1W'],
  ['10 days', 10, 'P1D'],
  ['18 months', 18, 'P1M'],
  ['2 years', 2, 'P1Y'],
  ['48 hours', 48, 'PT1H'],
  ['1 day 2 hours', 26, 'PT1H'],
  ['90 minutes', 90, 'PT1M'],
  ['0 seconds', 0, undefined],
])('steps() of the duration %s gives %d pieces of %s', (length, count, size) => {
  const pieces = Duration.of(length).steps().toArray()
  expect(pieces.map((piece) => piece.toISO())).toEqual(Array(count).fill(size))
})

test("a duration's steps() does not guess a month's length, or take a missing size for none", () => {
  expect(() => Duration.of('1 month 2 days').steps()).toThrow(InvalidDurationError)
  expect(() => Duration.of('1 day').steps(undefined as never)).toThrow(InvalidDurationError)
})

test('steps() needs both ends, and does not take a missing size for none', () => {
  expect(() => Span.of('2024-03-04', null).steps()).toThrow(BoundlessError)
  expect(() => Span.last('1 day').steps(undefined as never)).toThrow(InvalidDurationError)
})
