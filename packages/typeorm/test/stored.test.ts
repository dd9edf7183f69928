import fc from 'fast-check'
import { Duration, Period, PeriodSet, Span } from 'period-orm'
import {
  Contains,
  dateRangeTransformer,
  During,
  durationTransformer,
  Overlaps,
} from 'period-orm/typeorm'
import {
  storedPeriod,
  storedSpan,
  tsRangeTransformer,
  tstzRangeTransformer,
  Within,
  withPeriods,
} from 'period-orm/typeorm'
import { And, EntitySchema, In, IsNull, MoreThan, Not, type Repository } from 'typeorm'
import { dialectOf, engines, useDatabase } from '../../../test/support'
import { newDataSource } from '../../../test/support/typeorm'
import { idsOf, instantColumn, legacyTable, sampleTable, wallClockColumn } from './support/tables'

const utc = Period.with({ zone: 'UTC' })
const july = utc.month('2024-07')

interface Room {
  id: number
  bookings: Booking[]
}

interface Booking {
  id: number
  room: Room | null
  checkIn: string | null
  checkOut: string | null
  slot: { from: Date | null; to: Date | null }
  fromSeconds: number | null
  toSeconds: number | null
}

describe.each(engines)('a value in two columns, on %s', (engine) => {
  const db = useDatabase(engine, { sessionZone: 'Asia/Kathmandu' })
  const stay = storedPeriod({ start: 'checkIn', end: 'checkOut', endIncluded: false, zone: 'UTC' })
  let rooms: Repository<Room>
  let bookings: Repository<Booking>

  beforeAll(async () => {
    const id = { type: Number, primary: true }
    const [day, seconds] = [
      { type: 'date', nullable: true },
      { type: 'int', nullable: true },
    ] as const
    const time = { ...instantColumn(dialectOf(engine)), nullable: true }
    const entities = [
      new EntitySchema<Room>({
        name: 'Room',
        columns: { id },
        relations: { bookings: { type: 'one-to-many', target: 'Booking', inverseSide: 'room' } },
      }),
      new EntitySchema<Booking>({
        name: 'Booking',
        columns: {
          id,
          checkIn: { ...day, name: 'check_in' },
          checkOut: { ...day, name: 'check_out' },
          fromSeconds: seconds,
          toSeconds: seconds,
        },
        embeddeds: {
          slot: { schema: new EntitySchema({ name: 'Slot', columns: { from: time, to: time } }) },
        },
        relations: { room: { type: 'many-to-one', target: 'Room', inverseSide: 'bookings' } },
      }),
    ]
    const dataSource = await withPeriods(
      newDataSource(db(), { entities, synchronize: true }),
    ).initialize()
    rooms = dataSource.getRepository('Room')
    bookings = dataSource.getRepository('Booking')
  })

  beforeEach(() =>
    db().exec(`
      DELETE FROM booking; DELETE FROM room; INSERT INTO room (id) VALUES (1), (2), (3);
      INSERT INTO booking (id, check_in, check_out) VALUES
        (1, '2024-06-25', '2024-07-01'), (2, '2024-06-30', '2024-07-02'), (3, '2024-07-01', '2024-08-01'),
        (4, NULL, '2024-06-01'), (5, '2024-07-31', NULL), (6, NULL, NULL), (7, '2024-07-10', '2024-07-10')`),
  )

  test('overlaps, contains and within, with open sides and an empty row', async () => {
    expect(await idsOf(bookings, stay.overlaps(july))).toEqual([2, 3, 5, 6])
    expect(await idsOf(bookings, stay.contains(july))).toEqual([3, 6])
    expect(await idsOf(bookings, stay.contains('2024-07-01'))).toEqual([2, 3, 6])
    expect(await idsOf(bookings, stay.within(july))).toEqual([3])
    expect(await idsOf(bookings, stay.overlaps(PeriodSet.of([])))).toEqual([])
  })

  test('an included end is the last day', async () => {
    const season = storedPeriod({ start: 'checkIn', end: 'checkOut', endIncluded: true })
    expect(await idsOf(bookings, season.overlaps(july))).toEqual([1, 2, 3, 5, 6, 7])
    expect(await idsOf(bookings, season.within(july))).toEqual([7])
  })

  test('filters can be negated and joined, and used to delete', async () => {
    const checkIn = And(stay.overlaps(july).checkIn, Not(stay.contains(july).checkIn))
    expect(await idsOf(bookings, { checkIn })).toEqual([2, 5])
    await bookings.delete({ checkIn: Not(stay.overlaps(july).checkIn) })
    expect(await idsOf(bookings, {})).toEqual([2, 3, 5, 6])
  })

  test('filters that are spread into one where all apply', async () => {
    const where = { ...stay.overlaps(utc.month('2024-06')), ...stay.overlaps(july) }
    expect(await idsOf(bookings, where)).toEqual([2, 6])
    expect(await bookings.createQueryBuilder('b').where(where).getCount()).toBe(2)

    await bookings.update({ id: In([1, 3]) }, { room: { id: 1 } })
    await bookings.update({ id: 2 }, { room: { id: 2 } })
    expect(await idsOf(rooms, { bookings: where })).toEqual([2])

    await bookings.delete(where)
    expect(await idsOf(bookings, {})).toEqual([1, 3, 4, 5, 7])
  })

  test('a spread keeps a condition on the start, before or after it', async () => {
    const late: object = { checkIn: MoreThan('2024-06-30') }
    const filter: object = stay.overlaps(july)
    for (const where of [
      { ...late, ...filter },
      { ...filter, ...late },
      Object.assign(stay.overlaps(july), late),
    ]) {
      expect(await idsOf(bookings, where)).toEqual([3, 5])
    }
    await bookings.delete({ ...late, ...filter })
    expect(await idsOf(bookings, {})).toEqual([1, 2, 4, 6, 7])
  })

  if (dialectOf(engine) === 'postgres') {
    test('infinity is an open side', async () => {
      await db().exec(
        `UPDATE booking SET check_in = COALESCE(check_in, '-infinity'), check_out = COALESCE(check_out, 'infinity')`,
      )
      expect(await idsOf(bookings, stay.overlaps(july))).toEqual([2, 3, 5, 6])
      expect(await idsOf(bookings, stay.contains(utc.since('2024-08-01')))).toEqual([5, 6])
      expect(await idsOf(bookings, stay.contains(utc.until('2024-05-01')))).toEqual([4, 6])
      expect(await idsOf(bookings, stay.within(utc.since('2024-07-15')))).toEqual([5])
      const { from, to } = stay.read(await bookings.findOneByOrFail({ id: 6 }))
      expect([from, to]).toEqual([null, null])
    })
  }

  test('a room without bookings has none that overlaps', async () => {
    await bookings.update(1, { room: { id: 1 } })
    await bookings.update(2, { room: { id: 2 } })
    expect(await idsOf(rooms, { bookings: stay.overlaps(july) })).toEqual([2])
  })

  test('longest bounds the start on both sides', async () => {
    const short = storedPeriod({
      start: 'checkIn',
      end: 'checkOut',
      endIncluded: false,
      longest: '7 days',
    })
    const [, values] = bookings
      .createQueryBuilder()
      .where(short.overlaps(july))
      .getQueryAndParameters()
    expect(values).toEqual(['2024-06-24', '2024-08-01', '2024-07-01'])
    expect(await idsOf(bookings, short.overlaps(utc.day('2024-06-30')))).toEqual([1, 2])
    expect(() => short.write(july)).toThrow('longer than 1 week')
  })

  test('periods and spans are read back as they were written', async () => {
    const slot = storedSpan({ start: 'from', end: 'to', endIncluded: true })
    const seconds = storedSpan({
      start: 'fromSeconds',
      end: 'toSeconds',
      endIncluded: false,
      column: 'unixSeconds',
    })
    const meeting = Span.of('2024-07-01T09:00:00.250Z', '2024-07-01T10:00Z', { ends: '[]' })
    const since = Span.of('2024-07-01T10:00Z', null)
    await bookings.save({
      id: 8,
      ...stay.write(utc.until('2024-07-04')),
      slot: slot.write(meeting),
      ...seconds.write(since),
    })

    const row = await bookings.findOneByOrFail({ id: 8 })
    expect([row.checkIn, row.checkOut, row.fromSeconds]).toEqual([null, '2024-07-05', 1719828000])
    expect([stay.read(row).to, slot.read(row.slot).toISO(), seconds.read(row).toISO()]).toEqual([
      '2024-07-04',
      meeting.toISO(),
      since.toISO(),
    ])
    const found = (where: object) => bookings.existsBy({ id: 8, ...where })
    expect(await found({ slot: slot.overlaps(since) })).toBe(true)
    expect(await found({ slot: slot.contains(new Date('2024-07-01T09:00:00.249Z')) })).toBe(false)
    expect(await found(seconds.overlaps(meeting))).toBe(true)
    expect(await found(seconds.contains(meeting))).toBe(false)
  })

  test('a zone that TypeORM does not save in is refused', async () => {
    const time = wallClockColumn(dialectOf(engine))
    const columns = { id: { type: Number, primary: true }, from: time, to: time }
    const dataSource = newDataSource(db(), {
      entities: [new EntitySchema({ name: 'Shift', columns })],
    })
    await withPeriods(dataSource, { timestampZone: '+01:23' }).initialize()
    const shift = storedSpan({ start: 'from', end: 'to', endIncluded: false })
    await expect(dataSource.getRepository('Shift').findBy(shift.overlaps(july))).rejects.toThrow(
      'another zone than timestampZone',
    )
  })

  test('columns that do not fit are refused', async () => {
    const spans = storedSpan({ start: 'checkIn', end: 'checkOut', endIncluded: false })
    await expect(bookings.findBy(spans.overlaps(july))).rejects.toMatchObject({
      code: 'UNSUPPORTED_COLUMN',
    })
    const misspelt = storedPeriod({ start: 'checkIn', end: 'checkout', endIncluded: false })
    await expect(bookings.findBy(misspelt.overlaps(july))).rejects.toThrow('"checkout"')
    await expect(bookings.findBy({ checkOut: stay.overlaps(july).checkIn })).rejects.toThrow(
      '"checkIn"',
    )
    await expect(bookings.findBy({ checkIn: Overlaps(july) })).rejects.toThrow(
      'need a daterange or tstzrange',
    )
    for (const filter of [stay.overlaps, stay.contains, stay.within, Overlaps, Contains, Within]) {
      expect(() => filter(undefined as never)).toThrow(/undefined/)
    }
  })

  test.each(['varchar', ...(dialectOf(engine) === 'postgres' ? ['interval'] : [])] as 'varchar'[])(
    'a Duration in %s',
    async (type) => {
      const samples = await sampleTable(db(), { type, transformer: durationTransformer() }, [
        "'PT1H30M'",
        'NULL',
      ])
      const texts = ['P1Y2M3DT4H5M6.007S', '-P1DT2H', 'PT0S', 'PT36H']
      await samples.save(
        texts.map((text, index) => ({ id: index + 3, value: Duration.parse(text) })),
      )
      const loaded = await samples.find({ order: { id: 'ASC' } })
      expect(loaded.map(({ value }) => (value as Duration | null)?.toISO())).toEqual([
        'PT1H30M',
        undefined,
        ...texts,
      ])

      const value = Not(In([Duration.parse('PT0S'), Duration.parse('PT1H30M')]))
      expect(await idsOf(samples, { value })).toEqual([3, 4, 6])
      expect((await samples.delete({ value })).affected).toBe(3)
    },
  )
})

