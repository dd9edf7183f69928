import { isObject } from '../support/value'
import { pad } from '../time/days'

/** What the dates of other libraries may have. */
interface Foreign {
  getTime?(): unknown
  toDate?(): Foreign
  toJSDate?(): Foreign
  withCalendar?(calendar: string): Foreign
  readonly epochMilliseconds?: unknown
  readonly calendarId?: unknown
  readonly calendar?: { readonly identifier?: unknown }
  readonly zone?: unknown
  readonly timeZone?: unknown
  readonly offset?: unknown
  readonly year?: number
  readonly month?: number
  readonly day?: number
  readonly hour?: number
  readonly minute?: number
  readonly second?: number
  readonly millisecond?: number
}

/** The instant of a Date from any realm, a Dayjs, a moment, a Luxon or an exact Temporal value. */
function instantOf(input: Foreign): unknown {
  // Where `toDate` takes a zone, the value has no instant of its own. Dayjs's utc plugin also gives
  // it a parameter, but a Dayjs is a number to `valueOf`.
  const hasInstant =
    input.toDate && (input.toDate.length === 0 || typeof input.valueOf() === 'number')
  const date = (hasInstant ? input.toDate?.() : input.toJSDate?.()) ?? input
  return date.getTime?.() ?? input.epochMilliseconds
}

/** A Temporal date, date-time or year-month as text. Fields that are no numbers make it unreadable. */
function plainText(input: Foreign): string | undefined {
  const iso = input.withCalendar?.('iso8601') ?? input
  const { year, month, day, hour, minute = 0, second = 0, millisecond = 0 } = iso
  const calendar = iso.calendarId ?? iso.calendar?.identifier ?? 'gregory'
  const isPlain =
    !(iso.zone ?? iso.timeZone ?? iso.offset) && (calendar === 'iso8601' || calendar === 'gregory')
  if (!isPlain || year === undefined || !Number.isFinite(year)) return undefined
  const date = `${pad(year, 4)}-${month}${day === undefined ? '' : `-${day}`}`
  return hour === undefined
    ? date
    : `${date} ${hour}:${pad(minute)}:${pad(second)}.${pad(millisecond, 3)}`
}

/** Another library's date as its instant, or as text if it has no zone. Else undefined. */
export function foreignDate(input: unknown): number | string | undefined {
  if (!isObject(input)) return undefined
  try {
    const instant = instantOf(input)
    if (instant === undefined) return plainText(input)
    return typeof instant === 'number' && Number.isFinite(instant) ? instant : undefined
  } catch {
    // A request's JSON may have a date's member names without being one.
    return undefined
  }
}
