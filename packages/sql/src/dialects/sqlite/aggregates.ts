import { compose, unionAll, windowPercentiles } from '../../syntax'
import type { AggregateSql } from '../aggregate-sql'
import { digitJoins } from '../digit-joins'
import { sumUnlessTimes } from '../sum-unless-times'
import { asText, KEEPS_THE_SECOND, ONCE } from './text'

/** Some builds have them. They refuse text, which a column of numbers may hold. */
const ownPercentiles: AggregateSql['percentiles'] = (value) => ({
  windows: [],
  at: (fraction) => `percentile_cont(CAST(${value} AS REAL), ${fraction})`,
})

export const aggregates: AggregateSql = {
  addsDecimalsAsFloats: true,
  // In older versions, a cast keeps only 15 digits of a float.
  asText: (value, family) =>
    family === 'float' ? `NULLIF(quote(${value}), 'NULL')` : asText(value),
  // Decimals are added as floats, whose digits past the 15th are noise.
  sumAsText: (sum, family) =>
    family === 'float'
      ? aggregates.asText(sum, family)
      : `CASE typeof(${sum}) WHEN 'real' THEN printf('%.15g', ${sum}) ELSE ${asText(sum)} END`,
  asInteger: (text) => `CAST(${text} AS INTEGER)`,
  summand: (value) => value,
  sumOfUnknown(value) {
    const sum = `SUM(${value})`
    const text = `${aggregates.sumAsText(sum, undefined)} || CASE typeof(${sum}) WHEN 'real' THEN '~' ELSE '' END`
    return sumUnlessTimes(value, asText, text)
  },
  comparable: (value) => value,
  areSame: (a, b) => `${a} IS ${b}`,
  groupIdentity: (groups) => `DENSE_RANK() OVER (ORDER BY ${groups.join(', ')})`,
  groupBy: (keys) => `GROUP BY ${keys}`,
  computedOnce: (select) => compose`${select} ${ONCE}`,
  materialized: (select) => compose`${select} ${ONCE}`,
  unionAll,
  soleValue: (value, condition) => `MAX(CASE WHEN ${condition} THEN ${value} END)`,
  eachNumber: /* @__PURE__ */ digitJoins(
    'CROSS JOIN',
    (digits) => `VALUES ${digits.map((digit) => `(${digit})`).join(', ')}`,
  ),
  joinTexts: (texts) => `group_concat(${texts.join(` || '|' || `)}, '|')`,
  // Before 3.46, and so in libSQL.
  namesSteps: true,
  mostSegments: 1500,
  percentiles: windowPercentiles,
  async abilities(run) {
    const select = `SELECT name FROM pragma_function_list WHERE name = 'percentile_cont' OR (name = 'unixepoch' AND ${KEEPS_THE_SECOND})`
    // A host may never tell, as Cloudflare D1 does not.
    const found = await Promise.resolve(run([select])).catch(() => [])
    const has = (wanted: string): boolean => found.some(({ name }) => name === wanted)
    return {
      percentiles: has('percentile_cont') ? ownPercentiles : undefined,
      readsSeconds: has('unixepoch'),
    }
  },

  // Cloudflare D1 takes 100 kB of SQL.
  mostCountedRanges: 1200,
  forEachRange(ranges, search) {
    const list = ranges.map(({ row, from, to }) => `(${row}, ${from}, ${to})`).join(', ')
    const named = `SELECT column1 AS k, column2 AS range_from, column3 AS range_to FROM (VALUES ${list})`
    return compose`SELECT k, (${search('range_from', 'range_to')}) AS n FROM (${named})`
  },
}
