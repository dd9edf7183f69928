import { allOf } from '@period-orm/sql/syntax'
import type { ObjectLiteral } from 'typeorm'
import { internalsOf, type Select } from '../builders/builder'
import { READER_PARAMETER } from '../builders/query-reader'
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
export function narrow(query: Select, { sql, parameters }: Omit<Narrowing, 'hasSubquery'>): void {
  bracketWheres(query)
  query.andWhere(sql, parameters)
}

/** The conditions of a query that has no join. */
export function ownConditions(query: Select, name: string): Narrowing {
  const sql = internalsOf(query).createWhereClausesExpression(query.expressionMap.wheres)
  return { ...withOwnNames(sql ? `(${sql})` : allOf([]), query, name), hasSubquery: false }
}

/** Two builders may give one name to different values. Those of periods spell out their values. */
export function withOwnNames(
  sql: string,
  query: Select,
  name: string,
): Omit<Narrowing, 'hasSubquery'> {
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
