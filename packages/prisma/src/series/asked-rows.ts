// The reads that a report puts to the program's extensions.
import type { ColumnRange } from '@period-orm/core/internal/columns'
import { isObject } from '@period-orm/core/internal/support'
import type { Segment } from '@period-orm/sql/report'
import { fieldFilters, onOwnClock } from '../bounds/place-ranges'
import { hull } from '../bounds/ranges'
import { fieldPath } from '../client/field-paths'
import { PLAIN_READS, type RowsAsked } from '../guards/observe-read'
import type { ShownBounds } from '../guards/wire-filters'
import { delegateOf } from '../internals/client'
import { clientOf } from '../internals/extension-list'
import type { Node } from '../internals/private-members'
import type { Model } from '../schema/types'
import { type ModelCall, plainWhere } from './series-call'

/** The report's bounds, for extensions that demand or narrow a filter on time. */
function shownBounds(
  { on, column }: ModelCall,
  where: Node,
  ranges: readonly ColumnRange[],
): ShownBounds | undefined {
  if (on !== column.field.name || where[on] !== undefined || ranges.length === 0) return undefined
  const [filter = {}, another] = fieldFilters(column, hull(onOwnClock(column, [hull(ranges)])))
  return another || Object.keys(filter).length === 0 ? undefined : { field: on, filter }
}

/** The fields and paths that a name stands for: itself, or else the operands of its formula. */
function operandsOf(compute: unknown, name: unknown): string[] {
  if (typeof name !== 'string') return []
  const formula = isObject(compute) && Object.hasOwn(compute, name) ? compute[name] : undefined
  if (formula === undefined) return [name]
  const operands = isObject(formula)
    ? Object.values(formula).filter(Array.isArray).flat()
    : [formula]
  return operands.flatMap((operand) => operandsOf(compute, operand))
}

/** The reads name the fields that the report uses, for extensions that guard some of those. */
function readsOf(
  { model, args, locale }: ModelCall,
  target: Model,
  isOwn: boolean,
): RowsAsked['reads'] {
  const fieldsAmong = (names: unknown[]): string[] =>
    names
      .flatMap((name) => operandsOf(args.compute, name))
      .map((name) => fieldPath(model, name, locale))
      .filter(({ owner, links }) => owner === target && isOwn === (links.length === 0))
      .map(({ field }) => field.name)
  const aggregate: Node = { ...PLAIN_READS.aggregate }
  for (const measure of ['_sum', '_avg', '_min', '_max']) {
    const asked = Object.entries(args[measure] ?? {}).filter(([, isAsked]) => isAsked)
    const names = fieldsAmong(asked.map(([name]) => name))
    if (names.length > 0) aggregate[measure] = Object.fromEntries(names.map((name) => [name, true]))
  }
  const by = isOwn ? [...new Set(fieldsAmong([args.groupBy].flat()))] : []
  const groupBy = { ...aggregate, by, orderBy: by.map((name) => ({ [name]: 'asc' })) }
  return { ...PLAIN_READS, aggregate, ...(by.length > 0 && { groupBy }) }
}

const whereIn = ({ where, locale }: ModelCall, segment: Segment | undefined): Node =>
  segment ? { ...where, ...plainWhere(segment.where, `segments.${segment.name}`, locale) } : where

/**
 * The report's own rows, or those of a segment. Those are taken from the report's own, whose `where`
 * is there only for extensions that look into it.
 */
export function ownRows(
  call: ModelCall,
  ranges: readonly ColumnRange[],
  segment?: Segment,
): RowsAsked {
  const { delegate, model } = call
  const where = whereIn(call, segment)
  return {
    delegate,
    model,
    where,
    shown: shownBounds(call, where, ranges),
    reads: readsOf(call, model, true),
  }
}

/** The same for a report's statement. Where no extension looks at the reads, they need show nothing. */
export function ownRowsForSql(
  call: ModelCall,
  ranges: readonly ColumnRange[],
  segment?: Segment,
): RowsAsked {
  if (call.isHooked) return ownRows(call, ranges, segment)
  const { delegate, model } = call
  return { delegate, model, where: whereIn(call, segment), reads: PLAIN_READS }
}

/** All the rows of a related model, as the same client sees them. */
export function relatedRows(call: ModelCall, model: Model): RowsAsked {
  const delegate = delegateOf(clientOf(call.context.database.root, call.delegate), model.name)
  return { delegate, model, where: {}, reads: readsOf(call, model, false) }
}
