/** What a statement needs in order to compute percentiles of one value. */
export interface PercentileSql {
  /** Columns to add to each row before the rows are grouped. */
  readonly windows: readonly string[]
  /** The aggregate for a fraction from 0 to 1. */
  at(fraction: number): string
}

/** `percentile_cont` from window functions. `alias` starts the names of the added columns. */
export function windowPercentiles(value: string, groups: string, alias: string): PercentileSql {
  const [place, last] = [`${alias}_place`, `${alias}_last`]
  return {
    windows: [
      `ROW_NUMBER() OVER (PARTITION BY ${groups} ORDER BY ${value} IS NULL, ${value}) - 1 AS ${place}`,
      `COUNT(${value}) OVER (PARTITION BY ${groups}) - 1 AS ${last}`,
    ],
    at(fraction) {
      const target = `${fraction.toExponential()} * ${last}`
      const low = `MAX(CASE WHEN ${place} <= ${target} THEN ${value} END)`
      const high = `MIN(CASE WHEN ${place} >= ${target} THEN ${value} END)`
      const share = `MIN(CASE WHEN ${place} <= ${target} THEN ${target} - ${place} END)`
      return `${low} + (1e0 * ${high} - ${low}) * ${share}`
    },
  }
}
