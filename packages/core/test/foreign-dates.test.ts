import { CalendarDate, parseZonedDateTime } from '@internationalized/date'
import dayjs from 'dayjs'
import badMutable from 'dayjs/plugin/badMutable'
import isoWeek from 'dayjs/plugin/isoWeek'
import objectSupport from 'dayjs/plugin/objectSupport'
import timezone from 'dayjs/plugin/timezone'
import utc from 'dayjs/plugin/utc'
import { DateTime } from 'luxon'
import moment from 'moment'
import { InvalidDateError, Period, PeriodSet, Span } from '../src'

for (const plugin of [utc, timezone, isoWeek, objectSupport, badMutable]) dayjs.extend(plugin)

const instant = '2024-05-09T23:30:00.000Z'
const tokyo = { zone: 'Asia/Tokyo' }

test.each([
  ['a local Dayjs', dayjs(instant)],
  ['a Dayjs in UTC', dayjs.utc(instant)],
  ['a Dayjs with an offset', dayjs(instant).utcOffset(-420)],
  ['a Dayjs in a zone', dayjs(instant).tz('America/Denver')],
  ['a moment', moment(instant)],
  ['a moment with an offset', moment(instant).utcOffset(330)],
  ['a Luxon DateTime', DateTime.fromISO(instant, { zone: 'America/Denver' })],
  ['a ZonedDateTime', parseZonedDateTime('2024-05-09T17:30[America/Denver]')],
])('%s stands for its instant wherever a date is taken', (_, date) => {
  expect(Period.day(date, tokyo).from).toBe('2024-05-10')
  expect(Period.of(date, date, tokyo).toISO()).toBe('2024-05-10/2024-05-10')
  expect(Period.day('2024-05-10', tokyo).contains(date)).toBe(true)
  expect(PeriodSet.of([date], tokyo).dayCount).toBe(1)
  expect(Span.of(date, null).from).toBe(instant)
  expect(Span.from(date, '1 hour').contains(date)).toBe(true)
})

test('a date with no zone is not given an instant', () => {
  const date = new CalendarDate(2024, 5, 10)
  expect(Period.day(date, { zone: 'Pacific/Pago_Pago' }).from).toBe('2024-05-10')
})

test('an invalid value of another library is refused', () => {
  for (const date of [dayjs.utc('nope'), moment.invalid(), DateTime.invalid('nope')])
    expect(() => Period.day(date)).toThrow(InvalidDateError)
})
