import { UnsupportedColumnError } from '@period-orm/core'
import { piecesOf, type TimeFilter } from '@period-orm/core/internal/columns'
import {
  cycleKeys,
  hullOf,
  type Extent,
  type Layout,
  layOut,
  type Layouts,
  linearLayout,
  type Cutting,
} from '@period-orm/core/internal/buckets'
import { type ResolvedSettings, restoreSettings } from '@period-orm/core/internal/settings'
import { type Fields, kindOf } from '@period-orm/core/internal/support'
import {
  DAY,
  dayText,
  HOUR,
  type Interval,
  isEmpty,
  MAX_DAY,
  MIN_DAY,
  modulo,
  monthStart,
  weekdayOf,
} from '@period-orm/core/internal/time'
import type { Axis } from '../axis/axis'
import { REFORM_MONTH } from '../calendar/calendars'
import { dateOf } from '../calendar/dates'
import { type Frame, wallAt } from '../calendar/frame'
import { say } from '../messages'
import { daySettings, momentsOf } from '../period/placement'
import { readStoredPeriod } from '../period/stored-period'
import { bucketValues } from './bucket-values'
import { coverOf, earlierBuckets } from './earlier'
import { cutBuckets, dayHolding, reachOf } from './grid'

type Data = readonly [min: number, max: number]

/** Core's own layout, if every date in it is Gregorian on the axis too. */
function gregorianLayouts(
  { calendar }: Frame,
  [first, last]: Data,
  data: Data,
  settings: ResolvedSettings,
  request: Cutting,
): Layouts | undefined {
  if (!calendar.isReal || calendar.name === 'julian') return undefined
  const firstDay = calendar.name === 'standard' ? monthStart(REFORM_MONTH + 1) : MIN_DAY
  if (first < firstDay * DAY || last >= (MAX_DAY + 1) * DAY) return undefined
  const layouts = layOut(hullOf(request.period), data, settings, request)
  const earliest = (layouts.earlier?.slots[0] ?? layouts.current.slots[0])?.period as unknown as
    Fields | undefined
  return earliest && String(earliest.from) < dayText(firstDay) ? undefined : layouts
}

function cycleKey(frame: Frame, cycle: string, moment: number): number {
  if (cycle === 'hour') return modulo(Math.floor(wallAt(frame, moment) / HOUR), 24)
  const day = dayHolding(frame, moment)
  return cycle === 'weekday' ? weekdayOf(day) : dateOf(frame.calendar, day).month
}

/** The layouts of buckets that are cut in the frame's own calendar. */
function calendarLayouts(
  frame: Frame,
  buckets: readonly Interval[],
  valueOf: (moments: Interval) => TimeFilter,
  request: Cutting,
): Layouts {
  const { cycle } = request.step
  const isCompared = request.compare && buckets.length > 0
  const unpaired = request.compare && { earlier: linearLayout([]) }
  if (!cycle) {
    const current = linearLayout(buckets.map(valueOf))
    if (!isCompared) return { current, ...unpaired }
    const earlier = earlierBuckets(frame, buckets, request)
    return { current, earlier: linearLayout(earlier.map((bucket) => bucket && valueOf(bucket))) }
  }
  const keys = cycleKeys(cycle, frame)
  const gathered = (period: TimeFilter, pieces: readonly Interval[]): Layout => ({
    heads: keys.map((key) => ({ period, key })),
    slots: pieces.map((piece) => ({
      period: valueOf(piece),
      row: keys.indexOf(cycleKey(frame, cycle, piece.start)),
    })),
  })
  const current = gathered(request.period, buckets)
  const [whole] = isCompared ? earlierBuckets(frame, [coverOf(buckets)], request) : []
  if (!whole) return { current, ...unpaired }
  const pieces = cutBuckets(frame, whole, [NaN, NaN], { ...request, maxBuckets: Infinity })
  return { current, earlier: gathered(valueOf(whole), pieces) }
}

/** The rows of a series on a column that holds this axis. */
export function layOutOnAxis(axis: Axis, request: Cutting, extent: Extent): Layouts {
  const { period, locale } = request
  const { calendar } = axis.frame
  if (request.step.cycle === 'weekday' && !calendar.isReal) {
    throw new UnsupportedColumnError(say(locale, 'axisNoWeekdays', { calendar: calendar.name }))
  }
  const isOnAxis = kindOf(period) === 'TimePeriod'
  const settings = isOnAxis ? undefined : restoreSettings(axis.frame, period as unknown as Fields)
  const frame = settings
    ? { ...daySettings(axis.frame, settings), calendar }
    : readStoredPeriod(period).axis.frame
  const valueOf = bucketValues(axis, frame, settings, request)

  const pieces = piecesOf(period, 'period').map((piece) => momentsOf(axis.frame, piece))
  const hull = pieces.length > 0 ? coverOf(pieces) : undefined
  const data: Data = extent ? [axis.momentAt(extent[0]), axis.momentAt(extent[1])] : [NaN, NaN]
  if (!hull || isEmpty(hull) || reachOf(hull, data).some(Number.isNaN)) {
    return calendarLayouts(frame, [], valueOf, request)
  }
  return (
    (settings && gregorianLayouts(frame, reachOf(hull, data), data, settings, request)) ??
    calendarLayouts(frame, cutBuckets(frame, hull, data, request), valueOf, request)
  )
}
