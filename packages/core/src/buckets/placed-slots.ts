import { type Column, columnIntervals } from '../columns/column-ranges'
import type { TimeFilter } from '../columns/placeable'
import { kindOf } from '../support/value'
import { abut, type Interval, isEmpty, precedes } from '../time/interval'
import { clip, reaching } from '../time/interval-algebra'
import type { Slot } from './layout'

/** A slot in a column's numbers. A PeriodSet can leave it in several parts. */
export interface PlacedSlot {
  readonly row: number
  readonly parts: readonly Interval[]
}

/** Places slots on a column, and drops those that can hold no row. */
export function placeSlots(
  slots: readonly Slot[],
  period: TimeFilter,
  column: Column,
): PlacedSlot[] {
  const pieces = kindOf(period) === 'PeriodSet' ? columnIntervals(period, column) : undefined
  const placed: PlacedSlot[] = []
  let next = 0
  for (const slot of slots) {
    const whole = columnIntervals(slot.period, column)[0]!
    let parts = [whole]
    if (pieces) {
      parts = []
      while (next < pieces.length && precedes(pieces[next]!, whole)) next++
      for (let index = next; index < pieces.length && !precedes(whole, pieces[index]!); index++) {
        parts.push(clip(pieces[index]!, whole))
      }
    }
    parts = parts.filter((part) => !isEmpty(part))
    if (parts.length > 0) placed.push({ row: slot.row, parts })
  }
  return placed
}

/** The same points, with neighbours joined. The intervals must be in order. */
export function joinNeighbours(intervals: readonly Interval[]): Interval[] {
  const joined: Interval[] = []
  for (const interval of intervals) {
    const previous = joined.at(-1)
    if (previous && abut(previous, interval)) {
      joined[joined.length - 1] = reaching(previous, interval)
    } else joined.push(interval)
  }
  return joined
}
