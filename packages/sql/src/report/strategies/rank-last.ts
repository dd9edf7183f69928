// The strategy for the top of a few groups: one pass totals them all by bucket, and those totals are
// then ranked. With many groups it would be far slower than the usual two passes.
import { coveringRanges, intervalOfRange } from '@period-orm/report/plan'
import { isNumeric } from '@period-orm/report/values'
import type { KnownGroups } from '../../catalog'
import { compose, type RawRow } from '../../syntax'
import { joinedBy } from '../grouping'
import { countsGroups, scoreTotals, withKeptGroups } from '../ranking'
import { type Reading, shareStep, type Task, type Totals } from '../scope'
import { MOST_COUNTED_GROUPS } from '../strategy'
import { scan } from './scan'

const MOST_CELLS = 50_000

/** A day's groups say little of a year's, so each rough length of time has its own count. */
function knownGroups({ rows, plan }: Reading): KnownGroups {
  const { start, end } = intervalOfRange(coveringRanges(plan.ranked)[0] ?? {})
  const length = Math.round(Math.log2(end - start))
  return rows.catalog.groups(rows.select, JSON.stringify([plan.groups, plan.computed, length]))
}

/** Whether every ranking of these rows so far has found few groups. */
export function hasFewGroups(reading: Reading): boolean {
  if (!countsGroups(reading)) return false
  const { plan, columns, dialect } = reading
  const { most = Infinity } = knownGroups(reading)
  const texts = columns.groups.filter(({ field }) => !isNumeric(field)).length
  const mostCells =
    texts > 0 && dialect.mostTextGroups ? dialect.mostTextGroups / texts : MOST_CELLS
  return most < MOST_COUNTED_GROUPS && most * (plan.windows[0]?.rows ?? 0) <= mostCells
}

/** Notes how many groups a ranking has found. */
export function noteGroups(reading: Reading, result: readonly RawRow[]): void {
  const count = countsGroups(reading) && result.find(({ is_kept }) => is_kept)?.is_kept
  if (!count) return
  const known = knownGroups(reading)
  known.most = Math.max(known.most ?? 0, Number(count))
}

/** Totals a task's rows, which come with their plain groups. */
export function rankLast(reading: Reading, task: Task): Totals {
  const { top } = reading.plan
  if (!top) return scan(reading, task)
  const { grouping } = task
  const scores = scoreTotals(reading, top)
  const { select, slot } = scan(reading, { ...task, wanted: [...task.wanted, ...scores] })
  const cells = shareStep(reading, select)
  const totals = joinedBy(reading, grouping.keys, scores, cells)
  const { items, join, keys } = withKeptGroups(reading, top, totals, grouping.keys)
  const list = ['k', ...items, ...task.wanted.map(({ alias }) => alias)].join(', ')
  const matched = compose`(SELECT ${list} FROM ${cells}${join}) AS matched_cells`
  return {
    select: joinedBy(reading, ['k', ...keys], task.wanted, matched),
    wanted: task.wanted,
    slot,
  }
}
