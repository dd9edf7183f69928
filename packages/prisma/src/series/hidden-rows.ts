// Many tenant and soft-delete extensions hook `findMany` and forget `aggregate`. A series would then
// report rows that the program hides everywhere else, so it is refused.
import type { ColumnRange } from '@period-orm/core/toolkit'
import { hull, lowerOf, upperOf } from '../filters/ranges'
import { adapterError } from '../messages'
import type { Job } from './job'
import { ormCount, whereWithin } from './orm-source'

/** A row that is deleted between two queries looks hidden, so one miss proves nothing. */
const ROUNDS = 8

/** Throws if `aggregate` sees more rows than `findMany` does, from the first range to the last. */
export async function checkNoneHidden(job: Job, ranges: readonly ColumnRange[]): Promise<void> {
  if (ranges.length === 0) return
  const { model, field } = job.column
  const where = await whereWithin(job, [around(ranges)])
  // Prisma skips rows in the order of the key, and asks for an order where there is none.
  const order = model.key.length === 0 && { orderBy: { [field.name]: 'asc' } }
  let earlier = Infinity
  let isShrinking = true
  for (let round = 0; round < ROUNDS; round++) {
    const count = await ormCount(job, { where })
    if (count === 0) return
    const last = await job.delegate.findMany({ where, ...order, skip: count - 1, take: 1 })
    if (!Array.isArray(last) || last.length > 0) return
    isShrinking &&= count < earlier
    earlier = count
  }
  if (!isShrinking) throw adapterError('hiddenRows', { model: model.name }, job.locale)
}

/** The one range around others that come in any order. */
function around(ranges: readonly ColumnRange[]): ColumnRange {
  const lower = (range: ColumnRange): number => lowerOf(range) ?? -Infinity
  const upper = (range: ColumnRange): number => upperOf(range) ?? Infinity
  return hull([
    ranges.reduce((first, range) => (lower(range) < lower(first) ? range : first)),
    ranges.reduce((last, range) => (upper(range) > upper(last) ? range : last)),
  ])
}
