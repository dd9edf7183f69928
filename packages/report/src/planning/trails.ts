// Running and rolling totals. Time is cut into pieces, so that each row reaches over a run of them.
// Totals that add up are read once a piece and merged. The others are read by a sliding window.
import { listSlots, type PlacedSlot } from '@period-orm/core/internal/buckets'
import type { Column } from '@period-orm/core/internal/columns'
import {
  allAfter,
  clip,
  compareStarts,
  halfOpen,
  type Interval,
  isEmpty,
  precedes,
  samePoints,
} from '@period-orm/core/internal/time'
import { type Window, windowOf } from '../plan'
import type { Reaches } from './reaches'
import type { Track } from './tracks'

/** The pieces that a row reaches over: from the first to before the second. */
export type Run = readonly [from: number, to: number]

/** Where the totals of one track's running or rolling measures are. */
export interface Trail {
  /** Where the totals of each piece are read. */
  readonly pieces: readonly { readonly window: string; readonly row: number }[]
  /** By row. Undefined for a row with no bucket. */
  readonly runs: readonly (Run | undefined)[]
  /** The positions of the totals that are merged from pieces. */
  readonly merged: readonly number[]
  /** The window that has the other totals of each row, and their positions. */
  readonly sliding: { readonly window: string; readonly positions: readonly number[] }
  readonly windows: readonly Window[]
}

/** Time in pieces. */
export interface Pieces {
  /** The time of each, which may be none. */
  readonly times: readonly (readonly Interval[])[]
  readonly runs: Trail['runs']
  /** The row of the track that reads just the same time as a piece, if there is one. */
  rowOf(piece: number): number | undefined
}

type SlidingSlot = PlacedSlot & { readonly through: number }

// An edge is a place between two values. It is written as all the time that follows it.
const startOf = (span: Interval): Interval => ({ ...span, end: Infinity, includesEnd: false })
const endOf = allAfter

function positionAmong(edges: readonly Interval[], edge: Interval): number {
  let [low, high] = [0, edges.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (compareStarts(edges[middle] ?? edge, edge) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** Cuts the time that counts wherever a row's reach starts or ends. */
export function piecesOf(track: Track, { spans: whole, counted }: Reaches): Pieces {
  const slots = listSlots(track.slots)
  const spans = whole.map((span, row) => span && clip(span, track.limitOf(row)))
  // A cut where the buckets start keeps the first of them a piece, which is then read only once.
  const edges = spans
    .flatMap((span) => (span && !isEmpty(span) ? [startOf(span), endOf(span)] : []))
    .concat(slots[0]?.parts.slice(0, 1).map(startOf) ?? [])
    .sort(compareStarts)
    .filter((edge, index, all) => index === 0 || compareStarts(all[index - 1] ?? edge, edge) !== 0)

  let next = 0
  const times = edges.slice(1).map(({ start: end, includesStart }, index) => {
    const piece = { ...(edges[index] ?? halfOpen(end, end)), end, includesEnd: !includesStart }
    const parts: Interval[] = []
    for (let at = next, each; (each = counted[at]) && !precedes(piece, each); at++) {
      if (precedes(each, piece)) next = at + 1
      else parts.push(clip(each, piece))
    }
    return parts
  })
  const runs = spans.map((span): Run | undefined => {
    if (!span || isEmpty(span)) return span && [0, 0]
    return [positionAmong(edges, startOf(span)), positionAmong(edges, endOf(span))]
  })

  const byStart = new Map(slots.map((slot) => [slot.parts[0]?.start, slot]))
  const rowOf = (piece: number): number | undefined => {
    const parts = times[piece] ?? []
    const slot = byStart.get(parts[0]?.start)
    const isSame =
      slot?.parts.length === parts.length &&
      parts.every((part, index) => samePoints(part, slot.parts[index] ?? halfOpen(0, 0)))
    return isSame ? slot.row : undefined
  }
  return { times, runs, rowOf }
}

/** The rows of a cycle, each of which reaches over those before it. */
export function piecesOfCycle({ layout, slots }: Track): Pieces {
  const times = layout.heads.map((): Interval[] => [])
  for (const { row, parts } of listSlots(slots)) times[row]?.push(...parts)
  return { times, runs: times.map((_, row) => [0, row + 1]), rowOf: (piece) => piece }
}

/** Rows whose runs only move forward. A month's end or a change of clocks can move one back. */
function forwardRows(runs: Trail['runs']): [row: number, run: Run][][] {
  const lists: [number, Run][][] = []
  let last: Run | undefined
  runs.forEach((run, row) => {
    if (!run || run[0] === run[1]) return
    if (!last || run[0] < last[0] || run[1] < last[1]) lists.push([])
    lists.at(-1)?.push([row, (last = run)])
  })
  return lists
}

function slidingSlots(rows: readonly [number, Run][], { times }: Pieces): SlidingSlot[] {
  const slots: SlidingSlot[] = []
  let [first, last] = [0, -1]
  for (let piece = rows[0]?.[1][0] ?? 0; piece < (rows.at(-1)?.[1][1] ?? 0); piece++) {
    while ((rows[first]?.[1][1] ?? Infinity) <= piece) first++
    while ((rows[last + 1]?.[1][0] ?? Infinity) <= piece) last++
    const [row, through] = [rows[first]?.[0], rows[last]?.[0]]
    if (row === undefined || through === undefined || first > last) continue
    for (const part of times[piece] ?? []) slots.push({ row, through, parts: [part] })
  }
  const startOfSlot = ({ parts }: PlacedSlot): Interval => parts[0] ?? halfOpen(0, 0)
  return slots.sort((a, b) => compareStarts(startOfSlot(a), startOfSlot(b)))
}

/** Plans the totals at these positions, of which `merged` add up and `sliding` do not. */
export function trailOf(
  name: string,
  track: Track,
  cut: Pieces,
  { merged, sliding }: Readonly<Record<'merged' | 'sliding', readonly number[]>>,
  column: Column,
): Trail {
  const { times, runs } = cut
  const isReached = times.map(() => false)
  const forward = forwardRows(runs)
  for (const rows of forward) {
    let done = 0
    for (const [, [from, to]] of rows) {
      isReached.fill(true, Math.max(from, done), to)
      done = to
    }
  }

  const own: PlacedSlot[] = []
  const pieces = times.map((parts, piece) => {
    const row = cut.rowOf(piece)
    if (row !== undefined) return { window: track.name, row }
    if (!isReached[piece] || parts.length === 0) return { window: name, row: -1 }
    return { window: name, row: own.push({ row: own.length, parts }) - 1 }
  })
  const slidingName = `${name} sliding`
  const slidingWindow = (rows: [number, Run][]): Window => ({
    ...windowOf(slidingName, runs.length, slidingSlots(rows, cut), column),
    isSliding: true,
    only: sliding,
  })
  return {
    pieces,
    runs,
    merged,
    sliding: { window: slidingName, positions: sliding },
    windows: [
      ...(merged.length > 0 ? [{ ...windowOf(name, own.length, own, column), only: merged }] : []),
      ...(sliding.length > 0 ? forward.map(slidingWindow) : []),
    ],
  }
}
