// What the driver must know of a query's bounds, for as long as the query is on its way.
import type { Dialect } from '@period-orm/sql/dialects'
import type { Database } from '../client/database'
import { sightingOf, traitsOf } from '../client/driver'
import { driverOf } from '../client/engine'
import { liftParameterLimit } from '../client/parameter-limit'
import { pinBounds, type PinnedBound, timeFamilyOf } from '../client/pinned-bounds'
import { comparable, type Placed } from '../filters/place-ranges'
import { boundsOf } from '../filters/ranges'
import type { FieldColumn } from '../schema/field-column'

/** With fewer ranges and keys than this, a query stays far below any limit on parameters. */
const MANY_VALUES = 8

/** Whether these need more parameters than the driver is likely to take. */
export function needsMoreParameters({ engine }: Database, all: readonly Placed[]): boolean {
  if (!traitsOf(driverOf(engine)).hasFewParameters) return false
  const sizeOf = ({ ranges, exceptions }: Placed): number => ranges.length + (exceptions?.size ?? 0)
  return all.reduce((sum, placed) => sum + sizeOf(placed), 0) >= MANY_VALUES
}

/** Leaves the notes, until the result is called. Undefined if there are none. */
export function leaveNotes(database: Database, all: readonly Placed[]): (() => void) | undefined {
  if (needsMoreParameters(database, all)) return liftParameterLimit()
  const { dialect } = database
  const pinned = dialect ? all.flatMap((placed) => pinsOf(dialect, placed)) : []
  return pinned.length > 0 ? pinBounds(pinned) : undefined
}

/** Whether a column can hold values that are no times, and that Prisma's comparisons would match. */
function mayHoldZeroDates(dialect: Dialect, { field }: FieldColumn): boolean {
  return (
    field.type === 'DateTime' && dialect.timeForms({ form: 'date' }).some(({ isTime }) => isTime)
  )
}

function pinsOf(dialect: Dialect, { isPinned, column, ranges }: Placed): PinnedBound[] {
  if (!isPinned && !mayHoldZeroDates(dialect, column)) return []
  const family = timeFamilyOf(dialect, column.field.nativeType)
  // Bounds that were converted to the session's zone are no longer instants.
  if (!isPinned && family === 'instant' && boundsOf(ranges).length > 0) return []
  const place = { column: dialect.quote(column.field.column), family }
  return boundsOf(comparable(ranges, column)).map((instant) => ({ ...place, instant }))
}

const met = /* @__PURE__ */ new WeakSet<Database>()

/** Gives a promise if the driver must heed pins for these, and may have connected before `$extends`. */
export function meetDriver(database: Database, all: readonly Placed[]): Promise<void> | undefined {
  const { dialect, engine } = database
  const driver = driverOf(engine)
  if (met.has(database) || !dialect || !driver) return undefined
  if (!all.some(({ column }) => mayHoldZeroDates(dialect, column))) return undefined
  return engine
    .start()
    .then(() => sightingOf(driver))
    .then(() => void met.add(database))
}
