// MySQL cuts a long GROUP_CONCAT short with only a warning, and a session may lower that limit at any time.
import { Catalog } from '@period-orm/sql/catalog'
import { DIALECTS } from '@period-orm/sql/dialects'
import { rawSource, runReport } from '@period-orm/sql/report'
import { declaredColumn } from '@period-orm/sql/storage'
import { Span } from 'period-orm'
import { describeIf, engines, useDatabase } from '../../../test/support'
import { connect, type Connection } from './connections'

const servers = engines.filter((engine) => /^(mariadb|mysql[89])/.test(engine))
const MINUTES = 1200
const period = Span.of('2024-03-01T00:00', '2024-03-01T20:00', { zone: 'UTC' })

describeIf(servers.length > 0).each(servers.length > 0 ? servers : engines)('on %s', (engine) => {
  const database = useDatabase(engine)
  const dialect = DIALECTS.mysql
  const catalog = new Catalog(dialect)
  let connection: Connection

  const limitLists = (length: number) =>
    connection.query(`SET SESSION group_concat_max_len = ${length}`)
  const report = (args: object, where = 'true') =>
    runReport<{ _count: number; _percentile: { total: number | null } }>(
      { on: 'at', period, ...args },
      rawSource({
        column: declaredColumn({ name: 'at', dialect, declared: 'timestamp' }),
        select: [`SELECT * FROM sale WHERE ${where}`],
        run: connection.run,
        catalog,
        segmentSql: () => [],
        locale: 'en',
      }),
      [],
    )

  beforeAll(async () => {
    connection = await connect(database())
    const rows = Array.from(
      { length: MINUTES },
      (_, at) => `('2024-03-01' + INTERVAL ${at} MINUTE, ${1000 + at})`,
    )
    await database().exec(
      `CREATE TABLE sale (at datetime, total integer); INSERT INTO sale VALUES ${rows}`,
    )
    // What the server can do is asked once, when its tables have proved large.
    catalog.hasSeenManyRows = true
    await limitLists(2 ** 20)
    await report({ by: 'minute' })
  })

  test.each([2 ** 20, 500])('many buckets are all counted under a limit of %i', async (limit) => {
    await limitLists(limit)
    const sent = connection.statements.length
    const rows = await report({ by: 'minute' })
    expect(rows.map((row) => row._count)).toEqual(Array(MINUTES).fill(1))
    expect(connection.statements[sent]).toContain('GROUP_CONCAT')
  })

  test('a percentile is right wherever its list is cut', async () => {
    const median = { by: 'all', _percentile: { total: 0.5 } }
    const greatest = { by: 'all', _percentile: { total: 1 } }
    // From inside the first of four values to well past the last.
    for (let limit = 4; limit <= 40; limit++) {
      await limitLists(limit)
      const found = [await report(median, 'total < 1004'), await report(greatest, 'total < 1004')]
      expect(found.map(([row]) => row._percentile.total)).toEqual([1001.5, 1003])
    }
  })
})
