import type { TimeFilter } from '@period-orm/core'
import {
  type Column,
  type ColumnRange,
  columnRanges,
  sideRanges,
} from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import type { FindOperator } from 'typeorm'
import { describeColumn } from '../columns/describe-column'
import type { Parameters } from '../sql/parameters'
import { rangesCondition } from '../sql/ranges-condition'
import { readFilter } from './arguments'
import { PeriodOperator, type Target } from './period-operator'

// `FindOperator<never>` fits a property of any type: a time may be a Date, text or a number.

/** Matches rows whose value is in the period. NULL matches neither this nor its negation. */
export function During(period: TimeFilter): FindOperator<never> {
  return new PeriodOperator(readFilter('During', period), localeOf(period), duringSql)
}

/** Matches rows whose value is earlier than all of the period. */
export function Before(period: TimeFilter): FindOperator<never> {
  return new PeriodOperator(readFilter('Before', period), localeOf(period), beforeSql)
}

/** Matches rows whose value is later than all of the period. */
export function After(period: TimeFilter): FindOperator<never> {
  return new PeriodOperator(readFilter('After', period), localeOf(period), afterSql)
}

function duringSql(period: TimeFilter, target: Target, parameters: Parameters): string {
  return conditionOn(target, period, parameters, (column) => columnRanges(period, column))
}

function beforeSql(period: TimeFilter, target: Target, parameters: Parameters): string {
  return conditionOn(target, period, parameters, (column) => sideRanges(period, 'before', column))
}

function afterSql(period: TimeFilter, target: Target, parameters: Parameters): string {
  return conditionOn(target, period, parameters, (column) => sideRanges(period, 'after', column))
}

function conditionOn(
  target: Target,
  period: TimeFilter,
  parameters: Parameters,
  rangesOf: (column: Column) => ColumnRange[],
): string {
  const column = describeColumn(target.setup, target.column, localeOf(period))
  return rangesCondition(column, target.pathOf(target.column), rangesOf(column), parameters)
}
