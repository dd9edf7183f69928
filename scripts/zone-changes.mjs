// Writes core's table of recent changes to zone rules, by comparing the newest Node with older ones.
//   node scripts/zone-changes.mjs NEWEST_NODE OLDER_NODE...
// Each argument is the path of a Node program. Include the oldest release that we support.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import { format, resolveConfig } from 'prettier'

const TABLE = fileURLToPath(new URL('../packages/core/src/time/zone-changes.ts', import.meta.url))
const MINUTE = 60_000
const DAY = 86_400_000
const FROM = Date.UTC(2020, 0)
const UNTIL = Date.UTC(new Date().getUTCFullYear() + 6, 0)

/** Runs in another Node, so it uses nothing from outside itself. Offsets are in minutes. */
function printRules(from, until, minute, day) {
  const rulesOf = (timeZone) => {
    const formatter = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' })
    const offsetAt = (instant) => {
      const [, sign, hours, minutes] = /([-+])(\d\d):(\d\d)$/.exec(formatter.format(instant)) ?? []
      return sign ? Number(`${sign}1`) * (hours * 60 + Number(minutes)) : 0
    }
    const rules = [[from, offsetAt(from)]]
    for (let at = from; at < until; at += 3 * day) {
      const offset = rules.at(-1)[1]
      let [before, after] = [at, at + 3 * day]
      if (offsetAt(after) === offset) continue
      while (after - before > minute) {
        const middle = before + Math.floor((after - before) / 2 / minute) * minute
        if (offsetAt(middle) === offset) before = middle
        else after = middle
      }
      rules.push([after, offsetAt(after)])
    }
    return rules
  }
  const zones = Intl.supportedValuesOf('timeZone')
  const rules = Object.fromEntries(zones.map((zone) => [zone, rulesOf(zone)]))
  console.log(JSON.stringify({ version: process.versions.tz, rules }))
}

function rulesIn(node) {
  const program = `(${printRules})(${FROM}, ${UNTIL}, ${MINUTE}, ${DAY})`
  return JSON.parse(execFileSync(node, ['-e', program], { encoding: 'utf8' }))
}

const offsetIn = (rules, instant) => rules.findLast(([at]) => at <= instant)[1]

/** From the first instant at which any older rules differ to the end of the last such stretch. */
function disagreement(newest, older) {
  const edges = [...new Set([newest, ...older].flat().map(([at]) => at))].sort((a, b) => a - b)
  const differs = (at) => older.some((rules) => offsetIn(rules, at) !== offsetIn(newest, at))
  const first = edges.find(differs)
  return first && [first, edges[edges.findLastIndex(differs) + 1] ?? UNTIL]
}

const minuteText = (instant) => `${new Date(instant).toISOString().slice(0, 16)}Z`

function entryOf(rules, [first, last]) {
  const inside = rules.filter(([at]) => at > first && at < last)
  const offsets = [[first, offsetIn(rules, first)], ...inside]
  // A zone that has stopped changing its clocks keeps its last offset.
  const lasts = last > UNTIL - 366 * DAY && rules.at(-1)[0] < UNTIL - 2 * 366 * DAY
  const entry = offsets.map(([at, offset]) => [minuteText(at), offset])
  return lasts ? entry : [...entry, [minuteText(last), null]]
}

if (process.argv.length < 4) {
  throw new Error('Give the path of the newest Node, then those of one or more older ones.')
}
const [newest, ...older] = process.argv.slice(2).map(rulesIn)
const table = {}
for (const [zone, rules] of Object.entries(newest.rules)) {
  const known = older.map((runtime) => runtime.rules[zone]).filter(Boolean)
  const stretch = disagreement(rules, known)
  if (stretch) table[zone] = entryOf(rules, stretch)
}

const source = `// Written by scripts/zone-changes.mjs. Run that again rather than edit this.

/** From an instant on, a zone's offset in minutes; null where the table says no more. */
export type ZoneRule = readonly [from: string, offset: number | null]

/** The release of the time zone database that the table follows. */
export const ZONE_DATA_VERSION = '${newest.version}'

/** The rules of zones, where they differ from those of ${older.map(({ version }) => version).join(' or ')}. */
export const ZONE_CHANGES: Readonly<Record<string, readonly ZoneRule[]>> = ${JSON.stringify(table)}
`
writeFileSync(TABLE, await format(source, { ...(await resolveConfig(TABLE)), filepath: TABLE }))
console.log(`${Object.keys(table).length} zones differ from ${newest.version}.`)
