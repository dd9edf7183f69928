import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { TimeStep } from '../src'
import { CALENDARS, datesOfYears, wall } from './helpers'

const cases: { units: string; calendar: string; index: number; time: string }[] = readFileSync(
  join(__dirname, '../../../test/fixtures/cftime.jsonl'),
  'utf8',
)
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line))

test('the recorded answers of cftime cover every calendar', () => {
  expect(new Set(cases.map(({ calendar }) => calendar))).toEqual(new Set(CALENDARS))
})

test.each(cases)('$index $units in $calendar is $time', ({ units, calendar, index, time }) => {
  const axis = TimeStep.parse(units, { calendar })
  expect(axis.timeAt(index).toString()).toBe(`${time}+00:00`)
  expect(axis.timesAt([index]).at(0)).toEqual(axis.timeAt(index))
  expect(axis.indexAt(time)).toBe(index)
})

describe.each(CALENDARS)('%s, day by day', (calendar) => {
  test.each([
    [-5, 5],
    [1499, 1501],
    [1581, 1583],
    [1699, 1701],
    [1969, 1972],
    [1999, 2001],
  ])('from %d to %d', (first, last) => {
    const dates = datesOfYears(calendar, first, last)
    const axis = TimeStep.parse('days', { since: { year: first }, calendar })
    const indexes = dates.map((_, index) => index)
    expect(indexes.map((index) => wall(axis.timeAt(index)).slice(0, -9))).toEqual(dates)
    expect([...axis.indexesAt(dates)]).toEqual(indexes)
    expect([...axis.timesAt(indexes).day]).toEqual(dates.map((date) => +date.slice(-2)))
  })
})
