import { type DateInput, type TimeFilter, UnsupportedColumnError } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import { localeOf } from '@period-orm/core/internal/settings'
import {
  RANGE_OPERATORS,
  rangeLiterals,
  type RangeType,
  type StoredRelation,
} from '@period-orm/core/internal/stored'
import type { FindOperator } from 'typeorm'
import { familyOf, nameOf, typeOf } from '../columns/column-types'
import { say } from '../messages'
import { PeriodOperator, type Target } from '../operators/period-operator'
import { anyOf } from '../sql/fragments'
import type { Parameters } from '../sql/parameters'
import { settingsOf } from './transformers'

interface RangeFilter {
  readonly relation: StoredRelation
  readonly target: unknown
}

/** Matches a `daterange` or `tstzrange` that shares any time with the target: Postgres's `&&`. */
export function Overlaps(target: TimeFilter | DateInput): FindOperator<never> {
  return rangeOperator('overlaps', target)
}

/** Matches a range that holds all of a period, or one day or instant: Postgres's `@>`. */
export function Contains(target: TimeFilter | DateInput): FindOperator<never> {
  return rangeOperator('contains', target)
}

/** Matches a range that lies wholly inside the target: Postgres's `<@`. An empty range does. */
export function Within(target: TimeFilter | DateInput): FindOperator<never> {
  return rangeOperator('within', target)
}

function rangeOperator(relation: StoredRelation, target: unknown): FindOperator<never> {
  const locale = localeOf(target)
  if (target === undefined || target === null)
    throw invalidArgument(locale, relation, target, 'Period | PeriodSet | Span | Date')
  return new PeriodOperator({ relation, target }, locale, rangeSql)
}

function rangeSql(
  { relation, target }: RangeFilter,
  { setup, column, pathOf }: Target,
  parameters: Parameters,
): string {
  const locale = localeOf(target)
  const type = typeOf(setup.dataSource, column)
  if (familyOf(type) !== 'range') {
    throw new UnsupportedColumnError(
      say(locale, 'typeormNoRangeColumn', { column: nameOf(column), type }),
    )
  }
  const bind = parameters.forColumn(nameOf(column))
  const literals = rangeLiterals(target, type as RangeType, relation, settingsOf(column))
  return anyOf(
    literals.map(
      (literal) =>
        `(${pathOf(column)} ${RANGE_OPERATORS[relation]} CAST(${bind(literal)} AS ${type.toUpperCase()}))`,
    ),
  )
}
