// What the driver must know of a query's bounds, for as long as the query is on its way.
import type { Dialect } from '@period-orm/sql/dialects'
import type { Database } from '../client/database'
import { sightingOf, traitsOf } from '../client/driver'
import { driverOf } from '../client/engine'
import { liftParameterLimit } from '../client/parameter-limit'
import { pinBounds, placeOf, timeFamilyOf } from '../client/pinned-bounds'
import { comparable, type Placed } from '../filters/place-ranges'
import { boundsOf } from '../filters/ranges'
import type { FieldColumn } from '../schema/field-column'
import type { Field } from '../schema/types'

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
  if (!dialect) return undefined
  const pinned = all.filter((placed) => needsPins(dialect, placed))
  if (pinned.length === 0) return undefined
  return pinBounds(
    pinned.map(({ column, ranges }) => ({
      place: pinFactsOf(dialect, column).place,
      instants: boundsOf(comparable(ranges, column)),
    })),
  )
}

/** What pinning needs to know of a column, which is too slow to work out for each query. */
interface PinFacts {
  place: string
  /** Whether it can hold values that are no times, and that Prisma's comparisons would match. */
  mayHoldZeroDates: boolean
}

const pinFacts = /* @__PURE__ */ new WeakMap<Field, PinFacts>()

function pinFactsOf(dialect: Dialect, { field }: FieldColumn): PinFacts {
  let facts = pinFacts.get(field)
  if (!facts) {
    const place = placeOf(dialect.quote(field.column), timeFamilyOf(dialect, field.nativeType))
    const hasZeroDates = dialect.timeForms({ form: 'date' }).some(({ isTime }) => isTime)
    facts = { place, mayHoldZeroDates: hasZeroDates && field.type === 'DateTime' }
    pinFacts.set(field, facts)
  }
  return facts
}

function needsPins(dialect: Dialect, { isPinned, column, ranges }: Placed): boolean {
  if (isPinned) return true
  if (!pinFactsOf(dialect, column).mayHoldZeroDates) return false
  // Bounds that were converted to the session's zone are no longer instants.
  return !column.isZonedInSchema || boundsOf(ranges).length === 0
}

const met = /* @__PURE__ */ new WeakSet<Database>()

/** Gives a promise if the driver must heed pins for these, and may have connected before `$extends`. */
export function meetDriver(database: Database, all: readonly Placed[]): Promise<void> | undefined {
  const { dialect, engine } = database
  const driver = driverOf(engine)
  if (met.has(database) || !dialect || !driver) return undefined
  if (!all.some(({ column }) => pinFactsOf(dialect, column).mayHoldZeroDates)) return undefined
  return engine
    .start()
    .then(() => sightingOf(driver))
    .then(() => void met.add(database))
}
