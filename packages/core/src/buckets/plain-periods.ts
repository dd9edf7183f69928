import { piecesOf, type TimeFilter, wholeDaysOf } from '../columns/placeable'
import { PeriodValue, unitHolding } from '../period/period-value'
import { dayAt } from '../settings/clock'
import { defaultSettings, type ResolvedSettings, restoreSettings } from '../settings/resolve'
import { instantText } from '../span/span-format'
import { type Fields, kindOf } from '../support/value'
import { formatPattern } from '../text/pattern'
import { DAY, dayText, HOUR, modulo, monthIndexOf, monthStart, pad } from '../time/days'
import { ISO_WEEKS, weekOfYear, yearName } from '../time/numbering'
import { unitIndex, unitStart } from '../time/units'
import type { Cutting } from './cutting'
import { cycleKeys } from './cycles'
import type { RowHead } from './layout'
import { sayOfSeries } from './messages'
import type { PlainPeriod } from './row-types'
import type { CycleName, UnitStep } from './step'

/** What the keys of a bucket are made from. */
interface Described extends Omit<PlainPeriod, 'key'> {
  readonly value: TimeFilter
  /** The date of its first day, as `2024-03-01`; `..` for an open start. */
  readonly date: string
  readonly isWholeDays: boolean
  /** Set in the Gregorian calendar. */
  readonly day?: number
}

type KeyForm = (bucket: Described) => string

const OPEN = '..'

function settingsOf(value: TimeFilter): ResolvedSettings {
  if (value instanceof PeriodValue) return PeriodValue.settingsOf(value)
  const { locale }: Fields = { ...value }
  return kindOf(value) === 'TimePeriod'
    ? {
        ...defaultSettings(),
        locale: String(locale),
        weekStart: 1,
        fiscalYearStart: 1,
        dayStart: 0,
      }
    : restoreSettings(defaultSettings(), { ...value })
}

function describe(value: TimeFilter): Described {
  if (kindOf(value) === 'TimePeriod') {
    const { from, to }: Fields = { ...value }
    const [start, end] = [String(from), String(to)]
    const isWholeDays = [start, end].every((side) => /T00:00:00[-+]/.test(side))
    const label = `${start} – ${end}`
    return { value, label, start, end, date: start.replace(/T.*/, ''), isWholeDays }
  }
  const label = String(value)
  const pieces = piecesOf(value, 'period')
  const [head, tail] = [pieces[0], pieces.at(-1)]
  if (!head || !tail) return { value, label, start: null, end: null, date: OPEN, isWholeDays: true }
  const instants = head.instants()
  const [start, end] = [instantText(instants.start), instantText(tail.instants().end)]
  const settings = settingsOf(value)
  const isSpan = kindOf(value) === 'Span'
  const isWholeDays = !isSpan || wholeDaysOf(instants, settings) !== undefined
  if (start === null) return { value, label, start, end, date: OPEN, isWholeDays }
  const day = isSpan ? dayAt(instants.start, settings) : head.wholeDays()[0]
  return { value, label, start, end, date: dayText(day), isWholeDays, day }
}

/** The year of a date's text as the settings name it, and how many of its months have passed. */
function placeInYear(date: string, settings: ResolvedSettings): { year: string; months: number } {
  const [year, month] = [Number(date.slice(0, -6)), Number(date.slice(-5, -3))]
  const serial = year * 12 + month - settings.fiscalYearStart
  const name = yearName(Math.floor(serial / 12), settings)
  const prefix = (settings.fiscalYearStart === 1 ? '' : 'FY') + (name < 0 ? '-' : '')
  return { year: prefix + pad(Math.abs(name), 4), months: modulo(serial, 12) }
}

/** A week date is always ISO's, so any other week goes by its first day. */
function weekKey({ day, date }: Described, settings: ResolvedSettings): string {
  if (day === undefined) return date
  if (settings.weekStart !== 1 || settings.firstWeekContainsDate !== 4) {
    return dayText(unitStart('week', unitIndex('week', day, settings), settings))
  }
  const { year, week } = weekOfYear(day, ISO_WEEKS)
  return `${pad(year, 4)}-W${pad(week)}`
}

function unitKey(bucket: Described, { unit }: UnitStep, settings: ResolvedSettings): string {
  if (unit === 'day') return bucket.date
  if (unit === 'week') return weekKey(bucket, settings)
  if (unit === 'month') return bucket.date.slice(0, -3)
  const { year, months } = placeInYear(bucket.date, settings)
  if (unit === 'year') return year
  return unit === 'half'
    ? `${year}-H${Math.floor(months / 6) + 1}`
    : `${year}-Q${Math.floor(months / 3) + 1}`
}

