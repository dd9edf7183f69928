import type { ObjectLiteral } from 'typeorm'

// Stored filters share the key of their start property, so spreading two into one object would keep
// only the last. Each therefore repeats its condition under a key of its own. A symbol would not do:
// TypeORM 1 drops those from the criteria of update and delete.

const MARK = '#period-'

/** A `where` for one property, which keeps its condition when it is spread beside another. */
export function spreadable(property: string, condition: unknown): ObjectLiteral {
  // Not a counter, which two copies of this package would each have.
  const id = Math.random().toString(36).slice(2)
  return { [property]: condition, [property + MARK + id]: condition }
}

/** The property that a key of a `where` stands for. */
export function propertyOf(key: string): string {
  return key.split(MARK, 1)[0]!
}

/** Whether a key only repeats the condition that its property still has. */
export function isRepeat(where: ObjectLiteral, key: string): boolean {
  return key.includes(MARK) && where[key] === where[propertyOf(key)]
}
