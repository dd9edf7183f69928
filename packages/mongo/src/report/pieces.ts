// Finds the bucket of a time by arithmetic on core's edges. The server's zone tables are not used.
import type { Interval } from '@period-orm/core/internal/time'
import { cellsOf, intervalOfRange, type Window } from '@period-orm/report/plan'

/** An aggregation expression. */
export type Expression = unknown

/** One unbroken stretch of a window's time, and the rows that it fills. */
export interface Piece extends Interval {
  readonly row: number
  readonly through: number
}

/** A place between values: just before `at`, or just after it. */
export interface Cut {
  readonly at: number
  readonly isAfter: boolean
}

/** Cuts at equal distances, from the one at the position `first`. A lone cut has no `step`. */
interface Run extends Cut {
  readonly first: number
  readonly step: number | undefined
}

/** In the order of time. */
export const piecesOf = (window: Window): Piece[] =>
  cellsOf(window).flatMap(({ row, through = row, ranges }) =>
    ranges.map((range) => ({ ...intervalOfRange(range), row, through })),
  )

/** A year of days with summer time is five runs, and any number of minutes is one. */
function runsOf(cuts: readonly Cut[]): Run[] {
  const stepAt = (index: number): number | undefined => {
    const [cut, next] = [cuts[index]!, cuts[index + 1]]
    // Only whole numbers divide exactly.
    const divides = next?.isAfter === cut.isAfter && [cut.at, next.at].every(Number.isSafeInteger)
    return divides && next.at > cut.at ? next.at - cut.at : undefined
  }
  const runs: Run[] = []
  for (let first = 0, next; first < cuts.length; first = next) {
    const step = stepAt(first)
    for (next = first + 1; step && next < cuts.length && stepAt(next) === step;) next++
    runs.push({ ...cuts[first]!, first, step: next - first > 1 ? step : undefined })
  }
  return runs
}

/** How many of some ascending cuts lie before a value: a binary search for its run, then a division. */
export function cutsBefore(cuts: readonly Cut[], value: Expression): Expression {
  const runs = runsOf(cuts)
  const within = (run: Run | undefined): Expression => {
    if (!run?.step) return run ? run.first + 1 : 0
    // Counted from where the steps would have started, had they all been of this length.
    const origin = run.at - (run.first + (run.isAfter ? 0 : 1)) * run.step
    const steps = { $divide: [{ $subtract: ['$$x', origin] }, run.step] }
    return { [run.isAfter ? '$ceil' : '$floor']: steps }
  }
  const search = (from: number, to: number): Expression => {
    if (to - from === 1) return within(runs[from])
    const middle = (from + to) >> 1
    const { at, isAfter } = runs[middle]!
    const isBefore = { [isAfter ? '$lte' : '$lt']: ['$$x', at] }
    return { $cond: [isBefore, search(from, middle), search(middle, to)] }
  }
  return { $let: { vars: { x: value }, in: search(-1, runs.length) } }
}

/** The number at a position of a list. */
export function itemOf(list: readonly number[], position: Expression): Expression {
  if (list.every((item, index) => item === index)) return position
  return { $arrayElemAt: [{ $literal: list }, position] }
}

/** The position of the piece that holds a time, which must be in one of them. */
export const pieceAt = (pieces: readonly Piece[], time: Expression): Expression =>
  cutsBefore(
    pieces.slice(1).map(({ start, includesStart }) => ({ at: start, isAfter: !includesStart })),
    time,
  )

/** The row that a piece fills, or the first of them. */
export const rowOf = (pieces: readonly Piece[], piece: Expression): Expression =>
  itemOf(
    pieces.map(({ row }) => row),
    piece,
  )

/** Each row that any of a list of pieces fills, once. */
export function rowsOf(pieces: readonly Piece[], positions: Expression): Expression {
  const firsts = { $map: { input: positions, in: rowOf(pieces, '$$this') } }
  if (pieces.every(({ row, through }) => row === through)) return { $setUnion: [firsts] }
  const afterLast = pieces.map(({ through }) => through + 1)
  // In a running total, every piece counts up to the end.
  if (afterLast.every((row) => row === afterLast[0]))
    return { $range: [{ $ifNull: [{ $min: firsts }, afterLast[0]] }, afterLast[0]] }
  const filled = { $range: [rowOf(pieces, '$$this'), itemOf(afterLast, '$$this')] }
  return { $reduce: { input: positions, initialValue: [], in: { $setUnion: ['$$value', filled] } } }
}
