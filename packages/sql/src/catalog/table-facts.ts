// Facts that choose between strategies. A stale one can cost time, and never changes an answer.
import { NO_FACTS, type TableFacts } from '../dialects'
import { compose, type Run, type Sql } from '../syntax'
import type { KnownColumn } from './known-column'
import { Remembered, TRUSTED_FOR } from './remembered'

/** Below this many rows every strategy is quick, and a look at the catalog costs more than it saves. */
export const LARGE = 10_000

/** Each statement checks that its index is there. Only how well the index serves can go stale. */
const INDEX_TRUSTED_FOR = 60_000

class TableMemory extends Remembered<TableFacts> {
  /** Whether any report has found many rows, and whether the latest did. */
  isLarge = false
  wasLargeLately = false
}

const memories = /* @__PURE__ */ new WeakMap<KnownColumn, TableMemory>()

/** What is known of a table. */
export interface KnownTable {
  readonly facts: TableFacts
  /** Notes how many rows a report has found in it. */
  saw(rows: number): void
  /** Notes that its index was gone, or could not count the rows. */
  indexFailed(): void
}

/**
 * Asks at a table's first report, and again only after a report that was large enough to gain.
 * A sharded table is asked each time: to read its shards one by one takes the rights of this moment.
 */
export async function knownTable(known: KnownColumn, run: Run): Promise<KnownTable> {
  const memory = memories.get(known) ?? new TableMemory()
  memories.set(known, memory)
  let facts = memory.answer
  if (!facts || facts.isSharded || (memory.wasLargeLately && !memory.isTrusted)) {
    const { table, name } = known.column
    // A host may hide its catalog. The scan needs none, and reports a real failure itself.
    const answer = await known.dialect.tableFacts(run, table, name).catch(() => undefined)
    memory.remember(answer, answer?.countsByIndex ? INDEX_TRUSTED_FOR : TRUSTED_FOR)
    facts = answer ?? NO_FACTS
  } else if (!memory.isLarge) facts = { ...facts, countsByIndex: false }
  return {
    facts,
    saw(rows) {
      memory.wasLargeLately = rows >= LARGE
      memory.isLarge ||= memory.wasLargeLately
    },
    indexFailed: () => memory.remember(NO_FACTS),
  }
}

/** The rows of a SELECT that needs the table's index. Without it, each of its searches would scan the table. */
export function whileIndexed({ hasIndex }: TableFacts, select: Sql): Sql {
  return hasIndex ? compose`SELECT * FROM (${select}) AS by_index WHERE ${hasIndex}` : select
}

/** A SELECT of a `slot` and a negative `n` if the index has been dropped, and else of nothing. */
export function whenIndexIsGone({ hasIndex = ['1 = 1'] }: TableFacts): Sql {
  return compose`SELECT 0 AS slot, -1 AS n FROM (SELECT 1 AS one) AS one_row WHERE NOT ${hasIndex}`
}
