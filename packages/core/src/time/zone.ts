import { memoize } from '../support/memoize'
import { DAY, HOUR } from './days'
import { ZONE_CHANGES } from './zone-changes'

// Offsets are sampled once a cell. No zone has left an offset and come back to it within a cell,
// so equal samples at both edges mean no change between them. `npm run check:zones` tests that.
const CELL = 3 * DAY
// A zone has two tables of keys and values, 40 kB in all. Keys are odd, so that an unused slot
// matches none. They hold 8 and 11 years in a row.
const SAMPLE_SLOTS = 1024
const DAY_SLOTS = 2 ** 12
// No zone's offset has reached this.
const MAX_OFFSET = 16 * HOUR

function offsetSeconds(sign = '+', hours = '0', minutes = '0', seconds = '0'): number {
  const total = +hours * 3600 + +minutes * 60 + +seconds
  return sign === '+' ? total : 0 - total
}

/** When a zone's rules first changed after the runtime's were made; Infinity if they have not. */
function firstDoubt(zone: string): number {
  const { rightFrom = '', rules = [] } = ZONE_CHANGES[zone] ?? {}
  const [from] = rules[0] ?? []
  // A runtime that is newer than our table may rightly disagree with it. Browsers name no version.
  const { process }: { process?: { versions?: { tz?: string } } } = globalThis as object
  return from && (process?.versions?.tz ?? '') < rightFrom ? Date.parse(from) : Infinity
}

/** The rules of a time zone. Instants, offsets and wall-clock times are in milliseconds. */
export class Zone {
  /** The same for all names of one zone. */
  readonly id: string
  /** From this instant on, the runtime's rules may be out of date. Infinity for most zones, and once handled. */
  doubtfulFrom: number
  readonly #format: Intl.DateTimeFormat | undefined
  readonly #fixedOffset: number
  readonly #samples: Int32Array
  readonly #dayStarts: Int32Array
  readonly #changesIn = memoize(32, (cell: number) => this.#findChanges(cell))

  /** Takes a formatter that ends in the zone's offset, or a fixed offset. */
  constructor(source: Intl.DateTimeFormat | number) {
    const isFixed = typeof source === 'number'
    this.id = isFixed ? String(source || 'UTC') : source.resolvedOptions().timeZone
    this.doubtfulFrom = firstDoubt(this.id)
    this.#format = isFixed ? undefined : source
    this.#fixedOffset = isFixed ? source : 0
    this.#samples = new Int32Array(isFixed ? 0 : SAMPLE_SLOTS * 2)
    this.#dayStarts = new Int32Array(isFixed ? 0 : DAY_SLOTS * 2)
  }

