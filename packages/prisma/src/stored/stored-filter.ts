import type { StoredClause, StoredLayout } from '@period-orm/core/internal/stored'
import type { Tagged } from '@period-orm/core/internal/support'
import { kindOf } from '@period-orm/core/internal/support'

/**
 * A filter on a stored period. It stays as it is until a query resolves it, because only the schema
 * says which of the two fields can be NULL.
 */
export interface StoredFilter
  extends Tagged<'StoredFilter'>, Pick<StoredLayout, 'start' | 'end' | 'endIncluded' | 'column'> {
  readonly locale: string
  readonly clauses: readonly StoredClause[]
}

export function isStoredFilter(value: unknown): value is StoredFilter {
  return kindOf(value) === 'StoredFilter'
}

/**
 * A `where` that holds the filter under a key of its own, so that spreading it beside another filter
 * on the start field loses neither. The start field gives the filter too, but is not spread.
 */
export function whereWith(filter: StoredFilter): object {
  // Not a counter, which two copies of this package would each have.
  const key = `${filter.start}#period-${Math.random().toString(36).slice(2)}`
  return Object.defineProperty({ [key]: filter }, filter.start, { value: filter })
}
