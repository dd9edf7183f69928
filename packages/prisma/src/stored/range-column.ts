import type { DateInput, Period, PeriodSet, Settings, Span, TimeFilter } from '@period-orm/core'
import { type ResolvedSettings, resolveSettings } from '@period-orm/core/internal/settings'
import {
  periodOfRange,
  RANGE_OPERATORS,
  rangeLiteral,
  rangeLiterals,
  type RangeType,
  spanOfRange,
  type StoredRelation,
} from '@period-orm/core/internal/stored'
import type { Sql } from '@prisma/client/runtime/client'
import type { Database } from '../client/database'
import { columnError } from '../messages'
import { fieldNamed } from '../options'
import type { Model } from '../schema/types'
import type { Bind } from '../sql/ranges-sql'
import { columnPath, fragment, type SqlOptions } from '../sql/raw-fragments'

/** The table's alias, and the settings of the values that are read. */
export interface RangeColumnOptions extends SqlOptions, Settings {}

/** Raw SQL for a Postgres range column, which Prisma can neither read nor filter. */
export interface RangeColumn<Value> {
  /** The column as text, to select. */
  readonly text: Sql
  /** Parses that text. NULL stays null. */
  read(text: string): Value
  read(text: string | null): Value | null
  /** A value to insert or assign. */
  write(value: Period | PeriodSet | Span): Sql
  /** `&&`: the row shares any time with `target`. */
  overlaps(target: TimeFilter | DateInput): Sql
  /** `@>`: the row covers all of `target`, which may be an instant or a day. */
  contains(target: TimeFilter | DateInput): Sql
  /** `<@`: the row lies wholly in `target`. */
  within(target: TimeFilter | DateInput): Sql
}

export function rangeColumn(
  database: Database,
  model: Model,
  name: string,
  type: RangeType,
  options: RangeColumnOptions = {},
): object {
  const settings = (): ResolvedSettings => resolveSettings(options, ['alias'])
  const { locale } = settings()
  const field = fieldNamed(model, name, locale)
  const { path } = columnPath(database, model, field, { alias: options.alias }, locale)
  if (field.type !== 'Unsupported' || field.list || field.nativeType?.toLowerCase() !== type) {
    throw columnError('notARange', { column: `${model.name}.${name}`, type }, locale)
  }
  const typed = (bind: Bind, literal: string): string => `${bind(literal)}::${type}`
  const condition =
    (relation: StoredRelation) =>
    (target: unknown): unknown =>
      fragment(database, (bind) => {
        const tests = rangeLiterals(target, type, relation, settings()).map(
          (literal) => `${path} ${RANGE_OPERATORS[relation]} ${typed(bind, literal)}`,
        )
        return `(${tests.join(' OR ')})`
      })
  const parse = type === 'daterange' ? periodOfRange : spanOfRange
  return Object.freeze({
    text: fragment(database, () => `${path}::text`),
    read: (text: unknown): unknown => (text === null ? null : parse(text, settings())),
    write: (value: unknown): unknown =>
      fragment(database, (bind) => typed(bind, rangeLiteral(value, type, settings()))),
    overlaps: condition('overlaps'),
    contains: condition('contains'),
    within: condition('within'),
  })
}
