// Cloudflare D1 takes 100 parameters, and a set of 50 ranges needs more.
import type { Dialect } from '@period-orm/sql/dialects'
import { type Argument, argumentsOf, bytesOf, type DriverQuery, driverQuery } from './driver-query'

/** SQLite's own limit since 3.32. Prisma assumes the older 999, which a large PeriodSet passes. */
export const SQLITE_PARAMETERS = 32_766

let liftings = 0

/** Lets Prisma pass a driver's limit until the result is called. Otherwise it splits or refuses. */
export function liftParameterLimit(): () => void {
  liftings++
  return () => void liftings--
}

/** What Prisma is told of a driver's limit just now. */
export const limitJustNow = (limit: number): number => (liftings > 0 ? SQLITE_PARAMETERS : limit)

/** What the driver would make of a value, by its type. */
function plainValue({ value, type: { scalarType }, date }: Argument): unknown {
  if (date) return date
  if (typeof value !== 'string') return value
  if (scalarType === 'bytes') return bytesOf(value)
  if (scalarType === 'bigint') return Number.isSafeInteger(+value) ? +value : BigInt(value)
  return ['int', 'float', 'decimal'].includes(scalarType) ? +value : value
}

/** The same statement, within a driver's limit. */
export function withinLimit(dialect: Dialect, query: DriverQuery, limit: number): DriverQuery {
  if (query.args.length <= limit || !dialect.withFewerParameters) return query
  const given = { text: query.sql, values: argumentsOf(query).map(plainValue) }
  const { text, values } = dialect.withFewerParameters(given)
  return driverQuery(text, values)
}
