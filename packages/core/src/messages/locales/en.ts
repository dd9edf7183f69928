import type { PeriodMessages } from './types'

/** The texts of periods in English. */
export const en: PeriodMessages = {
  day: 'dddd D MMMM YYYY',
  week: '[Week] ww [of] gggg',
  month: 'MMMM YYYY',
  quarter: 'Q{quarter} {year}',
  year: '{year}',
  fiscalYear: 'FY{year}',
  date: 'DD MMMM YYYY',
  shortDate: 'D MMM YYYY',
  shortRangeInMonth: 'D–D MMM YYYY',
  shortRangeInYear: 'D MMM – D MMM YYYY',
  between: 'From the {from} to the {to} {ending}',
  since: 'From the {from}',
  until: 'Until the {to} {ending}',
  limitless: 'Limitless time range',
  included: 'included',
  excluded: 'excluded',
  emptySet: 'No days',
  invalidStart: 'The start date is invalid. {reason}',
  invalidEnd: 'The end date is invalid. {reason}',
  missingDate: 'A date is required, but got {value}.',
  unreadableDate: 'Cannot read {value} as a date. Write it like 2024-03-15.',
  impossibleDate: '{value} does not exist on the calendar.',
  ambiguousOrder:
    '{value} can be {dayFirst} or {monthFirst}. Write the year first, or set dateOrder (DMY or MDY).',
  ambiguousYear: '{value} needs a year of four digits.',
  reversed: 'The start date is greater than the end date: {from} is after {to}.',
  yearOutOfRange: 'Years must be from 1 to 9999.',
  textTooLong: 'The text is longer than {max} characters.',
  boundless:
    '{name} needs a start or end date that the period lacks. Close its open side first, for example with intersect().',
  invalidArgument: '{name} must be {expected}, but got {value}.',
  unknownOption: 'There is no option {name} here. Use one of these: {known}.',
}
