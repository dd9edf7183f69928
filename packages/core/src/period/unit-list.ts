import type { Reading } from '../input/types'
import type { ResolvedSettings } from '../settings/resolve'
import { MAX_DAY, MIN_DAY } from '../time/days'
import { decidingDayOffset } from '../time/numbering'
import { type Unit, unitIndex, unitStart } from '../time/units'
import { type PeriodList, SerialList } from './period-list'

/** The units that free days overlap, or those that belong to a standard period. */
export function unitList<Item>(
  unit: Unit,
  days: Reading,
  make: (first: number, last: number) => Item,
  settings: ResolvedSettings,
): PeriodList<Item> {
  let { first, last } = days
  if (unit === 'week' && days.unit && days.unit !== 'day') {
    // What is left overlaps just the weeks whose deciding day is in the period.
    first += 6 - decidingDayOffset(settings)
    last -= decidingDayOffset(settings)
  }
  const serial = (day: number): number =>
    Number.isFinite(day) ? unitIndex(unit, day, settings) : day
  const itemAt = (index: number): Item | undefined => {
    const start = unitStart(unit, index, settings)
    const end = unitStart(unit, index + 1, settings) - 1
    return start > MAX_DAY || end < MIN_DAY ? undefined : make(start, end)
  }
  return new SerialList(serial(first), serial(last), 1, itemAt, settings.locale)
}
