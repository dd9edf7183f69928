/** The middle value. */
export function median(values: readonly number[]): number {
  return [...values].sort((a, b) => a - b)[values.length >> 1]!
}

/** Numbers from 0 up to 1 that are the same in every run. */
export function seededRandom(seed: number): () => number {
  let state = seed
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32
}

/** Prints a figure beside its target. */
export function verdict(label: string, figure: string, target: string, isMet: boolean): void {
  console.log(`  ${label}: ${figure} (target: ${target}; ${isMet ? 'met' : 'MISSED'})`)
}
