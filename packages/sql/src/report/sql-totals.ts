// Picks the plan that reads a series' totals, and runs it.
import { AdapterError } from '@period-orm/core'
import { say } from '../messages'
import {
  compose,
  type RawRow,
  type Run,
  type SoleTable,
  soleTable,
  type Sql,
  withFlags,
} from '../syntax'
import { decodeResult } from './decode'
import { countsOnly, hasStrays, probesOf } from './probes'
import { type ReportRequest, wholeRowsOption } from './request'
import { rowsWithin, scanOf, type StatementScope } from './scan'
import type { Rows } from './source'
import { type Part, readResult, statementOf } from './statement'
import { lookUpTable } from './table-memory'
import { isNumeric } from './tallies'
import type { TotalsTable } from './totals-table'
import { cellsByRow, type Window } from './windows'

interface Reading extends StatementScope {
  readonly run: Run
  /** The segments that need a pass of their own. */
  readonly apart: readonly (readonly [alias: string, select: Sql])[]
}

/** Segments become columns of the one SELECT wherever they can, so that the rows are read once. */
function readingOf(rows: Rows, windows: readonly Window[], request: ReportRequest): Reading {
  let { select } = rows
  const flags: string[] = []
  const apart: [string, Sql][] = []
  for (const { alias } of request.segments ?? []) {
    const own = rows.segmentSelects?.[alias]
    if (own && !withFlags(rows.select, [[alias, own]])) apart.push([alias, own])
    else flags.push(alias)
  }
  const folded = flags.flatMap((alias): [string, Sql][] => {
    const own = rows.segmentSelects?.[alias]
    return own ? [[alias, own]] : []
  })
  if (folded.length > 0) select = withFlags(select, folded) ?? select
  const current = windows.find(({ name }) => name === 'current')
  return { request, column: rows.column, run: rows.run, select, flags, apart, current }
}

function scans(
  reading: Reading,
  window: Window,
  selects: readonly Sql[] = [reading.select],
): Part[] {
  const passes = [
    ...selects.map((select) => ({ window, select, segment: undefined })),
    ...reading.apart.map(([segment, select]) => ({ window, select, segment })),
  ]
  return passes.map((pass) => ({ ...pass, totals: scanOf(reading, pass) }))
}

function probes(reading: Reading, window: Window): Part[] {
  const selects = probesOf(reading.column, reading.select, window)
  return selects?.map((totals) => ({ window, totals })) ?? scans(reading, window)
}

/** Postgres sends an aggregate to a foreign server only if it reads one foreign table. */
async function shardScans(reading: Reading, table: SoleTable, window: Window): Promise<Part[]> {
  const { column, select, run } = reading
  const { dialect } = column
  const shards = await dialect.shardsOf?.(
    run,
    compose`SELECT 1 ${rowsWithin(column, select, window)}`,
  )
  const selects = shards?.map(({ schema, name }) =>
    table.on(
      [...(schema === undefined ? [] : [schema]), name]
        .map((each) => dialect.quote(each))
        .join('.'),
    ),
  )
  return scans(reading, window, selects?.length ? selects : undefined)
}

/** Only the database can say which of two texts is the least. */
const addsUp = (request: ReportRequest): boolean =>
  !wholeRowsOption(request) &&
  request.fields.every(({ field, min, max }) => isNumeric(field) || !(min || max))

async function runParts(reading: Reading, parts: readonly Part[]): Promise<readonly RawRow[]> {
  const { request, run, column } = reading
  const { dialect } = column
  try {
    return await decodeResult(await run(statementOf(reading, parts)), reading)
  } catch (cause) {
    const hasPercentiles = request.fields.some(({ percentiles }) => percentiles.length > 0)
    const version = hasPercentiles && (await dialect.lacksPercentiles?.(run).catch(() => undefined))
    if (!version) throw cause
    throw new AdapterError(
      say(request.locale, 'sqlNoPercentiles', { database: dialect.title, version }),
      { cause },
    )
  }
}

/** Reads the totals of all windows in one statement. */
export async function readTotalsBySql(
  rows: Rows,
  windows: readonly Window[],
  request: ReportRequest,
  totals: TotalsTable,
): Promise<void> {
  if (windows.length === 0) return
  const reading = readingOf(rows, windows, request)
  const { dialect } = rows.column
  const table = rows.stored && addsUp(request) ? soleTable(reading.select) : undefined
  // Under a filter, a probe would have to read each row, and in the index's order.
  const mayProbe = table?.isFiltered === false && countsOnly(request)
  const known =
    rows.stored && table && (mayProbe || dialect.shardsOf)
      ? await lookUpTable(dialect, rows.run, table, rows.stored)
      : undefined
  const isProbed = mayProbe && known?.countsByIndex

  let parts: Part[] = []
  for (const window of windows) {
    if (table && known?.isSharded) parts.push(...(await shardScans(reading, table, window)))
    else parts.push(...(isProbed ? probes(reading, window) : scans(reading, window)))
  }
  let result = await runParts(reading, parts)
  if (isProbed && hasStrays(result)) {
    parts = windows.flatMap((window) => scans(reading, window))
    result = await runParts(reading, parts)
  }
  known?.saw(result.reduce((sum, { n }) => sum + Number(n), 0))
  readResult(result, reading, parts, totals)
}

/** Reads the totals with a statement for each row, which is what `path: 'orm'` asks for. */
export async function readTotalsByRow(
  rows: Rows,
  windows: readonly Window[],
  request: ReportRequest,
  totals: TotalsTable,
): Promise<void> {
  // Only the database can say whether `paid` in one bucket and `PAID` in another are one group.
  if (request.groups.length > 0) return readTotalsBySql(rows, windows, request, totals)
  const reading = readingOf(rows, windows, request)
  for (const window of windows) {
    for (const cell of cellsByRow(window)) {
      const parts = scans(reading, { ...window, cells: [cell], ranges: cell.ranges })
      readResult(await runParts(reading, parts), reading, parts, totals)
    }
  }
}
