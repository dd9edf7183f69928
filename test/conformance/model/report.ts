// A report by brute force: every total is computed from the list of its rows.
import { type Bucket, bucketsOf, type By, type Days, type LocalTime, movedBack } from './buckets'

type Value = string | number | boolean | null
type Equalities = Record<string, Value>
type Fields = Record<string, true>
type Filler = number | null | 'previous' | undefined
type Score = '_sum' | '_avg' | '_min' | '_max' | '_distinct' | '_count'

/** A row of the table. */
export interface Item {
  time: LocalTime
  values: Record<string, Value>
}

export interface Request {
  period: Days
  by: By
  compare: 'adjacent' | { days: number } | Days | undefined
  /** The arguments that a series takes as they are. */
  options: {
    where?: Equalities
    _count: true
    _sum?: Fields
    _avg?: Fields
    _min?: Fields
    _max?: Fields
    _distinct?: Fields
    _percentile?: Record<string, number | number[]>
    segments?: Record<string, Equalities>
    groupBy?: string[]
    top?: { take: number; rest: boolean; by: '_count' | Partial<Record<Score, string>> }
    fill?: Filler
    running?: boolean | 'allTime'
  }
}

const matching = (items: Item[], where: Equalities = {}) =>
  items.filter(({ values }) => Object.keys(where).every((name) => values[name] === where[name]))

const valuesOf = (items: Item[], field: string) =>
  items.map(({ values }) => values[field]).filter((value) => value !== null) as number[]

const mapValues = <From, To>(object: Record<string, From>, map: (value: From, key: string) => To) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]))

const sum = (values: number[]) => values.reduce((total, value) => total + value, 0)

const MEASURES: Record<Score, (values: number[]) => number> = {
  _count: (values) => values.length,
  _distinct: (values) => new Set(values).size,
  _sum: sum,
  _avg: (values) => sum(values) / values.length,
  _min: (values) => Math.min(...values),
  _max: (values) => Math.max(...values),
}

function percentile(values: number[], fraction: number): number {
  const sorted = values.toSorted((a, b) => a - b)
  const place = fraction * (sorted.length - 1)
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]]
  return below + (above - below) * (place % 1)
}

/** The members that the measures give to each of these lists of rows, with gaps filled. */
function totalsOf(cells: Item[][], options: Request['options']): object[] {
  const { fill } = options
  const filled = (field: string, measure: (values: number[]) => number, empty: 0 | null) => {
    let last: number | null = empty
    return cells.map((items) => {
      const values = valuesOf(items, field)
      if (values.length > 0) return (last = measure(values))
      return fill === 'previous' ? last : fill === undefined ? empty : fill
    })
  }
  const rows = cells.map((items): Record<string, unknown> => ({ _count: items.length }))
  const add = (name: string, columns: Record<string, unknown[]>) =>
    rows.forEach((row, index) => (row[name] = mapValues(columns, (column) => column[index])))

  for (const name of ['_sum', '_avg', '_min', '_max'] as const) {
    const column = (_: true, field: string) =>
      filled(field, MEASURES[name], name === '_sum' ? 0 : null)
    if (options[name]) add(name, mapValues(options[name], column))
  }
  if (options._distinct) {
    const column = (_: true, field: string) =>
      cells.map((items) => MEASURES._distinct(valuesOf(items, field)))
    add('_distinct', mapValues(options._distinct, column))
  }
  if (options._percentile) {
    const column = (fractions: number | number[], field: string) => {
      const each = [fractions].flat().map((at) => filled(field, (all) => percentile(all, at), null))
      return Array.isArray(fractions) ? cells.map((_, i) => each.map((one) => one[i])) : each[0]
    }
    add('_percentile', mapValues(options._percentile, column))
  }
  if (options.segments) {
    const column = (where: Equalities) =>
      totalsOf(
        cells.map((items) => matching(items, where)),
        { ...options, segments: undefined },
      )
    add('_segments', mapValues(options.segments, column))
  }
  return rows
}

