// The strategy for a table whose partitions lie on other servers: a scan for each. Postgres sends an
// aggregate to a foreign server only if it reads one foreign table.
import { cellsOf, joinRanges, type Window } from '@period-orm/report/plan'
import { compose, type RawRow, soleTable } from '../../syntax'
import { isWithin, rowsWhere } from '../overlaps'
import type { Reading, Task, Totals } from '../scope'
import type { Part } from '../statement'
import { scan } from './scan'

/** Totals each shard that can hold a row of the window. */
export async function scanShards(reading: Reading, task: Task): Promise<Totals[]> {
  const { dialect, rows } = reading
  const table = soleTable(task.select)
  const found = rowsWhere(task.select, isWithin(reading, task.window.ranges))
  const shards = table && (await dialect.shardsOf?.(rows.run, compose`SELECT 1 ${found}`))
  if (!table || !shards?.length) return [scan(reading, task)]
  return shards.map(({ schema, name }) => {
    const path = [...(schema === undefined ? [] : [schema]), name].map((each) =>
      dialect.quote(each),
    )
    return scan(reading, { ...task, select: table.on(path.join('.')) })
  })
}

/** The rows of a result whose bucket lies in one shard, and windows of the buckets that lie in several. */
export function withoutSplitBuckets(
  parts: readonly Part[],
  result: readonly RawRow[],
): [whole: RawRow[], split: Window[]] {
  const windowOf = (row: RawRow): Window | undefined => parts[Number(row.part)]?.window
  const seen = new Set<string>()
  const split = new Map<Window | undefined, Set<number>>()
  const firstParts = parts.map(({ window, batch }) =>
    parts.findIndex((each) => each.window === window && each.batch === batch),
  )
  for (const row of result) {
    // The changes to a sliding count come in a part for each total, and are never by shard.
    if (windowOf(row)?.isSliding) continue
    const key = `${firstParts[Number(row.part)]} ${String(row.slot)}`
    if (seen.has(key))
      split.set(
        windowOf(row),
        (split.get(windowOf(row)) ?? new Set<number>()).add(Number(row.slot)),
      )
    seen.add(key)
  }
  const windows = [...split].flatMap(([window, rows]) => {
    const cells = window ? cellsOf(window).filter(({ row }) => rows.has(row)) : []
    return window
      ? { ...window, cells, ranges: joinRanges(cells.flatMap(({ ranges }) => ranges)) }
      : []
  })
  return [result.filter((row) => !split.get(windowOf(row))?.has(Number(row.slot))), windows]
}
