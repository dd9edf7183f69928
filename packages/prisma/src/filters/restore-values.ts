import { isObject } from '@period-orm/core/toolkit'
import type { Node } from './find-periods'

/**
 * Prisma copies arguments for an extension field by field, which turns an object with a `toJSON`
 * method, such as a URL or a Temporal instant, into `{}`. This puts such values back in the copy.
 */
export function restoreValues(copy: Node, original: Node): void {
  for (const key in copy) {
    const copied = copy[key]
    const given = original[key]
    if (!isObject(copied) || !isObject(given) || copied === given) continue
    if (key === 'createMany' || typeof given.toJSON === 'function') copy[key] = given
    else if (!ArrayBuffer.isView(given)) restoreValues(copied, given)
  }
}
