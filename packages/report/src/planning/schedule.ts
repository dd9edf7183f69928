// Which windows a series reads, and where each part of its rows then finds its totals.
import {
  isBounded,
  joinNeighbours,
  listSlots,
  type PlacedSlot,
  planWithin,
} from '@period-orm/core/internal/buckets'
import type { ColumnRange } from '@period-orm/core/internal/columns'
import type { Interval } from '@period-orm/core/internal/time'
import { mergeOf } from '../measures'
import { coveringRanges, type Plan, ungrouped, type Window, windowOf } from '../plan'
import type { AskedMeasure, Request } from '../request'
import { asOneBucket, type Layout } from './layout'
import { overLength, sinceStart, sinceUnit, timeBefore } from './reaches'
import { type State, type Track, tracksOf } from './tracks'
import { type Pieces, piecesOf, piecesOfCycle, type Trail, trailOf } from './trails'

/** A track, and what is read for it besides its buckets. */
export interface ScheduledTrack extends Track {
  readonly running: Trail | undefined
  readonly rolling: Trail | undefined
  /** The values from before the period. It has no time unless a measure carries them forward. */
  readonly before: Window
  /** Its own window comes first. */
  readonly windows: readonly Window[]
  /** All its time as one row, if `total` or `top` needs that. */
  readonly whole: Window
}

/** What a backend is asked. */
interface Plans {
  /** It lacks its cohorts, which depend on the rows. */
  readonly plan: Plan
  /** What gives the totals of the whole period, if they must be read. It may be `plan` itself. */
  readonly wholePlan: Plan | undefined
}

/** All the time that a series reads. */
export interface Schedule extends Plans {
  readonly layout: Layout
  readonly current: ScheduledTrack
  readonly earlier: ScheduledTrack | undefined
  readonly states: readonly State[] | undefined
  /** Those that can hold a row. */
  readonly windows: readonly Window[]
  /** One range that holds them and the whole period, or none. */
  readonly ranges: readonly ColumnRange[]
}

const positionsOf = (measures: readonly AskedMeasure[]): number[] => [
  ...new Set(measures.flatMap(({ positions }) => positions)),
]

const oneRow = (parts: readonly Interval[]): PlacedSlot[] => [
  { row: 0, parts: joinNeighbours(parts) },
]

/** Whether the total at a position can be put together from the totals of parts of the time. */
function addsUpOverTime({ question, fields }: Request, position: number): boolean {
  const total = question.totals[position]
  if (!total || !mergeOf(total, fields.described)) return false
  // A row that lasts is in several parts, and would count in each.
  return !question.lasting || total.kind === 'duration' || total.kind === 'prorated'
}

/** Whether the total follows from the rows of the series, and needs no reading of its own. */
function totalAddsUp(request: Request): boolean {
  const { question, cutting, measures } = request
  const leavesRowsOut = cutting.step.kind === 'list' || question.top?.rest === false
  return !leavesRowsOut && positionsOf(measures).every((at) => addsUpOverTime(request, at))
}

function trailFor(
  request: Request,
  track: Track,
  name: string,
  pieces: Pieces,
  measures: readonly AskedMeasure[],
): Trail {
  const positions = positionsOf(measures)
  const merged = positions.filter((position) => addsUpOverTime(request, position))
  const sliding = positions.filter((position) => !merged.includes(position))
  return trailOf(`${track.name} ${name}`, track, pieces, { merged, sliding }, request.column)
}

function runningOf(request: Request, track: Track): Trail | undefined {
  const { running, cutting, measures } = request
  if (!running) return undefined
  const pieces = cutting.isCycle
    ? piecesOfCycle(track)
    : piecesOf(
        track,
        running === true || running === 'allTime'
          ? sinceStart(track.layout, running === 'allTime')
          : sinceUnit(track.layout, running, request),
      )
  const shown = measures.filter(({ measure }) => measure.runs)
  return trailFor(request, track, 'running', pieces, shown)
}

function rollingOf(request: Request, track: Track): Trail | undefined {
  const { rolling, measures, locale } = request
  if (!rolling) return undefined
  const pieces = piecesOf(track, overLength(track.layout, rolling, locale))
  return trailFor(request, track, 'rolling', pieces, measures)
}

