import { invalidArgument } from '../checks/arguments'
import { checkItemCount } from '../checks/size-limits'
import { isTimeFilter, piecesOf, type TimeFilter } from '../columns/placeable'
import { InvalidArgumentError, TooManyBucketsError } from '../errors'
import { isObject, kindOf } from '../support/value'
import { compareStarts, type Interval, overlap, precedes } from '../time/interval'
import type { BucketCalendar, Stretch } from './calendar'
import { type BucketLimit, checkBucketCount, DEFAULT_MAX_BUCKETS } from './limit'
import { sayOfSeries } from './messages'
import { revive } from './revive'

/** A program's own buckets, not yet read. */
export interface ListStep {
  readonly kind: 'list'
  /** Can be read more than once. */
  readonly items: Iterable<unknown>
  /** A lazy list is read only as far as the period needs, and one that says it is endless may need the rows. */
  readonly length: 'known' | 'unknown' | 'endless'
  /** The name of the column that they must fit. */
  readonly column: string
}

/** One of a program's own buckets, as given and in the column's calendar. */
export interface OwnBucket {
  readonly value: TimeFilter
  readonly stretch: Stretch
}

/** A lazy list that has stayed in order for so many buckets past the period is taken to stay so. */
const LOOK_AHEAD = 100

// A retry or a second series would otherwise find a generator spent, and report no rows.
const REPLAYS = /* @__PURE__ */ new WeakMap<object, Iterable<unknown>>()

function replayOf(iterator: Iterator<unknown>): Iterable<unknown> {
  const seen: unknown[] = []
  let failure: { readonly error: unknown } | undefined
  const readNext = (): boolean => {
    // A generator that has thrown says that it is done, which would pass for a shorter list.
    if (failure) throw failure.error
    try {
      const next = iterator.next()
      if (!next.done) seen.push(next.value)
      return !next.done
    } catch (error) {
      failure = { error }
      throw error
    }
  }
  const replay = REPLAYS.get(iterator) ?? {
    *[Symbol.iterator](): Generator<unknown> {
      for (let index = 0; index < seen.length || readNext(); index++) yield seen[index]
    },
  }
  REPLAYS.set(iterator, replay)
  return replay
}

/** Whether `by` is a list of buckets. */
export function isList(by: unknown): by is Iterable<unknown> {
  return isObject(by) && Symbol.iterator in by
}

/** Reads a `by` that is a list. */
export function readList(by: Iterable<unknown>, column: string): ListStep {
  if (Array.isArray(by) || by instanceof Set) {
    checkItemCount('by', Array.isArray(by) ? by.length : by.size)
    return { kind: 'list', items: Array.from<unknown>(by), length: 'known', column }
  }
  const length = 'count' in by && by.count === Infinity ? 'endless' : 'unknown'
  return { kind: 'list', items: replayOf(by[Symbol.iterator]()), length, column }
}

/** The bucket of an item; undefined if it is of the wrong kind. */
function bucketOf(calendar: BucketCalendar, item: unknown, column: string): OwnBucket | undefined {
  if (!isTimeFilter(item) || kindOf(item) === 'PeriodSet') return undefined
  const [piece] = piecesOf(item, column)
  return piece && { value: revive(item), stretch: calendar.read(piece) }
}

function checkNoOverlap(buckets: readonly OwnBucket[], locale: string): void {
  let previous: OwnBucket | undefined
  for (const bucket of buckets) {
    if (previous && overlap(previous.stretch.moments, bucket.stretch.moments)) {
      const [first, second] = [String(previous.value), String(bucket.value)]
      throw new InvalidArgumentError(sayOfSeries(locale, 'overlappingBuckets', { first, second }))
    }
    previous = bucket
  }
}

/** The buckets of a list that share time with `bounds`, in time order. */
export function ownBucketsIn(
  calendar: BucketCalendar,
  { items, length, column }: ListStep,
  bounds: Interval,
  limit: BucketLimit,
): OwnBucket[] {
  const { locale } = limit
  const mostSkipped = Math.max(limit.maxBuckets, DEFAULT_MAX_BUCKETS)
  const buckets: OwnBucket[] = []
  let [position, pastEnd, isInOrder] = [0, 0, true]
  let previous: Interval | undefined
  for (const item of items) {
    const bucket = bucketOf(calendar, item, column)
    if (!bucket) throw invalidArgument(locale, `by[${position}]`, item, 'Period | Span')
    position++
    const { moments } = bucket.stretch
    if (overlap(moments, bounds)) checkBucketCount(buckets.push(bucket), limit)
    if (length === 'known') continue
    isInOrder &&= !previous || previous.start <= moments.start
    previous = moments
    if (isInOrder && precedes(bounds, moments) && ++pastEnd === LOOK_AHEAD) break
    if (position - buckets.length > mostSkipped) {
      throw new TooManyBucketsError(sayOfSeries(locale, 'listTooLong', { max: mostSkipped }))
    }
  }
  buckets.sort((a, b) => compareStarts(a.stretch.moments, b.stretch.moments))
  checkNoOverlap(buckets, locale)
  return buckets
}
