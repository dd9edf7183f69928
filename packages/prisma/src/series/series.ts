import { invalidArgument, isOptions } from '@period-orm/core/internal/checks'
import { columnIntervals, isTimeFilter } from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import { type ReportSource, runReport } from '@period-orm/sql/report'
import type { Context } from '../client/context'
import { connect, hooksOn } from '../client/database'
import { clientFieldNamed, modelNamed } from '../client/options'
import { type Delegate, lazyQuery } from '../internals/client'
import type { Node, Transaction } from '../internals/private-members'
import { adapterError, defaultLocale } from '../messages'
import { DECLARATION_KEYS } from '../raw/column-places'
import { keyOf } from '../schema/types'
import { layoutOf } from '../stored/stored-columns'
import { withModelRows } from './model-rows'
import { ormAggregates } from './orm-aggregates'
import { reportField } from './report-fields'
import { type ModelCall, plainWhere, type SeriesCall, timeColumn } from './series-call'
import { ownSqlSource } from './source-rows'
import { whereOf } from './where-of'

/** The model method. */
export function series(context: Context, delegate: Delegate, args: unknown): PromiseLike<unknown> {
  return lazyQuery(delegate, async (transaction) => {
    if (!isOptions(args))
      throw invalidArgument(defaultLocale(), 'series()', args, '{ on, period, by }')
    const call = await readCall(context, delegate, args, transaction)
    try {
      if (args.source === undefined) return await reportOnModel(call)
      return await run(call, ownSqlSource(call), ['where', 'source', ...DECLARATION_KEYS])
    } finally {
      for (const cleanUp of call.cleanUps) cleanUp()
    }
  })
}

async function readCall(
  context: Context,
  delegate: Delegate,
  args: Node,
  transaction: Transaction | undefined,
): Promise<SeriesCall> {
  const { database } = context
  const locale = localeOf(args.period)
  const model = modelNamed(database, delegate.$name)
  const where = args.where === undefined ? {} : plainWhere(args.where, 'where', locale)
  const { decimal } = await connect(database, model)
  return {
    engine: database.engine,
    transaction,
    locale,
    cleanUps: [],
    context,
    delegate,
    model,
    args,
    where,
    decimal,
    isHooked: hooksOn(database, delegate) !== undefined,
    relatedGuards: new Map(),
  }
}

async function reportOnModel(given: SeriesCall): Promise<unknown> {
  const { context, model, args, transaction, locale } = given
  const lasting = layoutOf(args.on)
  // A related row that is missing would be read as one that lasts for ever.
  if (lasting)
    for (const name of [lasting.start, lasting.end]) clientFieldNamed(model, name, locale)
  // The report's statement checks the type of one column only.
  const formulas = Object.values(isObject(args.compute) ? args.compute : {}).filter(isObject)
  for (const name of [
    lasting?.start,
    lasting?.end,
    ...formulas.flatMap(({ of, from, to }) => [of, from, to]),
  ]) {
    if (typeof name === 'string')
      await context.lookUp(timeColumn(given, name, lasting), transaction, locale)
  }
  const on = lasting?.start ?? args.on
  const column = timeColumn(given, on, lasting)
  const call: ModelCall = { on: String(on), column, lasting, ...given }
  const { dialect } = context.database
  const source: ReportSource = {
    column,
    lasting,
    field: (name) => reportField(call, name),
    timeColumn: dialect && ((name) => ({ ...timeColumn(call, name, lasting), dialect })),
    primaryKey: () => keyOf(model).map(({ name }) => name),
    filterOf: (selection) => whereOf(call, selection),
    withRows: (need, report) => withModelRows(call, need, report),
    aggregates: ormAggregates(call),
    maxBuckets: context.options?.maxBuckets,
  }
  const rows = await run(call, source, ['where', 'source'])
  if (rows.path === 'sql') return rows
  // Prisma's own aggregates check none.
  await context.lookUp(column, transaction, locale)
  const real = timeColumn(given, on, lasting)
  return real.storage.form === column.storage.form ? rows : reportOnModel(given)
}

async function run(
  { args, transaction, locale }: SeriesCall,
  source: ReportSource,
  ownKeys: string[],
): Promise<{ path: string }> {
  if (transaction?.kind !== 'batch') return runReport(args, source, ownKeys)
  const intervals = isTimeFilter(args.period) ? columnIntervals(args.period, source.column) : []
  const isOpen = intervals.some(({ start, end }) => !Number.isFinite(end - start))
  if (isOpen || args.compare !== undefined) throw adapterError('seriesInBatch', {}, locale)
  let hasTakenPlace = false
  const withRows: ReportSource['withRows'] = (need, report) => {
    hasTakenPlace = true
    return source.withRows(need, report)
  }
  const rows = await runReport(args, { ...source, withRows }, ownKeys)
  // A batch is sent when each of its queries has taken its place, or given it up.
  if (!hasTakenPlace) await transaction.lock
  return rows
}
