import fc from 'fast-check'
import { Period, PeriodSet } from 'period-orm'
import { seriesOverSales } from './sqlite-table'

const HOUR = 3_600_000
const days = (from: number, to: number) =>
  Period.of(`2024-03-${from}`, `2024-03-${to}`, { zone: 'Asia/Kolkata' })

function written(time: number, hours: number, separator: string) {
  const offset = `${hours < 0 ? '-' : '+'}${String(Math.abs(hours)).padStart(2, '0')}:00`
  return new Date(time + hours * HOUR).toISOString().replace('T', separator).replace('Z', offset)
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
        const { rows, statements } = await seriesOverSales([[written(time, offset, separator)]], {
          period: PeriodSet.of(parts),
          by: 'day',
        })
        const isIn = ({ start, end }: Period) => +start! <= time && time < +end!
        const holds = (day: Period) => Number(isIn(day) && parts.some(isIn))
        expect(rows.map((row) => row._count)).toEqual(rows.map((row) => holds(row.period)))
        if (offset === 0) expect(statements.join()).not.toContain('GROUP BY')
      },
    ),
    { seed: 11, numRuns: 150 },
  ),
)
