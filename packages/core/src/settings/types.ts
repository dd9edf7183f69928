/** How dates are placed, read and written. A value keeps the settings that it was made with. */
export interface Settings {
  /** An IANA name such as `'Europe/Paris'`, or a fixed offset such as `'+05:45'`. Default: the host's. */
  zone?: string | undefined
  /** A BCP 47 tag, for text, month names and the order of day and month. Default: `'en'`. */
  locale?: string | undefined
  /** The first day of the week, from 1 (Monday, the default) to 7 (Sunday). */
  weekStart?: number | undefined
  /** The day of January that week 1 holds: 4 as in ISO 8601 (the default), or 1 as in the US. */
  firstWeekContainsDate?: 1 | 4 | undefined
  /** The month in which years and first quarters start, from 1 (the default) to 12. */
  fiscalYearStart?: number | undefined
  /** Whether a fiscal year is named for the year in which it starts (the default) or ends. */
  fiscalYearName?: 'start' | 'end' | undefined
  /** The wall-clock time at which days start, as `'HH:MM'`. Default: `'00:00'`. */
  dayStartsAt?: string | undefined
  /** How to read `01/02/2021`. Default: the locale's order, if it fixes one. */
  dateOrder?: 'DMY' | 'MDY' | undefined
  /** How text writes a date, in dayjs's tokens, such as `'MMM D, YYYY'`. Default: the locale's way. */
  datePattern?: string | undefined
  /** How text writes a time of day, in dayjs's tokens, such as `'h:mm a'`. Default: the locale's way. */
  timePattern?: string | undefined
  /** The clock. Default: the system's. */
  now?: (() => Date) | undefined
  /** Receives each warning. Throw to refuse its cause. Default: prints each cause once. */
  onWarning?: ((warning: PeriodWarning) => void) | undefined
}

/** Says that a set-up is probably wrong, where a refusal would break a working program. */
export interface PeriodWarning {
  /** Names the kind of cause. It is the same in every locale and release. */
  readonly code: string
  /** Names the cause and the fix. */
  readonly message: string
}

/** The settings that are stored with a value. */
export interface StoredSettings {
  /** The zone's name or offset. */
  readonly zone: string
  /** The locale of the value's text and errors. */
  readonly locale: string
  /** The first day of the week, from 1 (Monday) to 7. */
  readonly weekStart: number
  /** The month in which years start. */
  readonly fiscalYearStart: number
  /** The wall-clock time at which days start. */
  readonly dayStartsAt: string
  /** The day of January that week 1 holds. Left out when it is 4. */
  readonly firstWeekContainsDate?: 1 | 4
  /** Which year names a fiscal year. Left out when it is `'start'`. */
  readonly fiscalYearName?: 'start' | 'end'
}
