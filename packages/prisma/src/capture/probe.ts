// A probe is a query that goes through the program's extensions to show what they make of it. It
// asks for the row after a huge `skip`, so its true answer is "no rows", which any extension may
// cache. That number is also its name: it stays with the query when an extension copies it, queues
// it or sends it through another client, and no two probes share it.
import { isObject } from '@period-orm/core/internal/support'
import {
  type Engine,
  runOneByOne,
  type Session,
  type WireAnswer,
  type WireNode,
  type WireQuery,
} from '../client/engine'

/** A probe that is on its way. */
export interface Probe {
  /** Its `skip`. The next number marks it where an extension has taken that away. */
  readonly mark: number
  /** Called whenever it reaches an engine. An error goes back through the extensions. */
  arrive(query: WireQuery, session: Session): Promise<void>
  /** Whether the other extensions are to see it without its mark. */
  readonly isDisguised: boolean
  /** The `skip` that the extensions gave it instead. */
  otherSkip?: unknown
  /** Whether an extension has filtered its answer in JavaScript. */
  isSifted?: boolean
  /** What is to be done when the report has ended. */
  readonly cleanUps: (() => void)[]
}

const probes = /* @__PURE__ */ new Map<number, Probe>()
const watched = /* @__PURE__ */ new WeakSet<object>()

// Random, since processes may share a cache.
let lastMark = /* @__PURE__ */ (() => 2 ** 51 + 2 * Math.floor(Math.random() * 2 ** 49))()

/** Makes a probe known for as long as `send` takes. */
export async function withProbe(
  parts: Omit<Probe, 'mark'>,
  send: (mark: number) => PromiseLike<unknown>,
): Promise<Probe> {
  const probe = { ...parts, mark: (lastMark += 2) }
  probes.set(probe.mark, probe)
  try {
    await send(probe.mark)
    return probe
  } finally {
    probes.delete(probe.mark)
  }
}

/** The probe that has these arguments. */
export function probeOf(args: { skip?: unknown } | undefined): Probe | undefined {
  const skip = args?.skip
  return typeof skip === 'number' ? probes.get(skip - (skip % 2)) : undefined
}

/**
 * Lets probes be met at every engine of this one's class. It must be the class, since an extension
 * may send a query to a replica or a tenant's client, which we never get to see.
 */
export function meetProbesAt(engine: Engine): void {
  const shared = Object.getPrototypeOf(engine) as Engine
  if (watched.has(shared)) return
  watched.add(shared)
  const { request, requestBatch } = shared

  shared.request = function (query, options) {
    const probe = probeOf(query.query.arguments)
    if (!probe) return request.call(this, query, options)
    const { interactiveTransaction: transaction, earlier } = options
    const session = { engine: this, transaction, earlier }
    return probe
      .arrive(query, session)
      .then(() => noRows(probe, query) ?? request.call(this, asAsked(probe, query), options))
  }

  shared.requestBatch = function (queries, options) {
    const hasProbe = queries.some(({ query }) => probeOf(query.arguments))
    return hasProbe
      ? runOneByOne(this, queries, options)
      : requestBatch.call(this, queries, options)
  }
}

/** The query as the extensions left it. */
function asAsked({ mark, otherSkip }: Probe, wire: WireQuery): WireQuery {
  const { skip, ...others } = wire.query.arguments ?? {}
  if (skip === mark) return wire
  const restored = typeof otherSkip === 'number' ? { ...others, skip: otherSkip } : others
  return { ...wire, query: { ...wire.query, arguments: restored } }
}

/** The answer to a probe, if it is known without asking the database. */
function noRows({ mark }: Probe, { action, query }: WireQuery): WireAnswer | undefined {
  if (query.arguments?.skip !== mark) return undefined
  if (action === 'findMany' || action === 'groupBy') return { data: { [action]: [] } }
  if (action !== 'aggregate') return undefined
  const totals: WireNode = {}
  for (const [name, asked] of Object.entries(query.selection)) {
    if (!isObject(asked) || !isObject(asked.selection)) continue
    const fields = Object.entries(asked.selection).filter(([, isWanted]) => isWanted)
    totals[name] = Object.fromEntries(fields.map(([key]) => [key, name === '_count' ? 0 : null]))
  }
  return { data: { aggregate: totals } }
}
