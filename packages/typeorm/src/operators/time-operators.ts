import type { TimeFilter } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import {
  type Column,
  type ColumnRange,
  columnRanges,
  isTimeFilter,
  sideRanges,
} from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import { rangesCondition } from '@period-orm/sql/conditions'
import type { FindOperator } from 'typeorm'
import { columnSql } from '../columns/column-types'
import { describeColumn, forFilter } from '../columns/describe-column'
import type { Parameters } from './parameters'
import { PeriodOperator, type RawTarget, type Writer } from './period-operator'

// `FindOperator<never>` fits a property of any type: a time may be a Date, text or a number.

/** Matches rows whose value is in the period. NULL matches neither this nor its negation. */
export function During(period: TimeFilter): FindOperator<never> {
  return new PeriodOperator(readFilter('During', period), localeOf(period), during)
}

/** Matches rows whose value is earlier than all of the period. */
export function Before(period: TimeFilter): FindOperator<never> {
  return new PeriodOperator(readFilter('Before', period), localeOf(period), before)
}

/** Matches rows whose value is later than all of the period. */
export function After(period: TimeFilter): FindOperator<never> {
  return new PeriodOperator(readFilter('After', period), localeOf(period), after)
}

/** Returns `value` if it is a period of any sort. `undefined` is nearly always a missing parameter. */
function readFilter(name: string, value: unknown): TimeFilter {
  if (isTimeFilter(value)) return value
  throw invalidArgument(localeOf(value), `${name}(period)`, value, 'Period | PeriodSet | Span')
}

function onRanges(
  rangesOf: (period: TimeFilter, column: Column) => ColumnRange[],
): Writer<TimeFilter> {
  const onRaw = (period: TimeFilter, { time, path }: RawTarget, parameters: Parameters): string =>
    rangesCondition(time, path, rangesOf(period, time), parameters.forColumn(time.name))
  return {
    onRaw,
    onColumn(period, { setup, column, alias }, parameters) {
      const time = forFilter(describeColumn(setup, column, { locale: localeOf(period) }))
      return onRaw(period, { time, path: columnSql(setup.dataSource, column, alias) }, parameters)
    },
  }
}

const during = /* @__PURE__ */ onRanges(columnRanges)
const before = /* @__PURE__ */ onRanges((period, column) => sideRanges(period, 'before', column))
const after = /* @__PURE__ */ onRanges((period, column) => sideRanges(period, 'after', column))
