// On the path by buckets, each call of `aggregate` or `groupBy` goes through the extensions itself.
// This finds the conditions that they put on the model's other reads only.
import { columnRanges, isTimeFilter } from '@period-orm/core/internal/columns'
import { isObject } from '@period-orm/core/internal/support'
import type { Segment } from '@period-orm/sql/report'
import { checkOpaqueReads, filtersOf, findGuards, setUpOf } from '../capture/guards'
import type { Operation, Pass } from '../capture/pass'
import { asArgument, nestable } from '../capture/wire-filters'
import type { Node } from '../client/delegate'
import type { Model } from '../schema/types'
import { ownRows, segmentRows } from './asked-rows'
import type { Job } from './job'

/** How to read some rows under every guard. */
export interface GuardedReads {
  /** The user's `where`, which keeps its shape for the extensions that look into it. */
  where: Node
  /** What an operation must add to it. */
  conditions(operation: Operation): Node[]
  /** Whether `groupBy` may see other rows than `aggregate`, in a way that no condition shows. */
  doubtsGroups: boolean
}

/** The fields that a filter names at its own level. */
export function fieldsIn(model: Model, filter: unknown): string[] {
  if (!isObject(filter)) return []
  return Object.entries(filter).flatMap(([key, value]) =>
    model.fields.has(key) ? [key] : fieldsIn(model, value),
  )
}

const traceOf = (pass: Pass | undefined): string =>
  JSON.stringify(
    pass && [
      setUpOf(pass),
      pass.arrivals.map(({ isPaged, session }) => [isPaged, !session.transaction]),
    ],
  )

export async function guardedReads(job: Job, segment: Segment | undefined): Promise<GuardedReads> {
  const { period, compare, running } = job.args
  const isAllInPeriod = isTimeFilter(period) && compare === undefined && running !== 'allTime'
  const ranges = isAllInPeriod ? columnRanges(period, job.column) : []
  const own = ownRows(job, ranges)
  const rows = segment ? segmentRows(job, segment, ranges) : own
  const asked = [...new Set([own, rows])]
  const guards = await findGuards(job, asked)
  const passOf = (operation: Operation): Pass | undefined =>
    guards.passes.find((pass) => pass.rows === rows && pass.operation === operation)
  await checkOpaqueReads(job, guards, passOf('aggregate'))

  const filters = asked.flatMap((each) => filtersOf(guards, each))
  return {
    where: rows.where,
    conditions(operation) {
      const applied = passOf(operation)?.arrivals.map(({ where }) => JSON.stringify(where)) ?? []
      return filters
        .filter((filter) => !applied.includes(JSON.stringify(filter)))
        .map((filter) => ({ AND: [asArgument(nestable(rows.model, filter))] }))
    },
    doubtsGroups:
      !passOf('aggregate')?.arrivals.length ||
      traceOf(passOf('aggregate')) !== traceOf(passOf('groupBy')),
  }
}
