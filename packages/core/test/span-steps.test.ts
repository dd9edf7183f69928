import { BoundlessError, InvalidDurationError, Period, Span } from 'period-orm'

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

test('steps() needs both ends, and does not take a missing size for none', () => {
  expect(() => Span.of('2024-03-04', null).steps()).toThrow(BoundlessError)
  expect(() => Span.last('1 day').steps(undefined as never)).toThrow(InvalidDurationError)
})
