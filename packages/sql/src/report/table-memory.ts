import type { Dialect, TableFacts, TableName } from '../dialects'
import type { Run } from '../syntax'
import type { StoredTime } from './source'

// Below this many rows every plan is quick, and a look at the catalog costs more than it saves.
const LARGE = 10_000

const NO_FACTS: TableFacts = { countsByIndex: false, isSharded: false }

/** For each pool and time column, whether the catalog is worth asking again. */
const worthAsking = new WeakMap<object, Map<string, boolean>>()

/** What is known of a table. */
export interface KnownTable extends TableFacts {
  /** Notes how many rows a report has found in it. */
  saw(rows: number): void
}

/**
 * Asks the catalog at a table's first report, and then whenever the answer could matter. An answer
 * is never kept, since an index that was dropped would turn each bucket into a scan.
 */
export async function lookUpTable(
  dialect: Dialect,
  run: Run,
  table: TableName,
  stored: StoredTime,
): Promise<KnownTable> {
  const tables = worthAsking.get(stored.pool) ?? new Map<string, boolean>()
  worthAsking.set(stored.pool, tables)
  const key = JSON.stringify([table.schema, table.name, stored.name])
  let facts = NO_FACTS
  if (tables.get(key) ?? true) {
    // A host may hide its catalog. The scan needs none, and reports a real failure itself.
    facts = await dialect.tableFacts(run, table, stored.name).catch(() => NO_FACTS)
    tables.set(key, facts.isSharded || tables.get(key) === true)
  }
  return {
    ...facts,
    saw(rows) {
      if (rows >= LARGE) tables.set(key, true)
    },
  }
}
