import { orderedRange } from '../input/range-input'
import { publicPeriod, periodOfReading, setOfRuns } from '../period/period-value'
import type { Period, PeriodSet } from '../period/types'
import type { ResolvedSettings } from '../settings/resolve'
import { spanOfInterval } from '../span/span-value'
import type { Span } from '../span/types'
import { DAY } from '../time/days'
import { halfOpen, type Interval } from '../time/interval'

/** The Period of the days whose UTC midnights are in a stored range. No days give the empty set. */
export function periodOfDays(
  range: Interval | undefined,
  settings: ResolvedSettings,
): Period | PeriodSet {
  const first = range ? range.start / DAY + (range.includesStart ? 0 : 1) : 1
  const last = range ? range.end / DAY - (range.includesEnd ? 0 : 1) : 0
  if (first > last) return setOfRuns([], settings)
  return publicPeriod<Period>(periodOfReading(orderedRange(first, last, false, settings), settings))
}

/** The Span of a stored range. An empty one has no place in time, and is put at 1970. */
export function spanOfInstants(range: Interval | undefined, settings: ResolvedSettings): Span {
  return spanOfInterval(range ?? halfOpen(0, 0), settings)
}
