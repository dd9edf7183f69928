import { invalidArgument, isOptions } from '@period-orm/core/internal/checks'
import { runSeries, type SeriesField, type SeriesSource } from '@period-orm/core/internal/series'
import { localeOf } from '@period-orm/core/internal/settings'
import { decimalClass, lazyQuery, type Transaction } from '../client/internals'
import type { Context } from '../context'
import { adapterError, defaultLocale } from '../messages'
import { fieldNamed } from '../options'
import type { Delegate, Job } from './job'
import { ormExtent, ormTotals } from './orm-source'
import { sqlExtent, sqlSource } from './sql-source'

/** The model method. `isGuarded` says whether another extension applies to the model's aggregates. */
export function seriesMethod(
  context: Context,
  maxBuckets: number | undefined,
  isGuarded: boolean,
): (this: Delegate, args: unknown) => PromiseLike<unknown> {
  return function series(args) {
    // A model that has borrowed this method from another client may have other extensions.
    const guarded = isGuarded || Reflect.get(this, 'series') !== series
    return lazyQuery(this, async (transaction) => {
      if (!isOptions(args)) {
        throw invalidArgument(defaultLocale(), 'series()', args, '{ on, period, by }')
      }
      const locale = localeOf(args.period)
      const { where = {} } = args
      if (!isOptions(where)) throw invalidArgument(locale, 'where', where, '{ field: filter }')
      const model = context.database.schema.models.get(this.$name)!
      const column = context.columnOf(model, fieldNamed(model, args.on, locale), locale)
      const Decimal = await decimalClass(context.database.root)
      const decimal = (text: string): unknown => new Decimal(text)
      const job = { context, delegate: this, transaction, column, where, guarded, locale, decimal }
      const source = { ...sourceOf(job), maxBuckets }
      return transaction?.kind === 'batch'
        ? runInBatch(args, source, transaction, locale)
        : runSeries(args, source, ['where'])
    })
  }
}

function sourceOf(job: Job): SeriesSource {
  return {
    column: job.column,
    field: (name) => describeField(job, name),
    async extent(ranges) {
      const extent = await sqlExtent(job, ranges)
      return extent === undefined ? ormExtent(job, ranges) : extent
    },
    sql: (request) => sqlSource(job, request),
    aggregate: (ranges, request) => ormTotals(job, ranges, request),
    // A transaction has one connection.
    concurrency: job.transaction ? 1 : undefined,
  }
}

function describeField({ column: { model }, locale, decimal }: Job, name: string): SeriesField {
  const { type, list, target } = fieldNamed(model, name, locale)
  if (target || type === 'Unsupported') {
    throw invalidArgument(locale, `${model.name}.<field>`, name, 'scalar')
  }
  switch (!list && type) {
    case 'Int':
      return { type: 'integer' }
    case 'Float':
      return { type: 'float' }
    case 'Decimal':
      return { type: 'exact', fromDecimal: decimal }
    case 'BigInt':
      return {
        type: 'exact',
        fromDecimal: (text, aggregate) => (aggregate === '_avg' ? decimal(text) : BigInt(text)),
      }
    default:
      return { type: 'other' }
  }
}

/** A batch has one place for each of its queries, and is sent when all have taken theirs. */
async function runInBatch(
  args: Readonly<Record<string, unknown>>,
  source: SeriesSource,
  batch: Transaction,
  locale: string,
): Promise<unknown> {
  const refuse = (): never => {
    throw adapterError('seriesInBatch', {}, locale)
  }
  if (args.compare !== undefined) refuse()
  let hasTakenPlace = false
  const sql: SeriesSource['sql'] = async (request) => {
    const path = await source.sql(request)
    if (typeof path === 'string') return path
    const run: typeof path.run = (statement) => {
      if (hasTakenPlace) refuse()
      hasTakenPlace = true
      return path.run(statement)
    }
    return { ...path, run }
  }
  const rows = await runSeries(args, { ...source, sql, extent: refuse, aggregate: refuse }, [
    'where',
  ])
  if (!hasTakenPlace) await batch.lock
  return rows
}
