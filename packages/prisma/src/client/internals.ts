// What the extension takes from a client's private surface. Each member is checked before it is used.
import { isObject } from '@period-orm/core/internal/support'
import { type Sql, toTemplate } from '@period-orm/sql/syntax'
import { adapterError } from '../messages'
import type { RuntimeModels } from '../schema/read-schema'
import { type Node, propertyOf } from './delegate'

/** An interactive or a batch transaction, as Prisma hands it from one extension to the next. */
export interface Transaction {
  kind: 'itx' | 'batch'
  id: string | number
  /** The query's place in a batch. */
  index?: number
  /** A batch is sent once each of its queries has awaited this. */
  lock?: PromiseLike<unknown>
}

/** A query that starts when it is awaited, or when a transaction claims it. */
export interface LazyQuery<Result> extends PromiseLike<Result> {
  /** An extension's method may give a plain promise, which has none. */
  requestTransaction?(transaction: Transaction): PromiseLike<Result>
}

/** What a query extension is called with. */
export interface HookParams {
  model?: string
  operation: string
  args: Node
  query(args: Node): PromiseLike<unknown>
  __internalParams?: { transaction?: Transaction; args?: Node }
}

/** A query extension. */
export type Hook = (params: HookParams) => PromiseLike<unknown>

/** A Prisma client, with or without extensions. */
export interface Client extends PrivateMembers {
  $connect(): Promise<void>
  $extends(extension: object): Client
  $queryRawUnsafe(sql: string, ...values: unknown[]): LazyQuery<Node[]>
  $queryRaw(sql: object, ...values: unknown[]): LazyQuery<Node[]>
}

interface PrivateMembers {
  _originalClient?: Client
  _appliedParent?: Record<string, { fields?: Node }>
  _clientVersion?: unknown
  _activeProvider?: unknown
  _runtimeDataModel?: { models?: RuntimeModels }
  _engineConfig?: { inlineSchema?: unknown }
  _createPrismaPromise?<T>(run: (transaction?: Transaction) => Promise<T>): PromiseLike<T>
}

/** What a client says of itself. */
export interface ClientFacts {
  version?: string
  provider: string
  runtimeModels: RuntimeModels
  schemaText?: string
}

/** The client that `new PrismaClient()` made. No extension sees its queries. */
export function rootOf(client: Client): Client {
  const root = client._originalClient
  if (!root) throw adapterError('unknownClient', { member: '_originalClient' })
  return root
}

export function readFacts(root: Client): ClientFacts {
  const { _clientVersion, _activeProvider, _runtimeDataModel, _engineConfig } = root
  const runtimeModels = _runtimeDataModel?.models
  if (!isObject(runtimeModels)) throw adapterError('unknownClient', { member: '_runtimeDataModel' })
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined
  return {
    version: text(_clientVersion),
    provider: text(_activeProvider) ?? 'unknown',
    runtimeModels,
    schemaText: text(_engineConfig?.inlineSchema),
  }
}

/** A hooked query's arguments as they were given, before Prisma copied them. */
export function originalArgs(params: HookParams): HookParams['args'] {
  return params.__internalParams?.args ?? params.args
}

/** Such as `prisma.order.fields.total`, which compares a column with another. */
export function fieldReference(root: Client, model: string, field: string): unknown {
  const reference = root._appliedParent?.[propertyOf(model)]?.fields?.[field]
  if (reference) return reference
  throw adapterError('unknownClient', { member: '_appliedParent' })
}

/** One object for all the hooks that a query passes. */
export function requestOf(params: HookParams): { transaction?: Transaction } {
  if (!params.__internalParams) throw adapterError('unknownClient', { member: '__internalParams' })
  return params.__internalParams
}

/** The transaction that a hooked query runs in. */
export function transactionOf(params: HookParams): Transaction | undefined {
  return requestOf(params).transaction
}

/** A model, such as `tx.order`, or a client. */
export interface QueryOwner extends Pick<Client, '_createPrismaPromise'> {
  $name?: string
  $parent?: Client
}

/**
 * Makes work as lazy as Prisma's own queries. It is called with its owner's interactive transaction,
 * or with the batch that claims it.
 */
export function lazyQuery<Result>(
  owner: QueryOwner,
  run: (transaction?: Transaction) => Promise<Result>,
): PromiseLike<Result> {
  const client = owner._createPrismaPromise ? owner : owner.$parent
  if (client?._createPrismaPromise) return client._createPrismaPromise(run)
  throw adapterError('unknownClient', { member: '_createPrismaPromise' })
}

/** A batch has no connection yet, so a further query cannot join it. */
export function unlessBatch(transaction: Transaction | undefined): Transaction | undefined {
  return transaction?.kind === 'itx' ? transaction : undefined
}

/** Starts a query, in `transaction` if there is one. */
export function start<Result>(
  query: LazyQuery<Result>,
  transaction: Transaction | undefined,
): PromiseLike<Result> {
  return (transaction && query.requestTransaction?.(transaction)) ?? query
}

/** An instance of the client's own `Prisma.Sql`. Another copy's would be bound as a value. */
export function makeSql(root: Client, parts: Sql): object {
  const { strings, values } = toTemplate(parts)
  const catcher = {
    _createPrismaPromise: (run: () => unknown) => run(),
    $queryRawInternal: (_transaction: unknown, _method: string, sql: unknown) => sql,
  }
  const sql: unknown = root.$queryRaw.call(
    catcher,
    Object.assign([...strings], { raw: strings }),
    ...values,
  )
  if (isObject(sql) && Array.isArray(sql.strings)) return sql
  throw adapterError('unknownClient', { member: '$queryRawInternal' })
}

/** Makes the client's own `Prisma.Decimal` of decimal text. */
export type MakeDecimal = (text: string) => unknown

/** Prisma makes its Decimal of anything like one when it copies arguments, and so shows its class. */
export async function decimalMaker(root: Client): Promise<MakeDecimal> {
  const echo = root.$extends({ query: { $queryRawUnsafe: ({ args }: HookParams) => args } })
  const [, zero] = await echo.$queryRawUnsafe('', { s: 1, e: 0, d: [0], toFixed: () => '0' })
  if (typeof zero?.plus !== 'function') throw adapterError('unknownClient', { member: 'Decimal' })
  return (text): unknown => Reflect.construct(zero.constructor, [text])
}
