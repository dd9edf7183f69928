import { DIALECTS } from '@period-orm/sql/dialects'
import { runReport } from '@period-orm/sql/report'
import { type Sql, utcClock } from '@period-orm/sql/syntax'
import Sqlite from 'better-sqlite3'
import fc from 'fast-check'
import { Period, PeriodSet } from 'period-orm'

const HOUR = 3_600_000
const dialect = DIALECTS.sqlite
const storage = { form: 'instant', clock: utcClock } as const
const column = { name: 'sale.at', kind: 'timestamp', dialect, storage } as const
const days = (from: number, to: number) =>
  Period.of(`2024-03-${from}`, `2024-03-${to}`, { zone: 'Asia/Kolkata' })

function written(time: number, hours: number, separator: string) {
  const offset = `${hours < 0 ? '-' : '+'}${String(Math.abs(hours)).padStart(2, '0')}:00`
  return new Date(time + hours * HOUR).toISOString().replace('T', separator).replace('Z', offset)
}

async function countDays(period: object, texts: string[]) {
  const database = new Sqlite(':memory:')
  database.exec('CREATE TABLE sale (at text); CREATE INDEX by_time ON sale (at)')
  for (const text of texts) database.prepare('INSERT INTO sale VALUES (?)').run(text)
  const statements: string[] = []
  const run = async (sql: Sql) => {
    const { text, values } = dialect.placeholders.write(sql)
    statements.push(text)
    return database.prepare(text).all(...values) as any[]
  }
  const select = ['SELECT "at" AS t FROM "sale"']
  const rows = await runReport<{ period: Period; _count: number }>(
    { on: 'at', period, by: 'day' },
    {
      column,
      field: () => ({ type: 'unknown', family: undefined }),
      withRows: (_, report) => report({ column, select, run, stored: { name: 'at', pool: {} } }),
    },
    [],
  )
  database.close()
  return { rows, wasScanned: statements.some((text) => text.includes('GROUP BY')) }
}

test.each([
  ['a period', [days(14, 20)]],
  ['a set', [days(12, 13), days(15, 15), days(19, 22)]],
])("an index on SQLite's text counts %s rightly, wherever a row with an offset sorts", (_, parts) =>
  fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 0, max: 15 * 24 }),
      fc.constantFrom(-12, -5, 0, 1, 14),
      fc.constantFrom('T', ' '),
      async (hour, offset, separator) => {
        const time = Date.UTC(2024, 2, 10, hour)
        const { rows, wasScanned } = await countDays(PeriodSet.of(parts), [
          written(time, offset, separator),
        ])
        const isIn = ({ start, end }: Period) => +start! <= time && time < +end!
        const holds = (day: Period) => Number(isIn(day) && parts.some(isIn))
        expect(rows.map((row) => row._count)).toEqual(rows.map((row) => holds(row.period)))
        if (offset === 0) expect(wasScanned).toBe(false)
      },
    ),
    { seed: 11, numRuns: 150 },
  ),
)
