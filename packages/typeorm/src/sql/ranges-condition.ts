import type { ColumnRange } from '@period-orm/core/internal/columns'
import type { TimeColumn } from '../columns/time-column'
import { boundLimit, boundValue } from './bounds'
import {
  areSame,
  below,
  type Cut,
  onWallClock,
  type Stretch,
  stretchesOf,
  withOffsets,
} from './cuts'
import { allOf, anyOf, anyValue, noValue } from './fragments'
import type { Bind, Parameters } from './parameters'
import { batchedConditions } from './sqlite-batches'
import { plainText, textComparisons, thresholdText } from './sqlite-text'

/** SQL that is true when the column at `path` is in one of the ranges, and unknown when it is NULL. */
export function rangesCondition(
  column: TimeColumn,
  path: string,
  ranges: readonly ColumnRange[],
  parameters: Parameters,
): string {
  const { storage } = column
  const given = stretchesOf(ranges)
  const condition = (stored: Stretch[]): string =>
    storedCondition(column, path, below(stored, boundLimit(column)), given, parameters)
  if (!('clock' in storage)) return condition(given)
  const walls = onWallClock(given, storage.clock)
  if (column.dialect !== 'postgres') return condition(walls)

  // An entity may declare the wrong one of `timestamp` and `timestamptz`. A bound with its offset
  // suits both, except around a clock change, where the real type must decide.
  const instants = withOffsets(given, storage.clock)
  if (areSame(walls, instants)) return condition(instants)
  const type = `pg_typeof(${path})`
  return anyOf([
    allOf([`${type} = CAST('timestamptz' AS REGTYPE)`, condition(instants)]),
    allOf([`${type} <> CAST('timestamptz' AS REGTYPE)`, condition(walls)]),
  ])
}

/** `stored` is on the column's own clock; `given` is the same time as core gave it. */
function storedCondition(
  column: TimeColumn,
  path: string,
  stored: readonly Stretch[],
  given: readonly Stretch[],
  parameters: Parameters,
): string {
  const { storage } = column
  if (stored.length === 0) return noValue(path)
  if (stored[0]!.every((cut) => !Number.isFinite(cut.at))) return anyValue(path)

  const bind = parameters.forColumn(column.name)
  if (storage.form !== 'sqliteText') {
    const bound = (cut: Cut): string => boundSql(column, cut, bind)
    const compare = (stretch: Stretch): string[] => comparisons(path, stretch, bound)
    return anyOf(
      column.dialect === 'sqlite'
        ? batchedConditions(stored, { value: path, bound, comparisons: compare })
        : stored.map(compare).map(allOf),
    )
  }
  const texts = batchedConditions(stored, {
    value: plainText(path, storage.clock),
    bound: (cut) => bind(thresholdText(cut)),
    comparisons: (stretch) => textComparisons(path, storage.clock, stretch, bind),
  })
  const millis = (cut: Cut): string => bind(cut.at)
  const numbers = batchedConditions(storage.mayHoldMillis ? given : [], {
    value: path,
    bound: millis,
    comparisons: (stretch) => [
      ...comparisons(path, stretch, millis),
      ...(stretch[1].at === Infinity ? [`${path} < ''`] : []),
    ],
  })
  return anyOf([...texts, ...numbers])
}

function comparisons(path: string, [from, to]: Stretch, bound: (cut: Cut) => string): string[] {
  return [
    ...(from.at === -Infinity ? [] : [`${path} ${from.isAfter ? '>' : '>='} ${bound(from)}`]),
    ...(to.at === Infinity ? [] : [`${path} ${to.isAfter ? '<=' : '<'} ${bound(to)}`]),
  ]
}

function boundSql(column: TimeColumn, cut: Cut, bind: Bind): string {
  const { storage } = column
  const placeholder = bind(boundValue(column, cut))
  if (storage.form === 'mysqlInstant') {
    // FROM_UNIXTIME is NULL outside the years that a TIMESTAMP can hold.
    return `COALESCE(FROM_UNIXTIME(${placeholder}), '${cut.at < 0 ? 1000 : 9999}-01-01')`
  }
  const type = storage.form === 'number' && storage.boundType
  return type ? `CAST(${placeholder} AS ${type})` : placeholder
}
