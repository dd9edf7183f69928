import { Period, PeriodSet, Span } from 'period-orm'
import { prismaMajor } from '../../../test/support'
import { at, extend, failure, ids, useFixture } from './support/fixture'

const FORMS = [
  (time: Date) => time.toISOString().replace('Z', '+00:00'),
  (time: Date) => time.toISOString(),
  (time: Date) => time.toISOString().replace('.000Z', '+00:00'),
  (time: Date) => time.toISOString().replace('T', ' ').slice(0, 19),
  (time: Date) => new Date(+time - 5 * 3_600_000).toISOString().replace('Z', '-05:00'),
  (time: Date) => +time,
]
const TIMES = [
  '2024-02-29T22:59:59Z',
  '2024-02-29T23:00Z',
  '2024-03-01',
  '2024-03-31T21:59:59Z',
  '2024-03-31T22:00Z',
  '2024-04-01',
  '2025-01-01',
].map(at)
const rows = TIMES.flatMap((time) => FORMS.map((form) => ({ time, stored: form(time) }))).map(
  (row, id) => ({ ...row, id }),
)
const march = Period.month('2024-03', { zone: 'UTC' })
const inParis = Period.month('2024-03', { zone: 'Europe/Paris' })

describe.each([
  ['sqlite', 'iso8601'],
  ['sqlite', 'unixepoch-ms'],
  ...(prismaMajor === 7
    ? [['libsql', 'iso8601'] as const, ['libsql', 'unixepoch-ms'] as const]
    : []),
] as const)('a %s driver that writes %s', (engine, timestampFormat) => {
  const fixture = useFixture(engine, { adapter: { timestampFormat } })
  const find = (where: object) =>
    ids(fixture.prisma.order.findMany({ where, select: { id: true } }))
  beforeEach(() =>
    fixture.seed(
      'orders',
      rows.map(({ id, stored }) => ({ id, placed_at: stored })),
    ),
  )

  test.each([
    ['a month', march],
    ['a month in Paris', inParis],
    ['a beginless period', Period.until('2024-03-31', { zone: 'Europe/Paris' })],
    ['an endless period', Period.since('2024-03-01', { zone: 'UTC' })],
    ['a set', PeriodSet.of(march.days.toArray().filter((_, i) => i % 3 === 0))],
    ['a span with an included end', Span.of(TIMES[1], TIMES[4], { ends: '(]' })],
  ])('%s matches every stored form', async (_, placedAt) => {
    const inside = await ids(rows.filter(({ time }) => placedAt.contains(time)))
    const outside = await ids(rows.filter(({ id }) => !inside.includes(id)))
    expect(await find({ placedAt })).toEqual(inside)
    expect(await find({ NOT: { placedAt } })).toEqual(outside)
    expect(await find({ placedAt: { not: placedAt } })).toEqual(outside)
    const condition = fixture.prisma.order.periodSql('placedAt', placedAt)
    expect(await ids(fixture.prisma.$queryRaw`SELECT id FROM orders WHERE ${condition}`)).toEqual(
      inside,
    )
  })

  test.each([
    ['sql', {}],
    ['orm', { OR: [{ note: null }, { note: { contains: 'a' } }] }],
  ])('a boundless series by %s counts every form', async (path, where) => {
    await fixture.exec('DELETE FROM orders WHERE id IN (5, 36, 37, 38, 39, 40)')
    const period = Period.all({ zone: 'Europe/Paris' })
    const months = await fixture.prisma.order.series({
      on: 'placedAt',
      period,
      by: 'month',
      where,
      path: path as 'sql',
    })
    expect(months.path).toBe(path)
    expect(months.map((row) => row._count)).toEqual([5, 18, 12, 0, 0, 0, 0, 0, 0, 0, 0, 1])
  })

  test('too many rows in another form are refused, with SQL that converts them', async () => {
    const others = Array.from({ length: 1000 }, (_, id) => ({
      id,
      placed_at: FORMS[id % 2 ? 5 : 3](at('2024-03-01')),
    }))
    await fixture.seed('orders', others)
    const error = await find({ placedAt: march }).catch((thrown) => thrown)
    expect(error).toEqual(failure('ADAPTER', 'timestampFormat'))
    expect(error.message).toContain(`another form (timestampFormat '${timestampFormat}')`)
    await fixture.exec(/UPDATE .*/.exec(error.message)![0])
    expect(await find({ placedAt: march })).toHaveLength(1000)
    expect(await fixture.base.order.count({ where: { placedAt: at('2024-03-01') } })).toBe(1000)
  })

  test('a having, which cannot name rows, is refused where it would misjudge one', async () => {
    const grouped = fixture.prisma.order.groupBy({
      by: ['tenant'],
      having: { placedAt: { _min: march } },
    })
    await expect(grouped).rejects.toEqual(failure('ADAPTER', 'UPDATE "orders"'))
  })

  test('the search for other forms uses an index', async () => {
    await fixture.exec('CREATE INDEX placed ON orders (placed_at)')
    await find({ placedAt: inParis })
    const raw = fixture.prisma.order.periodSql('placedAt', inParis).sql
    for (const sql of [fixture.statements.at(-2)!, `SELECT note FROM orders WHERE ${raw}`]) {
      const values = sql
        .replace(/'.*?'/g, '')
        .match(/\?/g)!
        .map(() => 1)
      const plan = JSON.stringify(await fixture.database.query(`EXPLAIN QUERY PLAN ${sql}`, values))
      expect(plan).toContain('INDEX placed')
      expect(plan).not.toContain('SCAN')
    }
  })
})

describe('a client that connected before it was extended', () => {
  const fixture = useFixture('sqlite')

  test('says how to lift the limit on parameters', async () => {
    const base = await fixture.open()
    await base.$connect()
    const days = Period.of('2020-01-01', '2025-12-31').days.toArray()
    const placedAt = PeriodSet.of(days.filter((_, i) => i % 2))
    await expect(extend(base).order.count({ where: { placedAt } })).rejects.toEqual(
      failure('ADAPTER', "before the client's first query"),
    )
  })
})
