// Indexes in nanoseconds pass 2 ** 53 within 105 days, so they are counted in bigints.

import type { Step } from './step'

/** The most that a 64-bit column holds. */
export const MAX_TICKS = 2 ** 63

// From this many to a millisecond, the milliseconds in any index have at most 15 digits.
const FEWEST_PER_MILLISECOND = 10_000

/** Steps so short that many of them make one millisecond. */
export class Ticks {
  readonly #perMillisecond: bigint

  constructor(perMillisecond: number) {
    this.#perMillisecond = BigInt(perMillisecond)
  }

  /** The whole milliseconds up to an index. A large number counts as the digits that it prints. */
  elapsedAt(index: number | bigint): number {
    const exact = BigInt(typeof index === 'bigint' ? index : String(Math.floor(index)))
    const quotient = exact / this.#perMillisecond
    return Number(exact % this.#perMillisecond < 0n ? quotient - 1n : quotient)
  }

  /** The index at which a millisecond starts. */
  indexAt(elapsed: number): bigint {
    return BigInt(elapsed) * this.#perMillisecond
  }
}

/** The ticks of a step in nanoseconds. Undefined for any other step. */
export function ticksFor({ unit, numerator, denominator }: Step): Ticks | undefined {
  const isTick = unit === 'nanoseconds' && numerator === 1 && denominator >= FEWEST_PER_MILLISECOND
  return isTick ? new Ticks(denominator) : undefined
}
