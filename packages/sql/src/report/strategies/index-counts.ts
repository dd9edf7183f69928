// The strategy for plain counts on an indexed column: the index counts each bucket, and no row is read.
import { cellCount, type Window } from '@period-orm/report/plan'
import { whenIndexIsGone, whileIndexed } from '../../catalog'
import type { TableFacts, TimeForm } from '../../dialects'
import { type TimeColumn, timeFormsOf } from '../../storage'
import { compose, hullOf, joinSql, type Sql, type Stretch, unionAll } from '../../syntax'
import { lookUp } from '../look-up'
import { storedEdges } from '../row-key'
import type { Reading, Task, Totals } from '../scope'
import { indexRanges } from './index-ranges'

// With more edges than this, one search of the whole window is quicker than one at each.
const MOST_EDGES = 8

/** Each count looks for misplaced values among its own rows. Others can only lie where the counts end. */
function outerEdges(stretches: readonly Stretch[]): Stretch[] {
  const edges = stretches.flatMap(([from, to], index) => [
    ...(stretches[index - 1]?.[1].at === from.at ? [] : [from]),
    ...(stretches[index + 1]?.[0].at === to.at ? [] : [to]),
  ])
  return edges.length > MOST_EDGES ? [hullOf(stretches)] : edges.map((cut) => [cut, cut])
}

/** Past this, a float would round a time's microseconds. */
const LONGEST_OFFSET = Number.MAX_SAFE_INTEGER / 1000

/** The counts between edges that the database computes itself, where it can. That saves a long list. */
function countsBetweenEdges(
  { dialect }: TimeColumn,
  form: TimeForm,
  rows: Sql,
  window: Window,
): Sql | undefined {
  const [{ edges = [] } = {}, later] = [storedEdges(form, window), form.indexCounting?.later]
  const [at = NaN, count] = [edges[0], cellCount(window)]
  const fits = count <= dialect.mostCountedRanges && (edges.at(-1) ?? NaN) - at < LONGEST_OFFSET
  if (!later || !dialect.numbersBelow || !fits) return undefined
  const offsets = edges.map((edge) => edge - at)
  const [from = '', to = ''] = ['k', '(k + 1)'].map((position) =>
    later({ at, isAfter: false }, lookUp(dialect, offsets, position)),
  )
  return compose`SELECT k AS slot, (SELECT COUNT(*) ${rows} t >= ${from} AND t < ${to}) AS n FROM ${dialect.numbersBelow(count)}`
}

function countsOfForm(
  column: TimeColumn,
  form: TimeForm,
  select: Sql,
  window: Window,
): Sql[] | undefined {
  const rows = compose`FROM (${select}) AS series_rows WHERE`
  const between = countsBetweenEdges(column, form, rows, window)
  if (between) return [between]
  const found = indexRanges(column, form, window)
  if (!found) return undefined
  const { byCondition, stretches } = found
  const misplaced = form.indexCounting?.misplaced
  const counted = misplaced?.count('t') ?? 'COUNT(*)'
  const selects = Array.from(byCondition, ([condition, ranges]) =>
    column.dialect.forEachRange(
      ranges,
      (from, to) => compose`SELECT ${counted} ${rows} t >= ${from} AND t < ${to}${condition}`,
    ),
  )
  if (misplaced && stretches.length > 0) {
    const searches = outerEdges(stretches).map(
      (edge) => compose`EXISTS (SELECT 1 ${rows} ${misplaced.near('t', edge)})`,
    )
    selects.push(compose`SELECT 0 AS k, -(${joinSql(searches, ' OR ')}) AS n`)
  }
  return selects.map((each) => compose`SELECT k AS slot, n FROM (${each}) AS counted_ranges`)
}

/** Counts each bucket, perhaps in parts. Undefined if a scan is better. */
export function indexCounts(
  { rows: { column } }: Reading,
  task: Task,
  facts: TableFacts,
): Totals | undefined {
  const selects: Sql[] = []
  for (const form of timeFormsOf(column)) {
    const ofForm = countsOfForm(column, form, task.select, task.window)
    if (!ofForm) return undefined
    selects.push(...ofForm)
  }
  if (selects.length === 0) return undefined
  const select = unionAll([whileIndexed(facts, unionAll(selects)), whenIndexIsGone(facts)])
  return { select, wanted: task.wanted, slot: 'slot' }
}
