import {
  FARTHEST_INSTANT,
  type Ladder,
  lastRung,
  type Moment,
  moveMoment,
  wallOf,
} from '../duration/calendar-math'
import { readMoment } from '../duration/instant-input'
import { averageTime, hasCalendarPart, timesParts } from '../duration/parts'
import { intervalOf } from '../period/comparable'
import type { PeriodList } from '../period/period-list'
import type { ResolvedSettings } from '../settings/resolve'
import { settingsOfValue } from '../settings/value-settings'
import { bounded } from '../span/span-format'
import { listOfIntervals, momentsOf } from '../span/span-math'
import { publicSpan, spanOfInterval, spanOfValue } from '../span/span-value'
import type { BoundedSpan } from '../span/types'
import { checkOptions } from '../checks/arguments'
import { HOUR } from '../time/days'
import { halfOpen, type Interval, isEmpty } from '../time/interval'
import { intersectionOf } from '../time/interval-algebra'
import type { Rule } from './rule'
import type { WindowOptions } from './types'

/** When the window with a number starts. Cycles are counted from the origin, so none can drift. */
function startOfWindow(
  { times, every }: Rule,
  origin: Moment,
  index: number,
  settings: ResolvedSettings,
): Moment {
  const cycle = Math.floor(index / times)
  const from = moveMoment(origin, timesParts(every, cycle), settings)
  const position = index - cycle * times
  if (position === 0) return from
  const to = moveMoment(origin, timesParts(every, cycle + 1), settings)
  const between = (first: number, last: number): number =>
    first + Math.round(((last - first) / times) * position)
  const elapsed = to.instant - from.instant
  // Times of day hold across a change of clocks, unless that would put windows out of order.
  if (hasCalendarPart(every) && Math.abs(to.instant) < FARTHEST_INSTANT) {
    const [first, last] = [wallOf(from, settings), wallOf(to, settings)]
    if (elapsed / times > Math.max(2 * HOUR, Math.abs(last - first - elapsed))) {
      return { instant: settings.rules.instantAt(between(first, last)) }
    }
  }
  return { instant: between(from.instant, to.instant) }
}

/** The windows of a rule that lie in a Period or a Span, cut to it. */
export function windowsOf(
  rule: Rule,
  within: unknown,
  options: WindowOptions | undefined,
  base: ResolvedSettings,
): PeriodList<BoundedSpan> {
  checkOptions(base.locale, options, ['start'])
  const span = spanOfValue(within, base)
  const settings = settingsOfValue(span, base)
  const bounds = intervalOf(span, settings)
  const origin =
    options && 'start' in options
      ? readMoment(options.start, settings)
      : momentsOf(bounds, settings)[0]
  bounded(base.locale, 'windows()', origin.instant)

  const startAt = (index: number): Moment => startOfWindow(rule, origin, index, settings)
  const starts: Ladder = (index) => startAt(index).instant
  const ends: Ladder = (index) =>
    rule.duration ? moveMoment(startAt(index), rule.duration, settings).instant : starts(index + 1)
  const spacing = averageTime(rule.every) / rule.times
  const head = Math.max(0, lastRung(ends, spacing, bounds.start) + 1)
  const lastInstant = bounds.includesEnd ? bounds.end : bounds.end - 1
  const tail = isEmpty(bounds) ? -1 : lastRung(starts, spacing, lastInstant)
  const windowAt = (index: number): Interval => {
    const start = starts(index)
    // A window on a day that the zone skipped is empty, or it would repeat the next day's.
    const window = halfOpen(start, start === starts(index + 1) ? start : ends(index))
    return intersectionOf(window, bounds) ?? window
  }
  const make = (window: Interval): BoundedSpan => publicSpan(spanOfInterval(window, settings))
  return listOfIntervals(head, tail, windowAt, make, settings)
}
