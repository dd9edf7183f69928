// The two steps that all strategies share: reading the rows with their groups, and totalling them.
import { rangesCondition } from '../conditions'
import { timeFormsOf } from '../storage'
import { compose, joinSql, literal, type Sql } from '../syntax'
import type { Selected } from './columns'
import { fieldItem } from './computed'
import { sortsAsInstants } from './instants'
import { rowsWhere } from './overlaps'
import { numbering } from './row-key'
import { type Grouping, type Reading, step, type Task, timeField, type Wanted } from './scope'
import { totalSql, traitsOf } from './totals'

/** The cohort of a time that is in none of its buckets. */
export const NO_COHORT = -1

/** What a group needs of the ORM's SELECT, and the value that rows are then grouped by. */
export function groupValue(
  reading: Reading,
  group: Selected,
): { read: (string | Sql)[]; value: string } {
  const { name, alias, field, formula } = group
  const window = reading.plan.cohorts.find((each) => each.name === name)
  if (formula?.kind !== 'cohort' || !window) {
    const value = reading.dialect.comparable(alias, field.family, false)
    return { read: [fieldItem(reading, group)], value }
  }
  const { column, path } = timeField(reading, formula.of)
  const { read, number } = numbering(column, path, window, `${alias}_time`)
  const isInside = rangesCondition(column, path, window.ranges, literal)
  return {
    read: [
      ...read,
      `CASE WHEN ${isInside} THEN 1 WHEN ${path} IS NOT NULL THEN 0 END AS ${alias}_inside`,
    ],
    value: `CASE ${alias}_inside WHEN 1 THEN COALESCE(${number}, ${NO_COHORT}) WHEN 0 THEN ${NO_COHORT} END`,
  }
}

/** Every group as it is. */
export function plainGrouping(reading: Reading): Grouping {
  const groups = reading.columns.groups.map((group) => ({
    ...group,
    ...groupValue(reading, group),
  }))
  return {
    read: groups.flatMap(({ read }) => read),
    items: groups.map(({ value, alias }) => `${value} AS ${alias}`),
    join: [],
    keys: groups.map(({ alias }) => alias),
  }
}

const needsOrder = (wanted: readonly Wanted[]): boolean =>
  wanted.some(({ total }) => traitsOf(total).needs === 'order')

const fieldsOf = ({ columns, plan }: Reading, wanted: readonly Wanted[]): Selected[] => {
  const names = wanted.flatMap(({ total }) => total.field ?? [])
  if (needsOrder(wanted)) names.push(...plan.tieBreakers)
  return [...new Set(names)].map((name) => columns.value(name))
}

const flagsOf = (wanted: readonly Wanted[]): string[] => [
  ...new Set(wanted.flatMap(({ flag }) => flag ?? [])),
]

/** The columns that some totals are computed from. */
export function inputsOf(reading: Reading, wanted: readonly Wanted[]): string[] {
  return [
    ...fieldsOf(reading, wanted).map(({ alias }) => alias),
    ...flagsOf(wanted),
    ...(needsOrder(wanted) ? ['moment'] : []),
  ]
}

/** What orders the rows in time, on the columns of the ORM's SELECT. */
export function momentOf({ rows: { column }, plan, instantOf }: Reading): string {
  const [form] = timeFormsOf(column)
  return form && sortsAsInstants(column) ? form.sortable('t') : instantOf(plan.on)
}

/** What a strategy adds to each row: `items`, made of `read`, which is made of the ORM's columns. */
export interface Keying {
  readonly where: string | Sql
  readonly read: readonly string[]
  readonly items: readonly string[]
}

/** A SELECT of a task's rows, with a strategy's columns, the groups' keys and the totals' inputs. */
export function keyedRows(reading: Reading, task: Task, { where, read, items }: Keying): Sql {
  const { select, wanted, grouping } = task
  const first = [
    ...read,
    ...fieldsOf(reading, wanted).map((field) => fieldItem(reading, field)),
    ...flagsOf(wanted),
    ...(needsOrder(wanted) ? [`${momentOf(reading)} AS moment`] : []),
    ...grouping.read,
  ]
  const plain = compose`SELECT ${joinSql(first, ', ')} ${rowsWhere(select, where)}`
  const isComputed = read.some((item) => item !== 't')
  const found = isComputed ? reading.dialect.computedOnce(plain) : plain
  const second = [...items, ...grouping.items, ...inputsOf(reading, wanted)].join(', ')
  return step(reading, compose`SELECT ${second} FROM (${found}) AS found_rows${grouping.join}`)
}

/**
 * A SELECT of some columns of keyed rows, and of the totals for each of their values. The column
 * `isNew` is false where a row comes again in one bucket. Its time there still counts. `expected` is
 * how many rows it may well give.
 */
export function totalsBy(
  reading: Reading,
  keys: readonly string[],
  wanted: readonly Wanted[],
  keyed: Sql,
  { isNew, expected }: { isNew?: string | undefined; expected?: number } = {},
): Sql {
  const { dialect, columns, plan, abilities } = reading
  const order = ['moment', ...plan.tieBreakers.map((name) => columns.value(name).alias)]
  const keyList = keys.join(', ')
  const windows = new Set<string>()
  const aggregates = wanted.map(({ total, alias, flag, isScore = false }) => {
    const test = [flag, traitsOf(total).needs !== 'overlap' && isNew].filter(Boolean).join(' AND ')
    const counted = (value: string): string =>
      test ? `CASE WHEN ${test} THEN ${value} END` : value
    const aggregate = totalSql(reading, total).aggregate({
      alias,
      keys: keyList,
      counted,
      order,
      isScore,
      abilities,
    })
    for (const window of aggregate.windows ?? []) windows.add(window)
    return `${aggregate.sql} AS ${alias}`
  })
  const rows =
    windows.size > 0
      ? compose`SELECT keyed_rows.*, ${[...windows].join(', ')} FROM (${keyed}) AS keyed_rows`
      : keyed
  return compose`SELECT ${[...keys, ...aggregates].join(', ')} FROM (${rows}) AS grouped_rows ${dialect.groupBy(keyList, expected)}`
}

/** A SELECT that joins the totals of parts with the same keys. All must be of a kind that joins. */
export function joinedBy(
  { dialect }: Reading,
  keys: readonly string[],
  wanted: readonly Wanted[],
  from: string | Sql,
): Sql {
  const joined = wanted.map(
    ({ total, alias }) => `${traitsOf(total).joinedBy}(${alias}) AS ${alias}`,
  )
  return compose`SELECT ${[...keys, ...joined].join(', ')} FROM ${from} ${dialect.groupBy(keys.join(', '))}`
}
