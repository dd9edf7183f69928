import { cleanText } from '../text/clean-text'
import { invalidArgument } from '../checks/arguments'
import { HOUR, MINUTE } from '../time/days'
import type { Unit } from '../time/units'

/** A step of whole days. */
export interface UnitStep {
  readonly unit: Unit
  readonly count: number
}

/** A step of clock time. */
export interface TimeStepLength {
  readonly millis: number
}

/** The checked `by` of a series. A cycle is cut by its step, and the pieces are then gathered. */
export type Step = (UnitStep | TimeStepLength) & { readonly cycle?: 'hour' | 'weekday' | 'month' }

const CYCLES: Readonly<Record<string, Step>> = {
  hourofday: { millis: HOUR, cycle: 'hour' },
  dayofweek: { unit: 'day', count: 1, cycle: 'weekday' },
  monthofyear: { unit: 'month', count: 1, cycle: 'month' },
}
const MILLIS: Readonly<Record<string, number>> = { second: 1000, minute: MINUTE, hour: HOUR }
const STEP = /^(?:([1-9]\d{0,5}) ?)?(second|minute|hour|day|week|month|quarter|year)s?$/

/** Reads `by`. */
export function readStep(locale: string, by: unknown): Step {
  const text = typeof by === 'string' ? cleanText(locale, by).toLowerCase() : ''
  const cycle = text.replace(/[ _-]/g, '')
  if (Object.hasOwn(CYCLES, cycle)) return CYCLES[cycle]!
  const [, count = '1', unit] = STEP.exec(text) ?? []
  if (!unit) {
    const examples = ['minute', 'hour', 'day', 'week', 'month', 'quarter', 'year', '20 minutes']
    throw invalidArgument(locale, 'by', by, [...examples, 'hourOfDay', 'dayOfWeek', 'monthOfYear'])
  }
  const millis = MILLIS[unit]
  return millis ? { millis: millis * +count } : { unit: unit as Unit, count: +count }
}
