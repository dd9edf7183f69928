import { compose, joinSql, type Sql } from '../syntax'

/** A column's path or a condition, and the plain name to select it under. */
export type SelectedColumn = readonly [value: string | Sql, alias: string]

/** A SELECT of some columns, from all that follows `FROM` in an ORM's own query. */
export function selectColumns(columns: readonly SelectedColumn[], from: Sql): Sql {
  const list = columns.map(([value, alias]) =>
    typeof value === 'string' ? [`${value} AS ${alias}`] : compose`(${value}) AS ${alias}`,
  )
  return compose`SELECT ${joinSql(list, ', ')} FROM ${from}`
}
