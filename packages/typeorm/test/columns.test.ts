import dayjs from 'dayjs'
import { DateTime } from 'luxon'
import { Period, Span } from 'period-orm'
import { TimeStep } from 'period-orm/timesteps'
import { After, Before, During, series, withPeriods } from 'period-orm/typeorm'
import {
  Entity,
  And,
  LessThan,
  Not,
  Or,
  type ValueTransformer,
  PrimaryColumn,
  VirtualColumn,
} from 'typeorm'
import { dialectOf, engines, useDatabase } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { idsOf, IN_UTC, instant, instantColumn, sampleTable } from './support/tables'

const march = Period.month('2024-03', { zone: 'Europe/Paris' })
const inMarch = { value: During(march) }
// The last millisecond before March in Paris, its first and last, and the first after it.
const EDGES = [
  '2024-02-29T22:59:59.999Z',
  '2024-02-29T23:00:00.000Z',
  '2024-03-31T21:59:59.999Z',
  '2024-03-31T22:00:00.000Z',
]
const MILLIS = EDGES.map((text) => Date.parse(text))
const SECONDS = MILLIS.map((millis) => Math.floor(millis / 1000))
const ISO_TEXTS = EDGES.map((text) => `'${text}'`)
const DAYS = ["'2024-02-29'", "'2024-03-01'", "'2024-03-31'", "'2024-04-01'"]

/** Written as users write them: for values, with no thought of operators. */
const transformer = <Shown, Stored>(
  to: (value: Shown) => Stored,
  from: (value: Stored) => Shown,
): ValueTransformer => ({ to, from })
const isoText = transformer(
  (date: Date) => date.toISOString(),
  (text) => new Date(text),
)

