// Everything that the extension takes from Prisma's private surface is in this file, and is
// checked before it is used.
import { isObject } from '@period-orm/core/internal/support'
import { adapterError } from '../messages'
import type { RuntimeModels } from '../schema/read-schema'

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
  requestTransaction(transaction: Transaction): PromiseLike<Result>
}

/** What a query extension is called with. */
export interface HookParams {
  model?: string
  operation: string
  args: Record<string, unknown>
  query(args: Record<string, unknown>): PromiseLike<unknown>
  __internalParams?: { transaction?: Transaction; args?: Record<string, unknown> }
}

/** A query extension. */
export type Hook = (params: HookParams) => PromiseLike<unknown>

/** A Prisma client, with or without extensions. */
export interface Client {
  $connect(): Promise<void>
  $extends(extension: object): Client
  $queryRawUnsafe(sql: string, ...values: unknown[]): LazyQuery<Record<string, unknown>[]>
  $queryRaw(strings: readonly string[], ...values: unknown[]): unknown
}

interface DriverAdapter {
  adapterName?: string
  options?: { schema?: unknown }
  connect(): Promise<Connection>
}

interface Connection {
  getConnectionInfo?(): { schemaName?: string }
  dispose(): Promise<void>
}

interface ExtensionList {
  append(extension: object): ExtensionList
  getAllQueryCallbacks(model: string, operation: string): Hook[]
  getAllModelExtensions(model: string): Record<string, unknown> | undefined
}

interface PrivateClient extends Client {
  _originalClient?: PrivateClient
  _appliedParent?: Record<string, { fields?: Record<string, unknown> }>
  _clientVersion?: unknown
  _activeProvider?: unknown
  _runtimeDataModel?: { models?: RuntimeModels }
  _engineConfig?: { inlineSchema?: unknown; adapter?: DriverAdapter }
  _extensions?: ExtensionList
  _createPrismaPromise?<T>(run: (transaction?: Transaction) => Promise<T>): PromiseLike<T>
}

/** What a client says of itself. */
export interface ClientFacts {
  version?: string
  provider: string
  runtimeModels: RuntimeModels
  schemaText?: string
  /** Such as `@prisma/adapter-pg`. Prisma 6's native engine has none. */
  driver?: string
  /** The driver adapter's `schema` option, or MariaDB's `database`. */
  driverSchema?: string
}

/** The client that `new PrismaClient()` made. No extension sees its queries. */
export function rootOf(client: Client): Client {
  const root = (client as PrivateClient)._originalClient
  if (!root) throw adapterError('unknownClient', { member: '_originalClient' })
  return root
}

export function readFacts(root: Client): ClientFacts {
  const { _clientVersion, _activeProvider, _runtimeDataModel, _engineConfig } =
    root as PrivateClient
  const runtimeModels = _runtimeDataModel?.models
  if (!isObject(runtimeModels)) throw adapterError('unknownClient', { member: '_runtimeDataModel' })
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value : undefined
  return {
    version: text(_clientVersion),
    provider: text(_activeProvider) ?? 'unknown',
    runtimeModels,
    schemaText: text(_engineConfig?.inlineSchema),
    driver: text(_engineConfig?.adapter?.adapterName),
    driverSchema: text(_engineConfig?.adapter?.options?.schema),
  }
}

/** A hooked query's arguments as they were given, before Prisma copied them. */
export function originalArgs(params: HookParams): HookParams['args'] {
  return params.__internalParams?.args ?? params.args
}

/** `order` for the model `Order`. */
function propertyOf(model: string): string {
  return model.charAt(0).toLowerCase() + model.slice(1)
}

