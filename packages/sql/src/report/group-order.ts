import { isObject } from '@period-orm/core/internal/support'

/** A value as something that `<` and `===` work on. */
function primitive(value: unknown): string | number | bigint {
  if (typeof value === 'number' || typeof value === 'bigint') return value
  if (!isObject(value)) return String(value)
  if (ArrayBuffer.isView(value)) return Array.prototype.join.call(value)
  if (typeof value.getTime === 'function') return Number(value)
  const isJson = Array.isArray(value) || String(value) === '[object Object]'
  if (!isJson) return String(value)
  return JSON.stringify(value, (_, member: unknown) =>
    typeof member === 'bigint' ? String(member) : member,
  )
}

/** Text that is equal for equal groups. */
export function groupKey(group: readonly unknown[]): string {
  return JSON.stringify(group.map((value) => (value === null ? null : String(primitive(value)))))
}

/** Orders groups alike on every database: by value, text by its code units, and NULL last. */
export function compareGroups(a: readonly unknown[], b: readonly unknown[]): number {
  for (const [index, left] of a.entries()) {
    const right = b[index]
    if (left === null || right === null) {
      if (left !== right) return left === null ? 1 : -1
      continue
    }
    // Decimals are objects, and sort as numbers.
    const difference = isObject(left) ? Number(left) - Number(right) : NaN
    if (difference) return difference
    const [x, y] = [primitive(left), primitive(right)]
    if (x !== y) return x < y ? -1 : 1
  }
  return 0
}
