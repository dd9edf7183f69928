import { InvalidArgumentError } from '@period-orm/core'
import type { Select } from '../builders/builder'
import { say } from '../messages'
import { narrow } from './narrowing'
import { keyPaths, subquery, withoutOrderOrLimit } from './subqueries'

/** A value of each row, and its name. */
export type Selected = readonly [sql: string, alias: string]

type Join = Select['expressionMap']['joinAttributes'][number]

/** Whether a query's rows depend on what it selects, or on which rows come first. */
export function isShaped({ expressionMap: map }: Select): boolean {
  const lists = [map.groupBys, map.havings, map.selectDistinctOn]
  const limits = [map.limit, map.offset, map.take, map.skip]
  return (
    map.selectDistinct ||
    lists.some((list) => list.length > 0) ||
    limits.some((limit) => limit !== undefined)
  )
}

/** Makes a user's query select these values of its rows, which stay the rows that it had. */
export function selectOwnRows(query: Select, values: readonly Selected[], locale: string): void {
  if (!isShaped(query)) return selectOnly(query, values)
  const { expressionMap } = query
  for (const [sql, alias] of values) {
    const taken = expressionMap.selects.find(({ aliasName }) => aliasName === alias)
    if (!taken) query.addSelect(sql, alias)
    else if (taken.selection !== sql) {
      throw new InvalidArgumentError(say(locale, 'typeormTakenAlias', { alias }))
    }
  }
}

/** Makes a query select these values once for each row of its entity, whatever it joins. */
export function selectEachOnce(
  query: Select,
  values: readonly Selected[],
  isNeeded: (alias: string) => boolean,
): void {
  const { expressionMap: map } = query.distinct(false)
  const others = map.aliases.filter(({ type, name }) => type === 'from' && name !== query.alias)
  const mayRepeat = ({ relation }: Join): boolean =>
    !relation || relation.isOneToMany || relation.isManyToMany
  if (others.length === 0 && !map.joinAttributes.some(mayRepeat)) return selectOnly(query, values)

  const keys = keyPaths(query).map((key, index): Selected => [key, `id${index}`])
  if (keys.length > 0) return selectOnly(query.distinct(true), [...values, ...keys])

  // Equal rows of a view cannot be told apart, so its joins move into a condition.
  const inner = query.clone()
  inner.expressionMap.joinAttributes = inner.expressionMap.joinAttributes.filter(
    ({ alias }) => !isNeeded(alias.name),
  )
  const joined = subquery(inner, 'joined')
  map.joinAttributes = map.joinAttributes.filter(({ alias }) => isNeeded(alias.name))
  map.aliases = map.aliases.filter((alias) => !others.includes(alias))
  map.wheres = []
  narrow(query, joined)
  selectOnly(query, values)
}

function selectOnly(query: Select, values: readonly Selected[]): void {
  withoutOrderOrLimit(query).select([])
  for (const [sql, alias] of values) query.addSelect(sql, alias)
}
