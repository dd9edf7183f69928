// What the other period-orm packages share. They depend on core's exact version, so these names
// may change in any release; applications use the main entry.

export { type Column, type ColumnRange, columnRanges, sideRanges } from './columns/column-ranges'
export { isTimeFilter, piecesOf, type TimeFilter } from './columns/placeable'
export { comparisons, readColumnKind } from './columns/where-range'
export { readDurationUnit, readFinite, readParts } from './duration/duration-input'
export { asDuration, durationOfParts } from './duration/duration-value'
export { type DurationUnit, type Parts, timesParts, UNIT_SIZES } from './duration/parts'
export { cleanText } from './input/clean-text'
export { readDate } from './input/date-input'
export { intervalOf } from './period/comparable'
export { asPeriod } from './period/period-json'
export { PeriodValue, setOfRuns } from './period/period-value'
export type { IndexExtent, SeriesAxis } from './series/axis-buckets'
export { daysBucket, hullOf, nextEdge } from './series/buckets'
export { cycleKeys, type Layout, layOut, type Layouts, linearLayout } from './series/layout'
export { checkBucketCount } from './series/limit'
export type { SeriesRequest } from './series/request'
export { runSeries } from './series/run-series'
export type {
  Dialect,
  SeriesField,
  SeriesSource,
  SqlSource,
  Storage,
  Totals,
  TotalsRequest,
} from './series/source'
export type { UnitStep } from './series/step'
export { startOfDay } from './settings/clock'
export {
  defaultSettings,
  localeOf,
  type ResolvedSettings,
  resolveSettings,
  restoreSettings,
} from './settings/resolve'
export {
  type StoredClause,
  storedClauses,
  storedRanges,
  type StoredRelation,
  type StoredTest,
} from './stored/conditions'
export {
  readStoredLayout,
  type StoredColumn,
  type StoredLayout,
  type StoredOptions,
} from './stored/layout'
export {
  periodOfRange,
  RANGE_OPERATORS,
  rangeLiteral,
  rangeLiterals,
  type RangeType,
  spanOfRange,
} from './stored/postgres-range'
export { storedEnds, storedValue } from './stored/row-values'
export {
  boundlessError,
  checkOptions,
  invalidArgument,
  isOptions,
  readChoice,
  readFlag,
  readInteger,
  readStored,
  show,
  unknownOption,
} from './support/arguments'
export { memoize } from './support/memoize'
export { type Fields, isObject, kindOf, type Tagged } from './support/value'
export { Value } from './support/value-base'
export { type Catalog, type MessageParams, translate } from './text/messages'
export { calendarNames } from './text/names'
export { formatPattern } from './text/pattern'
export * from './time/days'
export * from './time/interval'
export * from './time/interval-algebra'
export { daysIn, monthsIn } from './time/units'
export { readOffset, zoneNamed } from './time/zone'