describe('a Postgres range column', () => {
  const db = useDatabase(undefined, { sessionZone: 'Asia/Kathmandu' })
  const dateRanges = (literals: string[]) =>
    sampleTable(
      db(),
      { type: 'daterange', transformer: dateRangeTransformer({ zone: 'Asia/Tokyo' }) },
      literals,
    )
  const RANGES = [
    "'[2024-06-25,2024-07-01)'",
    "'[2024-06-30,2024-07-01]'",
    "'[2024-07-31,infinity)'",
    "'(,)'",
    "'empty'",
    'NULL',
    "'[2024-07-01,2024-08-01)'",
  ]

  test('a daterange is loaded as a Period, and an empty one as the empty set', async () => {
    const loaded = await (await dateRanges(RANGES.slice(0, 6))).find({ order: { id: 'ASC' } })
    const sides = (value: Period | PeriodSet | null) =>
      value && 'from' in value ? [value.from, value.to, value.zone] : value?.periods
    expect(loaded.map(({ value }) => sides(value as never))).toEqual([
      ['2024-06-25', '2024-06-30', 'Asia/Tokyo'],
      ['2024-06-30', '2024-07-01', 'Asia/Tokyo'],
      ['2024-07-31', null, 'Asia/Tokyo'],
      [null, null, 'Asia/Tokyo'],
      [],
      undefined,
    ])
  })

  test('values are saved, and an unchanged one causes no update', async () => {
    const samples = await dateRanges([])
    await samples.save(
      [july, utc.since('2024-01-01'), PeriodSet.of([])].map((value, id) =>
        samples.create({ id, value }),
      ),
    )
    const stored = await db().query<{ value: string }>(
      `SELECT value::text FROM ${samples.metadata.tableName} ORDER BY id`,
    )
    expect(stored.map(({ value }) => value)).toEqual([
      '[2024-07-01,2024-08-01)',
      '[2024-01-01,)',
      'empty',
    ])
    expect(await idsOf(samples, { value: july })).toEqual([0])

    const logQuery = jest.spyOn(samples.manager.connection.logger, 'logQuery')
    await samples.save(await samples.find())
    expect(logQuery.mock.calls.map(([sql]) => sql.split(' ')[0])).toEqual(['SELECT', 'SELECT'])
  })

  test("the operators follow Postgres's rules for empty and infinite ranges", async () => {
    const samples = await dateRanges(RANGES)
    const ids = (value: ReturnType<typeof Overlaps>) => idsOf(samples, { value })
    expect(await ids(Overlaps(july))).toEqual([2, 3, 4, 7])
    expect(await ids(Not(Overlaps(july)))).toEqual([1, 5])
    expect(await ids(Contains(july))).toEqual([4, 7])
    expect(await ids(Within(july))).toEqual([5, 7])
    expect(
      await ids(Overlaps(PeriodSet.of([utc.day('2024-06-25'), utc.day('2030-01-01')]))),
    ).toEqual([1, 3, 4])
    expect(await ids(Overlaps(PeriodSet.of([])))).toEqual([])
    // Already 1 July in the column's zone.
    expect(await ids(Contains(new Date('2024-06-30T16:00Z')))).toEqual([2, 4, 7])
    await expect(ids(During(july))).rejects.toThrow('Use Overlaps, Contains or Within')

    await samples.delete([{ value: Within(july) }, { value: IsNull() }])
    expect(await idsOf(samples, {})).toEqual([1, 2, 3, 4])
  })

  test('a tstzrange keeps any span, and filters as spans compare', async () => {
    const hours = fc.option(fc.integer({ min: 0, max: 5 }), { freq: 6 })
    const spans = fc
      .tuple(hours, hours, fc.constantFrom('[)', '[]', '(]', '()' as const))
      .filter(([from, to]) => from === null || to === null || from < to)
      .map(([from, to, ends]) =>
        Span.of(
          ...([from, to].map((hour) => (hour === null ? null : `2024-07-01T0${hour}:00Z`)) as [
            string,
            string,
          ]),
          { ends },
        ),
      )
    const [stored, targets] = [1, 2].map((seed) => fc.sample(spans, { seed, numRuns: 30 }))
    const samples = await sampleTable(
      db(),
      { type: 'tstzrange', transformer: tstzRangeTransformer() },
      [],
    )
    await samples.save(stored.map((value, id) => ({ id, value })))
    expect((await samples.find({ order: { id: 'ASC' } })).map(({ value }) => value)).toEqual(stored)

    const expected = (holds: (span: Span) => boolean) =>
      stored.flatMap((span, id) => (holds(span) ? [id] : []))
    for (const target of targets) {
      expect(await idsOf(samples, { value: Overlaps(target) })).toEqual(
        expected((span) => span.overlaps(target)),
      )
      expect(await idsOf(samples, { value: Contains(target) })).toEqual(
        expected((span) => span.contains(target)),
      )
      expect(await idsOf(samples, { value: Within(target) })).toEqual(
        expected((span) => target.contains(span)),
      )
    }
  })

  test('a tsrange is on the clock of its declared zone, or of its transformer', async () => {
    const slots = (entity: object, columns = {}) =>
      legacyTable(db(), {
        table: { slot: 'tsrange' },
        entity: { slot: { type: 'tsrange', ...entity } },
        rows: ["'[2024-07-01 08:00,2024-07-01 09:00)'", "'[2024-07-01 09:00,2024-07-01 10:00)'"],
        columns,
      })
    await expect((await slots({})).findBy({ slot: Overlaps(july) })).rejects.toThrow(
      '{ slot: { zone:',
    )
    const declared = await slots({}, { slot: { zone: 'Asia/Tokyo' } })
    expect(await idsOf(declared, { slot: Overlaps(july) })).toEqual([2])

    const transformed = await slots({ transformer: tsRangeTransformer({ zone: 'Asia/Tokyo' }) })
    const slot = Span.of('2024-06-30T22:00Z', '2024-06-30T23:00Z', { zone: 'Asia/Tokyo' })
    await transformed.save({ id: 3, slot })
    expect((await transformed.findOneByOrFail({ id: 3 })).slot).toEqual(slot)
    expect(await idsOf(transformed, { slot: Within(july.prev()) })).toEqual([1, 3])
  })

  test('the operators use a GiST index', async () => {
    const samples = await dateRanges([])
    const table = samples.metadata.tableName
    await db().exec(`
      INSERT INTO ${table} SELECT n, daterange(date '2000-01-01' + n, date '2000-01-04' + n) FROM generate_series(1, 20000) n;
      CREATE INDEX stays_gist ON ${table} USING gist (value); ANALYZE ${table}`)
    for (const value of [Overlaps(july), Contains('2024-07-04'), Within(july)]) {
      const [sql, values] = samples.createQueryBuilder().where({ value }).getQueryAndParameters()
      expect(JSON.stringify(await db().query(`EXPLAIN ${sql}`, values))).toContain('stays_gist')
    }
  })
})
