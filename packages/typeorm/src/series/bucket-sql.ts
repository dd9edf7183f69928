import { localeOf } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import {
  type BucketList,
  bucketSql as sqlOfBuckets,
  type BucketSqlArgs,
} from '@period-orm/sql/report'
import type { DataSource, EntityManager, ObjectLiteral, Repository } from 'typeorm'
import { columnSql } from '../columns/column-types'
import { describeColumn, forFilter } from '../columns/describe-column'
import type { RawColumnOptions } from '../columns/raw-column'
import { noteGuess } from '../database/guesses'
import { readPlace } from '../where/named-column'

/** SQL for the position in `buckets` of the bucket of `'alias.column'`, of a CTE, a subquery or a table with no entity. */
export function bucketSql<Entity extends ObjectLiteral, const Args extends BucketSqlArgs>(
  source: DataSource | EntityManager | Repository<Entity>,
  path: string,
  args: Args,
  options: RawColumnOptions,
): { sql: string; buckets: BucketList<Args> }
/**
 * SQL for the position in `buckets` of the bucket that `'alias.property'` is in; NULL outside them
 * all. The alias stands for the repository's entity. It has no parameters, so it can be grouped by.
 */
export function bucketSql<Entity extends ObjectLiteral, const Args extends BucketSqlArgs>(
  repository: Repository<Entity>,
  path: string,
  args: Args,
): { sql: string; buckets: BucketList<Args> }
export function bucketSql(
  source: unknown,
  path: string,
  args: BucketSqlArgs,
  options?: RawColumnOptions,
): { sql: string; buckets: unknown[] } {
  const locale = localeOf(isObject(args) && args.period)
  const place = readPlace(source, path, options, locale)
  const { setup } = place
  if ('time' in place) return sqlOfBuckets(place.time, place.path, args, setup.maxBuckets)

  const { column, alias } = place
  const write = (given: unknown): { sql: string; buckets: unknown[] } => {
    const time = forFilter(describeColumn(setup, column, { locale }))
    const path = columnSql(setup.dataSource, column, alias)
    const { sql, buckets } = sqlOfBuckets(time, path, given, setup.maxBuckets)
    // A guess is found by its text, which must differ from that of another entity's column.
    return { sql: `/* ${time.name.replace(/\W/g, '_')} */ ${sql}`, buckets }
  }
  const written = write(args)
  // A list of the program's own buckets may be one that can be read only once.
  const again = { ...args, by: typeof args.by === 'string' ? args.by : [...written.buckets] }
  noteGuess(setup, written.sql, { column, rewrite: () => write(again).sql })
  return written
}
