// Our hooks run before and after the other extensions, and see a probe through those that change
// its `skip` or its answer.
import { type HookParams, requestOf } from '../client/internals'
import { type Probe, probeOf } from './probe'

type Query = HookParams['query']

const escorted = /* @__PURE__ */ new WeakMap<object, Probe>()

/** For the hook that runs before the others: its `query`, made to note a probe. */
export function notingProbe(params: HookParams, query: Query): Query {
  const probe = probeOf(params.args)
  if (!probe) return query
  escorted.set(requestOf(params), probe)
  if (!probe.isDisguised) return query
  return (args) => {
    delete args.skip
    return query(args)
  }
}

/** For the hook that runs after them: its `query`, made to mark a probe again and watch its answer. */
export function restoringProbe(params: HookParams): Query {
  const probe = escorted.get(requestOf(params))
  if (!probe) return params.query
  return async (args) => {
    const isMarked = args.skip === probe.mark
    if (!isMarked) probe.otherSkip = args.skip
    return watchSifting(
      probe,
      await params.query(isMarked ? args : { ...args, skip: probe.mark + 1 }),
    )
  }
}

/** The probe that a hooked query is, if it is one. */
export function probeIn(params: HookParams): Probe | undefined {
  return escorted.get(requestOf(params)) ?? probeOf(params.args)
}

function watchSifting(probe: Probe, answer: unknown): unknown {
  if (!Array.isArray(answer)) return answer
  for (const method of ['filter', 'flatMap'] as const) {
    const get = (): unknown => {
      probe.isSifted = true
      return Array.prototype[method]
    }
    Object.defineProperty(answer, method, { get, configurable: true })
  }
  return answer
}
