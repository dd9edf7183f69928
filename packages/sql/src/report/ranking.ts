// Under `top`, each row is matched with the groups that are kept for their score over the whole period.
import {
  type Ranking,
  type Score,
  scoresOf,
  type Threshold,
  type Total,
  totalsOfScore,
} from '@period-orm/report/plan'
import { addDecimals } from '@period-orm/report/values'
import { allOf, type Bind, compose, type Sql, withBoundValues } from '../syntax'
import { exactNumber } from './computed'
import { groupValue, keyedRows, plainGrouping, totalsBy } from './grouping'
import { isWithin } from './overlaps'
import { type Grouping, type Reading, type Scope, step, type Wanted } from './scope'
import { spreadRows } from './strategies/spread'
import { mayRankLast, MOST_COUNTED_GROUPS } from './strategy'
import { totalSql } from './totals'

const TESTS = { gt: '>', gte: '>=', lt: '<', lte: '<=', equals: '=' } as const

/** The kinds that are 0 where there is nothing to add. */
const SUMS: readonly Score['kind'][] = ['sum', 'duration', 'prorated']

/** Whether a score is a float, and so is compared with floats. */
function isFloat({ columns }: Scope, { kind, field }: Score): boolean {
  if (field === undefined || kind === 'count' || kind === 'distinct') return false
  const { type } = columns.value(field).field
  return (
    kind === 'percentile' ||
    type === 'float' ||
    (type === 'integer' && (kind === 'average' || kind === 'prorated'))
  )
}

function scoreSql(scope: Scope, score: Score, aliasOf: (total: Total) => string): string {
  const { dialect } = scope
  const [value = '', count = ''] = totalsOfScore(score).map(aliasOf)
  let sql = SUMS.includes(score.kind) ? `COALESCE(${value}, 0)` : value
  if (score.kind === 'average') {
    sql = isFloat(scope, score)
      ? `${dialect.asFloat(value, 'decimal')} / NULLIF(${count}, 0)`
      : dialect.exactQuotient(value, count)
  }
  const mayHaveNoise =
    score.field !== undefined &&
    !isFloat(scope, score) &&
    (score.kind === 'average' || SUMS.includes(score.kind))
  return (mayHaveNoise && dialect.floatDecimals?.rounded(sql)) || sql
}

function passes(scope: Scope, { score, test, value }: Threshold, sql: string, bind: Bind): string {
  const text = addDecimals(value, '0')
  const bound = isFloat(scope, score)
    ? scope.dialect.floatNumber(text, bind)
    : exactNumber(scope, text, bind)
  return `${sql} ${TESTS[test]} ${bound}`
}

/** A SELECT of each group's keys and some totals, over the time that ranks them. */
function groupTotals(reading: Reading, select: Sql, wanted: readonly Wanted[]): Sql {
  const { ranked: ranges, lasting } = reading.plan
  const window = { name: 'ranked', rows: 1, cells: [{ row: 0, ranges }], ranges }
  const task = { window, select, wanted, grouping: plainGrouping(reading) }
  if (lasting) return spreadRows(reading, task).select
  const keyed = keyedRows(reading, task, { where: isWithin(reading, ranges), read: [], items: [] })
  return totalsBy(reading, task.grouping.keys, wanted, keyed)
}

/** The totals that a ranking's scores are made of. */
export function scoreTotals({ columns }: Scope, top: Ranking): Wanted[] {
  const totals = scoresOf({ totals: [], top }).flatMap(totalsOfScore)
  const wanted: Wanted[] = [
    ...new Map(totals.map((total) => [JSON.stringify(total), total])).values(),
  ].map((total, index) => ({ total, alias: `score_${index}`, isScore: true }))
  // The sum of a raw column is shown as text, which tells whether it is a number at all.
  if (top.by.kind === 'sum' && columns.value(top.by.field).field.type === 'unknown')
    wanted.push({ total: top.by, alias: 'shown_score' })
  return wanted
}

/**
 * The groups that are kept, of a SELECT of all with their `scoreTotals`. Of equal scores the least
 * come first, so that every use finds the same. Where that is of use, `is_kept` counts the groups.
 */
