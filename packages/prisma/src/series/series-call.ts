import { invalidArgument, isOptions } from '@period-orm/core/internal/checks'
import type { StoredLayout } from '@period-orm/core/internal/stored'
import { isObject } from '@period-orm/core/internal/support'
import type { Context } from '../client/context'
import type { FieldColumn } from '../client/field-column'
import { fieldPath } from '../client/field-paths'
import type { Origin } from '../guards/observe-read'
import type { Delegate, MakeDecimal } from '../internals/client'
import type { Node } from '../internals/private-members'
import type { Model } from '../schema/types'

/** One call of `series`. */
export interface SeriesCall extends Origin {
  cleanUps: (() => void)[]
  context: Context
  delegate: Delegate
  model: Model
  /** The user's arguments, and their `where` as a plain object. */
  args: Readonly<Node>
  where: Node
  decimal: MakeDecimal
  /** Whether another extension, or a wrapper, has a say in the model's reads. */
  isHooked: boolean
  /** For each related model that the report has read, the `where` that its guards make. */
  relatedGuards: Map<Model, Node>
}

/** The same on the model's own fields, and not on a `source`. */
export interface ModelCall extends SeriesCall {
  /** The field or path that holds each row's time, or its start. */
  on: string
  column: FieldColumn
  lasting: StoredLayout | undefined
}

/** What a field or a path holds. */
export function timeColumn(call: SeriesCall, name: unknown, lasting?: StoredLayout): FieldColumn {
  const { owner, field } = fieldPath(call.model, name, call.locale)
  const isSide = name === lasting?.start || name === lasting?.end
  return call.context.columnOf(owner, field, call.locale, isSide ? lasting?.column : undefined)
}

/** A `where` as Prisma reads it: through `toJSON`, and with what it inherits. */
export function plainWhere(given: unknown, name: string, locale: string): Node {
  const where: unknown =
    isObject(given) && isOptions(given) && typeof given.toJSON === 'function'
      ? Reflect.apply(given.toJSON, given, [])
      : given
  if (!isOptions(where)) throw invalidArgument(locale, name, given, '{ field: filter }')
  const plain: Node = {}
  // `Prisma.skip` stands for no filter.
  if (typeof where.ifUndefined === 'function') return plain
  for (const key in where) plain[key] = where[key]
  return plain
}
