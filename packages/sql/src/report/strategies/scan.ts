// The usual strategy: one pass over a window's rows, grouped by a key that is cheap for each.
import { cellCount, type Window } from '@period-orm/report/plan'
import type { BucketKey } from '../../dialects'
import { timeFormsOf } from '../../storage'
import type { Sql } from '../../syntax'
import { keyedRows, totalsBy } from '../grouping'
import { isWithin } from '../overlaps'
import { rowKey, rowNumber, type SortableTime, sortableTimes } from '../row-key'
import type { Reading, Task, Totals } from '../scope'

/** Where the usual form needs no reading, only the rare rows of other forms pay for theirs. */
function bareKey(
  { dialect }: Reading,
  [usual, ...others]: readonly SortableTime[],
  read: readonly string[],
  window: Window,
): BucketKey | undefined {
  if (!usual?.form.isBare || others.length === 0) return undefined
  const own = rowNumber(rowKey([{ ...usual, value: 't', mayBeNull: false }], window))
  const once = dialect.computedOnce([`SELECT ${read.slice(1).join(', ')}`]).join('')
  const other = `(SELECT ${rowNumber(rowKey(others, window))} FROM (${once}))`
  return { key: `CASE WHEN ${usual.form.isBare('t')} THEN ${own} ELSE ${other} END` }
}

/** A task's rows, or those that pass `where`, with a key `k`; and the window's row for such a key. */
export function rowsByBucket(
  reading: Reading,
  task: Task,
  where?: Sql,
): { keyed: Sql; slot: string } {
  const { window, grouping } = task
  const times = sortableTimes(timeFormsOf(reading.rows.column), 't', window, reading.abilities)
  const named = times.map((time, index) => ({ ...time, value: `t${index}` }))
  const read = times.map(({ value }, index) => `${value} AS t${index}`)
  const bare = bareKey(reading, named, read, window)
  const { key, rowOf, marksNoTime } = bare ?? rowKey(named, window)
  // With any number of groups, totals of no time would use up the statement's limit.
  const keepsNoTime = marksNoTime && (grouping.keys.length === 0 || reading.plan.top !== undefined)
  const keyed = keyedRows(reading, task, {
    where: where ?? isWithin(reading, window.ranges, { keepsNoTime }),
    read: bare ? ['t'] : read,
    items: [`${cellCount(window) > 0 ? key : 0} AS k`],
  })
  return { keyed, slot: rowOf?.('k') ?? 'k' }
}

/** Totals a task's rows, or those that pass `where`, which must all be in its window. */
export function scan(reading: Reading, task: Task, where?: Sql): Totals {
  const { wanted, grouping } = task
  const { keyed, slot } = rowsByBucket(reading, task, where)
  const expected = cellCount(task.window)
  const select = totalsBy(reading, ['k', ...grouping.keys], wanted, keyed, { expected })
  return { select, wanted, slot }
}
