import {
  AmbiguousDateError,
  DivisionByZeroError,
  Duration,
  InvalidArgumentError,
  InvalidDateError,
  InvalidDurationError,
  OutOfRangeError,
  Period,
} from '@period-orm/core'
import { Temporal } from 'temporal-polyfill'

const { of, parse, between, sinceEpoch } = Duration.with({
  zone: 'Europe/Paris',
  now: () => new Date('2024-05-15T10:00:00Z'),
})

describe('making a duration', () => {
  test.each([
    [100, 'PT1M40S', 100],
    [300, 'PT5M', 300],
    [0.25, 'PT0.25S', 0.25],
    [{ minutes: 20 }, 'PT20M', 1200],
    [{ minutes: 5, seconds: 30 }, 'PT5M30S', 330],
    [{ hours: 5, minutes: 70 }, 'PT6H10M', 22_200],
    [{ hour: 1, hours: 2 }, 'PT3H', 10_800],
    [{ hours: 1, minutes: -1 }, 'PT59M', 3540],
    [{ days: 1.5 }, 'P1DT12H', 129_600],
    [{ days: -1.5 }, '-P1DT12H', -129_600],
    [{ days: 7 }, 'P1W', 604_800],
    [{ hours: 24 }, 'PT24H', 86_400],
    ['1 day, 2 hours and 30 minutes', 'P1DT2H30M', 95_400],
  ])('from %j', (input, iso, seconds) => {
    expect(of(input).toISO()).toBe(iso)
    expect(of(input).total('seconds')).toBe(seconds)
  })

  test('carries within clock time, days and months, and never between them', () => {
    expect(of({ hours: 5, minutes: 70 })).toMatchObject({ hours: 6, minutes: 10 })
    expect(of({ months: 14, days: 45, hours: 30 }).toJSON()).toEqual({
      kind: 'period-orm/Duration',
      version: 1,
      years: 1,
      months: 2,
      weeks: 6,
      days: 3,
      hours: 30,
      minutes: 0,
      seconds: 0,
      milliseconds: 0,
      locale: 'en',
    })
  })

  test('from a count and a unit, and from a Temporal duration', () => {
    expect(of(2, 'quarters').toISO()).toBe('P6M')
    expect(of(3, 'days', { locale: 'fr' }).toString()).toBe('3 jours')
    expect(of(Temporal.Duration.from('-P1M2DT3H')).toISO()).toBe('-P1M2DT3H')
  })

  test('between two instants it is elapsed time, unless calendar units are asked for', () => {
    expect(between('2024-03-30', '2024-04-01').toISO()).toBe('PT47H')
    expect(between('2024-04-01', '2024-03-30').toISO()).toBe('-PT47H')
    expect(between('2024-03-30', '2024-04-01', { largestUnit: 'days' }).toISO()).toBe('P2D')
    expect(between('2012-12-10', '2013-07-05', { largestUnit: 'years' }).toISO()).toBe('P6M25D')
    expect(between('90 minutes ago', 'now').toISO()).toBe('PT1H30M')
  })

  test('since the epoch', () => {
    const since = sinceEpoch(new Date(1_198_122_644_000))
    expect(since.toString()).toBe('1981 weeks, 3 hours, 50 minutes and 44 seconds')
    expect(since.round('days').total('days')).toBe(13_867)
    expect(of({ weeks: 1981 }).total('days')).toBe(13_867)
    expect(sinceEpoch().total('seconds')).toBe(1_715_767_200)
  })

  test('is frozen, is its own JSON, and comes back from it', () => {
    const duration = of({ months: -1, days: 3, seconds: 1.5 }, { locale: 'da' })
    expect(Object.isFrozen(duration)).toBe(true)
    expect(JSON.parse(JSON.stringify(duration))).toEqual({ ...duration })
    expect(Duration.fromJSON(JSON.stringify(duration))).toEqual(duration)
    expect(duration instanceof Duration).toBe(true)
    expect({ ...duration } instanceof Duration).toBe(false)
  })

  test.each<[string, () => unknown, unknown]>([
    ['undefined', () => of(undefined as never), InvalidDurationError],
    ['null', () => of(null as never), InvalidDurationError],
    ['no counts', () => of({}), InvalidDurationError],
    ['a Date', () => of(new Date() as never), InvalidDurationError],
    ['NaN', () => of(NaN), InvalidArgumentError],
    ['an undefined count', () => of({ days: 1, hours: undefined }), InvalidArgumentError],
    ['a count as text', () => of({ days: '1' } as never), InvalidArgumentError],
    ['an unknown unit', () => of({ hrs: 1 } as never), InvalidArgumentError],
    ['an unknown setting', () => of(1, { local: 'fr' } as never), InvalidArgumentError],
    ['part of a month', () => of({ months: 1.5 }), InvalidDurationError],
    ['over 10,000 years', () => of({ years: 10_001 }), OutOfRangeError],
    ['a product too long', () => of('1 month').multiply(1e308), OutOfRangeError],
    ['a missing end', () => between('2024-01-01', undefined as never), InvalidDateError],
    ['an undefined instant', () => sinceEpoch(undefined as never), InvalidDateError],
    ['cut JSON', () => Duration.fromJSON({ ...of(1), days: undefined }), InvalidArgumentError],
    ['comparison with <', () => of(600) < of(120), InvalidArgumentError],
  ])('refuses %s', (_, make, error) => {
    expect(make).toThrow(error as never)
  })
})