describe.each(engines)('on %s', (engine) => {
  const db = useDatabase(engine)
  const dialect = dialectOf(engine)
  const instants = EDGES.map((text) => instant(dialect, text.replace('T', ' ').slice(0, -1)))
  const inUtc = { dataSource: IN_UTC }

  describe('dates', () => {
    test.each([false, true])('a date is its stored day, with utc: %s', async (utc) => {
      const samples = await sampleTable(db(), { type: 'date' }, DAYS)
      // Only decorators take this option.
      Object.assign(samples.metadata.findColumnWithPropertyName('value')!, { utc })
      for (const zone of ['Pacific/Kiritimati', 'America/New_York']) {
        expect(await idsOf(samples, { value: During(Period.month('2024-03', { zone })) })).toEqual([
          2, 3,
        ])
      }
      expect(await idsOf(samples, { value: During(Period.until('9999-12-31')) })).toEqual([
        1, 2, 3, 4,
      ])
    })

    test('a span filters a date only if it is whole days', async () => {
      const samples = await sampleTable(db(), { type: 'date' }, DAYS)
      const span = (end: string) => ({
        value: During(Span.of('2024-03-01T00:00', end, { zone: 'Asia/Tokyo' })),
      })
      expect(await idsOf(samples, span('2024-03-31T00:00'))).toEqual([2])
      await expect(samples.findBy(span('2024-03-31T12:00'))).rejects.toMatchObject({
        code: 'UNSUPPORTED_COLUMN',
      })
    })
  })

  describe('instants', () => {
    test.each([
      ['[)', [2, 3, 4], [1], [5, 6]],
      ['[]', [2, 3, 4, 5], [1], [6]],
      ['(]', [3, 4, 5], [1, 2], [6]],
      ['()', [3, 4], [1, 2], [5, 6]],
    ] as const)('a span with ends %s, to the microsecond', async (ends, during, before, after) => {
      const times = [
        '09:59:59.999999',
        '10:00:00',
        '10:00:00.000001',
        '10:00:07.499999',
        '10:00:07.500',
        '10:00:07.500001',
      ]
      const literals = times.map((time) => instant(dialect, `2024-05-02 ${time}`))
      const samples = await sampleTable(db(), instantColumn(dialect), literals, inUtc)
      const span = Span.of('2024-05-02T10:00Z', '2024-05-02T10:00:07.5Z', { ends })
      expect(await idsOf(samples, { value: During(span) })).toEqual(during)
      expect(await idsOf(samples, { value: Before(span) })).toEqual(before)
      expect(await idsOf(samples, { value: After(span) })).toEqual(after)
    })

    test('bounds are not rounded to a column of whole seconds', async () => {
      const column = { ...instantColumn(dialect), precision: 0 }
      const literals = ['00', '01', '02'].map((second) =>
        instant(dialect, `2024-05-02 10:00:${second}`),
      )
      const samples = await sampleTable(db(), column, literals, inUtc)
      for (const fraction of [4, 6]) {
        const span = Span.of(`2024-05-02T10:00:00.${fraction}Z`, `2024-05-02T10:00:01.${fraction}Z`)
        expect(await idsOf(samples, { value: During(span) })).toEqual([2])
      }
    })

    test('a virtual column', async () => {
      const { tableName } = (await sampleTable(db(), { type: 'date' }, DAYS)).metadata
      const query = (alias: string) =>
        `SELECT max(value) FROM ${tableName} other WHERE other.id < ${alias}.id`
      @Entity(tableName)
      class Lagged {
        @PrimaryColumn() id: number
        @VirtualColumn('date', { query }) previous: string
      }
      const dataSource = await withPeriods(newDataSource(db(), { entities: [Lagged] })).initialize()
      expect(await idsOf(dataSource.getRepository(Lagged), { previous: During(march) })).toEqual([
        3, 4,
      ])
    })
  })

  describe('declared columns', () => {
    test.each([
      ['int', 'unixSeconds', SECONDS],
      ['bigint', 'unixMillis', MILLIS],
      ['double precision', 'unixSeconds', MILLIS.map((millis) => millis / 1000)],
      ['varchar', 'timestamp', ISO_TEXTS],
      ['varchar', 'date', DAYS],
    ] as const)('%s as %s', async (type, kind, literals) => {
      const samples = await sampleTable(db(), { type }, [...literals, 'NULL'], { kind })
      expect(await idsOf(samples, inMarch)).toEqual([2, 3])
      expect(await idsOf(samples, { value: Not(During(march)) })).toEqual([1, 4])
      const widest = Period.of('0001-01-01', '9999-12-31', { zone: '-05:00' })
      expect(await idsOf(samples, { value: During(widest) })).toEqual([1, 2, 3, 4])
    })

    test.each([
      ['int', [239, 240, 479, 480]],
      ['float', [239.5, 240, 479.5, 480]],
      ['real', [239.5, 240, 479.5, 480]],
    ] as const)('%s on an axis, in a calendar of 360 days', async (type, indexes) => {
      const kind = TimeStep.parse('3 hours since 2001-01-01', { calendar: '360_day' })
      const samples = await sampleTable(db(), { type }, [...indexes], { kind })
      const period = Period.month('2001-02', { zone: 'UTC' })
      expect(await idsOf(samples, { value: During(period) })).toEqual([2, 3])
      const days = await series(samples, { on: 'value', period, by: 'day' })
      expect(days.map((day) => day._count)).toEqual([1, ...Array(28).fill(0), 1])
    })

    test('whole seconds against a span with fractions, before 1970', async () => {
      const samples = await sampleTable(db(), { type: 'int' }, [-2, -1, 0, 1], {
        kind: 'unixSeconds',
      })
      expect(
        await idsOf(samples, { value: During(Span.of(new Date(-1600), new Date(400))) }),
      ).toEqual([2, 3])
    })
  })

  describe('transformers', () => {
    test.each([
      [
        'Dayjs',
        transformer(
          (value: dayjs.Dayjs) => value.toDate(),
          (date) => dayjs(date),
        ),
      ],
      [
        'Luxon',
        transformer(
          (value: DateTime) => value.toJSDate(),
          (date) => DateTime.fromJSDate(date),
        ),
      ],
      [
        "Temporal's shape",
        transformer(
          (value: { epochMilliseconds: number }) => new Date(value.epochMilliseconds),
          (date) => ({ epochMilliseconds: +date }),
        ),
      ],
      [
        'ISO text',
        transformer(
          (text: string) => new Date(text),
          (date) => date.toISOString(),
        ),
      ],
      [
        'seconds',
        transformer(
          (seconds: number) => new Date(seconds * 1000),
          (date) => +date / 1000,
        ),
      ],
    ])('an instant shown as %s', async (_name, transformer) => {
      const samples = await sampleTable(
        db(),
        { ...instantColumn(dialect), transformer },
        instants,
        inUtc,
      )
      expect(await idsOf(samples, inMarch)).toEqual([2, 3])
    })

    test.each([
      ['ISO text', 'varchar', isoText, ISO_TEXTS],
      [
        'YYYY-MM-DD',
        'varchar',
        transformer(
          (date: Date) => date.toISOString().slice(0, 10),
          (text) => new Date(text),
        ),
        DAYS,
      ],
      [
        'a date',
        'date',
        transformer(
          (date: Date) => dayjs(date).format('YYYY-MM-DD'),
          (text) => dayjs(text).toDate(),
        ),
        DAYS,
      ],
      [
        'milliseconds',
        'bigint',
        transformer(
          (date: Date) => date.getTime(),
          (millis) => new Date(Number(millis)),
        ),
        MILLIS,
      ],
      [
        'seconds, in two steps',
        'int',
        [
          transformer(
            (date: Date) => +date,
            (millis) => new Date(millis),
          ),
          transformer(
            (millis: number) => Math.floor(millis / 1000),
            (seconds) => seconds * 1000,
          ),
        ],
        SECONDS,
      ],
    ] as const)(
      'a Date stored as %s needs no declaration',
      async (_name, type, transformers, literals) => {
        const samples = await sampleTable(db(), { type, transformer: [transformers].flat() }, [
          ...literals,
        ])
        expect(await idsOf(samples, inMarch)).toEqual([2, 3])
        await samples.delete({ value: Not(During(march)) })
        expect(await idsOf(samples, {})).toEqual([2, 3])
      },
    )

    test('a transformer sees only dates, also inside And and Or, and changes no operator', async () => {
      const to = jest.fn(isoText.to)
      const samples = await sampleTable(
        db(),
        { type: 'varchar', transformer: { ...isoText, to } },
        ISO_TEXTS,
      )
      const value = Or(And(During(march), LessThan(new Date('2024-03-20'))), After(march))
      expect(await idsOf(samples, { value })).toEqual([2, 4])
      expect(await samples.createQueryBuilder().where({ value }).getCount()).toBe(2)
      expect((await samples.delete({ value })).affected).toBe(2)
      expect(new Set(to.mock.calls.map(([seen]) => seen instanceof Date))).toEqual(new Set([true]))
    })

    test.each([
      [
        'text that does not sort',
        { type: 'varchar' },
        transformer(
          (date: Date) => date.toUTCString(),
          (text) => new Date(text),
        ),
        /not known to sort/,
      ],
      [
        'numbers in reverse',
        { type: 'bigint' },
        transformer(
          (date: Date) => -date,
          (millis) => new Date(-millis),
        ),
        /declare their unit/,
      ],
      [
        'a number that stays one',
        { type: 'bigint' },
        transformer(Number, Number),
        /declare their unit/,
      ],
      [
        'a shifted instant',
        instantColumn(dialect),
        transformer(
          (date: Date) => new Date(+date - 60_000),
          (date) => new Date(+date + 60_000),
        ),
        /changes the time/,
      ],
      [
        'a shifted day',
        { type: 'date' },
        transformer(
          (day: string) => Period.day(day).next().from,
          (day) => Period.day(day).prev().from,
        ),
        /changes the time/,
      ],
    ] as const)('%s is refused', async (_name, column, transformer, message) => {
      const samples = await sampleTable(db(), { ...column, transformer }, [])
      await expect(samples.findBy(inMarch)).rejects.toThrow(message)
      await expect(samples.findBy({ value: march })).rejects.toThrow('bare period')
    })

    test('a declaration makes the stored value count, where the shown one cannot be checked', async () => {
      const column = {
        ...instantColumn(dialect),
        transformer: transformer(
          (box: { at: Date }) => box.at,
          (at) => ({ at }),
        ),
      }
      await expect((await sampleTable(db(), column, [])).findBy(inMarch)).rejects.toThrow(
        "{ Sample: { value: 'timestamp' } }",
      )
      const samples = await sampleTable(db(), column, instants, { ...inUtc, kind: 'timestamp' })
      expect(await idsOf(samples, inMarch)).toEqual([2, 3])
    })
  })
})

