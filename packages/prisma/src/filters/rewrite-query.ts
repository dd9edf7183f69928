import { columnRanges } from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import { isKnownExact, shiftToSessionZone } from '../bounds/session-zone'
import { allowForStoredForms } from '../bounds/sqlite-forms'
import type { Database } from '../client/database'
import { type HookParams, originalArgs, type Transaction, transactionOf } from '../client/internals'
import type { Context } from '../context'
import { adapterError } from '../messages'
import type { Model } from '../schema/types'
import { expectReferences } from '../stored/copied-references'
import { resolveStoredFilter } from '../stored/resolve-filter'
import { isStoredFilter } from '../stored/stored-filter'
import { checkWrite, needsWriteCheck } from '../stored/written-instants'
import { type Found, takePeriods } from './find-periods'
import { withConditions } from './lost-filters'
import { type Placed, placeRanges } from './place-ranges'
import { complement } from './ranges'
import { restoreValues } from './restore-values'

/** Runs a query with Prisma's own filters in the place of its periods. */
export function rewriteQuery(context: Context, params: HookParams): PromiseLike<unknown> {
  const model = context.database.schema.models.get(params.model!)!
  const transaction = transactionOf(params)
  const checking =
    needsWriteCheck(context.database, transaction) &&
    checkWrite(context, transaction, model, originalArgs(params))
  return checking ? checking.then(() => run(context, model, params)) : run(context, model, params)
}

function run(context: Context, model: Model, params: HookParams): PromiseLike<unknown> {
  const { database } = context
  const { args, operation, query } = params
  const found = takePeriods(model, operation, args)
  if (found.length === 0) return query(originalArgs(params))

  restoreValues(args, originalArgs(params), found)
  if (found.some(({ value }) => isStoredFilter(value))) expectReferences(params)
  const all: Placed[] = []
  for (const each of found) all.push(...toRanges(context, each))
  withConditions(
    args,
    all.map(({ column }) => column.field.name),
  )
  const placing = placeAll(database, transactionOf(params), all)
  if (!placing) return query(args)
  return placing
    .then(() => query(args))
    .catch((error) => explainParameterLimit(error, database, all))
}

/** Writes ranges into their queries. It gives a promise only if it has to ask the database first. */
export function placeAll(
  database: Database,
  transaction: Transaction | undefined,
  all: Placed[],
): Promise<void> | undefined {
  const place = (): void => all.forEach(placeRanges)
  if (database.dialect === 'sqlite') {
    const dated = all.filter(({ column }) => column.field.type === 'DateTime')
    return allowForStoredForms(database, transaction, dated).then(place)
  }
  const zoned = all.filter(({ column }) => column.zoned)
  if (zoned.length === 0 || isKnownExact(database, transaction)) return void place()
  return shiftToSessionZone(database, transaction, zoned).then(place)
}

function toRanges(context: Context, found: Found): Placed[] {
  const { where, grouped, aggregate, value } = found
  if (isStoredFilter(value)) return resolveStoredFilter(context, found, value)
  const locale = localeOf(value)
  const column = context.columnOf(found.model, found.field, locale)
  const inside = columnRanges(value, column)
  const ranges = found.negated ? complement(inside) : inside
  return [{ where, column, ranges, grouped, aggregate, locale }]
}

function explainParameterLimit(error: unknown, database: Database, all: Placed[]): never {
  const isSqlite = database.dialect === 'sqlite'
  const count = all.reduce((sum, { ranges }) => sum + ranges.length, 0)
  if ((error as { code?: unknown } | null)?.code !== 'P2029' || !isSqlite || count < 100)
    throw error
  throw Object.assign(adapterError('tooManyRanges', { count }, all[0]!.locale), { cause: error })
}
