import { sayOfDuration } from '../duration/catalog'

/** The errors about ranges of durations. Those that take a locale are translated in the catalog. */
export const rangeMessages = {
  unreadable: (locale: string, value: string): string =>
    sayOfDuration(locale, 'unreadableDurationRange', { value }),
  reversed: (locale: string, min: string, max: string): string =>
    sayOfDuration(locale, 'reversedDurations', { min, max }),
  notShortUnits: (locale: string, value: string): string =>
    sayOfDuration(locale, 'notShortUnits', { value }),
  notLongUnits: (locale: string, value: string): string =>
    sayOfDuration(locale, 'notLongUnits', { value }),
  notListedUnits: (units: readonly string[], value: string): string =>
    `This range takes whole ${units.join(' and ')} only, but got ${value}. Write the bound in those units, or add its unit to the units option.`,
}
