import { Period, Span, UnsupportedColumnError } from 'period-orm'
import {
  Before,
  bucketSql,
  During,
  periodSql,
  series,
  storedPeriod,
  wherePeriod,
  withPeriods,
} from 'period-orm/typeorm'
import {
  Entity,
  Not,
  type ObjectLiteral,
  PrimaryColumn,
  type Repository,
  VirtualColumn,
} from 'typeorm'
import { dialectOf, engines, useDatabase } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { countsOf, idsOf, legacyTable, sortedIds } from './support/tables'
import { useWarnings } from '../../../test/support/warnings'

const DAYS = ["'2024-02-29'", "'2024-03-01'", "'2024-03-31'", "'2024-04-01'"]
const warnings = useWarnings()

/** Rows 2 and 3 are the first and last of March, whatever the zone. */
async function expectDays(samples: Repository<ObjectLiteral>) {
  for (const zone of ['America/Denver', 'Pacific/Kiritimati']) {
    const march = Period.month('2024-03', { zone })
    expect(await idsOf(samples, { at: During(march) })).toEqual([2, 3])
    expect(await idsOf(samples, { at: Not(During(march)) })).toEqual([1, 4])
    const period = Period.all({ zone })
    expect(await countsOf(series(samples, { on: 'at', period, by: 'month' }))).toEqual([1, 2, 1])
  }
}

