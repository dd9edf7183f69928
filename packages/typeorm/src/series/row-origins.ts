import { AdapterError } from '@period-orm/core'
import {
  EntityManager,
  type EntityMetadata,
  type ObjectLiteral,
  type QueryRunner,
  Repository,
  SelectQueryBuilder,
} from 'typeorm'
import { dataSourceOf, internalsOf, type Select } from '../builders/builder'
import { extendBuilder } from '../builders/extend-builders'
import type { QueryReader } from '../builders/query-reader'
import { say } from '../messages'
import { uniqueName } from '../where/spare-keys'
import { bracketWheres, keysSubquery, narrow } from './narrowing'
import { type SelectUser, takeOver } from './open-select'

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
  const viaBoth: RowOrigin['open'] = async (where, { prepare, use }) => {
    if (entity.primaryColumns.length === 0) {
      throw new AdapterError(say(locale, 'typeormQueryNotSeen', { entity: name }))
    }
    const scope = await viaBuilder({}, { use: async ({ query }) => keysSubquery(query, 'scope') })
    return viaSum(where, {
      prepare,
      use(open) {
        narrow(open.query, scope)
        return use(open)
      },
    })
  }

  const hasOwnSum =
    repository.sum !== Repository.prototype.sum || manager.sum !== EntityManager.prototype.sum
  const hasOwnBuilder = repository.createQueryBuilder !== Repository.prototype.createQueryBuilder
  return {
    entity,
    alias: name,
    ownQuery: undefined,
    runner: repository.queryRunner ?? manager.queryRunner,
    withDeleted,
    open: !hasOwnSum ? viaBuilder : hasOwnBuilder ? viaBoth : viaSum,
  }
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
  return {
    use: user.use,
    prepare(query) {
      bracketWheres(query)
      if (withDeleted) query.withDeleted()
      const { findOptions } = internalsOf(query)
      if (findOptions) findOptions.loadEagerRelations = false
      user.prepare?.(query)
    },
  }
}

/** Runs a query as `sum` does. No cache knows the name of its column, so none can answer for it. */
function total(query: Select, reader: QueryReader, where: Where): Promise<unknown> {
  reader.attachTo(query)
  if (Object.keys(where).length > 0) query.setFindOptions({ where, loadEagerRelations: false })
  // Find options that were set earlier have joined some of the same relations.
  const { expressionMap: map } = query
  map.joinAttributes = map.joinAttributes.filter(
    (join, index, all) => all.findIndex(({ alias }) => alias.name === join.alias.name) === index,
  )
  return query.addSelect('NULL', `period_${uniqueName()}`).getRawOne()
}

/** `clone()` alone would forget what a subclass keeps in its own fields, such as a tenant. */
function copyOf(query: Select): Select {
  const plain = new SelectQueryBuilder(dataSourceOf(query))
  const own = Object.entries(query).filter(([name]) => !Object.hasOwn(plain, name))
  return extendBuilder(Object.assign(query.clone(), Object.fromEntries(own)))
}
