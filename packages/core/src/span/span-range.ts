import type { ColumnKind, WhereRange, WhereRangeOptions } from '../bounds/kinds'
import { placeableSpan } from '../columns/placeable'
import { whereRange } from '../bounds/where-range'
import { invalidArgument } from '../checks/arguments'
import type { SpanJSON } from './types'

/** The `toWhereRange` of a span. A caller who asks for `lt` would not look for an `lte`. */
export function spanRange(
  span: SpanJSON,
  options: WhereRangeOptions<ColumnKind, 'lt' | 'lte'> | undefined,
): WhereRange<Date | number> {
  const range = whereRange(placeableSpan(span, 'column'), options)
  const { lte, ...start } = range
  if (lte === undefined || options?.end !== 'lt') return range
  // An axis takes fractions, so no index is the first one after its end.
  if (typeof options.column === 'object') throw invalidArgument(span.locale, 'end', 'lt', ['lte'])
  return { ...start, lt: typeof lte === 'number' ? lte + 1 : new Date(+lte + 1) }
}
