import { isTimeFilter } from '../columns/placeable'
import { type Fields, isObject } from '../support/value'
import type { Cutting } from './cutting'
import type { RowHead } from './layout'
import { plainPeriods } from './plain-periods'

const DATA_FIELD = { enumerable: true, writable: true, configurable: true }

function plainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (!isObject(value)) return value
  if (Array.isArray(value)) return value.map(plainValue)
  if (value instanceof Uint8Array) {
    return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(''))
  }
  // A Decimal's own JSON has an exponent once it is large.
  if (isDecimal(value)) return value.toFixed()
  if (value._bsontype === 'Decimal128' || value._bsontype === 'Long') return String(value)
  return hasJSON(value) ? plainValue(value.toJSON()) : plainFields(value)
}

function isDecimal(value: Fields): value is Fields & { toFixed(): unknown } {
  return typeof value.toFixed === 'function'
}

function hasJSON(value: Fields): value is Fields & { toJSON(): unknown } {
  return typeof value.toJSON === 'function'
}

/** `period` and `_previous` come ready, because they are made plain with their whole window. */
function plainFields(fields: Fields, period?: object, previous?: unknown): Fields {
  const plain: Record<string, unknown> = {}
  for (const name of Object.keys(fields)) {
    const ready = name === 'period' ? period : name === '_previous' ? previous : undefined
    const value = ready ?? plainValue(fields[name])
    // Assigning this one name would set the prototype.
    if (name === '__proto__') Object.defineProperty(plain, name, { ...DATA_FIELD, value })
    else plain[name] = value
  }
  return plain
}

function isRow(row: unknown): row is Fields & RowHead {
  return isObject(row) && isTimeFilter(row.period)
}

/** Makes the rows of one window plain. Its keys are chosen together, so that they ascend. */
function plainWindow(
  rows: readonly unknown[],
  cutting: Cutting,
): (row: unknown, previous?: unknown) => unknown {
  const periods = rows.filter(isRow).map((row) => row.period)
  const plainPeriod = plainPeriods(periods, cutting)
  return (row, previous) =>
    isRow(row) ? plainFields(row, plainPeriod(row) ?? {}, previous) : plainValue(row)
}

const previousOf = (row: unknown): unknown => (isObject(row) ? row._previous : undefined)

/** The rows of a series as plain JSON. */
export function plainRows(rows: readonly object[], cutting: Cutting): unknown[] {
  const current = plainWindow(rows, cutting)
  const earlier = plainWindow(rows.map(previousOf), cutting)
  return Array.from(rows, (row) => current(row, earlier(previousOf(row))))
}
