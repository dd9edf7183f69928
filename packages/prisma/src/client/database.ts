import { type Dialect, DIALECTS, type TypeFamily } from '@period-orm/sql/dialects'
import type { Run } from '@period-orm/sql/syntax'
import { adapterError } from '../messages'
import { readSchema } from '../schema/read-schema'
import type { Field, Schema } from '../schema/types'
import { watchDriver } from './driver'
import { driverOf, type Engine, engineOf } from './engine'
import {
  type Client,
  type ClientFacts,
  decimalMaker,
  type MakeDecimal,
  readFacts,
  rootOf,
  start,
  type Transaction,
  unlessBatch,
} from './internals'

/** What all the clients made from one `new PrismaClient()` share. */
export interface Database extends ClientFacts {
  root: Client
  engine: Engine
  schema: Schema
  /** Undefined for a provider that is not tested. */
  dialect: Dialect | undefined
  /** The DateTime fields whose table is known to hold days or zoned times. */
  tableFamilies: Map<Field, TypeFamily>
  decimals(): Promise<MakeDecimal>
}

const PROVIDERS: Readonly<Record<string, Dialect>> = {
  postgresql: DIALECTS.postgres,
  postgres: DIALECTS.postgres,
  'prisma+postgres': DIALECTS.postgres,
  mysql: DIALECTS.mysql,
  sqlite: DIALECTS.sqlite,
}

/** Before it, driver adapters sent and read times in other ways, which gives wrong rows. */
const OLDEST = { major: 6, minor: 16 }

const databases = /* @__PURE__ */ new WeakMap<Client, Database>()

/** Reads the schema once, however many extended clients there are: some programs make one a request. */
export function databaseOf(client: Client): Database {
  checkVersion(client._clientVersion)
  const root = rootOf(client)
  let database = databases.get(root)
  if (!database) databases.set(root, (database = readDatabase(root)))
  return database
}

/** Whether a version of Prisma is known to be before another. */
export function isOlder(version: unknown, other: typeof OLDEST): boolean {
  const [major = 0, minor = 0] = String(version).split('.').map(Number)
  // A build of Prisma's own sources is 0.0.0.
  return major > 0 && (major - other.major || minor - other.minor) < 0
}

function checkVersion(version: unknown): void {
  if (!isOlder(version, OLDEST)) return
  const oldest = `${OLDEST.major}.${OLDEST.minor}`
  throw adapterError('oldPrisma', { version: String(version), oldest })
}

function readDatabase(root: Client): Database {
  const facts = readFacts(root)
  const engine = engineOf(root)
  const dialect = PROVIDERS[facts.provider]
  const driver = driverOf(engine)
  if (driver && dialect) watchDriver(driver, dialect)
  let decimals: Promise<MakeDecimal> | undefined
  return {
    ...facts,
    root,
    engine,
    dialect,
    schema: readSchema(facts.schemaText, facts.runtimeModels),
    tableFamilies: new Map(),
    decimals: () => (decimals ??= decimalMaker(root)),
  }
}

/**
 * Asks the database things on behalf of a query. An interactive transaction may hold the pool's only
 * connection, so the questions go through it.
 */
export function askerOf(root: Client, dialect: Dialect, transaction: Transaction | undefined): Run {
  return (sql) => {
    const { text, values } = dialect.placeholders.write(sql)
    return start(root.$queryRawUnsafe(text, ...values), unlessBatch(transaction))
  }
}
