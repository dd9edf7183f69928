// The time that each row reads, after `asOf` and `present` have cut it.
import { holdsDays } from '@period-orm/core/internal/bounds'
import {
  type BucketPlan,
  type Cutting,
  exactMove,
  gregorianValue,
  isWholeMonths,
  listSlots,
  moveMoment,
  type PlacedLayout,
  type PlacedSlot,
  ruledMove,
  type Slots,
  type Stretch,
} from '@period-orm/core/internal/buckets'
import { boundlessError } from '@period-orm/core/internal/checks'
import { type Column, placeableSpan } from '@period-orm/core/internal/columns'
import { dayAt, defaultSettings, settingsOfValue } from '@period-orm/core/internal/settings'
import {
  clip,
  DAY,
  halfOpen,
  HOUR,
  type Interval,
  isEmpty,
  reaching,
  withEnds,
} from '@period-orm/core/internal/time'
import type { Request } from '../request'

/** Whether a bucket lies before `asOf`, holds it, or comes after it. */
export type State = 'complete' | 'partial' | 'future'

/** The series itself, or the one that it is compared with. Its time is in the column's numbers. */
export interface Track {
  readonly name: string
  readonly layout: PlacedLayout
  /** The time that its rows read. */
  readonly slots: Slots
  /** The time that a row may read at all. */
  limitOf(row: number): Interval
}

/** The tracks of a series, and under `asOf` the state of each row. */
export interface Tracks {
  readonly current: Track
  readonly earlier: Track | undefined
  readonly states: readonly State[] | undefined
}

/** Where `asOf` lies. */
export interface Present {
  /** In the calendar's moments. On a column of days, the start of its day. */
  readonly moment: number
  /** The time that is read, in the column's numbers. */
  readonly upTo: Interval
}

const ALL_TIME = halfOpen(-Infinity, Infinity)

/** The length of a day or an instant, in the numbers of a column that holds the end of a lasting row. */
export const momentOn = ({ kind }: Column): number =>
  kind === 'date' ? DAY : kind === 'unixSeconds' ? 0.001 : 1

/** The time through a moment, or on a column of days through its day. */
function through(moment: number, { column }: Request, { window }: PlacedLayout): Interval {
  return window.calendar.place(
    holdsDays(column.kind) ? halfOpen(-Infinity, moment + DAY) : withEnds(-Infinity, moment, '(]'),
  )
}

function momentOf(instant: number, { column, cutting }: Request, layout: PlacedLayout): number {
  const { calendar } = layout.window
  if (holdsDays(column.kind)) return dayAt(instant, settingsOfValue(cutting.period)) * DAY
  if (typeof column.kind !== 'object') return instant
  const span = gregorianValue({ moments: halfOpen(instant, Infinity) }, 'span', defaultSettings())
  return calendar.read(placeableSpan(span, column.name)).moments.start
}

/** Undefined without `asOf`. */
export function presentOf(request: Request, layout: PlacedLayout): Present | undefined {
  if (request.asOf === undefined) return undefined
  const moment = momentOf(request.asOf, request, layout)
  return { moment, upTo: through(moment, request, layout) }
}

function statesOf({ heads, slots, buckets, window }: PlacedLayout, present: Present): State[] {
  const stateOf = ({ start, end, includesStart }: Interval, at: number): State =>
    end <= at ? 'complete' : start > at || (start === at && !includesStart) ? 'future' : 'partial'
  if (buckets.length > 0) {
    return buckets.map((bucket) => (bucket ? stateOf(bucket.moments, present.moment) : 'complete'))
  }
  // A row of a cycle is partial unless all its parts agree.
  const at = window.calendar.place(halfOpen(present.moment, Infinity)).start
  const states: (State | undefined)[] = []
  for (const { row, parts } of listSlots(slots)) {
    for (const part of parts) {
      const state = stateOf(part, at)
      states[row] = (states[row] ?? state) === state ? state : 'partial'
    }
  }
  const whole = window.hull ? stateOf(window.hull.moments, present.moment) : 'complete'
  return heads.map((_, row) => states[row] ?? (whole === 'future' ? whole : 'complete'))
}

/** Whether the earlier stretch lies whole months back, so that dates pair with the same dates. */
function pairsByDate({ step, compare }: Cutting, { window }: PlacedLayout, own: Stretch): boolean {
  if (step.kind === 'units' && step.unit === 'week') return false
  if (compare?.kind === 'amount') return compare.amount.months !== 0
  if (compare?.kind === 'adjacent') return false
  return compare?.kind === 'year' || isWholeMonths(window.calendar, own)
}

