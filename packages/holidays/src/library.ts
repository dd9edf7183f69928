import { createRequire } from 'node:module'
import { invalidArgument } from '@period-orm/core/internal/checks'
import type Holidays from 'date-holidays'
import { MissingDependencyError } from './errors'
import { sayOfHolidays } from './messages'

/** The class that date-holidays exports. */
export type Library = typeof Holidays

let installed: Library | undefined

/**
 * On Node 20, npm installs date-chinese 2.2.0, whose CommonJS build takes the exports of a data module
 * for its default export, and so fails for every lunar holiday. This puts the data where it looks.
 */
function mendLunarCalendar(entry: string): void {
  try {
    const parser = createRequire(entry).resolve('date-holidays-parser')
    const chinese = createRequire(parser).resolve('date-chinese')
    const earth: { default?: object } = createRequire(chinese)('astronomia/data/vsop87Bearth')
    Object.assign(earth, earth.default)
  } catch {
    // Releases that are laid out otherwise do not have the fault.
  }
}

/** Loaded on first use and not by an import, so that its absence is an error that names the fix. */
function loadInstalled(locale: string): Library {
  try {
    const load = createRequire(import.meta.url)
    mendLunarCalendar(load.resolve('date-holidays'))
    const loaded: Library & { default?: Library } = load('date-holidays')
    return loaded.default ?? loaded
  } catch (cause) {
    throw new MissingDependencyError(sayOfHolidays(locale, 'missingHolidays'), { cause })
  }
}

function isLibrary(value: unknown): value is Library {
  return typeof value === 'function' && typeof value.prototype?.getHolidays === 'function'
}

/** date-holidays as the user gave it, or else as it is installed. */
export function findLibrary(given: unknown, locale: string): Library {
  if (given === undefined) return (installed ??= loadInstalled(locale))
  if (isLibrary(given)) return given
  throw invalidArgument(locale, 'library', given, "import Holidays from 'date-holidays'")
}
