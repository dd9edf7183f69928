// Prisma's drivers send a Date as its UTC clock time with no offset, which the database reads in the
// zone of whichever connection runs the statement. Nothing tells that zone beforehand. So while a
// query is on its way its bounds are pinned here, and the statement is made to say that they are UTC.
import type { Dialect } from '@period-orm/sql/dialects'
import type { Sql } from '@period-orm/sql/syntax'
import { Argument } from './driver-query'

/** A Date that a column is compared with. */
export interface PinnedBound {
  /** The column's quoted name. */
  column: string
  nativeType: string
  instant: number
}

const COMPARED_COLUMN = /("[^"]+"|`[^`]+`)\)? [<>]=? $/
/** Longer than any column's name. */
const LOOK_BACK = 200

/** How many queries have pinned each bound. */
const pins = /* @__PURE__ */ new Map<string, number>()

const keyOf = ({ column, nativeType, instant }: PinnedBound): string =>
  `${column} ${nativeType.toUpperCase()} ${instant}`

/** Pins bounds until the result is called. */
export function pinBounds(bounds: readonly PinnedBound[]): () => void {
  const keys = bounds.map(keyOf)
  const add = (change: number): void => {
    for (const key of keys) {
      const count = (pins.get(key) ?? 0) + change
      if (count > 0) pins.set(key, count)
      else pins.delete(key)
    }
  }
  add(1)
  return () => add(-1)
}

export const hasPins = (): boolean => pins.size > 0

/** The statement with each pinned bound as the instant that it is. */
export function withPinsInUtc({ sessionZone }: Dialect, parts: Sql): Sql {
  if (!sessionZone) return parts
  return parts.flatMap((part, index) => {
    const before = parts[index - 1]
    if (typeof part === 'string' || typeof before !== 'string') return [part]
    const { date, type } = Argument.of(part.value)
    const column = date && COMPARED_COLUMN.exec(before.slice(-LOOK_BACK))?.[1]
    const key = column && keyOf({ column, nativeType: type.dbType ?? '', instant: date.getTime() })
    return key && pins.has(key) ? sessionZone.fromUtc([part]) : [part]
  })
}