describe('arithmetic', () => {
  test('adds and subtracts', () => {
    expect(of('1 week').subtract(2, 'days').toString()).toBe('5 days')
    expect(of('1 week').subtract('1 second').toString()).toBe(
      '6 days, 23 hours, 59 minutes and 59 seconds',
    )
    const sum = of('1 day').add('12 minutes').add({ hours: 2 }).add(60, 'minutes')
    expect(sum.format({ style: 'list' })).toBe('1 day, 3 hours, 12 minutes')
    expect(of('1 month').subtract('1 month').isZero).toBe(true)
    expect(of('-2 days').abs()).toEqual(of('-2 days').negate())
    expect(of(0).negate()).toEqual(of(0))
  })

  test('multiplies and divides', () => {
    expect(of('4 weeks').divide(2).toString()).toBe('2 weeks')
    expect(of('4 weeks').divide(of('2 weeks'))).toBe(2)
    expect(of('1 year').divide('3 months')).toBe(4)
    expect(of('1 year').divide(3).toISO()).toBe('P4M')
    expect(of('1 day').divide(3).toISO()).toBe('PT8H')
    expect(of('1h30m').multiply(-1.5).toISO()).toBe('-PT2H15M')
    expect(of('1981 weeks, 4 hours, 12 minutes and 54 seconds').divide(2).toString()).toBe(
      '990 weeks, 3 days, 14 hours, 6 minutes and 27 seconds',
    )
  })

  test.each([
    ['1 week', '10 hours', 'PT8H'],
    ['10 days', '1 week', 'P3D'],
    ['100 hours', '2 days', 'PT4H'],
    ['-100 minutes', '1 hour', '-PT40M'],
    ['14 months', '1 year', 'P2M'],
    ['2 days', '48 hours', 'PT0S'],
  ])('%s modulo %s is %s', (dividend, divisor, iso) => {
    expect(of(dividend).remainder(divisor).toISO()).toBe(iso)
  })

  test('refuses to divide by zero', () => {
    expect(() => of(5).divide(0)).toThrow(DivisionByZeroError)
    expect(() => of(0).divide(of(0))).toThrow(DivisionByZeroError)
    expect(() => of(5).remainder('1 day -24 hours')).toThrow(DivisionByZeroError)
  })

  test.each([
    ['1h29m30s', 'minutes', {}, 'PT1H30M'],
    ['-90 minutes', 'hours', {}, '-PT2H'],
    ['-90 minutes', 'hours', { mode: 'trunc' }, '-PT1H'],
    ['-61 minutes', 'hours', { mode: 'floor' }, '-PT2H'],
    ['61 minutes', 'minutes', { mode: 'ceil', increment: 15 }, 'PT1H15M'],
    ['1 month 1 day 40 minutes', 'hours', {}, 'P1M1DT1H'],
    ['36 hours', 'days', {}, 'P2D'],
    ['18 months', 'years', {}, 'P2Y'],
    ['15 days', 'months', { anchor: '2023-02-01' }, 'P1M'],
    ['15 days', 'months', { anchor: '2023-01-01' }, 'PT0S'],
  ] as const)('rounds %s to %s with %j', (input, unit, options, iso) => {
    expect(of(input).round(unit, options).toISO()).toBe(iso)
  })

  test('is cut into steps', () => {
    const pieces = of('1 week').steps('10 hours')
    expect([pieces.count, `${pieces.first}`, `${pieces.last}`]).toEqual([17, '10 hours', '8 hours'])
    expect([...of('8 weeks').steps('week')].map(String)).toEqual(Array(8).fill('1 week'))
    expect(of('1 week').steps('week').count).toBe(1)
    expect(of('7 days').steps('day').count).toBe(7)
    expect(of(0).steps('day').toArray()).toEqual([])
    expect(() => of('1 day').steps(0)).toThrow(InvalidDurationError)
    expect(() => of('-1 day').steps('hour')).toThrow(InvalidArgumentError)
  })
})

