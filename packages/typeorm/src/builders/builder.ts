import { isObject } from '@period-orm/core/internal/support'
import type {
  DataSource,
  EntityManager,
  EntityMetadata,
  ObjectLiteral,
  QueryBuilder,
  QueryRunner,
  Repository,
  SelectQueryBuilder,
} from 'typeorm'

/** A query for rows of any entity. */
export type Select = SelectQueryBuilder<ObjectLiteral>

/** A query builder, a query runner or an entity manager. */
export interface OnDataSource {
  /** From TypeORM 1. */
  readonly dataSource?: DataSource
  /** Up to TypeORM 0.3. */
  readonly connection: DataSource
}

/** A table's name in a query. */
export interface Alias {
  readonly name: string
  readonly hasMetadata: boolean
  readonly metadata: EntityMetadata
}

/** What is used of TypeORM's query builders. Most of it is protected there, and alike in 0.3 and 1. */
export interface Builder extends OnDataSource {
  readonly queryRunner?: QueryRunner
  readonly parentQueryBuilder?: Builder
  readonly findOptions?: { loadEagerRelations?: boolean }
  readonly expressionMap: QueryBuilder<ObjectLiteral>['expressionMap']
  /** Reads one level of the `where` of find options, and calls itself for the levels below. */
  buildWhere(where: ObjectLiteral, entity: EntityMetadata, alias: string, embed?: string): string
  /** Reads an object given to `where()`, as update and delete also do. */
  getPredicates(where: ObjectLiteral): Iterable<[path: string, value: unknown]>
  /** Gives the `where` for the argument of `whereInIds`. */
  getWhereInIdsCondition(ids: unknown): object
  findColumnsForPropertyPath(path: string): [Alias, ...unknown[]]
  getWherePredicateCondition(path: string, value: unknown): unknown
  createWhereConditionExpression(condition: unknown): string
  createWhereClausesExpression(clauses: unknown): string
  getQuery(): string
  /** Loads entities. With `take` or `skip`, a builder of TypeORM's own class asks for their ids. */
  executeEntitiesAndRawResults(runner: QueryRunner): Promise<unknown>
  /** Sends a SELECT, whichever method asked for its rows. */
  loadRawResults(runner: QueryRunner): Promise<unknown>
}

/** A class of query builders. */
export interface BuilderClass {
  new (...args: unknown[]): Builder
  readonly prototype: Builder
}

/** A query builder, with its protected members in view. */
export function internalsOf(builder: object): Builder {
  return builder as Builder
}

/** A query builder, with the public members of a SELECT's in view. */
export function selectOf(builder: object): Select {
  return builder as Select
}

/** TypeORM marks its objects, so that those of any copy of it can be told. */
function hasBrand(value: unknown, brand: string): boolean {
  return isObject(value) && value['@instanceof'] === Symbol.for(brand)
}

/** Whether a value is a data source. */
export function isDataSource(value: unknown): value is DataSource {
  return hasBrand(value, 'DataSource')
}

/** Whether a value is an entity manager. */
export function isManager(value: unknown): value is EntityManager {
  return hasBrand(value, 'EntityManager')
}

/** Whether a value is a repository. */
export function isRepository(value: unknown): value is Repository<ObjectLiteral> {
  return isObject(value) && isObject(value.manager) && typeof value.sum === 'function'
}

/** Whether a value is a query builder for a SELECT. */
export function isSelect(value: unknown): value is Select {
  return hasBrand(value, 'SelectQueryBuilder')
}

/** The data source behind a query builder, a query runner or an entity manager. */
export function dataSourceOf(user: OnDataSource): DataSource {
  return user.dataSource ?? user.connection
}

/** The aliases of entities. Brackets and subqueries have builders that see their parents' too. */
export function entityAliasesOf(builder: Builder | undefined): Alias[] {
  if (!builder) return []
  const own = builder.expressionMap.aliases.filter((alias) => alias.hasMetadata)
  return [...own, ...entityAliasesOf(builder.parentQueryBuilder)]
}
