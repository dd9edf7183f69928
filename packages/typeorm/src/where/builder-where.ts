import { UnsupportedColumnError } from '@period-orm/core'
import { isObject } from '@period-orm/core/internal/support'
import type { DataSource, EntityMetadata, ObjectLiteral, QueryRunner } from 'typeorm'
import type { ColumnMetadata } from '../columns/column-types'
import { say } from '../messages'
import { isFindOperator, isPeriodOperator, type Target } from '../operators/period-operator'
import { dataSourceOf, findSetup, type OnDataSource } from '../setup/setup'
import { findPeriod, resolveOperators, storesPeriods } from './resolve-operators'
import { isRepeat, propertyOf } from './spare-keys'

/** What is used of TypeORM's query builders. The methods are protected there, and alike in 0.3 and 1. */
export interface Builder extends OnDataSource {
  readonly queryRunner?: QueryRunner
  readonly parentQueryBuilder?: Builder
  readonly expressionMap: {
    readonly mainAlias?: Alias
    readonly aliases: readonly Alias[]
    readonly aliasNamePrefixingEnabled: boolean
  }
  /** Reads one level of the `where` of find options, and calls itself for the levels below. */
  buildWhere(where: ObjectLiteral, entity: EntityMetadata, alias: string, embed?: string): string
  /** Reads an object given to `where()`, as update and delete also do. */
  getPredicates(where: ObjectLiteral): Iterable<[path: string, value: unknown]>
  findColumnsForPropertyPath(path: string): [Alias, ...unknown[]]
  getWherePredicateCondition(path: string, value: unknown): unknown
  createWhereConditionExpression(condition: unknown): string
}

/** A table's name in a query. */
export interface Alias {
  readonly name: string
  readonly hasMetadata: boolean
  readonly metadata: EntityMetadata
}

interface Level {
  readonly where: ObjectLiteral
  readonly entity: EntityMetadata
  readonly alias: string
  readonly embed: string | undefined
}

/** A column under an alias, or under none, as in update and delete. */
export function targetOf(
  dataSource: DataSource,
  column: ColumnMetadata,
  alias: string | undefined,
): Target {
  const pathOf = ({
    isVirtualProperty,
    query,
    propertyPath,
    entityMetadata,
  }: ColumnMetadata): string => {
    if (isVirtualProperty && query)
      return `(${query(dataSource.driver.escape(alias ?? entityMetadata.tableName))})`
    return alias === undefined ? propertyPath : `${alias}.${propertyPath}`
  }
  return { setup: findSetup(dataSource)!, column, pathOf }
}

/** The SQL for a property's value that holds periods. */
export function conditionSql(builder: Builder, target: Target, value: unknown): string {
  const operator = resolveOperators(value, target)
  return builder.createWhereConditionExpression(
    builder.getWherePredicateCondition(target.pathOf(target.column), operator),
  )
}

/** The SQL for one level of a find's `where`. Properties that hold no period go to `original`. */
export function findCondition(
  builder: Builder,
  { where, entity, alias, embed }: Level,
  original: (where: ObjectLiteral) => string,
): string {
  if (Array.isArray(where)) return original(where)
  const rest: ObjectLiteral = {}
  const conditions: string[] = []
  for (const key in where) {
    if (isRepeat(where, key)) continue
    const value: unknown = where[key]
    const path = propertyOf(embed ? `${embed}.${key}` : key)
    const column = columnWithPeriod(builder, entity, path, value)
    if (column)
      conditions.push(conditionSql(builder, targetOf(dataSourceOf(builder), column, alias), value))
    else rest[key] = value
  }
  if (conditions.length === 0) return original(where)
  return `(${[original(rest), ...conditions].filter(Boolean).join(' AND ')})`
}

/**
 * The predicates for an object given to `where()`. Periods are taken out before TypeORM reads it,
 * because it drops every other condition on a relation whose id is given.
 */
export function predicatesOf(
  builder: Builder,
  where: ObjectLiteral,
  original: (where: ObjectLiteral) => Iterable<[string, unknown]>,
): Iterable<[string, unknown]> {
  const { mainAlias, aliasNamePrefixingEnabled } = builder.expressionMap
  if (!mainAlias?.hasMetadata || !isObject(where)) return original(where)
  const predicates: [string, unknown][] = []

  const withoutPeriods = (
    object: ObjectLiteral,
    entity: EntityMetadata,
    root: string,
    embed: string,
  ): ObjectLiteral => {
    const found = predicates.length
    const rest: ObjectLiteral = {}
    for (const [key, value] of Object.entries<unknown>(object)) {
      if (isRepeat(object, key)) continue
      const path = embed + propertyOf(key)
      const column = columnWithPeriod(builder, entity, path, value)
      if (column) {
        const [alias] = builder.findColumnsForPropertyPath(root + path)
        const target = targetOf(
          dataSourceOf(builder),
          column,
          aliasNamePrefixingEnabled ? alias.name : undefined,
        )
        predicates.push([target.pathOf(column), resolveOperators(value, target)])
      } else if (!isObject(value) || isFindOperator(value) || ancestors.has(value)) {
        rest[key] = value
      } else {
        const related = entity.findRelationWithPropertyPath(path)?.inverseEntityMetadata
        ancestors.add(value)
        if (related) rest[key] = withoutPeriods(value, related, `${root}${path}.`, '')
        else if (entity.hasEmbeddedWithPropertyPath(path))
          rest[key] = withoutPeriods(value, entity, root, `${path}.`)
        else rest[key] = value
        ancestors.delete(value)
      }
    }
    return predicates.length === found ? object : rest
  }

  // A loaded entity, given as a relation's value, may lead back to itself.
  const ancestors = new Set<object>([where])
  const rest = withoutPeriods(where, mainAlias.metadata, '', '')
  return predicates.length === 0 ? original(where) : [...original(rest), ...predicates]
}

/** The column at `path`, if `value` holds a period that TypeORM must not see. */
function columnWithPeriod(
  builder: Builder,
  entity: EntityMetadata,
  path: string,
  value: unknown,
): ColumnMetadata | undefined {
  const period = findPeriod(value)
  if (!period) return undefined
  const column = entity.findColumnWithPropertyPathStrict(path)
  if (!isPeriodOperator(period)) {
    return column && storesPeriods(dataSourceOf(builder), column, period) ? undefined : column
  }
  if (
    !column &&
    (entity.hasRelationWithPropertyPath(path) || entity.hasEmbeddedWithPropertyPath(path))
  ) {
    throw new UnsupportedColumnError(
      say(period.locale, 'typeormNoColumn', { column: `${entity.name}.${path}` }),
    )
  }
  return column
}
