import { groupKey } from './group-order'
import type { ReportRequest } from './request'
import type { OrmAggregates } from './source'
import { ALL_ROWS, type TotalsTable } from './totals-table'
import { cellsByRow, type Window } from './windows'

// Two parameters each, which stays below the 999 that Prisma allows on SQLite.
const DEFAULT_MOST_RANGES = 200
const DEFAULT_CONCURRENCY = 4

/** Runs tasks a few at a time. After a failure none is started, and none outlives the call. */
async function runPooled(
  tasks: Generator<() => Promise<void>>,
  concurrency: number,
): Promise<void> {
  // A loop that throws closes the generator, for the other workers too.
  const work = async (): Promise<void> => {
    for (const task of tasks) await task()
  }
  const results = await Promise.allSettled(Array.from({ length: concurrency }, work))
  for (const result of results) if (result.status === 'rejected') throw result.reason
}

/** Reads totals through the ORM's own aggregates: a query for each row and segment. */
export function readTotalsByOrm(
  orm: OrmAggregates,
  windows: readonly Window[],
  request: ReportRequest,
  table: TotalsTable,
): Promise<void> {
  const { mostRanges = DEFAULT_MOST_RANGES, concurrency = DEFAULT_CONCURRENCY } = orm
  const { fields, segments = [] } = request
  const groupBy = request.groups.map(({ name }) => name)
  function* tasks(): Generator<() => Promise<void>> {
    for (const window of windows) {
      for (const { row, ranges } of cellsByRow(window)) {
        for (let from = 0; from < ranges.length; from += mostRanges) {
          const some = ranges.slice(from, from + mostRanges)
          for (const segment of [undefined, ...segments]) {
            yield async () => {
              for (const totals of await orm.aggregate(some, { fields, groupBy, segment })) {
                const values = totals.group
                const group =
                  values.length > 0 ? { key: groupKey(values), values, order: values } : ALL_ROWS
                table.add(group, { window: window.name, segment: segment?.alias }, row, totals)
              }
            }
          }
        }
      }
    }
  }
  return runPooled(tasks(), concurrency)
}
