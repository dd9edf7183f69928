import { invalidArgument } from '@period-orm/core/internal/checks'
import { isObject } from '@period-orm/core/internal/support'
import { TimeArrayValue } from '../time/time-array'
import { readMoment } from '../time/time-input'
import type { Axis } from './axis'
import type { Indexes } from './types'

/** The moment of each index. */
export function momentsAt(axis: Axis, indexes: Indexes): Float64Array {
  if (!isObject(indexes) || !Number.isSafeInteger(indexes.length)) {
    throw invalidArgument(axis.frame.locale, 'indexes', indexes, 'number[] | TypedArray')
  }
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
    indexes[position] = axis.indexAt(moments[position]!)
  }
  return indexes
}

/** The moment of each time in a list. */
export function readMoments({ frame }: Axis, times: unknown): Float64Array {
  if (times instanceof TimeArrayValue) return TimeArrayValue.momentsOf(times, frame)
  if (!isObject(times) || !(Symbol.iterator in times)) {
    throw invalidArgument(frame.locale, 'times', times, 'TimeArray | TimeInput[]')
  }
  return Float64Array.from(times as Iterable<unknown>, (time) => readMoment(frame, time))
}
