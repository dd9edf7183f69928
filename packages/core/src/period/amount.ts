import { invalidArgument, readInteger, show, unknownOption } from '../checks/arguments'
import { InvalidArgumentError } from '../errors'
import { isObject } from '../support/value'
import { daysIn, monthsIn, type Unit, UNITS } from '../time/units'
import { periodMessages } from './messages'

const findUnit = (name: unknown): Unit | undefined =>
  UNITS.find((unit) => name === unit || name === `${unit}s`)

/** The unit with this name, singular or plural. */
export function readUnit(locale: string, name: unknown): Unit {
  const unit = findUnit(name)
  if (!unit) throw invalidArgument(locale, 'unit', name, UNITS)
  return unit
}

/** The entries of `{ months: 1, days: 3 }`. */
export function readUnitCounts(locale: string, counts: unknown, min?: number): [Unit, number][] {
  const entries = isObject(counts) ? Object.entries(counts) : []
  if (entries.length === 0) throw invalidArgument(locale, 'amount', counts, '{ months: 1 }')
  return entries.map(([name, count]) => {
    const unit = findUnit(name)
    if (!unit) throw unknownOption(locale, name, UNITS)
    return [unit, readInteger(locale, name, count, min)]
  })
}

/** The arguments of `add`, in months and days. */
export function readAmount(
  locale: string,
  amount: unknown,
  unitName: unknown,
): [months: number, days: number] {
  let counts = isObject(amount) ? amount : { [readUnit(locale, unitName)]: amount }
  // A Duration, ours or Temporal's.
  if ('milliseconds' in counts) {
    // Clock time has no place among whole days: across DST, 24 hours is not a day.
    for (const name of ['hours', 'minutes', 'seconds', 'milliseconds']) {
      if (counts[name])
        throw new InvalidArgumentError(
          periodMessages.movedByClockTime(locale, show(counts[name]), name),
        )
    }
    counts = { years: counts.years, months: counts.months, weeks: counts.weeks, days: counts.days }
  }
  let months = 0
  let days = 0
  for (const [unit, count] of readUnitCounts(locale, counts)) {
    months += count * monthsIn(unit)
    days += count * daysIn(unit)
  }
  return [months, days]
}
