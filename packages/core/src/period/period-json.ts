import { periodReading } from '../input/date-input'
import { orderedRange } from '../input/range-input'
import { defaultSettings, type ResolvedSettings, restoreSettings } from '../settings/resolve'
import { invalidArgument, readChoice, readFlag, readStored, show } from '../checks/arguments'
import { InvalidArgumentError } from '../errors'
import { hasKind } from '../support/value'
import { UNITS } from '../time/units'
import { periodMessages } from './messages'
import { periodOfReading, PeriodValue, unitHolding } from './period-value'

/** The period in a stored value. `base` gives only what is not stored, such as the clock. */
export function periodFromJSON(json: unknown, base: ResolvedSettings): PeriodValue {
  const stored = readStored(base.locale, json, 'Period')
  const settings = restoreSettings(base, stored)
  const { locale } = settings
  const { first, last } = periodReading(stored, settings)
  if (stored.unit === null) {
    const excludeEnd = readFlag(locale, 'excludeEnd', stored.excludeEnd)
    return periodOfReading(orderedRange(first, last, excludeEnd, settings), settings)
  }
  const unit = readChoice(locale, 'unit', stored.unit, UNITS)
  const period = Number.isFinite(first) ? unitHolding(unit, first, settings) : undefined
  if (period && period.from === stored.from && period.to === stored.to) return period
  throw new InvalidArgumentError(
    periodMessages.notItsUnit(locale, unit, show(stored.from), show(stored.to)),
  )
}

/** A Period as this copy's class, whether it is one, another copy's, or a plain clone. */
export function asPeriod(value: unknown): PeriodValue {
  if (value instanceof PeriodValue) return value
  const base = defaultSettings()
  const isJSONText = typeof value === 'string' && value.includes('{')
  if (hasKind(value, 'Period') || isJSONText) return periodFromJSON(value, base)
  throw invalidArgument(base.locale, 'period', value, 'Period')
}
