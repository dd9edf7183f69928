// What the driver must know of a query's bounds, for as long as the query is on its way.
import type { Database } from '../client/database'
import { traitsOf } from '../client/driver'
import { driverOf } from '../client/engine'
import { liftParameterLimit } from '../client/parameter-limit'
import { pinBounds, type PinnedBound } from '../client/pinned-bounds'
import type { Placed } from '../filters/place-ranges'
import { boundsOf } from '../filters/ranges'

/** With fewer ranges and keys than this, a query stays far below any limit on parameters. */
const MANY_VALUES = 8

/** Whether these need more parameters than the driver is likely to take. */
export function needsMoreParameters({ engine }: Database, all: readonly Placed[]): boolean {
  if (!traitsOf(driverOf(engine)).hasFewParameters) return false
  const sizeOf = ({ ranges, exceptions }: Placed): number =>
    ranges.length + (exceptions ? exceptions.missed.length + exceptions.extra.length : 0)
  return all.reduce((sum, placed) => sum + sizeOf(placed), 0) >= MANY_VALUES
}

/** Leaves the notes, until the result is called. Undefined if there are none. */
export function leaveNotes(database: Database, all: readonly Placed[]): (() => void) | undefined {
  if (needsMoreParameters(database, all)) return liftParameterLimit()
  const pinned = all.flatMap(({ isPinned, column: { field }, ranges }): PinnedBound[] => {
    const { dialect } = database
    if (!isPinned || !dialect) return []
    const place = { column: dialect.quote(field.column), nativeType: field.nativeType ?? '' }
    return boundsOf(ranges).map((instant) => ({ ...place, instant }))
  })
  return pinned.length > 0 ? pinBounds(pinned) : undefined
}
