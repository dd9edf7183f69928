import type { Session, WireNode } from '../client/engine'
import { filtersOf, type Guards, type Origin, preparation, preparationOf } from './guards'
import { type Arrival, type Pass, type RowsAsked, sendProbe } from './pass'
import { isEngineError } from './run-statement'
import { allOf } from './wire-filters'

/** The work of a report, given its session and the guarded `where` of any of its rows. */
export type Work<Result> = (
  session: Session,
  whereOf: (rows: RowsAsked) => WireNode,
) => Promise<Result>

/**
 * Sends the host's probe again, and does the work while the extensions wait for its answer: inside
 * their transaction, on their replica, under their retries. Undefined if the probe never arrives.
 */
export async function hostReport<Result>(
  origin: Origin,
  guards: Guards,
  host: Pass,
  work: Work<Result>,
): Promise<{ result: Result } | undefined> {
  let done: { result: Result } | undefined
  let failed: { error: unknown } | undefined
  const needed = preparationOf(origin, host)
  const attempt = async (arrival: Arrival): Promise<void> => {
    if (done || preparation(origin, arrival.session) < needed) return
    const whereOf = (rows: RowsAsked): WireNode =>
      allOf(rows.model, filtersOf(guards, rows, rows === host.rows ? [arrival] : []))
    try {
      done = { result: await work(arrival.session, whereOf) }
    } catch (error) {
      failed = { error }
      // No retry would mend an error of ours, but a batch must be rolled back.
      if (isEngineError(error) || origin.transaction?.kind === 'batch') throw error
    }
  }
  await sendProbe(origin, host.rows, host.operation, host.probe.isDisguised, attempt).catch(
    (error: unknown) => {
      // Prisma words its engine's errors for the user, and would only mangle ours.
      throw failed && !isEngineError(failed.error) ? failed.error : error
    },
  )
  if (!done && failed) throw failed.error
  return done
}
