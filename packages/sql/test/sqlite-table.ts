import { Catalog } from '@period-orm/sql/catalog'
import { DIALECTS } from '@period-orm/sql/dialects'
import { runReport } from '@period-orm/sql/report'
import { type RawRow, type Sql, utcClock } from '@period-orm/sql/syntax'
import Sqlite from 'better-sqlite3'
import type { Period } from 'period-orm'

const dialect = DIALECTS.sqlite
const storage = { form: 'instant', clock: utcClock } as const
const column = { name: 'sale.at', kind: 'timestamp', dialect, storage } as const

/** A series over a new indexed table in SQLite, with the statements that it sent. Reports that share a catalog learn from each other. */
export async function seriesOverSales(
  sales: [at: string, status?: string][],
  args: object,
  catalog = new Catalog(dialect),
) {
  const database = new Sqlite(':memory:')
  database.exec('CREATE TABLE sale (at text, status text COLLATE NOCASE)')
  database.exec('CREATE INDEX by_time ON sale (at)')
  for (const [at, status] of sales)
    database.prepare('INSERT INTO sale VALUES (?, ?)').run(at, status)
  const statements: string[] = []
  const run = async (sql: Sql) => {
    const { text, values } = dialect.placeholders.write(sql)
    statements.push(text)
    return database.prepare(text).all(...values) as RawRow[]
  }
  const rows = await runReport<{ period: Period; status: string; _count: number }>(
    { on: 'at', ...args },
    {
      column,
      field: () => ({ type: 'other', family: 'text' }),
      withRows({ columns }, report) {
        const list = columns.map(({ field, alias }) => `"${field}" AS ${alias}`).join(', ')
        const select = [`SELECT ${list} FROM "sale"`]
        return report({
          column,
          select,
          run,
          catalog,
          stored: { table: { name: 'sale' }, name: 'at' },
        })
      },
    },
    [],
  )
  database.close()
  return { rows, statements }
}
