import { columnRanges } from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import { leaveNotes, meetDriver, needsMoreParameters } from '../bounds/driver-notes'
import { allowForSessionZone, checkBatchZone } from '../bounds/session-zone'
import { allowForStoredForms } from '../bounds/stored-forms'
import { askTables } from '../bounds/table-types'
import { checkFoundForDays, isInDoubt } from '../bounds/undeclared-days'
import { probeIn } from '../capture/escort-probe'
import { runnerIn } from '../capture/run-statement'
import type { Database } from '../client/database'
import {
  type HookParams,
  originalArgs,
  requestOf,
  type Transaction,
  transactionOf,
  unlessBatch,
} from '../client/internals'
import type { Context } from '../context'
import { adapterError } from '../messages'
import { fieldNamed, modelNamed } from '../options'
import type { FieldColumn } from '../schema/field-column'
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

type Send = () => PromiseLike<unknown>

/** The ranges that each request has been given. */
const placedIn = /* @__PURE__ */ new WeakMap<object, Placed[]>()

/** Runs a query with Prisma's own filters in the place of its periods. */
export function rewriteQuery(context: Context, params: HookParams): PromiseLike<unknown> {
  const model = modelNamed(context.database, params.model ?? '')
  const transaction = transactionOf(params)
  const checking =
    needsWriteCheck(context.database, transaction) &&
    checkWrite(context, transaction, model, originalArgs(params))
  const send: Send = () => takeAndSend(context, model, params)
  return checking ? checking.then(send) : send()
}

/** For the hook that runs after the other extensions, which may have delayed or batched the query. */
export function resumeQuery(
  database: Database,
  params: HookParams,
  send: Send,
): PromiseLike<unknown> {
  const all = placedIn.get(requestOf(params))
  if (!all) return send()
  const exposed = all.find(({ column, isPinned }) => column.zoned && !isPinned)
  if (exposed) checkBatchZone(database, transactionOf(params), exposed.locale)
  return withNotes(database, all, params, send)
}

function takeAndSend(context: Context, model: Model, params: HookParams): PromiseLike<unknown> {
  const { database } = context
  const { args, operation, query } = params
  const found = takePeriods(model, operation, args)
  if (found.length === 0) return query(originalArgs(params))

  restoreValues(args, originalArgs(params), found)
  if (found.some(({ value }) => isStoredFilter(value))) expectReferences(params)
  const columns = found.flatMap((each) => columnsOf(context, each))
  const send: Send = () => sendWithRanges(context, model, params, found)
  return askTables(database, transactionOf(params), columns)?.then(send) ?? send()
}

function columnsOf({ columnOf }: Context, { model, field, value }: Found): FieldColumn[] {
  if (!isStoredFilter(value)) return [columnOf(model, field, localeOf(value))]
  const { end, locale, column } = value
  return [field, fieldNamed(model, end, locale)].map((each) =>
    columnOf(model, each, locale, column),
  )
}

function sendWithRanges(
  context: Context,
  model: Model,
  params: HookParams,
  found: Found[],
): PromiseLike<unknown> {
  const { database } = context
  const { args, query } = params
  const all: Placed[] = []
  for (const each of found) all.push(...toRanges(context, each))
  withConditions(
    args,
    all.map(({ column }) => column.field.name),
  )
  placedIn.set(requestOf(params), all)
  const send: Send = () =>
    watchForDays(
      model,
      all,
      withNotes(database, all, params, () => query(args)),
    )
  const placing = placeAll(database, transactionOf(params), all)
  return placing?.then(send).catch((error) => explainParameterLimit(error, database, all)) ?? send()
}

function withNotes(
  database: Database,
  all: Placed[],
  params: HookParams,
  send: Send,
): PromiseLike<unknown> {
  const remove = leaveNotes(database, all)
  if (!remove) return send()
  const sending = (async () => send())()
  // A probe's filter is used until its report has ended.
  const cleanUps = probeIn(params)?.cleanUps
  cleanUps?.push(remove)
  return cleanUps ? sending : sending.finally(remove)
}

function watchForDays(
  model: Model,
  all: Placed[],
  answer: PromiseLike<unknown>,
): PromiseLike<unknown> {
  const doubted = all.filter(
    ({ column, ranges }) => column.model === model && isInDoubt(column, ranges),
  )
  if (doubted.length === 0) return answer
  return answer.then((rows) => {
    for (const { column, locale } of doubted) checkFoundForDays(column, rows, locale)
    return rows
  })
}

/** Writes ranges into their queries. It gives a promise only if it has to ask the database first. */
export function placeAll(
  database: Database,
  transaction: Transaction | undefined,
  all: Placed[],
): Promise<void> | undefined {
  const place = (): void => all.forEach(placeRanges)
  const { engine, dialect } = database
  if (!dialect?.mixedForms) {
    const zoned = all.filter(({ column }) => column.zoned)
    const allow = (): Promise<void> | undefined =>
      allowForSessionZone(database, transaction, zoned)?.then(place) ?? void place()
    return meetDriver(database, all)?.then(allow) ?? allow()
  }
  const { mixedForms } = dialect
  const run = runnerIn({ engine, transaction: unlessBatch(transaction) }, dialect)
  const asker = { database, mixedForms, transaction, run }
  const ask = async (): Promise<void> => {
    // On connecting, Prisma must see the true limit.
    if (needsMoreParameters(database, all)) await engine.start()
    for (const placed of all) {
      if (placed.column.field.type === 'DateTime') await allowForStoredForms(asker, placed)
    }
  }
  return ask().then(place)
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
  const count = all.reduce((sum, { ranges }) => sum + ranges.length, 0)
  const isOurs =
    database.dialect?.mixedForms && (count >= 100 || needsMoreParameters(database, all))
  if (!isOurs || !isObject(error) || error.code !== 'P2029') throw error
  throw Object.assign(adapterError('tooManyRanges', { count }, all[0]?.locale), { cause: error })
}
