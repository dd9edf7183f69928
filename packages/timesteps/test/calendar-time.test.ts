import { Duration, InvalidArgumentError, InvalidDateError } from '@period-orm/core'
import { inspect } from 'node:util'
import { CalendarMismatchError, CalendarTime, TimeStep } from '../src'
import { CALENDARS, wall } from './helpers'

const time = (text: string, calendar = 'standard') => CalendarTime.parse(text, { calendar })

test.each([
  ['2001-02-30', ['360_day']],
  ['2001-02-29', ['all_leap', '360_day']],
  ['1900-02-29', ['julian', 'all_leap', '360_day']],
  ['1500-02-29', ['standard', 'julian', 'all_leap', '360_day']],
  ['2001-01-31', ['standard', 'proleptic_gregorian', 'julian', 'noleap', 'all_leap']],
  ['1582-10-05', ['proleptic_gregorian', 'julian', 'noleap', 'all_leap', '360_day']],
  ['2001-13-01', []],
  ['2001-01-00', []],
])('%s exists in %j only', (date, calendars) => {
  for (const calendar of CALENDARS) {
    if (calendars.includes(calendar)) expect(wall(time(date, calendar))).toBe(`${date}T00:00:00`)
    else
      expect(() => time(date, calendar)).toThrow(
        `${date} does not exist in the ${calendar} calendar`,
      )
  }
})

test.each([
  ['1200-01-01', '1200-01-01T00:00:00+00:00'],
  ['-0001-01-01', '-0001-01-01T00:00:00+00:00'],
  ['0000-01-01', '0000-01-01T00:00:00+00:00'],
  ['-0000-01-01', '0000-01-01T00:00:00+00:00'],
  ['BC 0001-01-01', '0000-01-01T00:00:00+00:00'],
  ['BC 0002-01-01', '-0001-01-01T00:00:00+00:00'],
  ['0044-03-15 11:00 BC', '-0043-03-15T11:00:00+00:00'],
  ['AD 79-8-24', '0079-08-24T00:00:00+00:00'],
  ['12000-01-01', '12000-01-01T00:00:00+00:00'],
  ['2001-02 JST', '2001-02-01T00:00:00+09:00'],
  ['2001-02-28 24:00:00', '2001-03-01T00:00:00+00:00'],
  ['2001-02-28T23:59:59.9999', '2001-02-28T23:59:59.999+00:00'],
  ['12:30Z05feb2001', '2001-02-05T12:30:00+00:00'],
  ['6Z5FEB2001', '2001-02-05T06:00:00+00:00'],
  ['DEC2001', '2001-12-01T00:00:00+00:00'],
])('%p is %s', (text, expected) => {
  expect(time(text).toString()).toBe(expected)
  expect(time(text)).toEqual(time(expected))
})

test.each([
  '',
  'BC 0000-01-01',
  'BC -1-01-01',
  '01/02/2001',
  '01-02-2001',
  '5XYZ2001',
  '2001-01-01 10:60',
  '2001-01-01 23:59:60',
])('%p is refused', (text) => expect(() => time(text)).toThrow(InvalidDateError))

test('an axis reads text in its own calendar', () => {
  const axis = TimeStep.parse('days since 2001-01-01', { calendar: 'allleap' })
  expect(axis.parse('2001-02-29')).toMatchObject({ month: 2, day: 29, calendar: 'all_leap' })
  expect(axis.parse('29.2.2001', { format: 'D.M.YYYY' })).toEqual(axis.timeAt(59))
})

describe('a format', () => {
  const read = (text: string, format: string, locale = 'en') =>
    String(CalendarTime.parse(text, { format, locale, calendar: '360_day' }))

  test('reads text', () => {
    expect(read('t2001023021.nc', '[t]YYYYMMDDHH[.nc]')).toBe('2001-02-30T21:00:00+00:00')
    expect(read('30 février 2001 6:05 +01:00', 'D MMMM YYYY H:mm Z', 'fr')).toBe(
      '2001-02-30T06:05:00+01:00',
    )
    expect(() => read('2001-02', 'YYYYMM')).toThrow('Write it like "YYYYMM"')
  })

  test.each(['%Y%m%d', 'MMDD', 'YYYY MM MMM', 'YY'])('%p is refused', (format) => {
    expect(() => read('200102', format)).toThrow(InvalidArgumentError)
  })

  test("writes the calendar's own date", () => {
    const late = time('2001-02-30 16:05:06.007', '360_day')
    expect(late.format('Do MMMM YYYY [at] h:mm:ss.SSS a Z, [Q]Q YY')).toBe(
      '30th February 2001 at 4:05:06.007 pm +00:00, Q1 01',
    )
    expect(late.format('D MMM', { locale: 'fr' })).toBe('30 févr.')
    expect(time('-0043-03-15').format('YYYY-MM-DD')).toBe('-0043-03-15')
  })

  test('has weekdays in real calendars only', () => {
    expect(time('1582-10-04').format('dddd D')).toBe('Thursday 4')
    expect(time('1582-10-15').format('dddd D')).toBe('Friday 15')
    expect(() => time('2001', 'noleap').format('dddd')).toThrow(CalendarMismatchError)
  })
})

