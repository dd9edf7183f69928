/** True when all conditions are. */
export function allOf(conditions: readonly string[]): string {
  return conditions.length > 1 ? `(${conditions.join(' AND ')})` : (conditions[0] ?? '(1 = 1)')
}

/** True when any condition is. Nested by halves, because SQLite refuses a chain of 1,000 terms. */
export function anyOf(conditions: readonly string[]): string {
  if (conditions.length <= 1) return conditions[0] ?? '(0 = 1)'
  if (conditions.length <= 8) return `(${conditions.join(' OR ')})`
  const half = conditions.length >> 1
  return `(${anyOf(conditions.slice(0, half))} OR ${anyOf(conditions.slice(half))})`
}

/** True for every value, and unknown for NULL, so that NULL matches no negation either. */
export function anyValue(path: string): string {
  return `(${path} IS NOT NULL OR NULL)`
}

/** False for every value, and unknown for NULL. */
export function noValue(path: string): string {
  return `(${path} IS NULL AND NULL)`
}

/** True when a row's values are among those that a SELECT gives. */
export function isAmong(values: readonly string[], select: string): string {
  return `(${values.join(', ')}) IN (${select})`
}

/** True when a SELECT gives any row. */
export function anyRow(select: string): string {
  return `EXISTS (${select})`
}
