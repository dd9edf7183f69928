// Queries a climate model's output by month. Its calendar has twelve months of 30 days, and its
// table stores time as a number of days. Run: node scripts/run.mjs examples/climate.ts
import { Period, PeriodError } from 'period-orm'
import { TimeStep } from 'period-orm/timesteps'
import { During, series, withPeriods } from 'period-orm/typeorm'
import { DataSource, EntitySchema } from 'typeorm'

const axis = TimeStep.parse('days since 1850-01-01', { calendar: '360_day' })

const Reading = new EntitySchema<{ time: number; celsius: number }>({
  name: 'Reading',
  columns: { time: { type: 'double', primary: true }, celsius: { type: 'double' } },
})

const dataSource = withPeriods(
  new DataSource({
    type: 'better-sqlite3',
    database: ':memory:',
    entities: [Reading],
    synchronize: true,
  }),
  { columns: { Reading: { time: axis } } },
)
await dataSource.initialize()
const readings = dataSource.getRepository(Reading)

// Made-up daily means for one year, each stamped at noon.
const year = Period.year(2001)
await readings.insert(
  Array.from(axis.range(year).indexes(), (index, day) => ({
    time: index + 0.5,
    celsius: 9 - 8 * Math.cos((2 * Math.PI * (day - 20)) / 360),
  })),
)

const february = Period.month('2001-02')
const rows = await readings.find({ where: { time: During(february) }, order: { time: 'ASC' } })
console.log(
  `${february.toString()} is`,
  february.toWhereRange({ column: axis }),
  `in ${axis.units}.`,
)
console.log(
  `It has ${rows.length} readings, the last at ${axis.timeAt(rows.at(-1)!.time).toString()}.`,
)

const months = await series(readings, {
  on: 'time',
  period: year,
  by: 'month',
  _count: true,
  _avg: { celsius: true },
})
console.table(
  months.map(({ period, _count, _avg }) => ({
    month: period.toString(),
    days: _count,
    'mean °C': Number(_avg.celsius?.toFixed(1)),
  })),
)

try {
  await readings.countBy({ time: During(Period.day('2001-01-31')) })
} catch (error) {
  if (!(error instanceof PeriodError)) throw error
  console.log(`Asking for 31 January is refused: ${error.message}`)
}

await dataSource.destroy()
