import type { ColumnRange } from '@period-orm/core/internal/columns'
import { isObject } from '@period-orm/core/internal/support'
import { fieldValue, type TimeColumn } from '../schema/time-column'
import type { Node } from './find-periods'
import { hull, lowerOf, mapBounds, upperOf } from './ranges'

/** Ranges on their way into a query. */
export interface Placed {
  where: Node
  column: TimeColumn
  ranges: ColumnRange[]
  grouped: boolean
  aggregate: string | undefined
  locale: string
  /** The keys of rows that the comparisons would miss, and of those that they would wrongly match. */
  exceptions?: { missed: Node[]; extra: Node[] }
}

/** SQLite refuses an expression more than 1,000 deep, and each `OR` in a row adds a level. */
const RANGES_PER_GROUP = 100

/** Any value that every kind of column can hold. */
const pivotOf = (column: TimeColumn): number =>
  column.field.type === 'DateTime' ? 86_400_000 * 2 : 0

/**
 * Writes ranges as Prisma's own filters. Every form is a real comparison, so that it is unknown for
 * NULL and right under `NOT`, `OR` and `every`, where Prisma drops or flips an empty filter.
 */
export function placeRanges({ where, column, ranges, aggregate, exceptions }: Placed): void {
  const { name, unique } = column.field
  const filterOf = (range: ColumnRange): Node => {
    const filter = mapBounds(range, (bound, roundsUp) => fieldValue(column, bound, roundsUp))
    return aggregate ? { [aggregate]: filter } : filter
  }
  const pieces = comparable(ranges, pivotOf(column))
  // In the `where` of `findUnique` and its kin, a unique field takes a value and no filter.
  if (pieces.length === 1 && where[name] === undefined && !unique && !exceptions) {
    where[name] = filterOf(pieces[0]!)
    return
  }
  if (where[name] === undefined) delete where[name]
  let condition = anyOf(pieces, (range) => ({ [name]: filterOf(range) }))
  if (exceptions?.extra.length) condition = { AND: [condition, { NOT: exceptions.extra }] }
  if (exceptions?.missed.length) condition = { OR: [condition, ...exceptions.missed] }
  addCondition(where, condition)
}

/** Makes `where` require `condition` too. */
export function addCondition(where: Node, condition: Node): void {
  where.AND = [isGiven(where.AND) ? where.AND : [], condition].flat()
}

/** False for undefined and for `Prisma.skip`. */
function isGiven(value: unknown): boolean {
  return value !== undefined && !(isObject(value) && typeof value.ifUndefined === 'function')
}

function comparable(ranges: ColumnRange[], pivot: number): ColumnRange[] {
  const [first] = ranges
  if (!first) return [{ gte: pivot, lt: pivot }]
  const isAll = lowerOf(first) === undefined && upperOf(first) === undefined
  return isAll ? [{ lt: pivot }, { gte: pivot }] : ranges
}

function anyOf(ranges: ColumnRange[], compare: (range: ColumnRange) => Node): Node {
  if (ranges.length === 1) return compare(ranges[0]!)
  if (ranges.length <= RANGES_PER_GROUP) return { OR: ranges.map(compare) }
  // Prisma flattens an OR in an OR. Each group's outer bounds keep it apart, and spare most rows
  // most of the comparisons.
  const guarded = (group: ColumnRange[]): Node => ({
    AND: [compare(hull(group)), { OR: group.map(compare) }],
  })
  return { OR: inGroups(ranges).map(guarded) }
}

/** Splits the members of an `OR` into groups that are short enough. */
export function inGroups<Item>(items: readonly Item[]): Item[][] {
  const length = Math.ceil(items.length / RANGES_PER_GROUP)
  return Array.from({ length }, (_, i) =>
    items.slice(i * RANGES_PER_GROUP, (i + 1) * RANGES_PER_GROUP),
  )
}
