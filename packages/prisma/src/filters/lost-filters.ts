// Some periods become conditions under `AND`, which the caller never wrote. An extension that assigns
// its own `AND` would drop them unseen, and a `deleteMany` would then take too many rows.
import { isObject } from '@period-orm/core/toolkit'
import { type HookParams, originalArgs, requestOf } from '../client/internals'
import { adapterError } from '../messages'
import type { Node } from './find-periods'

/** The fields that we have put conditions on, by the arguments that hold them. */
const conditions = /* @__PURE__ */ new WeakMap<object, readonly string[]>()
/** The arguments that we handed to the other extensions, by request. */
const handedOn = /* @__PURE__ */ new WeakMap<object, Node>()

/** Notes that `args` has conditions of ours on these fields, and returns it. */
export function withConditions(args: Node, fields: readonly string[]): Node {
  conditions.set(args, fields)
  return args
}

/** For the hook that runs before the other extensions: its `query`, made to remember. */
export function remembering(params: HookParams): HookParams['query'] {
  const given = conditions.get(originalArgs(params)) ?? []
  return (args) => {
    const fields = [...given, ...(conditions.get(args) ?? [])]
    if (fields.length > 0) handedOn.set(requestOf(params), withConditions(args, fields))
    return params.query(args)
  }
}

/** For the hook that runs after them: throws if a condition of ours has gone. */
export function checkNothingLost(params: HookParams): void {
  const before = handedOn.get(requestOf(params))
  if (!before) return
  const count = ({ where, having }: Node, field: string): number => mentions([where, having], field)
  for (const field of new Set(conditions.get(before))) {
    if (count(params.args, field) >= count(before, field)) continue
    throw adapterError('filterRemoved', { column: `${params.model}.${field}` })
  }
}

function mentions(node: unknown, field: string): number {
  if (!isObject(node) || ArrayBuffer.isView(node)) return 0
  let count = node[field] === undefined ? 0 : 1
  for (const value of Object.values(node)) count += mentions(value, field)
  return count
}
