import { OutOfRangeError } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import { isObject, kindOf } from '@period-orm/core/internal/support'
import type { Frame } from '../calendar/frame'
import { say } from '../messages'
import { TimeArrayValue } from '../time/time-array'
import { readMoment } from '../time/time-input'
import type { Axis } from './axis'

// About half a gigabyte as times.
const MAX_BULK = 20_000_000

/** Returns `count` unless that many indexes or times are too many to make at once. */
export function checkBulkSize({ locale }: Frame, count: number): number {
  if (count <= MAX_BULK) return count
  throw new OutOfRangeError(say(locale, 'axisTooManySteps', { count, max: MAX_BULK }))
}

function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  return isObject(value) && Number.isSafeInteger(value.length) && Number(value.length) >= 0
}

function isIterable(value: unknown): value is Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value
}

/** The moment of each index. */
export function momentsAt(axis: Axis, indexes: unknown): Float64Array {
  if (!isArrayLike(indexes)) {
    throw invalidArgument(axis.frame.locale, 'indexes', indexes, 'number[] | TypedArray')
  }
  // A typed array is already in memory, so the result is in proportion to it.
  if (!ArrayBuffer.isView(indexes)) checkBulkSize(axis.frame, indexes.length)
  const moments = new Float64Array(indexes.length)
  for (let position = 0; position < moments.length; position++) {
    const index = indexes[position]
    const isPlain = typeof index === 'number' && Math.abs(index) <= Number.MAX_SAFE_INTEGER
    moments[position] = axis.momentAt(isPlain ? index : axis.readIndex(index, position))
  }
  return moments
}

/** The index of each moment. */
export function indexesAt(axis: Axis, moments: Float64Array): Float64Array {
  const indexes = new Float64Array(moments.length)
  for (let position = 0; position < moments.length; position++) {
    indexes[position] = axis.indexAt(moments[position] ?? NaN)
  }
  return indexes
}

/** The moment of each time in a list. */
export function readMoments({ frame }: Axis, times: unknown): Float64Array {
  if (times instanceof TimeArrayValue) return TimeArrayValue.momentsOf(times, frame)
  if (isObject(times) && kindOf(times) === 'StepRange') checkBulkSize(frame, Number(times.count))
  if (!isIterable(times)) {
    throw invalidArgument(frame.locale, 'times', times, 'TimeArray | TimeInput[]')
  }
  const moments: number[] = []
  for (const time of times) checkBulkSize(frame, moments.push(readMoment(frame, time)))
  return Float64Array.from(moments)
}
