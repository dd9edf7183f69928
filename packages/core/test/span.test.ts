import {
  AmbiguousDateError,
  BoundlessError,
  InvalidArgumentError,
  InvalidDateError,
  InvalidDurationError,
  InvalidRangeError,
  OutOfRangeError,
  Period,
  Span,
  UnsupportedColumnError,
} from '@period-orm/core'
import { columnRanges } from '@period-orm/core/internal/columns'
import { asSpan } from '../src/span/span-value'
import { Temporal } from 'temporal-polyfill'

const now = () => new Date('2024-05-15T10:00:00Z')
const utc = Span.with({ zone: 'UTC', now })
const paris = Span.with({ zone: 'Europe/Paris', now })
const short = (span: Span | null) => span?.toISO().replace(/2024-|(:00)?\.000|Z/g, '')

describe('making a span', () => {
  test.each<[() => Span, string]>([
    [() => utc.of({ start: 'today', duration: { days: 3 } }), '05-15T00:00/05-18T00:00'],
    [() => utc.of({ duration: '2 days' }), '05-15T10:00/05-17T10:00'],
    [() => utc.of({ end: 'tomorrow', duration: '2h' }), '05-15T22:00/05-16T00:00'],
    [() => utc.of({ start: '2 days ago' }), '05-13T10:00/05-15T10:00'],
    [() => utc.of({ end: '4 days from now' }), '05-15T10:00/05-19T10:00'],
    [() => utc.of({ start: 'today', end: '6 weeks from now' }), '05-15T00:00/06-26T10:00'],
    [() => utc.next('2 days'), '05-15T10:00/05-17T10:00'],
    [() => utc.next(200), '05-15T10:00/05-15T10:03:20'],
    [() => utc.next(3, 'hours'), '05-15T10:00/05-15T13:00'],
    [() => utc.last('90 minutes'), '05-15T08:30/05-15T10:00'],
    [() => utc.since('yesterday at 9:30pm'), '05-14T21:30/05-15T10:00'],
    [() => utc.from('2 days from now', '3 hrs'), '05-17T10:00/05-17T13:00'],
    [() => utc.from('today', '7 weeks 3 days'), '05-15T00:00/07-06T00:00'],
    [() => utc.from('2 days ago', '5 months and 2 weeks'), '05-13T10:00/10-27T10:00'],
    [() => utc.from('tomorrow', '7 days'), '05-16T00:00/05-23T00:00'],
    [() => utc.from('asap', '7 days'), '05-15T10:00/05-22T10:00'],
    [() => utc.from(now(), '30 minutes'), '05-15T10:00/05-15T10:30'],
    [() => utc.from('1 week from today', '7 days'), '05-22T00:00/05-29T00:00'],
    [() => utc.from('start of next week', '7 days'), '05-20T00:00/05-27T00:00'],
    [() => utc.from('the start of next month', '7 days'), '06-01T00:00/06-08T00:00'],
    [() => utc.until('tomorrow'), '05-15T10:00/05-16T00:00'],
    [() => utc.until('in a week'), '05-15T10:00/05-22T10:00'],
    [() => utc.until('next month'), '05-15T10:00/06-01T00:00'],
    [() => utc.until('2 days from now'), '05-15T10:00/05-17T10:00'],
    [() => utc.until('end of day'), '05-15T10:00/05-16T00:00'],
    [() => utc.of('now', 'end of tomorrow'), '05-15T10:00/05-17T00:00'],
    [() => utc.of('3 minutes ago', '7 minutes from now'), '05-15T09:57/05-15T10:07'],
    [
      () => utc.of('4 weeks from 2 days from now', '8 weeks from yesterday'),
      '06-14T10:00/07-09T00:00',
    ],
    [() => utc.of('now-7d', 'now-90m/h'), '05-08T10:00/05-15T08:00'],
    [() => utc.of('now-1M/M', 'now/d'), '04-01T00:00/05-15T00:00'],
    [() => utc.of('il y a 2 heures', 'demain', { locale: 'fr' }), '05-15T08:00/05-16T00:00'],
    [() => utc.of('i går', 'om 3 dage', { locale: 'da' }), '05-14T00:00/05-18T10:00'],
    [() => utc.of('30분 전', '지금', { locale: 'ko' }), '05-15T09:30/05-15T10:00'],
    [() => utc.of('01/02/2024', '20/02/2024'), '02-01T00:00/02-20T00:00'],
    [() => utc.of(Period.month('2024-03', { zone: 'UTC' }), 'today'), '03-01T00:00/05-15T00:00'],
    [() => utc.of(Temporal.PlainDate.from('2024-05-01'), null), '05-01T00:00/..'],
    [() => utc.of({ year: 2024, month: 5, day: 1 }, Infinity), '05-01T00:00/..'],
    [() => utc.of(null, now(), { ends: '[]' }), '(../05-15T10:00]'],
    [() => utc.from('today', '1 day', { dayStartsAt: '05:00' }), '05-15T05:00/05-16T05:00'],
    [() => paris.from('2024-03-30 12:00', '1 day'), '03-30T11:00/03-31T10:00'],
    [() => paris.from('2024-03-30 12:00', '24 hours'), '03-30T11:00/03-31T11:00'],
  ])('case %#', (make, iso) => {
    expect(short(make())).toBe(iso)
  })

  test('its duration is the elapsed time', () => {
    const { duration } = utc.from('today', '3 days')
    const units = ['days', 'hours', 'seconds'] as const
    expect(units.map((unit) => duration.total(unit))).toEqual([3, 72, 259_200])
    expect(Math.trunc(duration.total('weeks'))).toBe(0)
    expect(paris.from('2024-03-31', '1 day').duration.total('hours')).toBe(23)
    expect(utc.of(null, 'now').duration).toBeNull()
  })

  test('reads the clock once', () => {
    let time = +now()
    const span = Span.of('1 minute ago', 'now', { now: () => new Date(time++) })
    expect(span.duration.total('milliseconds')).toBe(60_000)
  })

  test('is frozen, and its own fields are its JSON', () => {
    const span = paris.of('2024-05-01', null, { ends: '(]', locale: 'fr' })
    expect(Object.isFrozen(span)).toBe(true)
    expect({ ...span }).toEqual({
      kind: 'period-orm/Span',
      version: 1,
      from: '2024-04-30T22:00:00.000Z',
      to: null,
      ends: '()',
      zone: 'Europe/Paris',
      locale: 'fr',
      weekStart: 1,
      fiscalYearStart: 1,
      dayStartsAt: '00:00',
    })
    expect(Span.fromJSON(JSON.stringify(span))).toEqual(span)
    expect(asSpan({ ...span }).start).toEqual(span.start)
    expect([span instanceof Span, { ...span } instanceof Span]).toEqual([true, false])
  })

  const missing = undefined as never
  test.each<[string, () => unknown, unknown]>([
    ['an undefined start', () => utc.of(missing, 'now'), InvalidDateError],
    ['an undefined end', () => utc.of('now', missing), InvalidDateError],
    ['an undefined end after a period', () => utc.of(Period.today(), missing), InvalidDateError],
    ['an undefined field', () => utc.of({ start: missing, end: 'now' }), InvalidDateError],
    ['an undefined duration', () => utc.from('now', missing), InvalidDurationError],
    ['nothing to count back', () => utc.last(missing), InvalidDurationError],
    ['an open side beside now', () => utc.until(null as never), InvalidDateError],
    ['an open side with a length', () => utc.from('', '1h'), InvalidDateError],
    ['a bare number as an instant', () => utc.of(1_700_000_000, null), InvalidDateError],
    ['an invalid Date', () => utc.of(new Date(NaN), null), InvalidDateError],
    ['no fields', () => utc.of({}), InvalidArgumentError],
    ['three fields', () => utc.of({ start: 'now', end: 'now', duration: 1 }), InvalidArgumentError],
    ['an unknown field', () => utc.of({ from: 'now' } as never), InvalidArgumentError],
    ['an unknown option', () => utc.last(1, { end: '[]' } as never), InvalidArgumentError],
    ['unknown ends', () => utc.last(1, { ends: '][' as never }), InvalidArgumentError],
    ['an end before its start', () => utc.of('now', '1ms ago'), InvalidRangeError],
    ['a negative length', () => utc.last('-1 hour'), InvalidRangeError],
    ['dates with two readings', () => utc.of('01/02/2024', '03/04/2024'), AmbiguousDateError],
    ['the year 10000', () => utc.from('9999-12-31', '25 hours'), OutOfRangeError],
    ['the year 0', () => utc.last('2024 years'), OutOfRangeError],
    [
      'JSON with no offset',
      () => Span.fromJSON({ ...utc.last(1), from: '2020-01-01T00:00' }),
      InvalidArgumentError,
    ],
    ['five origins in a row', () => utc.until(`${'1 day from '.repeat(5)}now`), InvalidDateError],
    ['reversed JSON', () => Span.fromJSON({ ...utc.last(1), to: '2020' }), InvalidRangeError],
  ])('refuses %s', (_, make, error) => {
    expect(make).toThrow(error as never)
  })

  test('an end in the past names both instants, and the way to an open start', () => {
    expect(() => paris.until('2024-05-01')).toThrow(
      /2024-05-15T12:00:00\+02:00 is after 2024-05-01T00:00:00\+02:00.*Span\.of\(null, end\)/,
    )
  })
})

