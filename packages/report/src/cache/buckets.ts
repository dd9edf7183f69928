// A cache keeps the rows of windows. Each is known by its time, so any report with that bucket can use it.
import { holdsDays } from '@period-orm/core/internal/bounds'
import type { Forgotten } from '@period-orm/core/internal/cache'
import type { Column, ColumnRange } from '@period-orm/core/internal/columns'
import { type ResolvedSettings, dayAt } from '@period-orm/core/internal/settings'
import { DAY } from '@period-orm/core/internal/time'
import { type Cell, cellsByRow, cellsOf, joinRanges, type Plan, type Window } from '../plan'

// The rows of a sliding window share their cells, and each would have to list them all.
const MOST_SHARED_CELLS = 1_000_000

/** One row of a window. */
export interface Bucket {
  readonly window: Window
  readonly row: number
  readonly key: string
  /** From its first time through its last, as a journal has them. */
  readonly from: number
  readonly through: number
}

const sideOf = (mark: string, value: number | undefined): string =>
  value === undefined ? '' : mark + value.toString(36)

const keyOf = ({ gt, gte, lt, lte }: ColumnRange): string =>
  sideOf('(', gt) + sideOf('[', gte) + sideOf(')', lt) + sideOf(']', lte)

/** The buckets of a window; undefined if it would take too long to list them. */
function bucketsIn(window: Window, { kind }: Column): Bucket[] | undefined {
  const shared = cellsOf(window).reduce((sum, { row, through = row }) => sum + through - row, 0)
  if (shared > MOST_SHARED_CELLS) return undefined
  const scale = kind === 'unixSeconds' ? 1000 : 1
  const totals = window.only?.join() ?? ''
  return cellsByRow(window).map(({ row, ranges }) => {
    const [{ gt, gte } = {}, { lt, lte } = {}] = [ranges[0], ranges.at(-1)]
    const from = (gt ?? gte ?? -Infinity) * scale
    const through = lte === undefined ? (lt ?? Infinity) * scale - 1 : lte * scale
    return { window, row, key: totals + ranges.map(keyOf).join(''), from, through }
  })
}

/** The buckets of all windows of a plan, and a name for that list. */
export interface BucketList {
  readonly buckets: readonly Bucket[]
  readonly name: string
}

// A dashboard's plans come again, and so do the parts of them that a cache lacks.
const lists = /* @__PURE__ */ new WeakMap<Plan, BucketList>()
const latestRemainders = /* @__PURE__ */ new WeakMap<Plan, { lacking: string; plan: Plan }>()

/** The buckets of a plan; undefined if it would take too long to list them. */
export function bucketsOf(plan: Plan, column: Column): BucketList | undefined {
  if (lists.has(plan)) return lists.get(plan)
  const ofWindows = plan.windows.map((window) => bucketsIn(window, column))
  if (ofWindows.includes(undefined)) return undefined
  const buckets = ofWindows.flatMap((list) => list ?? [])
  lists.set(plan, { buckets, name: buckets.map(({ key }) => key).join() })
  return lists.get(plan)
}

/** The time before which a bucket must end to be settled, as a journal has it. */
export function settledBefore(
  instant: number,
  { kind }: Column,
  settings: ResolvedSettings,
): number {
  return holdsDays(kind) ? dayAt(instant, settings) * DAY : instant
}

/** Whether a bucket shares time with any that was forgotten. */
export function isForgotten(
  { from, through }: Pick<Bucket, 'from' | 'through'>,
  records: readonly Forgotten[],
  { kind }: Column,
): boolean {
  return records.some((record) =>
    (holdsDays(kind) ? record.days : record.instants).some(
      ([first, last]) => (first ?? -Infinity) <= through && (last ?? Infinity) >= from,
    ),
  )
}

/** A window that reads these rows, and perhaps some between them. */
function narrowed(window: Window, rows: ReadonlySet<number>): Window {
  let [least, most] = [Infinity, -Infinity]
  for (const row of rows) [least, most] = [Math.min(least, row), Math.max(most, row)]
  const cells = cellsOf(window).flatMap((cell): Cell[] => {
    if (cell.through === undefined) return rows.has(cell.row) ? [cell] : []
    const [row, through] = [Math.max(cell.row, least), Math.min(cell.through, most)]
    return row <= through ? [{ ...cell, row, through }] : []
  })
  return { ...window, cells, ranges: joinRanges(cells.flatMap(({ ranges }) => ranges)) }
}

/** A plan that reads the buckets that are not cached. */
export function remainderOf(
  plan: Plan,
  buckets: readonly Bucket[],
  isCached: readonly boolean[],
): Plan {
  if (!isCached.includes(true)) return plan
  const positions = [...isCached.keys()].filter((at) => !isCached[at])
  const [lacking, latest] = [positions.join(), latestRemainders.get(plan)]
  if (latest?.lacking === lacking) return latest.plan
  const wanted = buckets.filter((_, at) => !isCached[at])
  const rowsIn = (window: Window): Set<number> =>
    new Set(wanted.filter((bucket) => bucket.window === window).map(({ row }) => row))
  const windows = plan.windows
    .map((each) => narrowed(each, rowsIn(each)))
    .filter(({ ranges }) => ranges.length > 0)
  const remainder = { ...plan, windows }
  latestRemainders.set(plan, { lacking, plan: remainder })
  return remainder
}
