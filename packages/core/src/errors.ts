const BRAND = /* @__PURE__ */ Symbol.for('period-orm.error')

/** The base of every error that this library throws. Its message is fit to show to a user. */
export class PeriodError extends Error {
  /** Names the cause. Unlike the message, it is the same in every locale and release. */
  declare readonly code: string

  constructor(message: string, options?: ErrorOptions) {
    super(message, options)
    Object.defineProperty(this, BRAND, { value: true })
  }

  /** Lets `instanceof` recognise errors from another copy of the library, such as its CJS build. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (!(BRAND in Object(value))) return false
    if (this === PeriodError || super[Symbol.hasInstance](value)) return true
    return (
      Object.getPrototypeOf(this) === PeriodError &&
      (value as PeriodError).code === new this('').code
    )
  }
}

/** A date or period is missing, unreadable or not on the calendar. */
export class InvalidDateError extends PeriodError {
  override readonly name = 'InvalidDateError'
  override readonly code = 'INVALID_DATE'
}

/** A date has two readings: day and month can be swapped, or the year has two digits. */
export class AmbiguousDateError extends PeriodError {
  override readonly name = 'AmbiguousDateError'
  override readonly code = 'AMBIGUOUS_DATE'
}

/** An end lies before its start. */
export class InvalidRangeError extends PeriodError {
  override readonly name = 'InvalidRangeError'
  override readonly code = 'INVALID_RANGE'
}

/** A value passes a limit: the years 1 to 9999, 256 characters of text, or a maximum length or size. */
export class OutOfRangeError extends PeriodError {
  override readonly name = 'OutOfRangeError'
  override readonly code = 'OUT_OF_RANGE'
}

/** A side is open where a bound is needed. */
export class BoundlessError extends PeriodError {
  override readonly name = 'BoundlessError'
  override readonly code = 'BOUNDLESS'
}

/** An argument, option, setting or stored value is unknown or has the wrong form. */
export class InvalidArgumentError extends PeriodError {
  override readonly name = 'InvalidArgumentError'
  override readonly code = 'INVALID_ARGUMENT'
}

/** Periods whose days start at different instants cannot be combined into whole days. */
export class ZoneMismatchError extends PeriodError {
  override readonly name = 'ZoneMismatchError'
  override readonly code = 'ZONE_MISMATCH'
}

/** A duration or recurrence is unreadable, or cannot be used in this way. */
export class InvalidDurationError extends PeriodError {
  override readonly name = 'InvalidDurationError'
  override readonly code = 'INVALID_DURATION'
}

/** A duration was divided by zero. */
export class DivisionByZeroError extends PeriodError {
  override readonly name = 'DivisionByZeroError'
  override readonly code = 'DIVISION_BY_ZERO'
}

/** A column holds no time, its kind is unknown, or the value cannot be compared with it exactly. */
export class UnsupportedColumnError extends PeriodError {
  override readonly name = 'UnsupportedColumnError'
  override readonly code = 'UNSUPPORTED_COLUMN'
}

/** An ORM adapter is missing, or cannot give the right rows on this client or database. */
export class AdapterError extends PeriodError {
  override readonly name = 'AdapterError'
  override readonly code = 'ADAPTER'
}

/** A series would have more rows than `maxBuckets` allows. */
export class TooManyBucketsError extends PeriodError {
  override readonly name = 'TooManyBucketsError'
  override readonly code = 'TOO_MANY_BUCKETS'
}
