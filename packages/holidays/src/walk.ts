import { civilDate } from '@period-orm/core/internal/time'
import { type Entry, FIRST_YEAR, type HolidayCalendar, LAST_YEAR } from './calendar'

/** An entry, and where it stands in its calendar. */
export interface Position {
  readonly year: number
  readonly index: number
  readonly entry: Entry
}

/** Every entry from one year to another, forward or backward. */
export function* walkYears(
  calendar: HolidayCalendar,
  from: number,
  to: number,
  step: 1 | -1,
): Generator<Position> {
  for (let year = from; (to - year) * step >= 0; year += step) {
    const positions = calendar.entriesOf(year).map((entry, index) => ({ year, index, entry }))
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
  const firstYear = first > -Infinity ? civilDate(first).year : FIRST_YEAR
  // A holiday that starts in the year before may still be going on.
  const earliest = firstYear > FIRST_YEAR ? firstYear - 1 : firstYear
  const latest = last < Infinity ? civilDate(last).year : LAST_YEAR
  const [from, to] = step > 0 ? [earliest, latest] : [latest, earliest]
  for (const position of walkYears(calendar, from, to, step)) {
    if (position.entry.first <= last && position.entry.last >= first) yield position
  }
}
