import { checkBucketCount } from '@period-orm/core/internal/buckets'
import { compareDecimals, compareGroups } from './group-order'
import type { ReportRequest } from './request'
import type { Tally } from './source'
import { isMissing, isNumeric, mergeTallies } from './tallies'
import type { WindowName } from './windows'

/** One combination of the values of `groupBy`. */
export interface Group {
  /** Equal for groups that the database takes as equal. */
  readonly key: string
  readonly values: readonly unknown[]
  /** The values that it is sorted by. */
  readonly order: readonly unknown[]
  /** Under `top`, what ranks it. */
  readonly score?: unknown
  /** Under `top`, whether it stands for all that do not lead. */
  readonly isRest?: boolean
}

/** The totals of one window: of all its rows, or of a segment's. */
export interface Sheet {
  readonly window: WindowName
  /** A segment's alias. */
  readonly segment?: string | undefined
}

/** A group with its totals. */
export interface GroupTotals {
  readonly group: Group
  /** By the position of the series' row. An empty bucket has none. */
  on(sheet: Sheet): ReadonlyMap<number, Tally> | undefined
}

/** The one group of a series without `groupBy`. */
export const ALL_ROWS: Group = { key: '', values: [], order: [] }

const keyOf = ({ window, segment }: Sheet): string => (segment ? `${window} ${segment}` : window)

/** Gathers the totals that the database gives, by group. */
export class TotalsTable {
  readonly #request: ReportRequest
  readonly #rows: number
  readonly #groups = new Map<string, { group: Group; sheets: Map<string, Map<number, Tally>> }>()

  /** Each group will have `rows` rows in the series. */
  constructor(request: ReportRequest, rows: number) {
    this.#request = request
    this.#rows = rows
    if (request.groups.length === 0)
      this.#groups.set(ALL_ROWS.key, { group: ALL_ROWS, sheets: new Map() })
  }

  add(group: Group, sheet: Sheet, row: number, tally: Tally): void {
    if (tally.count === 0) return
    let entry = this.#groups.get(group.key)
    if (!entry) {
      this.#groups.set(group.key, (entry = { group, sheets: new Map() }))
      checkBucketCount(this.#groups.size * this.#rows, this.#request.cutting)
    }
    // A collation may let one group have several spellings. The least is shown, whichever came first.
    if (compareGroups(group.order, entry.group.order) < 0) entry.group = group
    const key = keyOf(sheet)
    const tallies = entry.sheets.get(key) ?? new Map<number, Tally>()
    tallies.set(row, mergeTallies(tallies.get(row), tally, this.#request))
    entry.sheets.set(key, tallies)
  }

  /** In the order in which each bucket shows them. */
  groups(): GroupTotals[] {
    return [...this.#groups.values()]
      .sort(
        (a, b) =>
          this.#compareRanks(a.group, b.group) || compareGroups(a.group.order, b.group.order),
      )
      .map(({ group, sheets }) => ({ group, on: (sheet) => sheets.get(keyOf(sheet)) }))
  }

  #compareRanks(a: Group, b: Group): number {
    const { top } = this.#request
    if (!top) return 0
    if (a.isRest || b.isRest) return a.isRest ? 1 : -1
    if (isMissing(a.score) || isMissing(b.score))
      return Number(isMissing(a.score)) - Number(isMissing(b.score))
    const isValue = top.of && (top.by === '_min' || top.by === '_max') && !isNumeric(top.of.field)
    if (isValue) return compareGroups([b.score], [a.score])
    return compareDecimals(String(b.score), String(a.score))
  }
}
