import { defaultSettings, warnOnce } from '@period-orm/core/internal/settings'
import { say } from '../messages'
import type { Cut } from '../syntax'

/** What a driver reads for a single-precision value: its shortest decimal. */
export function readSingle(single: number): number {
  for (let digits = 1; digits < 9; digits++) {
    const read = Number(single.toPrecision(digits))
    if (Math.fround(read) === single) return read
  }
  return Number(single.toPrecision(9))
}

/**
 * The cut among single-precision values that parts them as the numbers that they are read as. Warns
 * if a row that was written at the cut's own time has been rounded across it.
 */
export function singleCut(column: string, { at, isAfter }: Cut): Cut {
  const nearest = Math.fround(at)
  const read = readSingle(nearest)
  if (isAfter ? read > at : read < at) {
    const message = (): string =>
      say(defaultSettings().locale, 'sqlSinglePrecision', { column, at, read })
    warnOnce('SINGLE_PRECISION_COLUMN', column, message)
  }
  return { at: nearest, isAfter: read === at ? isAfter : read < at }
}
