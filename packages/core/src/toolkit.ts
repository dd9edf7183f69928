// What the other period-orm packages share. They depend on core's exact version, so these names
// may change in any release; applications use the main entry.

export { type Column, type ColumnRange, columnRanges, sideRanges } from './columns/column-ranges'
export { isTimeFilter, type TimeFilter } from './columns/placeable'
export { readColumnKind } from './columns/where-range'
export { cleanText } from './input/clean-text'
export { readDate } from './input/date-input'
export { intervalOf } from './period/comparable'
export { asPeriod } from './period/period-json'
export { freePeriod, PeriodValue, setOfRuns, unitHolding } from './period/period-value'
export { dayAt, startOfDay } from './settings/clock'
export {
  defaultSettings,
  type ResolvedSettings,
  resolveSettings,
  restoreSettings,
  storedSettings,
} from './settings/resolve'
export {
  checkOptions,
  invalidArgument,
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
export * from './time/days'
export * from './time/interval'
export { readOffset, type Zone, zoneNamed } from './time/zone'
export * from './time/interval-algebra'
export { isOptions } from './support/arguments'
export { runSeries } from './series/run-series'
export type {
  Dialect,
  FieldRequest,
  FieldTotals,
  SeriesField,
  SeriesSource,
  SeriesStatement,
  SqlSource,
  Storage,
  Totals,
  TotalsRequest,
} from './series/source'
export { calendarNames } from './text/names'
export { formatPattern } from './text/pattern'
export { comparisons } from './columns/where-range'
export { asDuration, durationOfParts } from './duration/duration-value'
export { asSpan, spanOfInterval } from './span/span-value'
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
export { piecesOf } from './columns/placeable'
export { readDurationUnit, readFinite, readParts } from './duration/duration-input'
export { type DurationUnit, type Parts, timesParts, UNIT_SIZES } from './duration/parts'
export type { IndexExtent, SeriesAxis } from './series/axis-buckets'
export { daysBucket, hullOf, nextEdge } from './series/buckets'
export { cycleKeys, type Layout, layOut, type Layouts, linearLayout } from './series/layout'
export { checkBucketCount } from './series/limit'
export type { SeriesRequest } from './series/request'
export type { UnitStep } from './series/step'
export { daysIn, monthsIn } from './time/units'
export { boundlessError } from './support/arguments'
