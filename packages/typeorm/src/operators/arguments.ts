import type { TimeFilter } from '@period-orm/core'
import { invalidArgument, isTimeFilter, localeOf } from '@period-orm/core/toolkit'

/** Returns `value` if it is a period of any sort. `undefined` is nearly always a missing parameter. */
export function readFilter(name: string, value: unknown): TimeFilter {
  if (isTimeFilter(value)) return value
  throw invalidArgument(localeOf(value), `${name}(period)`, value, 'Period | PeriodSet | Span')
}
