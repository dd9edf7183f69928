import type { Cut, Stretch } from './cuts'
import { allOf } from './fragments'

// SQLite compares each constant of a statement with every earlier one, so preparing thousands of
// ranges takes quadratic time. The rows of a VALUES list are exempt.
const MOST_UNBATCHED = 100
const BATCH_SIZE = 64

/** How stretches are compared with one form of a column's values. */
export interface Comparer {
  /** The comparisons for one stretch, which an index can serve. */
  comparisons(stretch: Stretch): string[]
  /** The column's value, in a form that sorts as the bounds do. */
  readonly value: string
  bound(cut: Cut): string
}

/** Conditions of which one holds if the value is in a stretch. Many stretches share a condition. */
export function batchedConditions(stretches: readonly Stretch[], comparer: Comparer): string[] {
  const single = (stretch: Stretch): string => allOf(comparer.comparisons(stretch))
  if (stretches.length <= MOST_UNBATCHED) return stretches.map(single)

  const conditions: string[] = []
  for (let index = 0; index < stretches.length; index += BATCH_SIZE) {
    const batch = stretches.slice(index, index + BATCH_SIZE)
    const isHalfOpen = batch.flat().every((cut) => Number.isFinite(cut.at) && !cut.isAfter)
    conditions.push(...(isHalfOpen ? [batchCondition(batch, comparer)] : batch.map(single)))
  }
  return conditions
}

function batchCondition(batch: readonly Stretch[], comparer: Comparer): string {
  const { value } = comparer
  const rows = batch.map(([from, to]) => `(${comparer.bound(from)}, ${comparer.bound(to)})`)
  const table = `SELECT column1 AS period_from, column2 AS period_to FROM (VALUES ${rows.join(', ')})`
  const isInside = `EXISTS (SELECT 1 FROM (${table}) WHERE ${value} >= period_from AND ${value} < period_to)`
  // EXISTS is never unknown, which NULL must be.
  const hull = comparer.comparisons([batch[0]![0], batch.at(-1)![1]])
  return allOf([...hull, `(${isInside} OR ${value} IS NULL)`])
}