function keptGroups(reading: Reading, totals: Sql, top: Ranking): Sql {
  const wanted = scoreTotals(reading, top)
  const aliasOf = (total: Total): string =>
    wanted.find((each) => JSON.stringify(each.total) === JSON.stringify(total))?.alias ?? ''
  const isRawSum = wanted.some(({ isScore }) => !isScore)
  const counts = countsGroups(reading)
  const score = scoreSql(reading, top.by, aliasOf)
  const keys = reading.columns.groups.map(({ alias }) => alias)
  const list = [
    ...keys.map((key) => `${key} AS kept_${key}`),
    `${isRawSum ? `COALESCE(shown_score, '0')` : score} AS score`,
    `${counts ? 'COUNT(*) OVER ()' : 1} AS is_kept`,
  ]
  const having = withBoundValues(
    (bind) =>
      allOf(
        top.having.map((each) =>
          passes(reading, each, scoreSql(reading, each.score, aliasOf), bind),
        ),
      ),
    Infinity,
  )
  const order = [
    `${score} IS NULL, ${score} ${top.order.toUpperCase()}`,
    ...keys.map((key) => `${key} IS NULL, ${key}`),
  ].join(', ')
  // On MariaDB, a window function over very many rows takes minutes.
  const from = counts
    ? compose`SELECT * FROM (${totals}) AS all_scores ORDER BY ${order} LIMIT ${String(MOST_COUNTED_GROUPS)}`
    : totals
  const page = `LIMIT ${top.take}${top.skip > 0 ? ` OFFSET ${top.skip}` : ''}`
  return compose`SELECT ${list.join(', ')} FROM (${from}) AS scores WHERE ${having} ORDER BY ${order} ${page}`
}

/** Whether a ranking tells how many groups there are, up to `MOST_COUNTED_GROUPS`. */
export const countsGroups = ({ plan, need, abilities }: Reading): boolean =>
  !abilities.withoutWindows && mayRankLast(plan, need.field)

/** Matches some values with the groups that are kept. All others are left out, or have NULL in `is_kept`. */
export function withKeptGroups(
  reading: Reading,
  top: Ranking,
  totals: Sql,
  values: readonly string[],
): Omit<Grouping, 'read'> {
  const { groups } = reading.columns
  const matches = groups.map(({ alias, field }, at) =>
    reading.dialect.areSame(values[at] ?? alias, `kept_${alias}`, field.family),
  )
  return {
    items: [...groups.map(({ alias }) => `kept_${alias} AS ${alias}`), 'is_kept', 'score'],
    join: compose` ${top.rest ? 'LEFT JOIN' : 'JOIN'} (${step(reading, keptGroups(reading, totals, top))}) AS kept_groups ON ${matches.join(' AND ')}`,
    keys: [...groups.map(({ alias }) => alias), 'is_kept', 'score'],
  }
}

/** Each row is of a group that is kept, which has its `score`, or of the rest. */
export function rankedGrouping(reading: Reading, select: Sql, top: Ranking): Grouping {
  const groups = reading.columns.groups.map((group) => groupValue(reading, group))
  const totals = groupTotals(reading, select, scoreTotals(reading, top))
  const values = groups.map(({ value }) => value)
  return {
    read: groups.flatMap(({ read }) => read),
    ...withKeptGroups(reading, top, totals, values),
  }
}

/** The SQL that sends `score` to the driver, and the alias of the field if that is one of its own values. */
export function shownScore(
  scope: Scope,
  { by }: Ranking,
): { sql: string; shows: string | undefined } {
  if (by.kind === 'average' || by.kind === 'prorated')
    return { sql: scope.dialect.sumAsText('score', 'float'), shows: undefined }
  const { shown, shows } = totalSql(scope, by)
  return { sql: shown('score'), shows }
}

/** A score as the driver gave it, or an error if it is a sum that is no number. */
export function readScore(scope: Scope, { by }: Ranking, raw: unknown): unknown {
  return by.kind === 'sum' ? totalSql(scope, by).read(raw) : raw
}
