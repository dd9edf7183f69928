import { AdapterError } from '../errors'
import { groupKey } from './groups'
import { checkBucketCount } from '../buckets/limit'
import { sayOfSeries } from '../buckets/messages'
import { totalsByOrm } from './orm-path'
import { plainRows } from '../buckets/plain-rows'
import { type PlacedLayout, planBuckets } from '../buckets/plan'
import { readRequest, type SeriesRequest } from './request'
import { buildRows, type TotalsTable } from './rows'
import type { SeriesSource, SqlSource, Totals } from './source'
import { totalsBySql } from './sql/sql-path'
import { mergeTotals } from './totals'
import type { Series } from '../buckets/row-types'

async function fetchTotals(
  layout: PlacedLayout | undefined,
  request: SeriesRequest,
  source: SeriesSource,
  sql: SqlSource | string,
): Promise<TotalsTable> {
  const table: TotalsTable = new Map()
  const slots = layout?.slots ?? []
  if (!layout || slots.length === 0) return table
  const collect = (row: number, totals: Totals): void => {
    if (totals.count === 0) return
    const key = groupKey(totals.group)
    let byRow = table.get(key)
    if (!byRow) {
      table.set(key, (byRow = new Map<number, Totals>()))
      checkBucketCount(table.size * layout.heads.length, request)
    }
    byRow.set(row, mergeTotals(byRow.get(row), totals, request))
  }
  if (typeof sql === 'string') await totalsByOrm(slots, source, request, collect)
  else await totalsBySql(slots, sql, source.column, request, collect)
  return table
}

/**
 * Computes a series: core makes the buckets and the rows, and `source` runs the queries.
 * `adapterKeys` are the arguments that the adapter reads itself, such as `where`.
 */
export async function runSeries<Row>(
  args: unknown,
  source: SeriesSource,
  adapterKeys: readonly string[],
): Promise<Series<Row>> {
  const request = readRequest(args, source, adapterKeys)
  const layouts = await planBuckets(request, source.column, (ranges) => source.extent(ranges))
  const sql = request.path === 'orm' ? 'the path option is "orm"' : await source.sql(request)
  const reason = typeof sql === 'string' ? sql : null
  if (reason !== null && request.path === 'sql') {
    throw new AdapterError(sayOfSeries(request.locale, 'noSqlPath', { reason }))
  }
  const current = await fetchTotals(layouts.current, request, source, sql)
  const earlier = await fetchTotals(layouts.earlier, request, source, sql)
  const rows = buildRows(layouts, current, earlier, request)
  return Object.defineProperties(rows, {
    toPlain: { value: () => plainRows(rows, request) },
    path: { value: reason === null ? 'sql' : 'orm' },
    reason: { value: reason },
  }) as unknown as Series<Row>
}
