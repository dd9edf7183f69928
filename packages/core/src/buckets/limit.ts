import { TooManyBucketsError } from '../errors'
import { sayOfSeries } from './messages'

/** Throws if a series would have more than its limit of rows. */
export function checkBucketCount(
  count: number,
  { locale, maxBuckets }: { readonly locale: string; readonly maxBuckets: number },
): void {
  if (count <= maxBuckets) return
  throw new TooManyBucketsError(
    sayOfSeries(locale, 'tooManyBuckets', { count: Math.ceil(count), max: maxBuckets }),
  )
}
