import { invalidArgument, readInteger, show, unknownOption } from '../checks/arguments'
import { InvalidArgumentError } from '../errors'
import { type Fields, isObject, kindOf } from '../support/value'
import { daysIn, monthsIn, type Unit, UNITS } from '../time/units'
import { foreignCounts } from './foreign-duration'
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
  // A duration's own fields would be reported as misspelt units.
  const isPlain = isObject(counts) && !kindOf(counts) && !foreignCounts(counts, locale)
  const entries = isPlain ? Object.entries(counts) : []
  if (entries.length === 0) throw invalidArgument(locale, 'amount', counts, '{ months: 1 }')
  return entries.map(([name, count]) => {
    const unit = findUnit(name)
    if (!unit) throw unknownOption(locale, name, UNITS)
    return [unit, readInteger(locale, name, count, min)]
  })
}

const CALENDAR_FIELDS = ['years', 'months', 'weeks', 'days']
const CLOCK_FIELDS = ['hours', 'minutes', 'seconds', 'milliseconds', 'microseconds', 'nanoseconds']

/** The counts in an amount. A Duration, ours or Temporal's, has them among other members. */
function countsIn(locale: string, amount: Fields): Fields {
  const foreign = foreignCounts(amount, locale)
  if (foreign) return { days: 0, ...foreign }
  if (kindOf(amount) !== 'Duration' && !('sign' in amount)) return amount
  const names = [...CALENDAR_FIELDS, ...CLOCK_FIELDS.filter((name) => name in amount)]
  return Object.fromEntries(names.map((name) => [name, amount[name]]))
}

/** Clock time has no place among whole days: across DST, 24 hours is not a day. */
function withoutClockTime(locale: string, counts: Fields): Fields {
  const name = CLOCK_FIELDS.find((field) => field in counts && counts[field] !== 0)
  if (name) {
    throw new InvalidArgumentError(
      periodMessages.movedByClockTime(locale, show(counts[name]), name),
    )
  }
  return Object.fromEntries(Object.entries(counts).filter(([key]) => !CLOCK_FIELDS.includes(key)))
}

/** The arguments of `add`, in months and days. */
export function readAmount(
  locale: string,
  amount: unknown,
  unitName: unknown,
): [months: number, days: number] {
  if (typeof amount !== 'number' && !isObject(amount) && unitName === undefined) {
    throw invalidArgument(locale, 'amount', amount, '{ months: 1 } | Duration')
  }
  const counts = isObject(amount)
    ? withoutClockTime(locale, countsIn(locale, amount))
    : { [readUnit(locale, unitName)]: amount }
  let months = 0
  let days = 0
  for (const [unit, count] of readUnitCounts(locale, counts)) {
    months += count * monthsIn(unit)
    days += count * daysIn(unit)
  }
  return [months, days]
}
