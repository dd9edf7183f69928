// How a window is read. The choice is a pure function of the plan and of what the catalog said.
import type { Need } from '@period-orm/report/backend'
import { mergeOf } from '@period-orm/report/measures'
import {
  cellCount,
  type Plan,
  type Question,
  scoresOf,
  type Total,
  totalsOfScore,
  type Window,
} from '@period-orm/report/plan'
import type { TableFacts } from '../dialects'
import { moveForward, piecesOf, shareOnlyWithTheirEnd } from './places'
import { traitsOf } from './totals'

/** Each is a function in `strategies/`. */
export type Strategy =
  | 'scan'
  | 'indexCounts'
  | 'indexEnds'
  | 'scanEnds'
  | 'scanShards'
  | 'rankLast'
  | 'spreadRows'
  | 'spreadTotals'
  | 'rowChanges'
  | 'distinctChanges'

/** What is known of the rows' table and server. */
export interface Circumstances extends TableFacts {
  /** Whether the ORM's SELECT has a WHERE. */
  readonly isFiltered: boolean
  readonly hasWindowFunctions: boolean
  /** Whether an earlier ranking found so few groups that all can be totalled in each bucket. */
  readonly hasFewGroups: boolean
  /** Whether the time column shows a clock that is sometimes set forward or back. */
  readonly isOnLocalClock: boolean
  /** Whether it holds days, so that many rows share each time. */
  readonly holdsDays: boolean
  readonly field: Need['field']
}

/** Whether a plan's totals can be put together from those of parts of the table. */
export const addsUp = ({ totals, top, lasting }: Question, field: Need['field']): boolean =>
  !top && !lasting && totals.every((total) => mergeOf(total, field) !== undefined)

/** Whether each bucket that lies in one shard could be totalled there, and the others in a second statement. */
export const suitsWholeBuckets = ({ groups, lasting }: Question): boolean =>
  !lasting && groups.length === 0

/** Whether the database can join a total from those of parts. */
function joins(total: Total, field: Need['field']): boolean {
  if (traitsOf(total).joinedBy === undefined) return false
  if (total.field === undefined || total.kind === 'count') return true
  const { type, family } = field(total.field)
  // A sum of unknown type may be text that says that it is none. SQLite's least text has lost its collation.
  return type !== 'unknown' && (type !== 'other' || (family !== undefined && family !== 'text'))
}

/** The most groups that a ranking counts. */
export const MOST_COUNTED_GROUPS = 1000

/** Whether a plan's groups could be totalled by bucket first, and ranked after that. */
export function mayRankLast(plan: Plan, field: Need['field']): boolean {
  const { top, lasting, segments, windows, ranked } = plan
  if (!top || lasting || segments.length > 0 || top.having.length > 0) return false
  const isOfRanked = windows.length === 1 && windows[0]?.ranges === ranked
  const totals = scoresOf(plan).flatMap(totalsOfScore)
  return (
    isOfRanked &&
    top.skip + top.take < MOST_COUNTED_GROUPS &&
    totals.every((total) => joins(total, field))
  )
}

// With fewer, too many lie in two shards.
const LEAST_WHOLE_BUCKETS = 28

const isAtEnd = ({ kind }: Total): boolean => kind === 'first' || kind === 'last'

/** Whether an index on the time could answer. Under a filter it would have to read each row, and in its own order. */
export const suitsIndex = (
  { totals, groups, segments, lasting }: Question,
  isFiltered: boolean,
): boolean =>
  !isFiltered && !lasting && groups.length + segments.length === 0 && totals.slice(1).every(isAtEnd)

function forSeveralBuckets(
  plan: Question,
  window: Window,
  used: readonly Total[],
  known: Circumstances,
): Strategy {
  const pieces = piecesOf(window)
  const areAll = (...kinds: Total['kind'][]): boolean =>
    used.every(({ kind }) => kinds.includes(kind))
  if (plan.lasting && areAll('rows', 'count') && moveForward(pieces)) return 'rowChanges'
  if (!plan.lasting && areAll('distinct')) {
    if (shareOnlyWithTheirEnd(pieces) || (known.hasWindowFunctions && moveForward(pieces)))
      return 'distinctChanges'
  }
  return used.every((total) => joins(total, known.field)) ? 'spreadTotals' : 'spreadRows'
}

/** The strategy for one window of a plan. */
export function chooseStrategy(plan: Question, window: Window, known: Circumstances): Strategy {
  const used = plan.totals.filter((_, position) => window.only?.includes(position) ?? true)
  if (plan.lasting ?? window.isSliding) return forSeveralBuckets(plan, window, used, known)
  if (known.hasFewGroups) return 'rankLast'
  if (known.isSharded && addsUp(plan, known.field)) return 'scanShards'
  if (
    known.isShardedByTime &&
    suitsWholeBuckets(plan) &&
    cellCount(window) >= LEAST_WHOLE_BUCKETS &&
    cellCount(window) <= window.rows
  )
    return 'scanShards'
  const isForIndex = suitsIndex(plan, known.isFiltered)
  if (plan.totals.length === 1) return isForIndex && known.countsByIndex ? 'indexCounts' : 'scan'
  if (used.length === 0 || !used.every(isAtEnd)) return 'scan'
  if (isForIndex && known.isIndexed && !known.isOnLocalClock) return 'indexEnds'
  const hasFewEnds = used.length <= 2 && plan.segments.length === 0 && !plan.top && !known.holdsDays
  return hasFewEnds ? 'scanEnds' : 'scan'
}
