// Extensions may hook any of a model's reads, each with conditions of its own. A report counts the
// rows that pass them all, in the session that they have prepared.
import type { Engine, Session, WireNode } from '../client/engine'
import { adapterError } from '../messages'
import { type Arrival, makePass, OPERATIONS, type Pass, type Passage, type RowsAsked } from './pass'
import { checkSight } from './check-sight'
import { allOf, noRow } from './wire-filters'

/** What the extensions do to the reads of a report. */
export interface Guards {
  passes: Pass[]
  /** The read whose session the report must run in; undefined if none reaches an engine. */
  host: Pass | undefined
  /** The rows of which some read sees none. */
  hidden: Set<RowsAsked>
}

/** The engine and transaction that a series was called on. */
export interface Origin extends Passage {
  engine: Engine
}

/**
 * How much an extension has done to the session that a read runs in: it may have sent the read to
 * another client, or put it in a transaction, as row-level security does.
 */
export function preparation(origin: Origin, { engine, transaction }: Session): number {
  const isOwnTransaction = transaction !== undefined && transaction.id !== origin.transaction?.id
  return (isOwnTransaction ? 2 : 0) + (engine === origin.engine ? 0 : 1)
}

export function preparationOf(origin: Origin, { arrivals }: Pass): number {
  return Math.max(...arrivals.map(({ session }) => preparation(origin, session)))
}

/** Sends each read of each of the rows through the extensions. The first rows are the report's own. */
export async function findGuards(origin: Origin, asked: readonly RowsAsked[]): Promise<Guards> {
  const passes: Pass[] = []
  for (const rows of asked) {
    for (const operation of OPERATIONS) {
      if (rows.reads[operation]) passes.push(await makePass(origin, rows, operation))
    }
  }
  let host: Pass | undefined
  for (const pass of passes) {
    const least = host ? preparationOf(origin, host) : -1
    const mayHost = pass.rows === asked[0] || preparationOf(origin, pass) > 1
    if (mayHost && preparationOf(origin, pass) > least) host = pass
  }
  return { passes, host, hidden: new Set() }
}

/** Why the rows that `aggregate` would read cannot be told from its probes, if they cannot. */
export function unseenAggregate({ passes }: Guards): string | undefined {
  for (const { operation, arrivals, rows } of passes) {
    if (operation !== 'aggregate') continue
    const subject = `another extension ${arrivals.length > 0 ? 'pages or splits' : 'answers'}`
    const engines = new Set(arrivals.map(({ session }) => session.engine))
    if (engines.size === 1 && !arrivals.some(({ isPaged }) => isPaged)) continue
    return `${subject} the aggregates of ${rows.model.name} itself`
  }
  return undefined
}

/** The distinct filters that the reads of some rows have been given. */
export function filtersOf(guards: Guards, rows: RowsAsked, more: Arrival[] = []): WireNode[] {
  if (guards.hidden.has(rows)) return [noRow(rows.model)]
  const arrivals = guards.passes.flatMap((pass) => (pass.rows === rows ? pass.arrivals : []))
  return [
    ...new Map([...arrivals, ...more].map(({ where }) => [JSON.stringify(where), where])).values(),
  ]
}

/** What a read's transaction has run before it, where that is known. */
export const setUpOf = ({ arrivals }: Pass): string =>
  JSON.stringify(arrivals.at(-1)?.session.earlier ?? [])

/** Whether a read may hide rows that neither its `where` nor the session of `host` would hide. */
function isOpaque(origin: Origin, pass: Pass, host: Pass | undefined): boolean {
  if (pass.arrivals.length === 0 || pass.arrivals.some(({ isPaged }) => isPaged)) return true
  if (pass.operation === 'findMany' && pass.probe.isSifted) return true
  const prepared = preparationOf(origin, pass)
  if (prepared === 0 || pass === host) return false
  if (!host || prepared > preparationOf(origin, host)) return true
  return prepared > 1 && setUpOf(pass) !== setUpOf(host)
}

/**
 * Where a read's guard cannot be seen, its rows are counted. A read that shows none leaves none, and
 * one that shows only some is refused, since there is no telling which.
 */
export async function checkOpaqueReads(
  origin: Origin,
  guards: Guards,
  host: Pass | undefined,
): Promise<void> {
  for (const pass of guards.passes) {
    const { rows, operation } = pass
    if (operation !== 'count' && operation !== 'findMany') continue
    if (guards.hidden.has(rows) || !isOpaque(origin, pass, host)) continue
    const sight = await checkSight(origin, pass, allOf(rows.model, filtersOf(guards, rows)))
    if (sight === 'none') guards.hidden.add(rows)
    if (sight !== 'some') continue
    throw adapterError('unseenGuard', { model: rows.model.name, operation }, origin.locale)
  }
}
