import { allOf, anyRow, isAmong } from '@period-orm/sql/syntax'
import type { ObjectLiteral } from 'typeorm'
import { dataSourceOf, internalsOf, type Select } from '../builders/builder'
import { READER_PARAMETER } from '../builders/query-reader'
import { columnSql } from '../columns/column-types'
import { PARAMETER_PREFIX } from '../operators/parameters'

/** A condition that one builder wrote for another. */
export interface Narrowing {
  readonly sql: string
  readonly parameters: ObjectLiteral
  /** Whether it reads other tables. A database plans that well only in a WHERE. */
  readonly hasSubquery: boolean
}

/** Keeps an OR among a query's conditions from reaching past those that are added. */
export function bracketWheres({ expressionMap }: Select): void {
  const { wheres } = expressionMap
  if (wheres.length === 0) return
  expressionMap.wheres = [
    { type: 'simple', condition: { operator: 'brackets', condition: wheres } },
  ]
}

/** Adds a condition to all that a query has. */
export function narrow(query: Select, { sql, parameters }: Narrowing): void {
  bracketWheres(query)
  query.andWhere(sql, parameters)
}

/** The conditions of a query that has no join. */
export function ownConditions(query: Select, name: string): Narrowing {
  const sql = internalsOf(query).createWhereClausesExpression(query.expressionMap.wheres)
  return { ...withOwnNames(sql ? `(${sql})` : allOf([]), query, name), hasSubquery: false }
}

/** True for the rows whose primary key is among those of `query`, which is used up. */
export function keysSubquery(query: Select, name: string): Narrowing {
  const keys = keyPaths(query)
  withoutOrderOrLimit(query).select([])
  for (const key of keys) query.addSelect(key)
  return { ...withOwnNames(isAmong(keys, query.getQuery()), query, name), hasSubquery: true }
}

/** True for the rows for which the joins and conditions of `query` find any row. It is used up. */
export function joinsSubquery(query: Select, name: string): Narrowing {
  const { expressionMap } = withoutOrderOrLimit(query).select('1')
  const { mainAlias, aliases } = expressionMap
  // Once it is out of the FROM, the alias stands for the outer query's row.
  for (const alias of aliases) if (alias.name === mainAlias?.name) alias.type = 'other'
  query.fromDummy()
  expressionMap.mainAlias = mainAlias
  expressionMap.commonTableExpressions = []
  return { ...withOwnNames(anyRow(query.getQuery()), query, name), hasSubquery: true }
}

/** The SQL of the primary columns of a query's entity. A view has none. */
export function keyPaths(query: Select): string[] {
  const { mainAlias } = query.expressionMap
  const keys = mainAlias?.hasMetadata ? mainAlias.metadata.primaryColumns : []
  return keys.map((key) => columnSql(dataSourceOf(query), key, query.alias))
}

/** The same query, for all of its rows in any order. */
export function withoutOrderOrLimit(query: Select): Select {
  // The order decides which row DISTINCT ON keeps.
  if (query.expressionMap.selectDistinctOn.length === 0) query.orderBy()
  return query.limit().offset().take().skip().setOption('disable-global-order')
}

/** Two builders may give one name to different values. Those of periods spell out their values. */
function withOwnNames(sql: string, query: Select, name: string): Omit<Narrowing, 'hasSubquery'> {
  const renamed = (key: string): string =>
    key.startsWith(PARAMETER_PREFIX) ? key : `${name}_${key}`
  const given = Object.entries<unknown>(query.getParameters()).filter(
    ([key]) => key !== READER_PARAMETER,
  )
  const keys = new Set(given.map(([key]) => key))
  return {
    sql: sql.replace(/:(\.\.\.)?([\w.]+)/g, (mark, spread: string | undefined, key: string) =>
      keys.has(key) ? `:${spread ?? ''}${renamed(key)}` : mark,
    ),
    parameters: Object.fromEntries(given.map(([key, value]) => [renamed(key), value])),
  }
}
