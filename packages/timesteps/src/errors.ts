import { PeriodError } from '@period-orm/core'

/** An axis names a unit of time that is not known. */
export class UnknownUnitError extends PeriodError {
  override readonly name = 'UnknownUnitError'
  override readonly code = 'UNKNOWN_UNIT'
}

/** A calendar's name is none of the CF names that are supported. */
export class UnknownCalendarError extends PeriodError {
  override readonly name = 'UnknownCalendarError'
  override readonly code = 'UNKNOWN_CALENDAR'
}

/** A time cannot be placed in a calendar, because one of the two belongs to a model. */
export class CalendarMismatchError extends PeriodError {
  override readonly name = 'CalendarMismatchError'
  override readonly code = 'CALENDAR_MISMATCH'
}
