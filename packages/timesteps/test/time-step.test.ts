import {
  Duration,
  InvalidArgumentError,
  InvalidDateError,
  OutOfRangeError,
  Period,
} from '@period-orm/core'
import dayjs from 'dayjs'
import { Temporal } from 'temporal-polyfill'
import {
  CalendarMismatchError,
  CalendarTime,
  TimeStep,
  UnknownCalendarError,
  UnknownUnitError,
} from '../src'
import { wall } from './helpers'

const timesAt = (axis: TimeStep, ...indexes: number[]) =>
  indexes.map((index) => wall(axis.timeAt(index)))

describe('an axis of three hours', () => {
  const axis = TimeStep.parse('3 hours since 2001-01-01 00:00:00')

  test.each([
    [0, '2001-01-01T00:00:00', 0],
    [1, '2001-01-01T03:00:00', 1 / 8],
    [8, '2001-01-02T00:00:00', 1],
    [-0.5, '2000-12-31T22:30:00', -1 / 16],
  ])('index %d is %s, %d days on', (index, time, days) => {
    expect(axis.timeAt(index).toString()).toBe(`${time}+00:00`)
    expect(axis.indexAt(time.replace('T', ' '))).toBe(index)
    expect(axis.durationAt(index).total('days')).toBe(days)
  })

  test('describes itself', () => {
    expect(axis).toMatchObject({ amount: 3, unit: 'hours', calendar: 'standard', zone: 'UTC' })
    expect(String(axis)).toBe('3 hours since 2001-01-01 00:00:00')
    expect(Object.isFrozen(axis)).toBe(true)
  })

  test('takes every kind of time', () => {
    const date = new Date('2001-01-02T00:00:00Z')
    const times = [
      date,
      dayjs(date),
      Temporal.Instant.fromEpochMilliseconds(+date).toZonedDateTimeISO('Asia/Tokyo'),
      Temporal.PlainDate.from('2001-01-02'),
      { year: 2001, month: 1, day: 2 },
      '2001-01-02T09:00+09:00',
      CalendarTime.parse('2000-12-20', { calendar: 'julian' }),
      structuredClone(axis.timeAt(8n)),
    ]
    expect([...axis.indexesAt(times)]).toEqual(times.map(() => 8))
  })

  test("is in UTC whatever the program's zone", () => {
    Period.configure({ zone: 'Asia/Tokyo' })
    try {
      expect(TimeStep.parse('hours since 2001-01-01').indexAt(new Date('2001-01-01T05:00Z'))).toBe(
        5,
      )
    } finally {
      Period.configure({ zone: undefined })
    }
  })
})

test.each([
  ['second since 1970-01-01 00:00:00 +00:00', '1970-01-01T00:00:01+00:00'],
  ['hour since 2001-01-01 00:00:00 JST', '2001-01-01T01:00:00+09:00'],
  ['3 days since 2001-01-01 00:00:00 +00:00', '2001-01-04T00:00:00+00:00'],
  ['10 years since 1901-01-01 00:00:00 +00:00', '1911-01-01T00:00:00+00:00'],
  ['seconds since 1992-10-8 15:15:42.5 -6:00', '1992-10-08T15:15:43.500-06:00'],
  ['hours since 1-1-1 00:00:0.0', '0001-01-01T01:00:00+00:00'],
  ['s since 2019-01-01 00:00:00 0:00', '2019-01-01T00:00:01+00:00'],
  ['s since 2019-01-01 00:00:00 5:30', '2019-01-01T00:00:01+05:30'],
  ['h since 2001-1-1 6:5 -0330', '2001-01-01T07:05:00-03:30'],
  ['hrs since 2001-01-01 12 UTC', '2001-01-01T13:00:00+00:00'],
  ['hr since 2001-01-01 +9', '2001-01-01T01:00:00+09:00'],
  ['d since 2001-12-31 24:00', '2002-01-02T00:00:00+00:00'],
  ['mins since 1970-01-01T00:00:00Z', '1970-01-01T00:01:00+00:00'],
  ['min after 20010203T040506', '2001-02-03T04:06:06+00:00'],
  ['secs @ 2001-02', '2001-02-01T00:00:01+00:00'],
  ['msec from 2001', '2001-01-01T00:00:00.001+00:00'],
  ['1000 us ref 2001/02/03', '2001-02-03T00:00:00.001+00:00'],
  ['0.1 seconds since 2001-01-01', '2001-01-01T00:00:00.100+00:00'],
  ['1.5e1min since 2001-01-01', '2001-01-01T00:15:00+00:00'],
  ['  2 WEEKS   Since  2001-01-01 ', '2001-01-15T00:00:00+00:00'],
  ['common_years since 2000-01-01', '2000-12-31T00:00:00+00:00'],
  ['ayear since 2001-01-01', '2002-01-01T05:48:45.975+00:00'],
  ['days since -4713-01-01 12:00', '-4712-01-02T12:00:00+00:00'],
  ['days since BC 0001-12-31', '0001-01-01T00:00:00+00:00'],
])('index 1 of %p is %s', (text, expected) => {
  expect(TimeStep.parse(text).timeAt(1).toString()).toBe(expected)
})

