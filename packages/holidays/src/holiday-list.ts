import type { ClosedPeriod } from '@period-orm/core'
import { boundlessError, MAX_ITEMS, readInteger } from '@period-orm/core/internal/checks'
import { PeriodValue, publicPeriod } from '@period-orm/core/internal/period'
import { FIRST_YEAR, type HolidayCalendar, LAST_YEAR } from './calendar'
import type { Holiday, HolidayList } from './types'
import { checkWalkSize, type Position, walkDays, walkYears } from './walk'

function holidayAt(calendar: HolidayCalendar, { year, index, entry }: Position): Holiday {
  const { name, region, type, substitute, first, last, off } = entry
  const unit = first === last ? 'day' : null
  const period = publicPeriod<ClosedPeriod>(new PeriodValue(first, last, unit, calendar.settings))
  const neighbour = (step: 1 | -1): Holiday | null => {
    for (const position of walkYears(calendar, year, step > 0 ? LAST_YEAR : FIRST_YEAR, step)) {
      if (position.year !== year || (position.index - index) * step > 0)
        return holidayAt(calendar, position)
    }
    return null
  }
  const holiday: Holiday = {
    name,
    region,
    type,
    date: period.from,
    period,
    substitute,
    partial: off[0] > off[1],
    next: () => neighbour(1),
    prev: () => neighbour(-1),
  }
  // The methods are not enumerable, so that a holiday prints and compares as its data.
  const hidden = { enumerable: false }
  return Object.freeze(Object.defineProperties(holiday, { next: hidden, prev: hidden }))
}

/** The holidays that touch the days from `first` to `last`. */
export function holidayList(
  calendar: HolidayCalendar,
  first: number,
  last: number,
  step: 1 | -1 = 1,
): HolidayList {
  const { locale } = calendar.settings
  const checkWhole = (call: string): void => {
    if (last - first === Infinity) throw boundlessError(locale, call)
    checkWalkSize(calendar, call, first, last)
  }
  const take = (count: number, call: string): Holiday[] => {
    const taken: Holiday[] = []
    if (count === 0) return taken
    if (count > MAX_ITEMS) checkWalkSize(calendar, call, first, last)
    for (const holiday of list) if (taken.push(holiday) === count) break
    return taken
  }
  const list: HolidayList = {
    get count() {
      checkWhole('count')
      return [...walkDays(calendar, first, last, 1)].length
    },
    get first() {
      return list.take(1)[0]
    },
    get last() {
      return list.reverse().first
    },
    at(index) {
      if (readInteger(locale, 'index', index) < 0) return list.reverse().at(-index - 1)
      return take(index + 1, 'at()')[index]
    },
    take: (count) => take(readInteger(locale, 'count', count, 0), 'take()'),
    reverse: () => holidayList(calendar, first, last, step > 0 ? -1 : 1),
    toArray() {
      checkWhole('toArray()')
      return [...list]
    },
    *[Symbol.iterator]() {
      if (!Number.isFinite(step > 0 ? first : last)) throw boundlessError(locale, 'holidays()')
      for (const position of walkDays(calendar, first, last, step))
        yield holidayAt(calendar, position)
    },
  }
  return list
}
