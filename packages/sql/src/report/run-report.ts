import { AdapterError, type Series } from '@period-orm/core'
import {
  type BucketPlan,
  needsExtent,
  plainRows,
  planBoundedBuckets,
  planBuckets,
  sayOfSeries,
} from '@period-orm/core/internal/buckets'
import { type Column, type ColumnRange, columnRanges } from '@period-orm/core/internal/columns'
import { say } from '../messages'
import { columnAsSelected } from '../storage'
import { extentOf } from './extent'
import { SCORED } from './leaders'
import { readTotalsByOrm } from './orm-totals'
import { readRequest, type ReportRequest, wholeRowsOption } from './request'
import { seriesRows } from './series-rows'
import type { Declined, Extent, ReportSource, Rows, RowsNeed } from './source'
import { readTotalsByRow, readTotalsBySql } from './sql-totals'
import { TotalsTable } from './totals-table'
import { coveringRanges, type Window, windowsOf } from './windows'

interface Planned {
  readonly plan: BucketPlan
  readonly windows: readonly Window[]
}

/** A series that has been asked for. It is planned at once, unless a side is open. */
interface Report {
  readonly request: ReportRequest
  readonly column: Column
  readonly planned: Planned | undefined
}

/** The two things that a path must be able to read. */
interface Path {
  extent(ranges: readonly ColumnRange[]): Promise<Extent>
  totals(windows: readonly Window[], table: TotalsTable): Promise<void>
}

const withWindows = (plan: BucketPlan, request: ReportRequest, column: Column): Planned => ({
  plan,
  windows: windowsOf(plan, request, column),
})

async function compute({ request, column, planned }: Report, path: Path): Promise<object[]> {
  const { plan, windows } =
    planned ?? withWindows(await planBuckets(request.cutting, column, path.extent), request, column)
  const table = new TotalsTable(request, plan.current.heads.length)
  await path.totals(windows, table)
  return seriesRows(plan, table.groups(), request)
}

function needOf({ request, column, planned }: Report): RowsNeed {
  const { on, fields, groups, top, segments = [], cutting, running } = request
  const reachesOut = cutting.compare !== undefined || running === 'allTime'
  const ranges =
    planned?.windows.flatMap((window) => window.ranges) ??
    (reachesOut ? [{}] : columnRanges(cutting.period, column))
  return {
    columns: [
      { field: on, alias: 't' },
      ...fields.map(({ name }, index) => ({ field: name, alias: `v${index}` })),
      ...groups.map(({ name }, index) => ({ field: name, alias: `g${index}` })),
      ...(top?.of ? [{ field: top.of.name, alias: SCORED }] : []),
    ],
    segments,
    ranges: coveringRanges(ranges),
  }
}

/** A bucket's key depends on the real type of the column. */
async function withSureColumn(rows: Rows, locale: string): Promise<Rows> {
  const { column, select, run } = rows
  if (!('isUnsure' in column.storage && column.storage.isUnsure)) return rows
  return { ...rows, column: await columnAsSelected(column, select, run, locale) }
}

function computeBySql(
  report: Report,
  source: ReportSource,
  readTotals: typeof readTotalsBySql,
): Promise<object[] | Declined> {
  const { request } = report
  return source.withRows(needOf(report), async (given) => {
    const rows = await withSureColumn(given, request.locale)
    return compute(report, {
      extent: (ranges) => extentOf(rows, ranges),
      totals: (windows, table) => readTotals(rows, windows, request, table),
    })
  })
}

async function computeByBucket(
  report: Report,
  source: ReportSource,
  reason: string,
): Promise<object[]> {
  const { request } = report
  const option = wholeRowsOption(request)
  if (option) throw new AdapterError(say(request.locale, 'sqlNeedsStatement', { option, reason }))
  const orm = source.aggregates
  const rows = await (orm
    ? compute(report, {
        extent: (ranges) => orm.extent(ranges),
        totals: (windows, table) => readTotalsByOrm(orm, windows, request, table),
      })
    : computeBySql(report, source, readTotalsByRow))
  if (Array.isArray(rows)) return rows
  throw new AdapterError(sayOfSeries(request.locale, 'noSqlPath', { reason: rows.reason }))
}

/**
 * Computes a series: core makes the buckets, and `source` gives the rows. `adapterKeys` are the
 * arguments that the adapter reads itself, such as `where`.
 */
export async function runReport<Row>(
  args: unknown,
  source: ReportSource,
  adapterKeys: readonly string[],
): Promise<Series<Row>> {
  const { column } = source
  const request = readRequest(args, source, adapterKeys)
  const { cutting } = request
  const planned = needsExtent(cutting, column)
    ? undefined
    : withWindows(planBoundedBuckets(cutting, column), request, column)
  const report = { request, column, planned }

  const bySql =
    request.path === 'orm'
      ? { reason: 'the path option is "orm"' }
      : await computeBySql(report, source, readTotalsBySql)
  const reason = Array.isArray(bySql) ? null : bySql.reason
  if (reason !== null && request.path === 'sql')
    throw new AdapterError(sayOfSeries(request.locale, 'noSqlPath', { reason }))
  const rows = Array.isArray(bySql) ? bySql : await computeByBucket(report, source, bySql.reason)
  // The type of a row follows from the arguments, which only the adapter's signature knows.
  return Object.defineProperties(rows, {
    path: { value: reason === null ? 'sql' : 'orm' },
    reason: { value: reason },
    toPlain: { value: () => plainRows(rows, cutting) },
  }) as Series<Row>
}
