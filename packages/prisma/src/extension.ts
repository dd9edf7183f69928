import { invalidArgument } from '@period-orm/core/internal/checks'
import { isTimeFilter, type TimeFilter } from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import { watchStatement } from './bounds/session-zone'
import { databaseOf } from './client/database'
import {
  type Client,
  type Hook,
  originalArgs,
  surroundOtherExtensions,
  transactionOf,
} from './client/internals'
import type { Context } from './context'
import { checkNothingLost, remembering } from './filters/lost-filters'
import { rewriteQuery } from './filters/rewrite-query'
import {
  type DeclaredColumns,
  fieldNamed,
  type PeriodExtensionOptions,
  readDeclarations,
} from './options'
import { columnFinder } from './schema/time-column'
import type { Model } from './schema/types'
import type { Delegate } from './series/job'
import { seriesMethod } from './series/series'
import { periodSql, type SqlOptions } from './sql/raw-fragments'
import { restoreReferences } from './stored/copied-references'
import { rangeColumn, type RangeColumnOptions } from './stored/range-column'
import { needsWriteCheck } from './stored/written-instants'
import type { PeriodExtension } from './types'

/** Not `createMany`: it takes no filter, and Prisma would copy all of its rows for us. */
const FILTERING_OPERATIONS = [
  'findUnique',
  'findUniqueOrThrow',
  'findFirst',
  'findFirstOrThrow',
  'findMany',
  'count',
  'aggregate',
  'groupBy',
  'create',
  'createManyAndReturn',
  'update',
  'updateMany',
  'updateManyAndReturn',
  'upsert',
  'delete',
  'deleteMany',
]
const RAW_OPERATIONS = ['$queryRaw', '$queryRawUnsafe', '$executeRaw', '$executeRawUnsafe']

/**
 * Lets a Period, a PeriodSet or a Span filter a date field in any query, and adds `series` to every
 * model.
 *
 * @example
 * const prisma = new PrismaClient({ adapter }).$extends(periodExtension())
 * await prisma.user.findMany({ where: { createdAt: Period.today() } })
 */
export function periodExtension<const Columns extends DeclaredColumns = Record<never, never>>(
  options?: PeriodExtensionOptions<Columns>,
): PeriodExtension<Columns> {
  const extend = (client: Client): Client => {
    const database = databaseOf(client)
    const columnOf = columnFinder(database, readDeclarations(database, options))
    const context = { database, columnOf }
    const hook: Hook = (params) => rewriteQuery(context, params)
    const first: Hook = (params) => hook({ ...params, query: remembering(params) })
    const last: Hook = (params) => {
      checkNothingLost(params)
      restoreReferences(database.root, params)
      return hook(params)
    }
    const watch: Hook = (params) => {
      const { args } = params
      watchStatement(
        database,
        String(Array.isArray(args) ? args[0] : args.sql),
        transactionOf(params),
      )
      return params.query(originalArgs(params))
    }
    const series = seriesMethod(context, options?.maxBuckets, true)
    const extended = client.$extends({
      name: 'period-orm',
      query: { $allModels: each(FILTERING_OPERATIONS, hook), ...each(RAW_OPERATIONS, watch) },
      model: { $allModels: { series, ...fragmentMethods(context) } },
    })
    const unguardedSeries = seriesMethod(context, options?.maxBuckets, false)
    const hooksCreateMany = (): boolean => needsWriteCheck(database)
    surroundOtherExtensions(extended, {
      hook,
      first,
      last,
      hooksCreateMany,
      series,
      unguardedSeries,
    })
    return extended
  }
  return extend as unknown as PeriodExtension<Columns>
}

function each(operations: string[], hook: Hook): Record<string, Hook> {
  return Object.fromEntries(operations.map((operation) => [operation, hook]))
}

/** The model methods that give a part of a query. */
function fragmentMethods(context: Context): object {
  const modelOf = ({ $name }: Delegate): Model => context.database.schema.models.get($name)!
  return {
    during(this: Delegate, field: string, period: unknown): object {
      const locale = localeOf(period)
      context.columnOf(modelOf(this), fieldNamed(modelOf(this), field, locale), locale)
      if (isTimeFilter(period)) return { [field]: period }
      throw invalidArgument(locale, field, period, 'Period | PeriodSet | Span')
    },
    periodSql(this: Delegate, field: string, period: TimeFilter, options?: SqlOptions): unknown {
      return periodSql(context, modelOf(this), field, period, options)
    },
    dateRange(this: Delegate, field: string, options?: RangeColumnOptions): object {
      return rangeColumn(context.database, modelOf(this), field, 'daterange', options)
    },
    tstzRange(this: Delegate, field: string, options?: RangeColumnOptions): object {
      return rangeColumn(context.database, modelOf(this), field, 'tstzrange', options)
    },
  }
}
