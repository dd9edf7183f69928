import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Database from 'better-sqlite3'
import type { ScratchDatabase } from './types'

/** A file in a temporary folder of its own. */
export function createSqlite(): ScratchDatabase {
  const folder = mkdtempSync(join(tmpdir(), 'period-orm-'))
  const url = join(folder, 'scratch.db')
  const connection = new Database(url)
  connection.pragma('synchronous = OFF')
  return {
    engine: 'sqlite',
    dialect: 'sqlite',
    url,
    sessionZone: 'UTC',
    exec: async (sql) => void connection.exec(sql),
    query: async <Row>(sql: string, values: unknown[] = []) => {
      const statement = connection.prepare<unknown[], Row>(sql)
      if (statement.reader) return statement.all(...values)
      statement.run(...values)
      return []
    },
    drop: async () => {
      connection.close()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
