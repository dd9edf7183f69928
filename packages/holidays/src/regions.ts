import { invalidArgument, show } from '@period-orm/core/internal/checks'
import type Holidays from 'date-holidays'
import { UnknownRegionError } from './errors'
import { sayOfHolidays } from './messages'

/** Returns a known code. date-holidays would take an unknown state as its country, without a word. */
function readRegion(index: Holidays, region: unknown, locale: string): string {
  if (typeof region !== 'string')
    throw invalidArgument(locale, 'region', region, '"US" | "US-CA" | "all" | …')
  const path: string[] = []
  for (const part of region.trim().split(/[-_]/, 4)) {
    const [country, state] = path
    const children = !country
      ? index.getCountries()
      : !state
        ? index.getStates(country)
        : index.getRegions(country, state)
    const codes = path.length < 3 ? Object.keys(children ?? {}) : []
    const code = codes.find((known) => known.toUpperCase() === part.toUpperCase())
    if (!code) {
      const near = codes.slice(0, 5).map((known) => [...path, known].join('-'))
      const examples = !country ? 'US, FR, DE-BY' : near.join(', ') || path.join('-')
      throw new UnknownRegionError(
        sayOfHolidays(locale, 'unknownRegion', { region: show(region), examples }),
      )
    }
    path.push(code)
  }
  return path.join('-')
}

/** The codes of the regions, sorted and each once. */
export function readRegions(index: Holidays, regions: unknown, locale: string): string[] {
  if (regions === 'all') return Object.keys(index.getCountries()).sort()
  const list: unknown[] = Array.isArray(regions) ? regions : [regions]
  return [...new Set([...new Set(list)].map((region) => readRegion(index, region, locale)))].sort()
}
