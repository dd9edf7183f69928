// A backend that reads from another only the buckets that its cache lacks.
import type { Answer, Backend } from '../backend'
import { type Plan, scoresOf } from '../plan'
import type { Request } from '../request'
import { bucketsOf } from './buckets'
import { entryKey } from './entry'
import { inOneFlight } from './flights'
import { gather, type Job } from './gather'
import { Codec } from './kept-totals'
import { CannotKeep } from './kept-values'

/** A backend, and how many buckets of the series it has taken from the store. */
export interface CachedBackend extends Backend {
  cached: number
}

/** Undefined if nothing of this plan may be kept. */
async function jobOf(request: Request, backend: Backend, plan: Plan): Promise<Job | undefined> {
  const { cache: scope, column, fields } = request
  // An axis has no present, and a row that still runs changes its shares of the past.
  if (!scope || typeof column.kind === 'object') return undefined
  if (scoresOf(plan).some(({ kind }) => kind === 'prorated')) return undefined
  const identity = await backend.identity?.()
  const list = bucketsOf(plan, column)
  if (identity === undefined || !list) return undefined
  try {
    const key = await entryKey(scope, identity, request, plan)
    return { request, scope, backend, plan, codec: new Codec(plan, fields.described), key, ...list }
  } catch (error) {
    if (error instanceof CannotKeep) return undefined
    throw error
  }
}

/** Answers a plan, and gives how many of the series' own buckets came from the store. */
async function answerByCache(job: Job, answer: Answer, askedAt: number): Promise<number> {
  const { scope, buckets, codec } = job
  const found = await inOneFlight(
    scope.flights,
    job.key + job.name,
    askedAt,
    () => gather(job),
    (result) => !Array.isArray(result),
  )
  if (Array.isArray(found)) {
    for (const call of found) answer.add(...call)
    return 0
  }
  const groups = found.groups.map((group) => codec.group(group))
  buckets.forEach(({ window, row }, at) => {
    for (const kept of found.tallies[at] ?? []) {
      const [position, segment] = kept
      const group = groups[position]
      if (group) answer.add(window.name, segment ?? undefined, group, row, codec.tally(kept))
    }
  })
  return buckets.filter(({ window }, at) => found.isCached[at] && window.name === 'current').length
}

/** Puts the request's cache, if it has one, before a backend. `askedAt` is from `flightClock`. */
export function withCache(backend: Backend, request: Request, askedAt: number): CachedBackend {
  const cached: CachedBackend = {
    cached: 0,
    extent: (ranges, field) => backend.extent(ranges, field),
    async totals(plan, answer) {
      const job = await jobOf(request, backend, plan)
      if (job) cached.cached += await answerByCache(job, answer, askedAt)
      else await backend.totals(plan, answer)
    },
  }
  return cached
}