test.each([
  ['standard', 'standard', '2000-02-29'],
  ['Gregorian', 'standard', '2000-02-29'],
  ['proleptic_gregorian', 'proleptic_gregorian', '2000-02-29'],
  ['proleptic_julian', 'julian', '2000-02-29'],
  ['noleap', 'noleap', '2000-03-01'],
  ['365_day', 'noleap', '2000-03-01'],
  ['allleap', 'all_leap', '2000-02-29'],
  ['366_day', 'all_leap', '2000-02-29'],
  ['360_day', '360_day', '2000-02-30'],
])('day 59 of 2000 in %s', (alias, calendar, date) => {
  const axis = TimeStep.parse('day since 2000-01-01', { calendar: alias })
  expect(axis.calendar).toBe(calendar)
  expect(wall(axis.timeAt(59))).toBe(`${date}T00:00:00`)
})

describe('months and years', () => {
  test("count from the origin's day", () => {
    const axis = TimeStep.parse('year since 2000-01-15 00:00:00')
    expect(timesAt(axis, -1, 0.5, 1)).toEqual([
      '1999-01-15T00:00:00',
      '2000-07-15T00:00:00',
      '2001-01-15T00:00:00',
    ])
    expect(Math.floor(axis.indexAt('2001-01-14 23:59:59.999'))).toBe(0)
    expect(axis.indexAt('2001-01-15')).toBe(1)
    expect(axis.durationAt(1).total('days')).toBe(366)
  })

  test('do not drift after a short month', () => {
    expect(timesAt(TimeStep.parse('months since 2001-01-31 06:00'), -2, 1, 2, 37)).toEqual([
      '2000-11-30T06:00:00',
      '2001-02-28T06:00:00',
      '2001-03-31T06:00:00',
      '2004-02-29T06:00:00',
    ])
  })

  test('share a fraction out over the month that it falls in', () => {
    const axis = TimeStep.parse('months since 2001-01-01')
    expect(timesAt(axis, 0.5, 1.5, -0.5)).toEqual([
      '2001-01-16T12:00:00',
      '2001-02-15T00:00:00',
      '2000-12-16T12:00:00',
    ])
  })

  test('stop before the gap of October 1582', () => {
    const axis = TimeStep.parse('months since 1582-09-10')
    expect(timesAt(axis, 1, 2)).toEqual(['1582-10-04T00:00:00', '1582-11-10T00:00:00'])
  })
})

describe('rounding', () => {
  test('absorbs the noise of floating point', () => {
    const axis = TimeStep.parse('days since 2001-01-01')
    expect(7 * (1 / 24)).toBeLessThan(7 / 24)
    expect(timesAt(axis, 7 * (1 / 24), 0.1 + 0.2)).toEqual([
      '2001-01-01T07:00:00',
      '2001-01-01T07:12:00',
    ])
  })

  test.each(['0.3 days', '0.7 months', 'ayears'])(
    'gives whole steps of %s whole indexes',
    (step) => {
      const axis = TimeStep.parse(`${step} since 2001-01-01`, { zone: 'Europe/Paris' })
      const indexes = axis.range(-50, 50).indexes()
      expect(axis.indexesAt(axis.timesAt(indexes))).toEqual(indexes)
    },
  )

  test('never carries a time into the next step', () => {
    expect(wall(TimeStep.parse('s since 2001-01-01').timeAt(-0.0001))).toBe(
      '2000-12-31T23:59:59.999',
    )
    const micros = TimeStep.parse('microseconds since 1970-01-01')
    expect(wall(micros.timeAt(1_709_251_199_999_999n))).toBe('2024-02-29T23:59:59.999')
  })
})