/** The moment of the earlier stretch at which the wall clock shows what it does at `moment`. */
function samePoint(
  moment: number,
  cutting: Cutting,
  [current, own]: readonly [PlacedLayout, Stretch],
  [earlier, other]: readonly [PlacedLayout, Stretch],
): number {
  const [ours, theirs] = [current.window.calendar, earlier.window.calendar]
  // An open start has no place on the clock, so the distance is then that of the ends.
  const side = Number.isFinite(own.moments.start + other.moments.start) ? 'start' : 'end'
  const [from, to] = [own.moments[side], other.moments[side]]
  if (!Number.isFinite(from + to)) {
    if (cutting.compare?.kind !== 'amount') throw boundlessError(cutting.locale, 'asOf')
    return moveMoment(theirs, moment, exactMove(cutting.compare.amount, false))
  }
  const [fromDay, toDay] = [ours.dayAt(from), theirs.dayAt(to)]
  const isSameTimeOfDay =
    (own.days !== undefined && other.days !== undefined) ||
    from + ours.settings.rules.offsetAt(from) - fromDay * DAY ===
      to + theirs.settings.rules.offsetAt(to) - toDay * DAY
  // Within an hour, the clock may show one time twice.
  if (!isSameTimeOfDay || own.moments.end - own.moments.start <= HOUR) return moment - from + to

  const months =
    pairsByDate(cutting, current, own) && ours.dayOfMonth(fromDay) === theirs.dayOfMonth(toDay)
      ? ours.monthOf(fromDay) - theirs.monthOf(toDay)
      : 0
  const distance = { months, days: months ? 0 : fromDay - toDay, milliseconds: 0 }
  // A window in another zone is cut where its own clock shows the same time.
  const shown =
    moment + ours.settings.rules.offsetAt(moment) - theirs.settings.rules.offsetAt(moment)
  return moveMoment(theirs, shown, ruledMove(distance, false))
}

/** Only the first or last day or instant of each slot. */
function atEdge({ present, column, locale }: Request, slot: PlacedSlot): PlacedSlot {
  const [first, last] = [slot.parts[0], slot.parts.at(-1)]
  if (!first || !last) return slot
  const { start, end, includesEnd } = reaching(first, last)
  const edge = present === 'atStart' ? start : end
  if (!Number.isFinite(edge)) throw boundlessError(locale, `present: "${present}"`)
  const length = momentOn(column)
  if (present === 'atEnd' && !includesEnd) return { ...slot, parts: [halfOpen(end - length, end)] }
  const isDay = column.kind === 'date'
  return { ...slot, parts: [isDay ? halfOpen(edge, edge + DAY) : withEnds(edge, edge, '[]')] }
}

function trackOf(
  name: string,
  layout: PlacedLayout,
  request: Request,
  limitOf: Track['limitOf'] | undefined,
): Track {
  let { slots } = layout
  if (limitOf) {
    slots = listSlots(slots).flatMap(({ row, parts }) => {
      const kept = parts.map((part) => clip(part, limitOf(row))).filter((part) => !isEmpty(part))
      return kept.length > 0 ? [{ row, parts: kept }] : []
    })
  }
  if (request.present !== 'anytime') slots = listSlots(slots).map((slot) => atEdge(request, slot))
  return { name, layout, slots, limitOf: limitOf ?? (() => ALL_TIME) }
}

/** The tracks of some buckets. */
export function tracksOf(request: Request, cutting: Cutting, plan: BucketPlan): Tracks {
  const { current, earlier } = plan
  const present = presentOf(request, current)
  const states = present && statesOf(current, present)
  const earlierLimit = (layout: PlacedLayout, { moment, upTo }: Present): Track['limitOf'] => {
    const stretchOf = ({ buckets, window }: PlacedLayout, row: number): Stretch | undefined =>
      cutting.isCycle ? window.hull : buckets[row]
    const limits = current.heads.map((_, row) => {
      const [own, other] = [stretchOf(current, row), stretchOf(layout, row)]
      if (states?.[row] !== 'partial' || !own || !other) return upTo
      const point = samePoint(moment, cutting, [current, own], [layout, other])
      return clip(through(point, request, layout), upTo)
    })
    return (row) => limits[row] ?? upTo
  }
  return {
    current: trackOf('current', current, request, present && (() => present.upTo)),
    earlier:
      earlier && trackOf('earlier', earlier, request, present && earlierLimit(earlier, present)),
    states,
  }
}
