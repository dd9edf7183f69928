// Middleware guards a query by rewriting its SELECT, and takes no notice of one inside raw SQL.
import { AdapterError, InvalidArgumentError } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import { isObject } from '@period-orm/core/internal/support'
import type { RawRow, Run, Sql } from '@period-orm/sql/syntax'
import type { CollectionContext, CollectionState } from '@prisma/orm-postgres/orm-client'
import {
  type AnyQueryAst,
  ParamRef,
  RawQueryAst,
  SelectAst,
} from '@prisma/orm-postgres/relational-core/ast'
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

interface AnyClient {
  readonly orm: Record<string, Record<string, AnyCollection | undefined> | undefined>
  prepare(parameters: object, plan: () => SqlQueryPlan): Promise<{ ast: AnyQueryAst }>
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
      // Preparing runs the middleware, and sends nothing.
      const { ast } = await db.prepare({}, () => rows.prepared.all().plan)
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
