import type { ColumnRange } from '@period-orm/core/internal/columns'

/** The comparisons that a range is made of. */
export const COMPARISONS = ['gt', 'gte', 'lt', 'lte'] as const

export const lowerOf = (range: ColumnRange): number | undefined => range.gte ?? range.gt
export const upperOf = (range: ColumnRange): number | undefined => range.lt ?? range.lte

/** The finite bounds of ranges, in order. */
export function boundsOf(ranges: readonly ColumnRange[]): number[] {
  return ranges.flatMap((range) => [lowerOf(range), upperOf(range)]).filter((n) => n !== undefined)
}

export function mapBounds<Bound>(
  range: ColumnRange,
  convert: (bound: number, roundsUp: boolean) => Bound,
): Partial<Record<keyof ColumnRange, Bound>> {
  const mapped: Partial<Record<keyof ColumnRange, Bound>> = {}
  if (range.gt !== undefined) mapped.gt = convert(range.gt, false)
  if (range.gte !== undefined) mapped.gte = convert(range.gte, true)
  if (range.lt !== undefined) mapped.lt = convert(range.lt, true)
  if (range.lte !== undefined) mapped.lte = convert(range.lte, false)
  return mapped
}

/** The ranges of every other value. Prisma's `not: { gte, lt }` negates each bound, and matches nothing. */
export function complement(ranges: readonly ColumnRange[]): ColumnRange[] {
  const gaps: ColumnRange[] = []
  let gap: ColumnRange | undefined = {}
  for (const { gt, gte, lt, lte } of ranges) {
    if (gte !== undefined) gaps.push({ ...gap, lt: gte })
    if (gt !== undefined) gaps.push({ ...gap, lte: gt })
    gap = lt !== undefined ? { gte: lt } : lte !== undefined ? { gt: lte } : undefined
  }
  return gap ? [...gaps, gap] : gaps
}

/** The one range from the first one's start to the last one's end. */
export function hull(ranges: readonly ColumnRange[]): ColumnRange {
  const { gt, gte } = ranges[0]!
  const { lt, lte } = ranges.at(-1)!
  return mapBounds({ gt, gte, lt, lte } as ColumnRange, Number)
}
