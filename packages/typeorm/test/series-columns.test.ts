import { parseDateTime } from '@internationalized/date'
import { Period, Span } from 'period-orm'
import { series, withPeriods } from 'period-orm/typeorm'
import { ChildEntity, Column, Entity, EntitySchema, type EntitySchemaColumnOptions } from 'typeorm'
import { PrimaryColumn, type Repository, TableInheritance } from 'typeorm'
import { dialectOf, engines, useDatabase } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { type Sample, sampleTable, wallClockColumn } from './support/tables'

const twoDays = Period.of('2024-05-01', '2024-05-02', { zone: 'UTC' })

const UUIDS = ['1', 'a'].map((digit) => `${digit}0000000-0000-4000-8000-000000000000`)

class Money {
  constructor(readonly text: string) {}
}

describe.each(engines)('on %s', (engine) => {
  const db = useDatabase(engine, { sessionZone: 'Asia/Kathmandu' })
  const dialect = dialectOf(engine)

  describe.each(['sql', 'orm'] as const)('by the %s path', (path) => {
    /** A table whose rows all fall on the first of the two days. */
    async function measures(value: EntitySchemaColumnOptions, literals: (string | number)[]) {
      const { tableName } = (await sampleTable(db(), value, literals)).metadata
      await db().exec(`ALTER TABLE ${tableName} ADD COLUMN day date DEFAULT '2024-05-01'`)
      const columns = { id: { type: Number, primary: true }, day: { type: 'date' }, value } as const
      const schema = new EntitySchema<{ id: number; day: string; value: string }>({
        name: 'Measure',
        tableName,
        columns,
      })
      const dataSource = await withPeriods(
        newDataSource(db(), { entities: [schema], poolSize: 1 }),
      ).initialize()
      const repository = dataSource.getRepository(schema)
      return (args: object) =>
        series(repository, { on: 'day', period: twoDays, by: 'day', path, ...args }).finally(() =>
          dataSource.destroy(),
        ) as unknown as Promise<Record<string, Record<string, unknown>>[]>
    }
    const value = { value: true }

    test('groups of big integers are in the order of numbers', async () => {
      const rows = await (await measures({ type: 'bigint' }, [10, 9, -2]))({ groupBy: 'value' })
      expect(rows.slice(0, 3).map((row) => row.value)).toEqual(['-2', '9', '10'])
    })

    test.each([
      [
        'bigint',
        { type: 'bigint' },
        ['9007199254740993', '9007199254740996'],
        ['18014398509481989', '9007199254740994.5', '9007199254740993', '0'],
      ],
      [
        'decimal',
        { type: 'decimal', precision: 12, scale: 2 },
        [0.11, 0.22],
        ['0.33', '0.165', '0.11', '0'],
      ],
      [
        'decimal whose sum as floats is off',
        { type: 'decimal', precision: 12, scale: 1 },
        [1.1, 2.2],
        ['3.3', '1.65', '1.1', '0'],
      ],
      ['float', { type: 'double precision' }, [0.1, 0.2], [0.1 + 0.2, (0.1 + 0.2) / 2, 0.1, 0]],
      [
        'bigint shown as BigInt',
        { type: 'bigint', transformer: { from: BigInt, to: String } },
        ['9007199254740993', 2],
        [9007199254740995n, '4503599627370497.5', 2n, 0n],
      ],
      [
        'bigint shown by parseInt',
        { type: 'bigint', transformer: { from: parseInt, to: String } },
        [1, 2],
        [3, 1.5, 1, 0],
      ],
      [
        'cents shown as euros',
        {
          type: 'int',
          transformer: { from: (cents: number) => cents / 100, to: (euros: number) => euros * 100 },
        },
        [1999, 1000],
        [29.99, 14.995, 10, 0],
      ],
    ] as const)('totals of a %s lose nothing', async (_name, column, literals, expected) => {
      const report = await measures(column, [...literals, 'NULL'])
      const [first, empty] = await report({
        _count: { value: true, _all: true },
        _sum: value,
        _avg: value,
        _min: value,
      })
      expect([first._sum.value, first._avg.value, first._min.value, empty._sum.value]).toEqual(
        expected,
      )
      expect(first._count).toEqual({ value: 2, _all: 3 })
    })

    test.each([
      ['boolean', ['true', 'false'], [false, true]],
      ['uuid', [`'${UUIDS[1]}'`, `'${UUIDS[0]}'`], UUIDS],
    ] as const)('the least and greatest %s', async (type, literals, expected) => {
      const column = { type: type === 'uuid' && dialect === 'sqlite' ? 'varchar' : type } as const
      const [row] = await (await measures(column, [...literals]))({ _min: value, _max: value })
      expect([row._min.value, row._max.value]).toEqual(expected)
    })

    test('a filler is in the unit that the entity shows', async () => {
      const transformer = {
        from: (cents: number) => cents / 100,
        to: (euros: number) => euros * 100,
      }
      const report = await measures({ type: 'int', transformer }, [250])
      expect((await report({ _avg: value, fill: 5 })).map((row) => row._avg.value)).toEqual([
        2.5, 5,
      ])
    })

    test('a sum through a transformer that does more than scale is refused', async () => {
      const transformer = {
        from: (kelvin: number) => kelvin - 273,
        to: (celsius: number) => celsius + 273,
      }
      const report = await measures({ type: 'int', transformer }, [300, 310])
      await expect(report({ _sum: value })).rejects.toMatchObject({ code: 'UNSUPPORTED_COLUMN' })
    })

    test.each([
      ['booleans', { type: Boolean }, ['true', 'false', 'true'], [false, true]],
      [
        'big integers',
        { type: 'bigint' },
        ['9007199254740993', '9007199254740992', '9007199254740993'],
        ['9007199254740992', '9007199254740993'],
      ],
      ['JSON', { type: 'json' }, [`'{"a":2}'`, `'{"a":1}'`, `'{"a":2}'`], [{ a: 1 }, { a: 2 }]],
      [
        "a transformer's objects",
        { type: String, transformer: { from: (text: string) => new Money(text), to: String } },
        ["'b'", "'a'", "'b'"],
        [new Money('a'), new Money('b')],
      ],
    ] as const)(
      'groups by %s, as the entity shows them',
      async (_name, column, literals, [once, twice]) => {
        const rows = await (await measures(column, [...literals]))({ groupBy: 'value' })
        expect(rows.map((row) => [row.value, row._count])).toEqual([
          [once, 1],
          [twice, 2],
          [once, 0],
          [twice, 0],
        ])
      },
    )

    async function expectBuckets(samples: Repository<Sample>, instants: number[]) {
      for (const period of [
        Span.of('2024-03-10T07:20Z', '2024-03-10T09:00Z', { zone: 'UTC' }),
        Span.of('2024-11-03T04:00Z', null, { zone: 'UTC' }),
      ]) {
        const rows = await series(samples, {
          on: 'value',
          period,
          by: '20 minutes',
          ...(path === 'orm' && { path }),
        })
        const count = (from: number, to: number) =>
          instants.filter((at) => at >= from && at < to).length
        expect(rows.map((row) => row._count)).toEqual(
          rows.map((row) => count(+row.period.start!, +row.period.end!)),
        )
        expect(rows.reduce((sum, row) => sum + row._count, 0)).toBe(
          count(+period.start!, Number(period.end ?? Infinity)),
        )
      }
    }
    // Around the hours that New York's clocks skip and repeat.
    const walls = ['2024-03-10', '2024-11-03'].flatMap((day) =>
      Array.from({ length: 36 }, (_, index) =>
        new Date(Date.parse(day) + index * 900_000).toISOString().slice(0, 19),
      ),
    )
    const literals = walls.map((wall) => `'${wall.replace('T', ' ')}'`)
    const inUtc = walls.map((wall) => Date.parse(`${wall}Z`))

    test('a column without a zone is bucketed as TypeORM loads it', async () => {
      const samples = await sampleTable(db(), wallClockColumn(dialect), literals)
      await expectBuckets(
        samples,
        (await samples.find()).map((row) => Number(row.value)),
      )
    })

    test('or by the clock of timestampZone', async () => {
      const timestampZone = 'America/New_York'
      const samples = await sampleTable(db(), wallClockColumn(dialect), literals, {
        periods: { timestampZone },
      })
      await expectBuckets(
        samples,
        walls.map((wall) => +parseDateTime(wall).toDate(timestampZone)),
      )
    })

    test('a boundless side reaches a row that a skipped time hides', async () => {
      // In New York these are 07:50 and 07:10 UTC.
      const skipped = ["'2024-03-10 02:50:00'", "'2024-03-10 03:10:00'"]
      const samples = await sampleTable(db(), wallClockColumn(dialect), skipped, {
        periods: { timestampZone: 'America/New_York' },
      })
      const period = Period.all({ zone: 'UTC' })
      const rows = await series(samples, {
        on: 'value',
        period,
        by: '20 minutes',
        path: dialect === 'sqlite' ? 'orm' : path,
      })
      expect(rows.map((row) => row._count)).toEqual([1, 0, 1])
      expect(rows[0]!.period.start).toEqual(new Date('2024-03-10T07:00Z'))
    })

    test('ISO text', async () => {
      await expectBuckets(
        await sampleTable(
          db(),
          { type: String },
          walls.map((wall) => `'${wall}.000Z'`),
          { kind: 'timestamp' },
        ),
        inUtc,
      )
    })

    test('days as text', async () => {
      const samples = await sampleTable(db(), { type: String }, ["'2024-04-30'", "'2024-05-02'"], {
        kind: 'date',
      })
      const rows = await series(samples, { on: 'value', period: Period.all(), by: 'day', path })
      expect(rows.map((row) => [row.period.from, row._count])).toEqual([
        ['2024-04-30', 1],
        ['2024-05-01', 0],
        ['2024-05-02', 1],
      ])
    })

    if (dialect === 'mysql') {
      test('a TIMESTAMP with timestampZone', async () => {
        await expectBuckets(
          await sampleTable(db(), { type: 'timestamp' }, literals, {
            periods: { timestampZone: 'UTC' },
          }),
          inUtc,
        )
      })
    }

    if (dialect === 'sqlite') {
      test('text with offsets', async () => {
        const shown = (at: number, minutes: number) => new Date(at + minutes * 60_000).toISOString()
        const texts = inUtc.map(
          (at, index) =>
            [
              `'${shown(at, 14 * 60).slice(0, 23)}+14:00'`,
              `'${shown(at, -570).slice(0, 19).replace('T', ' ')}-09:30'`,
              `'${shown(at, 60).slice(0, 16)}+01:00'`,
            ][index % 3],
        )
        await expectBuckets(await sampleTable(db(), { type: 'datetime' }, texts), inUtc)
      })

      test('text and numbers in one datetime column', async () => {
        const mixed = walls.map(
          (wall, index) => [literals[index], `'${wall}Z'`, inUtc[index]][index % 3],
        )
        await expectBuckets(await sampleTable(db(), { type: 'datetime' }, mixed), inUtc)
      })
    }

    if (dialect === 'postgres') {
      test('a timestamptz that the entity calls a Date', async () => {
        const { tableName } = (
          await sampleTable(
            db(),
            { type: 'timestamptz' },
            walls.map((wall) => `'${wall}Z'`),
          )
        ).metadata
        const columns = { id: { type: Number, primary: true }, value: { type: Date } }
        const schema = new EntitySchema<Sample>({ name: 'Sample', tableName, columns })
        const dataSource = await withPeriods(
          newDataSource(db(), { entities: [schema] }),
        ).initialize()
        const rows = await series(dataSource.getRepository(schema), {
          on: 'value',
          period: Span.of('2024-03-10T08:00Z', '2024-03-10T10:00Z', { zone: 'UTC' }),
          by: 'hour',
          path,
        })
        expect(rows.map((row) => row._count)).toEqual([4, 0])
      })
    }
  })

  test('single-table inheritance shows a child its own rows', async () => {
    @Entity('payments')
    @TableInheritance({ column: { type: 'varchar', name: 'type' } })
    class Payment {
      @PrimaryColumn() id: number
      @Column() at: number
    }
    @ChildEntity('refund')
    class Refund extends Payment {}

    const dataSource = newDataSource(db(), { entities: [Payment, Refund], synchronize: true })
    await withPeriods(dataSource, { columns: { Payment: { at: 'unixSeconds' } } }).initialize()
    await db().exec(
      "INSERT INTO payments (id, at, type) VALUES (1, 1714521600, 'Payment'), (2, 1714521600, 'refund'), (3, 1714608000, 'Payment')",
    )
    const counts = async (entity: typeof Payment) =>
      (
        await series(dataSource.getRepository(entity), { on: 'at', period: twoDays, by: 'day' })
      ).map((row) => row._count)
    expect([await counts(Payment), await counts(Refund)]).toEqual([
      [2, 1],
      [1, 0],
    ])
  })
})
