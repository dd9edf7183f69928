import { sayOfDuration } from './catalog'

/** The errors about durations. Those that take a locale are translated in the catalog. */
export const durationMessages = {
  unreadable: (locale: string, value: string): string =>
    sayOfDuration(locale, 'unreadableDuration', { value }),
  needsAnchor: (locale: string, value: string): string =>
    sayOfDuration(locale, 'needsAnchor', { value }),
  partOfMonth: (locale: string, value: string): string =>
    sayOfDuration(locale, 'partOfMonth', { value }),
  tooLong: (locale: string): string => sayOfDuration(locale, 'durationTooLong'),
  divisionByZero: (locale: string): string => sayOfDuration(locale, 'divisionByZero'),
  notPositive: (locale: string, name: string, value: string): string =>
    sayOfDuration(locale, 'notPositive', { name, value }),
  unreadablePattern: (locale: string, value: string): string =>
    sayOfDuration(locale, 'unreadablePattern', { value }),
  noUnit: (number: string): string =>
    `The text has a number but no unit. Add one, as in "${number} seconds".`,
  groupedOrFraction: (number: string, whole: string, fraction: string): string =>
    `${number} can mean ${whole} or ${fraction}. Write the one that you mean.`,
  hoursOrMinutes: (clock: string): string =>
    `${clock} can be hours and minutes, or minutes and seconds. Write all three, as in "${clock}:00" or "0:${clock}".`,
  monthsOrMinutes: (): string =>
    'Here "m" can mean months or minutes. Write "mo" for months, or "min" for minutes.',
  isRange: (): string =>
    'The text looks like a range of lengths. Read it with DurationRange.parse().',
  negativeSteps: (value: string): string =>
    `steps() cannot cut the negative duration ${value} into pieces. Call abs() first.`,
  usedAsNumber: (): string =>
    'A Duration cannot be used as a number, as in a < b or a - b, because JavaScript would not know its unit. Write a.compare(b), a.isShorterThan(b) or a.total(unit).',
}
