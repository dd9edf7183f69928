// Some periods become conditions under `AND`, which the caller never wrote. An extension that assigns
// its own `AND` would drop them unseen, and a `deleteMany` would then take too many rows.
import { isObject } from '@period-orm/core/internal/support'
import { type HookParams, originalArgs, requestOf } from '../client/internals'
import { adapterError } from '../messages'
import type { Node } from '../client/delegate'
import { addCondition } from './place-ranges'

/** The fields that we have put conditions on, by the arguments that hold them. */
const conditions = /* @__PURE__ */ new WeakMap<object, readonly string[]>()
/** The arguments that we handed to the other extensions, and their spare conditions, by request. */
const handedOn = /* @__PURE__ */ new WeakMap<object, { args: Node; spare: unknown[] }>()
/** The conditions under `AND` that only repeat a field's own filter. */
const spares = /* @__PURE__ */ new WeakSet<object>()

/** Repeats a field's filter under `AND`, so that it holds if an extension assigns either of the two. */
export function repeatUnderAnd(where: Node, field: string): void {
  const condition = { [field]: where[field] }
  spares.add(condition)
  addCondition(where, condition)
}

/** Notes that `args` has conditions of ours on these fields, and returns it. */
export function withConditions(args: Node, fields: readonly string[]): Node {
  conditions.set(args, fields)
  return args
}

/** For the hook that runs before the other extensions: its `query`, made to remember. */
export function remembering(params: HookParams): HookParams['query'] {
  const original = originalArgs(params)
  const given = conditions.get(original) ?? []
  const members = given.length > 0 && isObject(original.where) ? [original.where.AND].flat() : []
  const spare = members.filter((member) => isObject(member) && spares.has(member))
  return (args) => {
    const fields = [...given, ...(conditions.get(args) ?? [])]
    if (fields.length > 0) {
      handedOn.set(requestOf(params), { args: withConditions(args, fields), spare })
    }
    return params.query(args)
  }
}

/** For the hook that runs after them: throws if a condition of ours has gone. */
export function checkNothingLost(params: HookParams): void {
  const before = handedOn.get(requestOf(params))
  if (!before) return
  const count = ({ where, having }: Node, field: string): number => mentions([where, having], field)
  for (const field of new Set(conditions.get(before.args))) {
    const needed = count(before.args, field) - mentions(before.spare, field)
    if (count(params.args, field) >= needed) continue
    throw adapterError('filterRemoved', { column: `${params.model}.${field}` })
  }
}

function mentions(node: unknown, field: string): number {
  if (!isObject(node) || ArrayBuffer.isView(node)) return 0
  let count = node[field] === undefined ? 0 : 1
  for (const value of Object.values(node)) count += mentions(value, field)
  return count
}
