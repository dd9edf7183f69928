import { randomBytes } from 'node:crypto'
import {
  Catalog,
  knownTable,
  showsClock,
  TRUSTED_FOR,
  whenIndexIsGone,
  whileIndexed,
  withRealColumn,
} from '@period-orm/sql/catalog'
import { DIALECTS } from '@period-orm/sql/dialects'
import { columnOfFamily, type TimeColumn } from '@period-orm/sql/storage'
import { compose, type Run, utcClock, zoneClock, unionAll } from '@period-orm/sql/syntax'
import { describeIf, dialectOf, engines, testIf, useDatabase } from '../../../test/support'
import { useWarnings } from '../../../test/support/warnings'
import { connect, type Connection } from './connections'

const warnings = useWarnings()
const table = { name: 'sale' }
// Faults need connections of their own, which an embedded database and a pooler do not give.
const servers = engines.filter((engine) => /^(postgres|mariadb|mysql)/.test(engine))

function later(milliseconds: number) {
  const now = performance.now()
  jest.spyOn(performance, 'now').mockReturnValue(now + milliseconds)
}
afterEach(() => jest.restoreAllMocks())

describeIf(servers.length > 0).each(servers.length > 0 ? servers : engines)('on %s', (engine) => {
  const database = useDatabase(engine, { sessionZone: 'Asia/Tokyo' })
  const dialect = DIALECTS[dialectOf(engine)]
  const isPostgres = dialect === DIALECTS.postgres
  const dateTime = isPostgres ? 'timestamp' : 'datetime'
  let connection: Connection
  let catalog: Catalog

  beforeAll(async () => {
    connection = await connect(database())
  })
  beforeEach(async () => {
    catalog = new Catalog(dialect)
    await database().exec(`DROP TABLE IF EXISTS sale; CREATE TABLE sale (at ${dateTime});
      INSERT INTO sale VALUES ('2024-03-01')`)
  })

  const migrate = (type: string) =>
    database().exec(`ALTER TABLE sale ${isPostgres ? 'ALTER at TYPE' : 'MODIFY at'} ${type}`)
  const familyOf = async (run: Run) =>
    dialect.familyOf((await catalog.column(table, 'at').lookUp(run, 'en')) ?? '')

  async function sent(work: () => Promise<unknown>) {
    connection.statements.length = 0
    await work()
    return connection.statements.length
  }

  async function killed() {
    const victim = await connect(database())
    const kill = isPostgres
      ? 'SELECT pg_terminate_backend(pg_backend_pid())'
      : 'KILL CONNECTION_ID()'
    await victim.query(kill).catch(() => {})
    return victim
  }

  /** The kind that a report ends up with, and the rows of its statement. */
  function report(where = '1 = 1', { run } = connection) {
    const facts = { name: 'sale.at', dialect }
    const select = ['SELECT at AS t FROM sale']
    const rows = {
      column: columnOfFamily(facts, 'wallClock') as TimeColumn,
      columnOfType: (type: string) => columnOfFamily(facts, dialect.familyOf(type)) as TimeColumn,
      stored: { table, name: 'at' },
      ...{ select, run, catalog },
    }
    return withRealColumn(rows, 'en', async ({ storage }, checked) => {
      const found = await checked(compose`SELECT 1 AS n FROM (${select}) AS r WHERE ${where}`)
      return [storage.form, found.length]
    })
  }

  describe('a look-up', () => {
    test('is trusted for a short time, and then sees a migration', async () => {
      const known = catalog.column(table, 'at')
      expect(known.isTrusted).toBe(false)
      expect(await familyOf(connection.run)).toBe('wallClock')
      expect(known.isTrusted).toBe(true)
      await migrate('date')
      later(TRUSTED_FOR)
      expect(known.isTrusted).toBe(false)
      expect(await familyOf(connection.run)).toBe('date')
    })

    test('on a dead connection throws, however often, and is not remembered', async () => {
      await migrate('date')
      const { run } = await killed()
      for (let round = 0; round < 4; round++) await expect(familyOf(run)).rejects.toThrow()
      expect(catalog.column(table, 'at')).toMatchObject({ type: undefined, isTrusted: false })
      expect(await familyOf(connection.run)).toBe('date')
      expect(warnings).toEqual([])
    })

    test('that is killed is made again where the pool has another connection', async () => {
      await migrate('date')
      const pool = [(await killed()).run]
      expect(await familyOf((sql) => (pool.pop() ?? connection.run)(sql))).toBe('date')
      expect(warnings).toEqual([])
    })

    test('of a missing table leaves a transaction whole, and is not remembered', async () => {
      const known = catalog.column({ name: 'not "there' }, 'at')
      await connection.query('BEGIN')
      expect(await known.lookUp(connection.run, 'en')).toBeUndefined()
      expect(await connection.query('SELECT at FROM sale')).toHaveLength(1)
      await connection.query('COMMIT')
      expect(known.isTrusted).toBe(false)
    })

    testIf(isPostgres)('that alone fails warns, and is not remembered', async () => {
      const known = catalog.column(table, 'added')
      expect(await known.lookUp(connection.run, 'en')).toBeUndefined()
      expect(warnings).toMatchObject([{ code: 'CATALOG_UNREADABLE' }])
      expect(known.isTrusted).toBe(false)
    })

    testIf(isPostgres)('in an aborted transaction throws that error', async () => {
      await connection.query('BEGIN; SELECT 1 / 0').catch(() => {})
      await expect(familyOf(connection.run)).rejects.toThrow('transaction is aborted')
      await connection.query('ROLLBACK')
      expect(await familyOf(connection.run)).toBe('wallClock')
    })

    test("tells the session's clock", async () => {
      const session = await catalog.session().lookUp(connection.run)
      expect(showsClock(session, zoneClock('Asia/Tokyo'))).toBe(true)
      expect(showsClock(session, utcClock)).toBe(false)
    })
  })

  describe('a report', () => {
    test('that is warm sends one statement, with or without rows, however late', async () => {
      await report()
      later(100 * TRUSTED_FOR)
      expect(await sent(async () => expect(await report()).toEqual(['wallClock', 1]))).toBe(1)
      expect(await sent(async () => expect(await report('1 = 0')).toEqual(['wallClock', 0]))).toBe(
        1,
      )
    })

    test.each([
      ['date', 'date'],
      [isPostgres ? 'timestamptz' : 'timestamp NULL', 'instant'],
    ])(
      'sees at once that its column has become %s, even if it finds no row',
      async (type, form) => {
        await report()
        await migrate(type)
        expect(await report('1 = 0')).toEqual([form, 0])
        expect(await sent(report)).toBe(1)
      },
    )

    test('is not refused for a type that its column had once', async () => {
      const column = columnOfFamily({ name: 'sale.at', dialect }, 'wallClock') as TimeColumn
      const { run } = connection
      const rows = { column, select: ['SELECT at AS t FROM sale'], run, catalog }
      const kind = () =>
        withRealColumn({ ...rows, stored: { table, name: 'at' } }, 'en', async (real) => real.kind)
      await migrate('date')
      await expect(kind()).rejects.toThrow('is of type date')
      await migrate(dateTime)
      expect(await kind()).toBe('timestamp')
    })

    testIf(isPostgres)("has each tenant's own type for one table name", async () => {
      await database().exec(`CREATE SCHEMA tenant; CREATE DOMAIN tenant.day AS date;
        CREATE TABLE tenant.sale (at tenant.day)`)
      const tenant = await connect(database())
      await tenant.query('SET search_path = tenant')
      for (let round = 0; round < 2; round++) {
        expect(await report()).toEqual(['wallClock', 1])
        expect(await report('1 = 1', tenant)).toEqual(['date', 0])
      }
    })
  })

  describe("a table's index", () => {
    const facts = () => knownTable(catalog.column(table, 'at'), connection.run)
    const createIndex = async () => {
      await database().exec('CREATE INDEX by_time ON sale (at)')
      if (isPostgres) await database().exec('VACUUM (ANALYZE) sale')
    }

    test('is remembered, and the statement itself sees that it was dropped', async () => {
      await createIndex()
      ;(await facts()).saw(10_000)
      const count = async () => {
        const counts = ['SELECT 0 AS slot, (SELECT COUNT(*) FROM sale) AS n']
        const { facts: known } = await facts()
        const rows = await connection.run(
          unionAll([whileIndexed(known, counts), whenIndexIsGone(known)]),
        )
        return rows.map(({ n }) => Number(n))
      }
      expect(await sent(async () => expect(await count()).toEqual([1]))).toBe(1)
      await database().exec(`DROP INDEX by_time${isPostgres ? '' : ' ON sale'}`)
      expect(await count()).toEqual([-1])
    })

    test('is looked for again only after a large report', async () => {
      ;(await facts()).saw(10)
      await createIndex()
      later(TRUSTED_FOR)
      expect(await sent(facts)).toBe(0)
      ;(await facts()).saw(10_000)
      expect((await facts()).facts.countsByIndex).toBe(true)
    })
  })

  testIf(isPostgres).each(['pg_attribute', 'pg_index', 'pg_class', 'pg_type', 'pg_am'])(
    'a role that may not read %s gets the type, and its transaction goes on',
    async (hidden) => {
      const role = `period_orm_${randomBytes(6).toString('hex')}`
      await migrate('date')
      // The rollback takes the role and the rights back.
      await connection.query(`BEGIN; CREATE ROLE ${role}; GRANT SELECT ON sale TO ${role};
        REVOKE SELECT ON ${hidden} FROM PUBLIC; SET LOCAL ROLE ${role}`)
      try {
        expect(await report()).toEqual(['date', 1])
        expect(await familyOf(connection.run)).toBe('date')
        await knownTable(catalog.column(table, 'at'), connection.run)
        expect(await connection.query('SELECT at FROM sale')).toHaveLength(1)
        await expect(connection.query(`SELECT FROM ${hidden}`)).rejects.toThrow('permission denied')
      } finally {
        await connection.query('ROLLBACK')
      }
    },
  )
})
