import { warnOnce } from '@period-orm/core/internal/settings'
import type { SessionZone } from '@period-orm/sql/dialects'
import { instantOfClockTime } from '@period-orm/sql/storage'
import type { Run } from '@period-orm/sql/syntax'
import { askerOf, type Database } from '../client/database'
import { sightingOf } from '../client/driver'
import { driverOf } from '../client/engine'
import type { Transaction } from '../client/internals'
import type { Placed } from '../filters/place-ranges'
import { boundsOf, mapBounds } from '../filters/ranges'
import { adapterError, defaultLocale, say } from '../messages'
import type { FieldColumn } from '../schema/field-column'
import { setsZone } from './zone-statements'

/** What is known of the zones of a client's sessions. */
interface Sessions {
  /** How the pool's sessions, and those of open transactions, read a bound. */
  known: WeakMap<Database | Transaction, SessionZone>
  /** Whether a statement has set a zone, after which nothing is taken as known. */
  changed: boolean
  /** The latest batch transaction with such a statement. */
  changingBatch?: Transaction['id']
  /** Whether the driver heeds pinned bounds; undefined until the client has connected. */
  heedsPins?: boolean
}

/** A session that reads a Date as local time. */
interface LocalSession {
  zone: string
  clockTimes(instants: readonly number[]): Promise<(number | undefined)[]>
}

const allSessions = /* @__PURE__ */ new WeakMap<Database, Sessions>()

function sessionsOf(database: Database): Sessions {
  let sessions = allSessions.get(database)
  if (!sessions) allSessions.set(database, (sessions = { known: new WeakMap(), changed: false }))
  return sessions
}

const scopeOf = (database: Database, transaction?: Transaction): Database | Transaction =>
  transaction?.kind === 'itx' ? transaction : database

/** Notes a raw statement, which may change the session's zone. */
export function watchStatement(
  database: Database,
  sql: string,
  values: readonly unknown[],
  transaction?: Transaction,
): void {
  if (!setsZone(sql, values)) return
  const sessions = sessionsOf(database)
  sessions.changed = true
  if (transaction?.kind === 'batch') sessions.changingBatch = transaction.id
}

function knownZone(database: Database, transaction?: Transaction): SessionZone | undefined {
  const { known, changed } = sessionsOf(database)
  return changed ? undefined : known.get(scopeOf(database, transaction))
}

/** Whether Dates can be sent as they are, with no question to the database. */
export function isKnownExact(database: Database, transaction?: Transaction): boolean {
  return knownZone(database, transaction)?.reading === 'exact'
}

/** Throws if a query is in a batch that sets the zone. */
export function checkBatchZone(
  database: Database,
  transaction?: Transaction,
  locale?: string,
): void {
  if (transaction?.kind === 'batch' && transaction.id === sessionsOf(database).changingBatch) {
    throw adapterError('zoneSetInBatch', {}, locale)
  }
}

async function heedsPins({ engine }: Database): Promise<boolean> {
  const driver = driverOf(engine)
  const sighting = driver && (await sightingOf(driver))
  // Prisma 6's native engine keeps the methods that a connection had at first.
  return sighting?.isAmended === true && (sighting.isFirstHand || engine.name === 'ClientEngine')
}

/** How to convert for this session, or undefined if it needs no conversion. */
async function localSession(
  database: Database,
  transaction: Transaction | undefined,
  locale: string,
): Promise<LocalSession | undefined> {
  const { root, dialect } = database
  const sessionZone = dialect?.sessionZone
  if (!sessionZone) return undefined
  const sessions = sessionsOf(database)
  const run = askerOf(root, dialect, transaction)
  const { zone, reading } = knownZone(database, transaction) ?? (await sessionZone.describe(run))
  sessions.heedsPins ??= await heedsPins(database)
  sessions.known.set(scopeOf(database, transaction), { zone, reading })
  checkBatchZone(database, transaction, locale)
  if (reading === 'unknown') throw adapterError('sessionZoneUnknown', { zone }, locale)
  if (reading === 'exact') return undefined
  return { zone, clockTimes: (instants) => sessionZone.clockTimes(run, instants) }
}

function warnOfZone(zone: string, column: FieldColumn, locale: string): void {
  warnOnce('SESSION_NOT_UTC', zone, () =>
    say(locale, 'sessionNotUtc', { zone, column: column.name }),
  )
}

/** For a report, whose own bounds hold in any session: warns if Prisma's writes do not. */
export async function checkReportSession(
  database: Database,
  run: Run,
  column: FieldColumn,
  locale: string,
): Promise<void> {
  const sessionZone = database.dialect?.sessionZone
  if (!column.zoned || !sessionZone) return
  const session =
    sessionsOf(database).known.get(database) ??
    reported.get(database) ??
    (await sessionZone.describe(run))
  reported.set(database, session)
  if (session.reading !== 'exact') warnOfZone(session.zone, column, locale)
}

/** The zone of a client's first report. That may have run in a transaction or on a replica. */
const reported = /* @__PURE__ */ new WeakMap<Database, SessionZone>()

/**
 * Makes bounds on zoned columns hold in the session's zone. It gives a promise only if it has to ask
 * the database.
 */
export function allowForSessionZone(
  database: Database,
  transaction: Transaction | undefined,
  zoned: Placed[],
): Promise<void> | undefined {
  const pin = (): void => {
    const { heedsPins } = sessionsOf(database)
    // The driver tells a zoned column by its native type.
    for (const placed of zoned) placed.isPinned = heedsPins && placed.column.isZonedInSchema
  }
  const [first] = zoned.filter(({ ranges }) => boundsOf(ranges).length > 0)
  if (!first) return undefined
  if (isKnownExact(database, transaction)) return void pin()
  return localSession(database, transaction, first.locale).then(async (session) => {
    pin()
    if (!session) return
    warnOfZone(session.zone, first.column, first.locale)
    await shiftToSession(session, zoned)
  })
}

/**
 * A bound that is not pinned becomes the time that the session's clock shows at it. The database
 * does the conversion, because it is its zone rules that will undo it.
 */
async function shiftToSession(session: LocalSession, zoned: Placed[]): Promise<void> {
  const instants = [...new Set(zoned.flatMap(({ ranges }) => boundsOf(ranges)))]
  const clockTimes = await session.clockTimes(instants)
  const shifted = new Map(instants.map((instant, i) => [instant, clockTimes[i]]))
  for (const placed of zoned) {
    const shift = (bound: number): number => {
      const clockTime = shifted.get(bound)
      if (clockTime !== undefined) return placed.isPinned ? bound : clockTime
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
  const session = await localSession(database, transaction, locale)
  if (!session) return read
  const instant = await instantOfClockTime(read, (instants) => session.clockTimes(instants))
  if (instant !== undefined) return instant
  const bound = new Date(read).toISOString().slice(0, -1)
  throw adapterError('repeatedHour', { column, bound, zone: session.zone }, locale)
}

/** Throws unless Prisma writes a Date to `column` as the instant that it is. */
export async function requireExactSession(
  database: Database,
  transaction: Transaction | undefined,
  column: string,
): Promise<void> {
  const session = await localSession(database, transaction, defaultLocale())
  if (session) throw adapterError('shiftedWrite', { column, zone: session.zone })
}
