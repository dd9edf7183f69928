import { MINUTE } from '../time/days'
import type { Zone } from '../time/zone'
import { ZONE_CHANGES } from '../time/zone-changes'
import { memoize } from '../support/memoize'
import { settingMessages } from './messages'
import type { ResolvedSettings } from './resolve'
import { warnOnce } from './warnings'

const rulesOf = /* @__PURE__ */ memoize(64, (zone: string) =>
  (ZONE_CHANGES[zone]?.rules ?? [])
    .map(([from, offset]) => ({ from: Date.parse(from), offset }))
    .reverse(),
)

const printedZones = /* @__PURE__ */ new WeakSet<Zone>()

/** Warns if the runtime puts the zone's clock elsewhere at an instant than the newest rules do. */
export function warnOfStaleRules(instant: number, settings: ResolvedSettings): void {
  const { rules } = settings
  if (instant < rules.doubtfulFrom || instant === Infinity) return
  if (!settings.onWarning && printedZones.has(rules)) return
  // At a change of offset, the moment before it decides where a day starts.
  for (const at of [instant, instant - 1]) {
    const newest = rulesOf(rules.id).find(({ from }) => from <= at)?.offset ?? null
    if (newest === null || newest * MINUTE === rules.offsetAt(at)) continue
    const message = (): string => {
      const day = new Date(at).toISOString().slice(0, 10)
      const minutesOff = Math.abs(newest - rules.offsetAt(at) / MINUTE)
      const version = String(ZONE_CHANGES[rules.id]?.rightFrom)
      return settingMessages.staleZone(settings.locale, rules.id, day, minutesOff, version)
    }
    warnOnce('STALE_ZONE_RULES', rules.id, message, settings)
    // Once a handler has let it pass, there is nothing more to say, and bounds skip the check.
    if (settings.onWarning) rules.doubtfulFrom = Infinity
    else printedZones.add(rules)
    return
  }
}
