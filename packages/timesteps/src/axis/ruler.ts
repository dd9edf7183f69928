import { memoize } from '@period-orm/core/internal/support'
import { DAY } from '@period-orm/core/internal/time'
import { addMonths } from '../calendar/dates'
import { type Frame, momentAtWall, wallAt } from '../calendar/frame'
import { meanLength, type Measure } from './step'

/** Marks that follow one another from an origin. Both functions take and give fractions. */
export interface Ruler {
  /** The milliseconds from the origin to a mark. */
  elapsedAt(mark: number): number
  /** The mark that lies so many milliseconds from the origin. */
  markAt(elapsed: number): number
}

/** Marks at uneven distances, with fractions spread evenly between each two. */
function unevenRuler(distanceOf: (mark: number) => number, mean: number): Ruler {
  const distance = memoize(32_768, distanceOf)
  return {
    elapsedAt(mark) {
      const whole = Math.floor(mark)
      const start = distance(whole)
      return mark === whole ? start : start + (mark - whole) * (distance(whole + 1) - start)
    },
    markAt(elapsed) {
      let whole = Math.floor(elapsed / mean)
      while (distance(whole) > elapsed) whole--
      while (distance(whole + 1) <= elapsed) whole++
      const start = distance(whole)
      return whole + (elapsed - start) / (distance(whole + 1) - start)
    },
  }
}

/**
 * The months or days of a frame, at the origin's day and time on the wall clock. Undefined where
 * they all have one length.
 */
export function rulerFor(frame: Frame, origin: number, measure: Measure): Ruler | undefined {
  const hasFixedOffset = /^(UTC|-?\d+)$/.test(frame.rules.id)
  if (measure === 'milliseconds' || (measure === 'days' && hasFixedOffset)) return undefined
  const wall = wallAt(frame, origin)
  const wallAtMark = (mark: number): number =>
    measure === 'days' ? wall + mark * DAY : addMonths(frame.calendar, wall, mark)
  // The origin may be the second of two equal wall-clock times.
  const distanceOf = (mark: number): number =>
    mark && momentAtWall(frame, wallAtMark(mark)) - origin
  return unevenRuler(distanceOf, meanLength(measure))
}
