import { AdapterError, type Series } from '@period-orm/core'
import { type SeriesPath, sayOfSeries } from '@period-orm/core/internal/buckets'
import { type Column, columnRanges } from '@period-orm/core/internal/columns'
import { beyondAggregates, type Declined, type Need, type Source, unsupported } from '../backend'
import { flightClock, withCache } from '../cache'
import { say } from '../messages'
import { coveringRanges } from '../plan'
import {
  boundedSchedule,
  carriedMeasures,
  openLayout,
  type Schedule,
  scheduleOf,
} from '../planning'
import { checkArguments, readRequest, type Request } from '../request'
import { plainSeries, selectionBehind, seriesRows, tableOf, totalRow } from '../rows'
import { nextTurn } from './next-turn'
import { type Read, readTotals } from './read-totals'

/** After making so many rows, a report lets other work run before its caller goes through them. */
const MANY_ROWS = 5000

interface Outcome extends Read {
  /** How many buckets came from a cache's store. */
  readonly cached: number
}

function needOf(request: Request, schedule: Schedule | undefined, path: SeriesPath): Need {
  const { locale, question, fields, segments = [], cutting, column, running, rolling } = request
  const reachesOut =
    cutting.compare ??
    rolling ??
    (typeof running === 'string' || carriedMeasures(request).length > 0)
  const ranges =
    schedule?.ranges ?? (reachesOut ? [{}] : coveringRanges(columnRanges(cutting.period, column)))
  return {
    locale,
    question,
    field: fields.described,
    stored: [...fields.stored],
    segments,
    // A row that lasts may start at any time.
    ranges: question.lasting && ranges.length > 0 ? [{}] : ranges,
    path,
  }
}

const hasSameEdges = (a: Column, b: Column): boolean =>
  a.kind === b.kind &&
  a.fractionDigits === b.fractionDigits &&
  a.beyondYear9999 === b.beyondYear9999 &&
  a.integers?.min === b.integers?.min &&
  a.integers?.max === b.integers?.max

/** Reads the totals in one query if it can, and else a bucket at a time. */
async function readByBestPath(
  source: Source,
  requestOn: (column: Column) => Request,
): Promise<[Outcome, string | null]> {
  const request = requestOn(source.column)
  const { locale } = request
  const known = boundedSchedule(request)
  const askedAt = flightClock()
  const readBy = (path: SeriesPath): Promise<Outcome | Declined> =>
    source.withBackend(needOf(request, known, path), async (given, column = source.column) => {
      const real = hasSameEdges(column, source.column) ? request : requestOn(column)
      const schedule =
        (real === request ? known : boundedSchedule(real)) ??
        scheduleOf(real, await openLayout(real, given))
      const backend = withCache(given, real, askedAt)
      const read = await readTotals(real, schedule, backend)
      return { cached: backend.cached, ...read }
    })
  const noPath = ({ reason }: Declined): Error =>
    new AdapterError(sayOfSeries(locale, 'noSqlPath', { reason }))

  const atOnce =
    request.path === 'orm' ? { reason: 'the path option is "orm"' } : await readBy('sql')
  if (!('reason' in atOnce)) return [atOnce, null]
  if (request.path === 'sql') throw noPath(atOnce)
  const { reason } = atOnce
  const option = beyondAggregates(request.question)
  if (option) throw new AdapterError(say(locale, 'sqlNeedsStatement', { option, reason }))
  const byBuckets = await readBy('orm')
  if ('reason' in byBuckets) throw noPath(byBuckets)
  return [byBuckets, reason]
}

/**
 * Computes a series: core cuts the buckets, and `source` reads the rows. `ownKeys` are the
 * arguments that the adapter reads itself, such as `where`.
 */
export async function runReport<Row, Where = unknown, Total = unknown, By = unknown>(
  args: unknown,
  source: Source,
  ownKeys: readonly string[],
): Promise<Series<Row, Where, Total, By>> {
  checkArguments(args)
  const [result, reason] = await readByBestPath(source, (column) =>
    readRequest(args, { ...source, column }, ownKeys),
  )
  const { request } = result
  const { layout } = result.schedule
  // The user may sort or cut the list.
  const made = seriesRows(result)
  const rows = [...made]
  if (rows.length >= MANY_ROWS) await nextTurn()
  const total = request.total ? totalRow(result, result.whole) : undefined
  const members = {
    path: reason === null ? 'sql' : 'orm',
    reason,
    by: layout.by,
    cached: result.cached,
    total,
    toPlain: () => plainSeries(result, rows),
    toTable: () => tableOf(request, plainSeries(result, made), layout.current.heads.length),
    whereOf(row: unknown): unknown {
      if (!source.filterOf) throw unsupported(request.locale, 'whereOf', source.column.name)
      return source.filterOf(selectionBehind(result, made, total, row))
    },
  }
  for (const [name, value] of Object.entries(members)) Object.defineProperty(rows, name, { value })
  // The type of a row follows from the arguments, which only the adapter's signature knows.
  return rows as unknown as Series<Row, Where, Total, By>
}
