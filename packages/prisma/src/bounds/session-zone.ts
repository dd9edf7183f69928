import { HOUR } from '@period-orm/core/internal/time'
import { ask, type Database } from '../client/database'
import type { Transaction } from '../client/internals'
import type { Placed } from '../filters/place-ranges'
import { boundsOf, mapBounds } from '../filters/ranges'
import { adapterError, defaultLocale } from '../messages'
import { type SessionZone, type ZoneQueries, zoneQueries } from './zone-queries'

/** What is known of the zones of a client's sessions. */
interface Sessions {
  /** How the pool's sessions, and those of open transactions, read a bound. */
  known: WeakMap<Database | Transaction, SessionZone>
  /** Whether a statement has set a zone, after which nothing is taken as known. */
  changed: boolean
  /** The latest batch transaction with such a statement. */
  changingBatch?: Transaction['id']
}

const SETS_ZONE =
  /(?:^|;)\s*(?:re)?set\s+(?:(?:session|local)\s+|@@(?:session\.)?)?time[ _]?zone\b|set_config\(\s*'timezone'/i

const allSessions = /* @__PURE__ */ new WeakMap<Database, Sessions>()

function sessionsOf(database: Database): Sessions {
  let sessions = allSessions.get(database)
  if (!sessions) allSessions.set(database, (sessions = { known: new WeakMap(), changed: false }))
  return sessions
}

const scopeOf = (database: Database, transaction?: Transaction): Database | Transaction =>
  transaction?.kind === 'itx' ? transaction : database

/** Notes a raw statement, which may change the session's zone. */
export function watchStatement(database: Database, sql: string, transaction?: Transaction): void {
  if (!SETS_ZONE.test(sql)) return
  const sessions = sessionsOf(database)
  sessions.changed = true
  if (transaction?.kind === 'batch') sessions.changingBatch = transaction.id
}

function knownZone(database: Database, transaction?: Transaction): SessionZone | undefined {
  const { known, changed } = sessionsOf(database)
  return changed ? undefined : known.get(scopeOf(database, transaction))
}

/** Whether bounds can be sent as they are, with no question to the database. */
export function isKnownExact(database: Database, transaction?: Transaction): boolean {
  return knownZone(database, transaction)?.reading === 'exact'
}

/** How to convert for this session, or undefined if it needs no conversion. */
async function shiftedSession(
  database: Database,
  transaction: Transaction | undefined,
  locale: string,
): Promise<{ zone: string; clockTimes: ZoneQueries['clockTimes'] } | undefined> {
  const sessions = sessionsOf(database)
  const { describe, clockTimes } = zoneQueries(database.dialect!, (sql, values) =>
    ask(database, transaction, sql, values),
  )
  const { zone, reading } = knownZone(database, transaction) ?? (await describe())
  sessions.known.set(scopeOf(database, transaction), { zone, reading })
  if (transaction?.kind === 'batch' && transaction.id === sessions.changingBatch) {
    throw adapterError('zoneSetInBatch', {}, locale)
  }
  if (reading === 'unknown') throw adapterError('sessionZoneUnknown', { zone }, locale)
  return reading === 'local' ? { zone, clockTimes } : undefined
}

/**
 * Prisma's drivers send a Date as its UTC clock time with no offset, which the database reads in
 * the session's zone. So each bound becomes the time that the session's clock shows at it. The
 * database does the conversion, because it is its zone rules that will undo it.
 */
export async function shiftToSessionZone(
  database: Database,
  transaction: Transaction | undefined,
  zoned: Placed[],
): Promise<void> {
  const { locale } = zoned[0]!
  const instants = [...new Set(zoned.flatMap(({ ranges }) => boundsOf(ranges)))]
  const session = instants.length > 0 && (await shiftedSession(database, transaction, locale))
  if (!session) return
  const clockTimes = await session.clockTimes(instants)
  const shifted = new Map(instants.map((instant, i) => [instant, clockTimes[i]]))
  for (const placed of zoned) {
    const shift = (bound: number): number => {
      const clockTime = shifted.get(bound)
      if (clockTime !== undefined) return clockTime
      const params = { column: placed.column.name, bound: new Date(bound).toISOString() }
      throw adapterError('repeatedHour', { ...params, zone: session.zone }, placed.locale)
    }
    placed.ranges = placed.ranges.map((range) => mapBounds(range, shift))
  }
}

/** The instant of a value that Prisma has read: its drivers take the session's clock for UTC. */
export async function instantOfRead(
  database: Database,
  transaction: Transaction | undefined,
  column: string,
  read: number,
  locale: string,
): Promise<number> {
  const session = await shiftedSession(database, transaction, locale)
  if (!session) return read
  let instant = read
  // The second guess is wrong only near a change of offset.
  for (let guess = 0; guess < 3; guess++) {
    const [clockTime, hourBefore] = await session.clockTimes([instant, instant - HOUR])
    if (clockTime === read && hourBefore !== undefined) return instant
    instant += read - (clockTime ?? read + HOUR)
  }
  const bound = new Date(read).toISOString().slice(0, -1)
  throw adapterError('repeatedHour', { column, bound, zone: session.zone }, locale)
}

/** Throws unless Prisma writes a Date to `column` as the instant that it is. */
export async function requireExactSession(
  database: Database,
  transaction: Transaction | undefined,
  column: string,
): Promise<void> {
  const session = await shiftedSession(database, transaction, defaultLocale())
  if (session) throw adapterError('shiftedWrite', { column, zone: session.zone })
}
