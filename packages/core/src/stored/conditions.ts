import { DAY, MAX_DAY, MIN_DAY } from '../time/days'
import { halfOpen, type Interval } from '../time/interval'
import { intersectionOf } from '../time/interval-algebra'
import { type Column, type ColumnRange, rangesOf } from '../columns/column-ranges'
import { checkStoredColumn, type StoredLayout } from './layout'
import { hullOfAll, targetIntervals } from './targets'

/** How a stored value must stand to the target. */
export type StoredRelation = 'overlaps' | 'contains' | 'within'

/** A test of one column, as JSON. It is never unknown, so that its negation is right too. */
export interface StoredTest {
  /** The values that pass, in milliseconds, with null for an open side; null if none does. */
  readonly values: {
    readonly start: number | null
    readonly end: number | null
    readonly includesStart: boolean
    readonly includesEnd: boolean
  } | null
  /** Whether NULL passes. If not, add `IS NOT NULL` on a column that can hold it. */
  readonly nullPasses: boolean
  /** Set where only an open side passes, which Postgres can also store as this value. */
  readonly infinity?: 'infinity' | '-infinity'
}

/** One of the two columns of a stored period. */
export interface EndColumn extends Column {
  /** Whether it can hold `infinity` and `-infinity`, as the dates and timestamps of Postgres can. */
  readonly holdsInfinity?: boolean | undefined
}

/** A row matches if both tests pass and, where its end is excluded, its two ends are not equal. */
export interface StoredClause {
  readonly start: StoredTest
  readonly end: StoredTest
}

const from = (start: number, included: boolean): Interval => ({
  ...halfOpen(start, Infinity),
  includesStart: included && start > -Infinity,
})
const upTo = (end: number, included: boolean): Interval => ({
  ...halfOpen(-Infinity, end),
  includesEnd: included && end < Infinity,
})

function test(
  nullPasses: boolean,
  interval: Interval,
  limit = halfOpen(-Infinity, Infinity),
): StoredTest {
  if (interval.start === Infinity) return { values: null, nullPasses, infinity: 'infinity' }
  if (interval.end === -Infinity && nullPasses)
    return { values: null, nullPasses, infinity: '-infinity' }
  const values = interval.end > -Infinity && intersectionOf(interval, limit)
  if (!values) return { values: null, nullPasses }
  const finite = (side: number): number | null => (Number.isFinite(side) ? side : null)
  return { values: { ...values, start: finite(values.start), end: finite(values.end) }, nullPasses }
}

function clauseFor(relation: StoredRelation, target: Interval, layout: StoredLayout): StoredClause {
  // An included last day is an excluded end one day later, which makes all days half-open.
  const isLastDay = layout.endIncluded && layout.column === 'date'
  const shift = isLastDay ? DAY : 0
  const holdsEnd = layout.endIncluded && !isLastDay
  const { start, end, includesStart, includesEnd } = target
  if (relation === 'within') {
    return {
      start: test(start === -Infinity, from(start, includesStart), upTo(end, includesEnd)),
      end: test(end === Infinity, upTo(end - shift, includesEnd || !holdsEnd)),
    }
  }
  const earliest = from(start - (layout.longest?.millis ?? Infinity), true)
  const mayBeOpen = !layout.longest
  return relation === 'overlaps'
    ? {
        start: test(mayBeOpen, upTo(end, includesEnd), earliest),
        end: test(true, from(start - shift, holdsEnd && includesStart)),
      }
    : {
        start: test(mayBeOpen, upTo(start, true), earliest),
        end: test(true, from(end - shift, holdsEnd || !includesEnd)),
      }
}

/**
 * The clauses, any of which a row must match to stand in `relation` to a Period, PeriodSet, Span or
 * date input. There are none for an empty target, which matches no row.
 */
export function storedClauses(
  layout: StoredLayout,
  relation: StoredRelation,
  target: unknown,
): StoredClause[] {
  const pieces = targetIntervals(target, layout.column === 'date', layout.start, layout.settings())
  return (relation === 'contains' ? hullOfAll(pieces) : pieces).map((piece) =>
    clauseFor(relation, piece, layout),
  )
}

/** No ORM can send `infinity` as a bound, so it is found as what lies past the years 1 to 9999. */
function rangeOfInfinity(infinity: StoredTest['infinity'], { kind }: Column): ColumnRange {
  if (infinity === '-infinity') return { lt: MIN_DAY * DAY }
  return { gt: kind === 'date' ? MAX_DAY * DAY : (MAX_DAY + 1) * DAY - 1 }
}

/** A test's values as ranges on its column: none, or one. Throws if the column is of another kind. */
export function storedRanges(
  { values, infinity }: StoredTest,
  declared: StoredLayout['column'],
  column: EndColumn,
): ColumnRange[] {
  checkStoredColumn(declared, column)
  if (!values) return infinity && column.holdsInfinity ? [rangeOfInfinity(infinity, column)] : []
  const scale = declared === 'unixSeconds' ? 1000 : 1
  // `longest` can leave part of a day, which a date column would round.
  const start =
    declared === 'date'
      ? Math.floor((values.start ?? -Infinity) / DAY) * DAY
      : (values.start ?? -Infinity)
  return rangesOf(
    [{ ...values, start: start / scale, end: (values.end ?? Infinity) / scale }],
    column,
  )
}
