import { getWeek, getWeekYear } from 'date-fns'
import { InvalidArgumentError, Period, PeriodSet, Span } from 'period-orm'
import { daysOf } from './fixtures'

beforeAll(() => Period.configure({ zone: 'UTC', now: () => new Date('2024-05-15T10:00Z') }))

const us = { weekStart: 7, firstWeekContainsDate: 1 } as const
const federal = { fiscalYearStart: 10, fiscalYearName: 'end' } as const

describe('firstWeekContainsDate', () => {
  test('numbers the week of 9 March 2026 as the US does', () => {
    expect(Period.week('2026-03-09', us).format('w')).toBe('11')
    expect(Period.week('2026-03-09', { weekStart: 7 }).format('w')).toBe('10')
  })

  describe.each([1, 4] as const)('%d', (firstWeekContainsDate) => {
    test.each([1, 6, 7])('agrees with date-fns, with weeks from day %d', (weekStart) => {
      const theirs = { weekStartsOn: (weekStart % 7) as 0, firstWeekContainsDate }
      for (let number = 2015; number < 2030; number++) {
        const year = Period.year(number, { weekStart, firstWeekContainsDate })
        year.weeks.toArray().forEach((week, index) => {
          const noon = new Date(`${week.from}T12:00`)
          expect([getWeekYear(noon, theirs), getWeek(noon, theirs)]).toEqual([number, index + 1])
          expect(week.format('gggg w')).toBe(`${number} ${index + 1}`)
          expect(week.year.from).toBe(year.from)
        })
        expect(year.weeks.last.next().from).toBe(year.next().weeks.first.from)
        const byMonth = year.months.toArray().flatMap((month) => month.weeks.toArray())
        expect(byMonth).toEqual(year.weeks.toArray())
      }
    })
  })

  test('gives a week to the month of its last day', () => {
    const week = Period.week('2024-05-28', us)
    expect([week.month.from, Period.month(week, us).from]).toEqual(['2024-06-01', '2024-06-01'])
    expect(Period.month('2024-06', us).weeks.first).toEqual(week)
  })
})

test('fiscalYearName says which year a number names', () => {
  expect(daysOf(Period.year(2025, federal))).toBe('2024-10-01..2025-09-30')
  expect(daysOf(Period.year(2025, { fiscalYearStart: 10 }))).toBe('2025-10-01..2026-09-30')
  expect(daysOf(Period.year(2025, { fiscalYearName: 'end' }))).toBe('2025-01-01..2025-12-31')
})

test('both settings pass to derived values, and are stored only off their defaults', () => {
  const settings = { ...us, ...federal }
  const month = Period.month('2024-03', settings)
  const set = PeriodSet.of([month])
  for (const value of [month.next(), month.days.first, set, set.periods[0]!, Span.of(month)]) {
    expect(value.toJSON()).toMatchObject(settings)
  }
  const explicit = Period.today({ firstWeekContainsDate: 4, fiscalYearName: 'start' })
  expect(JSON.stringify(explicit)).toBe(JSON.stringify(Period.today()))
  expect(JSON.stringify(Period.today({ datePattern: 'D/M' }))).toBe(JSON.stringify(Period.today()))
})

test.each([
  { firstWeekContainsDate: 2 },
  { firstWeekContainsDate: '1' },
  { fiscalYearName: 'middle' },
  { datePattern: '' },
  { timePattern: 5 },
])('refuses %j', (settings) => {
  expect(() => Period.today(settings as never)).toThrow(InvalidArgumentError)
})

test('trailing counts the present unit', () => {
  expect(daysOf(Period.trailing(12, 'months'))).toBe('2023-06-01..2024-05-31')
  expect(daysOf(Period.trailing(7, 'days'))).toBe('2024-05-09..2024-05-15')
  expect(daysOf(Period.trailing(1, 'year', federal))).toBe('2023-10-01..2024-09-30')
  expect(Period.trailing(1, 'day').unit).toBeNull()
  expect(() => Period.trailing(0, 'days')).toThrow(InvalidArgumentError)
})
