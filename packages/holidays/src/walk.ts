import { OutOfRangeError } from '@period-orm/core'
import { civilDate } from '@period-orm/core/internal/time'
import { FIRST_YEAR, type HolidayCalendar, LAST_YEAR } from './calendar'
import { sayOfHolidays } from './messages'
import type { Entry } from './region-data'

// Enough for one region through all of the calendar, or every country through 90 years.
const MAX_REGION_YEARS = 20_000

/** An entry, and where it stands in its calendar. */
export interface Position {
  readonly year: number
  readonly index: number
  readonly entry: Entry
}

function yearsOf(first: number, last: number): [first: number, last: number] {
  return [
    first > -Infinity ? civilDate(first).year : FIRST_YEAR,
    last < Infinity ? civilDate(last).year : LAST_YEAR,
  ]
}

/** Throws if `call` would have to work out too many years to finish in reasonable time. */
export function checkWalkSize(
  { regions, settings }: HolidayCalendar,
  call: string,
  first: number,
  last: number,
): void {
  const [firstYear, lastYear] = yearsOf(first, last)
  const count = (lastYear - firstYear + 1) * regions.length
  if (count <= MAX_REGION_YEARS) return
  throw new OutOfRangeError(
    sayOfHolidays(settings.locale, 'tooManyHolidayYears', { call, count, max: MAX_REGION_YEARS }),
  )
}

/** Every entry from one year to another, forward or backward. Years from `firstAsked` may warn. */
export function* walkYears(
  calendar: HolidayCalendar,
  from: number,
  to: number,
  step: 1 | -1,
  firstAsked = FIRST_YEAR,
): Generator<Position> {
  for (let year = from; (to - year) * step >= 0; year += step) {
    const positions = calendar.entriesOf(year).map((entry, index) => ({ year, index, entry }))
    if (year >= firstAsked) calendar.checkCoverage(year)
    yield* step > 0 ? positions : positions.reverse()
  }
}

/** The entries that touch the days from `first` to `last`, either of which may be infinite. */
export function* walkDays(
  calendar: HolidayCalendar,
  first: number,
  last: number,
  step: 1 | -1,
): Generator<Position> {
  const [firstYear, latest] = yearsOf(first, last)
  // A holiday that starts in the year before may still be going on.
  const earliest = firstYear > FIRST_YEAR ? firstYear - 1 : firstYear
  const [from, to] = step > 0 ? [earliest, latest] : [latest, earliest]
  for (const position of walkYears(calendar, from, to, step, firstYear)) {
    if (position.entry.first <= last && position.entry.last >= first) yield position
  }
}
