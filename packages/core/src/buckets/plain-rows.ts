import { isTimeFilter } from '../columns/placeable'
import { type Fields, isObject } from '../support/value'
import type { Cutting } from './cutting'
import type { RowHead } from './layout'
import { plainPeriods } from './plain-periods'

function plainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (!isObject(value)) return value
  if (Array.isArray(value)) return value.map(plainValue)
  if (value instanceof Uint8Array) {
    return btoa(Array.from(value, (byte) => String.fromCharCode(byte)).join(''))
  }
  // A Decimal's own JSON has an exponent once it is large.
  if (isDecimal(value)) return value.toFixed()
  return hasJSON(value) ? plainValue(value.toJSON()) : plainFields(value)
}

function isDecimal(value: Fields): value is Fields & { toFixed(): unknown } {
  return typeof value.toFixed === 'function'
}

function hasJSON(value: Fields): value is Fields & { toJSON(): unknown } {
  return typeof value.toJSON === 'function'
}

function plainFields(fields: Fields, ready: Fields = {}): Fields {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [
      name,
      Object.hasOwn(ready, name) ? ready[name] : plainValue(value),
    ]),
  )
}

function isRow(row: unknown): row is Fields & RowHead {
  return isObject(row) && isTimeFilter(row.period)
}

/** Makes the rows of one window plain. Its keys are chosen together, so that they ascend. */
function plainWindow(
  rows: readonly unknown[],
  cutting: Cutting,
): (row: unknown, ready?: Fields) => unknown {
  const periods = new Set(rows.filter(isRow).map((row) => row.period))
  const plainPeriod = plainPeriods([...periods], cutting)
  return (row, ready) =>
    isRow(row) ? plainFields(row, { ...ready, period: { ...plainPeriod(row) } }) : plainValue(row)
}

const previousOf = (row: unknown): unknown => (isObject(row) ? row._previous : undefined)

/** The rows of a series as plain JSON. */
export function plainRows(rows: readonly object[], cutting: Cutting): unknown[] {
  const current = plainWindow(rows, cutting)
  const earlier = plainWindow(rows.map(previousOf), cutting)
  return Array.from(rows, (row) => current(row, { _previous: earlier(previousOf(row)) }))
}
