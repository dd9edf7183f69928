import type { BucketPlan, Filler } from '@period-orm/core/internal/buckets'
import { AGGREGATES, type ReportRequest } from './request'
import type { Aggregate, FieldRequest, FieldTotals, Tally } from './source'
import { addTallies, aggregateOf, isMissing, typedNumber } from './tallies'
import type { GroupTotals } from './totals-table'
import type { WindowName } from './windows'

type Row = Record<string, unknown>

/** Turns totals into what a row shows. It is called row after row, and may remember earlier values. */
type Show<Totals, Shown = unknown> = (totals: Totals | undefined) => Shown

function filled(
  value: Show<FieldTotals>,
  filler: Filler | undefined,
  fallback: (filler?: number) => unknown,
): Show<FieldTotals> {
  let last: unknown
  return (totals) => {
    const found = value(totals) ?? (filler === 'previous' ? last : undefined)
    last = found
    if (found !== undefined) return found
    return filler === null ? null : fallback(filler === 'previous' ? undefined : filler)
  }
}

function showAggregate(
  asked: FieldRequest,
  aggregate: Aggregate,
  { fill, locale }: ReportRequest,
): Show<FieldTotals> {
  return filled(
    (totals) => aggregateOf(asked, aggregate, totals, locale),
    fill[aggregate],
    (filler = aggregate === '_sum' ? 0 : undefined) =>
      filler === undefined || asked.field.type === 'other'
        ? null
        : typedNumber(asked, aggregate, filler, locale, true),
  )
}

function showPercentiles(
  asked: FieldRequest,
  { percentiles, fill }: ReportRequest,
): Show<FieldTotals> {
  const each = asked.percentiles.map((_, index) => {
    const value: Show<FieldTotals> = (totals) => {
      const found = totals?.percentiles?.[index]
      return isMissing(found) ? undefined : Number(found)
    }
    return filled(value, fill._percentile, (filler) => filler ?? null)
  })
  const isList = Array.isArray(percentiles?.get(asked.name))
  return (totals) => (isList ? each.map((show) => show(totals)) : each[0]?.(totals))
}

/** An object with a member for each entry. */
function showAll(members: readonly (readonly [string, Show<Tally>])[]): Show<Tally, Row> {
  // Copying a blank is quicker than `fromEntries`, and keeps a name such as `__proto__` a member.
  const blank = Object.fromEntries(members.map(([name]) => [name, null]))
  return (tally) => {
    const shown: Row = { ...blank }
    for (const [name, show] of members) shown[name] = show(tally)
    return shown
  }
}

/** The members that the measures add to a row. */
function showMeasures(request: ReportRequest): Show<Tally, Row> {
  const { count, aggregates, percentiles, fields } = request
  const countRows: Show<Tally> = (tally) => tally?.count ?? 0
  const ofFields = (
    names: Iterable<string>,
    show: (asked: FieldRequest) => Show<FieldTotals>,
  ): Show<Tally> =>
    showAll(
      Array.from(names, (name) => {
        const index = fields.findIndex((asked) => asked.name === name)
        const asked = fields[index]
        const shown = asked && show(asked)
        // Only `_all` is no field.
        return [name, shown ? (tally) => shown(tally?.fields[index]) : countRows]
      }),
    )

  const members: [string, Show<Tally>][] = []
  if (count)
    members.push([
      '_count',
      count === true ? countRows : ofFields(count, () => (totals) => totals?.count ?? 0),
    ])
  for (const aggregate of AGGREGATES) {
    const names = aggregates[aggregate]
    if (names)
      members.push([
        aggregate,
        ofFields(names, (asked) => showAggregate(asked, aggregate, request)),
      ])
  }
  if (aggregates._distinct)
    members.push([
      '_distinct',
      ofFields(aggregates._distinct, () => (totals) => totals?.distinct ?? 0),
    ])
  if (percentiles)
    members.push([
      '_percentile',
      ofFields(percentiles.keys(), (asked) => showPercentiles(asked, request)),
    ])
  return showAll(members)
}

/** Gives the members of one row after another, for all rows or for a segment. */
type Reader = (segment: string | undefined) => (row: number) => Row

function windowReader(totals: GroupTotals, window: WindowName, request: ReportRequest): Reader {
  return (segment) => {
    const show = showMeasures(request)
    const tallies = totals.on({ window, segment })
    return (row) => show(tallies?.get(row))
  }
}

function runningReader(totals: GroupTotals, request: ReportRequest): Reader {
  const { _sum } = request.aggregates
  const additive = {
    ...request,
    aggregates: _sum ? { _sum } : {},
    percentiles: undefined,
    fill: {},
  }
  return (segment) => {
    const show = showMeasures(additive)
    const tallies = totals.on({ window: 'current', segment })
    let soFar = totals.on({ window: 'opening', segment })?.get(0)
    return (row) => {
      const tally = tallies?.get(row)
      if (tally) soFar = addTallies(soFar, tally, request)
      return show(soFar)
    }
  }
}

function withSegments(reader: Reader, { segments }: ReportRequest): (row: number) => Row {
  const all = reader(undefined)
  if (!segments) return all
  const each = segments.map(({ name, alias }) => [name, reader(alias)] as const)
  return (row) => ({
    ...all(row),
    _segments: Object.fromEntries(each.map(([name, read]) => [name, read(row)])),
  })
}

/** The rows of a series: every group in every bucket, with gaps filled. */
export function seriesRows(
  plan: BucketPlan,
  groups: readonly GroupTotals[],
  request: ReportRequest,
): Row[] {
  const rowMakers = groups.map((totals) => {
    const { values, isRest = false } = totals.group
    const group = Object.fromEntries(request.groups.map(({ name }, index) => [name, values[index]]))
    if (request.top?.rest) group._rest = isRest
    const current = withSegments(windowReader(totals, 'current', request), request)
    const running = request.running && withSegments(runningReader(totals, request), request)
    const earlier = plan.earlier && withSegments(windowReader(totals, 'earlier', request), request)
    return (index: number): Row => {
      const row: Row = { ...plan.current.heads[index], ...group, ...current(index) }
      if (running) row._running = running(index)
      const earlierHead = plan.earlier?.heads[index]
      if (earlier) row._previous = earlierHead ? { ...earlierHead, ...earlier(index) } : null
      return row
    }
  })
  return plan.current.heads.flatMap((_, index) => rowMakers.map((make) => make(index)))
}
