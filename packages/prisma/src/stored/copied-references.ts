// A stored filter compares its two fields through one of Prisma's field references. An extension that
// copies its arguments, as by `structuredClone`, leaves a plain object there, which Prisma rejects.
import { isObject } from '@period-orm/core/internal/support'
import {
  type Client,
  fieldReference,
  type HookParams,
  originalArgs,
  requestOf,
} from '../client/internals'

const requests = /* @__PURE__ */ new WeakSet<object>()

/** Notes that a query has a stored filter. */
export function expectReferences(params: HookParams): void {
  requests.add(requestOf(params))
}

/** For the hook that runs after the other extensions: puts the references back in such a query. */
export function restoreReferences(root: Client, params: HookParams): void {
  if (!requests.has(requestOf(params))) return
  const visit = (node: unknown): void => {
    if (!isObject(node) || ArrayBuffer.isView(node)) return
    const { lt } = node
    if (isObject(lt) && typeof lt.modelName === 'string' && lt.typeName !== undefined) {
      Reflect.set(node, 'lt', fieldReference(root, lt.modelName, String(lt.name)))
    }
    Object.values(node).forEach(visit)
  }
  visit([params.args, originalArgs(params)])
}
