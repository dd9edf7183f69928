import { configure, defaultSettings } from '../settings/resolve'
import { hasKind } from '../support/value'
import { createFactories } from './factories'
import type { PeriodStatic } from './factory-types'
import type { Period as PeriodType } from './types'

function createPeriod(): PeriodStatic {
  return {
    ...createFactories(defaultSettings),
    configure,
    [Symbol.hasInstance]: (value: unknown): value is Period =>
      hasKind(value, 'Period') && typeof value.toISO === 'function',
  }
}

/** Whole days in a zone, as one immutable value. */
export type Period = PeriodType

/** Makes periods: `Period.today()`, `Period.month('2024-03')`, `Period.parse('last 30 days')`. */
export const Period: PeriodStatic = /* @__PURE__ */ createPeriod()
