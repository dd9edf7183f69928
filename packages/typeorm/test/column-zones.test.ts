import { InvalidArgumentError, Period, Span } from 'period-orm'
import { During, series } from 'period-orm/typeorm'
import { dialectOf, engines, useDatabase } from '../../../test/support'
import { countsOf, idsOf, legacyTable } from './support/tables'
import { useWarnings } from '../../../test/support/warnings'

const warnings = useWarnings()
const MINUTE = 60_000
const around = (at: number) =>
  Span.of(new Date(at - 5 * MINUTE), new Date(at + 5 * MINUTE), { zone: 'UTC' })

describe.each(engines)('on %s', (engine) => {
  const db = useDatabase(engine, { sessionZone: 'Asia/Kathmandu' })
  const dialect = dialectOf(engine)
  const type = dialect === 'postgres' ? 'timestamp' : 'datetime'
  const stamped = async (columns?: object) => {
    const orders = await legacyTable(db(), {
      table: { created: `${type} DEFAULT CURRENT_TIMESTAMP`, paid: type },
      entity: { created: { type, createDate: true }, paid: { type } },
      columns: { ...columns },
    })
    await orders.insert({ id: 1, paid: new Date() })
    return orders
  }
  const now = () => During(around(Date.now()))

  test('a column that the database fills has a zone of its own', async () => {
    const orders = await stamped({ created: { zone: dialect === 'sqlite' ? 'UTC' : '+05:45' } })
    expect(await orders.countBy({ created: now(), paid: now() })).toBe(1)
    for (const on of ['created', 'paid']) {
      expect(await countsOf(series(orders, { on, period: around(Date.now()), by: 'all' }))).toEqual(
        [1],
      )
    }
    expect(warnings).toEqual([])
  })

  test('without it, a session in another zone than the driver is warned of once', async () => {
    const orders = await stamped()
    await orders.countBy({ paid: now() })
    expect(warnings).toEqual([])
    await orders.countBy({ created: now() })
    await series(orders, { on: 'created', period: Period.today(), by: 'day' })
    const warning = { code: 'COLUMN_ZONE', message: expect.stringContaining('{ created: { zone:') }
    expect(warnings).toEqual(dialect === 'sqlite' ? [] : [warning])
  })

  if (dialect !== 'sqlite') {
    test('a program that throws the warning loses no row to the first delete', async () => {
      const orders = await stamped()
      Period.configure({
        onWarning: ({ code }) => {
          throw new Error(code)
        },
      })
      await expect(orders.delete({ created: During(Period.all()) })).rejects.toThrow('COLUMN_ZONE')
      expect(await orders.count()).toBe(1)
    })
  }

  test("a column's zone overrides timestampZone", async () => {
    const samples = await legacyTable(db(), {
      table: { a: type, b: type },
      entity: { a: { type }, b: { type } },
      rows: ["'2024-07-01 09:00:00', '2024-07-01 00:00:00'"],
      columns: { a: { zone: 'Asia/Tokyo' } },
      timestampZone: 'UTC',
    })
    const midnight = During(around(Date.parse('2024-07-01')))
    expect(await idsOf(samples, { a: midnight, b: midnight })).toEqual([1])
  })

  test.each([
    [{ zone: 'Mars/Olympus' }, 'Mars/Olympus'],
    [{ timeZone: 'UTC' }, 'timeZone'],
    [{ zone: 2 }, InvalidArgumentError],
    [{ kind: 'date', zone: 'UTC' }, 'holds no wall-clock time'],
  ])('the declaration %j is refused', async (created, error) => {
    await expect(stamped({ created })).rejects.toThrow(error)
  })

  if (dialect === 'mysql') {
    const at = Date.parse('2024-07-01T10:00Z')
    const asUtc = { to: (date: Date) => date, from: (text: string) => new Date(`${text}Z`) }

    test.each([
      ['datetime', true, undefined],
      ['datetime', ['DATETIME'], undefined],
      ['datetime', ['DATE'], undefined],
      ['timestamp', true, undefined],
      ['timestamp', ['TIMESTAMP'], asUtc],
    ] as const)(
      "a saved %s is found with timezone 'Z' and dateStrings %j",
      async (type, dateStrings, transformer) => {
        const samples = await legacyTable(db(), {
          table: { at: `${type} NULL` },
          entity: { at: { type, transformer } },
          dataSource: { timezone: 'Z', dateStrings },
        })
        await samples.insert({ id: 1, at: new Date(at) })
        expect(await idsOf(samples, { at: During(around(at)) })).toEqual([1])
        expect(
          await countsOf(series(samples, { on: 'at', period: around(at), by: 'all' })),
        ).toEqual([1])
        expect(warnings).toEqual([])
      },
    )

    test('dateStrings that load another time than was saved are warned of', async () => {
      const dataSource = { timezone: '+01:23', dateStrings: true }
      const samples = await legacyTable(db(), {
        table: { at: type },
        entity: { at: { type } },
        dataSource,
      })
      await samples.countBy({ at: now() })
      expect(warnings).toEqual([
        { code: 'COLUMN_ZONE', message: expect.stringContaining('dateStrings') },
      ])
    })
  }
})
