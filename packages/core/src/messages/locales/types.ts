/** The texts of periods and of their errors. Patterns use the tokens of `Period#format`. */
export interface PeriodMessages {
  /** Pattern of a day. */
  day: string
  /** Pattern of a week. */
  week: string
  /** Pattern of a month. */
  month: string
  /** A quarter: `{quarter}`, `{year}`. */
  quarter: string
  /** A calendar year: `{year}`. */
  year: string
  /** A year that does not start in January: `{year}`, the one that names it. */
  fiscalYear: string
  /** Pattern of a date inside a sentence. */
  date: string
  /** Pattern of a date in the compact style. */
  shortDate: string
  /** Patterns of two compact dates in one month, either side of `–`. */
  shortRangeInMonth: string
  /** Patterns of two compact dates in one year, either side of `–`. */
  shortRangeInYear: string
  /** A free period: `{from}`, `{to}`, and `{ending}`, which is `included` or `excluded`. */
  between: string
  /** An endless period: `{from}`. */
  since: string
  /** A beginless period: `{to}`, `{ending}`. */
  until: string
  /** The period with no bounds. */
  limitless: string
  /** Says that the last date shown is in the period. */
  included: string
  /** Says that the last date shown is not in the period. */
  excluded: string
  /** A set with no days. */
  emptySet: string
  /** What is wrong with a start: `{reason}`, one of the messages below. */
  invalidStart: string
  /** What is wrong with an end: `{reason}`. */
  invalidEnd: string
  /** No date was given: `{value}`. */
  missingDate: string
  /** `{value}` is not a date or a period. */
  unreadableDate: string
  /** `{value}` is not on the calendar. */
  impossibleDate: string
  /** `{value}` can be `{dayFirst}` or `{monthFirst}`. */
  ambiguousOrder: string
  /** `{value}` lacks a four-digit year. */
  ambiguousYear: string
  /** The start `{from}` is after the end `{to}`. */
  reversed: string
  /** A year is outside 1 to 9999. */
  yearOutOfRange: string
  /** Text is longer than `{max}` characters. */
  textTooLong: string
  /** `{name}` needs a bound that the period lacks. */
  boundless: string
  /** `{name}` is `{value}` but should be `{expected}`. */
  invalidArgument: string
  /** `{name}` is not among the `{known}` options. */
  unknownOption: string
}
