import { invalidArgument, show } from '@period-orm/core/internal/checks'
import { DAY, HOUR, MINUTE } from '@period-orm/core/internal/time'
import { UnknownUnitError } from '../errors'
import { say } from '../messages'

/** The units of an axis. A common year is 365 days, and an `ayear` is UDUNITS' 365.242198781. */
export type StepUnit =
  | 'years'
  | 'months'
  | 'weeks'
  | 'days'
  | 'hours'
  | 'minutes'
  | 'seconds'
  | 'milliseconds'
  | 'microseconds'
  | 'nanoseconds'
  | 'common_years'
  | 'ayears'

/** What a step is counted in. Months, and days in a zone, differ in length. */
export type Measure = 'months' | 'days' | 'milliseconds'

/** One step of an axis: `numerator / denominator` of its measure, kept apart to stay exact. */
export interface Step {
  readonly amount: number
  readonly unit: StepUnit
  readonly measure: Measure
  readonly numerator: number
  readonly denominator: number
}

type UnitFacts = [measure: Measure, size: number, ...abbreviations: string[]]

const UNITS: Readonly<Record<StepUnit, UnitFacts>> = {
  years: ['months', 12, 'yr', 'yrs'],
  months: ['months', 1, 'mo', 'mon', 'mons'],
  weeks: ['days', 7, 'wk', 'wks'],
  days: ['days', 1, 'd', 'dy'],
  hours: ['milliseconds', HOUR, 'h', 'hr', 'hrs'],
  minutes: ['milliseconds', MINUTE, 'min', 'mins', 'mn'],
  seconds: ['milliseconds', 1000, 's', 'sec', 'secs'],
  milliseconds: ['milliseconds', 1, 'ms', 'msec', 'msecs', 'millisec', 'millisecs'],
  microseconds: ['milliseconds', 0.001, 'us', 'µs', 'μs', 'usec', 'usecs', 'microsec', 'microsecs'],
  nanoseconds: ['milliseconds', 0.000_001, 'ns', 'nsec', 'nsecs', 'nanosec', 'nanosecs'],
  common_years: ['days', 365],
  ayears: ['milliseconds', 31_556_925_974.6784],
}

/** The mean length of each measure, in milliseconds. */
export function meanLength(measure: Measure): number {
  return measure === 'months' ? 30.436875 * DAY : measure === 'days' ? DAY : 1
}

function isStepUnit(name: string): name is StepUnit {
  return Object.hasOwn(UNITS, name)
}

function unitNamed(locale: string, name: string): StepUnit {
  const lower = name.toLowerCase()
  const units = Object.keys(UNITS).filter(isStepUnit)
  const unit = units.find(
    (unit) => unit === lower || unit === `${lower}s` || UNITS[unit].includes(lower, 2),
  )
  // In UDUNITS a capital M is mega, so Ms must not pass for milliseconds.
  if (unit && name !== 'Ms') return unit
  const known = units.join(', ')
  throw new UnknownUnitError(say(locale, 'axisUnknownUnit', { value: show(name), known }))
}

/** The product of two decimal numbers, as a fraction in its lowest terms. */
function exactProduct(a: number, b: number): [numerator: number, denominator: number] {
  let [numerator, denominator] = [1n, 1n]
  for (const factor of [a, b]) {
    const [whole, decimals = ''] = String(factor).split('.')
    numerator *= BigInt(whole + decimals)
    denominator *= 10n ** BigInt(decimals.length)
  }
  let divisor = numerator
  for (let rest = denominator; rest;) [divisor, rest] = [rest, divisor % rest]
  return [Number(numerator / divisor), Number(denominator / divisor)]
}

const STEP_TEXT = /^([-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?)? ?([\p{L}_]+)$/iu

/** Reads a step such as `3 hours`, `1mo` or `days`. Undefined if the text has another form. */
export function readStep(locale: string, text: string): Step | undefined {
  const [, multiplier = '1', name] = STEP_TEXT.exec(text) ?? []
  if (name === undefined) return undefined
  const unit = unitNamed(locale, name)
  const amount = Number(multiplier)
  if (!(amount >= 1e-6 && amount <= 1e12)) {
    throw invalidArgument(locale, 'step', text, `0.000001…1000000000000 ${unit}`)
  }
  const [measure, size] = UNITS[unit]
  const [numerator, denominator] = exactProduct(amount, size)
  return { amount, unit, measure, numerator, denominator }
}

/** A step as CF writes it: `days`, `3 hours`. */
export function stepText({ amount, unit }: Step): string {
  return amount === 1 ? unit : `${amount} ${unit}`
}
