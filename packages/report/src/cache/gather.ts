// Gathers the totals of a plan: the buckets that an entry has, and the rest from the database.
import type { ScopeParts } from '@period-orm/core/internal/cache'
import { currentInstant, settingsOfValue } from '@period-orm/core/internal/settings'
import type { Backend } from '../backend'
import type { Plan } from '../plan'
import type { Request } from '../request'
import { type BucketList, remainderOf, settledBefore } from './buckets'
import { emptyEntry, type Entry, type KeptBucket, readEntry, writeEntry } from './entry'
import type { Added, Codec, KeptGroup, KeptTally } from './kept-totals'
import { CannotKeep } from './kept-values'
import { areApart } from './spellings'

/** One plan on its way through a cache. */
export interface Job extends BucketList {
  readonly request: Request
  readonly scope: ScopeParts
  readonly backend: Backend
  readonly plan: Plan
  readonly codec: Codec
  readonly key: string
}

/** The totals of every bucket of a job, in their order, and which of them came from the store. */
export interface Gathered {
  readonly groups: readonly KeptGroup[]
  readonly tallies: readonly (readonly KeptTally[])[]
  readonly isCached: readonly boolean[]
}

/** A job at one moment. */
interface Attempt extends Job {
  readonly now: number
  readonly isSettled: readonly boolean[]
}

async function readFromDatabase(job: Job, isCached: readonly boolean[]): Promise<Added[]> {
  const plan = remainderOf(job.plan, job.buckets, isCached)
  const added: Added[] = []
  const add = (...call: Added): void => {
    const [, , , , [rows]] = call
    if (rows !== 0) added.push(call)
  }
  if (plan.windows.length > 0) await job.backend.totals(plan, { add })
  return added
}

/** Puts kept and fresh totals together. Throws `CannotKeep` if their groups might not be apart. */
function combine(
  { buckets, codec }: Job,
  entry: Entry,
  isCached: readonly boolean[],
  added: readonly Added[],
): Gathered {
  const fresh = codec.groupsOf(added)
  const positions = new Map(entry.groups.map(([spelling], at) => [spelling, at]))
  const others = [...fresh.values()].filter(([spelling]) => !positions.has(spelling))
  if (
    !areApart(
      [...positions.keys()],
      others.map(([spelling]) => spelling),
    )
  )
    throw new CannotKeep()
  for (const [spelling] of others) positions.set(spelling, positions.size)

  const read = new Map<string, KeptTally[]>()
  for (const [window, segment, group, row, tally] of added) {
    const [spelling = ''] = fresh.get(group.key) ?? []
    const tallies = read.get(`${row} ${window}`) ?? []
    tallies.push(codec.keep(positions.get(spelling) ?? 0, segment, tally))
    read.set(`${row} ${window}`, tallies)
  }
  const tallies = buckets.map(
    ({ key, row, window }, at) =>
      (isCached[at] ? entry.buckets.get(key)?.[3] : read.get(`${row} ${window.name}`)) ?? [],
  )
  return { groups: [...entry.groups, ...others], tallies, isCached }
}

/** Combines the totals, and stores the buckets that have settled since. Undefined if they cannot be kept. */
async function combineAndKeep(
  attempt: Attempt,
  entry: Entry,
  isCached: readonly boolean[],
  added: readonly Added[],
): Promise<Gathered | undefined> {
  const { scope, key, plan, buckets, now, isSettled } = attempt
  let gathered: Gathered
  try {
    gathered = combine(attempt, entry, isCached, added)
  } catch (error) {
    if (error instanceof CannotKeep) return undefined
    throw error
  }
  // A backend may stop once there are too many groups, and such an answer is not whole.
  const mayBeCut = plan.groups.length > 0 && added.length > plan.maxRows
  if (mayBeCut || !isSettled.some((settled, at) => settled && !isCached[at])) return gathered

  const own = new Map<string, KeptBucket>()
  buckets.forEach(({ key: name, from, through }, at) => {
    const kept = isCached[at] ? entry.buckets.get(name) : undefined
    const tallies = gathered.tallies[at] ?? []
    if (isSettled[at])
      own.set(name, kept ?? [from > -Infinity ? from : null, through, now, tallies])
  })
  await writeEntry(scope, key, { ...entry, groups: gathered.groups }, own)
  return gathered
}

function attemptOf(job: Job): Attempt {
  const { request, scope, buckets, plan } = job
  const settings = settingsOfValue(request.cutting.period)
  const now = currentInstant(settings)
  const limit = settledBefore(now - scope.settledAfter, request.column, settings)
  // A ranking is of the whole period, so it is kept whole or not at all.
  const waitsForAll = plan.top !== undefined && buckets.some(({ through }) => through >= limit)
  return { now, isSettled: buckets.map(({ through }) => !waitsForAll && through < limit), ...job }
}

/** Gives the totals as plain data, or else the backend's own answer if they cannot be kept. */
export async function gather(job: Job): Promise<Gathered | Added[]> {
  const attempt = attemptOf(job)
  const { scope, key, request, plan, buckets, now, isSettled } = attempt
  let entry = isSettled.includes(true)
    ? await readEntry(scope, key, request.column, now)
    : emptyEntry()
  const isCached = buckets.map(
    (bucket, at) => isSettled[at] === true && entry.buckets.has(bucket.key),
  )
  if (plan.top && isCached.includes(false)) entry = emptyEntry(entry.journal)
  else if (isCached.includes(true)) {
    const added = await readFromDatabase(job, isCached)
    const gathered = await combineAndKeep(attempt, entry, isCached, added)
    if (gathered) return gathered
  }

  // One answer has groups that the database itself has told apart, and needs none that were kept.
  const none = buckets.map(() => false)
  const whole = await readFromDatabase(job, none)
  return (
    (await combineAndKeep(attempt, entry, none, whole)) ??
    (await combineAndKeep(attempt, emptyEntry(entry.journal), none, whole)) ??
    whole
  )
}
