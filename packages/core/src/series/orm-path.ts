import { type ColumnRange, rangesOf } from '../columns/column-ranges'
import type { Interval } from '../time/interval'
import { joinNeighbours, type PlacedSlot } from '../buckets/placed-slots'
import type { SeriesSource, Totals, TotalsRequest } from './source'

const DEFAULT_CONCURRENCY = 4
// Two parameters each, which stays below the 999 that Prisma allows on SQLite.
const RANGES_PER_QUERY = 200

/** Computes totals through the ORM's own aggregates: a query for each row, a few at a time. */
export async function totalsByOrm(
  slots: readonly PlacedSlot[],
  source: SeriesSource,
  request: TotalsRequest,
  collect: (row: number, totals: Totals) => void,
): Promise<void> {
  const partsByRow = new Map<number, Interval[]>()
  for (const { row, parts } of slots) {
    if (!partsByRow.has(row)) partsByRow.set(row, [])
    for (const part of parts) partsByRow.get(row)!.push(part)
  }
  const queries: { row: number; ranges: ColumnRange[] }[] = []
  for (const [row, parts] of partsByRow) {
    const ranges = rangesOf(joinNeighbours(parts), source.column)
    while (ranges.length > 0) queries.push({ row, ranges: ranges.splice(0, RANGES_PER_QUERY) })
  }

  let next = 0
  const work = async (): Promise<void> => {
    try {
      for (let query; (query = queries[next++]);) {
        for (const totals of await source.aggregate(query.ranges, request))
          collect(query.row, totals)
      }
    } finally {
      // After a failure, the other workers start nothing new.
      next = queries.length
    }
  }
  // All are awaited, so that no query outlives the call or its transaction.
  const results = await Promise.allSettled(
    Array.from({ length: source.concurrency ?? DEFAULT_CONCURRENCY }, work),
  )
  for (const result of results) if (result.status === 'rejected') throw result.reason
}
