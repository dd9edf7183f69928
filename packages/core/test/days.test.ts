import {
  civilDate,
  dayNumber,
  dayText,
  MAX_DAY,
  MIN_DAY,
  readDayText,
  weekdayOf,
} from '../src/time/days'
import { isoDay } from './fixtures'

test('day numbers agree with Date over a 400-year cycle and at both ends of the calendar', () => {
  const wrong: number[] = []
  const check = (from: number, to: number) => {
    for (let day = from; day <= to; day++) {
      const text = isoDay(day)
      const date = civilDate(day)
      const isRight =
        dayText(day) === text &&
        readDayText(text) === day &&
        dayNumber(date.year, date.month, date.day) === day &&
        weekdayOf(day) % 7 === new Date(day * 86_400_000).getUTCDay()
      if (!isRight) wrong.push(day)
    }
  }
  check(-73_000, 74_000)
  check(MIN_DAY, MIN_DAY + 1500)
  check(MAX_DAY - 1500, MAX_DAY)
  expect(wrong).toEqual([])
  expect([isoDay(MIN_DAY), isoDay(MAX_DAY)]).toEqual(['0001-01-01', '9999-12-31'])
})
