import { invalidArgument, isOptions } from '@period-orm/core/internal/checks'
import { localeOf } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import { rawSource, runReport } from '@period-orm/sql/report'
import { fromTemplate, type Run, type Sql } from '@period-orm/sql/syntax'
import type { Database } from '../client/database'
import { type Client, lazyQuery, makeSql, start } from '../client/internals'
import { adapterError, defaultLocale } from '../messages'
import { rawColumn } from '../sql/column-places'

/** Takes apart a `Prisma.Sql`. Plain text is refused, since it invites values pasted into SQL. */
function partsOf(sql: unknown, name: string, locale: string): Sql {
  if (isObject(sql) && Array.isArray(sql.strings) && Array.isArray(sql.values)) {
    return fromTemplate(sql.strings.map(String), sql.values)
  }
  throw invalidArgument(locale, name, sql, 'Prisma.sql`…`')
}

/** The client's method. Its statements go through `$queryRaw`, and so through what hooks that. */
export function rawSeriesMethod(
  database: Database,
  maxBuckets: number | undefined,
): (this: Client, select: unknown, args: unknown) => PromiseLike<unknown> {
  return function $series(select, args) {
    return lazyQuery(this, async (transaction) => {
      if (!isOptions(args)) {
        throw invalidArgument(defaultLocale(), '$series()', args, '{ on, column, period, by }')
      }
      const locale = localeOf(args.period)
      if (transaction?.kind === 'batch') throw adapterError('seriesInBatch', {}, locale)
      const { on } = args
      if (typeof on !== 'string') throw invalidArgument(locale, 'on', on, 'string')
      const run: Run = (sql) => start(this.$queryRaw(makeSql(database.root, sql)), transaction)
      const source = rawSource({
        column: rawColumn(database, on, args.column, locale),
        select: partsOf(select, '$series(select)', locale),
        segmentSql: ({ name, where }) => partsOf(where, `segments.${name}`, locale),
        run,
        locale,
        maxBuckets,
      })
      return runReport(args, source, ['column'])
    })
  }
}
