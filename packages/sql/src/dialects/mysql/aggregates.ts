import { compose, joinSql, type Sql, windowPercentiles } from '../../syntax'
import { type AggregateSql, TOO_MANY_VALUES } from '../aggregate-sql'
import { digitJoins } from '../digit-joins'
import { sumUnlessTimes } from '../sum-unless-times'
import type { TypeFamily } from '../type-family'

export const asText = (value: string): string => `CAST(${value} AS CHAR)`

/** Text is identified by what its collation compares. MySQL 5.7 has no DENSE_RANK for that. */
function identityOf(group: string): string {
  const unpadded = `IF(${group} = RTRIM(${group}), RTRIM(${group}), ${group})`
  const bytes = `IF(CHARSET(${group}) = 'binary', CAST(${group} AS BINARY), WEIGHT_STRING(${unpadded}))`
  return `COALESCE(SHA2(${bytes}, 256), 'null')`
}

/** Through its text, a FLOAT is the number that a driver reads, and stays so in a UNION. */
export const asRead = (value: string, family: TypeFamily | undefined): string =>
  family === 'single' ? `(${asText(value)} + 0e0)` : value

/** MariaDB's default. MySQL's is too short to be of use. */
const LONG_LIST = 2 ** 20

/** The server cuts a list short, with only a warning. So one that nears its limit ends in `TOO_MANY_VALUES`. */
function markedIfLong(list: string): string {
  const most = `LEAST(@@group_concat_max_len, @@max_allowed_packet) DIV LENGTH(',')`
  const room = TOO_MANY_VALUES.length + 1
  return `INSERT(${list}, GREATEST(${most}, ${room + 1}) - ${room}, ${most}, '${TOO_MANY_VALUES}')`
}

/** Window functions take minutes once their rows have left memory. A list is sorted a bucket at a time. */
function listedPercentile(value: string, fraction: number): string {
  const number = `${value} + 0`
  const target = `${fraction.toExponential()} * (COUNT(${value}) - 1)`
  const list = markedIfLong(`GROUP_CONCAT(${number} ORDER BY ${number})`)
  const pair = `SUBSTRING_INDEX(SUBSTRING_INDEX(${list}, ',', CEILING(${target}) + 1), ',', -2)`
  return `CAST(CONCAT(MOD(${target}, 1), ',', ${pair}) AS CHAR(200))`
}

const joinTexts = (texts: readonly string[]): string =>
  markedIfLong(`GROUP_CONCAT(CONCAT_WS('|', ${texts.join(', ')}) SEPARATOR '|')`)

/** Only for MariaDB. MySQL has no need of it, and would turn an enum into text. */
const asRecursive = (select: Sql, name: string): Sql =>
  compose`SELECT * FROM (${select}) AS once UNION ALL SELECT * FROM ${name} WHERE 0 = 1`

export const aggregates: AggregateSql = {
  asText,
  sumAsText: asText,
  asInteger: (text) => `CAST(${text} AS SIGNED)`,
  summand: asRead,
  sumOfUnknown(value) {
    const isFloat = `SUM(${value}) * 0 + 0.1 + 0.2 <> 0.3`
    return sumUnlessTimes(value, asText, `CONCAT(SUM(${value}), IF(${isFloat}, '~', ''))`)
  },
  comparable: (value, family, isOrdered) => (isOrdered ? asRead(value, family) : value),
  areSame: (a, b) => `${a} <=> ${b}`,
  groupIdentity: (groups) => `CONCAT_WS(',', ${groups.map(identityOf).join(', ')})`,
  // Without the order, groups would be sorted.
  groupBy: (keys) => `GROUP BY ${keys} ORDER BY NULL`,
  computedOnce: (select) => select,
  materialized: (select) => compose`${select} LIMIT 18446744073709551615`,
  unionAll: (selects) => joinSql(selects, ' UNION ALL '),
  // A CASE would turn a BIT or a YEAR into text.
  soleValue: (value, condition) => `MAX(IF(${condition}, ${value}, NULL))`,
  eachNumber: /* @__PURE__ */ digitJoins('STRAIGHT_JOIN', (digits) =>
    digits.map((digit) => `SELECT ${digit} AS column1`).join(' UNION ALL '),
  ),
  // It groups in 16 MB, where each text takes all its possible length.
  mostTextGroups: 10_000,
  mostSegments: 1500,
  percentiles: windowPercentiles,
  mayLackWindows: true,
  async abilities(run) {
    const [row] = await run([
      `SELECT ${asText('VERSION()')} AS version, ${asText('@@group_concat_max_len')} AS longest_list`,
    ])
    const version = String(row?.version)
    if (version.startsWith('5.')) return { withoutWindows: version }
    return {
      ...(Number(row?.longest_list) >= LONG_LIST && { listedPercentile, joinTexts }),
      ...(version.includes('MariaDB') && { asRecursive }),
    }
  },

  mostCountedRanges: 1000,
  // An index serves a range only if its bounds are constants.
  forEachRange: (ranges, search) =>
    joinSql(
      ranges.map(
        ({ row, from, to }) => compose`SELECT ${String(row)} AS k, (${search(from, to)}) AS n`,
      ),
      ' UNION ALL ',
    ),
}
