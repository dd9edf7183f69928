import { invalidArgument, isOptions } from '@period-orm/core/internal/checks'
import { columnIntervals, isTimeFilter } from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import { type ReportSource, runReport } from '@period-orm/sql/report'
import { askTables } from '../bounds/table-types'
import type { Delegate } from '../client/delegate'
import { lazyQuery, type Transaction } from '../client/internals'
import type { Context } from '../context'
import { adapterError, defaultLocale } from '../messages'
import { clientFieldNamed, modelNamed } from '../options'
import { plainWhere } from './asked-rows'
import { withCapturedRows } from './captured-rows'
import type { Job } from './job'
import { ormAggregates } from './orm-aggregates'
import { reportField } from './report-fields'

/** The model method. */
export function seriesMethod(
  context: Context,
  maxBuckets: number | undefined,
): (this: Delegate, args: unknown) => PromiseLike<unknown> {
  return function series(args) {
    return lazyQuery(this, async (transaction) => {
      const job = await readJob(context, this, args, transaction)
      try {
        return await runJob(job, maxBuckets)
      } finally {
        for (const cleanUp of job.cleanUps) cleanUp()
      }
    })
  }
}

async function readJob(
  context: Context,
  delegate: Delegate,
  args: unknown,
  transaction: Transaction | undefined,
): Promise<Job> {
  if (!isOptions(args))
    throw invalidArgument(defaultLocale(), 'series()', args, '{ on, period, by }')
  const { database } = context
  const locale = localeOf(args.period)
  const model = modelNamed(database, delegate.$name)
  const field = clientFieldNamed(model, args.on, locale)
  await askTables(database, transaction, [context.columnOf(model, field, locale)])
  return {
    context,
    delegate,
    args,
    locale,
    transaction,
    engine: database.engine,
    cleanUps: [],
    where: args.where === undefined ? {} : plainWhere(args.where, 'where', locale),
    column: context.columnOf(model, field, locale),
    decimal: await database.decimals(),
  }
}

function readsRowsTwice({ args: { period, compare }, column }: Job): boolean {
  const intervals = isTimeFilter(period) ? columnIntervals(period, column) : []
  return compare !== undefined || intervals.some(({ start, end }) => !Number.isFinite(end - start))
}

async function runJob(job: Job, maxBuckets: number | undefined): Promise<unknown> {
  const batch = job.transaction?.kind === 'batch' ? job.transaction : undefined
  if (batch && readsRowsTwice(job)) throw adapterError('seriesInBatch', {}, job.locale)
  let hasTakenPlace = false
  const source: ReportSource = {
    column: job.column,
    field: (name, use) => reportField(job, name, use),
    withRows(need, report) {
      hasTakenPlace = true
      return withCapturedRows(job, need, report)
    },
    aggregates: ormAggregates(job),
    maxBuckets,
  }
  const rows = await runReport(job.args, source, ['where'])
  // A batch is sent when each of its queries has taken its place, or given it up.
  if (!hasTakenPlace) await batch?.lock
  return rows
}
