// Prisma does not show the SQL of a query without running it, so a series in one statement needs its
// own translation of `where`. It covers the forms whose meaning is certain and declines all others,
// mistakes included: Prisma's own aggregate then answers, or reports the mistake.
import { isOptions } from '@period-orm/core/internal/checks'
import { columnRanges } from '@period-orm/core/internal/columns'
import type { Dialect } from '@period-orm/core/internal/series'
import { localeOf } from '@period-orm/core/internal/settings'
import { kindOf } from '@period-orm/core/internal/support'
import { isWholePeriod } from '../filters/find-periods'
import { complement } from '../filters/ranges'
import type { Context } from '../context'
import type { Field, Model } from '../schema/types'
import { isStoredFilter } from '../stored/stored-filter'
import { quote, tableSql } from './identifiers'
import { literal, rangesSql, SIGNS } from './ranges-sql'
import { scalarValue } from './scalar-values'

/** Thrown with the part of a `where` that is left to Prisma. */
export class Declined extends Error {}

/** A statement that is being written. */
export interface Statement {
  context: Context
  dialect: Dialect
  values: unknown[]
}

interface Scope {
  statement: Statement
  model: Model
  depth: number
  /** Whether a `NOT` encloses it, so that unknown and false differ. */
  negated: boolean
}

/** Far below every database's limit on parameters, and SQLite's on depth. */
const MAX_VALUES = 500

/** The alias of the table at this depth of relations. */
export const aliasAt = (depth: number): string => `r${depth}`

/** The conditions of `where` on the table `aliasAt(0)`. */
export function whereSql(statement: Statement, model: Model, where: object): string[] {
  // An undefined value is no filter, unless that preview feature makes it an error.
  const isStrict = statement.context.database.schemaText?.includes('strictUndefinedChecks')
  return Object.entries(where)
    .filter(([, filter]) => filter !== undefined || isStrict)
    .map(([key, filter]) => entrySql({ statement, model, depth: 0, negated: false }, key, filter))
}

/** Prisma drops or flips an empty filter depending on its place, so none is taken. */
function allOf(
  place: string,
  node: unknown,
  write: (key: string, value: unknown) => string,
): string {
  const entries = isOptions(node) ? Object.entries(node) : []
  if (entries.length === 0) throw new Declined(place)
  return `(${entries.map(([key, value]) => write(key, value)).join(' AND ')})`
}

function objectSql(scope: Scope, place: string, where: unknown): string {
  return allOf(place, where, (key, filter) => entrySql(scope, key, filter))
}

function entrySql(scope: Scope, key: string, filter: unknown): string {
  if (isStoredFilter(filter)) throw new Declined(filter.start)
  const field = scope.model.fields.get(key)
  if (field)
    return field.target ? relationSql(scope, field, filter) : fieldSql(scope, field, filter)
  const members: unknown[] = Array.isArray(filter) ? filter : key === 'OR' ? [] : [filter]
  if (!['AND', 'OR', 'NOT'].includes(key) || members.length === 0) throw new Declined(key)
  const inner = key === 'NOT' ? { ...scope, negated: true } : scope
  const parts = members.map((where) => (key === 'NOT' ? 'NOT ' : '') + objectSql(inner, key, where))
  return `(${parts.join(key === 'OR' ? ' OR ' : ' AND ')})`
}

function pathOf({ statement, depth }: Scope, field: Field): string {
  return `${aliasAt(depth)}.${quote(statement.dialect, field.column)}`
}

function fieldSql(scope: Scope, field: Field, filter: unknown): string {
  const { statement, model } = scope
  const path = pathOf(scope, field)
  const bind = (value: unknown): string => {
    const bound = scalarValue(statement.dialect, field, value)
    if (bound === undefined || statement.values.push(bound) > MAX_VALUES) {
      throw new Declined(field.name)
    }
    return statement.dialect === 'postgres' ? `$${statement.values.length}` : '?'
  }
  const equality = (value: unknown, isNot: boolean): string => {
    if (value === null && field.optional && !field.list && field.type !== 'Json') {
      return `${path} IS ${isNot ? 'NOT NULL' : 'NULL'}`
    }
    return `${path} ${isNot ? '<>' : '='} ${bind(value)}`
  }
  const whole = (value: unknown, isNot: boolean): string => {
    if (!isWholePeriod(value)) return equality(value, isNot)
    const column = statement.context.columnOf(model, field, localeOf(value))
    const ranges = columnRanges(value, column)
    return rangesSql(statement.dialect, column, path, isNot ? complement(ranges) : ranges, literal)
  }
  if (!isOptions(filter) || kindOf(filter)) return whole(filter, false)

  const hasLists = field.type !== 'Boolean'
  return allOf(field.name, filter, (operator, value) => {
    if (operator === 'equals') return equality(value, false)
    if (operator === 'not') return whole(value, true)
    if (Object.hasOwn(SIGNS, operator) && hasLists && !field.enumeration) {
      return `${path} ${SIGNS[operator as 'gt']} ${bind(value)}`
    }
    const isList = hasLists && Array.isArray(value) && value.length > 0
    if (isList && (operator === 'in' || operator === 'notIn')) {
      return `${path} ${operator === 'in' ? 'IN' : 'NOT IN'} (${value.map(bind).join(', ')})`
    }
    throw new Declined(`${field.name}.${operator}`)
  })
}

/** `EXISTS`, unlike a join, sees each row once. */
function relationSql(scope: Scope, field: Field, filter: unknown): string {
  const target = field.target!
  const exists = (where: unknown, negated: boolean): string => {
    const inner = { ...scope, model: target, depth: scope.depth + 1, negated }
    const table = `${tableSql(scope.statement.context.database, target)} AS ${aliasAt(inner.depth)}`
    const condition = (negated ? 'NOT ' : '') + objectSql(inner, field.name, where)
    return `EXISTS (SELECT 1 FROM ${table} WHERE ${joinSql(scope, field, inner)} AND ${condition})`
  }
  if (field.list) {
    return allOf(field.name, filter, (operator, where) => {
      if (!['some', 'none', 'every'].includes(operator)) {
        throw new Declined(`${field.name}.${operator}`)
      }
      return (operator === 'some' ? '' : 'NOT ') + exists(where, operator === 'every')
    })
  }
  // Prisma joins a to-one relation, which gives unknown in some cases where EXISTS gives false.
  if (scope.negated || !isOptions(filter) || target.fields.has('is')) throw new Declined(field.name)
  return exists(Object.keys(filter).join() === 'is' ? filter.is : filter, false)
}

function joinSql(outer: Scope, field: Field, inner: Scope): string {
  const opposite = [...inner.model.fields.values()].filter(
    (other) =>
      other !== field && other.target === outer.model && other.relationName === field.relationName,
  )
  const key = field.foreignKey ?? (opposite.length === 1 ? opposite[0]!.foreignKey : undefined)
  // An implicit many-to-many relation has a table that the schema does not describe.
  if (!key) throw new Declined(field.name)
  const [holder, referenced] = field.foreignKey ? [outer, inner] : [inner, outer]
  const column = (scope: Scope, name: string): string =>
    pathOf(scope, scope.model.fields.get(name)!)
  return key.fields
    .map((name, i) => `${column(holder, name)} = ${column(referenced, key.references[i]!)}`)
    .join(' AND ')
}
