// Which stored rows are behind a row of a series.
import { InvalidArgumentError, type TimeFilter } from '@period-orm/core'
import { gregorianValue } from '@period-orm/core/internal/buckets'
import { type ColumnRange, rangesOf } from '@period-orm/core/internal/columns'
import { settingsOfValue } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import { DAY, halfOpen, differenceOf } from '@period-orm/core/internal/time'
import type { FieldTest, Group, Selection } from '../backend'
import { say } from '../messages'
import { cellsByRow, cellsOf, intervalOfRange, type Window } from '../plan'
import type { Request } from '../request'
import { groupKey } from '../values'
import type { Row } from './measure-writer'
import { cohortAt, groupMembers, type Result } from './series-rows'

type Values = readonly unknown[]

/** The test that a group's field has one of these values, or none of them. NULL is a value here. */
function testOf(result: Result, position: number, values: Values, isOneOf: boolean): FieldTest {
  const { question, locale, groupNames } = result.request
  const field = question.groups[position] ?? ''
  const present = values.filter((value) => value !== null)
  const orNull = present.length < values.length === isOneOf
  const cohort = cohortAt(result, position)
  if (cohort) {
    const own = cellsOf(cohort.window)
      .filter(({ row }) => present.some((value) => Number(value) === row))
      .flatMap(({ ranges }) => ranges)
    const others = own
      .map(intervalOfRange)
      .reduce(
        (left, taken) => left.flatMap((each) => differenceOf(each, taken)),
        [halfOpen(-Infinity, Infinity)],
      )
    const ranges = isOneOf ? own : rangesOf(others, cohort.column)
    return { field: cohort.of, kind: 'within', ranges, orNull }
  }
  if (question.computed.some(({ name }) => name === field)) {
    const name = groupNames[position] ?? field
    throw new InvalidArgumentError(say(locale, 'reportNoFilterForComputed', { name }))
  }
  return { field, kind: isOneOf ? 'oneOf' : 'noneOf', values: present, orNull }
}

/** Rows in none of these groups: with another first value, or with the same and in none of the rest. */
function outside(result: Result, groups: readonly Values[], position = 0): FieldTest[][] {
  if (position === result.request.groupNames.length) return []
  const byValue = new Map<string, Values[]>()
  for (const values of groups) {
    const key = groupKey([values[position]])
    byValue.set(key, [...(byValue.get(key) ?? []), values])
  }
  const alike = [...byValue.values()]
  const valueOf = (some: readonly Values[]): unknown => some[0]?.[position]
  return [
    [testOf(result, position, alike.map(valueOf), false)],
    ...alike.flatMap((some) =>
      outside(result, some, position + 1).map((tests) => [
        testOf(result, position, [valueOf(some)], true),
        ...tests,
      ]),
    ),
  ]
}

function groupTests(result: Result, group: Group | undefined): Selection['groups'] {
  if (!group?.isRest)
    return [group?.values.map((value, at) => testOf(result, at, [value], true)) ?? []]
  const kept = result.groups.filter((each) => !each.group.isRest).map((each) => each.group.values)
  return kept.length > 0 ? outside(result, kept) : [[]]
}

/** A range on the columns of lasting rows, as a value that a stored period can overlap. */
function valueOfRange(range: ColumnRange, { column, cutting }: Request): TimeFilter {
  const interval = intervalOfRange(range)
  const { start, end } = interval
  const settings = settingsOfValue(cutting.period)
  if (column.kind === 'date')
    return gregorianValue(
      { moments: interval, days: [start / DAY, end / DAY - 1] },
      'days',
      settings,
    )
  const millis = (side: number): number =>
    Math.round(column.kind === 'unixSeconds' ? side * 1000 : side)
  return gregorianValue(
    { moments: { ...interval, start: millis(start), end: millis(end) } },
    'span',
    settings,
  )
}

function selectionOf(
  result: Result,
  window: Window | undefined,
  row: number,
  group?: Group,
): Selection {
  const { request } = result
  const cells = window ? cellsOf(window).filter((cell) => cell.row === row) : []
  const ranges = (window && cellsByRow({ ...window, cells })[0]?.ranges) ?? []
  const groups = groupTests(result, group)
  return request.question.lasting
    ? { ranges: [], overlaps: ranges.map((range) => valueOfRange(range, request)), groups }
    : { ranges, overlaps: undefined, groups }
}

/**
 * Finds the stored rows behind one of `rows`, a copy of one, its `_previous`, or `total`. `rows` must
 * be in the order in which they were made.
 */
export function selectionBehind(
  result: Result,
  rows: readonly Row[],
  total: Row | undefined,
  given: unknown,
): Selection {
  const { request, schedule, groups } = result
  const { current, earlier } = schedule
  const at = (window: Window | undefined, index: number): Selection =>
    selectionOf(
      result,
      window,
      Math.floor(index / groups.length),
      groups[index % groups.length]?.group,
    )
  if (isObject(given)) {
    if (given === total) return selectionOf(result, current.whole, 0)
    if (given === total?._previous) return selectionOf(result, earlier?.whole, 0)
    const previous = rows.findIndex((row) => row._previous === given)
    if (previous >= 0) return at(earlier?.windows[0], previous)

    const bucket = current.layout.heads.findIndex(
      (head) => head?.period === given.period && (head?.key ?? given.key) === given.key,
    )
    const group = groups.findIndex((each) =>
      Object.entries(groupMembers(result, each.group)).every(([name, value]) =>
        Object.is(given[name], value),
      ),
    )
    const own = rows.indexOf(given)
    if (own >= 0) return at(current.windows[0], own)
    if (bucket >= 0 && group >= 0) return at(current.windows[0], bucket * groups.length + group)
  }
  throw new InvalidArgumentError(say(request.locale, 'reportNotARow'))
}
