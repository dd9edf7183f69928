import type { ScratchDatabase } from '../../scripts/scratch-database'
import { closeOnDrop } from './engines'
import { prismaMajor } from './majors'
import { generateClient, type SchemaSource } from './prisma-client'

export interface PrismaOptions {
  /** For the driver's pool, such as `{ max: 1 }`. */
  pool?: object
  /** The driver adapter's second argument, such as `{ timestampFormat: 'unixepoch-ms' }`. */
  adapter?: object
  /** For `new PrismaClient()`, such as `log`. */
  client?: object
}

/** The generated module, with `PrismaClient` and `Prisma`. */
export async function loadPrisma(database: Pick<ScratchDatabase, 'dialect'>, schema: SchemaSource) {
  return import(generateClient(schema, database.dialect))
}

/** A client with no extension, of the Prisma under test. It is closed when the database is dropped. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export async function openPrisma<Client = any>(
  database: ScratchDatabase,
  schema: SchemaSource,
  options: PrismaOptions = {},
): Promise<Client> {
  const { PrismaClient } = await loadPrisma(database, schema)
  const adapter = await prismaAdapter(database, options)
  const client = new PrismaClient({ adapter, ...options.client })
  closeOnDrop(database, () => client.$disconnect())
  return client
}

export async function prismaAdapter(
  database: ScratchDatabase,
  { pool, adapter }: PrismaOptions = {},
) {
  switch (database.dialect) {
    case 'postgres': {
      const { PrismaPg } = await import('@prisma/adapter-pg')
      const options = { schema: database.schema, ...adapter }
      return new PrismaPg({ connectionString: database.url, ...pool }, options)
    }
    case 'mysql': {
      const { PrismaMariaDb } = await import('@prisma/adapter-mariadb')
      const url = new URL(database.url)
      const connection = {
        host: url.hostname,
        port: Number(url.port || 3306),
        user: decodeURIComponent(url.username),
        password: decodeURIComponent(url.password),
        database: url.pathname.slice(1),
        initSql: `SET time_zone = '${database.sessionZone}'`,
        connectionLimit: 4,
      }
      return new PrismaMariaDb({ ...connection, ...pool }, adapter)
    }
    case 'sqlite': {
      if (database.engine === 'd1') {
        const { PrismaD1 } = await import('@prisma/adapter-d1')
        return new PrismaD1(database.binding as never)
      }
      if (database.engine === 'libsql') {
        const { PrismaLibSql } = await import('@prisma/adapter-libsql')
        return new PrismaLibSql({ url: `file:${database.url}` }, adapter)
      }
      const adapters = await import('@prisma/adapter-better-sqlite3')
      const name = prismaMajor === 6 ? 'PrismaBetterSQLite3' : 'PrismaBetterSqlite3'
      const Adapter = adapters[name as 'PrismaBetterSqlite3']
      return new Adapter({ url: `file:${database.url}` }, adapter)
    }
  }
}
