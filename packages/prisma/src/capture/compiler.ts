// Prisma writes the rows' query. A twin of the client's engine, whose driver only takes notes, turns
// a `where` into the very SQL that the client would send.
import type { Dialect } from '@period-orm/sql/dialects'
import {
  type Connection,
  type ConnectionInfo,
  type DriverFactory,
  sightingOf,
  watchDriver,
} from '../client/driver'
import type { DriverQuery } from '../client/driver-query'
import { driverOf, type Engine, type EngineConfig, type WireQuery } from '../client/engine'
import { fromEngine } from './run-statement'

/** Gives the statements that a query would send. */
export type Compiler = (query: WireQuery) => Promise<DriverQuery[]>

const compilers = /* @__PURE__ */ new WeakMap<Engine, Promise<Compiler | string>>()

/** The compiler for an engine's queries, or the reason why it has none. */
export async function compilerOf(engine: Engine, dialect: Dialect): Promise<Compiler | string> {
  const driver = driverOf(engine)
  if (!driver) return 'the query reaches no driver adapter, as with Accelerate'
  watchDriver(driver, dialect)
  await engine.start()
  let compiler = compilers.get(engine)
  if (!compiler) compilers.set(engine, (compiler = makeCompiler(engine, driver)))
  return compiler
}

async function makeCompiler(engine: Engine, driver: DriverFactory): Promise<Compiler | string> {
  const info = (await sightingOf(driver))?.info
  if (!info) return 'the client connected before $extends, so its database is unknown'
  let sent: DriverQuery[] = []
  const config: EngineConfig = {
    ...engine.config,
    adapter: notingDriver(driver, info, (query) => sent.push(query)),
    logQueries: false,
    sqlCommenters: undefined,
    tracingHelper: NO_TRACING,
  }
  const twin = Reflect.construct(engine.constructor, [config]) as Engine
  // One query at a time, so that no statement is taken for another query's.
  let queue: Promise<unknown> = Promise.resolve()
  return (query) => {
    const compiled = queue.then(async () => {
      sent = []
      await twin.request(query, {}).catch((error: unknown) => {
        // Once the statement is sent, Prisma may only dislike the empty answer.
        if (sent.length === 0) fromEngine(error)
      })
      return sent
    })
    queue = compiled.catch(() => {})
    return compiled
  }
}

const NO_TRACING = {
  isEnabled: () => false,
  runInChildSpan: (_span: unknown, run: () => unknown) => run(),
}

function notingDriver(
  { provider, adapterName = '' }: DriverFactory,
  info: ConnectionInfo,
  note: (query: DriverQuery) => void,
): DriverFactory {
  const connection: Connection & { provider: string } = {
    provider,
    // Past a limit, Prisma would split the statement.
    getConnectionInfo: () => ({ ...info, maxBindValues: 2 ** 30 }),
    dispose: () => Promise.resolve(),
    queryRaw(query) {
      note(query)
      return Promise.resolve({ columnNames: [], columnTypes: [], rows: [] })
    },
  }
  return { provider, adapterName, connect: () => Promise.resolve(connection) }
}
