import { type Catalog, catalogOf } from '@period-orm/sql/catalog'
import type { Dialect } from '@period-orm/sql/dialects'
import type { Declined } from '@period-orm/sql/report'
import type { Database } from '../client/database'
import { compilerOf } from '../driver/compiler'
import { rowsQuery, type RowsQuery } from '../driver/rows-query'
import { unlessBatch } from '../internals/client'
import type { Session } from '../internals/engine'
import type { Node } from '../internals/private-members'
import { findGuards, noGuards, underGuards, unseenAggregate } from './find-guards'
import type { Origin, RowsAsked } from './observe-read'
import { checkOpaqueReads } from './opaque-reads'
import { allOf } from './wire-filters'

/** What a report has to work with, once the extensions have had their say. */
export interface GuardedSql {
  dialect: Dialect
  session: Session
  catalog: Catalog
  /** What Prisma puts before each table's name in that session. */
  schemaName: string | undefined
  whereOf(rows: RowsAsked): Node
  /** Prisma's SQL for the rows that pass the guarded filters of all these. */
  queryOf(rows: RowsAsked, ...more: RowsAsked[]): Promise<RowsQuery>
}

/** Does work inside a read of the first rows, so that it has every read's filters and their session. */
export async function withGuardedSql<Result extends object>(
  database: Database,
  origin: Origin & { readonly isHooked: boolean },
  asked: readonly RowsAsked[],
  work: (guarded: GuardedSql) => Promise<Result>,
): Promise<Result | Declined> {
  const { dialect, schema } = database
  if (!dialect || !schema.complete) return { reason: 'the tables and columns are unknown' }
  // A batch has one place for the series, which is the report's.
  const beforehand = { ...origin, transaction: unlessBatch(origin.transaction) }
  const [own, other] = asked
  const isPlain = own && !other && !origin.isHooked
  const guards = isPlain ? noGuards(own) : await findGuards(beforehand, asked)
  const engine = guards.enclosing?.calls[0]?.session.engine ?? origin.engine
  const obstacle = unseenAggregate(guards) ?? (await compilerOf(engine, dialect))
  if (typeof obstacle === 'string') return { reason: obstacle }
  await checkOpaqueReads(beforehand, guards, guards.enclosing)

  const result = await underGuards(origin, guards, async (session, whereOf) => {
    const compiler = await compilerOf(session.engine, dialect)
    if (typeof compiler === 'string') return { reason: compiler }
    const queryOf: GuardedSql['queryOf'] = (rows, ...more) =>
      rowsQuery(compiler, dialect, rows.model, allOf(rows.model, [rows, ...more].map(whereOf)))
    const catalog = catalogOf(session.engine, dialect)
    return work({ dialect, session, catalog, schemaName: compiler.schemaName, whereOf, queryOf })
  })
  return result ?? { reason: `another extension answers the reads of ${own?.model.name} itself` }
}
