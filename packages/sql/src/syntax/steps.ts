import { type Edges, mapEdges } from '@period-orm/core/internal/buckets'
import type { Cut } from './cuts'

/** The values from a cut up to the next step's belong to one row of a series. */
export interface Step {
  readonly from: Cut
  readonly row: number
}

/** Which row each value belongs to. No value lies before the first step or past `end`. */
export interface Staircase {
  readonly steps: readonly Step[] | Edges
  readonly end: Cut
  /** How many rows there are. After the last, a cycle returns to the first. */
  readonly rows: number
}

/** Steps of one length into rows that follow one another, so that a division finds the row. */
export interface StepRun extends Step {
  /** The length of each step; 0 for a run of one. */
  readonly length: number
  /** Whether it passes the last row and starts again. */
  readonly wraps: boolean
}

type GrowingRun = { -readonly [Key in keyof StepRun]: StepRun[Key] }

/** The steps one by one. */
export const stepsOf = ({ steps }: Staircase): readonly Step[] =>
  'edges' in steps ? mapEdges(steps, (row, at) => ({ from: { at, isAfter: false }, row })) : steps

/** How many steps there are. */
export const stepCount = ({ steps }: Staircase): number =>
  'edges' in steps ? steps.edges.length - 1 : steps.length

function runsOfEdges({ edges }: Edges): StepRun[] {
  const runs: GrowingRun[] = []
  let runLength = NaN
  for (let row = 0; row < edges.length - 1; row++) {
    const at = edges[row] ?? NaN
    const to = edges[row + 1] ?? NaN
    const length = Number.isSafeInteger(at) && Number.isSafeInteger(to) ? to - at : NaN
    const run = runs[runs.length - 1]
    if (run && length === runLength) run.length = length
    else runs.push({ from: { at, isAfter: false }, row, length: 0, wraps: false })
    runLength = length
  }
  return runs
}

/** A year of days with DST is five runs, and any number of minutes is one. */
export function runsOf({ steps, end, rows }: Staircase): StepRun[] {
  if ('edges' in steps) return runsOfEdges(steps)
  const runs: GrowingRun[] = []
  let runLength = NaN
  steps.forEach((step, index) => {
    const to = steps[index + 1]?.from ?? end
    // Only whole numbers divide exactly, and a division includes either the start or the end.
    const divides =
      Number.isSafeInteger(step.from.at) &&
      Number.isSafeInteger(to.at) &&
      step.from.isAfter === to.isAfter
    const length = divides ? to.at - step.from.at : NaN
    const run = runs[runs.length - 1]
    const previous = run && steps[index - 1]
    if (run && previous && length === runLength && step.row === (previous.row + 1) % rows) {
      run.length = length
      run.wraps ||= step.row === 0
    } else runs.push({ from: step.from, row: step.row, length: 0, wraps: false })
    runLength = length
  })
  return runs
}

/** A balanced CASE that finds the step of `value`, and gives that step's `leaf`. */
export function searchSteps<Each extends Step>(
  steps: readonly Each[],
  value: string,
  bound: (cut: Cut) => string,
  leaf: (step: Each) => string,
): string {
  const search = (from: number, to: number): string => {
    const middle = (from + to) >> 1
    const step = steps[middle]
    if (!step) return 'NULL'
    if (middle === from) return leaf(step)
    const isBefore = `${value} ${step.from.isAfter ? '<=' : '<'} ${bound(step.from)}`
    return `CASE WHEN ${isBefore} THEN ${search(from, middle)} ELSE ${search(middle, to)} END`
  }
  return search(0, steps.length)
}

/**
 * The row of `value`: a search for its run, and there `divide`, which counts whole steps. If the run
 * starts after its cut, a step is whole only once the value is past its end.
 */
export function rowByDivision(
  staircase: Staircase,
  value: string,
  bound: (cut: Cut) => string,
  divide: (run: StepRun) => string,
): string {
  return searchSteps(runsOf(staircase), value, bound, (run) => {
    if (!run.length) return String(run.row)
    const row = run.row === 0 ? divide(run) : `${run.row} + ${divide(run)}`
    return run.wraps ? `(${row}) % ${staircase.rows}` : row
  })
}
