import type { TimeFilter } from '../columns/placeable'
import { asPeriod } from '../period/period-json'
import { asPeriodSet } from '../period/period-set'
import { asSpan } from '../span/span-value'
import { kindOf } from '../support/value'

/** A value with its methods, even if it was given as a plain copy, since a row may show it. */
export function revive(value: TimeFilter): TimeFilter {
  switch (kindOf(value)) {
    case 'Period':
      return asPeriod(value)
    case 'PeriodSet':
      return asPeriodSet(value)
    case 'Span':
      return asSpan(value)
    default:
      return value
  }
}
