import { compose, joinSql, windowPercentiles } from '../../syntax'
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

/** Window functions take minutes once their rows have left memory. A list is sorted a bucket at a time. */
function listedPercentile(value: string, fraction: number): string {
  const number = `${value} + 0`
  const target = `${fraction.toExponential()} * (COUNT(${value}) - 1)`
  const low = `LEAST(FLOOR(${target}), COUNT(${value}) - 2)`
  // The server cuts a list short, with only a warning. A whole value ends in `;`, and past them all is `!`.
  const list = `CONCAT(GROUP_CONCAT(${number}, ';' ORDER BY ${number}), ',!')`
  const pair = `SUBSTRING_INDEX(SUBSTRING_INDEX(${list}, ',', ${low} + 2), ',', -2)`
  const found = `COALESCE(CONCAT(${target} - ${low}, ',', ${pair}), IF(COUNT(${value}) > 0, '!', NULL))`
  const checked = `REGEXP_REPLACE(${found}, '^.*[^;]$', '${TOO_MANY_VALUES}')`
  return `CAST(REPLACE(${checked}, ';', '') AS CHAR(200))`
}

function joinTexts(texts: readonly string[]): string {
  const line = `CONCAT_WS('|', ${texts.join(', ')})`
  const isCut = `SUM(LENGTH(${line}) + 1) >= LEAST(@@group_concat_max_len, @@max_allowed_packet)`
  return `IF(${isCut}, '${TOO_MANY_VALUES}', GROUP_CONCAT(${line} SEPARATOR '|'))`
}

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
  mostSegments: 1500,
  percentiles: windowPercentiles,
  async abilities(run) {
    const [row] = await run([
      `SELECT ${asText('VERSION()')} AS version, ${asText('@@group_concat_max_len')} AS longest_list`,
    ])
    const version = String(row?.version)
    if (version.startsWith('5.')) return { withoutWindows: version }
    return Number(row?.longest_list) >= LONG_LIST ? { listedPercentile, joinTexts } : {}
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
