// What a store keeps for one question: its settled buckets, and the groups that they name.
import {
  digestOf,
  forgottenSince,
  type JournalPage,
  type ScopeParts,
} from '@period-orm/core/internal/cache'
import type { Column } from '@period-orm/core/internal/columns'
import { settingsOfValue } from '@period-orm/core/internal/settings'
import { cellsOf, type Plan } from '../plan'
import type { Request } from '../request'
import { isForgotten } from './buckets'
import type { KeptGroup, KeptTally } from './kept-totals'
import { fingerprintOf } from './kept-values'

// Besides those of the report that writes the entry.
const MOST_OTHER_BUCKETS = 5000

/** A bucket's first and last time, when it was read, and its totals. Null is an open side. */
export type KeptBucket = readonly [
  from: number | null,
  through: number,
  readAt: number,
  tallies: readonly KeptTally[],
]

/** As it is stored, with the place that the journal had reached before the database was read. */
interface StoredEntry extends Pick<JournalPage, 'epoch' | 'length'> {
  readonly groups: readonly KeptGroup[]
  readonly buckets: readonly (readonly [key: string, bucket: KeptBucket])[]
}

/** What still holds of an entry. */
export interface Entry {
  /** Undefined if the store was not read, or failed. Nothing is written then. */
  readonly journal: JournalPage | undefined
  readonly groups: readonly KeptGroup[]
  readonly buckets: ReadonlyMap<string, KeptBucket>
}

/** An entry with nothing in it. */
export const emptyEntry = (journal?: JournalPage): Entry => ({
  journal,
  groups: [],
  buckets: new Map(),
})

/** The key of a plan's entry. It holds all that decides the totals of a bucket, but for its time. */
export async function entryKey(
  scope: ScopeParts,
  identity: unknown,
  { column, fields, cutting }: Request,
  { windows, ranked, cohorts, ...question }: Plan,
): Promise<string> {
  const shown = [...question.groups, ...question.totals.flatMap(({ field }) => field ?? [])]
  const types = shown.map(fields.described).map(({ type, family }) => [type, family])
  // A cohort's groups are numbered from its first bucket.
  const numbering = fields.cohorts.map((cohort, at) => [
    cohort.cutting.step,
    cohorts[at] && cellsOf(cohorts[at])[0],
  ])
  // Other steps and zones have other buckets, and would only make the entry large.
  const { step, period } = cutting
  const grid = [step.kind === 'list' ? 'list' : step, settingsOfValue(period).zone]
  const whole = question.top && JSON.stringify([windows, ranked])
  const all = [identity, column.name, column.kind, question, types, numbering, grid, whole]
  return `${await scope.prefix()}:${await digestOf(fingerprintOf(all))}`
}

/** Reads an entry, without the buckets that have expired or been forgotten. */
export async function readEntry(
  scope: ScopeParts,
  key: string,
  column: Column,
  now: number,
): Promise<Entry> {
  try {
    const [journal, value] = await Promise.all([scope.journal(), scope.store.read(key)])
    const stored = value as StoredEntry | undefined
    const forgotten = stored && forgottenSince(journal, stored)
    if (!forgotten) return emptyEntry(journal)
    const holding = stored.buckets.filter(
      ([, [from, through, readAt]]) =>
        now - readAt < scope.ttl &&
        !isForgotten({ from: from ?? -Infinity, through }, forgotten, column),
    )
    return holding.length > 0
      ? { journal, groups: stored.groups, buckets: new Map(holding) }
      : emptyEntry(journal)
  } catch (error) {
    scope.store.warn(error)
    return emptyEntry()
  }
}

/** Writes an entry with these buckets, and with some of the others that it had. */
export async function writeEntry(
  { store, ttl }: ScopeParts,
  key: string,
  { journal, groups, buckets }: Entry,
  own: ReadonlyMap<string, KeptBucket>,
): Promise<void> {
  if (!journal) return
  const others = [...buckets].filter(([name]) => !own.has(name)).slice(-MOST_OTHER_BUCKETS)
  const { epoch, length } = journal
  const stored: StoredEntry = { epoch, length, groups, buckets: [...others, ...own] }
  await store.write(key, stored, ttl).catch((error: unknown) => store.warn(error))
}
