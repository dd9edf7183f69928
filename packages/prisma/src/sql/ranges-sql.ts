import type { ColumnRange } from '@period-orm/core/internal/columns'
import type { Dialect } from '@period-orm/core/internal/series'
import { DAY } from '@period-orm/core/internal/time'
import { halfOpenRanges, textAround } from '../bounds/sqlite-forms'
import { postgresInstant } from '../bounds/zone-queries'
import { boundsOf, COMPARISONS, hull, lowerOf, mapBounds, upperOf } from '../filters/ranges'
import { FIRST_INSTANT, LAST_INSTANT, type TimeColumn } from '../schema/time-column'

/** Gives the SQL that stands for a value. It is called in the order of the statement's text. */
export type Bind = (value: string | number | bigint) => string

/** The SQL for each of Prisma's comparisons. */
export const SIGNS = { gt: '>', gte: '>=', lt: '<', lte: '<=' } as const

const RANGES_PER_GROUP = 32

/** Writes a bound into the statement. Only for the numbers and times that we compute. */
export const literal: Bind = (value) => (typeof value === 'string' ? `'${value}'` : String(value))

/** SQL for a column's epoch milliseconds, where the column itself cannot be compared exactly. */
export function millisSql(dialect: Dialect, column: TimeColumn, path: string): string | undefined {
  if (column.field.type !== 'DateTime') return undefined
  if (dialect === 'mysql' && column.zoned) return `(UNIX_TIMESTAMP(${path}) * 1000)`
  if (dialect !== 'sqlite') return undefined
  // SQLite would round the digits after the millisecond, where Prisma drops them.
  const cut = `substr(${path}, 1, 23) || ltrim(substr(${path}, 24), '0123456789')`
  const text = `iif(substr(${path}, 20, 4) GLOB '.[0-9][0-9][0-9]', ${cut}, ${path})`
  const millis = `CAST(round((julianday(${text}) - 2440587.5) * 86400000) AS INTEGER)`
  return `iif(typeof(${path}) = 'text', ${millis}, ${path})`
}

/**
 * SQL that is true where the column at `path` lies in the ranges, and unknown where it is NULL. It
 * does not depend on the session's zone, and an index on the column can serve it.
 */
export function rangesSql(
  dialect: Dialect,
  column: TimeColumn,
  path: string,
  given: readonly ColumnRange[],
  bind: Bind,
): string {
  const millis = millisSql(dialect, column, path)
  const ranges = millis && dialect === 'sqlite' ? halfOpenRanges([...given]) : given
  if (boundsOf(ranges).length === 0) return `(${path} ${ranges.length ? '=' : '<>'} ${path})`
  if (!millis) return anyOf(path, ranges, (bound) => boundSql(dialect, column, bound, bind))
  const narrow = dialect === 'sqlite' ? sqliteSurroundings : mysqlSurroundings
  return `(${narrow(path, hull(ranges), bind)} AND ${anyOf(millis, ranges, bind)})`
}

function boundSql(dialect: Dialect, column: TimeColumn, bound: number, bind: Bind): string {
  if (column.field.nativeType === 'Real') return `${bind(bound)}::float8`
  if (column.field.type !== 'DateTime') return bind(column.integers ? BigInt(bound) : bound)
  const isDate = column.field.nativeType === 'Date'
  if (dialect === 'mysql') return bind(isDate ? mysqlTime(bound).slice(0, 10) : mysqlTime(bound))
  const type = isDate ? 'date' : column.zoned ? 'timestamptz' : 'timestamp'
  return `${bind(postgresInstant(bound))}::${type}`
}

function mysqlTime(instant: number): string {
  const held = Math.min(Math.max(instant, FIRST_INSTANT), LAST_INSTANT)
  return new Date(held).toISOString().slice(0, -1).replace('T', ' ')
}

/** No session's clock is a day away from UTC. */
function mysqlSurroundings(path: string, range: ColumnRange, bind: Bind): string {
  const gte = (lowerOf(range) ?? -Infinity) - DAY
  const lte = (upperOf(range) ?? Infinity) + DAY
  return within(path, { gte, lte }, (bound) => bind(mysqlTime(bound)))
}

/** One stretch of the index holds the numbers, and another the text. */
function sqliteSurroundings(path: string, range: ColumnRange, bind: Bind): string {
  const between = (from: string | number, to: string | number): string =>
    `${path} >= ${bind(from)} AND ${path} < ${bind(to)}`
  const numbers = between(lowerOf(range) ?? FIRST_INSTANT, upperOf(range) ?? '')
  return `(${numbers} OR ${between(...textAround(range))})`
}

function within(path: string, range: ColumnRange, bind: (bound: number) => string): string {
  const bounds = mapBounds(range, bind)
  const present = COMPARISONS.filter((name) => bounds[name] !== undefined)
  return present.map((name) => `${path} ${SIGNS[name]} ${bounds[name]}`).join(' AND ') || '1 = 1'
}

/** Many ranges become a tree, which is shallow enough for SQLite and costs each row a search. */
function anyOf(
  path: string,
  ranges: readonly ColumnRange[],
  bind: (bound: number) => string,
): string {
  const size = Math.ceil(ranges.length / RANGES_PER_GROUP)
  const branches: string[] = []
  for (let i = 0; i < ranges.length; i += size) {
    const group = ranges.slice(i, i + size)
    const outer = within(path, hull(group), bind)
    branches.push(group.length > 1 ? `${outer} AND ${anyOf(path, group, bind)}` : outer)
  }
  return `(${branches.join(' OR ')})`
}
