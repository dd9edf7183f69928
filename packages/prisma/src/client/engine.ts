// A client's engine takes each query after every extension has changed it. It is private in Prisma,
// and has had this shape since version 5.
import { isObject } from '@period-orm/core/internal/support'
import { adapterError } from '../messages'
import type { DriverFactory } from './driver'
import type { Client } from './internals'

/** A part of a query as the engine takes it: JSON, in which a Date is `{ $type, value }`. */
export type WireNode = Record<string, unknown>

/** A query as the engine takes it. */
export interface WireQuery {
  modelName?: string | undefined
  action: string
  query: { arguments?: WireNode; selection: WireNode }
}

/** An engine's answer, under the name of the query's action. */
export interface WireAnswer {
  data: Record<string, unknown>
}

/** An open transaction, as its engine names it. */
export interface OpenTransaction {
  id: string | number
  payload?: unknown
}

/** How one query is to be run. */
export interface RequestOptions {
  interactiveTransaction?: OpenTransaction | undefined
  /** Ours: what the query's batch has run before it. */
  earlier?: readonly WireQuery[]
}

/** How the queries of a batch are to be run. */
export interface BatchOptions {
  transaction?: { kind: 'itx'; options: OpenTransaction } | { kind: 'batch'; options: object }
}

/** What an engine was made with. */
export interface EngineConfig {
  adapter?: DriverFactory
  accelerateUrl?: string
  transactionOptions?: object
  logQueries?: boolean
  sqlCommenters?: unknown
  tracingHelper?: object
}

/** One client's engine. */
export interface Engine {
  name?: string
  config?: EngineConfig
  start(): Promise<void>
  request(query: WireQuery, options: RequestOptions): Promise<WireAnswer>
  requestBatch(queries: WireQuery[], options: BatchOptions): Promise<unknown[]>
  transaction(action: 'start', headers: object, options: object): Promise<OpenTransaction>
  transaction(action: 'commit' | 'rollback', headers: object, open: OpenTransaction): Promise<void>
}

/** Where a statement runs: on an engine's pool, or on the connection of one of its transactions. */
export interface Session {
  engine: Engine
  transaction: OpenTransaction | undefined
  /** What has run in it, if it is a batch. */
  earlier?: readonly WireQuery[] | undefined
}

const ENGINE_METHODS = ['start', 'request', 'requestBatch', 'transaction']

function isEngine(value: unknown): value is Engine {
  return isObject(value) && ENGINE_METHODS.every((name) => typeof value[name] === 'function')
}

export function engineOf(root: Client): Engine {
  const engine: unknown = Reflect.get(root, '_engine')
  if (isEngine(engine)) return engine
  throw adapterError('unknownClient', { member: '_engine' })
}

/** The driver adapter that an engine sends its SQL to. Accelerate and Prisma 6's own drivers have none. */
export function driverOf({ config }: Engine): DriverFactory | undefined {
  return config?.accelerateUrl ? undefined : config?.adapter
}

/** Runs a batch as Prisma does, but query by query, so that each can be given its connection. */
export async function runOneByOne(
  engine: Engine,
  queries: readonly WireQuery[],
  { transaction: given, ...options }: BatchOptions,
): Promise<unknown[]> {
  const chosen = Object.entries(given?.options ?? {}).filter(([, value]) => value !== undefined)
  const settings = { ...engine.config?.transactionOptions, ...Object.fromEntries(chosen) }
  const isOpen = given?.kind === 'itx'
  const transaction = isOpen ? given.options : await engine.transaction('start', {}, settings)
  const answers: unknown[] = []
  let outcome: 'commit' | 'rollback' = 'commit'
  try {
    for (const query of queries) {
      const place = {
        interactiveTransaction: transaction,
        earlier: queries.slice(0, answers.length),
      }
      answers.push(await engine.request(query, { ...options, ...place }))
    }
  } catch (error) {
    outcome = 'rollback'
    while (answers.length < queries.length) answers.push(error)
  }
  if (!isOpen) await engine.transaction(outcome, {}, transaction)
  return answers
}
