import dayjs from 'dayjs'
import durationPlugin from 'dayjs/plugin/duration'
import { Duration as Luxon } from 'luxon'
import moment from 'moment'
import { Duration, InvalidDurationError, Period, periodSchema, Span } from 'period-orm'

dayjs.extend(durationPlugin)
beforeEach(() => Period.configure({ zone: 'UTC', weekStart: undefined }))

describe('a period moves by a duration of any library', () => {
  const days = () => Period.of('2024-03-01', '2024-03-10')

  test.each([
    [Luxon.fromObject({ quarters: 1 }), '2024-06-01/2024-06-10'],
    [Luxon.fromObject({ weeks: 1, hours: 0 }), '2024-03-08/2024-03-17'],
    [Luxon.fromObject({}), '2024-03-01/2024-03-10'],
    [dayjs.duration(1, 'month'), '2024-04-01/2024-04-10'],
    [dayjs.duration(45, 'days'), '2024-04-15/2024-04-24'],
    [dayjs.duration('P1Y2D'), '2025-03-03/2025-03-12'],
    [moment.duration({ months: 1, days: 31 }), '2024-05-02/2024-05-11'],
    [Duration.of(-45, 'days'), '2024-01-16/2024-01-25'],
  ])('amount %#', (amount, expected) => {
    expect(days().add(amount).toISO()).toBe(expected)
  })

  test.each([
    Luxon.fromObject({ hours: 24 }),
    dayjs.duration(5, 'hours'),
    moment.duration(24, 'hours'),
    { days: 1, hours: 1 },
  ])('but not by clock time: %#', (amount) => {
    expect(() => days().add(amount)).toThrow(/^A period moves by whole days/)
  })

  test('nor by an invalid duration, or by text', () => {
    expect(() => days().add(Luxon.invalid('broken'))).toThrow(InvalidDurationError)
    expect(() => days().add('1 month' as never)).toThrow(/^amount must be .* got "1 month"/)
  })
})

describe('settings are read from the getters of a class', () => {
  class Preferences {
    get zone() {
      return 'Asia/Tokyo'
    }
    get weekStart() {
      return 7
    }
  }
  const expected = { zone: 'Asia/Tokyo', weekStart: 7 }

  test('in a call and in a schema', () => {
    expect(Period.thisWeek(new Preferences())).toMatchObject(expected)
    expect(Span.last('1 day', new Preferences())).toMatchObject(expected)
    const { validate } = periodSchema(new Preferences())['~standard']
    expect(validate('today')).toMatchObject({ value: expected })
  })

  test('in bound factories, after the defaults change', () => {
    const bound = Period.with(new Preferences())
    Period.configure({ zone: 'Europe/Paris' })
    expect(bound.thisWeek()).toMatchObject(expected)
  })

  test('as the defaults', () => {
    Period.configure(new Preferences())
    expect(Period.thisWeek()).toMatchObject(expected)
  })
})

test('a week of other settings gives the week that shares most of its days', () => {
  const us = { weekStart: 7, firstWeekContainsDate: 1 } as const
  expect(Period.week(Period.week('2024-03-06'), us).toISO()).toBe('2024-03-03/2024-03-09')
})

test("a day key given as a 'date' is pointed to its own kind of column", () => {
  expect(() => Period.day(20240301, { column: 'date' })).toThrow(/20240301.*'yyyymmdd'/)
})
