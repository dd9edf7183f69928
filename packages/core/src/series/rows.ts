import { compareGroups } from './groups'
import type { BucketPlan } from '../buckets/plan'
import { checkBucketCount } from '../buckets/limit'
import { AGGREGATES, type SeriesRequest } from './request'
import type { Totals } from './source'
import { aggregateOf, mergeTotals, typedNumber } from './totals'
import type { Aggregate } from '../buckets/types'

/** The totals that the database gave: by group key, then by the position of the row. */
export type TotalsTable = Map<string, Map<number, Totals>>

type Row = Record<string, unknown>

function countOf(totals: Totals | undefined, { count, fields }: SeriesRequest): Row {
  if (typeof count === 'boolean') return count ? { _count: totals?.count ?? 0 } : {}
  const counted = (name: string): number | undefined =>
    name === '_all'
      ? totals?.count
      : totals?.fields[fields.findIndex((field) => field.name === name)]?.count
  return { _count: Object.fromEntries(count.map((name) => [name, counted(name) ?? 0])) }
}

/** Turns totals into aggregates, row after row: it remembers values in order to carry them forward. */
function aggregator(
  request: SeriesRequest,
  shown: readonly Aggregate[],
  fill: SeriesRequest['fill'],
): (totals: Totals | undefined) => Row {
  const { locale, fields, aggregates } = request
  const lastValues = new Map<string, unknown>()
  const valueOf = (aggregate: Aggregate, name: string, totals: Totals | undefined): unknown => {
    const index = fields.findIndex((field) => field.name === name)
    const asked = fields[index]!
    let filler = fill[aggregate]
    let value = aggregateOf(asked, aggregate, totals?.fields[index], locale)
    if (filler === 'previous') {
      lastValues.set(aggregate + name, (value ??= lastValues.get(aggregate + name)))
      filler = undefined
    }
    if (value !== undefined) return value
    if (filler === undefined) filler = aggregate === '_sum' ? 0 : null
    return filler === null || asked.field.type === 'other'
      ? null
      : typedNumber(asked, aggregate, filler, locale, true)
  }
  return (totals) => {
    const row = countOf(totals, request)
    for (const aggregate of shown) {
      const names = aggregates[aggregate]
      if (names)
        row[aggregate] = Object.fromEntries(
          names.map((name) => [name, valueOf(aggregate, name, totals)]),
        )
    }
    return row
  }
}

function groupsIn(tables: readonly TotalsTable[]): [key: string, group: readonly unknown[]][] {
  const groups = new Map<string, readonly unknown[]>()
  for (const table of tables) {
    for (const [key, byRow] of table) groups.set(key, byRow.values().next().value!.group)
  }
  return [...groups].sort((a, b) => compareGroups(a[1], b[1]))
}

/** The rows of a series: every group in every bucket, with gaps filled. */
export function buildRows(
  layouts: BucketPlan,
  current: TotalsTable,
  earlier: TotalsTable,
  request: SeriesRequest,
): Row[] {
  const { groupBy, fill } = request
  const { heads } = layouts.current
  const groups = groupBy.length > 0 ? groupsIn([current, earlier]) : [['[]', []] as const]
  checkBucketCount(heads.length * groups.length, request)

  const rows = new Array<Row>(heads.length * groups.length)
  groups.forEach(([key, group], position) => {
    const groupFields = Object.fromEntries(groupBy.map((name, index) => [name, group[index]]))
    const aggregate = aggregator(request, AGGREGATES, fill)
    const aggregateEarlier = aggregator(request, AGGREGATES, fill)
    const aggregateRunning = aggregator(request, ['_sum'], {})
    let running: Totals | undefined
    heads.forEach((head, index) => {
      const totals = current.get(key)?.get(index)
      const row: Row = { ...head, ...groupFields, ...aggregate(totals) }
      if (request.running) {
        if (totals) running = mergeTotals(running, totals, request, true)
        row._running = aggregateRunning(running)
      }
      if (layouts.earlier) {
        const earlierHead = layouts.earlier.heads[index]
        row._previous = earlierHead
          ? { ...earlierHead, ...aggregateEarlier(earlier.get(key)?.get(index)) }
          : null
      }
      rows[index * groups.length + position] = row
    })
  })
  return rows
}
