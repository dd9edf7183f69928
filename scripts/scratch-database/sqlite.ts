import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type BetterSqlite from 'better-sqlite3'
import type { ScratchDatabase } from './types'

/** A file in a temporary folder of its own. */
export async function createSqlite(engine: 'sqlite' | 'libsql'): Promise<ScratchDatabase> {
  // libsql has the API of better-sqlite3.
  const driver = engine === 'libsql' ? await import('libsql') : await import('better-sqlite3')
  const Database = driver.default as typeof BetterSqlite
  const folder = mkdtempSync(join(tmpdir(), 'period-orm-'))
  const url = join(folder, 'scratch.db')
  const connection = new Database(url)
  connection.exec('PRAGMA synchronous = OFF')
  return {
    engine,
    dialect: 'sqlite',
    url,
    sessionZone: 'UTC',
    exec: async (sql) => void connection.exec(sql),
    query: async <Row>(sql: string, values: unknown[] = []) => {
      // libsql leaves an EXPLAIN unfinished, after which its connection cannot drop a table.
      const used = engine === 'libsql' && sql.startsWith('EXPLAIN') ? new Database(url) : connection
      try {
        const statement = used.prepare<[unknown[]], Row>(sql)
        if (statement.reader) return statement.all(values)
        statement.run(values)
        return []
      } finally {
        if (used !== connection) used.close()
      }
    },
    drop: async () => {
      connection.close()
      rmSync(folder, { recursive: true, force: true })
    },
  }
}
