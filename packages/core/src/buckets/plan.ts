import type { ColumnAxis } from '../bounds/kinds'
import { boundlessError, invalidArgument } from '../checks/arguments'
import { type Column, columnIntervals, type ColumnRange, rangesOf } from '../columns/column-ranges'
import { startOfDay } from '../settings/clock'
import { defaultSettings, restoreSettings } from '../settings/resolve'
import { DAY } from '../time/days'
import { hullOf } from './buckets'
import type { Cutting } from './cutting'
import { layOut, type Layout, type Layouts, type RowHead } from './layout'
import { type PlacedSlot, placeSlots } from './placed-slots'

/** The least and greatest value of the column among the rows; null if there are no rows. */
export type Extent = readonly [min: number, max: number] | null

/** An axis that cuts a series itself, since only it knows its calendar. */
export interface SeriesAxis {
  layOutSeries(cutting: Cutting, extent: Extent): Layouts
}

/** The rows of a series, and the stretches of the column that fill them. */
export interface PlacedLayout {
  /** The start of each row. Null where a comparison has no earlier bucket. */
  readonly heads: readonly (RowHead | null)[]
  /** In ascending order. They never overlap. */
  readonly slots: readonly PlacedSlot[]
}

/** The layout of a series, and of the one that it is compared with. */
export interface BucketPlan {
  readonly current: PlacedLayout
  readonly earlier?: PlacedLayout
}

function layOutOn(column: Column, cutting: Cutting, extent: Extent): Layouts {
  const { kind } = column
  if (typeof kind === 'object') {
    const axis: ColumnAxis & Partial<SeriesAxis> = kind
    if (!axis.layOutSeries) throw invalidArgument(cutting.locale, column.name, axis, 'TimeStep')
    return axis.layOutSeries(cutting, extent)
  }
  const settings = restoreSettings(defaultSettings(), { ...cutting.period })
  const hull = hullOf(cutting.period)
  if (!extent) {
    const isBounded = hull && hull.instants.end - hull.instants.start < Infinity
    return layOut(isBounded ? hull : undefined, [NaN, NaN], settings, cutting)
  }
  const instantOf = (value: number): number =>
    kind === 'date'
      ? startOfDay(Math.floor(value / DAY), settings)
      : Math.floor(kind === 'unixSeconds' ? value * 1000 : value)
  return layOut(hull, [instantOf(extent[0]), instantOf(extent[1])], settings, cutting)
}

function planWithin(extent: Extent, cutting: Cutting, column: Column): BucketPlan {
  const { current, earlier } = layOutOn(column, cutting, extent)
  const place = ({ heads, slots }: Layout): PlacedLayout => ({
    heads,
    slots: placeSlots(slots, cutting.period, column),
  })
  return { current: place(current), ...(earlier && { earlier: place(earlier) }) }
}

/** The ranges in which to find the edge of an open side; none if the plan needs no data. */
function rangesToSearch({ period }: Cutting, column: Column): ColumnRange[] {
  const intervals = columnIntervals(period, column)
  const isOpen = intervals.some(({ start, end }) => end - start === Infinity)
  return isOpen ? rangesOf(intervals, column) : []
}

/** Decides the rows of a series. `findExtent` is called only to find the edge of an open side. */
export async function planBuckets(
  cutting: Cutting,
  column: Column,
  findExtent: (ranges: readonly ColumnRange[]) => Promise<Extent>,
): Promise<BucketPlan> {
  const ranges = rangesToSearch(cutting, column)
  return planWithin(ranges.length > 0 ? await findExtent(ranges) : null, cutting, column)
}

/** Decides the rows of a series without a query. Throws for an open side that needs the data. */
export function planBoundedBuckets(cutting: Cutting, column: Column): BucketPlan {
  if (rangesToSearch(cutting, column).length > 0) throw boundlessError(cutting.locale, 'bucketSql')
  return planWithin(null, cutting, column)
}
