import {
  Duration,
  DurationRange,
  InvalidDateError,
  InvalidDurationError,
  InvalidRangeError,
  Period,
  Span,
} from '@period-orm/core'

const settings = { zone: 'Europe/Paris', now: () => new Date('2024-05-15T10:00:00Z') }
const { of, parse } = DurationRange.with(settings)

test('contains both of its bounds and what lies between them', () => {
  const range = of(1, 5, 'days')
  const lengths = ['23h', '1 day', Duration.of(4, 'days'), { hours: 120 }, '5 days 1ms', '1 month']
  expect(lengths.map((length) => range.contains(length))).toEqual([
    false,
    true,
    true,
    true,
    false,
    false,
  ])
})

test('needs an anchor only where the length of a month decides', () => {
  const range = of(1, 3, 'months')
  expect([range.contains('31 days'), range.contains('4 days')]).toEqual([true, false])
  expect(() => range.contains('30 days')).toThrow(InvalidDurationError)
  expect(range.contains('30 days', { anchor: '2024-02-01' })).toBe(true)
  expect(parse('4 weeks to 1 month').contains('4 weeks')).toBe(true)
})

test('measures a span or a period from its own start', () => {
  const range = of(1, 3, 'days')
  expect(range.contains(Span.last('2 days', settings))).toBe(true)
  expect(range.contains(Period.day('2024-03-31', settings))).toBe(true)
  expect(range.contains(Span.last('4 days', settings))).toBe(false)
  expect(range.contains(Span.of('2024-01-01', null))).toBe(false)
})

test('becomes a span after now, or after another instant', () => {
  const range = of(1, 5, 'days')
  expect(range.toSpan().toISO()).toBe('2024-05-16T10:00:00.000Z/2024-05-20T10:00:00.000Z')
  expect(range.toSpan('2024-03-29', { ends: '[]' }).toISO()).toBe(
    '[2024-03-29T23:00:00.000Z/2024-04-02T22:00:00.000Z]',
  )
  expect(() => range.toSpan(undefined as never)).toThrow(InvalidDateError)
})

test('intersects another', () => {
  expect(String(of(1, 5, 'days').intersect(of(3, 9, 'days')))).toBe('3 to 5 days')
  expect(of(1, 5, 'days').intersect('1 to 2 weeks')).toBeNull()
})

test('can be limited to short or long units', () => {
  expect(of(1, 5, 'days', { units: 'long' }).units).toBe('long')
  expect(of(1, 5, 'minutes', { units: 'short' }).max.total('seconds')).toBe(300)
  expect(parse('1 to 5 hours', { units: 'short' }).units).toBe('short')
  expect(() => of(1, 5, 'days', { units: 'short' })).toThrow(/hours and shorter units only/)
  expect(() => parse('5 hours to 2 days', { units: 'long' })).toThrow(/days and longer units only/)
})

test.each([
  ['1 to 5 days', 'en', 'P1D', 'P5D'],
  ['1 to 14 days', 'en', 'P1D', 'P2W'],
  ['0 to 1 hour', 'en', 'PT0S', 'PT1H'],
  ['24 to 48 hours', 'en', 'PT24H', 'PT48H'],
  ['30 to 120 minutes', 'en', 'PT30M', 'PT2H'],
  ['5 hours to 2 days', 'en', 'PT5H', 'P2D'],
  ['1 à 5 jours', 'fr', 'P1D', 'P5D'],
  ['1 til 5 dage', 'da', 'P1D', 'P5D'],
  ['1~5일', 'ko', 'P1D', 'P5D'],
])('%j in %s is read, written and stored', (text, locale, min, max) => {
  const range = parse(text, { locale })
  expect([range.min.toISO(), range.max.toISO()]).toEqual([min, max])
  expect(String(range)).toBe(text)
  expect(DurationRange.fromJSON(JSON.stringify(range))).toEqual(range)
})

test.each(['1..5 days', '1–5 days', 'between 1 and 5 days', 'from 1 day to 5 days', 'P1D to P5D'])(
  'reads %j',
  (text) => {
    expect(String(parse(text))).toBe('1 to 5 days')
  },
)

test('refuses reversed bounds and unreadable text', () => {
  expect(() => of(5, 1, 'days')).toThrow(InvalidRangeError)
  expect(() => of(1, undefined as never)).toThrow(InvalidDurationError)
  for (const text of ['5 days', '1 to 5', '1 to 5 days 3 hours', 'to 5 days']) {
    expect(() => parse(text)).toThrow(InvalidDurationError)
  }
})

test('equals a range with bounds of the same lengths', () => {
  const others = ['24 to 120 hours', '1 to 6 days', '2 to 5 days'].map((text) => parse(text))
  expect(others.map((other) => of(1, 5, 'days').isEqual(other))).toEqual([true, false, false])
})
