// Says where the time of some work goes, from a CPU profile.
import type { Profiler } from 'node:inspector'
import { Session } from 'node:inspector/promises'

const PARTS = ['database', 'ORM and driver', 'period-orm', 'garbage', 'other'] as const
type Part = (typeof PARTS)[number]

const SAMPLE_MICROS = 500

/** Undefined for the profiler's own start. Native code has no URL, and counts for its caller. */
function partOf(
  { url, functionName }: Profiler.ProfileNode['callFrame'],
  caller: Part | undefined,
): Part | undefined {
  if (url === 'node:inspector') return undefined
  if (functionName === '(garbage collector)') return 'garbage'
  // A server on the same machine may start its work within the write to its socket.
  if (/^(\(idle\)|writev|writeBuffer)$/.test(functionName)) return 'database'
  if (!url && /^(all|Statement)$/.test(functionName) && caller === 'ORM and driver')
    return 'database'
  if (url.includes('/node_modules/')) return 'ORM and driver'
  return url.includes('/dist/') ? 'period-orm' : caller
}

/** Each part's share of the time, as text. */
export async function profileOf(work: () => Promise<unknown>): Promise<string> {
  const session = new Session()
  session.connect()
  await session.post('Profiler.enable')
  await session.post('Profiler.setSamplingInterval', { interval: SAMPLE_MICROS })
  await session.post('Profiler.start')
  await work()
  const { nodes, samples = [], timeDeltas = [] } = (await session.post('Profiler.stop')).profile
  session.disconnect()

  const callers = new Map<number, Part | undefined>([[nodes[0].id, 'other']])
  const parts = new Map<number, Part | undefined>()
  // A caller comes before all that it calls.
  for (const { id, callFrame, children = [] } of nodes) {
    parts.set(id, partOf(callFrame, callers.get(id)))
    for (const child of children) callers.set(child, parts.get(id))
  }
  const timeIn = (part: Part): number =>
    samples.reduce((sum, id, at) => sum + (parts.get(id) === part ? timeDeltas[at] : 0), 0)
  const times = PARTS.map(timeIn)
  const total = times.reduce((sum, time) => sum + time)
  return PARTS.map((part, at) => `${part} ${Math.round((100 * times[at]) / total)}%`).join(', ')
}
