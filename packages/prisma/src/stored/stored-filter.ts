import type { StoredClause, StoredLayout, Tagged } from '@period-orm/core/toolkit'
import { kindOf } from '@period-orm/core/toolkit'

/**
 * A filter on a stored period. It stands on the start field until a query resolves it, because only
 * the schema says which of the two fields can be NULL.
 */
export interface StoredFilter
  extends Tagged<'StoredFilter'>, Pick<StoredLayout, 'end' | 'endIncluded' | 'column'> {
  readonly locale: string
  readonly clauses: readonly StoredClause[]
}

export function isStoredFilter(value: unknown): value is StoredFilter {
  return kindOf(value) === 'StoredFilter'
}
