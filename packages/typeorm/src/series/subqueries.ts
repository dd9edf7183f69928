// A query's rows as a condition on another query, so that its joins repeat no row there.
import { allOf, anyRow, isAmong, type Sql } from '@period-orm/sql/syntax'
import { dataSourceOf, type Select } from '../builders/builder'
import { columnSql } from '../columns/column-types'
import { driverOf } from '../database/drivers'
import { narrow, type Narrowing, withOwnNames } from './narrowing'
import { type OpenSelect, TIME_ALIAS } from './open-select'

/** Makes a condition of a subquery's text. */
type Enclose = (select: string) => string

/** The SQL of the primary columns of a query's entity. A view has none. */
export function keyPaths(query: Select, alias = query.alias): string[] {
  const { mainAlias } = query.expressionMap
  const keys = mainAlias?.hasMetadata ? mainAlias.metadata.primaryColumns : []
  return keys.map((key) => columnSql(dataSourceOf(query), key, alias))
}

/** The same query, for all of its rows in any order. */
export function withoutOrderOrLimit(query: Select): Select {
  // The order decides which row DISTINCT ON keeps.
  if (query.expressionMap.selectDistinctOn.length === 0) query.orderBy()
  return query.limit().offset().take().skip().setOption('disable-global-order')
}

/** True for the rows that `query` finds, under the same alias. The query is used up. */
export function subquery(query: Select, name: string): Narrowing {
  const enclose = reshape(query, query.alias)
  return { ...withOwnNames(enclose(query.getQuery()), query, name), hasSubquery: true }
}

/** The same for the rows under `alias`, with what the program's guards add as the query is sent. */
export function guardedSubquery(open: OpenSelect, alias: string, name: string): Promise<Narrowing> {
  const enclose = reshape(open.query, alias)
  return open.write(async (select) => withNamedValues(select, enclose, name))
}

/** What `guardedSubquery` gives for a query that no guard changes. */
export function unguardedSubquery(query: Select, name: string): Narrowing {
  const enclose = reshape(query, query.alias)
  const { placeholders } = driverOf(dataSourceOf(query)).dialect
  return withNamedValues(placeholders.read(...query.getQueryAndParameters()), enclose, name)
}

/** Makes a query select its keys. Without any, it becomes a test of the outer query's row. */
function reshape(query: Select, outerAlias: string): Enclose {
  const [first = '1', ...others] = keyPaths(query)
  withoutOrderOrLimit(query).select(first, TIME_ALIAS)
  others.forEach((key, index) => query.addSelect(key, `id${index}`))
  const outerKeys = keyPaths(query, outerAlias)
  if (outerKeys.length > 0) return (select) => isAmong(outerKeys, select)

  const { expressionMap } = query
  const { mainAlias, aliases } = expressionMap
  // Once it is out of the FROM, the alias stands for the outer query's row.
  for (const alias of aliases) if (alias.name === mainAlias?.name) alias.type = 'other'
  query.fromDummy()
  expressionMap.mainAlias = mainAlias
  expressionMap.commonTableExpressions = []
  moveJoinConditions(query)
  return anyRow
}

/** MySQL 5.7 sees the outer query from a subquery's WHERE, but not from its ON. */
function moveJoinConditions(query: Select): void {
  for (const join of query.expressionMap.joinAttributes) {
    if (join.direction !== 'INNER' || !join.condition) continue
    narrow(query, { sql: `(${join.condition})`, parameters: {} })
    join.condition = allOf([])
  }
}

function withNamedValues(select: Sql, enclose: Enclose, name: string): Narrowing {
  const parameters: Record<string, unknown> = {}
  const pieces = select.map((part, index) => {
    if (typeof part === 'string') return part
    parameters[`${name}_${index}`] = part.value
    return `:${name}_${index}`
  })
  return { sql: enclose(pieces.join('')), parameters, hasSubquery: true }
}
