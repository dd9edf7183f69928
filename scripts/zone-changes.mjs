// Writes core's table of recent changes to zone rules, by comparing the newest rules with older ones.
//   node scripts/zone-changes.mjs SOURCE SOURCE...
// A source is the path of a Node program. Give the newest Node and the oldest that we support.
// A Node that links to a shared ICU can lag behind, so a source may also be a zoneinfo folder, which
// zdump reads. The source with the latest data is taken as right.
import { execFileSync } from 'node:child_process'
import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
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

function rulesInNode(node) {
  const program = `(${printRules})(${FROM}, ${UNTIL}, ${MINUTE}, ${DAY})`
  return JSON.parse(execFileSync(node, ['-e', program], { encoding: 'utf8' }))
}

/** The minutes in zdump's `03`, `02:45` or `-0330`. */
function minutesOf(text) {
  const [hours, minutes = 0] = text.match(/\d\d/g).map(Number)
  return (text.startsWith('-') ? -1 : 1) * (hours * 60 + minutes) + 0
}

function rulesInFile(file) {
  const range = `${FROM / 1000},${UNTIL / 1000}`
  const dump = execFileSync('zdump', ['-i', '-t', range, file], { encoding: 'utf8' })
  const rules = []
  for (const [, date, time, offsetText] of dump.matchAll(/^(\S+)\t(\S+)\t(\S+)/gm)) {
    const offset = minutesOf(offsetText)
    const at = date === '-' ? FROM : Date.parse(date) + (minutesOf(time) - offset) * MINUTE
    if (offset !== rules.at(-1)?.[1]) rules.push([at, offset])
  }
  return rules
}

function rulesInFolder(folder) {
  const [, version] = /^# version (\w+)/.exec(readFileSync(join(folder, 'tzdata.zi'), 'utf8'))
  const zones = Intl.supportedValuesOf('timeZone')
  const rules = Object.fromEntries(zones.map((zone) => [zone, rulesInFile(resolve(folder, zone))]))
  return { version, rules }
}

const rulesIn = (source) => (statSync(source).isDirectory() ? rulesInFolder : rulesInNode)(source)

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
  throw new Error('Give the paths of two or more Node programs or zoneinfo folders.')
}
const sources = process.argv.slice(2).map(rulesIn)
const [newest, ...older] = sources.sort((a, b) => b.version.localeCompare(a.version))
const table = {}
for (const [zone, rules] of Object.entries(newest.rules)) {
  const isStale = (source) => source.rules[zone] && disagreement(rules, [source.rules[zone]])
  const stale = older.filter(isStale)
  if (stale.length === 0) continue
  const staleRules = stale.map((source) => source.rules[zone])
  const rightFrom = sources[sources.findIndex(isStale) - 1].version
  table[zone] = { rightFrom, rules: entryOf(rules, disagreement(rules, staleRules)) }
}

const source = `// Written by scripts/zone-changes.mjs. Run that again rather than edit this.
// It compared these releases of the time zone database: ${sources.map(({ version }) => version).join(', ')}.

/** A zone whose rules have changed of late. */
export interface ZoneChange {
  /** The oldest release of the time zone database that is known to have the change. */
  readonly rightFrom: string
  /** From each instant on, the offset in minutes; null where the table says no more. */
  readonly rules: readonly (readonly [from: string, offset: number | null])[]
}

/** The newest rules of zones, where older releases differ from them. */
export const ZONE_CHANGES: Readonly<Record<string, ZoneChange>> = ${JSON.stringify(table)}
`
writeFileSync(TABLE, await format(source, { ...(await resolveConfig(TABLE)), filepath: TABLE }))
console.log(`${Object.keys(table).length} zones differ from ${newest.version}.`)
