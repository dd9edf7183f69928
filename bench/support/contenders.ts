import { TZDate } from '@date-fns/tz'
import {
  type CalendarDate,
  fromDate,
  parseDate,
  startOfMonth as intlStartOfMonth,
  toCalendarDate,
} from '@internationalized/date'
import { addDays, addMonths, startOfDay, startOfMonth } from 'date-fns'
import dayjs from 'dayjs'
import timezone from 'dayjs/plugin/timezone.js'
import utc from 'dayjs/plugin/utc.js'
import { DateTime } from 'luxon'
import type { Period as PeriodType } from 'period-orm'
import { Temporal } from 'temporal-polyfill'

dayjs.extend(utc)
dayjs.extend(timezone)

/** What every job gives. */
export interface Bounds {
  gte: Date
  lt: Date
}

/** One library's shortest way through each job. */
export interface Contender {
  day(instant: Date, zone: string): Bounds
  month(instant: Date, zone: string): Bounds
  /** Takes `YYYY-MM-DD`. */
  parse(text: string, zone: string): Bounds
  /** Gives the bounds of each day from `from` through `to`, which are `count` days. */
  days(from: string, to: string, count: number, zone: string, each: (bounds: Bounds) => void): void
}

/** A peer. Its walk over days computes each edge once, as a careful user's would. */
function peer<Day>(library: {
  dayOf(instant: Date, zone: string): Day
  monthOf(instant: Date, zone: string): Day
  read(text: string, zone: string): Day
  nextDay(day: Day, zone: string): Day
  nextMonth(day: Day, zone: string): Day
  start(day: Day, zone: string): Date
}): Contender {
  const { dayOf, monthOf, read, nextDay, nextMonth, start } = library
  const bounds = (day: Day, next: typeof nextDay, zone: string): Bounds => ({
    gte: start(day, zone),
    lt: start(next(day, zone), zone),
  })
  return {
    day: (instant, zone) => bounds(dayOf(instant, zone), nextDay, zone),
    month: (instant, zone) => bounds(monthOf(instant, zone), nextMonth, zone),
    parse: (text, zone) => bounds(read(text, zone), nextDay, zone),
    days(from, _to, count, zone, each) {
      let day = read(from, zone)
      let gte = start(day, zone)
      for (let index = 0; index < count; index++) {
        const lt = start((day = nextDay(day, zone)), zone)
        each({ gte, lt })
        gte = lt
      }
    },
  }
}

const plainDate = (instant: Date, zone: string): Temporal.PlainDate =>
  Temporal.Instant.fromEpochMilliseconds(+instant).toZonedDateTimeISO(zone).toPlainDate()

/** The other libraries. After a day with no midnight, two of them must be set back to the day's start. */
export const peers: Record<string, Contender> = {
  dayjs: peer<dayjs.Dayjs>({
    dayOf: (instant, zone) => dayjs(instant).tz(zone).startOf('day'),
    monthOf: (instant, zone) => dayjs(instant).tz(zone).startOf('month'),
    read: (text, zone) => dayjs.tz(text, zone),
    // Its `add` keeps the offset, so the result has to be placed in the zone again.
    nextDay: (day, zone) => dayjs.tz(day.add(1, 'day').format('YYYY-MM-DD'), zone),
    nextMonth: (day, zone) => dayjs.tz(day.add(1, 'month').format('YYYY-MM-DD'), zone),
    start: (day) => day.toDate(),
  }),
  Luxon: peer<DateTime>({
    dayOf: (instant, zone) => DateTime.fromJSDate(instant, { zone }).startOf('day'),
    monthOf: (instant, zone) => DateTime.fromJSDate(instant, { zone }).startOf('month'),
    read: (text, zone) => DateTime.fromISO(text, { zone }),
    nextDay: (day) => (day.hour ? day.plus({ days: 1 }).startOf('day') : day.plus({ days: 1 })),
    nextMonth: (day) => day.plus({ months: 1 }),
    start: (day) => day.toJSDate(),
  }),
  '@date-fns/tz': peer<TZDate>({
    dayOf: (instant, zone) => startOfDay(new TZDate(instant, zone)),
    monthOf: (instant, zone) => startOfMonth(new TZDate(instant, zone)),
    read: (text, zone) =>
      new TZDate(+text.slice(0, 4), +text.slice(5, 7) - 1, +text.slice(8), zone),
    nextDay: (day) => (day.getHours() ? startOfDay(addDays(day, 1)) : addDays(day, 1)),
    nextMonth: (day) => addMonths(day, 1),
    start: (day) => new Date(+day),
  }),
  'temporal-polyfill': peer<Temporal.PlainDate>({
    dayOf: plainDate,
    monthOf: (instant, zone) => plainDate(instant, zone).with({ day: 1 }),
    read: (text) => Temporal.PlainDate.from(text),
    nextDay: (day) => day.add({ days: 1 }),
    nextMonth: (day) => day.add({ months: 1 }),
    start: (day, zone) => new Date(day.toZonedDateTime(zone).epochMilliseconds),
  }),
  '@internationalized/date': peer<CalendarDate>({
    dayOf: (instant, zone) => toCalendarDate(fromDate(instant, zone)),
    monthOf: (instant, zone) => intlStartOfMonth(toCalendarDate(fromDate(instant, zone))),
    read: parseDate,
    nextDay: (day) => day.add({ days: 1 }),
    nextMonth: (day) => day.add({ months: 1 }),
    start: (day, zone) => day.toDate(zone),
  }),
}

/** This library, with the zone passed on every call as the peers' is. */
export function ours(Period: typeof PeriodType): Contender {
  return {
    day: (instant, zone) => Period.day(instant, { zone }).toWhereRange(),
    month: (instant, zone) => Period.month(instant, { zone }).toWhereRange(),
    parse: (text, zone) => Period.parse(text, { zone }).toWhereRange() as Bounds,
    days(from, to, _count, zone, each) {
      for (const day of Period.bounded(from, to, { zone }).days) each(day.toWhereRange())
    },
  }
}
