import { columnRanges } from '../columns/column-ranges'
import { startOfDay } from '../settings/clock'
import { defaultSettings, type ResolvedSettings, restoreSettings } from '../settings/resolve'
import type { Fields } from '../support/value'
import { DAY } from '../time/days'
import { planAxisSeries } from './axis-buckets'
import { type DataRange, hullOf } from './buckets'
import { layOut, type Layouts } from './layout'
import type { SeriesRequest } from './request'
import type { SeriesSource } from './source'

/** Stands in for the data's range where both sides are bounded, and it is never read. */
const UNUSED: DataRange = [NaN, NaN]

function instantOf(value: number, { column }: SeriesSource, settings: ResolvedSettings): number {
  const { kind } = column
  if (kind === 'date') return startOfDay(Math.floor(value / DAY), settings)
  return Math.floor(kind === 'unixSeconds' ? value * 1000 : value)
}

/** Decides the rows of a series. It queries only to find the edge of a boundless side. */
export async function planSeries(request: SeriesRequest, source: SeriesSource): Promise<Layouts> {
  const { period } = request
  const { kind } = source.column
  if (typeof kind === 'object') return planAxisSeries(kind, request, source)
  const ranges = columnRanges(period, source.column)
  const settings = restoreSettings(defaultSettings(), period as unknown as Fields)
  const hull = hullOf(period)
  if (!hull || hull.instants.end - hull.instants.start < Infinity) {
    return layOut(hull, UNUSED, settings, request)
  }
  const extent = ranges.length > 0 ? await source.extent(ranges) : null
  if (!extent) return layOut(undefined, UNUSED, settings, request)
  return layOut(
    hull,
    [instantOf(extent[0], source, settings), instantOf(extent[1], source, settings)],
    settings,
    request,
  )
}