const dateKey: KeyForm = ({ date }) => date
const startKey: KeyForm = ({ start }) => start ?? OPEN

/** The forms that keys may take, the most readable first. */
function keyForms(
  { step }: Cutting,
  buckets: readonly Described[],
  settings: ResolvedSettings,
): KeyForm[] {
  if (step.kind === 'all') return [() => 'all']
  if (step.kind === 'units') return [(bucket) => unitKey(bucket, step, settings), dateKey, startKey]
  const hasDays = step.kind === 'list' && buckets.every((bucket) => bucket.isWholeDays)
  return hasDays ? [dateKey, startKey] : [startKey]
}

function ascends(keys: readonly string[]): boolean {
  return keys.every((key, index) => (keys[index - 1] ?? '') < key)
}

/** Keys that ascend. Where no form of them does, as before the year 0, they are numbered. */
function keysOf(buckets: readonly Described[], forms: readonly KeyForm[]): string[] {
  for (const form of forms) {
    const keys = buckets.map(form)
    if (ascends(keys)) return keys
  }
  const digits = String(buckets.length).length
  return buckets.map((bucket, index) => `${pad(index, digits)} ${startKey(bucket)}`)
}

/** `H1 2024` for a Period that is just one half of a year, which has no text of its own. */
function halfLabel(value: TimeFilter): string | undefined {
  if (!(value instanceof PeriodValue)) return undefined
  const settings = PeriodValue.settingsOf(value)
  const [first, last] = value.wholeDays()
  const month = monthIndexOf(first)
  const passed = modulo(month + 1 - settings.fiscalYearStart, 12)
  const isHalf =
    passed % 6 === 0 && first === monthStart(month) && last + 1 === monthStart(month + 6)
  if (!isHalf) return undefined
  const year = String(unitHolding('year', first, settings))
  return sayOfSeries(settings.locale, 'halfYear', { half: passed / 6 + 1, year })
}

function cycleLabel(cycle: CycleName, key: number, settings: ResolvedSettings): string {
  const write = (pattern: string, wall: number): string => {
    const text = formatPattern(pattern, wall, wall, settings)
    return text.charAt(0).toUpperCase() + text.slice(1)
  }
  const firstMonday = 4 * DAY
  switch (cycle) {
    case 'hourOfDay':
      return write('HH:mm', key * HOUR)
    case 'hourOfWeek':
      return write('dddd HH:mm', firstMonday + key * HOUR)
    case 'dayOfWeek':
      return write('dddd', firstMonday + (key - 1) * DAY)
    case 'dayOfMonth':
      return String(key)
    case 'monthOfYear':
      return write('MMMM', monthStart(1970 * 12 + key - 1) * DAY)
    case 'quarterOfYear':
      return sayOfSeries(settings.locale, 'quarterOfAnyYear', { quarter: key })
  }
}

/** Gives the plain form of the head of any row. */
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
  return ({ key }) => plain.get(key ?? NaN)
}

/** Grows with the time in ISO text of one year, in any calendar: each month counts as 31 days. */
function timeInYear(text: string): number {
  const [, month, day, time] = /-(\d\d)-(\d\d)(T.*)/.exec(text) ?? []
  return (Number(month) * 31 + Number(day)) * DAY + Date.parse(`1970-01-01${time}`)
}

/** Orders two starts. Their texts have the year first, with a sign if it is negative. */
function byStart({ start: a }: Described, { start: b }: Described): number {
  if (a === null || b === null) return Number(b === null) - Number(a === null)
  return parseInt(a) - parseInt(b) || timeInYear(a) - timeInYear(b)
}

/** The plain periods of one window's buckets. A program may have put them in any order. */
export function plainPeriods(values: readonly TimeFilter[], cutting: Cutting): PlainPeriods {
  const { step } = cutting
  const [first] = values
  if (!first) return () => undefined
  if (step.kind === 'cycle') return plainCycle(step.name, first, cutting)
  const buckets = values.map(describe).sort(byStart)
  const keys = keysOf(buckets, keyForms(cutting, buckets, settingsOf(cutting.period)))
  const positions = new Map(buckets.map(({ value }, position) => [value, position]))
  const isByHalf = step.kind === 'units' && step.unit === 'half'
  return ({ period }) => {
    const position = positions.get(period) ?? NaN
    const [bucket, key] = [buckets[position], keys[position]]
    if (!bucket || !key) return undefined
    const label = (isByHalf ? halfLabel(period) : undefined) ?? bucket.label
    return { key, label, start: bucket.start, end: bucket.end }
  }
}
