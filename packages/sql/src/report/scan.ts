// The plan that always works: one pass over a window's rows, grouped by bucket.
import { type ConditionOptions, rangesCondition } from '../conditions'
import { type TimeColumn, timeFormsOf } from '../storage'
import { compose, literal, type Sql } from '../syntax'
import { groupValues, joinLeaders } from './leaders'
import { type Measure, measuresOf } from './measures'
import type { ReportRequest } from './request'
import { rowKey, sortableTimes } from './row-key'
import type { Window } from './windows'

/** What all parts of a statement share. */
export interface StatementScope {
  readonly request: ReportRequest
  readonly column: TimeColumn
  /** The ORM's SELECT of all rows. */
  readonly select: Sql
  /** The aliases of the segments that are columns of `select`. */
  readonly flags: readonly string[]
  /** The series' own window, in which groups are ranked. */
  readonly current: Window | undefined
}

/** Rows to total. */
export interface Pass {
  readonly window: Window
  readonly select: Sql
  /** Set if these are only the rows of a segment, which have no flags. */
  readonly segment?: string | undefined
}

/** The FROM and WHERE of the rows in a window. */
export function rowsWithin(
  column: TimeColumn,
  select: Sql,
  { ranges }: Pick<Window, 'ranges'>,
  options?: ConditionOptions,
): Sql {
  return compose`FROM (${select}) AS series_rows WHERE ${rangesCondition(column, 't', ranges, literal, options)}`
}

/** The columns that say which group a row of totals is of. */
export function groupColumns({ groups, top }: ReportRequest): string[] {
  return [...groups.map((_, index) => `g${index}`), ...(top ? ['leads'] : [])]
}

/** The totals of all rows, then of each flagged segment. Every pass has the same ones. */
export function passMeasures({ request, column, flags }: StatementScope, pass?: Pass): Measure[] {
  const shared = {
    dialect: column.dialect,
    keys: ['k', ...groupColumns(request)].join(', '),
    isAdditive: pass?.window.name === 'opening',
  }
  return [
    ...measuresOf(request, { ...shared, prefix: '', flag: undefined }),
    ...flags.flatMap((alias) =>
      measuresOf(request, {
        ...shared,
        prefix: `${alias}_`,
        flag: pass?.segment ? '0 = 1' : alias,
      }),
    ),
  ]
}

/** A SELECT of each bucket's `slot`, the group's columns and the totals. */
export function scanOf(scope: StatementScope, pass: Pass): Sql {
  const { request, column, current } = scope
  const { dialect } = column
  const { top } = request
  const values = [
    ...request.fields.map((_, index) => `v${index}`),
    ...(pass.segment ? [] : scope.flags),
  ]

  const times = sortableTimes(timeFormsOf(column), 't', pass.window)
  const { key, rowOf, marksNoTime } = rowKey(
    times.map((time, index) => ({ ...time, value: `t${index}` })),
    pass.window,
  )
  // With groups, totals of no time would use up the statement's limit.
  const keepsNoTime = marksNoTime && request.groups.length === 0
  const timedList = [
    ...times.map(({ value }, index) => `${value} AS t${index}`),
    ...values,
    ...request.groups.map((_, index) => `g${index}`),
  ]
  const timed = dialect.computedOnce(
    compose`SELECT ${timedList.join(', ')} ${rowsWithin(column, pass.select, pass.window, { keepsNoTime })}`,
  )

  const groups = groupValues(dialect, request).map(
    (value, index) => `${top ? `lead${index}` : value} AS g${index}`,
  )
  const keyedList = [`${key} AS k`, ...groups, ...(top ? ['leads', 'score'] : []), ...values]
  const leaders = top
    ? joinLeaders(
        dialect,
        request,
        top,
        rowsWithin(column, scope.select, current ?? { ranges: [] }),
      )
    : ''
  let keyed = compose`SELECT ${keyedList.join(', ')} FROM (${timed}) AS timed_rows${leaders}`

  const measures = passMeasures(scope, pass)
  const windows = measures.flatMap((measure) => measure.windows ?? [])
  if (windows.length > 0)
    keyed = compose`SELECT keyed_rows.*, ${windows.join(', ')} FROM (${keyed}) AS keyed_rows`

  const keys = [...groupColumns(request), ...(top ? ['score'] : [])]
  const aggregates = measures.map(({ aggregate, alias }) => `${aggregate} AS ${alias}`)
  const grouped = compose`SELECT ${['k', ...keys, ...aggregates].join(', ')} FROM (${keyed}) AS grouped_rows ${dialect.groupBy(['k', ...keys].join(', '))}`
  const list = [`${rowOf?.('k') ?? 'k'} AS slot`, ...keys, ...measures.map(({ alias }) => alias)]
  return compose`SELECT ${list.join(', ')} FROM (${grouped}) AS bucket_totals`
}
