import type { Dialect } from '@period-orm/core/internal/series'
import { readSchema } from '../schema/read-schema'
import type { Schema } from '../schema/types'
import {
  type Client,
  type ClientFacts,
  raiseParameterLimit,
  readFacts,
  rootOf,
  schemaNameFinder,
  start,
  type Transaction,
} from './internals'

/** A row of a raw query. */
export type Row = Record<string, unknown>

/** What all the clients made from one `new PrismaClient()` share. */
export interface Database extends ClientFacts {
  root: Client
  schema: Schema
  /** Undefined for a provider that is not tested. */
  dialect: Dialect | undefined
  /** Where `driverSchema` is not known from the start: sets it, and says whether it could. */
  learnDriverSchema?(): Promise<boolean>
}

const DIALECTS: Record<string, Dialect> = {
  postgresql: 'postgres',
  postgres: 'postgres',
  'prisma+postgres': 'postgres',
  mysql: 'mysql',
  sqlite: 'sqlite',
}

/** SQLite's own limit since 3.32. Prisma assumes the older 999, which a large PeriodSet passes. */
const SQLITE_PARAMETERS = 32_766

const databases = /* @__PURE__ */ new WeakMap<Client, Database>()

/** Reads the schema once, however many extended clients there are: some programs make one a request. */
export function databaseOf(client: Client): Database {
  const root = rootOf(client)
  let database = databases.get(root)
  if (!database) {
    const facts = readFacts(root)
    const schema = readSchema(facts.schemaText, facts.runtimeModels)
    database = { ...facts, root, schema, dialect: DIALECTS[facts.provider] }
    if (facts.driver === '@prisma/adapter-better-sqlite3') {
      raiseParameterLimit(root, SQLITE_PARAMETERS)
    }
    if (facts.driver === '@prisma/adapter-mariadb') learnSchemaLater(database)
    databases.set(root, database)
  }
  return database
}

function learnSchemaLater(database: Database): void {
  const find = schemaNameFinder(database.root)
  database.learnDriverSchema = async () => {
    const info = await find()
    database.driverSchema = info?.schemaName
    return info !== undefined
  }
}

/**
 * Asks the database something on behalf of a query. An interactive transaction may hold the pool's
 * only connection, so the question goes through it. A batch has no connection yet.
 */
export function ask(
  database: Database,
  transaction: Transaction | undefined,
  sql: string,
  values: unknown[] = [],
): PromiseLike<Row[]> {
  const query = database.root.$queryRawUnsafe(sql, ...values)
  return start(query, transaction?.kind === 'itx' ? transaction : undefined)
}
