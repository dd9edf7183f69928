// How far back each row's running or rolling totals reach.
import { InvalidArgumentError } from '@period-orm/core'
import {
  cutByStep,
  exactMove,
  joinNeighbours,
  listSlots,
  moveMoment,
  type PlacedLayout,
  type Stretch,
} from '@period-orm/core/internal/buckets'
import { boundlessError } from '@period-orm/core/internal/checks'
import type { Parts } from '@period-orm/core/internal/duration'
import {
  allAfter,
  allBefore,
  halfOpen,
  type Interval,
  isEmpty,
  reaching,
  type Unit,
} from '@period-orm/core/internal/time'
import { say } from '../messages'
import type { Request } from '../request'

/** Spans that end with each row's bucket, in the column's numbers. */
export interface Reaches {
  /** By row. Undefined for a row with no bucket. */
  readonly spans: readonly (Interval | undefined)[]
  /** The time that counts in them, in order. */
  readonly counted: readonly Interval[]
}

const ALL_TIME = halfOpen(-Infinity, Infinity)

/** All time but the gaps of a set. */
function allButGaps({ window: { calendar, pieces, hull } }: PlacedLayout): Interval[] {
  if (!hull || pieces.length < 2) return [ALL_TIME]
  const own = pieces.map(({ moments }) => moments)
  return joinNeighbours([allBefore(hull.moments), ...own, allAfter(hull.moments)])
    .filter(({ start, end }) => start < Infinity && end > -Infinity)
    .map((each) => calendar.place(each))
    .filter((each) => !isEmpty(each))
}

function spansOf(layout: PlacedLayout, spanOf: (bucket: Interval) => Interval): Reaches['spans'] {
  const { calendar } = layout.window
  return layout.buckets.map((bucket) => bucket && calendar.place(spanOf(bucket.moments)))
}

/** The time before a layout's period, or before its first bucket if it has only buckets. */
export function timeBefore({ window, buckets }: PlacedLayout): Interval[] {
  const first = window.pieces[0] ?? buckets.find((bucket) => bucket !== undefined)
  if (!first || first.moments.start === -Infinity) return []
  return [window.calendar.place(allBefore(first.moments))].filter((each) => !isEmpty(each))
}

/** The buckets so far, and with `allTime` all that precedes the period. */
export function sinceStart(layout: PlacedLayout, allTime: boolean): Reaches {
  const own = listSlots(layout.slots).flatMap(({ parts }) => parts)
  return {
    spans: spansOf(layout, (bucket) => reaching(ALL_TIME, bucket)),
    counted: joinNeighbours(allTime ? [...timeBefore(layout), ...own] : own),
  }
}

/** From the start of the unit in which each bucket ends. */
export function sinceUnit(layout: PlacedLayout, unit: Unit, { locale, cutting }: Request): Reaches {
  const { calendar } = layout.window
  const step = { kind: 'units', unit, count: 1 } as const
  let known: Stretch | undefined
  const unitAt = (moment: number): Interval => {
    if (!known || moment < known.moments.start || moment >= known.moments.end)
      known = cutByStep(calendar, { moments: ALL_TIME }, [moment, moment], step, cutting)[0]
    return known?.moments ?? ALL_TIME
  }
  const spans = spansOf(layout, (bucket) => {
    const option = `running: "${unit}"`
    if (!Number.isFinite(bucket.end - bucket.start)) throw boundlessError(locale, option)
    const last = unitAt(bucket.includesEnd ? bucket.end : bucket.end - 1)
    // A week may straddle two months. A bucket that holds all of an earlier unit would lose it.
    if (bucket.start < last.start && bucket.start <= unitAt(last.start - 1).start)
      throw new InvalidArgumentError(say(locale, 'reportBucketLongerThanUnit', { option }))
    return reaching(last, bucket)
  })
  return { spans, counted: allButGaps(layout) }
}

/** A length of time up to each bucket's end. */
export function overLength(layout: PlacedLayout, length: Parts, locale: string): Reaches {
  const { calendar } = layout.window
  const move = exactMove(length, false)
  const spans = spansOf(layout, (bucket) => {
    if (bucket.end === Infinity) throw boundlessError(locale, 'rolling')
    const start = moveMoment(calendar, bucket.end, move)
    return { ...bucket, start, includesStart: !bucket.includesEnd }
  })
  return { spans, counted: allButGaps(layout) }
}