  /** How far the wall clock is ahead of UTC at an instant. */
  offsetAt(instant: number): number {
    if (!this.#format) return this.#fixedOffset
    const cell = Math.floor(instant / CELL)
    let offset = this.#sample(cell)
    if (offset !== this.#sample(cell + 1)) {
      for (const [at, next] of this.#changesIn(cell)) if (at <= instant) offset = next
    }
    return offset * 1000
  }

  /** The first change of offset after `from` and up to `to`, or Infinity if there is none. */
  nextChange(from: number, to: number): number {
    if (!this.#format) return Infinity
    for (let cell = Math.floor(from / CELL); cell * CELL < to; cell++) {
      if (this.#sample(cell) === this.#sample(cell + 1)) continue
      for (const [at] of this.#changesIn(cell)) if (at > from && at <= to) return at
    }
    return Infinity
  }

  /** The first instant at which the wall clock shows `wall` or later. */
  firstInstantAt(wall: number): number {
    for (let from = wall - MAX_OFFSET; ;) {
      const instant = Math.max(from, wall - this.offsetAt(from))
      from = this.nextChange(from, instant)
      if (from === Infinity) return instant
    }
  }

  /** The first instant at which the wall clock shows a time of day, in whole minutes, on a day. */
  startOfDay(day: number, time: number): number {
    const wall = day * DAY + time
    if (!this.#format) return wall - this.#fixedOffset
    const starts = this.#dayStarts
    const slot = (day & (DAY_SLOTS - 1)) * 2
    // The slot gives the day's low bits, and whole minutes leave room for its high ones.
    const key = time + (day >> 12) * 2 + 1
    if (starts[slot] !== key) {
      starts[slot + 1] = wall - this.firstInstantAt(wall)
      starts[slot] = key
    }
    return wall - (starts[slot + 1] ?? 0)
  }

  /** The instant of a wall-clock time. A repeated time is the first; a skipped one moves forward. */
  instantAt(wall: number): number {
    const first = this.firstInstantAt(wall)
    return first + this.offsetAt(first) === wall ? first : wall - this.offsetAt(first - 1)
  }

  #sample(cell: number): number {
    const samples = this.#samples
    const slot = (cell & (SAMPLE_SLOTS - 1)) * 2
    if (samples[slot] !== cell * 2 + 1) {
      samples[slot + 1] = this.#ask(cell * CELL)
      samples[slot] = cell * 2 + 1
    }
    return samples[slot + 1] ?? 0
  }

  #ask(instant: number): number {
    const match = /([-+−])(\d\d):(\d\d)(?::(\d\d))?$/.exec(this.#format?.format(instant) ?? '')
    return match ? offsetSeconds(match[1], match[2], match[3], match[4]) : 0
  }

  /** Each change in a cell as its instant and the new offset, found by bisection to the second. */
  #findChanges(cell: number): [number, number][] {
    const changes: [number, number][] = []
    const finalOffset = this.#sample(cell + 1)
    let before = cell * CELL
    for (let offset = this.#sample(cell); offset !== finalOffset;) {
      let after = (cell + 1) * CELL
      while (after - before > 1000) {
        const middle = before + Math.floor((after - before) / 2000) * 1000
        if (this.#ask(middle) === offset) before = middle
        else after = middle
      }
      offset = this.#ask(after)
      changes.push([after, offset])
      before = after
    }
    return changes
  }
}

/** The offset in `Z`, `UTC`, `+05:45`, `-0300` or `UTC+2`; NaN for anything else. */
export function readOffset(text: string): number {
  const match =
    /^(?:z|utc|gmt|(?:utc|gmt)?([-+])([01]?\d|2[0-3])(?::?([0-5]\d)(?::([0-5]\d))?)?)$/i.exec(text)
  return match ? offsetSeconds(match[1], match[2], match[3], match[4]) * 1000 : NaN
}

function offsetFormat(timeZone: string | undefined): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat('en-US', {
    timeZone,
    weekday: 'narrow',
    timeZoneName: 'longOffset',
  })
}

// Keyed in lower case and never evicted in practice: there are about 600 names, and a formatter
// holds native memory that the garbage collector is slow to free.
const namedZone = /* @__PURE__ */ memoize(1024, (name: string) => new Zone(offsetFormat(name)))

/** The zone with this IANA name or fixed offset. Throws a RangeError if there is none. */
export const zoneNamed = /* @__PURE__ */ memoize(1024, (name: string): Zone => {
  const offset = readOffset(name)
  if (!Number.isNaN(offset)) return new Zone(offset)
  // Intl also takes abbreviations, and reads BST as Bangladesh and IST as India.
  if (/^(?!cet|eet|met|wet|uct|prc|ro[ck]|[ehm]st)[a-z]{3}$/i.test(name)) throw new RangeError(name)
  return namedZone(name.toLowerCase())
})

/** The host's zone. A host that names none, as with an empty `TZ`, gets its present offset. */
export function hostZone(): [name: string, zone: Zone] {
  const clock = new Date().toTimeString()
  // Most servers run on UTC, which spares them the 20 ms that Intl takes to start.
  const zone = !clock.includes('(Coordinated U') && new Zone(offsetFormat(undefined))
  if (zone && zone.id && zone.id !== 'Etc/Unknown') return [zone.id, zone]
  const name = clock.slice(12, 17).replace('+0000', 'UTC')
  return [name, zoneNamed(name)]
}
