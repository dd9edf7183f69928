// The strategy for first and last values on an indexed column. The index finds the time at the end
// of each bucket, and a scan of only the rows at those times settles the rest.
import { cellCount } from '@period-orm/report/plan'
import { whenIndexIsGone, whileIndexed } from '../../catalog'
import type { TableFacts, TimeForm } from '../../dialects'
import { timeFormsOf } from '../../storage'
import { compose, hullOf, type Sql, unionAll } from '../../syntax'
import { fieldSql } from '../computed'
import { isWithin, rowsWhere } from '../overlaps'
import type { Reading, Task, Totals } from '../scope'
import { indexRanges } from './index-ranges'
import { scan } from './scan'

/** For each first or last value, a SELECT of its time among the rows that pass a condition. */
function searchesOf(reading: Reading, { select, wanted }: Task): ((condition: string) => Sql)[] {
  return wanted.flatMap(({ total }) => {
    if (total.kind !== 'first' && total.kind !== 'last') return []
    const hasValue = fieldSql(
      reading,
      reading.columns.value(total.field),
      (value) => `${value} IS NOT NULL`,
    )
    const order = total.kind === 'first' ? 'ASC' : 'DESC'
    return (condition: string) =>
      compose`SELECT t ${rowsWhere(select, condition)} AND ${hasValue} ORDER BY t ${order} LIMIT 1`
  })
}

/** SELECTs of times `n`, among which are all of one form that the task needs. */
function timesOfForm(reading: Reading, task: Task, form: TimeForm): Sql[] | undefined {
  const { dialect, rows } = reading
  const { select, window } = task
  const found = indexRanges(rows.column, form, window)
  if (!found) return undefined
  const { misplaced, around } = form.indexCounting ?? {}
  const isMisplaced = found.stretches.length > 0 && misplaced?.near('t', hullOf(found.stretches))
  const inOrder = isMisplaced ? ` AND NOT (${isMisplaced})` : ''
  const ends = searchesOf(reading, task).flatMap((search) =>
    Array.from(found.byCondition, ([condition, ranges]) => {
      const each = dialect.forEachRange(ranges, (from, to) =>
        search(`t >= ${from} AND t < ${to}${condition}${inOrder}`),
      )
      if (!around) return compose`SELECT n FROM (${each}) AS ends`
      const [from, to] = around('n')
      const once = dialect.materialized(each)
      return compose`SELECT t AS n FROM (${once}) AS ends CROSS JOIN (${select}) AS series_rows WHERE t >= ${from} AND t < ${to}`
    }),
  )
  return isMisplaced ? [...ends, compose`SELECT t AS n ${rowsWhere(select, isMisplaced)}`] : ends
}

function timesOf(reading: Reading, task: Task): Sql[] | undefined {
  const { window } = task
  const forms = timeFormsOf(reading.rows.column)
  // One bucket may be open, as all the time before a period is.
  if (cellCount(window) === 1 && forms.every((form) => form.sortable('t') === 't')) {
    return searchesOf(reading, task).map(
      (search) => compose`SELECT (${search(isWithin(reading, window.ranges))}) AS n`,
    )
  }
  const ofForms = forms.map((form) => timesOfForm(reading, task, form))
  return ofForms.includes(undefined) ? undefined : ofForms.flatMap((each) => each ?? [])
}

/** Finds the first and last values. Its counts are of no use. Undefined if a scan is better. */
export function indexEnds(reading: Reading, task: Task, facts: TableFacts): Totals[] | undefined {
  const times = timesOf(reading, task)
  if (!times?.length) return undefined
  const within = isWithin(reading, task.window.ranges)
  return [
    scan(reading, task, compose`t IN (${whileIndexed(facts, unionAll(times))}) AND ${within}`),
    { select: whenIndexIsGone(facts), wanted: task.wanted.slice(0, 1), slot: 'slot' },
  ]
}
