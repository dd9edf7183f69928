import { AdapterError } from '@period-orm/core'
import { isObject } from '@period-orm/core/internal/support'
import { FindOperator } from 'typeorm'
import type { ColumnMetadata } from '../columns/column-types'
import { say } from '../messages'
import type { Setup } from '../setup/setup'
import type { Parameters } from '../sql/parameters'

/** The column that an operator is placed on, in one query. */
export interface Target {
  readonly setup: Setup
  readonly column: ColumnMetadata
  /** How this query's SQL refers to a column of the same row. */
  readonly pathOf: (column: ColumnMetadata) => string
}

/** Writes an operator's SQL for a column. */
export type WriteSql<Value> = (value: Value, target: Target, parameters: Parameters) => string

const TAG = 'period-orm/FindOperator'

/**
 * An operator that holds no SQL and never changes, so it can be used on any column of any data
 * source. A prepared query builder asks it for SQL; any other reaches `getSql`, which throws.
 */
export class PeriodOperator<Value> extends FindOperator<never> {
  readonly tag = TAG

  constructor(
    value: Value,
    readonly locale: string,
    private readonly write: WriteSql<Value>,
  ) {
    super('raw', value as never, false)
  }

  /** The condition for one column. */
  sqlFor(target: Target, parameters: Parameters): string {
    return this.write(this.value, target, parameters)
  }

  override get getSql(): (path: string) => string {
    return (column) => {
      throw new AdapterError(say(this.locale, 'typeormNotSetUp', { column }))
    }
  }

  /** TypeORM would replace the period with whatever a column's transformer makes of it. */
  override transformValue(): void {}

  /** mysql2 calls this on a parameter. It would otherwise send text that matches no row. */
  toSqlString(): never {
    throw new AdapterError(say(this.locale, 'typeormOperatorAsValue'))
  }
}

/** Whether a value is an operator of TypeORM's, from whichever copy of it. */
export function isFindOperator(value: unknown): value is FindOperator<unknown> {
  if (!isObject(value)) return false
  const brand = value['@instanceof']
  return brand === Symbol.for('FindOperator') || brand === Symbol.for('EqualOperator')
}

/** Whether a value is one of our operators, from whichever copy of this package. */
export function isPeriodOperator(value: unknown): value is PeriodOperator<unknown> {
  return isFindOperator(value) && 'tag' in value && value.tag === TAG
}
