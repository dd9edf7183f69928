/** Slots in a row that have one length, so that division finds the slot. */
export interface Run {
  /** The position of the run's first slot. */
  readonly slot: number
  readonly start: number
  /** The length of each slot; 0 for a run of one slot. */
  readonly step: number
}

/**
 * Groups slots, given by their starts and the end of the last, into runs. A year of days with DST
 * is five runs, and any number of minutes is one. Only whole numbers divide exactly.
 */
export function runsOf(starts: readonly number[], end: number): Run[] {
  const lengthOf = (slot: number): number => (starts[slot + 1] ?? end) - starts[slot]!
  const runs: Run[] = []
  for (let slot = 0; slot < starts.length;) {
    const start = starts[slot]!
    const step = lengthOf(slot)
    let next = slot + 1
    if (Number.isSafeInteger(start) && Number.isSafeInteger(step) && step > 0) {
      while (next < starts.length && lengthOf(next) === step) next++
    }
    runs.push({ slot, start, step: next > slot + 1 ? step : 0 })
    slot = next
  }
  return runs
}

/** A balanced CASE that finds the run of `value`, and gives that run's `leaf`. */
export function searchRuns(
  runs: readonly Run[],
  value: string,
  literal: (edge: number) => string,
  leaf: (run: Run) => string,
): string {
  const search = (from: number, to: number): string => {
    if (to - from === 1) return leaf(runs[from]!)
    const middle = (from + to) >> 1
    return `CASE WHEN ${value} < ${literal(runs[middle]!.start)} THEN ${search(from, middle)} ELSE ${search(middle, to)} END`
  }
  return search(0, runs.length)
}
