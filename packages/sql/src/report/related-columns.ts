import { compose, joinSql, type Sql } from '../syntax'

/** A SELECT of the rows that a to-one relation leads to. */
export interface RelatedRows {
  readonly alias: string
  readonly select: Sql
  /** Pairs of columns that must be equal, each with its SELECT's alias. */
  readonly on: readonly (readonly [string, string])[]
}

/**
 * The rows of `select`, aliased `own`, with `columns` of related rows beside their own. A related
 * row that its SELECT hides gives NULL. Aliases and columns are the adapter's own plain names.
 */
export function withRelatedColumns(
  select: Sql,
  related: readonly RelatedRows[],
  columns: readonly (readonly [path: string, alias: string])[],
): Sql {
  const list = ['own.*', ...columns.map(([path, alias]) => `${path} AS ${alias}`)].join(', ')
  const joins = related.map(({ alias, select: rows, on }) => {
    const condition = on.map((pair) => pair.join(' = ')).join(' AND ')
    return compose` LEFT JOIN (${rows}) AS ${alias} ON ${condition}`
  })
  return compose`SELECT ${list} FROM (${select}) AS own${joinSql(joins, '')}`
}