describe('months, days and clock time', () => {
  test('a day across DST is a calendar day, and 24 hours is 24 hours', () => {
    expect(of('1 day').after('2024-03-30 12:00')).toEqual(new Date('2024-03-31T10:00Z'))
    expect(of('24 hours').after('2024-03-30 12:00')).toEqual(new Date('2024-03-31T11:00Z'))
    expect(of('1 day').before('2024-03-31 12:00')).toEqual(new Date('2024-03-30T11:00Z'))
    expect(of('1 day').total('hours', { anchor: '2024-03-31' })).toBe(23)
    expect(of('1 day').isEqual('24 hours')).toBe(true)
    expect(of('1 day').isEqual('24 hours', { anchor: '2024-03-31' })).toBe(false)
  })

  test('a week from now, and from the start of today', () => {
    expect(of('1 week').after('now')).toEqual(new Date('2024-05-22T10:00Z'))
    expect(of('1 week').after('today')).toEqual(new Date('2024-05-21T22:00Z'))
  })

  test('months convert exactly from an anchor', () => {
    const anchor = '2024-02-01'
    expect(of('1 month').total('days', { anchor })).toBe(29)
    expect(of('1 month').divide(2, { anchor }).toISO()).toBe('P14DT12H')
    expect(of('1 month').remainder('1 week', { anchor }).toISO()).toBe('P1D')
    expect(of('45 days').normalize({ anchor }).toISO()).toBe('P1M16D')
    expect(of('1 year').normalize({ anchor, largestUnit: 'hours' }).toISO()).toBe('PT8784H')
    expect(of('1 month').compare('30 days', { anchor })).toBe(-1)
  })

  test('a Period as the anchor brings its zone', () => {
    const anchor = Period.day('2024-11-03', { zone: 'America/New_York' })
    expect(of('1 day').total('hours', { anchor })).toBe(25)
  })

  test.each<[string, () => unknown]>([
    ['total days', () => of('1 month').total('days')],
    ['total months', () => of('30 days').total('months')],
    ['half a month', () => of('1 month').divide(2)],
    ['a close comparison', () => of('1 month').compare('30 days')],
    ['a pattern without months', () => of('1 month').format('{days}')],
  ])('without an anchor, %s is an error that names the option', (_, convert) => {
    expect(convert).toThrow(InvalidDurationError)
    expect(convert).toThrow(/anchor/)
  })

  test('without an anchor, whatever holds for every month is answered', () => {
    expect(of('18 months').total('years')).toBe(1.5)
    expect(of('1 month').isLongerThan('27 days')).toBe(true)
    expect(of('1 year').isShorterThan('367 days')).toBe(true)
    expect(of('1 month').isEqual('30 days')).toBe(false)
    expect(['1 year', '2h', '3 days'].sort(Duration.compare)).toEqual(['2h', '3 days', '1 year'])
    expect(of(95_400).normalize().toISO()).toBe('P1DT2H30M')
  })

  test('moves a Period if it has no clock time', () => {
    const days = Period.of('2024-01-01', '2024-01-03')
    expect(days.add(parse('1 month 1 week')).toISO()).toBe('2024-02-08/2024-02-10')
    expect(() => days.add(parse('24 hours'))).toThrow(InvalidArgumentError)
  })
})

test('the two dates of between are read in one order of day and month', () => {
  expect(between('01/02/2021', '20/02/2021').total('days')).toBe(19)
  expect(() => between('13/02/2021', '02/14/2021')).toThrow(InvalidDateError)
  expect(() => between('01/02/2021', '01/03/2021')).toThrow(AmbiguousDateError)
})