describe('filters', () => {
  const [start, end] = [new Date('2024-05-01T09:00:00.500Z'), new Date('2024-05-01T10:00:00.500Z')]

  test.each([
    ['[)', { gte: start, lt: end }],
    ['[]', { gte: start, lte: end }],
    ['(]', { gt: start, lte: end }],
    ['()', { gt: start, lt: end }],
  ] as const)('ends %s', (ends, range) => {
    expect(utc.of(start, end, { ends }).toWhereRange()).toEqual(range)
  })

  test('leaves out an open side, and rounds to the seconds that are inside', () => {
    expect(utc.of(null, end).toWhereRange()).toEqual({ lt: end })
    expect(utc.of(start, end).toWhereRange({ column: 'unixSeconds' })).toEqual({
      gte: 1_714_554_001,
      lt: 1_714_557_601,
    })
  })

  test('a date column takes whole days only', () => {
    expect(paris.from('2024-03-31', '1 day').toWhereRange({ column: 'date' })).toEqual({
      gte: new Date('2024-03-31'),
      lt: new Date('2024-04-01'),
    })
    expect(() => paris.from('2024-03-31', '24h').toWhereRange({ column: 'date' })).toThrow(
      UnsupportedColumnError,
    )
  })

  test('a span of zero length has no rows, no pieces and no gaps', () => {
    const empty = utc.of('2024-05-02T10:00Z', '2024-05-02T10:00Z')
    const day = utc.from('2024-05-02', '1 day')
    expect([empty.isEmpty, empty.duration.isZero]).toEqual([true, true])
    expect(empty.contains(empty.start)).toBe(false)
    expect(columnRanges(empty, { name: 'at', kind: 'timestamp' })).toEqual([])
    expect(columnRanges(empty, { name: 'on', kind: 'date' })).toEqual([])
    expect([...empty.steps('20 minutes'), ...empty.steps('day').reverse()]).toEqual([])
    expect([empty.gap(day.next()), empty.intersect(day)]).toEqual([null, null])
    expect(day.without(empty)).toEqual([day])
    expect(() => empty.toPeriod({ partialDays: 'include' })).toThrow(InvalidRangeError)
  })
})

