import postgres from '@prisma/orm-postgres/runtime'
import type { SqlMiddleware } from '@prisma/orm-postgres/family-runtime'
import pg from 'pg'
import type { ScratchDatabase } from '../../../../test/support'
import { closeOnDrop } from '../../../../test/support/engines'

type AnyContract = Parameters<typeof postgres>[0]['contract']

/** A client on a small pool, closed when the database is dropped. */
export function openClient<Contract extends AnyContract>(
  database: ScratchDatabase,
  contract: Contract,
  middleware: SqlMiddleware[] = [],
) {
  const pool = new pg.Pool({
    connectionString: database.url,
    max: database.engine === 'pglite' ? 1 : 3,
  })
  closeOnDrop(database, () => pool.end())
  return postgres({ contract, pg: pool, middleware })
}

export const idsOf = async (rows: PromiseLike<{ id: number }[]>) =>
  (await rows).map(({ id }) => id).sort((a, b) => a - b)