describe('zones', () => {
  const zone = 'Europe/Paris'

  test('hours are elapsed time, and days follow the wall clock', () => {
    const at = (text: string, index: number) => String(TimeStep.parse(text, { zone }).timeAt(index))
    expect(at('24 hours since 2024-03-30', 2)).toBe('2024-04-01T01:00:00+02:00')
    expect(at('days since 2024-03-30', 2)).toBe('2024-04-01T00:00:00+02:00')
    expect(at('months since 2024-01-01', 6)).toBe('2024-07-01T00:00:00+02:00')
    expect(TimeStep.parse('days since 2024-03-31', { zone }).durationAt(1).total('hours')).toBe(23)
  })

  test('an offset fixes the origin, and the zone shows it', () => {
    const axis = TimeStep.parse('days since 2024-10-27 02:30 +01:00', { zone })
    expect(axis.origin.toDate()).toEqual(new Date('2024-10-27T01:30Z'))
    expect(axis.timeAt(0)).toEqual(axis.origin)
    expect(TimeStep.fromJSON(JSON.stringify(axis)).origin).toEqual(axis.origin)
  })

  test("text without an offset is in the axis's zone", () => {
    const axis = TimeStep.parse('hours since 2001-01-01 00:00 JST')
    expect([axis.indexAt('2001-01-01 03:00'), axis.indexAt('2001-01-01 03:00Z')]).toEqual([3, 12])
  })

  test('a model calendar takes a fixed offset only', () => {
    const parse = (zone: string) =>
      TimeStep.parse('h since 2001-02-30', { calendar: '360_day', zone })
    expect(parse('+09:00').indexAt('2001-02-29 15:00Z')).toBe(0)
    expect(() => parse(zone)).toThrow(/360_day.*Europe\/Paris/)
  })
})

describe('another origin', () => {
  const axis = TimeStep.parse('3 hours since 2001-02-28', { calendar: '360_day' })

  test('is a time, an index or a duration away', () => {
    const moved = [
      axis.withOrigin('2001-02-30'),
      axis.withOrigin(16),
      axis.shiftOrigin(16),
      axis.shiftOrigin(2, 'days'),
      axis.shiftOrigin(Duration.of({ hours: 48 })),
      TimeStep.parse('3 hours', { since: axis.timeAt(16) }),
      TimeStep.parse('3h', { since: '2001023000', format: 'YYYYMMDDHH', calendar: '360_day' }),
    ]
    const expected = TimeStep.parse('3 hours since 2001-02-30', { calendar: '360_day' })
    expect(moved).toEqual(moved.map(() => expected))
  })

  test('axes are equal if their indexes mean the same', () => {
    const isEqual = (a: string, b: string) => TimeStep.parse(a).isEqual(TimeStep.parse(b))
    expect(isEqual('24 hours since 2001-01-01', 'days since 2001-01-01 09:00 JST')).toBe(true)
    expect(isEqual('12 months since 2001-01-01', 'years since 2001-01-01')).toBe(true)
    expect(isEqual('months since 2001-01-01', 'ms since 2001-01-01')).toBe(false)
    expect(isEqual('days since 2001-01-01', 'days since 2001-01-02')).toBe(false)
    expect(axis.isEqual(TimeStep.parse('3 hours since 2001-02-28'))).toBe(false)
  })
})

describe('conversion between axes', () => {
  const hours = TimeStep.parse('3 hours since 2001-01-01 21:00')
  const days = TimeStep.parse('days since 2001-01-01')
  const months = TimeStep.parse('months since 2000-12-02')

  test('goes both ways, for one index or many', () => {
    expect(hours.convert(1, days)).toBe(1)
    expect(days.convert(0, hours)).toBe(-7)
    expect(hours.convert(Int32Array.of(1, 5), days)).toEqual(Float64Array.of(1, 1.5))
  })

  test('reaches several axes at once', () => {
    expect(hours.convert(1, { days, months })).toEqual({ days: 1, months: 1 })
    expect(hours.convert([1], { days })).toEqual({ days: Float64Array.of(1) })
  })

  test('goes by the instant between real calendars, and never to or from a model', () => {
    const onCalendar = (calendar: string) => TimeStep.parse('days since 2001-01-01', { calendar })
    expect(onCalendar('julian').convert(0, days)).toBe(13)
    expect(() => days.convert(0, onCalendar('noleap'))).toThrow(CalendarMismatchError)
    expect(() => days.indexAt(onCalendar('360_day').origin)).toThrow(/360_day.*standard/)
    expect(() => days.indexesAt(onCalendar('noleap').timesAt([0]))).toThrow(CalendarMismatchError)
  })
})

