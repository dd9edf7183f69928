import { invalidArgument } from '../checks/arguments'
import { cleanText } from '../text/clean-text'
import { HOUR, MINUTE } from '../time/days'
import { daysIn, monthsIn, type Unit, UNITS } from '../time/units'

/** A step of whole days. */
export interface UnitStep {
  readonly kind: 'units'
  readonly unit: Unit | 'half'
  readonly count: number
}

/** A step of clock time. */
export interface TimeOfDayStep {
  readonly kind: 'clock'
  readonly millis: number
}

/** A step that repeats without end. */
export type RegularStep = UnitStep | TimeOfDayStep

const DAILY: UnitStep = { kind: 'units', unit: 'day', count: 1 }
const HOURLY: TimeOfDayStep = { kind: 'clock', millis: HOUR }

const CYCLE_NAMES = [
  'hourOfDay',
  'hourOfWeek',
  'dayOfWeek',
  'dayOfMonth',
  'monthOfYear',
  'quarterOfYear',
] as const

/** A cycle, in one spelling. */
export type CycleName = (typeof CYCLE_NAMES)[number]

/** A cycle is cut by a step, and the pieces are then gathered. */
export interface CycleStep {
  readonly kind: 'cycle'
  readonly name: CycleName
  readonly piece: RegularStep
}

const CYCLE_PIECES: Readonly<Record<CycleName, RegularStep>> = {
  hourOfDay: HOURLY,
  hourOfWeek: HOURLY,
  dayOfWeek: DAILY,
  dayOfMonth: DAILY,
  monthOfYear: { kind: 'units', unit: 'month', count: 1 },
  quarterOfYear: { kind: 'units', unit: 'quarter', count: 1 },
}

/** A `by` that was given as text. */
export type NamedStep = RegularStep | CycleStep | { readonly kind: 'all' }

const MILLIS: Readonly<Record<string, number>> = { second: 1000, minute: MINUTE, hour: HOUR }
const STEP = /^(?:([1-9]\d{0,5}) ?)?(second|minute|hour|day|week|month|quarter|year)s?$/

/** The length of a step's unit, in months or else in days. */
export function unitLength({ unit }: UnitStep): { months: number; days: number } {
  return unit === 'half' ? { months: 6, days: 0 } : { months: monthsIn(unit), days: daysIn(unit) }
}

/** Reads a `by` that is no list. */
export function readNamedStep(locale: string, by: unknown): NamedStep {
  const text = typeof by === 'string' ? cleanText(locale, by).toLowerCase() : ''
  if (text === 'all') return { kind: 'all' }
  if (text === 'half') return { kind: 'units', unit: 'half', count: 1 }
  const joined = text.replace(/[ _-]/g, '')
  const name = CYCLE_NAMES.find((cycle) => cycle.toLowerCase() === joined)
  if (name) return { kind: 'cycle', name, piece: CYCLE_PIECES[name] }

  const [, count = '1', word = ''] = STEP.exec(text) ?? []
  const millis = MILLIS[word]
  if (millis) return { kind: 'clock', millis: millis * Number(count) }
  const unit = UNITS.find((known) => known === word)
  if (unit) return { kind: 'units', unit, count: Number(count) }
  const examples = ['minute', 'hour', ...UNITS, 'half', '20 minutes', 'all', ...CYCLE_NAMES]
  throw invalidArgument(locale, 'by', by, examples)
}
