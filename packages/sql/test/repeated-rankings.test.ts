// A ranking of few groups is read in another way the second time. Its ties must fall as before.
import { Catalog } from '@period-orm/sql/catalog'
import { DIALECTS } from '@period-orm/sql/dialects'
import { rawSource, runReport } from '@period-orm/sql/report'
import { declaredColumn } from '@period-orm/sql/storage'
import { Period } from 'period-orm'
import { describeIf, dialectOf, engines, useDatabase } from '../../../test/support'
import { connect } from './connections'

const servers = engines.filter((engine) => /^(postgres|mariadb|mysql)/.test(engine))
const period = Period.day('2024-03-01', { zone: 'UTC' })

describeIf(servers.length > 0).each(servers.length > 0 ? servers : engines)('on %s', (engine) => {
  const database = useDatabase(engine)
  const dialect = DIALECTS[dialectOf(engine)]

  test('groups of an enum that tie are kept in the order of its values', async () => {
    const values = `('open', 'paid', 'closed')`
    await database().exec(
      dialect === DIALECTS.postgres
        ? `CREATE TYPE state AS ENUM ${values}; CREATE TABLE sale (at timestamp, status state)`
        : `CREATE TABLE sale (at datetime, status enum${values})`,
    )
    const sales = ['closed', 'paid', 'open'].map((status) => `('2024-03-01 12:00', '${status}')`)
    await database().exec(`INSERT INTO sale VALUES ${sales}`)
    const source = rawSource({
      column: declaredColumn({ name: 'at', dialect, declared: 'timestamp' }),
      select: ['SELECT * FROM sale'],
      run: (await connect(database())).run,
      catalog: new Catalog(dialect),
      segmentSql: () => [],
      locale: 'en',
    })
    const args = { on: 'at', period, by: 'day', groupBy: 'status', top: { take: 1 } }
    for (let time = 0; time < 2; time++)
      expect(await runReport(args, source, [])).toMatchObject([{ status: 'open' }])
  })
})
