// In a session that is not on UTC, Prisma stores a Date at the wrong instant and reads it back as if
// it were right. A span written that way would not match its own filter, so the write is refused.
import { isObject } from '@period-orm/core/internal/support'
import { isKnownExact, requireExactSession } from '../bounds/session-zone'
import type { Database } from '../client/database'
import type { Transaction } from '../client/internals'
import type { Context } from '../context'
import { defaultLocale } from '../messages'
import type { Model } from '../schema/types'

let written: WeakSet<object> | undefined

/** An end of a stored value, which a later write can recognise. */
export function writtenInstant(millis: number): Date {
  const date = new Date(millis)
  ;(written ??= new WeakSet()).add(date)
  return date
}

/** False unless the program writes stored instants, and the session is not known to be on UTC. */
export function needsWriteCheck(database: Database, transaction?: Transaction): boolean {
  if (written === undefined || !database.dialect?.sessionZone) return false
  return !isKnownExact(database, transaction)
}

/** Gives a promise if the arguments hold such an end for a column that the session's zone affects. */
export function checkWrite(
  context: Context,
  transaction: Transaction | undefined,
  model: Model,
  args: Record<string, unknown>,
): Promise<void> | undefined {
  const column =
    zonedColumnIn(context, model, args.data ?? args.create) ??
    zonedColumnIn(context, model, args.update)
  return column === undefined
    ? undefined
    : requireExactSession(context.database, transaction, column)
}

function zonedColumnIn(context: Context, model: Model, node: unknown): string | undefined {
  if (!isObject(node)) return undefined
  // The rows of a list are made alike, so the first one stands for all.
  if (Array.isArray(node)) return zonedColumnIn(context, model, node[0])
  for (const [key, value] of Object.entries(node)) {
    const field = model.fields.get(key)
    if (field?.type === 'DateTime' && isObject(value) && written?.has(value)) {
      const column = context.columnOf(model, field, defaultLocale())
      if (column.zoned) return column.name
    } else if (!field || field.target) {
      const column = zonedColumnIn(context, field?.target ?? model, value)
      if (column) return column
    }
  }
  return undefined
}
