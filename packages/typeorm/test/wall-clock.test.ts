import { parseDateTime } from '@internationalized/date'
import { Period, Span } from 'period-orm'
import { During, series, withPeriods } from 'period-orm/typeorm'
import pg from 'pg'
import { EntitySchema, type Repository } from 'typeorm'
import { dialectOf, engines, useDatabase } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { idsOf, type Sample, sampleTable, wallClockColumn } from './support/tables'
import { useWarnings } from '../../../test/support/warnings'

// Some of these set-ups are warned of, which column-zones.test.ts checks.
useWarnings()

const HALF_HOUR = 1_800_000
// The days on which New York's clocks skip an hour and repeat one.
const DAYS = ['2024-03-10', '2024-11-03']
const WALLS = DAYS.flatMap((day) =>
  Array.from({ length: 20 }, (_, index) =>
    new Date(Date.parse(day) + index * HALF_HOUR).toISOString().slice(0, 19).replace('T', ' '),
  ),
)
const LITERALS = WALLS.map((wall) => `'${wall}'`)
const IN_UTC = WALLS.map((wall) => Date.parse(`${wall}Z`))

/** Checks spans that start and end at each row's instant, and half an hour later. */
async function expectRowsAt(samples: Repository<Sample>, instants: number[]) {
  for (const start of new Set(instants.flatMap((at) => [at, at + HALF_HOUR]))) {
    const end = start + HALF_HOUR
    for (const ends of ['[)', '(]'] as const) {
      const isInside = (at: number) =>
        ends === '[)' ? at >= start && at < end : at > start && at <= end
      const span = Span.of(new Date(start), new Date(end), { ends })
      const expected = instants.flatMap((at, index) => (isInside(at) ? [index + 1] : []))
      expect([span.toISO(), await idsOf(samples, { value: During(span) })]).toEqual([
        span.toISO(),
        expected,
      ])
    }
  }
}

async function expectRowsAsLoaded(samples: Repository<Sample>) {
  const loaded = await samples.find({ order: { id: 'ASC' } })
  await expectRowsAt(
    samples,
    loaded.map(({ value }) => Number(value)),
  )
}

describe.each(engines)('a column without a zone, on %s', (engine) => {
  const db = useDatabase(engine, { sessionZone: 'Asia/Kathmandu' })
  const dialect = dialectOf(engine)
  const column = wallClockColumn(dialect)

  test('means what TypeORM loads, by default', async () => {
    await expectRowsAsLoaded(await sampleTable(db(), column, LITERALS))
  })

  test.each(['UTC', 'America/New_York'])(
    'holds the clock of timestampZone: %s',
    async (timestampZone) => {
      const samples = await sampleTable(db(), column, LITERALS, { periods: { timestampZone } })
      await expectRowsAt(
        samples,
        WALLS.map(
          (wall) => +parseDateTime(wall.replace(' ', 'T')).toDate(timestampZone, 'compatible'),
        ),
      )
    },
  )

  if (dialect === 'sqlite') {
    test('text with an offset is its true instant', async () => {
      const samples = await sampleTable(db(), column, [
        "'2024-03-01T01:59:59.9999+02:00'",
        "'2024-02-29 12:00:00-12:00'",
        "'2024-04-01T13:59:59.9999+14:00'",
        "'2024-03-31T23:00-01:00'",
        "'2024-03-01 00:00:00+00:00'",
      ])
      const value = During(Period.month('2024-03', { zone: 'UTC' }))
      expect(await idsOf(samples, { value })).toEqual([2, 3, 5])
      await expectRowsAsLoaded(
        await sampleTable(
          db(),
          column,
          WALLS.map((wall) => `'${wall}+05:30'`),
        ),
      )
    })
  }

  if (dialect !== 'sqlite') {
    test('is in UTC when a transformer reads it so', async () => {
      const from = (date: Date) => new Date(+date - date.getTimezoneOffset() * 60_000)
      const transformer = { from, to: (date: Date) => date }
      await expectRowsAt(await sampleTable(db(), { ...column, transformer }, LITERALS), IN_UTC)
    })
  }

  if (dialect === 'postgres') {
    const parsing = (suffix: string) => {
      const types = new pg.TypeOverrides()
      types.setTypeParser(1114, (text) => new Date(text + suffix))
      return { dataSource: { extra: { types } } }
    }

    test('is in UTC when a type parser reads it so', async () => {
      await expectRowsAt(await sampleTable(db(), column, LITERALS, parsing('Z')), IN_UTC)
    })

    test('is refused when a type parser reads it in another zone', async () => {
      const samples = await sampleTable(db(), column, [], parsing('+01:23'))
      await expect(samples.findBy({ value: During(Period.today()) })).rejects.toThrow(
        'timestampZone',
      )
    })

    describe.each([
      { table: 'timestamptz', entity: 'timestamp' },
      { table: 'timestamp', entity: 'timestamptz' },
    ] as const)('a $table that the entity calls a $entity', ({ table, entity }) => {
      test.each([undefined, 'America/New_York'])('with timestampZone %s', async (timestampZone) => {
        const literals = WALLS.map((wall) => `'${wall}+00'`)
        const { tableName } = (await sampleTable(db(), { type: table }, literals)).metadata
        const columns = { id: { type: Number, primary: true }, value: { type: entity } }
        const schema = new EntitySchema<Sample>({ name: 'Sample', tableName, columns })
        const dataSource = withPeriods(newDataSource(db(), { entities: [schema] }), {
          timestampZone,
        })
        const samples = (await dataSource.initialize()).getRepository(schema)

        const onClock = (wall: string) =>
          timestampZone ? +parseDateTime(wall).toDate(timestampZone) : +new Date(wall)
        const instants =
          table === 'timestamptz' ? IN_UTC : WALLS.map((wall) => onClock(wall.replace(' ', 'T')))
        await expectRowsAt(samples, instants)

        const period = Span.of('2024-11-03T03:00Z', '2024-11-03T09:00Z', { zone: 'UTC' })
        const rows = await series(samples, { on: 'value', period, by: 'hour' })
        expect(rows.map((row) => row._count)).toEqual(
          rows.map(
            ({ period: { start, end } }) =>
              instants.filter((at) => at >= +start! && at < +end!).length,
          ),
        )
      })
    })
  }

  if (dialect === 'mysql') {
    test.each([
      { timezone: 'Z' },
      { timezone: '-03:30' },
      { extra: { timezone: '+09:00' } },
      { timezone: '+02:00', dateStrings: true },
    ])("follows mysql2's options: %j", async (dataSource) => {
      await expectRowsAsLoaded(await sampleTable(db(), column, LITERALS, { dataSource }))
    })

    test('a TIMESTAMP means what TypeORM loads, by default', async () => {
      await expectRowsAsLoaded(await sampleTable(db(), { type: 'timestamp' }, LITERALS))
    })

    test('a TIMESTAMP is its stored instant in any session, with timestampZone', async () => {
      const samples = await sampleTable(db(), { type: 'timestamp', precision: 6 }, LITERALS, {
        periods: { timestampZone: 'Europe/Paris' },
      })
      await expectRowsAt(samples, IN_UTC)
      expect(await samples.countBy({ value: During(Period.of('1900-01-01', '2500-01-01')) })).toBe(
        WALLS.length,
      )
      const fraction = Span.of('2024-03-10T00:00:00.001Z', '2024-03-10T00:30:00.001Z')
      expect(await idsOf(samples, { value: During(fraction) })).toEqual([2])
    })
  }
})
