import { type DurationUnit, type Parts, UNIT_SIZES } from '@period-orm/core/internal/duration'
import { DAY } from '@period-orm/core/internal/time'
import { rulerFor } from '../axis/ruler'
import { meanLength } from '../axis/step'
import { addMonths } from '../calendar/dates'
import { type Frame, momentAtWall, wallAt } from '../calendar/frame'

/** A moment moved by months, then days, on the wall clock, and then by elapsed time. */
export function moveMoment(frame: Frame, moment: number, by: Parts): number {
  if (by.months === 0 && by.days === 0) return moment + by.milliseconds
  const wall = addMonths(frame.calendar, wallAt(frame, moment), by.months) + by.days * DAY
  return momentAtWall(frame, wall) + by.milliseconds
}

/** How many of a unit lead from one moment to another, as on an axis that starts at the first. */
export function unitsBetween(frame: Frame, from: number, to: number, unit: DurationUnit): number {
  const [measure, size] = UNIT_SIZES[unit]
  const ruler = rulerFor(frame, from, measure)
  return ruler ? ruler.markAt(to - from) / size : (to - from) / (meanLength(measure) * size)
}