test.each([
  ['360_day', '2001-02-28', { days: 2 }, '2001-02-30T00:00:00'],
  ['360_day', '2001-01-30', { months: 1, hours: 25 }, '2001-03-01T01:00:00'],
  ['noleap', '2004-01-31', { months: 1 }, '2004-02-28T00:00:00'],
  ['all_leap', '2001-02-29', { years: 1 }, '2002-02-29T00:00:00'],
  ['standard', '1582-10-04', { days: 1 }, '1582-10-15T00:00:00'],
  ['julian', '0001-01-01', { milliseconds: -1 }, '0000-12-31T23:59:59.999'],
])('in %s, %s plus %j is %s', (calendar, start, amount, expected) => {
  expect(wall(time(start, calendar).add(amount))).toBe(expected)
  expect(wall(time(start, calendar).add(Duration.of(amount)))).toBe(expected)
})

test('subtracts, and measures in any unit', () => {
  const march = time('2001-03-01', '360_day')
  expect(wall(march.subtract(1, 'day'))).toBe('2001-02-30T00:00:00')
  expect(march.diff('2001-02-01', 'days')).toBe(30)
  expect(march.diff('2000-12-16', 'months')).toBe(2.5)
  expect(march.diff('2003-03-01', 'years')).toBe(-2)
  expect(march.diff('2001-02-30 23:59:59')).toBe(1000)
  expect([march.daysInMonth, time('1582-10-01').daysInMonth]).toEqual([30, 21])
})

test('a day across a clock change is a calendar day', () => {
  const eve = CalendarTime.parse('2024-03-30 12:00', { zone: 'Europe/Paris' })
  expect(String(eve.add(1, 'day'))).toBe('2024-03-31T12:00:00+02:00')
  expect([eve.add(1, 'day').diff(eve, 'days'), eve.add(1, 'day').diff(eve, 'hours')]).toEqual([
    1, 23,
  ])
  expect(String(eve.withZone('UTC'))).toBe('2024-03-30T11:00:00+00:00')
})

test('compares', () => {
  const [early, late] = [time('2001-02-30', '360_day'), time('2001-03-01', '360_day')]
  expect([early.isBefore(late), early.isAfter(late), early.isEqual(late)]).toEqual([
    true,
    false,
    false,
  ])
  expect([early < late, early >= late]).toEqual([true, false])
  expect([late, early].sort(CalendarTime.compare)).toEqual([early, late])
  expect(time('1582-10-05', 'julian').isEqual(time('1582-10-15'))).toBe(true)
  expect(() => early.isBefore(time('2001-03-01'))).toThrow(CalendarMismatchError)
})

test('is an instant in real calendars only', () => {
  expect(time('2001-01-01', 'julian').toDate()).toEqual(new Date('2001-01-14T00:00Z'))
  expect(wall(CalendarTime.of(new Date('2001-01-14T00:00Z'), { calendar: 'julian' }))).toBe(
    '2001-01-01T00:00:00',
  )
  expect(() => time('2001-01-01', 'noleap').toDate()).toThrow(CalendarMismatchError)
})

test('keeps its date in another calendar, if that one has it', () => {
  expect(time('2001-03-01', 'noleap').withCalendar('standard')).toEqual(time('2001-03-01'))
  expect(() => time('2001-02-30', '360_day').withCalendar('standard')).toThrow('2001-02-30')
  const of = (date: string) => CalendarTime.of(new Date(date), { calendar: '360_day' })
  expect(of('2001-03-01T06:00Z')).toEqual(time('2001-03-01 06:00', '360_day'))
  expect(() => of('2001-03-31T06:00Z')).toThrow(InvalidDateError)
})

test('has a stored form, and shows its calendar in a log', () => {
  const value = time('2001-02-30 06:00 +01:00', '360_day')
  expect(JSON.stringify(value)).toBe(
    '{"kind":"period-orm/CalendarTime","version":1,"year":2001,"month":2,"day":30,"hour":6,"minute":0,"second":0,"millisecond":0,"offset":"+01:00","calendar":"360_day","zone":"+01:00","locale":"en"}',
  )
  expect(() => CalendarTime.fromJSON({ ...value, calendar: 'noleap' })).toThrow(InvalidDateError)
  expect(() => CalendarTime.fromJSON({ ...value, offset: 60 })).toThrow(InvalidArgumentError)
  expect(inspect(value)).toBe('CalendarTime <2001-02-30T06:00:00+01:00 360_day>')
})
