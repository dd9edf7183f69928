import { columnIntervals, rangesOf } from '../columns/column-ranges'
import type { ColumnAxis } from '../bounds/kinds'
import { invalidArgument } from '../checks/arguments'
import type { Layouts } from './layout'
import type { SeriesRequest } from './request'
import type { SeriesSource } from './source'

/** The least and greatest index among the rows; null if there are none, or if no side is open. */
export type IndexExtent = readonly [min: number, max: number] | null

/** An axis that cuts a series itself, since only it knows its calendar. */
export interface SeriesAxis {
  layOutSeries(request: SeriesRequest, extent: IndexExtent): Layouts
}

/** Decides the rows of a series on a column that holds an axis. */
export async function planAxisSeries(
  axis: ColumnAxis & Partial<SeriesAxis>,
  request: SeriesRequest,
  source: SeriesSource,
): Promise<Layouts> {
  const { column } = source
  if (!axis.layOutSeries) throw invalidArgument(request.locale, column.name, axis, 'TimeStep')
  const intervals = columnIntervals(request.period, column)
  const ranges = rangesOf(intervals, column)
  const isBoundless = intervals.some(({ start, end }) => end - start === Infinity)
  const extent = isBoundless && ranges.length > 0 ? await source.extent(ranges) : null
  return axis.layOutSeries(request, extent)
}