/** Ascending, with NULL last. */
function compareValues(a: Value[], b: Value[]): number {
  const index = a.findIndex((value, i) => value !== b[i])
  if (index < 0) return 0
  const [left, right] = [a[index], b[index]]
  return left === null ? 1 : right === null || left < right ? -1 : 1
}

/** The groups in their order, each with its members in a row and its items. */
function groupsOf(seen: Item[], current: Item[], { groupBy = [], top }: Request['options']) {
  if (groupBy.length === 0) return [{ members: {}, items: seen }]
  const keyOf = ({ values }: Item) => groupBy.map((name) => values[name])
  const groupsIn = (items: Item[]) =>
    [...new Map(items.map((item) => [JSON.stringify(keyOf(item)), keyOf(item)])).values()]
      .sort(compareValues)
      .map((key) => Object.fromEntries(groupBy.map((name, index) => [name, key[index]])))
  if (!top) return groupsIn(seen).map((members) => ({ members, items: matching(seen, members) }))

  const scoreOf = (group: Equalities): number => {
    const items = matching(current, group)
    if (top.by === '_count') return items.length
    const [[name, field]] = Object.entries(top.by)
    const score = MEASURES[name as Score](valuesOf(items, field))
    return Number.isFinite(score) ? score : -Number.MAX_VALUE
  }
  const leaders = groupsIn(current)
    .sort((a, b) => scoreOf(b) - scoreOf(a))
    .slice(0, top.take)
    .map((group) => ({
      members: { ...group, ...(top.rest && { _rest: false }) },
      items: matching(seen, group),
    }))
  const others = seen.filter((item) => !leaders.some(({ items }) => items.includes(item)))
  const members = { ...Object.fromEntries(groupBy.map((name) => [name, null])), _rest: true }
  return top.rest && others.length > 0 ? [...leaders, { members, items: others }] : leaders
}

function earlierBuckets({ period, by, compare }: Request, buckets: Bucket[]): Bucket[] {
  if (compare === undefined) return []
  if (compare === 'adjacent') return movedBack(buckets, period, by, period.last - period.first + 1)
  if ('days' in compare) return movedBack(buckets, period, by, compare.days)
  return bucketsOf(compare, by, []).slice(0, buckets.length)
}

/** The rows of a series, with each bucket's `head` in place of its `period` and `key`. */
export function expectedRows(table: Item[], request: Request): object[] {
  const { period, by, compare, options } = request
  const items = matching(table, options.where)
  const buckets = bucketsOf(
    period,
    by,
    items.map(({ time }) => time.day),
  )
  const earlier = earlierBuckets(request, buckets)
  const isOpening = ({ time }: Item) => options.running === 'allTime' && time.day < period.first
  const isIn = (some: Bucket[]) => (item: Item) => some.some(({ has }) => has(item.time))
  const seen = items.filter((item) => isOpening(item) || isIn([...buckets, ...earlier])(item))

  const byGroup = groupsOf(seen, items.filter(isIn(buckets)), options).map(({ members, items }) => {
    const cellsOf = (some: Bucket[]) => some.map((bucket) => items.filter(isIn([bucket])))
    const cells = cellsOf(buckets)
    const soFar = cells.map((_, i) => [...items.filter(isOpening), ...cells.slice(0, i + 1).flat()])
    const running = totalsOf(soFar, {
      _count: true,
      _sum: options._sum,
      segments: options.segments,
    })
    const previous = totalsOf(cellsOf(earlier), options)
    return totalsOf(cells, options).map((totals, i) => ({
      head: buckets[i].head,
      ...members,
      ...totals,
      ...(options.running && { _running: running[i] }),
      ...(compare && { _previous: earlier[i] ? { head: earlier[i].head, ...previous[i] } : null }),
    }))
  })
  return buckets.flatMap((_, index) => byGroup.map((rows) => rows[index]))
}
