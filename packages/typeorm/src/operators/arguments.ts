import type { TimeFilter } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import { isTimeFilter } from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'

/** Returns `value` if it is a period of any sort. `undefined` is nearly always a missing parameter. */
export function readFilter(name: string, value: unknown): TimeFilter {
  if (isTimeFilter(value)) return value
  throw invalidArgument(localeOf(value), `${name}(period)`, value, 'Period | PeriodSet | Span')
}
