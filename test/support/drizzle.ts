import mysql from 'mysql2'
import pg from 'pg'
import type { ScratchDatabase } from '../../scripts/scratch-database'
import { closeOnDrop } from './engines'
import type { Untyped } from './untyped'

/**
 * Drizzle on the engine's usual driver, closed when the database is dropped. It has no type, because
 * the types of tables and databases differ between dialects and between Drizzle's versions.
 */
export async function openDrizzle(
  database: ScratchDatabase,
  config: object = {},
): Promise<Untyped> {
  const { engine, dialect, url } = database
  const open = (driver: string, client: object, close: () => unknown, more = {}) => {
    closeOnDrop(database, async () => close())
    // Without a logger, Drizzle 0.45 takes options that have a `mode` for the client.
    const options = { client, logger: false, ...more, ...config }
    return jest.requireActual(`drizzle-orm/${driver}`).drizzle(options)
  }
  if (dialect === 'postgres') {
    const pool = new pg.Pool({ connectionString: url, max: engine === 'pglite' ? 1 : 4 })
    return open('node-postgres', pool, () => pool.end())
  }
  if (dialect === 'mysql') {
    const pool = mysql.createPool(url)
    pool.on('connection', (each) => each.query(`SET time_zone = '${database.sessionZone}'`))
    return open('mysql2', pool, () => pool.promise().end(), { mode: 'planetscale' })
  }
  if (engine === 'd1') return jest.requireActual('drizzle-orm/d1').drizzle(database.binding, config)
  if (engine === 'libsql') {
    const client = (await import('@libsql/client')).createClient({ url: `file:${url}` })
    return open('libsql', client, () => client.close())
  }
  const client = new (await import('better-sqlite3')).default(url)
  return open('better-sqlite3', client, () => client.close())
}
