// A client's list of extensions is private in Prisma. Where it has an unknown shape, Prisma's own
// order stands.
import type { Client, Hook } from './internals'

/** The methods that extensions add to a client or a model, by name. */
export type Methods = Readonly<Record<string, unknown>>

interface ExtensionList {
  append(extension: object): ExtensionList
  getAllQueryCallbacks(model: string, operation: string): Hook[]
  getAllModelExtensions(model: string): Methods | undefined
  getAllClientExtensions(): Methods | undefined
}

/** How our extension sits among the others of a client. */
export interface Placement {
  extension: object
  hook: Hook
  /** What stands in for the hook where there are other extensions. */
  first: Hook
  last: Hook
  /** Whether `createMany` needs the hook just now. Prisma copies all of its rows for each hook. */
  hooksCreateMany(): boolean
  /** Changes the methods that extensions have given a model, or the client. */
  modelMethods(model: string, methods: Methods): Methods
  clientMethods(methods: Methods): Methods
}

const OUR_HOOK = /* @__PURE__ */ Symbol.for('period-orm.prisma.hook')

/** A model knows only its client's parent. This member of it adds what the parent lacks. */
const NEWEST_EXTENSION = '_periodNewestExtension'

const LIST_METHODS = [
  'append',
  'getAllQueryCallbacks',
  'getAllModelExtensions',
  'getAllClientExtensions',
] as const

function listOf(client: object): ExtensionList | undefined {
  const list = Reflect.get(client, '_extensions') as ExtensionList | undefined
  return LIST_METHODS.every((name) => typeof list?.[name] === 'function') ? list : undefined
}

/** The methods that a client's extensions have given a model. */
export function modelMethodsOf(client: Client, model: string): Methods {
  return listOf(client)?.getAllModelExtensions(model) ?? {}
}

/** The methods that a client's extensions have given it. */
export function clientMethodsOf(client: Client): Methods {
  return listOf(client)?.getAllClientExtensions() ?? {}
}

/**
 * Makes the order of extensions irrelevant, on this client and on those made from it. Our hook runs
 * first, because an extension may send the query on through another client, and last, because one
 * may add a period.
 */
export function surroundOtherExtensions(client: Client, placement: Placement): void {
  const list = listOf(client)
  Reflect.set(placement.hook, OUR_HOOK, true)
  if (list) surround(list, placement, placement.extension)
}

function surround(list: ExtensionList, placement: Placement, newest: object): ExtensionList {
  const { hook, first, last } = placement
  const prisma = Object.getPrototypeOf(list) as ExtensionList

  list.append = (extension) => surround(prisma.append.call(list, extension), placement, extension)
  list.getAllQueryCallbacks = (model, operation) => {
    const all = prisma.getAllQueryCallbacks.call(list, model, operation)
    if (operation === 'createMany' && placement.hooksCreateMany()) return [hook, ...all]
    if (all.length < 2 || !all.includes(hook)) return all
    return [first, ...all.filter((callback) => !(OUR_HOOK in callback)), last]
  }
  list.getAllModelExtensions = (model) => ({
    ...placement.modelMethods(model, prisma.getAllModelExtensions.call(list, model) ?? {}),
    [NEWEST_EXTENSION]: () => newest,
  })
  list.getAllClientExtensions = () =>
    placement.clientMethods(prisma.getAllClientExtensions.call(list) ?? {})
  return list
}

/** A client with the very extensions of the one that a model belongs to. */
export function clientOf(root: Client, model: object): Client | undefined {
  const newest: unknown = Reflect.get(model, NEWEST_EXTENSION)
  if (typeof newest !== 'function') return undefined
  // The parent may be a transaction's client, which has no `$extends` of its own.
  return root.$extends.call(
    Reflect.get(model, '$parent'),
    Reflect.apply(newest, model, []) as object,
  )
}
