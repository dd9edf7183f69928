import { translate } from '../messages/catalog'
import { recurrenceCatalog } from './catalog'

/** The errors about recurrences. Those that take a locale are translated in the catalog. */
export const recurrenceMessages = {
  unreadable: (locale: string, value: string): string =>
    translate(recurrenceCatalog, locale, 'unreadableRecurrence', { value }),
  tooDense: (locale: string, times: number, duration: string, every: string): string =>
    translate(recurrenceCatalog, locale, 'recurrenceTooDense', { times, duration, every }),
  weekday: (word: string): string =>
    `${word} can be a day of the week, and a recurrence has no weekdays. For that day, write "every week" and give windows() a start on it. For a unit, write its whole name, as in "every month".`,
  twoMeanings: (word: string, unit: string): string =>
    `${word} can mean "twice a ${unit}" or "every 2 ${unit}s". Write the one that you mean.`,
  monthOrMinute: (): string =>
    'A lone "m" can mean a month or a minute. Write "every month" or "every minute".',
}
