import mysql from 'mysql2/promise'
import { scratchName } from './scratch-name'
import type { Engine, ScratchDatabase } from './types'

/** A database of its own on the server. `exec` and `query` always run in UTC. */
export async function createMysql(
  engine: Engine,
  serverUrl: string,
  sessionZone: string,
): Promise<ScratchDatabase> {
  const name = scratchName()
  const url = new URL(serverUrl)
  const connection = await mysql.createConnection({
    uri: url.href,
    multipleStatements: true,
    dateStrings: true,
  })
  await connection.query(`CREATE DATABASE ${name}; USE ${name}; SET time_zone = '+00:00'`)
  url.pathname = `/${name}`
  return {
    engine,
    dialect: 'mysql',
    url: url.href,
    sessionZone: offsetOf(sessionZone),
    exec: async (sql) => void (await connection.query(sql)),
    query: async <Row>(sql: string, values?: unknown[]) =>
      (await connection.query(sql, values))[0] as Row[],
    drop: async () => {
      await connection.query(`DROP DATABASE ${name}`)
      await connection.end()
    },
  }
}

function offsetOf(timeZone: string): string {
  const format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' })
  return /[+-]\d\d:\d\d/.exec(format.format(Date.UTC(2024, 0, 1)))?.[0] ?? '+00:00'
}
