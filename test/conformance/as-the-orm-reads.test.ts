// Columns whose meaning depends on how the ORM reads them.
import { Period } from 'period-orm'
import { During, series, withPeriods } from 'period-orm/typeorm'
import { And, EntitySchema, Not } from 'typeorm'
import { newDataSource } from '../support/typeorm'
import { DAY, describeTargets, micros, SECOND } from './harness'
import { FILTERS } from './harness/filters'
import { entitiesOf } from './harness/typeorm-orm'

const march = Period.month('2024-03', { zone: 'UTC' })

describeTargets(
  (target) => {
    const idsInMarch = async (...values: string[]) => {
      await target.load(
        'event',
        values.map((instant) => ({ instant })),
      )
      return target.orm.ids('event', 'instant', march)
    }

    test("prisma#11023: text from SQLite's own default is found, to the second", async () => {
      const texts = ['02-29 23:59:59', '03-01 00:00:00', '03-31 23:59:59', '04-01 00:00:00']
      expect(await idsInMarch(...texts.map((text) => `'2024-${text}'`))).toEqual([2, 3])
    })

    test('prisma#11023: so is a row held as milliseconds, beside it', async () => {
      const ids = await idsInMarch("'2024-03-01 00:00:00'", '1709251200000', '1709251199999')
      expect(ids).toEqual([1, 2])
    })
  },
  { dialects: ['sqlite'] },
)

describeTargets(
  (target) => {
    describe(`with no timestampZone, in a process on ${process.env.TZ ?? 'the host zone'}`, () => {
      // Each half hour of the days around the clock changes of New York and Paris.
      const times = ['2024-03-10', '2024-03-31', '2024-11-03'].flatMap((day) =>
        Array.from({ length: 3 * 48 }, (_, i) => micros(day) - DAY + i * 1800 * SECOND),
      )
      const open = async () => {
        const dataSource = newDataSource(target.database, { entities: entitiesOf(target.tables) })
        return (await withPeriods(dataSource).initialize()).getRepository('event')
      }
      let events: Awaited<ReturnType<typeof open>>
      beforeAll(async () => {
        await target.loadEvents(times.map((time) => ({ time })))
        events = await open()
      })
      // On SQLite, TypeORM itself misreads text with microseconds as local time.
      const columns =
        target.dialect === 'sqlite'
          ? ['millisecond']
          : Object.keys(target.times).filter((name) => !/^(on_day|day_|unix)/.test(name))

      test.each(columns)('a period on %s holds the Dates that TypeORM loads', async (column) => {
        const loaded = await events.find({ order: { id: 'ASC' } })
        const periods = FILTERS.map(({ filter }) => filter()).filter((f) => f.kind === march.kind)
        for (const period of [
          ...periods,
          Period.day('2024-03-10'),
          Period.day('2024-11-03'),
        ] as Period[]) {
          const [start, end] = [period.start ?? -Infinity, period.end ?? Infinity]
          const found = await events.find({
            where: { [column]: During(period) },
            order: { id: 'ASC' },
          })
          expect([period.toISO(), found.map(({ id }) => id)]).toEqual([
            period.toISO(),
            loaded.filter((row) => row[column] >= start && row[column] < end).map(({ id }) => id),
          ])
        }
      })

      test.each(columns)('so does each hour of a series on %s', async (on) => {
        const loaded = await events.find()
        for (const day of ['2024-03-10', '2024-11-03']) {
          const period = Period.day(day, { zone: 'America/New_York' })
          const rows = await series(events, { on, period, by: 'hour', _count: true })
          const inside = ({ period: { start, end } }: (typeof rows)[number]) =>
            loaded.filter((row) => row[on] >= start! && row[on] < end!).length
          expect(rows.map((row) => row._count)).toEqual(rows.map(inside))
        }
      })
    })

    test('typeorm#10397: a transformer sees only dates', async () => {
      await target.database.exec(`
      CREATE TABLE note (id integer PRIMARY KEY, written varchar(24));
      INSERT INTO note VALUES (1, '2024-03-20T08:00:00.000Z'), (2, '2024-04-01T00:00:00.000Z')`)
      const to = jest.fn((date: Date) => date.toISOString())
      const note = new EntitySchema<{ id: number; written: Date }>({
        name: 'note',
        columns: {
          id: { type: 'integer', primary: true },
          written: { type: 'varchar', transformer: { to, from: (text: string) => new Date(text) } },
        },
      })
      const dataSource = newDataSource(target.database, { entities: [note] })
      await withPeriods(dataSource, { columns: { note: { written: 'timestamp' } } }).initialize()
      for (const written of [During(march), And(During(march), Not(During(march.next())))]) {
        expect(await dataSource.getRepository(note).findBy({ written })).toEqual([
          { id: 1, written: new Date('2024-03-20T08:00Z') },
        ])
      }
      expect(to.mock.calls.filter(([value]) => !(value instanceof Date))).toEqual([])
    })
  },
  { only: 'TypeORM' },
)
