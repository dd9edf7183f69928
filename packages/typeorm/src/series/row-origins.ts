import {
  type EntityMetadata,
  type ObjectLiteral,
  type QueryRunner,
  type Repository,
  SelectQueryBuilder,
} from 'typeorm'
import { dataSourceOf, internalsOf, type Select } from '../builders/builder'
import { extendBuilder, extendManager } from '../builders/extend-builders'
import type { QueryReader } from '../builders/query-reader'
import { uniqueName } from '../where/spare-keys'
import { bracketWheres, narrow } from './narrowing'
import { type SelectUser, takeOver } from './open-select'
import { guardedSubquery, unguardedSubquery } from './subqueries'

/** Any `where` that `find` takes. */
export type Where = ObjectLiteral | ObjectLiteral[]

/** Where a report's rows come from: a repository, or a query that the user wrote. */
export interface RowOrigin {
  /** Undefined for a query that is not on an entity. */
  readonly entity: EntityMetadata | undefined
  /** The name of the entity or table in the query. */
  readonly alias: string
  /** The user's own query. Its joins and its selected values are part of what was asked. */
  readonly ownQuery: Select | undefined
  readonly runner: QueryRunner | undefined
  readonly withDeleted: boolean
  /** Opens the query for the rows that match `where`, under all of the program's guards. */
  open<Result>(where: Where, user: SelectUser<Result>): Promise<Result>
}

interface Options {
  readonly withDeleted: boolean
  readonly locale: string
}

/** The rows that a repository's `sum` sees, and its `createQueryBuilder` too. */
export function repositoryOrigin(
  repository: Repository<ObjectLiteral>,
  { withDeleted, locale }: Options,
): RowOrigin {
  const { metadata: entity, manager } = repository
  const { name } = entity
  // A manager that the program made with `new` may hand out builders of its own.
  extendManager(manager)
  const viaBuilder: RowOrigin['open'] = (where, user) => {
    const query = extendBuilder(repository.createQueryBuilder(name))
    const call = (reader: QueryReader): Promise<unknown> => total(query, reader, where)
    return takeOver(call, prepared(user, withDeleted), name, locale)
  }
  const viaSum: RowOrigin['open'] = (where, user) => {
    const column = entity.columns[0]?.propertyPath as never
    const call = (reader: QueryReader): Promise<unknown> =>
      repository.sum(column, reader.within(where))
    return takeOver(call, prepared(user, withDeleted), name, locale)
  }
  /** Undefined if `sum` has an alias of its own, under which no field would be found. */
  const viaSumAlone = <Result>(
    where: Where,
    user: SelectUser<Result>,
  ): Promise<{ result: Result } | undefined> =>
    viaSum(where, {
      prepare: (query) => query.alias === name && user.prepare?.(query),
      use: async (open) =>
        open.query.alias === name ? { result: await user.use(open) } : undefined,
    })

  const own = repository.createQueryBuilder(name)
  const isScoped = !areAlike(own, manager.createQueryBuilder(entity.target, name))
  const viaBoth: RowOrigin['open'] = async (where, { prepare, use }) => {
    const scope = await viaSum({}, { use: (open) => guardedSubquery(open, name, 'scope') })
    const plain: Select = new SelectQueryBuilder(dataSourceOf(manager)).from(entity.target, name)
    // If the builder shows deleted rows that `sum` hides, the two then differ.
    if (withDeleted || own.expressionMap.withDeleted) plain.withDeleted()
    const hidesRows = scope.sql !== unguardedSubquery(plain, 'scope').sql
    return viaBuilder(where, {
      prepare,
      use(open) {
        if (hidesRows) narrow(open.query, scope)
        return use(open)
      },
    })
  }

  return {
    entity,
    alias: name,
    ownQuery: undefined,
    runner: internalsOf(own).queryRunner,
    withDeleted,
    async open(where, user) {
      const alone = isScoped ? undefined : await viaSumAlone(where, user)
      return alone ? alone.result : viaBoth(where, user)
    },
  }
}

/** Whether two builders have the same class and members, and would send the same query. */
function areAlike(a: Select, b: Select): boolean {
  const members = (query: Select): unknown[] => [
    extendBuilder(query).constructor,
    internalsOf(query).queryRunner,
    ...Object.entries(ownFieldsOf(query)).flat(),
    query.getQuery(),
    ...Object.entries<unknown>(query.expressionMap.parameters).flat(2),
  ]
  const [left, right] = [members(a), members(b)]
  return left.length === right.length && left.every((member, index) => member === right[index])
}

/** The rows of a user's query, which is left as it was. */
export function queryOrigin(query: Select, { withDeleted, locale }: Options): RowOrigin {
  const { alias, expressionMap } = query
  return {
    entity: expressionMap.mainAlias?.hasMetadata ? expressionMap.mainAlias.metadata : undefined,
    alias,
    ownQuery: query,
    runner: internalsOf(query).queryRunner,
    withDeleted: withDeleted || expressionMap.withDeleted,
    open(where, user) {
      const copy = copyOf(query)
      const call = (reader: QueryReader): Promise<unknown> => total(copy, reader, where)
      return takeOver(call, prepared(user, withDeleted), alias, locale)
    },
  }
}

function prepared<Result>(user: SelectUser<Result>, withDeleted: boolean): SelectUser<Result> {
  // No cache knows a query with this comment, so none answers for it or keeps its dummy result.
  const unique = ` period_${uniqueName()}`
  return {
    prepare(query) {
      bracketWheres(query)
      if (withDeleted) query.withDeleted()
      const { findOptions } = internalsOf(query)
      if (findOptions) findOptions.loadEagerRelations = false
      query.expressionMap.comment = (query.expressionMap.comment ?? '') + unique
      user.prepare?.(query)
    },
    use(open) {
      const { expressionMap } = open.query
      expressionMap.comment = expressionMap.comment?.replaceAll(unique, '')
      return user.use(open)
    },
  }
}

/** Runs a query as `sum` does. */
function total(query: Select, reader: QueryReader, where: Where): Promise<unknown> {
  reader.attachTo(query)
  if (Object.keys(where).length > 0) query.setFindOptions({ where, loadEagerRelations: false })
  // Find options that were set earlier have joined some of the same relations.
  const { expressionMap: map } = query
  map.joinAttributes = map.joinAttributes.filter(
    (join, index, all) => all.findIndex(({ alias }) => alias.name === join.alias.name) === index,
  )
  return query.getRawOne()
}

/** What a subclass keeps in its own fields, such as a tenant. */
function ownFieldsOf(query: Select): ObjectLiteral {
  const plain = new SelectQueryBuilder(dataSourceOf(query))
  return Object.fromEntries(Object.entries(query).filter(([name]) => !Object.hasOwn(plain, name)))
}

/** `clone()` alone would forget a subclass's own fields. */
function copyOf(query: Select): Select {
  return extendBuilder(Object.assign(query.clone(), ownFieldsOf(query)))
}
