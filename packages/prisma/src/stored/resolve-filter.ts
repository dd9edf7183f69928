import { type StoredClause, storedRanges, type StoredTest } from '@period-orm/core/internal/stored'
import type { Context } from '../context'
import type { Node } from '../client/delegate'
import type { Place } from '../filters/find-periods'
import { addCondition, inGroups, type Placed } from '../filters/place-ranges'
import { fieldNamed } from '../options'
import type { Field } from '../schema/types'
import { fieldReference } from '../client/internals'
import type { StoredFilter } from './stored-filter'

const NO_ROW: StoredTest = { values: null, nullPasses: false }
const ANY_ROW: StoredTest = {
  values: { start: null, end: null, includesStart: false, includesEnd: false },
  nullPasses: true,
}

/** Writes a stored period's filter into its `where`, and gives the ranges that are yet to be placed. */
export function resolveStoredFilter(
  { database, columnOf }: Context,
  { where, model, field: start }: Place,
  filter: StoredFilter,
): Placed[] {
  const { locale, clauses } = filter
  const end = fieldNamed(model, filter.end, locale)
  const pending: Placed[] = []
  const passes = (field: Field, test: StoredTest): Node => {
    const column = columnOf(model, field, locale, filter.column)
    const ranges = storedRanges(test, filter.column, column)
    const inRange: Node = {}
    pending.push({ where: inRange, column, ranges, grouped: false, aggregate: undefined, locale })
    if (!field.optional) return inRange
    return test.nullPasses
      ? { OR: [{ [field.name]: null }, inRange] }
      : { AND: [{ [field.name]: { not: null } }, inRange] }
  }
  const holdsTime = (): Node => {
    if (filter.endIncluded) return passes(start, ANY_ROW)
    const endField = fieldReference(database.root, model.name, end.name)
    const open = [start, end]
      .filter(({ optional }) => optional)
      .map(({ name }) => ({ [name]: null }))
    return { OR: [...open, { [start.name]: { lt: endField } }] }
  }
  const anyOf = (group: readonly StoredClause[]): Node => {
    const matches = group.map((clause) => ({
      AND: [passes(start, clause.start), passes(end, clause.end)],
    }))
    return { AND: [{ OR: matches }, holdsTime()] }
  }
  const alternatives = clauses.length > 0 ? clauses : [{ start: NO_ROW, end: NO_ROW }]
  addCondition(where, { OR: inGroups(alternatives).map(anyOf) })
  return pending
}
