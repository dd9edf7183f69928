import { readCutting } from '@period-orm/core/internal/buckets'
import dayjs from 'dayjs'
import duration from 'dayjs/plugin/duration'
import timezone from 'dayjs/plugin/timezone'
import utc from 'dayjs/plugin/utc'
import { Duration, DurationRange, Period, Recurrence, Span } from 'period-orm'
import { isHoliday } from 'period-orm/holidays'
import { CalendarTime, TimePeriod, TimeStep } from 'period-orm/timesteps'

for (const plugin of [utc, timezone, duration]) dayjs.extend(plugin)
Period.configure({ zone: 'UTC' })

const ISO = '2024-05-01T20:00:00.000Z'
const axis = TimeStep.parse('hours since 2024-05-01')

describe.each([
  ['local', dayjs(ISO)],
  ['UTC', dayjs.utc(ISO)],
  ['zoned', dayjs(ISO).tz('Asia/Tokyo')],
  ['offset', dayjs(ISO).utcOffset(-330)],
])('a %s Dayjs is its instant', (_, date) => {
  test('to durations and recurrences', () => {
    expect(Duration.between('2024-05-01', date).toISO()).toBe('PT20H')
    expect(Duration.sinceEpoch(date).total('milliseconds')).toBe(Date.parse(ISO))
    expect(Duration.of('1 hour').before(date)).toEqual(new Date('2024-05-01T19:00Z'))
    expect(Duration.of('1 month').total('days', { anchor: date })).toBe(31)
    expect(DurationRange.of(0, 1, 'hours').toSpan(date).from).toBe(ISO)
    const windows = Recurrence.parse('daily').windows(Period.month('2024-05'), { start: date })
    expect(windows.first?.from).toBe(ISO)
  })

  test('as the clock', () => {
    // @ts-expect-error The type asks for a Date, but JavaScript may give a Dayjs.
    expect(Span.last('1 hour', { now: () => date }).to).toBe(ISO)
  })

  test('so it is no date column, and no window to compare with', () => {
    expect(() => Period.day(date, { column: 'date' })).toThrow(/has a time of day/)
    const args = { period: Period.today(), by: 'day', compare: date }
    expect(() => readCutting(args, { name: 'at', kind: 'timestamp' })).toThrow(/^compare must be/)
  })

  test('to holidays and time axes', () => {
    expect(isHoliday(date, 'FR')).toBe(true)
    expect([axis.indexAt(date), ...axis.indexesAt([date])]).toEqual([20, 20])
    expect([axis.range(0, date).count, axis.period(0, date).end.hour]).toEqual([20, 20])
    expect(TimeStep.parse('days', { since: date }).origin.toDate()).toEqual(new Date(ISO))
    expect(TimePeriod.of(date, '2024-05-02').contains(date)).toBe(true)
    expect(CalendarTime.of(date, { calendar: '360_day' }).hour).toBe(20)
  })
})

test("a date column's value keeps its day in a Dayjs", () => {
  const midnight = new Date('2024-03-01T00:00Z')
  const chicago = { zone: 'America/Chicago', column: 'date' } as const
  for (const date of [dayjs(midnight), dayjs.utc(midnight), dayjs('2024-03-01')]) {
    expect(Period.day(date, chicago).from).toBe('2024-03-01')
    expect(Span.from(date, '1 day', chicago).from).toBe('2024-03-01T06:00:00.000Z')
  }
})

test('a dayjs duration moves spans and times on an axis', () => {
  const days = dayjs.duration(2, 'days')
  expect(Span.from(ISO, days).shift(days).from).toBe('2024-05-03T20:00:00.000Z')
  expect(axis.origin.add(days).day).toBe(3)
  expect(axis.shiftOrigin(days).origin.day).toBe(3)
  expect(axis.period(0).shift(days).start.day).toBe(3)
})
