// A dry read goes through the program's extensions to show what they make of it, and is stopped at
// the engine. It asks for the row after a huge `skip`, so its true answer is "no rows", which any
// extension may cache. That number also identifies it: it stays with the query when an extension
// copies it, queues it or sends it through another client, and no other query has it.
import { isObject } from '@period-orm/core/internal/support'
import { runOneByOne, type Session } from './engine'
import type { Engine, Node, WireQuery } from './private-members'

/** A dry read that is on its way. */
export interface DryRead {
  /** Even. The next number stands in for it where an extension has set a `skip` of its own. */
  readonly skip: number
  /** Called whenever it reaches an engine. An error goes back through the extensions. */
  atEngine(query: WireQuery, session: Session): Promise<void> | void
  /** Whether the other extensions are to see it without its `skip`. */
  readonly hidesSkip?: boolean
  /** What is to be done when its filter is no longer needed. */
  readonly cleanUps?: (() => void)[]
  /** The `skip` that the extensions gave it instead. */
  otherSkip?: unknown
  /** Whether an extension has filtered its answer in JavaScript. */
  isFilteredLater?: boolean
}

const dryReads = /* @__PURE__ */ new Map<number, DryRead>()
const intercepted = /* @__PURE__ */ new WeakSet<object>()

// Random, since processes may share a cache.
let lastSkip = /* @__PURE__ */ (() => 2 ** 51 + 2 * Math.floor(Math.random() * 2 ** 49))()

/** Makes a dry read known for as long as `send` takes. */
export async function sendDryRead(
  parts: Omit<DryRead, 'skip'>,
  send: (skip: number) => PromiseLike<unknown>,
): Promise<DryRead> {
  const read = { skip: (lastSkip += 2), ...parts }
  dryReads.set(read.skip, read)
  try {
    await send(read.skip)
    return read
  } finally {
    dryReads.delete(read.skip)
  }
}

/** The dry read that has these arguments. */
export function dryReadOf(args: Node | undefined): DryRead | undefined {
  const skip = args?.skip
  return typeof skip === 'number' ? dryReads.get(skip - (skip % 2)) : undefined
}

/** After the other extensions: sends a dry read on with its `skip`, and watches its answer. */
export async function resumeDryRead(
  read: DryRead,
  args: Node,
  query: (args: Node) => PromiseLike<unknown>,
): Promise<unknown> {
  const hasSkip = args.skip === read.skip
  if (!hasSkip) read.otherSkip = args.skip
  const answer = await query(hasSkip ? args : { ...args, skip: read.skip + 1 })
  for (const method of Array.isArray(answer) ? (['filter', 'flatMap'] as const) : []) {
    const get = (): unknown => {
      read.isFilteredLater = true
      return Array.prototype[method]
    }
    Object.defineProperty(answer, method, { get, configurable: true })
  }
  return answer
}

/**
 * Stops dry reads at every engine of this one's class, and lets `check` refuse a query there. It must
 * be the class, since an extension may send a query to a replica or a tenant's client, which we never
 * get to see.
 */
export function interceptEngines(
  engine: Engine,
  check: (engine: Engine, queries: WireQuery[]) => Error | undefined,
): void {
  const shared = Object.getPrototypeOf(engine) as Engine
  if (intercepted.has(shared)) return
  intercepted.add(shared)
  const { request, requestBatch } = shared

  shared.request = function (query, options) {
    const read = dryReadOf(query.query.arguments)
    const send = (sent: WireQuery): Promise<{ data: Node }> => {
      const refusal = check(this, [sent])
      return refusal ? Promise.reject(refusal) : request.call(this, sent, options)
    }
    if (!read) return send(query)
    const { interactiveTransaction: transaction, earlier } = options
    return Promise.resolve(read.atEngine(query, { engine: this, transaction, earlier })).then(
      () => noRows(read, query) ?? send(asAsked(read, query)),
    )
  }

  shared.requestBatch = function (queries, options) {
    if (queries.some(({ query }) => dryReadOf(query.arguments)))
      return runOneByOne(this, queries, options)
    const refusal = check(this, queries)
    return refusal ? Promise.reject(refusal) : requestBatch.call(this, queries, options)
  }
}

/** The query as the extensions left it. */
function asAsked(read: DryRead, wire: WireQuery): WireQuery {
  const { skip, ...others } = wire.query.arguments ?? {}
  if (skip === read.skip) return wire
  const restored = typeof read.otherSkip === 'number' ? { ...others, skip: read.otherSkip } : others
  return { ...wire, query: { ...wire.query, arguments: restored } }
}

/** The answer to a dry read, if it is known without asking the database. */
function noRows({ skip }: DryRead, { action, query }: WireQuery): { data: Node } | undefined {
  if (query.arguments?.skip !== skip) return undefined
  if (action === 'findMany' || action === 'groupBy') return { data: { [action]: [] } }
  if (action !== 'aggregate') return undefined
  const totals: Node = {}
  for (const [name, asked] of Object.entries(query.selection)) {
    if (!isObject(asked) || !isObject(asked.selection)) continue
    const fields = Object.entries(asked.selection).filter(([, isWanted]) => isWanted)
    totals[name] = Object.fromEntries(fields.map(([key]) => [key, name === '_count' ? 0 : null]))
  }
  return { data: { aggregate: totals } }
}