describe('operations', () => {
  const morning = utc.of('2024-05-15 09:00', '2024-05-15 12:00')

  test('relates to instants, words, dates and periods', () => {
    expect(utc.of('2 days ago', '1 minute from now').contains(utc.last('1 day'))).toBe(true)
    expect(['1 hour ago', '2 hours ago', 'today'].map((x) => morning.contains(x))).toEqual([
      true,
      false,
      false,
    ])
    const tokyoDay = Period.day('2024-05-16', { zone: 'Asia/Tokyo' })
    expect(morning.isBefore(tokyoDay)).toBe(true)
    expect(short(morning.gap(tokyoDay))).toBe('05-15T12:00/05-15T15:00')
    expect(short(tokyoDay.clamp(morning.extend('4h')))).toBe('05-15T15:00/05-15T16:00')
    expect(tokyoDay.clamp(morning)).toBeNull()
    expect(morning.clamp('tomorrow')).toEqual(new Date('2024-05-15T11:59:59.999Z'))
  })

  test('moves, grows and shrinks', () => {
    expect(short(morning.next())).toBe('05-15T12:00/05-15T15:00')
    expect(short(morning.prev())).toBe('05-15T06:00/05-15T09:00')
    expect(short(morning.shift('-1 day'))).toBe('05-14T09:00/05-14T12:00')
    expect(morning.add(1, 'month').subtract({ months: 1 })).toEqual(morning)
    expect(short(morning.extend('3 days'))).toBe('05-15T09:00/05-18T12:00')
    expect(short(morning.extend('1h', { side: 'both' }))).toBe('05-15T08:00/05-15T13:00')
    expect(short(utc.next('3 days').extend({ days: -1 }))).toBe('05-15T10:00/05-17T10:00')
    expect(short(utc.of('3 minutes ago', 'in 7 minutes').extend('-2 minutes'))).toBe(
      '05-15T09:57/05-15T10:05',
    )
    expect(short(utc.of('now', null).shift('1 month'))).toBe('06-15T10:00/..')
    expect(() => morning.extend('-4h')).toThrow(InvalidRangeError)
    expect(() => utc.of('now', null).next()).toThrow(BoundlessError)
  })

  test('a shift that would put the end before the start keeps the length', () => {
    expect(short(utc.from('2024-01-30 23:00', '2h').shift('1 month'))).toBe(
      '02-29T23:00/03-01T01:00',
    )
  })

  test('splits so that each instant is in one part', () => {
    expect(morning.splitAt('now').map(short)).toEqual([
      '05-15T09:00/05-15T10:00',
      '05-15T10:00/05-15T12:00',
    ])
    expect(utc.last('2h', { ends: '(]' }).splitAt('1h ago').map(short)).toEqual([
      '(05-15T08:00/05-15T09:00]',
      '(05-15T09:00/05-15T10:00]',
    ])
    expect(morning.splitAt('tomorrow')).toEqual([morning])
  })

  test('compares by length', () => {
    const february = paris.of('2024-02-01', '2024-03-01')
    expect(morning.isShorterThan('3 days')).toBe(true)
    expect([february.isShorterThan('1 month'), february.isLongerThan('1 month')]).toEqual([
      false,
      false,
    ])
    expect(february.isShorterThan(Period.month('2024-04'))).toBe(true)
    const endless = utc.of('2020-01-01', null)
    expect([endless, february, morning].sort(Span.compareLength)).toEqual([
      morning,
      february,
      endless,
    ])
  })
})

