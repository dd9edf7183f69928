import { OutOfRangeError } from '../errors'
import { periodMessages } from './messages'

/** The most members that a set is made from, and the most runs that it holds. */
export const MAX_SET_SIZE = 500_000

/** Throws if a set would have more members or runs than `MAX_SET_SIZE`. */
export function checkSetSize(size: number, locale: string): void {
  if (size > MAX_SET_SIZE)
    throw new OutOfRangeError(periodMessages.setTooLarge(locale, MAX_SET_SIZE))
}

/** Consecutive days, as first and last day numbers. An open side is ±Infinity. */
export type DayRun = readonly [first: number, last: number]

/** The same days as sorted runs with a day or more between them. */
export function mergeRuns(runs: readonly DayRun[]): DayRun[] {
  const merged: [number, number][] = []
  for (const [first, last] of [...runs].sort((a, b) => a[0] - b[0] || 0)) {
    const previous = merged.at(-1)
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last)
    else merged.push([first, last])
  }
  return merged
}

/** The days in none of the runs. */
export function complementOf(runs: readonly DayRun[]): DayRun[] {
  const gaps: DayRun[] = []
  let next = -Infinity
  for (const [first, last] of mergeRuns(runs)) {
    if (first > next) gaps.push([next, first - 1])
    next = last + 1
  }
  return next < Infinity ? [...gaps, [next, Infinity]] : gaps
}

/** The days of `runs` that are not in `removed`. */
export function subtractRuns(runs: readonly DayRun[], removed: readonly DayRun[]): DayRun[] {
  return complementOf([...complementOf(runs), ...removed])
}
