export { After, Before, During } from './operators/time-operators'
export { type PeriodsOptions, withPeriods } from './setup/with-periods'
export { periodSql, wherePeriod } from './where/joined-aliases'
export { series } from './series/series'
export type { EntityFields, SeriesArgs } from './series/types'
export { Contains, Overlaps, Within } from './stored/range-operators'
export {
  dateRangeTransformer,
  durationTransformer,
  tstzRangeTransformer,
} from './stored/transformers'
export { storedPeriod, storedSpan, type StoredFields } from './stored/two-columns'