describe('steps', () => {
  test('a week by 10 hours is 17 pieces, the last 8 hours long', () => {
    const pieces = utc.next('1 week').steps('10 hours')
    expect([...pieces].map((piece) => piece.duration.hours)).toEqual([...Array(16).fill(10), 8])
    expect(pieces.count).toBe(17)
    expect(short(utc.next('8 weeks').steps('week').last)).toBe('07-03T10:00/07-10T10:00')
    expect(utc.next('1 week').steps('day').count).toBe(7)
  })

  test('do not drift across month ends or DST', () => {
    const months = paris.from('2024-01-31 09:00', '4 months').steps('month')
    expect([...months].map((piece) => piece.format('{start:MM-DD HH:mm}'))).toEqual([
      '01-31 09:00',
      '02-29 09:00',
      '03-31 09:00',
      '04-30 09:00',
    ])
  })

  test('whole days stay whole days from a day that has no midnight', () => {
    const days = Span.from('2018-11-04', '2 days', { zone: 'America/Sao_Paulo' }).steps('day')
    expect([...days].map((day) => day.toPeriod().from)).toEqual(['2018-11-04', '2018-11-05'])
  })

  test('are lazy, and work on open spans up to the ends of the calendar', () => {
    const years = utc.of('0001-01-01', '9999-01-01')
    expect(years.steps('1ms').count).toBe(years.duration.total('milliseconds'))
    const ahead = utc.of('now', null).steps('day')
    expect([ahead.count, short(ahead.at(2)!)]).toEqual([Infinity, '05-17T10:00/05-18T10:00'])
    expect(ahead.at(2 ** 50)).toBeUndefined()
    expect(short(utc.of(null, 'now').steps('hour').last)).toBe('05-15T09:00/05-15T10:00')
    expect([...utc.of('9999-12-30', null).steps('30 hours')]).toHaveLength(2)
    expect(() => utc.of(null, null).steps('day')).toThrow(BoundlessError)
  })
})

