import { isObject } from '@period-orm/core/internal/support'
import type { DataSource } from 'typeorm'
import { type ColumnMetadata, familyOf, typeOf } from '../columns/column-types'
import { numberType } from './fields'

/**
 * A group's key, a minimum or a maximum, as the entity would show it. Core compares values by their
 * text, which for JSON and for a transformer's objects says nothing; so it compares the stored one.
 */
class LoadedValue {
  constructor(
    readonly shown: unknown,
    private readonly stored: unknown,
  ) {}

  valueOf(): unknown {
    return this.stored instanceof Date
      ? this.stored.getTime()
      : isObject(this.stored)
        ? this.toString()
        : this.stored
  }

  toString(): string {
    return JSON.stringify(this.stored)
  }
}

/** What core keeps of a value from the driver. `unwrapValues` finishes it. */
export function loadValue(dataSource: DataSource, column: ColumnMetadata, raw: unknown): unknown {
  const shown: unknown = dataSource.driver.prepareHydratedValue(raw, column)
  const type = typeOf(dataSource, column)
  // Decimals and big integers are shown as text, but must sort as numbers.
  const isPlain =
    !column.transformer &&
    !column.isArray &&
    familyOf(type) !== 'json' &&
    numberType(type) !== 'exact'
  return isPlain && (!isObject(shown) || shown instanceof Date)
    ? shown
    : new LoadedValue(shown, raw)
}

/** Puts the shown values into a row of a series, or into a part of one. */
export function unwrapValues(row: unknown): void {
  if (!isObject(row)) return
  for (const [name, value] of Object.entries(row)) {
    if (value instanceof LoadedValue) Object.assign(row, { [name]: value.shown })
    else if (name === '_min' || name === '_max' || name === '_previous') unwrapValues(value)
  }
}
