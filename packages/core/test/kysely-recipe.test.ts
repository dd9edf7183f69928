import { useDatabase } from '../../../test/support'
import { childProgram } from './child-process'

const database = useDatabase()

// The recipe of docs/periods.md. A process cannot change its zone, so each case runs in a new one.
const run = childProgram(`
  import { Kysely, PostgresDialect } from 'kysely'
  import pg from 'pg'
  import { Period, PeriodSet, Span } from './src'

  const operators = { gte: '>=', gt: '>', lt: '<', lte: '<=' }
  const during = (field, value, column) => (eb) =>
    eb.or(('periods' in value ? value.periods : [value]).map((piece) =>
      eb.and([
        eb(field, 'is not', null),
        ...Object.entries(piece.toWhereRange({ column, as: 'text' }))
          .map(([name, bound]) => eb(field, operators[name], bound)),
      ])))

  const pool = new pg.Pool({ connectionString: process.env.URL, max: 1 })
  const db = new Kysely({ dialect: new PostgresDialect({ pool }) })
  const ids = async (where) =>
    (await db.selectFrom('events').select('id').where(where).orderBy('id').execute()).map(({ id }) => id)
  const settings = { zone: 'Europe/Paris' }
  const day = Period.day('2024-03-31', settings)
  const values = {
    day,
    since: Period.since(day, settings),
    all: Period.all(settings),
    span: Span.of(day),
    set: PeriodSet.of(['2024-03-30', '2024-04-01'], settings),
    empty: PeriodSet.of([], settings),
  }
  const columns = { instant: 'timestamp', utc: 'timestamp', day: 'date', key: 'yyyymmdd', seconds: 'unixSeconds' }

  async function main() {
    await pool.query("SELECT set_config('TimeZone', $1, false)", [process.env.TZ])
    const found = {}
    for (const [field, column] of Object.entries(columns)) {
      found[field] = {}
      for (const [name, value] of Object.entries(values)) found[field][name] = await ids(during(field, value, column))
    }
    const withEnd = await ids(during('utc', Span.of(day.start, day.end, { ends: '(]' }), 'timestamp'))
    const { gte, lt } = day.toWhereRange()
    const byDates = await ids((eb) => eb.and([eb('utc', '>=', gte), eb('utc', '<', lt)]))
    const row = await db.selectFrom('events').select('day').where('id', '=', 2).executeTakeFirst()
    const readBack = Period.day(row.day, { column: 'date', zone: 'Pacific/Honolulu' }).from
    await db.destroy()
    console.log(JSON.stringify({ found, withEnd, byDates, readBack }))
  }
  main()`)

beforeAll(async () => {
  await database().query(`
    CREATE TABLE events AS
    SELECT id, instant, instant AT TIME ZONE 'UTC' AS utc,
      (instant AT TIME ZONE 'Europe/Paris')::date AS day,
      to_char(instant AT TIME ZONE 'Europe/Paris', 'YYYYMMDD')::int AS key,
      floor(extract(epoch FROM instant))::bigint AS seconds
    FROM (VALUES (1, timestamptz '2024-03-30 23:59:59.999999+01'), (2, '2024-03-31 00:00+01'),
      (3, '2024-03-31 23:59:59.999999+02'), (4, '2024-04-01 00:00+02'), (5, NULL)) AS given (id, instant)`)
})

test.each(['UTC', 'America/Los_Angeles', 'Asia/Kathmandu'])(
  'text bounds find the rows through Kysely with TZ=%s',
  (TZ) => {
    const { found, withEnd, byDates, readBack } = run({ TZ, URL: database().url })
    const rows = {
      day: [2, 3],
      since: [2, 3, 4],
      all: [1, 2, 3, 4],
      span: [2, 3],
      set: [1, 4],
      empty: [],
    }
    expect(found).toEqual({ instant: rows, utc: rows, day: rows, key: rows, seconds: rows })
    expect(withEnd).toEqual([3, 4])
    expect(readBack).toBe('2024-03-31')
    // Date bounds are right only on UTC, which is why text bounds exist.
    expect(String(byDates) === '2,3').toBe(TZ === 'UTC')
  },
)
