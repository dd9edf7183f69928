import {
  InvalidDateError,
  Period,
  Span,
  UnsupportedColumnError,
  ZoneMismatchError,
} from '@period-orm/core'
import { columnRanges } from '@period-orm/core/internal/columns'
import { CalendarMismatchError, TimePeriod, TimeStep } from '../src'
import { CALENDARS, datesOfYears, pad } from './helpers'

const utc = Period.with({ zone: 'UTC' })
const days = (calendar: string, year = 2001) =>
  TimeStep.parse(`days since ${year}-01-01`, { calendar })
const model = days('360_day')

describe.each(CALENDARS)('%s', (calendar) => {
  test.each([1, 1500, 1582, 1900, 2001, 2004])(
    'every month, quarter and year of %d has its own dates',
    (year) => {
      const column = days(calendar, year)
      const dates = datesOfYears(calendar, year, year)
      const months = (first: number, last: number) => ({
        gte: dates.findIndex((date) => +date.slice(5, 7) === first),
        lt: dates.filter((date) => +date.slice(5, 7) <= last).length,
      })
      for (let month = 1; month <= 12; month++) {
        const period = utc.month(`${pad(year, 4)}-${pad(month)}`)
        const quarterEnd = Math.ceil(month / 3) * 3
        expect(period.toWhereRange({ column })).toEqual(months(month, month))
        expect(period.quarter.toWhereRange({ column })).toEqual(months(quarterEnd - 2, quarterEnd))
        expect(period.year.toWhereRange({ column })).toEqual(months(1, 12))
      }
    },
  )

  test.each([1582, 2004])(
    'a day of %d is the day with that date, or an error that names it',
    (year) => {
      const column = days(calendar, year)
      const dates = datesOfYears(calendar, year, year)
      for (const day of utc.year(year).days) {
        const gte = dates.indexOf(day.from)
        if (gte < 0)
          expect(() => day.toWhereRange({ column })).toThrow(`${day.from} does not exist`)
        else expect(day.toWhereRange({ column })).toEqual({ gte, lt: gte + 1 })
      }
    },
  )

  test('weeks leave no day between them', () => {
    const ranges = utc
      .year(2021)
      .weeks.toArray()
      .map((week) => week.toWhereRange({ column: days(calendar) }))
    expect(ranges.slice(1).map(({ gte }) => gte)).toEqual(ranges.slice(0, -1).map(({ lt }) => lt))
  })
})

describe('in a model calendar', () => {
  test.each([
    ['whole months', utc.of('2001-01-15', '2001-02-28'), { gte: 14, lt: 60 }],
    ['an open start', utc.until('2001-02-28'), { lt: 60 }],
    ['part of a month', utc.of('2001-02-10', '2001-02-28'), { gte: 39, lt: 58 }],
    [
      'an excluded end',
      utc.of('2001-02-10', '2001-03-01', { excludeEnd: true }),
      { gte: 39, lt: 60 },
    ],
    ['lacking ends', utc.of('2001-01-31', '2001-03-31'), { gte: 30, lt: 90 }],
    ['all', utc.all(), {}],
    ['another zone', Period.month('2001-02', { zone: 'Pacific/Kiritimati' }), { gte: 30, lt: 60 }],
  ])('a Period with %s goes by its dates', (_, period, expected) => {
    expect(period.toWhereRange({ column: model })).toEqual(expected)
    expect(columnRanges(structuredClone(period), { name: 't', kind: model })).toEqual([expected])
  })

  test('days start when the Period says', () => {
    const column = TimeStep.parse('hours since 2001-01-01', { calendar: 'noleap' })
    expect(utc.day('2001-01-02', { dayStartsAt: '05:00' }).toWhereRange({ column })).toEqual({
      gte: 29,
      lt: 53,
    })
  })

  test("a Span goes by its wall-clock times, if they are the axis's", () => {
    const span = (end: string, zone: string) =>
      Span.of('2001-02-01', end, { zone }).toWhereRange({ column: model })
    expect(span('2001-03-01', 'UTC')).toEqual({ gte: 30, lt: 60 })
    expect(() => span('2001-03-01', 'Asia/Tokyo')).toThrow(ZoneMismatchError)
    expect(() => span('2001-03-31T06:00', 'UTC')).toThrow(InvalidDateError)
  })
})

describe('in a real calendar', () => {
  const hours = (calendar: string) => TimeStep.parse('hours since 2024-03-31', { calendar })

  test('a Period is in its own zone', () => {
    const day = Period.day('2024-03-31', { zone: 'Europe/Paris' })
    expect(day.toWhereRange({ column: hours('standard') })).toEqual({ gte: -1, lt: 22 })
    // The Julian 31 March is 13 April, when summer time has begun.
    expect(day.toWhereRange({ column: hours('julian') })).toEqual({ gte: -2, lt: 22 })
  })

  test('a Span is its instants', () => {
    const span = Span.of('2024-04-13T00:00Z', '2024-04-13T02:00Z', { zone: 'Asia/Tokyo' })
    expect(span.toWhereRange({ column: hours('julian') })).toEqual({ gte: 0, lt: 2 })
  })
})

test('a column of whole numbers gets whole bounds', () => {
  const kind = TimeStep.parse('7 days since 2001-01-01', { calendar: '360_day' })
  const column = { name: 't', kind, integers: { min: -32_768, max: 32_767 } }
  expect(columnRanges(utc.month('2001-02'), column)).toEqual([{ gte: 5, lt: 9 }])
  expect(columnRanges(kind.period(1, 3, { ends: '(]' }), column)).toEqual([{ gt: 1, lte: 3 }])
  expect(columnRanges(utc.day('2001-01-02'), column)).toEqual([])
  expect(columnRanges(kind.period(1, 1, { ends: '()' }), column)).toEqual([])
})

test('a TimePeriod filters any axis of its calendar, and nothing else', () => {
  const day = TimePeriod.parse('1 day since 2001-02-30', { calendar: '360_day' })
  const hours = TimeStep.parse('hours since 2001-03-01', { calendar: '360_day' })
  expect(day.toWhereRange({ column: hours })).toEqual({ gte: -24, lt: 0 })
  expect(columnRanges(structuredClone(day), { name: 't', kind: model })).toEqual([
    { gte: 59, lt: 60 },
  ])
  expect(() => day.toWhereRange({ column: days('noleap') })).toThrow(CalendarMismatchError)
  expect(() => day.toWhereRange(undefined as never)).toThrow('TimeStep')
  expect(() => columnRanges(day, { name: 't', kind: 'timestamp' })).toThrow(UnsupportedColumnError)
})
