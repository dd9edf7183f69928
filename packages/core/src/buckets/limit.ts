import { TooManyBucketsError } from '../errors'
import { sayOfSeries } from './messages'

/** The most rows that a series may have unless it says otherwise. */
export const DEFAULT_MAX_BUCKETS = 100_000

/** The most rows that a series may have, and the locale in which to say so. */
export interface BucketLimit {
  readonly locale: string
  readonly maxBuckets: number
}

/** Throws if a series would have more than its limit of rows. */
export function checkBucketCount(count: number, { locale, maxBuckets }: BucketLimit): void {
  if (count <= maxBuckets) return
  throw new TooManyBucketsError(
    sayOfSeries(locale, 'tooManyBuckets', { count: Math.ceil(count), max: maxBuckets }),
  )
}
