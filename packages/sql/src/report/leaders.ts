// Under `top`, each row is matched with the groups that lead over the whole period.
import type { Dialect } from '../dialects'
import { compose, type Sql } from '../syntax'
import { shownExtreme } from './measures'
import type { ReportRequest, TopRequest } from './request'

/** The alias of the field that ranks the groups. */
export const SCORED = 'w'

function scoreOf(dialect: Dialect, { by, of }: TopRequest): string {
  if (!of) return 'COUNT(*)'
  const { family } = of.field
  const summand = dialect.summand(SCORED, family)
  switch (by) {
    case '_count':
      return `COUNT(${SCORED})`
    case '_distinct':
      return `COUNT(DISTINCT ${dialect.comparable(SCORED, family, false)})`
    case '_sum':
      return `COALESCE(SUM(${summand}), 0)`
    // MySQL rounds an average of exact numbers to four more places.
    case '_avg':
      return `AVG(1e0 * ${summand})`
    case '_min':
      return `MIN(${dialect.comparable(SCORED, family, true)})`
    case '_max':
      return `MAX(${dialect.comparable(SCORED, family, true)})`
  }
}

/** The SQL that sends a score to the driver. */
export function shownScore(dialect: Dialect, { by, of }: TopRequest): string {
  if (of && (by === '_min' || by === '_max')) return shownExtreme(dialect, of.field, 'score')
  return dialect.sumAsText('score', by === '_avg' ? 'float' : of?.field.family)
}

/** The values that rows are grouped by. */
export function groupValues(dialect: Dialect, { groups }: ReportRequest): string[] {
  return groups.map(({ field }, index) => dialect.comparable(`g${index}`, field.family, false))
}

/**
 * A join that gives each row `leads`, `score` and `lead0` and so on. `rows` is the FROM and WHERE of
 * the period. Of groups with equal scores the least are kept, so every use finds the same leaders.
 */
export function joinLeaders(
  dialect: Dialect,
  request: ReportRequest,
  top: TopRequest,
  rows: Sql,
): Sql {
  const values = groupValues(dialect, request)
  const list = values.map((value, index) => `${value} AS lead${index}`).join(', ')
  const scores = compose`SELECT ${list}, ${scoreOf(dialect, top)} AS score ${rows} GROUP BY ${values.join(', ')}`
  const order = [
    'score IS NULL, score DESC',
    ...values.map((_, index) => `lead${index} IS NULL, lead${index}`),
  ]
  const leaders = compose`SELECT scores.*, 1 AS leads FROM (${scores}) AS scores ORDER BY ${order.join(', ')} LIMIT ${String(top.take)}`
  const matches = values.map((value, index) =>
    dialect.areSame(value, `lead${index}`, request.groups[index]?.field.family),
  )
  return compose` ${top.rest ? 'LEFT JOIN' : 'JOIN'} (${leaders}) AS leaders ON ${matches.join(' AND ')}`
}
