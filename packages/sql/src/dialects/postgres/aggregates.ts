import { compose, joinSql } from '../../syntax'
import type { AggregateSql } from '../aggregate-sql'
import type { TypeFamily } from '../type-family'
import { cast } from './text'

const EQUATABLE: Partial<Record<TypeFamily, string>> = { json: 'jsonb' }
const ORDERED: Partial<Record<TypeFamily, string>> = { boolean: 'integer', uuid: 'text' }

/** A literal that is a number, a text and a uuid alike, so a model may confuse them. */
const ZEROS = `'00000000000000000000000000000000'`
const READS_ZEROS: readonly TypeFamily[] = ['integer', 'bigint', 'decimal', 'text', 'uuid']

const ORDINARY: Readonly<Record<string, string>> = { money: 'numeric', oid: 'bigint', xml: 'text' }

// A hash table of more groups leaves the default memory. Asked for an order, the planner sorts instead.
const MOST_HASHED = 40_000

export const aggregates: AggregateSql = {
  asOrdinary: (value, type) => cast(value, ORDINARY[type.toLowerCase()]),
  asText: (value) => cast(value, 'text'),
  sumAsText: (sum) => cast(sum, 'text'),
  asInteger: (text) => cast(text, 'integer'),
  summand(value, family) {
    // A sum of `real` values is a `real`. Through its text, each is the number that a driver reads.
    if (family === 'single') return cast(cast(value, 'text'), 'float8')
    return family === undefined ? `${value} * CAST(1 AS bigint)` : value
  },
  sumOfUnknown(value) {
    const isFloat = `${cast(`pg_typeof(SUM(${value}))`, 'text')} = 'double precision'`
    return `${cast(`SUM(${value})`, 'text')} || CASE WHEN ${isFloat} THEN '~' ELSE '' END`
  },
  comparable: (value, family, isOrdered) =>
    cast(value, family && (isOrdered ? ORDERED : EQUATABLE)[family]),
  // Unlike IS NOT DISTINCT FROM, this can be hashed. An array suits any type, but is slower.
  areSame(a, b, family) {
    const notNull = (value: string): string =>
      family && READS_ZEROS.includes(family) ? `COALESCE(${value}, ${ZEROS})` : `ARRAY[${value}]`
    return `${notNull(a)} = ${notNull(b)} AND (${a} IS NULL) = (${b} IS NULL)`
  },
  groupIdentity: (groups) => `DENSE_RANK() OVER (ORDER BY ${groups.join(', ')})`,
  groupBy: (keys, expected = 0) =>
    `GROUP BY ${keys}${expected > MOST_HASHED ? ` ORDER BY ${keys}` : ''}`,
  computedOnce: (select) => select,
  materialized: (select) => compose`${select} OFFSET 0`,
  unionAll: (selects) => joinSql(selects, ' UNION ALL '),
  // MAX is missing for many types that have an order.
  soleValue: (value, condition) =>
    `mode() WITHIN GROUP (ORDER BY ${value}) FILTER (WHERE ${condition})`,
  // Without the limit, the planner expects 1,000 numbers for each row, and compiles the statement.
  eachNumber: (from, through, most) => ({
    join: ` CROSS JOIN LATERAL (SELECT generate_series(${cast(from, 'bigint')}, ${through}) AS place LIMIT ${most}) AS places`,
    number: 'place',
  }),
  itemAt: (list, position) => `(${cast(`'{${list.join(',')}}'`, 'bigint[]')})[${position} + 1]`,
  joinTexts: (texts) => `string_agg(${texts.join(` || '|' || `)}, '|')`,
  mostJoinedCells: 1_000_000,
  mostSegments: 1500,
  percentiles: (value) => ({
    windows: [],
    at: (fraction) =>
      `percentile_cont(${fraction}) WITHIN GROUP (ORDER BY ${cast(value, 'float8')})`,
  }),

  mostCountedRanges: 10_000,
  // The planner takes an array for a few rows, and so does not spend longer on compiling than on counting.
  numbersBelow: (count) =>
    `unnest(ARRAY(SELECT generate_series(${cast('0', 'bigint')}, ${count - 1}))) AS numbers (k)`,
  forEachRange(ranges, search) {
    const list = ranges.map(({ row, from, to }) => `(${row}, ${from}, ${to})`).join(', ')
    return compose`SELECT k, (${search('range_from', 'range_to')}) AS n FROM (VALUES ${list}) AS ranges (k, range_from, range_to)`
  },
}
