import type { ColumnRange, Totals, TotalsRequest } from '@period-orm/core/toolkit'
import { instantOfRead } from '../bounds/session-zone'
import type { Node } from '../filters/find-periods'
import { addCondition } from '../filters/place-ranges'
import { placeAll } from '../filters/rewrite-query'
import type { Job } from './job'

const PARTS = ['count', 'sum', 'min', 'max'] as const

/** The user's `where` keeps its shape, for the extensions that look into it. */
async function whereWithin(job: Job, ...limits: (readonly ColumnRange[])[]): Promise<Node> {
  const { context, transaction, column, locale } = job
  const where = { ...job.where }
  const place = { where, column, locale, grouped: false, aggregate: undefined }
  const placed = limits.map((ranges) => ({ ...place, ranges: [...ranges] }))
  await placeAll(context.database, transaction, placed)
  return where
}

/** The totals of the rows in some ranges, through the model's own methods and so through every extension. */
export async function ormTotals(
  job: Job,
  ranges: readonly ColumnRange[],
  { fields, groupBy }: TotalsRequest,
): Promise<Totals[]> {
  const { delegate } = job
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
        sum: _sum?.[name],
        min: _min?.[name],
        max: _max?.[name],
      })),
    }
  }
  const aggregate = async (group: readonly unknown[]): Promise<Totals> => {
    const inGroup = { ...where }
    group.forEach((value, i) => addCondition(inGroup, { [groupBy[i]!]: { equals: value } }))
    return totalsOf(await delegate.aggregate({ where: inGroup, ...selection }), group)
  }
  if (groupBy.length === 0) return [await aggregate([])]

  const rows = await delegate.groupBy({ by: [...groupBy], where: { ...where }, ...selection })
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

/** The least and greatest value of the column in some ranges. */
export async function ormExtent(
  job: Job,
  ranges: readonly ColumnRange[],
): Promise<[min: number, max: number] | null> {
  const { context, transaction, column, locale } = job
  const { name, type } = column.field
  const extreme = async (end: '_min' | '_max', beyond?: ColumnRange): Promise<number | null> => {
    const where = await whereWithin(job, ranges, ...(beyond ? [[beyond]] : []))
    const result = await job.delegate.aggregate({ where, [end]: { [name]: true } })
    const value = (result[end] as Node)[name]
    if (value === null) return null
    const read = Number(value)
    if (column.zoned) return instantOfRead(context.database, transaction, column.name, read, locale)
    if (context.database.dialect !== 'sqlite' || type !== 'DateTime') return read
    // SQLite orders by stored form before time, so a row in another form may lie further out.
    const isProgress = !beyond || (end === '_min' ? read < beyond.lt! : read > beyond.gt!)
    if (!isProgress) return null
    return (await extreme(end, end === '_min' ? { lt: read } : { gt: read })) ?? read
  }
  const min = await extreme('_min')
  return min === null ? null : [min, (await extreme('_max')) ?? min]
}