describe.each(engines)('on %s', (engine) => {
  const db = useDatabase(engine, { sessionZone: 'Asia/Kathmandu' })
  const dialect = dialectOf(engine)
  const march = Period.month('2024-03', { zone: 'America/Denver' })
  const dates = (options?: object) =>
    legacyTable(db(), {
      table: { at: 'date' },
      entity: { at: { type: Date } },
      rows: DAYS,
      ...options,
    })

  if (dialect === 'sqlite') {
    test('a date that the entity calls a datetime is warned of, and can be declared', async () => {
      await (await dates()).countBy({ at: During(march) })
      expect(warnings).toEqual([
        { code: 'COLUMN_TYPE_DIFFERS', message: expect.stringContaining("{ at: 'date' }") },
      ])
      await expectDays(await dates({ columns: { at: 'date' } }))
      expect(warnings).toHaveLength(1)
    })
  } else {
    describe('a date that the entity calls a timestamp', () => {
      type Query = (samples: Repository<ObjectLiteral>) => Promise<ObjectLiteral[]>
      const where = { at: During(march) }

      test.each<[string, Query]>([
        ['find', (samples) => samples.findBy(where)],
        ['a builder', (samples) => samples.createQueryBuilder('s').where(where).clone().getMany()],
        [
          'execute',
          (samples) =>
            samples
              .createQueryBuilder('s')
              .select('s.id', 'id')
              .where(wherePeriod('s.at', march))
              .execute(),
        ],
        [
          'periodSql',
          (samples) =>
            samples
              .createQueryBuilder('s')
              .where(...periodSql(samples, 's.at', march))
              .getMany(),
        ],
        [
          'a subquery',
          (samples) => {
            const inner = samples.createQueryBuilder('i').select('i.id').where(where)
            const outer = samples.createQueryBuilder('s')
            return outer.where(`s.id IN (${inner.getQuery()})`, inner.getParameters()).getMany()
          },
        ],
        [
          'bucketSql',
          (samples) => {
            const { sql } = bucketSql(samples, 's.at', { period: march, by: [march].values() })
            return samples.createQueryBuilder('s').where(`${sql} = 0`).getMany()
          },
        ],
        [
          'bucketSql in raw SQL',
          (samples) => {
            const { sql } = bucketSql(samples, 's.at', { period: march, by: 'month' })
            return samples.query(`SELECT id FROM ${samples.metadata.tableName} s WHERE ${sql} = 0`)
          },
        ],
        [
          'a page of a join',
          (samples) =>
            samples
              .createQueryBuilder('s')
              .leftJoin(samples.metadata.name, 'other', 'other.id = s.id')
              .where(where)
              .take(5)
              .getMany(),
        ],
        [
          'exists',
          async (samples) => {
            const lastDay = { at: During(Period.day('2024-03-31', { zone: '-07:00' })), id: 3 }
            return (await samples.existsBy(lastDay)) ? samples.findBy(where) : []
          },
        ],
        ['delete', (samples) => samples.delete({ at: Not(where.at) }).then(() => samples.find())],
        [
          'a transaction on the only connection',
          (samples) =>
            samples.manager.transaction((manager) => manager.findBy(samples.target, where)),
        ],
      ])('is its stored day in the very first query: %s', async (_name, query) => {
        expect(sortedIds(await query(await dates({ dataSource: { poolSize: 1 } })))).toEqual([2, 3])
      })

      test('and in many first queries at once', async () => {
        const samples = await dates({ dataSource: { poolSize: 2 } })
        const counts = await Promise.all(
          Array.from({ length: 20 }, (_, index) =>
            samples.countBy({
              at: During(Period.day('2024-02-29', { zone: '-07:00' }).add(index, 'day')),
            }),
          ),
        )
        expect(counts).toEqual([1, 1, ...Array(18).fill(0)])
      })

      test('and in a series, with the catalog asked once', async () => {
        const samples = await dates()
        const logQuery = jest.spyOn(samples.manager.connection.logger, 'logQuery')
        await expectDays(samples)
        const asked = logQuery.mock.calls.filter(([sql]) => /format_type|column_type/.test(sql))
        expect([asked.length, warnings]).toEqual([1, []])
      })

      test('refuses part of a day, and leaves other queries alone', async () => {
        const samples = await dates()
        const morning = samples
          .createQueryBuilder()
          .where({ at: During(Span.of('2024-03-01T09:00Z', null)) })
        expect(await samples.count()).toBe(4)
        await expect(morning.getCount()).rejects.toThrow(UnsupportedColumnError)
      })

      test('holds a stored period', async () => {
        const day = { type: 'date' } as const
        const stays = await legacyTable(db(), {
          table: { a: dialect === 'mysql' ? 'datetime' : 'timestamp', b: 'date' },
          entity: { a: day, b: day },
          rows: ["'2024-02-20', '2024-03-01'", "'2024-03-31', '2024-04-02'"],
        })
        const stay = storedPeriod({ start: 'a', end: 'b', endIncluded: false })
        expect(await idsOf(stays, stay.overlaps(march))).toEqual([2])
      })
    })

    test('a timestamp that the entity calls a date is the day that TypeORM loads', async () => {
      const table = { at: dialect === 'mysql' ? 'datetime' : 'timestamp' }
      const rows = [...DAYS.slice(0, 2), "'2024-03-31 23:30:00'", DAYS[3]]
      await expectDays(await legacyTable(db(), { table, entity: { at: { type: 'date' } }, rows }))
    })
  }

  test.each([
    ['int', 'int'],
    ['varchar(8)', 'varchar'],
  ] as const)("'yyyymmdd' in %s", async (table, type) => {
    const rows = DAYS.map((day) => day.replaceAll('-', ''))
    const columns = { at: 'yyyymmdd' } as const
    await expectDays(
      await legacyTable(db(), { table: { at: table }, entity: { at: { type } }, rows, columns }),
    )
  })

  test("text of digits that is declared 'date'", async () => {
    const rows = DAYS.map((day) => day.replaceAll('-', ''))
    const [table, entity] = [{ at: 'varchar(10)' }, { at: { type: String } }]
    await expectDays(await legacyTable(db(), { table, entity, rows, columns: { at: 'date' } }))
  })

  test('a property named like a type does not disturb a delete', async () => {
    const samples = await legacyTable(db(), {
      table: { made_on: 'date' },
      entity: { date: { type: 'date', name: 'made_on' } },
      rows: DAYS,
    })
    await samples.delete({ date: During(march) })
    expect(await idsOf(samples, {})).toEqual([1, 4])
  })

  if (dialect === 'postgres') {
    const instants = [
      "'2024-03-01 06:59Z'",
      "'2024-03-01 07:00Z'",
      "'2024-04-01 05:59Z'",
      "'2024-04-01 06:00Z'",
    ]
    const byMonth = {
      on: 'at',
      period: Period.all({ zone: 'America/Denver' }),
      by: 'month',
    } as const

    test.each([
      ['timestamptz', instants],
      ['date', DAYS],
    ])('a virtual column is what its query gives: %s', async (type, rows) => {
      const query = (alias: string) => `SELECT ${alias}.stored`
      const { tableName } = (await legacyTable(db(), { table: { stored: type }, entity: {}, rows }))
        .metadata
      @Entity(tableName)
      class Computed {
        @PrimaryColumn() id: number
        @VirtualColumn('timestamp', { query }) at: Date
      }
      const virtual = async () => {
        const dataSource = withPeriods(newDataSource(db(), { entities: [Computed] }))
        return (await dataSource.initialize()).getRepository(Computed)
      }
      expect(await idsOf(await virtual(), { at: During(march) })).toEqual([2, 3])
      expect(await countsOf(series(await virtual(), byMonth))).toEqual([1, 2, 1])
    })

    test('a timestamptz that the entity calls a date holds instants, with a warning', async () => {
      const options = { table: { at: 'timestamptz' }, entity: { at: { type: 'date' } } } as const
      const samples = await legacyTable(db(), { ...options, rows: instants })
      expect(await idsOf(samples, { at: During(march) })).toEqual([2, 3])
      expect(warnings.map(({ code }) => code)).toEqual(['COLUMN_TYPE_DIFFERS'])
      const rows = DAYS.map((day) => day.replace(/'$/, " 00:00Z'"))
      await expectDays(await legacyTable(db(), { ...options, rows, columns: { at: 'date' } }))
    })

    test('an enum that the entity calls text can be ranked', async () => {
      await db().exec("CREATE TYPE mood AS ENUM ('glad', 'sad')")
      const samples = await legacyTable(db(), {
        table: { at: 'date', mood: 'mood' },
        entity: { at: { type: 'date' }, mood: { type: String } },
        rows: ['glad', 'sad', 'sad'].map((mood) => `'2024-03-05', '${mood}'`),
      })
      const rows = await series(samples, {
        ...byMonth,
        groupBy: 'mood',
        top: { take: 1, by: '_count' },
      })
      expect(rows.map((row) => [row.mood, row._count])).toEqual([['sad', 2]])
    })

    test("a change of the session's zone changes no result", async () => {
      const samples = await legacyTable(db(), {
        table: { at: 'timestamptz' },
        entity: { at: { type: Date } },
        rows: instants,
      })
      await samples.manager.transaction(async (manager) => {
        const own = manager.withRepository(samples)
        for (const zone of ['Pacific/Kiritimati', 'America/St_Johns']) {
          await manager.query("SELECT set_config('TimeZone', $1, true)", [zone])
          expect(await idsOf(own, { at: During(march) })).toEqual([2, 3])
          expect(await countsOf(series(own, byMonth))).toEqual([1, 2, 1])
        }
      })
    })
  }

  if (dialect === 'mysql') {
    test('a zero date is in no period and no bucket', async () => {
      const samples = await dates({ dataSource: { poolSize: 1 } })
      await samples.query("SET SESSION sql_mode = ''")
      await samples.query(
        `INSERT INTO ${samples.metadata.tableName} VALUES (5, '2024-03-00'), (6, '0000-00-00')`,
      )
      await samples.query("SET SESSION sql_mode = 'STRICT_ALL_TABLES,NO_ZERO_DATE,NO_ZERO_IN_DATE'")
      expect(await idsOf(samples, { at: Before(march) })).toEqual([1])
      expect(await idsOf(samples, { at: During(march.prev()) })).toEqual([1])
      expect(await idsOf(samples, { at: Not(During(march)) })).toEqual([1, 4])
      expect(await idsOf(samples, { at: Not(During(march.add(1, 'year'))) })).toEqual([1, 2, 3, 4])
      const period = Period.all()
      expect(await countsOf(series(samples, { on: 'at', period, by: 'month' }))).toEqual([1, 2, 1])
      expect((await samples.delete({ at: Before(march) })).affected).toBe(1)
    })

    test("a change of the session's zone does not move a TIMESTAMP that has a zone", async () => {
      const samples = await legacyTable(db(), {
        table: { at: 'timestamp NULL' },
        entity: { at: { type: Date } },
        rows: [1709276399, 1709276400].map((seconds) => `FROM_UNIXTIME(${seconds})`),
        columns: { at: { zone: 'UTC' } },
        dataSource: { poolSize: 1 },
      })
      for (const offset of ['+13:00', '-03:30']) {
        await samples.query('SET time_zone = ?', [offset])
        expect(await idsOf(samples, { at: During(march) })).toEqual([2])
        expect(await countsOf(series(samples, { on: 'at', period: march, by: 'month' }))).toEqual([
          1,
        ])
      }
    })
  }
})