/** Such as `prisma.order.fields.total`, which compares a column with another. */
export function fieldReference(root: Client, model: string, field: string): unknown {
  const reference = (root as PrivateClient)._appliedParent?.[propertyOf(model)]?.fields?.[field]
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

/**
 * Makes work on a model, such as `tx.order`, as lazy as Prisma's own queries. It is called with the
 * model's interactive transaction, or with the batch that claims it.
 */
export function lazyQuery<Result>(
  model: object,
  run: (transaction?: Transaction) => Promise<Result>,
): PromiseLike<Result> {
  const parent = (model as { $parent?: PrivateClient }).$parent
  if (parent?._createPrismaPromise) return parent._createPrismaPromise(run)
  throw adapterError('unknownClient', { member: '_createPrismaPromise' })
}

/** Starts a query, in `transaction` if there is one. */
export function start<Result>(
  query: LazyQuery<Result>,
  transaction: Transaction | undefined,
): PromiseLike<Result> {
  return transaction ? query.requestTransaction(transaction) : query
}

/** An instance of the client's own `Prisma.Sql`. Another copy's would be bound as a value. */
export function makeSql(root: Client, strings: string[], values: unknown[]): unknown {
  const catcher = {
    _createPrismaPromise: (run: () => unknown) => run(),
    $queryRawInternal: (_transaction: unknown, _method: string, sql: unknown) => sql,
  }
  const sql = root.$queryRaw.call(catcher, Object.assign([...strings], { raw: strings }), ...values)
  if (isObject(sql) && Array.isArray(sql.strings)) return sql
  throw adapterError('unknownClient', { member: '$queryRawInternal' })
}

/** The client's own `Prisma.Decimal`, which it makes of anything like one when it copies arguments. */
export async function decimalClass(root: Client): Promise<new (text: string) => unknown> {
  const echo = root.$extends({ query: { $queryRawUnsafe: ({ args }: HookParams) => args } })
  const [, zero] = await echo.$queryRawUnsafe('', { s: 1, e: 0, d: [0], toFixed: () => '0' })
  if (typeof zero?.plus === 'function') return zero.constructor as new (text: string) => unknown
  throw adapterError('unknownClient', { member: 'Decimal' })
}

/** Shows `listener` each connection that the driver adapter makes from now on, before Prisma uses it. */
function onConnect(root: Client, listener: (connection: Connection) => void): void {
  const adapter = (root as PrivateClient)._engineConfig?.adapter
  if (typeof adapter?.connect !== 'function') return
  const connect = adapter.connect.bind(adapter)
  Reflect.set(adapter, 'connect', async () => {
    const connection = await connect()
    listener(connection)
    return connection
  })
}

/** Tells Prisma how many values the driver can bind. Prisma asks once, when it connects. */
export function raiseParameterLimit(root: Client, maxBindValues: number): void {
  const info = { schemaName: undefined, supportsRelationJoins: false, maxBindValues }
  onConnect(root, (connection) => (connection.getConnectionInfo ??= () => info))
}

/**
 * The MariaDB adapter's `database` option, which Prisma puts before every table's name, shows only on
 * a connection. This gives a function that finds it, or gives undefined if it cannot.
 */
export function schemaNameFinder(root: Client): () => Promise<{ schemaName?: string } | undefined> {
  let info: { schemaName?: string } | undefined
  let asking: Promise<void> | undefined
  onConnect(root, (connection) => (info = connection.getConnectionInfo?.()))
  return async () => {
    if (!info) await root.$connect()
    // The client had connected before it was extended. An adapter that owns the user's pool refuses.
    if (!info) {
      asking ??= (root as PrivateClient)._engineConfig?.adapter
        ?.connect()
        .then((connection) => connection.dispose())
        .catch(() => {})
      await asking
    }
    return info
  }
}

/** How our extension sits among the others of a client. */
export interface Placement {
  hook: Hook
  /** What stands in for the hook where there are other extensions. */
  first: Hook
  last: Hook
  /** Whether `createMany` needs the hook just now. Prisma copies all of its rows for each hook. */
  hooksCreateMany(): boolean
  /** The model method that needs to know about the other extensions. */
  series: unknown
  /** That method, for a model whose aggregates no other extension changes. */
  unguardedSeries: unknown
}

const OUR_HOOK = /* @__PURE__ */ Symbol.for('period-orm.prisma.hook')

/**
 * Makes the order of extensions irrelevant, on this client and on those made from it. Our hook runs
 * first, because an extension may send the query on through another client, and last, because one
 * may add a period. Where the list has an unknown shape, Prisma's own order stands and every series
 * goes through the other extensions.
 */
export function surroundOtherExtensions(client: Client, placement: Placement): void {
  const list = (client as PrivateClient)._extensions
  const methods = ['append', 'getAllQueryCallbacks', 'getAllModelExtensions'] as const
  Reflect.set(placement.hook, OUR_HOOK, true)
  if (list && methods.every((name) => typeof list[name] === 'function')) surround(list, placement)
}

function surround(list: ExtensionList, placement: Placement): ExtensionList {
  const { hook, first, last, series, unguardedSeries } = placement
  const prisma = Object.getPrototypeOf(list) as ExtensionList
  const callbacks = (model: string, operation: string): Hook[] =>
    prisma.getAllQueryCallbacks.call(list, model, operation)
  const isForeign = (callback: Hook): boolean => !(OUR_HOOK in callback)

  list.append = (extension) => surround(prisma.append.call(list, extension), placement)
  list.getAllQueryCallbacks = (model, operation) => {
    const all = callbacks(model, operation)
    if (operation === 'createMany' && placement.hooksCreateMany()) return [hook, ...all]
    if (all.length < 2 || !all.includes(hook)) return all
    return [first, ...all.filter(isForeign), last]
  }
  list.getAllModelExtensions = (model) => {
    const methods = prisma.getAllModelExtensions.call(list, model)
    const guarded = ['aggregate', 'groupBy'].some(
      (operation) =>
        methods?.[operation] || callbacks(propertyOf(model), operation).some(isForeign),
    )
    return methods?.series !== series || guarded ? methods : { ...methods, series: unguardedSeries }
  }
  return list
}