describe("SQLite's forms of a datetime", () => {
  const db = useDatabase('sqlite')
  const forms = (day: string, time: string) => [
    `'${day} ${time}'`,
    `'${day} ${time}:00'`,
    `'${day} ${time}:00.000'`,
    `'${day}T${time}Z'`,
    `'${day}T${time}:00Z'`,
    `'${day}T${time}:00.000Z'`,
    `'${day}T${time}:00.000+00:00'`,
    Date.parse(`${day}T${time}Z`),
  ]

  test.each([
    ['2024-03-01T00:00Z', '2024-03-02T00:00Z'],
    ['2024-03-01T10:00Z', '2024-03-01T10:30Z'],
    ['2024-02-29T23:59:00.001Z', '2024-03-01T10:00:00.001Z'],
    [null, '2024-03-01T10:00Z'],
    ['2024-03-01T10:00Z', null],
  ])('all compare as their instant, from %s to %s', async (start, end) => {
    const times = [
      ['2024-02-29', '23:59'],
      ['2024-03-01', '00:00'],
      ['2024-03-01', '10:00'],
      ['2024-03-01', '10:30'],
      ['2024-03-02', '00:00'],
    ]
    const rows = times.flatMap(([day, time]) =>
      forms(day, time).map((literal) => ({ literal, at: Date.parse(`${day}T${time}Z`) })),
    )
    rows.push({ literal: "'2024-03-01'", at: Date.parse('2024-03-01') })
    const samples = await sampleTable(
      db(),
      { type: 'datetime' },
      rows.map((row) => row.literal),
    )
    const isInside = (at: number) =>
      (!start || at >= Date.parse(start)) && (!end || at < Date.parse(end))
    const expected = (inside: boolean) =>
      rows.flatMap(({ at }, index) => (isInside(at) === inside ? [index + 1] : []))

    const value = During(Span.of(start, end))
    expect(await idsOf(samples, { value })).toEqual(expected(true))
    expect(await idsOf(samples, { value: Not(value) })).toEqual(expected(false))
    const [sql, values] = samples.createQueryBuilder().where({ value }).getQueryAndParameters()
    const plan = JSON.stringify(await db().query(`EXPLAIN QUERY PLAN ${sql}`, values))
    expect(plan).toMatch(/SEARCH \w+ USING (COVERING )?INDEX/)
    expect(plan).not.toContain('SCAN')
  })

  test('a datetime may be declared to hold seconds', async () => {
    const samples = await sampleTable(db(), { type: 'datetime' }, SECONDS, { kind: 'unixSeconds' })
    expect(await idsOf(samples, inMarch)).toEqual([2, 3])
  })
})