describe('periods', () => {
  test.each(['2024-03', '2024-03-05..', '..9999-12-31', '0001-01-01'])('%s and back', (text) => {
    const period = Period.parse(text, { zone: 'Asia/Kathmandu', dayStartsAt: '05:00' })
    const span = utc.of(period)
    expect([span.zone, span.start, span.end]).toEqual([period.zone, period.start, period.end])
    expect(span.toPeriod()).toMatchObject({ from: period.from, to: period.to })
    expect(Span.parse(span.toISO(), { zone: span.zone, dayStartsAt: '05:00' })).toEqual(span)
  })

  test('part of a day is an error unless it is included', () => {
    const night = paris.of('2024-05-01 22:00', '2024-05-03 00:00')
    expect(() => night.toPeriod()).toThrow(/not whole days in Europe\/Paris.*partialDays/)
    expect(night.toPeriod({ partialDays: 'include' }).toISO()).toBe('2024-05-01/2024-05-02')
  })
})

test('a count and its unit stand wherever a duration does', () => {
  const hour = utc.from('now', 60, 'minutes', { ends: '[]' })
  expect(short(hour)).toBe('[05-15T10:00/05-15T11:00]')
  expect(hour.steps(10, 'minutes').count).toBe(6)
  expect(hour.duration.steps(10, 'minutes').count).toBe(6)
  expect([hour.isShorterThan(2, 'hours'), hour.isLongerThan(2, 'hours')]).toEqual([true, false])
  expect(short(hour.extend(1, 'hour', { side: 'both' }))).toBe('[05-15T09:00/05-15T12:00]')
})

test('an included end becomes lt where that is asked for', () => {
  const span = utc.of('1970-01-01 00:00', '1970-01-01 00:01', { ends: '[]' })
  expect(span.toWhereRange({ end: 'lt' })).toEqual({ gte: new Date(0), lt: new Date(60_001) })
  expect(span.toWhereRange({ end: 'lt', column: 'unixSeconds' })).toEqual({ gte: 0, lt: 61 })
})

test('a time of a near day lies in that day, when days start after midnight', () => {
  const night = utc.of('today 22:00', 'today 2am', { dayStartsAt: '05:00' })
  expect(short(night)).toBe('05-15T22:00/05-16T02:00')
})
