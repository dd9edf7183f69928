import { isObject } from '@period-orm/core/internal/support'
import type { Dialect } from '@period-orm/sql/dialects'
import { type DriverQuery, driverQuery, partsOf } from './driver-query'
import { limitJustNow, SQLITE_PARAMETERS, withinLimit } from './parameter-limit'
import { hasPins, withExactBounds } from './pinned-bounds'

/** What a driver adapter tells Prisma of its database. */
export interface ConnectionInfo {
  /** What Prisma puts before each table's name. */
  schemaName?: string | undefined
  maxBindValues?: number | undefined
  supportsRelationJoins: boolean
}

/** A driver adapter's pool. */
export interface Connection {
  queryRaw(query: DriverQuery): Promise<unknown>
  getConnectionInfo?(): ConnectionInfo
  dispose(): Promise<void>
}

/** A driver adapter, such as `new PrismaPg(…)`. */
export interface DriverFactory {
  provider: string
  adapterName?: string
  connect(): Promise<Connection>
}

/** A connection that we have seen. */
export interface Sighting {
  info: ConnectionInfo
  /** Whether its statements, and those of its transactions, pass through us. */
  isAmended: boolean
  /** Whether it is Prisma's own, seen before Prisma used it. */
  isFirstHand: boolean
}

/** What we know of a driver that it does not tell Prisma. */
interface DriverTraits {
  parameters?: number
  /** Its limit is so low that statements must be rewritten to meet it. */
  hasFewParameters?: boolean
  /** It gives every number as a float. */
  roundsIntegers?: boolean
}

const TRAITS: Readonly<Record<string, DriverTraits>> = {
  '@prisma/adapter-better-sqlite3': { parameters: SQLITE_PARAMETERS },
  '@prisma/adapter-libsql': { parameters: SQLITE_PARAMETERS },
  '@prisma/adapter-d1': { hasFewParameters: true, roundsIntegers: true },
  '@prisma/adapter-d1-http': { hasFewParameters: true, roundsIntegers: true },
}

const NO_INFO: ConnectionInfo = { supportsRelationJoins: false }

const sightings = /* @__PURE__ */ new WeakMap<DriverFactory, Sighting | undefined>()
const secondLooks = /* @__PURE__ */ new WeakMap<DriverFactory, Promise<void>>()
const amended = /* @__PURE__ */ new WeakSet<object>()

export const traitsOf = (driver: DriverFactory | undefined): DriverTraits =>
  TRAITS[driver?.adapterName ?? ''] ?? {}

/**
 * Passes each statement through `amend`. Prisma's drivers share a base class between pools and
 * transactions, which also serves the replicas that we never get to see. False for any other shape.
 */
function amendStatements(
  connection: Connection,
  amend: (query: DriverQuery) => DriverQuery,
): boolean {
  const base = Reflect.getPrototypeOf(Reflect.getPrototypeOf(connection) ?? {})
  const methods = ['queryRaw', 'executeRaw']
  const isShared = (name: string): boolean =>
    isObject(base) &&
    typeof base[name] === 'function' &&
    base[name] === Reflect.get(connection, name)
  if (!isObject(base) || !methods.every(isShared)) return false
  if (amended.has(base)) return true
  amended.add(base)
  for (const name of methods) {
    const method = base[name]
    if (typeof method !== 'function') continue
    Reflect.set(base, name, function (this: object, query: DriverQuery): unknown {
      return Reflect.apply(method, this, [amend(query)])
    })
  }
  return true
}

function withExactPins(dialect: Dialect, query: DriverQuery): DriverQuery {
  if (!hasPins() || !query.argTypes.some((type) => type.scalarType === 'datetime')) return query
  const parts = partsOf(dialect, query)
  const changed = withExactBounds(dialect, parts)
  if (changed === parts) return query
  const { text, values } = dialect.placeholders.write(changed)
  return driverQuery(text, values)
}

function prepare(
  driver: DriverFactory,
  dialect: Dialect,
  connection: Connection,
): Omit<Sighting, 'isFirstHand'> {
  const { parameters, hasFewParameters } = traitsOf(driver)
  if (parameters) connection.getConnectionInfo ??= () => ({ ...NO_INFO, maxBindValues: parameters })
  const info = connection.getConnectionInfo?.() ?? NO_INFO
  const limit = hasFewParameters ? info.maxBindValues : undefined
  if (limit === undefined) {
    const isZoned = dialect.sessionZone !== undefined
    return {
      info,
      isAmended: isZoned && amendStatements(connection, (query) => withExactPins(dialect, query)),
    }
  }
  const isAmended = amendStatements(connection, (query) => withinLimit(dialect, query, limit))
  if (isAmended) {
    connection.getConnectionInfo = () => ({
      ...info,
      get maxBindValues(): number {
        return limitJustNow(limit)
      },
    })
  }
  return { info, isAmended }
}

/** Sees each connection that the driver makes from now on, before Prisma uses it. */
export function watchDriver(driver: DriverFactory, dialect: Dialect): void {
  if (sightings.has(driver)) return
  sightings.set(driver, undefined)
  const connect = driver.connect.bind(driver)
  Reflect.set(driver, 'connect', async () => {
    const connection = await connect()
    const isFirstHand = !secondLooks.has(driver)
    sightings.set(driver, { ...prepare(driver, dialect, connection), isFirstHand })
    return connection
  })
}

/**
 * What is known of the connection of a watched driver whose client has connected. If that was before
 * we could watch, a second one is looked at. Undefined if none can be had.
 */
export async function sightingOf(driver: DriverFactory): Promise<Sighting | undefined> {
  if (sightings.get(driver)) return sightings.get(driver)
  // A file has nothing to tell, and need not be opened twice.
  if (traitsOf(driver).parameters) return { info: NO_INFO, isAmended: false, isFirstHand: false }
  const look = async (): Promise<void> => {
    const connection = await driver.connect()
    // Other pools open nothing until they are used, and disposing of one may end the program's own.
    if (driver.adapterName === '@prisma/adapter-mariadb') await connection.dispose()
  }
  // An adapter that owns the program's pool refuses to connect twice.
  if (!secondLooks.has(driver))
    secondLooks.set(
      driver,
      look().catch(() => {}),
    )
  await secondLooks.get(driver)
  return sightings.get(driver)
}
