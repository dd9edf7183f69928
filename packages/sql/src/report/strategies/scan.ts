// The usual strategy: one pass over a window's rows, grouped by a key that is cheap for each.
import { cellCount } from '@period-orm/report/plan'
import { timeFormsOf } from '../../storage'
import type { Sql } from '../../syntax'
import { keyedRows, totalsBy } from '../grouping'
import { isWithin } from '../overlaps'
import { rowKey, sortableTimes } from '../row-key'
import type { Reading, Task, Totals } from '../scope'

/** A task's rows, or those that pass `where`, with a key `k`; and the window's row for such a key. */
export function rowsByBucket(
  reading: Reading,
  task: Task,
  where?: Sql,
): { keyed: Sql; slot: string } {
  const { window, grouping } = task
  const times = sortableTimes(timeFormsOf(reading.rows.column), 't', window)
  const { key, rowOf, marksNoTime } = rowKey(
    times.map((time, index) => ({ ...time, value: `t${index}` })),
    window,
  )
  // With any number of groups, totals of no time would use up the statement's limit.
  const keepsNoTime = marksNoTime && (grouping.keys.length === 0 || reading.plan.top !== undefined)
  const keyed = keyedRows(reading, task, {
    where: where ?? isWithin(reading, window.ranges, { keepsNoTime }),
    read: times.map(({ value }, index) => `${value} AS t${index}`),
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