/** The measures whose first empty buckets repeat a value from before the period. */
export const carriedMeasures = ({ measures, cutting }: Request): AskedMeasure[] =>
  measures.filter(
    ({ measure, filler }) =>
      measure.fill === 'fromBefore' && filler === 'previous' && !cutting.isCycle,
  )

function scheduled(request: Request, track: Track, whole: readonly PlacedSlot[]): ScheduledTrack {
  const { column } = request
  const { name, layout, slots } = track
  const [running, rolling] = [runningOf(request, track), rollingOf(request, track)]
  const only = positionsOf(carriedMeasures(request))
  const earlierTime = only.length > 0 ? timeBefore(layout) : []
  const before = {
    ...windowOf(`${name} before`, 1, oneRow(earlierTime), column),
    only,
    isCarried: true,
  }
  const own = {
    ...windowOf(name, layout.heads.length, slots, column),
    only: positionsOf(request.measures),
  }
  return {
    ...track,
    running,
    rolling,
    before,
    windows: [own, ...(running?.windows ?? []), ...(rolling?.windows ?? []), before],
    whole: windowOf(`${name} whole`, 1, oneRow(whole.flatMap(({ parts }) => parts)), column),
  }
}

/** The period as one bucket, cut as the series is. */
function wholePeriod(request: Request): readonly PlacedSlot[] {
  const cutting = asOneBucket(request.cutting)
  const { current } = tracksOf(request, cutting, planWithin(null, cutting, request.column))
  return listSlots(current.slots)
}

function plansOf(
  request: Request,
  current: ScheduledTrack,
  earlier: ScheduledTrack | undefined,
  windows: readonly Window[],
): Plans {
  const { question, total } = request
  const readsWhole = total && !totalAddsUp(request)
  const isGrouped = question.groups.length > 0
  const wholes = [current, earlier]
    .flatMap((track) =>
      readsWhole && track ? [track.whole, ...(isGrouped ? [track.before] : [])] : [],
    )
    .filter(({ ranges }) => ranges.length > 0)
  const plan: Plan = {
    ...question,
    windows: isGrouped ? windows : [...windows, ...wholes],
    ranked: !question.top
      ? []
      : ((question.lasting ? current.whole : current.windows[0])?.ranges ?? []),
    cohorts: [],
  }
  // The total is of all groups, so with groups it is a plan of its own.
  return { plan, wholePlan: !readsWhole ? undefined : isGrouped ? ungrouped(plan, wholes) : plan }
}

/** Plans the time that a series reads. */
export function scheduleOf(request: Request, layout: Layout): Schedule {
  const { present, total, question } = request
  const tracks = tracksOf(request, layout.cutting, layout)
  const { states } = tracks
  const wholeOf = ({ slots }: Track): readonly PlacedSlot[] => {
    if (!total && !(question.top && question.lasting)) return []
    const past = listSlots(slots).filter(({ row }) => states?.[row] !== 'future')
    // What is there at the start or end of the whole is what is there in its first or last bucket.
    return present === 'anytime' ? past : present === 'atStart' ? past.slice(0, 1) : past.slice(-1)
  }
  // A list of buckets may leave some of the period out.
  const { hull } = layout.current.window
  const hasEdges = present === 'anytime' || (hull !== undefined && isBounded(hull))
  const hasGaps = total && layout.cutting.step.kind === 'list' && hasEdges
  const whole = hasGaps ? wholePeriod(request) : wholeOf(tracks.current)
  const current = scheduled(request, tracks.current, whole)
  const earlier = tracks.earlier && scheduled(request, tracks.earlier, wholeOf(tracks.earlier))
  const windows = [...current.windows, ...(earlier?.windows ?? [])].filter(
    ({ ranges }) => ranges.length > 0 && layout.current.heads.length > 0,
  )
  const ranges = coveringRanges([...windows, current.whole].flatMap((window) => window.ranges))
  const plans = plansOf(request, current, earlier, windows)
  return { layout, current, earlier, states, windows, ranges, ...plans }
}