describe('bulk conversion', () => {
  const axis = TimeStep.parse('days since 2001-01-01', { calendar: '360_day' })

  test.each([
    Float64Array.of(59, -1),
    Float32Array.of(59, -1),
    Int16Array.of(59, -1),
    BigInt64Array.of(59n, -1n),
  ])('takes %p', (indexes) => {
    const times = axis.timesAt(indexes)
    expect([...times].map(wall)).toEqual(['2001-02-30T00:00:00', '2000-12-30T00:00:00'])
    expect([times.length, [...times.year], [...times.month]]).toEqual([2, [2001, 2000], [2, 12]])
    expect(axis.indexesAt(times)).toEqual(Float64Array.of(59, -1))
    expect([times.at(-1)?.year, times.at(2)]).toEqual([2000, undefined])
  })

  test('refuses fill values', () => {
    expect(() => axis.timesAt(Float64Array.of(0, NaN))).toThrow('indexes[1]')
    expect(() => axis.timesAt([9.969209968386869e36])).toThrow(OutOfRangeError)
    expect(() => axis.timesAt([2147483647])).toThrow(OutOfRangeError)
  })
})

describe('errors', () => {
  const axis = TimeStep.parse('days since 2001-01-01')
  const parse = (text: unknown, options?: object) => () => TimeStep.parse(text as string, options)

  test.each([
    [parse('3 fortnights since 2001-01-01'), UnknownUnitError, '"fortnights"'],
    [parse('m since 2001-01-01'), UnknownUnitError, '"m"'],
    [parse('Ms since 2001-01-01'), UnknownUnitError, '"Ms"'],
    [parse('constructor since 2001-01-01'), UnknownUnitError, '"constructor"'],
    [parse('days since 2001-01-01', { calendar: 'lunar' }), UnknownCalendarError, '"lunar"'],
    [parse('days since 2001-01-01', { calendar: null }), UnknownCalendarError, 'null'],
    [parse('days since 2001-02-30'), InvalidDateError, '2001-02-30 does not exist in the standard'],
    [parse('days since 1582-10-10'), InvalidDateError, '1582-10-10'],
    [parse('days since 2001-01-01 24:01'), InvalidDateError, '24:01'],
    [parse('days since 2001-01-01 00:00 CST'), InvalidDateError, '"CST"'],
    [parse('days since yesterday'), InvalidDateError, '"yesterday"'],
    [parse('days'), InvalidArgumentError, '"days"'],
    [parse('0 days since 2001-01-01'), InvalidArgumentError, '"0 days"'],
    [parse('-1 days since 2001-01-01'), InvalidArgumentError, '"-1 days"'],
    [parse(undefined), InvalidArgumentError, 'undefined'],
    [parse('days since 2001-01-01', { calender: 'noleap' }), InvalidArgumentError, 'calender'],
    [parse('days since 2001-01-01', { since: '2002' }), InvalidArgumentError, 'since'],
    [parse('days since 2001-01-01', { zone: 'Mars/Olympus' }), InvalidArgumentError, 'Mars'],
    [() => axis.timeAt(NaN), InvalidArgumentError, 'NaN'],
    [() => axis.timeAt(null as never), InvalidArgumentError, 'null'],
    [() => axis.timeAt(1e9), OutOfRangeError, '99999'],
    [() => axis.indexAt(new Date(NaN)), InvalidDateError, 'Date'],
    [() => axis.indexAt({ year: 2001, hours: 3 } as never), InvalidArgumentError, 'hours'],
    [() => axis.indexAt(undefined as never), InvalidDateError, 'undefined'],
    [() => axis.timesAt(5 as never), InvalidArgumentError, 'indexes'],
    [() => axis.indexesAt('2001'), InvalidArgumentError, 'times'],
    [() => axis.convert(1, 'days' as never), InvalidArgumentError, 'TimeStep'],
    [() => TimeStep.parse('us since 1-1-1').indexAt('2001'), OutOfRangeError, 'exact'],
    [() => TimeStep.fromJSON({ ...axis, calendar: undefined }), InvalidArgumentError, 'calendar'],
  ])('case %# names its cause', (run, type, cause) => {
    expect(run).toThrow(type)
    expect(run).toThrow(cause)
  })

  test("are in the axis's locale", () => {
    const french = TimeStep.parse('days since 2001-01-01', { locale: 'fr', calendar: 'noleap' })
    expect(() => french.indexAt('2004-02-29')).toThrow(
      "2004-02-29 n'existe pas dans le calendrier noleap.",
    )
  })
})
