// A comparison that Prisma writes is not always exact. Its drivers send a Date as UTC's clock time
// with no offset, which the database reads in the zone of whichever connection runs the statement.
// And it takes a zero date, such as `2024-03-00`, for a day. So while a query is on its way its
// bounds are pinned here, and each comparison with one is replaced by the SQL layer's condition.
import { rangesCondition } from '@period-orm/sql/conditions'
import type { Dialect, TypeFamily } from '@period-orm/sql/dialects'
import { columnOfFamily } from '@period-orm/sql/storage'
import { literal, type Parameter, type Sql, withBoundValues } from '@period-orm/sql/syntax'
import { Argument } from './driver-query'

/** Dates that a column is compared with. */
export interface PinnedBounds {
  /** From `placeOf`. */
  place: string
  instants: readonly number[]
}

const NAME = '(?:"[^"]+"|`[^`]+`)'
const PATH = `(?:${NAME}\\.)*(${NAME})`
const COMPARISON = new RegExp(`((?:MIN|MAX)\\(${PATH}\\)|${PATH}) ([<>]=?) $`)
/** Longer than any column's path. */
const LOOK_BACK = 400
const OPERATORS: Readonly<Record<string, string>> = {
  '<': 'lt',
  '<=': 'lte',
  '>': 'gt',
  '>=': 'gte',
}
/** A condition may take more parameters than its comparison, and databases limit them. */
const MOST_PARTS_WITH_PARAMETERS = 2000

/** For each place, how many queries have pinned each instant. */
const pins = /* @__PURE__ */ new Map<string, Map<number, number>>()
let pinning = 0

/** The family by which a statement's Date is recognised, from the native type of its field. */
export function timeFamilyOf(dialect: Dialect, nativeType: string | null | undefined): TypeFamily {
  return dialect.familyOf(nativeType ?? '') ?? 'wallClock'
}

/** Names a column by what a statement shows of it. */
export const placeOf = (quotedName: string, family: TypeFamily): string => `${quotedName} ${family}`

function countPins(all: readonly PinnedBounds[], change: number): void {
  pinning += change
  for (const { place, instants } of all) {
    const counts = pins.get(place) ?? new Map<number, number>()
    pins.set(place, counts)
    for (const instant of instants) {
      const count = (counts.get(instant) ?? 0) + change
      if (count > 0) counts.set(instant, count)
      else counts.delete(instant)
    }
  }
}

/** Pins bounds until the result is called. */
export function pinBounds(all: readonly PinnedBounds[]): () => void {
  countPins(all, 1)
  return () => countPins(all, -1)
}

export const hasPins = (): boolean => pinning > 0

/** What stands for `before` and `parameter`, if they end in a comparison with a pinned bound. */
function exactComparison(
  dialect: Dialect,
  before: string,
  parameter: Parameter,
  bindsValues: boolean,
): Sql | undefined {
  const { date, type } = Argument.of(parameter.value)
  const found = date && COMPARISON.exec(before.slice(-LOOK_BACK))
  if (!found) return undefined
  const [comparison, path = '', aggregated, name = aggregated ?? '', operator = ''] = found
  const family = timeFamilyOf(dialect, type.dbType)
  const isPinned = pins.get(placeOf(name, family))?.has(+date)
  const column = isPinned && columnOfFamily({ name, dialect }, family)
  if (typeof column !== 'object') return undefined
  const ranges = [{ [OPERATORS[operator] ?? '']: +date }]
  const condition = bindsValues
    ? withBoundValues((bind) => rangesCondition(column, path, ranges, bind))
    : [rangesCondition(column, path, ranges, literal)]
  return [before.slice(0, -comparison.length), ...condition]
}

/** The statement with an exact condition for each pinned bound; `parts` itself if it has none. */
export function withExactBounds(dialect: Dialect, parts: Sql): Sql {
  if (!hasPins() || !dialect.hasTimeTypes) return parts
  const bindsValues = parts.length <= MOST_PARTS_WITH_PARAMETERS
  const exact = parts.map((part, index) => {
    const next = parts[index + 1]
    const isBeforeValue = typeof part === 'string' && typeof next === 'object'
    return isBeforeValue ? exactComparison(dialect, part, next, bindsValues) : undefined
  })
  if (!exact.some(Boolean)) return parts
  return parts.flatMap((part, index) => exact[index] ?? (exact[index - 1] ? [] : [part]))
}
