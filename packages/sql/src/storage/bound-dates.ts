// What goes wrong when an ORM binds a Date, and the column or the session reads it in another way.
import type { ColumnRange } from '@period-orm/core/internal/columns'
import { DAY, HOUR } from '@period-orm/core/internal/time'
import type { BoundForm, DoubtfulRow, KeyedColumn, MixedFormsSql } from '../dialects'
import { readTimeText, type Run, stretchesOf, YEAR_10000 } from '../syntax'

/** The most rows in another form that are read. */
const MOST_DOUBTFUL = 10_000

/** A row that a comparison with bound Dates gets wrong. */
export interface MisjudgedRow extends Pick<DoubtfulRow, 'key' | 'value'> {
  /** Whether it truly lies in the ranges. */
  readonly isInside: boolean
}

/** The instant of a stored value, cast to text. A time with no offset is UTC, as SQLite writes it. */
export function storedInstant(value: string): number {
  const time = readTimeText(value)
  return time ? time.wall - (time.offset ?? 0) : Number(value || NaN)
}

/** Whether a time is the start of a day in UTC. */
export function isUtcMidnight(time: number): boolean {
  return time % DAY === 0
}

/** Text that ends in `Z` sorts after the same instant with `+00:00`, so only `>=` and `<` are safe. */
export function halfOpenRanges(ranges: readonly ColumnRange[]): ColumnRange[] {
  return ranges.flatMap(({ gt, lte, ...range }: ColumnRange): ColumnRange[] => {
    if (gt === YEAR_10000 - 1) return []
    if (gt !== undefined) range.gte = gt + 1
    if (lte !== undefined && lte < YEAR_10000 - 1) range.lt = lte + 1
    return [range]
  })
}

/**
 * The rows that comparing a column with the bounds of half-open ranges would get wrong. If too many
 * are in doubt to judge them all, `rows` are some of the doubtful ones.
 */
export async function misjudgedRows(
  mixedForms: MixedFormsSql,
  run: Run,
  column: KeyedColumn,
  form: BoundForm,
  ranges: readonly ColumnRange[],
): Promise<{ rows: MisjudgedRow[]; isComplete: boolean }> {
  const search = { form, stretches: stretchesOf(ranges), most: MOST_DOUBTFUL + 1 }
  const doubtful = await mixedForms.doubtfulRows(run, column, search)
  const isComplete = doubtful.length <= MOST_DOUBTFUL
  const isIn = (isAtLeast: (bound: number) => boolean): boolean =>
    ranges.some(
      ({ gte, lt }) =>
        (gte === undefined || isAtLeast(gte)) && (lt === undefined || !isAtLeast(lt)),
    )
  const rows = (isComplete ? doubtful : doubtful.slice(0, 1)).flatMap((row) => {
    const instant = storedInstant(row.value)
    const isInside = !Number.isNaN(instant) && isIn((bound) => instant >= bound)
    const isRight = isComplete && isInside === isIn((bound) => row.isAtLeast(bound))
    return isRight ? [] : [{ key: row.key, value: row.value, isInside }]
  })
  return { rows, isComplete }
}

/** The instant at which a session's clock shows a time; undefined if it does so twice. */
export async function instantOfClockTime(
  shown: number,
  clockTimes: (instants: number[]) => Promise<(number | undefined)[]>,
): Promise<number | undefined> {
  let instant = shown
  // The second guess is wrong only near a change of offset.
  for (let guess = 0; guess < 3; guess++) {
    const [clockTime, hourBefore] = await clockTimes([instant, instant - HOUR])
    if (clockTime === shown && hourBefore !== undefined) return instant
    instant += shown - (clockTime ?? shown + HOUR)
  }
  return undefined
}
