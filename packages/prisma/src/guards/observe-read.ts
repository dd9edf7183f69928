import { isObject } from '@period-orm/core/internal/support'
import { type Delegate, type READS, start } from '../internals/client'
import { type DryRead, sendDryRead } from '../internals/dry-read'
import type { Session } from '../internals/engine'
import type { Engine, Node, Transaction } from '../internals/private-members'
import type { Model } from '../schema/types'
import { type ShownBounds, withoutBounds } from './wire-filters'

/** A read that an extension may guard. */
export type Operation = (typeof READS)[number]

/** Some rows of a model that a report reads. */
export interface RowsAsked {
  delegate: Delegate
  model: Model
  where: Node
  shown?: ShownBounds | undefined
  /** What each read asks for besides its `where`, for extensions that guard fields. */
  reads: Partial<Record<Operation, Node>>
}

/** The reads of rows whose fields are not named. */
export const PLAIN_READS: RowsAsked['reads'] = {
  aggregate: { _count: { _all: true } },
  count: {},
  findMany: {},
}

/** The engine and the transaction that a report was called on. */
export interface Origin {
  engine: Engine
  transaction: Transaction | undefined
  locale: string
  /** What is to be done when the report has ended, if it uses the filters of its reads. */
  cleanUps?: (() => void)[]
}

/** What reached an engine when a dry read went through the extensions. */
export interface EngineCall {
  where: Node
  session: Session
  /** Whether rows are chosen by more than the `where`. */
  isPaged: boolean
}

/** One read of some rows, and what the extensions made of it. */
export interface ObservedRead {
  rows: RowsAsked
  operation: Operation
  calls: EngineCall[]
  dryRead: Pick<DryRead, 'hidesSkip' | 'isFilteredLater'>
}

/** The `where` as the other extensions are to see it: the user's own, with the bounds beside it. */
export function shownWhere({ where, shown }: RowsAsked): Node {
  return shown ? { ...where, [shown.field]: shown.filter } : where
}

/** Sends a dry read through the extensions. `whileHeld` is called while it holds their connection. */
export async function observeRead(
  { transaction, cleanUps }: Origin,
  rows: RowsAsked,
  operation: Operation,
  hidesSkip: boolean,
  whileHeld?: (call: EngineCall) => Promise<void>,
): Promise<ObservedRead> {
  const { delegate, model, shown } = rows
  const calls: EngineCall[] = []
  const atEngine: DryRead['atEngine'] = ({ modelName, query }, session) => {
    if (modelName !== model.name) return undefined
    const { where, cursor, distinct } = query.arguments ?? {}
    const given = isObject(where) ? where : {}
    const call = {
      where: shown ? withoutBounds(model, given, shown) : given,
      session,
      isPaged: cursor !== undefined || distinct !== undefined,
    }
    calls.push(call)
    return whileHeld?.(call)
  }
  const dryRead = await sendDryRead({ atEngine, hidesSkip, cleanUps }, (skip) => {
    const args = { where: shownWhere(rows), take: 1, skip, ...rows.reads[operation] }
    return start(delegate[operation](args), transaction)
  })
  return { rows, operation, calls, dryRead }
}
