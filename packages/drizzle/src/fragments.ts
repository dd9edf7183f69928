import { invalidArgument } from '@period-orm/core/internal/checks'
import type { Sql } from '@period-orm/sql/syntax'
import { Column, is, SQL, sql, type SQLWrapper } from 'drizzle-orm'

/** No SQL of ours holds it. */
const MARK = '\0'

/** Returns `field` if it is a column or an expression. */
export function readField(field: unknown, name: string, locale: string): SQLWrapper {
  if (is(field, Column) || is(field, SQL) || is(field, SQL.Aliased)) return field
  throw invalidArgument(locale, name, field, 'table.column')
}

/** Lets SQL text name fields that stay Drizzle's own objects, which Drizzle quotes and aliases. */
export interface FieldPaths {
  /** Text that stands for a field. */
  pathOf(this: void, field: SQLWrapper): string
  /** Such text with its fields in place, in parentheses. */
  toSql(this: void, text: string): SQL
}

/** The paths for one condition or expression. */
export function pathsOfFields(): FieldPaths {
  const fields: SQLWrapper[] = []
  const chunkOf = (piece: string, index: number): SQLWrapper | undefined =>
    index % 2 ? fields[Number(piece)] : sql.raw(piece)
  return {
    pathOf: (field) => `${MARK}${fields.push(is(field, SQL) ? sql`(${field})` : field) - 1}${MARK}`,
    toSql: (text) => sql`(${sql.join(text.split(MARK).map(chunkOf))})`,
  }
}

/** A statement of ours as Drizzle takes it. */
export function toDrizzle(statement: Sql): SQL {
  return sql.join(
    statement.map((part) => (typeof part === 'string' ? sql.raw(part) : sql.param(part.value))),
  )
}
