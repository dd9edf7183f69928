import { unitReading } from '../input/readings'
import type { Reading } from '../input/types'
import { checkDay } from '../settings/clock'
import type { ResolvedSettings } from '../settings/resolve'
import { addMonths } from '../time/days'

/** Free days with both ends moved, or the unit that the leading day of a standard period moves to. */
export function movedDays(
  reading: Reading,
  months: number,
  days: number,
  settings: ResolvedSettings,
): Reading {
  const { first, last, unit } = reading
  const moved = (day: number): number =>
    Number.isFinite(day) ? checkDay(settings.locale, addMonths(day, months) + days) : day
  if (!unit) return { ...reading, first: moved(first), last: moved(last) }
  const isForward = addMonths(last, months) + days >= last
  return unitReading(unit, moved(isForward ? last : first), settings)
}
