import type { Series, SeriesRow } from '@period-orm/core'
import { invalidArgument, isOptions, readFlag } from '@period-orm/core/internal/checks'
import { runSeries } from '@period-orm/core/internal/series'
import { localeOf } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import type { ObjectLiteral, Repository } from 'typeorm'
import { findColumn, nameOf } from '../columns/column-types'
import { describeColumn } from '../columns/describe-column'
import { isFindOperator } from '../operators/period-operator'
import { dataSourceOf, requireSetup } from '../setup/setup'
import { unwrapValues } from './loaded-value'
import { RowsQuery } from './rows-query'
import { EntitySource } from './source'
import { asStored } from './stored-type'
import type { EntityFields, SeriesArgs } from './types'

/**
 * Totals for each bucket of a period, empty buckets included. It sees the rows that the repository's
 * own `sum` would. Inside a transaction, take the repository from the transaction's manager.
 */
export async function series<Entity extends ObjectLiteral, const Args extends SeriesArgs<Entity>>(
  repository: Repository<Entity>,
  args: Args & Record<Exclude<keyof Args, keyof SeriesArgs<Entity>>, never>,
): Promise<Series<SeriesRow<Args, EntityFields<Entity>>>> {
  const given: unknown = args
  const locale = localeOf(isObject(given) && given.period)
  if (!isObject(repository) || !isObject(repository.manager)) {
    throw invalidArgument(locale, 'repository', repository, 'dataSource.getRepository(Entity)')
  }
  if (!isOptions(given)) throw invalidArgument(locale, 'series()', given, '{ on, period, by }')
  const options = {
    where: readWhere(given.where, locale),
    withDeleted: readFlag(locale, 'withDeleted', given.withDeleted),
  }
  const on = findColumn(repository.metadata, given.on, locale)
  const setup = requireSetup(dataSourceOf(repository.manager), nameOf(on), locale)
  const column = asStored(on, describeColumn(setup, on, locale))

  const rows = new RowsQuery(repository as Repository<ObjectLiteral>, options, column, on)
  const source = new EntitySource(setup, repository.metadata, on, column, rows, locale)
  const result = await runSeries<SeriesRow<Args, EntityFields<Entity>>>(given, source, [
    'where',
    'withDeleted',
  ])
  if (asStored(on, column) !== column) return series<Entity, Args>(repository, args)
  result.forEach(unwrapValues)
  return result
}

/** TypeORM would ignore a `where` such as `null` or `42`, and report on every row. */
function readWhere(where: unknown, locale: string): ObjectLiteral | ObjectLiteral[] {
  if (where === undefined) return {}
  if ([where].flat().every((each) => isOptions(each) && !isFindOperator(each)))
    return where as ObjectLiteral
  throw invalidArgument(locale, 'where', where, '{ property: value } | { property: value }[]')
}
