import type { TimeFilter } from '@period-orm/core'
import { checkOptions, invalidArgument } from '@period-orm/core/internal/checks'
import { columnRanges, isTimeFilter, sideRanges } from '@period-orm/core/internal/columns'
import { localeOf } from '@period-orm/core/internal/settings'
import { rangesCondition } from '@period-orm/sql/conditions'
import { type ColumnOptions, readDeclaration } from '@period-orm/sql/storage'
import { literal } from '@period-orm/sql/syntax'
import type { Column, SQL } from 'drizzle-orm'
import { pathsOfFields, readField } from './fragments'
import { describeTime } from './time-column'

/** A column, or an SQL expression whose kind is declared. */
export type TimeField = Column | SQL | SQL.Aliased

/** Matches rows whose value is in the period. NULL matches neither this nor its negation. */
export function during(column: TimeField, period: TimeFilter, options?: ColumnOptions): SQL {
  return condition('during', column, period, options)
}

/** Matches rows whose value is earlier than all of the period. */
export function before(column: TimeField, period: TimeFilter, options?: ColumnOptions): SQL {
  return condition('before', column, period, options)
}

/** Matches rows whose value is later than all of the period. */
export function after(column: TimeField, period: TimeFilter, options?: ColumnOptions): SQL {
  return condition('after', column, period, options)
}

function condition(
  name: 'during' | 'before' | 'after',
  column: unknown,
  period: unknown,
  options: unknown,
): SQL {
  const locale = localeOf(period)
  const field = readField(column, `${name}(column)`, locale)
  if (!isTimeFilter(period))
    throw invalidArgument(locale, `${name}(column, period)`, period, 'Period | PeriodSet | Span')
  checkOptions(locale, options, ['column', 'zone'])
  const time = describeTime(field, readDeclaration(options, locale), locale)
  const ranges = name === 'during' ? columnRanges(period, time) : sideRanges(period, name, time)
  const { pathOf, toSql } = pathsOfFields()
  // As literals, the bounds meet no driver's conversions and no limit on parameters.
  return toSql(rangesCondition(time, pathOf(field), ranges, literal))
}
