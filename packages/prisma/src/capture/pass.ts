import { isObject } from '@period-orm/core/internal/support'
import type { Session, WireNode } from '../client/engine'
import { start, type Transaction } from '../client/internals'
import type { Delegate, Node } from '../client/delegate'
import type { Model } from '../schema/types'
import { type Probe, withProbe } from './probe'
import { type ShownBounds, withoutBounds } from './wire-filters'

/** The reads that an extension may guard. */
export const OPERATIONS = ['aggregate', 'count', 'findMany', 'groupBy'] as const

/** One of them. */
export type Operation = (typeof OPERATIONS)[number]

/** Some rows of a model that a report reads. */
export interface RowsAsked {
  delegate: Delegate
  model: Model
  where: Node
  shown?: ShownBounds | undefined
  /** What each read asks for besides its `where`, for extensions that guard fields. */
  reads: Partial<Record<Operation, Node>>
}

/** What reached an engine when a probe went through the extensions. */
export interface Arrival {
  where: WireNode
  session: Session
  /** Whether rows are chosen by more than the `where`. */
  isPaged: boolean
}

/** One read of some rows, as the extensions made it. */
export interface Pass {
  rows: RowsAsked
  operation: Operation
  arrivals: Arrival[]
  probe: Probe
}

/** What the probes of one report share. */
export interface Passage {
  transaction: Transaction | undefined
  cleanUps: (() => void)[]
  locale: string
}

/** The `where` as the other extensions are to see it: the user's own, with the bounds beside it. */
export function shownWhere({ where, shown }: RowsAsked): Node {
  return shown ? { ...where, [shown.field]: shown.filter } : where
}

/** Sends a probe through the extensions. `host` is called while it holds their connection. */
export async function sendProbe(
  { transaction, cleanUps }: Passage,
  rows: RowsAsked,
  operation: Operation,
  isDisguised: boolean,
  host?: (arrival: Arrival) => Promise<void>,
): Promise<Pass> {
  const { delegate, model, shown } = rows
  const arrivals: Arrival[] = []
  const arrive: Probe['arrive'] = async ({ modelName, query }, session) => {
    if (modelName !== model.name) return
    const { where, cursor, distinct } = query.arguments ?? {}
    const given = isObject(where) ? where : {}
    const arrival = {
      where: shown ? withoutBounds(model, given, shown) : given,
      session,
      isPaged: cursor !== undefined || distinct !== undefined,
    }
    arrivals.push(arrival)
    await host?.(arrival)
  }
  const probe = await withProbe({ arrive, isDisguised, cleanUps }, (skip) => {
    const args = { ...rows.reads[operation], where: shownWhere(rows), take: 1, skip }
    return start(delegate[operation](args), transaction)
  })
  return { rows, operation, arrivals, probe }
}

/** Finds out what the extensions make of a read. One may refuse so large a `skip`, but not the read. */
export function makePass(passage: Passage, rows: RowsAsked, operation: Operation): Promise<Pass> {
  return sendProbe(passage, rows, operation, false).catch(() =>
    sendProbe(passage, rows, operation, true),
  )
}
