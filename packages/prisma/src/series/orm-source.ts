import type { ColumnRange } from '@period-orm/core/internal/columns'
import type { Totals, TotalsRequest } from '@period-orm/core/internal/series'
import { isObject } from '@period-orm/core/internal/support'
import type { Decimal } from '@prisma/client/runtime/client'
import { instantOfRead } from '../bounds/session-zone'
import type { Node } from '../filters/find-periods'
import { repeatUnderAnd, withConditions } from '../filters/lost-filters'
import { addCondition } from '../filters/place-ranges'
import { placeAll } from '../filters/rewrite-query'
import { FIRST_INSTANT, LAST_INSTANT } from '../schema/time-column'
import type { Extent, Job } from './job'

const PARTS = ['count', 'sum', 'min', 'max'] as const

/** The user's `where` keeps its shape, for the extensions that look into it. */
async function whereWithin(job: Job, ...limits: (readonly ColumnRange[])[]): Promise<Node> {
  const { context, transaction, column, locale } = job
  const where = { ...job.where }
  const place = { where, column, locale, grouped: false, aggregate: undefined }
  const placed = limits.map((ranges) => ({ ...place, ranges: [...ranges] }))
  await placeAll(context.database, transaction, placed)
  // A soft delete that assigns `deletedAt` would put all rows in each bucket of a series on that field.
  const { name } = column.field
  if (job.guarded && where[name] !== job.where[name]) repeatUnderAnd(where, name)
  return where
}

function aggregateOf(job: Job, args: Node, groupBy: readonly string[] = []): PromiseLike<Node> {
  return job.delegate.aggregate(withConditions(args, [job.column.field.name, ...groupBy]))
}

/** SQLite adds decimals as floats, whose digits past the 15th are noise. */
function withoutNoise({ context }: Job, sum: unknown): unknown {
  if (context.database.dialect !== 'sqlite' || !isObject(sum)) return sum
  const decimal = sum as unknown as Decimal
  return decimal.isInteger() ? decimal : decimal.toSignificantDigits(15)
}

/** The totals of the rows in some ranges, through the model's own methods and so through every extension. */
export async function ormTotals(
  job: Job,
  ranges: readonly ColumnRange[],
  { fields, groupBy }: TotalsRequest,
): Promise<Totals[]> {
  const where = await whereWithin(job, ranges)
  const selection: Record<string, Node> = { _count: { _all: true } }
  for (const field of fields) {
    for (const part of PARTS) if (field[part]) (selection[`_${part}`] ??= {})[field.name] = true
  }
  const totalsOf = (result: Node, group: readonly unknown[]): Totals => {
    const { _count, _sum, _min, _max } = result as Record<string, Node | undefined>
    return {
      group,
      count: _count!._all as number,
      fields: fields.map(({ name }) => ({
        count: _count![name] as number,
        sum: withoutNoise(job, _sum?.[name]),
        min: _min?.[name],
        max: _max?.[name],
      })),
    }
  }
  const aggregate = async (group: readonly unknown[]): Promise<Totals> => {
    const inGroup = { ...where }
    group.forEach((value, i) => addCondition(inGroup, { [groupBy[i]!]: { equals: value } }))
    return totalsOf(await aggregateOf(job, { where: inGroup, ...selection }, groupBy), group)
  }
  if (groupBy.length === 0) return [await aggregate([])]

  const rows = await job.delegate.groupBy(
    withConditions({ by: [...groupBy], where: { ...where }, ...selection }, [
      job.column.field.name,
    ]),
  )
  const groups = rows.map((row) =>
    totalsOf(
      row,
      groupBy.map((name) => row[name]),
    ),
  )
  if (!job.guarded || groups.length === 0) return groups
  // An extension may guard `aggregate` and forget `groupBy`. Then only `aggregate` is believed.
  const { count } = await aggregate([])
  if (count === groups.reduce((sum, group) => sum + group.count, 0)) return groups
  const checked: Totals[] = []
  for (const { group } of groups) checked.push(await aggregate(group))
  return checked
}

/** The extent of the rows in some ranges, through the model's own `aggregate`. */
export async function ormExtent(job: Job, ranges: readonly ColumnRange[]): Promise<Extent> {
  const { context, transaction, column, locale } = job
  const { name, type } = column.field
  if (context.database.dialect === 'sqlite' && type === 'DateTime') return searchExtent(job, ranges)
  const where = await whereWithin(job, ranges)
  const result = await aggregateOf(job, {
    where,
    _min: { [name]: true },
    _max: { [name]: true },
  })
  const [min, max] = [result._min, result._max].map((values) => (values as Node)[name])
  if (min === null) return null
  const timeOf = async (read: unknown): Promise<number> =>
    column.zoned
      ? instantOfRead(context.database, transaction, column.name, Number(read), locale)
      : Number(read)
  return [await timeOf(min), await timeOf(max)]
}

/** SQLite's `MIN` orders by stored form before time, and Prisma 6 misreads it, so this bisects. */
async function searchExtent(job: Job, ranges: readonly ColumnRange[]): Promise<Extent> {
  const hasRows = async (range: ColumnRange): Promise<boolean> => {
    const where = await whereWithin(job, ranges, [range])
    const { _count } = await aggregateOf(job, { where, take: 1, _count: { _all: true } })
    return (_count as Node)._all !== 0
  }
  const firstTime = async (
    from: number,
    holds: (time: number) => Promise<boolean>,
  ): Promise<number> => {
    let [low, high] = [from, LAST_INSTANT]
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      if (await holds(middle)) high = middle
      else low = middle + 1
    }
    return low
  }
  if (!(await hasRows({}))) return null
  const min = await firstTime(FIRST_INSTANT, (time) => hasRows({ lte: time }))
  return [min, await firstTime(min, async (time) => !(await hasRows({ gt: time })))]
}
