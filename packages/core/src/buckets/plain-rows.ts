import { isTimeFilter, type TimeFilter } from '../columns/placeable'
import { isObject } from '../support/value'
import type { Cutting } from './cutting'

function plainPeriod(period: TimeFilter, key: unknown): Record<string, unknown> {
  const { from = null, to = null }: Record<string, unknown> = { ...period }
  return { key: String(key ?? from), label: String(period), start: from, end: to }
}

function plainValue(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (!isObject(value)) return value
  if (Array.isArray(value)) return value.map(plainValue)
  if (typeof value.toJSON === 'function') return value.toJSON()
  return Object.fromEntries(
    Object.entries(value).map(([name, member]) => [
      name,
      isTimeFilter(member) ? plainPeriod(member, value.key) : plainValue(member),
    ]),
  )
}

/** The rows of a series as plain JSON. */
export function plainRows(rows: readonly object[], _cutting: Cutting): unknown[] {
  return Array.from(rows, plainValue)
}
