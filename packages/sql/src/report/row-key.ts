import type { Edges } from '@period-orm/core/internal/buckets'
import { type Cell, cellsOf, type Window } from '@period-orm/report/plan'
import type { Abilities, BucketKey, TimeForm } from '../dialects'
import { type TimeColumn, timeFormsOf } from '../storage'
import {
  below,
  compareCuts,
  type Cut,
  onWallClock,
  type Staircase,
  type Step,
  type Stretch,
  stretchesOf,
  utcClock,
} from '../syntax'

const SECOND = 1000

/** A cell's time as the values of one form. */
export function storedStretches(form: TimeForm, { ranges }: Cell): Stretch[] {
  return below(onWallClock(stretchesOf(ranges), form.clock), form.limit)
}

/** A window's edges, if it has some that a form's values are compared with as they are. */
export function storedEdges(form: TimeForm, { cells }: Window): Edges | undefined {
  const isAsGiven =
    'edges' in cells && form.clock === utcClock && (cells.edges.at(-1) ?? 0) < form.limit
  return isAsGiven ? cells : undefined
}

function staircaseOf(form: TimeForm, window: Window): Staircase {
  const { rows } = window
  const given = storedEdges(form, window)
  if (given) return { steps: given, end: { at: given.edges.at(-1) ?? 0, isAfter: false }, rows }
  const all: Step[] = []
  let end: Cut = { at: -Infinity, isAfter: false }
  const add = ([from, to]: Stretch, row: number): void => {
    all.push({ from, row })
    if (compareCuts(to, end) > 0) end = to
  }
  for (const cell of cellsOf(window))
    for (const stretch of storedStretches(form, cell)) add(stretch, cell.row)
  // Around a change of clocks, wall-clock times are not in the order of their instants.
  if (form.clock !== utcClock) all.sort((a, b) => compareCuts(a.from, b.from))
  const steps = all.filter((step, index) => index === 0 || step.row !== all[index - 1]?.row)
  return { steps, end, rows }
}

/** One form of the time column, and the SQL for its sortable value. */
export interface SortableTime {
  readonly form: TimeForm
  readonly value: string
  /** Whether the value may be NULL in a row that has passed the window's condition. */
  readonly mayBeNull: boolean
}

/** Whether no bucket starts or ends within a second. */
const keepsSecondsWhole = ({ cells }: Window): boolean =>
  'edges' in cells
    ? cells.edges.every((edge) => edge % SECOND === 0)
    : cells.every(({ ranges }) =>
        ranges.every(
          ({ gt, gte = 0, lt = 0, lte }) =>
            gt === undefined && lte === undefined && gte % SECOND === 0 && lt % SECOND === 0,
        ),
      )

/** The forms of the column at `path`. Those that sort alike become one, which needs one key. */
export function sortableTimes(
  forms: readonly TimeForm[],
  path: string,
  window: Window,
  abilities: Abilities = {},
): SortableTime[] {
  const times = forms.map((form) => {
    const value =
      form.sortableBySecond && keepsSecondsWhole(window)
        ? form.sortableBySecond(path, abilities)
        : form.sortable(path)
    return { form, value, mayBeNull: value !== path }
  })
  const widest = forms.find(({ limit }) => forms.every((form) => form.limit <= limit))
  const sortsAlike = ({ clock, bucketKey }: TimeForm): boolean =>
    clock === widest?.clock && bucketKey === widest.bucketKey
  if (!widest || forms.length === 1 || !forms.every(sortsAlike)) return times
  const value = `COALESCE(${times.map((time) => time.value).join(', ')})`
  return [{ form: widest, value, mayBeNull: true }]
}

/** What groups the rows in a window by the row of the series that they belong to. */
export function rowKey(times: readonly SortableTime[], window: Window): BucketKey {
  const keys = times.map((time) => ({
    ...time,
    ...time.form.bucketKey(time.value, staircaseOf(time.form, window)),
  }))
  const [only] = keys
  if (only && keys.length === 1 && !only.mayBeNull) return only
  const cases = keys.map((each) => `WHEN ${each.value} IS NOT NULL THEN ${rowNumber(each)}`)
  return { key: `CASE ${cases.join(' ')} END` }
}

/** The position of the series' row, for each row of a table. */
export const rowNumber = ({ key, position }: BucketKey): string => position?.() ?? key

/** What `write` gives for the real type of a column that may be an instant or a wall clock. */
export function onRealType(
  column: TimeColumn,
  path: string,
  write: (sure: TimeColumn) => string,
): string {
  const { dialect, storage } = column
  if (!('clock' in storage && storage.isUnsure && dialect.isInstant)) return write(column)
  const [instant, wallClock] = (['instant', 'wallClock'] as const).map((form) =>
    write({ ...column, storage: { ...storage, form } }),
  )
  return `CASE WHEN ${dialect.isInstant(path)} THEN ${instant} ELSE ${wallClock} END`
}

/** The row of a time in two steps, so that what is dear to compute is computed once. */
export interface Numbering {
  /** Columns to select first. */
  readonly read: readonly string[]
  /** The row, from those columns. NULL if the value is no time. */
  readonly number: string
}

/** Finds the row for a time that is in a window. `alias` starts the names of the columns. */
export function numbering(
  column: TimeColumn,
  path: string,
  window: Window,
  alias: string,
): Numbering {
  const read = new Set<string>()
  const number = onRealType(column, `${alias}0`, (sure) => {
    const times = sortableTimes(timeFormsOf(sure), path, window)
    times.forEach(({ value }, index) => read.add(`${value} AS ${alias}${index}`))
    const named = times.map((time, index) => ({ ...time, value: `${alias}${index}` }))
    return window.ranges.length > 0 ? rowNumber(rowKey(named, window)) : '0'
  })
  return { read: [...read], number: `(${number})` }
}
