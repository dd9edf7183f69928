import { piecesOf, placeableSpan, type TimeFilter, wholeDaysOf } from '../columns/placeable'
import { dayAt } from '../settings/clock'
import { defaultSettings, type ResolvedSettings } from '../settings/resolve'
import { settingsOfValue } from '../settings/value-settings'
import { instantText } from '../span/span-format'
import { knownInterval, spanWriter } from '../span/span-value'
import type { Span } from '../span/types'
import { type Fields, kindOf } from '../support/value'
import { DAY, dayText, pad } from '../time/days'
import type { Interval } from '../time/interval'
import type { Cutting } from './cutting'
import { cycleKeys } from './cycles'
import type { RowHead } from './layout'
import { type Described, keysOf, OPEN } from './plain-keys'
import { cycleLabel, halfLabel, labelOf } from './plain-labels'
import type { PlainPeriod } from './series-types'
import type { CycleName } from './step'

function settingsOf(value: TimeFilter): ResolvedSettings {
  if (kindOf(value) !== 'TimePeriod') return settingsOfValue(value)
  const { locale }: Fields = { ...value }
  return {
    ...defaultSettings(),
    locale: String(locale),
    weekStart: 1,
    fiscalYearStart: 1,
    dayStart: 0,
  }
}

function describeSpan(value: TimeFilter, instants: Interval, label: string): Described {
  const settings = settingsOf(value)
  const [start, end] = [instantText(instants.start), instantText(instants.end)]
  const isWholeDays = wholeDaysOf(instants, settings) !== undefined
  if (start === null) return { value, label, start, end, date: OPEN, isWholeDays }
  const day = dayAt(instants.start, settings)
  return { value, label, start, end, date: dayText(day), isWholeDays, day, instant: instants.start }
}

function describeDays(value: TimeFilter): Described {
  const label = labelOf(value)
  const pieces = piecesOf(value, 'period')
  const [head, tail] = [pieces[0], pieces.at(-1)]
  if (!head || !tail) return { value, label, start: null, end: null, date: OPEN, isWholeDays: true }
  const instant = head.instants().start
  const [start, end] = [instantText(instant), instantText(tail.instants().end)]
  if (start === null) return { value, label, start, end, date: OPEN, isWholeDays: true }
  const [day] = head.wholeDays()
  return { value, label, start, end, date: dayText(day), isWholeDays: true, day, instant }
}

function describe(value: TimeFilter, spanLabel?: string): Described {
  if (kindOf(value) === 'TimePeriod') {
    const { from, to }: Fields = { ...value }
    const [start, end] = [String(from), String(to)]
    const isWholeDays = [start, end].every((side) => /T00:00:00[-+]/.test(side))
    const label = `${start} – ${end}`
    return { value, label, start, end, date: start.replace(/T.*/, ''), isWholeDays }
  }
  if (kindOf(value) !== 'Span') return describeDays(value)
  const instants = knownInterval(value) ?? placeableSpan(value, 'period').instants()
  return describeSpan(value, instants, spanLabel ?? labelOf(value))
}

/** Steps of the clock may be very many, and their keys need no dates. */
function describeClockStep(value: TimeFilter, label: string | undefined): Described {
  const instant = knownInterval(value)?.start
  if (instant === undefined || label === undefined) return describe(value)
  const { from: start, to: end } = value as Span
  return { value, label, start, end, date: OPEN, isWholeDays: false, instant }
}

/** Gives the plain form of the head of any row, as an object of its own. */
export type PlainPeriods = (head: RowHead) => PlainPeriod | undefined

function plainCycle(cycle: CycleName, whole: TimeFilter, cutting: Cutting): PlainPeriods {
  const settings = settingsOf(cutting.period)
  const keys = cycleKeys(cycle, settings)
  const [least, digits] = [Math.min(...keys), String(Math.max(...keys)).length]
  const { start, end } = describe(whole)
  // Settings can start a cycle anywhere, so only a row's position sorts as the rows do.
  const plain = new Map(
    keys.map((key, position) => [
      key,
      { key: pad(least + position, digits), label: cycleLabel(cycle, key, settings), start, end },
    ]),
  )
  return ({ key }) => {
    const period = plain.get(key ?? NaN)
    return period && { ...period }
  }
}

/** Grows with the time in ISO text of one year, in any calendar: each month counts as 31 days. */
function timeInYear(text: string): number {
  const [, month, day, time] = /-(\d\d)-(\d\d)(T.*)/.exec(text) ?? []
  return (Number(month) * 31 + Number(day)) * DAY + Date.parse(`1970-01-01${time}`)
}

/** Orders two starts. Their texts have the year first, with a sign if it is negative. */
function byStart(one: Described, other: Described): number {
  if (one.instant !== undefined && other.instant !== undefined) return one.instant - other.instant
  const [a, b] = [one.start, other.start]
  if (a === null || b === null) return Number(b === null) - Number(a === null)
  return parseInt(a) - parseInt(b) || timeInYear(a) - timeInYear(b)
}

/** The plain periods of one window's buckets. A program may have put them in any order, and groups repeat them. */
export function plainPeriods(values: readonly TimeFilter[], cutting: Cutting): PlainPeriods {
  const { step } = cutting
  const [first] = values
  if (!first) return () => undefined
  if (step.kind === 'cycle') return plainCycle(step.name, first, cutting)
  const spanLabel = spanWriter()
  const describeOne = step.kind === 'clock' ? describeClockStep : describe
  const positions = new Map<TimeFilter, number>()
  const buckets: Described[] = []
  for (const value of values) {
    if (positions.has(value)) continue
    positions.set(value, buckets.push(describeOne(value, spanLabel(value))) - 1)
  }
  if (buckets.some((bucket, at) => at > 0 && byStart(buckets[at - 1] ?? bucket, bucket) > 0))
    buckets.sort(byStart).forEach(({ value }, position) => positions.set(value, position))
  const keys = keysOf(buckets, cutting, settingsOf(cutting.period))
  const isByHalf = step.kind === 'units' && step.unit === 'half'
  return ({ period }) => {
    const position = positions.get(period) ?? NaN
    const [bucket, key] = [buckets[position], keys[position]]
    if (!bucket || !key) return undefined
    const label = (isByHalf ? halfLabel(period) : undefined) ?? bucket.label
    return { key, label, start: bucket.start, end: bucket.end }
  }
}
