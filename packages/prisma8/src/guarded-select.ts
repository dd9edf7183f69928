// Middleware guards a query by rewriting its SELECT, and takes no notice of one inside raw SQL.
import { AdapterError, InvalidArgumentError } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import { warnOnce } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import type { RawRow, Run, Sql } from '@period-orm/sql/syntax'
import {
  planContentHashOn,
  type PreparedStatement,
  startActivityOn,
} from '@prisma/orm-postgres/family-runtime'
import type { CollectionContext, CollectionState } from '@prisma/orm-postgres/orm-client'
import { ParamRef, RawQueryAst, SelectAst } from '@prisma/orm-postgres/relational-core/ast'
import type { SqlQueryPlan } from '@prisma/orm-postgres/relational-core/plan'
import { say } from './messages'

/** What a series uses of a collection of any model. */
export interface AnyCollection {
  readonly ctx: CollectionContext<never>
  readonly namespaceId: string
  readonly modelName: string
  readonly state: CollectionState
  readonly prepared: { all(): { plan: SqlQueryPlan } }
  where(filter: unknown): AnyCollection
  select(...fields: string[]): AnyCollection
  limit(rows: number): AnyCollection
  all(): PromiseLike<unknown>
}

type Statement = PreparedStatement<unknown, unknown>

interface AnyClient {
  readonly orm: Record<string, Record<string, AnyCollection | undefined> | undefined>
  prepare(parameters: object, plan: () => SqlQueryPlan): Promise<Statement>
}

/** A collection, with the client that it came from. */
export interface Source {
  readonly collection: AnyCollection
  /** The SELECT of a collection as the middleware has left it, as a part of a statement. */
  guarded(collection: AnyCollection): Promise<Sql>
  readonly run: Run
}

const isClient = (db: unknown): db is AnyClient =>
  isObject(db) && typeof db.prepare === 'function' && 'orm' in db

const isCollection = (value: unknown): value is AnyCollection =>
  isObject(value) && isObject(value.ctx) && isObject(value.state)

function partOf(part: Sql[number]): string | SelectAst | ParamRef {
  if (typeof part === 'string') return part
  const { value } = part
  return value instanceof SelectAst
    ? value
    : ParamRef.of(value, { codec: { codecId: 'pg/text@1' } })
}

/** The hash of a plan's statement as the middleware leaves it within a call such as `all()`. */
async function hashWithinCall({ ctx, prepared }: AnyCollection): Promise<string> {
  // No read has this hash, so a cache may keep the empty result.
  const contentHash = async (): Promise<string> => 'period-orm'
  const call = await startActivityOn(ctx.runtime, { kind: 'orm-call', contentHash })
  try {
    return await call.planContentHash(prepared.all().plan)
  } finally {
    await call.end({ outcome: 'succeeded', result: [] })
  }
}

/** Preparing runs the middleware and sends nothing, but it does so outside any call or transaction. */
async function prepareAsRead(
  db: AnyClient,
  rows: AnyCollection,
  locale: string,
): Promise<Statement> {
  const prepare = (): Promise<Statement> => db.prepare({}, () => rows.prepared.all().plan)
  const hashOf = (statement: Statement): Promise<string> =>
    planContentHashOn(rows.ctx.runtime, { statement, params: {} })
  const statement = await prepare()
  const hash = await hashOf(statement)
  if (hash === (await hashWithinCall(rows))) return statement
  const model = rows.modelName
  if (hash === (await hashOf(await prepare())))
    throw new AdapterError(say(locale, 'prisma8GuardOfCall', { model }))
  // A guard that binds the present time never gives the same hash twice, so hashes prove nothing.
  warnOnce('GUARD_UNCHECKED', model, () => say(locale, 'prisma8GuardUnchecked', { model }))
  return statement
}

/** Throws unless `collection` comes from `db`, and is a plain set of rows. */
export function sourceOf(db: unknown, collection: unknown, locale: string): Source {
  if (!isClient(db)) throw invalidArgument(locale, 'db', db, 'postgres({ contract })')
  if (!isCollection(collection))
    throw invalidArgument(locale, 'collection', collection, 'db.orm.public.Order')
  const { ctx, namespaceId, modelName, state } = collection
  // Another client would show the SELECT of other middleware.
  if (db.orm[namespaceId]?.[modelName]?.ctx !== ctx)
    throw new InvalidArgumentError(say(locale, 'prisma8OtherClient', { model: modelName }))
  const { limit, offset, distinct, distinctOn, locking, includes } = state
  if (
    [limit, offset, distinct, distinctOn, locking, includes[0]].some((part) => part !== undefined)
  )
    throw new InvalidArgumentError(say(locale, 'prisma8NotPlainRows', { model: modelName }))

  const { meta } = collection.prepared.all().plan
  return {
    collection,
    async guarded(rows) {
      const { ast } = await prepareAsRead(db, rows, locale)
      if (ast instanceof SelectAst && (ast.limit ?? ast.offset) === undefined)
        return [{ value: ast.withOrderBy([]) }]
      throw new AdapterError(say(locale, 'prisma8Limited', { model: modelName }))
    },
    run(statement) {
      // With no declared columns, rows come as the server's text.
      const ast = RawQueryAst.affectedCount(statement.map(partOf))
      return ctx.runtime.query<RawRow>({ ast, params: [], meta: { ...meta, lane: 'raw' } })
    },
  }
}
