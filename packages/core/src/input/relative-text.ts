import { checkDay, currentDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { addMonths } from '../time/days'
import { daysIn, monthsIn, type Unit, unitIndex, UNITS } from '../time/units'
import { unitReading, unitsReading } from './readings'
import type { Reading } from './types'

const UNITS_FROM_NOW =
  /^(?:(this|current)|(last|prev|previous|past)|next)(?: (\d+))? (day|week|month|quarter|year)s?( from now)?$/
const TO_DATE = /^(?:(week|month|quarter|year)[ -]to[ -]date|([wmqy])td)$/
// As in Grafana and Elasticsearch, `M` is a month and `m` a minute, which a period cannot hold.
const DATE_MATH = /^now((?:[-+]\d+[dwMQy])*)(?:\/([dwMQy]))?$/

const unitOf = (word: string): Unit => UNITS.find((unit) => unit[0] === word[0]!.toLowerCase())!

/** The units from `from` to `to`, counted from the present one. */
export function relativeUnits(
  unit: Unit,
  from: number,
  to: number,
  settings: ResolvedSettings,
  today = currentDay(settings),
): Reading {
  const index = unitIndex(unit, today, settings)
  return unitsReading(unit, index + from, index + to, settings)
}

/** The present unit, up to and including today. */
export function unitToDate(unit: Unit, settings: ResolvedSettings): Reading {
  const today = currentDay(settings)
  return { first: unitReading(unit, today, settings).first, last: today, unit: null }
}

/** Reads words and date math that count from today. Undefined for any other text. */
export function readRelativeText(cleaned: string, settings: ResolvedSettings): Reading | undefined {
  const math = DATE_MATH.exec(cleaned.replace(/ /g, '').replace(/^now/i, 'now'))
  if (math) {
    let day = currentDay(settings)
    for (const [, count, letter] of math[1]!.matchAll(/(.\d+)(.)/g)) {
      const unit = unitOf(letter!)
      day = checkDay(
        settings.locale,
        addMonths(day, +count! * monthsIn(unit)) + +count! * daysIn(unit),
      )
    }
    return unitReading(unitOf(math[2] ?? 'd'), day, settings)
  }

  const text = cleaned.toLowerCase().replace(/_/g, ' ')
  const dayWord = ['yesterday', 'today', 'tomorrow'].indexOf(text)
  if (dayWord >= 0) return relativeUnits('day', dayWord - 1, dayWord - 1, settings)

  const toDate = TO_DATE.exec(text)
  if (toDate) return unitToDate(unitOf(toDate[1] ?? toDate[2]!), settings)

  const [, isThis, isPast, countText, unit, fromNow] = UNITS_FROM_NOW.exec(text) ?? []
  const count = +(countText ?? 1)
  if (!unit || count < 1 || (isThis && countText)) return undefined
  const nearest = fromNow ? 0 : 1
  const [from, to] = isThis ? [0, 0] : isPast ? [-count, -nearest] : [nearest, count]
  const reading = relativeUnits(unitOf(unit), from, to, settings)
  return countText ? { ...reading, unit: null } : reading
}
