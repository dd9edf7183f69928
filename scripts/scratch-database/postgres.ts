import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import pg from 'pg'
import { scratchName } from './scratch-name'
import type { Engine, ScratchDatabase } from './types'

const INSUFFICIENT_PRIVILEGE = '42501'

type Place = Pick<ScratchDatabase, 'engine' | 'url' | 'schema' | 'sessionZone' | 'drop'>

/** PGlite runs in a process of its own, because its WebAssembly blocks the thread it is on. */
export async function createPglite(sessionZone: string): Promise<ScratchDatabase> {
  const script = fileURLToPath(new URL('./pglite-server.mjs', import.meta.url))
  const server = spawn(process.execPath, [script], { stdio: ['pipe', 'pipe', 'inherit'] })
  const exited = once(server, 'exit')
  const address = await new Promise<string>((resolve, reject) => {
    server.stdout.once('data', (line) => resolve(String(line).trim()))
    exited.then(() => reject(new Error('PGlite stopped before it was ready.')), reject)
  })
  const database = await connect({
    engine: 'pglite',
    url: `postgresql://postgres@${address}/postgres`,
    sessionZone,
    drop: async () => {
      server.stdin.end()
      await exited
    },
  })
  // All connections to PGlite share one session.
  await database.exec(`SET TIME ZONE ${pg.escapeLiteral(sessionZone)}`)
  return database
}

/** A database of its own on the server, or a schema where the role may not create one. */
export async function createPostgres(
  engine: Engine,
  serverUrl: string,
  sessionZone: string,
): Promise<ScratchDatabase> {
  const name = scratchName()
  const url = new URL(serverUrl)
  const place = { engine, sessionZone }
  try {
    await runOnce(serverUrl, `CREATE DATABASE ${name} TEMPLATE template0`)
  } catch (error) {
    if ((error as pg.DatabaseError).code !== INSUFFICIENT_PRIVILEGE) throw error
    await runOnce(serverUrl, `CREATE SCHEMA ${name}`)
    url.searchParams.set('options', `-c search_path=${name} -c TimeZone=${sessionZone}`)
    const drop = (): Promise<void> => runOnce(serverUrl, `DROP SCHEMA ${name} CASCADE`)
    return connect({ ...place, url: url.href, schema: name, drop })
  }
  await runOnce(serverUrl, `ALTER DATABASE ${name} SET TimeZone = ${pg.escapeLiteral(sessionZone)}`)
  url.pathname = `/${name}`
  const drop = (): Promise<void> => runOnce(serverUrl, `DROP DATABASE ${name} WITH (FORCE)`)
  return connect({ ...place, url: url.href, drop })
}

async function runOnce(url: string, sql: string): Promise<void> {
  const client = new pg.Client(url)
  await client.connect()
  try {
    await client.query(sql)
  } finally {
    await client.end()
  }
}

async function connect(place: Place): Promise<ScratchDatabase> {
  const client = new pg.Client(place.url)
  await client.connect()
  return {
    ...place,
    dialect: 'postgres',
    exec: async (sql) => void (await client.query(sql)),
    query: async (sql, values) => (await client.query(sql, values)).rows,
    drop: async () => {
      await client.end()
      await place.drop()
    },
  }
}
