import { PeriodError } from '@period-orm/core'

/** date-holidays has no data for a region. */
export class UnknownRegionError extends PeriodError {
  override readonly name = 'UnknownRegionError'
  override readonly code = 'UNKNOWN_REGION'
}

/** date-holidays is not installed. */
export class MissingDependencyError extends PeriodError {
  override readonly name = 'MissingDependencyError'
  override readonly code = 'MISSING_DEPENDENCY'
}
