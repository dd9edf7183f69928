import { BoundlessError, OutOfRangeError } from '@period-orm/core'
import { halfOpen, type Interval, isEmpty } from '@period-orm/core/internal/time'
import { say } from '../messages'
import type { Axis } from './axis'
import type { Ticks } from './ticks'

/** Where an axis reaches a moment: the last index before it, and the first at or after it. */
interface Crossing {
  /** Undefined where `first` is a whole index at that very moment. */
  readonly last: number | undefined
  readonly first: number
}

/** The tick at which a moment starts. Refused unless a number holds it exactly, as rows lie closer. */
function tickAt(axis: Axis, ticks: Ticks, moment: number): number {
  const [index, exact] = [axis.indexAt(moment), ticks.indexAt(moment - axis.origin)]
  if (BigInt(index) === exact) return index
  throw new OutOfRangeError(say(axis.frame.locale, 'axisInexactBound', { value: String(exact) }))
}

/** Found by bisection on `momentAt` itself, so that bounds and times cannot disagree. */
function crossing(axis: Axis, moment: number): Crossing {
  if (axis.ticks) return { last: undefined, first: tickAt(axis, axis.ticks, moment) }
  const index = axis.indexAt(moment)
  const isOnStep = Number.isInteger(index) && axis.elapsedAt(index) === moment - axis.origin
  if (isOnStep) return { last: undefined, first: index }
  // Rounding nearly always tips half a millisecond early, so the search widens from there.
  const guess = (axis.indexAt(moment - 1) + index) / 2
  const width = (Math.abs(guess) + Math.abs(index)) * Number.EPSILON
  let [last, first] = [guess - width, guess + width]
  while (axis.momentAt(last) >= moment) last -= first - last
  while (axis.momentAt(first) < moment) first += first - last
  for (;;) {
    const middle = last + (first - last) / 2
    if (middle <= last || middle >= first) break
    if (axis.momentAt(middle) < moment) last = middle
    else first = middle
  }
  return { last: Number.isInteger(first) ? undefined : last, first }
}

/** The least index whose time is `moment` or later. */
export function firstIndexFrom(axis: Axis, moment: number): number {
  return Number.isFinite(moment) ? crossing(axis, moment).first : moment
}

/**
 * The bound just after a moment, and whether the bound itself is still at that moment. It is given
 * from the moment's own side, so that it keeps its meaning in a column that rounds it.
 */
function boundAfter(axis: Axis, moment: number): [bound: number, isAtMoment: boolean] {
  const { last, first } = crossing(axis, moment + 1)
  return last === undefined ? [first, false] : [last, true]
}

/** Exactly the indexes whose times lie in an interval of moments. */
export function indexesIn(axis: Axis, moments: Interval): Interval {
  const [start, excludesStart] =
    moments.includesStart || moments.start === -Infinity
      ? [firstIndexFrom(axis, moments.start), moments.start === -Infinity]
      : boundAfter(axis, moments.start)
  if (isEmpty(moments)) return halfOpen(start, start)
  const [end, includesEnd] = moments.includesEnd
    ? boundAfter(axis, moments.end)
    : [firstIndexFrom(axis, moments.end), false]
  return { start, end, includesStart: !excludesStart, includesEnd }
}

/** The first whole index whose time lies in an interval of moments, and how many there are. */
export function wholeIndexesIn(axis: Axis, moments: Interval): [first: number, count: number] {
  const { start, end, includesStart, includesEnd } = indexesIn(axis, moments)
  if (end - start === Infinity)
    throw new BoundlessError(say(axis.frame.locale, 'axisBoundless', {}))
  const first = includesStart ? Math.ceil(start) : Math.floor(start) + 1
  const afterLast = includesEnd ? Math.floor(end) + 1 : Math.ceil(end)
  return [first, Math.max(0, afterLast - first)]
}
