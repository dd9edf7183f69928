// Whatever converts between months, days and clock time. With an anchor that is done on the
// calendar. Without one a day is 24 hours, and a result that depends on a month's length is refused.

import { DivisionByZeroError, InvalidDurationError } from '../errors'
import { layerSettings, type ResolvedSettings, restoreSettings } from '../settings/resolve'
import type { Settings } from '../settings/types'
import { isObject, kindOf } from '../support/value'
import {
  instantAfter,
  type Ladder,
  ladderOf,
  lastRung,
  type Moment,
  moveMoment,
  stepsTo,
} from './calendar-math'
import { wordsForError } from './duration-format'
import { readMoment } from './instant-input'
import { sayOfDuration } from './catalog'
import {
  addParts,
  averageTime,
  type DurationUnit,
  NO_TIME,
  nominalTime,
  type Parts,
  partsOfUnit,
  timeBounds,
  timesParts,
  UNIT_SIZES,
  unitsFrom,
} from './parts'
import { isWholeMonths, wholeParts } from './whole-parts'

/** Where a duration is measured. */
export interface Frame {
  readonly settings: ResolvedSettings
  readonly anchor?: Moment | undefined
}

/** How to round: to the nearest with halves away from zero, down, up, or towards zero. */
export type RoundingMode = 'nearest' | 'floor' | 'ceil' | 'trunc'

/** The settings under which time is counted from an anchor. A Period brings its own zone. */
export function anchorSettings(
  own: ResolvedSettings,
  anchor: unknown,
  options: Settings | undefined,
  otherKeys?: readonly string[],
): ResolvedSettings {
  const base = isObject(anchor) && kindOf(anchor) === 'Period' ? restoreSettings(own, anchor) : own
  return layerSettings({ ...base, locale: own.locale }, options, otherKeys)
}

/** The frame that options give. */
export function readFrame(
  own: ResolvedSettings,
  options: (Settings & { anchor?: unknown }) | undefined,
  otherKeys: readonly string[] = [],
): Frame {
  const anchor = options?.anchor
  const settings = anchorSettings(own, anchor, options, ['anchor', ...otherKeys])
  return { settings, anchor: anchor === undefined ? undefined : readMoment(anchor, settings) }
}

function needsAnchor(parts: Parts, { settings: { locale } }: Frame): Error {
  return new InvalidDurationError(
    sayOfDuration(locale, 'needsAnchor', { value: wordsForError(locale, parts) }),
  )
}

/** The error for a divisor of zero. */
export function divisionByZero(locale: string): DivisionByZeroError {
  return new DivisionByZeroError(sayOfDuration(locale, 'divisionByZero'))
}

/** How many times `divisor` goes into `parts`, with a fraction. */
export function ratioOf(parts: Parts, divisor: Parts, frame: Frame): number {
  const { anchor, settings } = frame
  if (!divisor.months && !nominalTime(divisor)) throw divisionByZero(settings.locale)
  if (anchor) {
    const values = [divisor.months, divisor.days, divisor.milliseconds]
    const end = instantAfter(anchor, parts, settings)
    if (Math.min(...values) < 0 || (!divisor.months && !divisor.days)) {
      const length = instantAfter(anchor, divisor, settings) - anchor.instant
      if (length === 0) throw divisionByZero(settings.locale)
      return (end - anchor.instant) / length + 0
    }
    return stepsTo(ladderOf(anchor, divisor, settings), divisor, end)
  }
  if (!parts.months && !nominalTime(parts)) return 0
  if (!parts.months && !divisor.months) return nominalTime(parts) / nominalTime(divisor)
  const ratio = parts.months / divisor.months
  if (divisor.months && nominalTime(parts) === ratio * nominalTime(divisor)) return ratio
  throw needsAnchor(parts, frame)
}

/** -1, 0 or 1 as `a` is shorter than `b`, as long, or longer. Undefined if only a date can tell. */
export function certainOrder(a: Parts, b: Parts): number | undefined {
  const [least, most] = timeBounds(addParts(a, b, -1))
  return Math.sign(least) === Math.sign(most) ? Math.sign(least) + 0 : undefined
}

/** -1, 0 or 1 as `a` is shorter than `b`, as long, or longer. */
export function compareParts(a: Parts, b: Parts, frame: Frame): number {
  const { anchor, settings } = frame
  const order = anchor
    ? Math.sign(instantAfter(anchor, a, settings) - instantAfter(anchor, b, settings))
    : certainOrder(a, b)
  if (order === undefined) throw needsAnchor(a.months ? a : b, frame)
  return order
}

/** Whether `a` is no longer than `b`. Unlike their order, that is certain for 4 weeks and a month. */
export function isAtMost(a: Parts, b: Parts, frame: Frame): boolean {
  const [, most] = timeBounds(addParts(a, b, -1))
  return (!frame.anchor && most <= 0) || compareParts(a, b, frame) <= 0
}

function shareOnCalendar(
  parts: Parts,
  units: readonly DurationUnit[],
  anchor: Moment,
  settings: ResolvedSettings,
): Map<DurationUnit, number> {
  const end = instantAfter(anchor, parts, settings)
  const sign = end < anchor.instant ? -1 : 1
  const counts = new Map<DurationUnit, number>()
  let taken = NO_TIME
  for (const unit of units) {
    const step = partsOfUnit(unit)
    // Mirrored for a negative duration, so that counts stop short of its end there too.
    const ladder: Ladder = (index) =>
      sign * moveMoment(anchor, addParts(taken, step, sign * index), settings).instant
    const count = sign * lastRung(ladder, averageTime(step), sign * end) + 0
    counts.set(unit, count)
    taken = addParts(taken, step, count)
  }
  return counts
}

/** The whole count of each of `units`, longest first, each taking what the ones before it left. */
export function shareAmong(
  parts: Parts,
  units: readonly DurationUnit[],
  frame: Frame,
): Map<DurationUnit, number> {
  if (frame.anchor) return shareOnCalendar(parts, units, frame.anchor, frame.settings)
  const left = { months: parts.months, time: nominalTime(parts) }
  const counts = new Map<DurationUnit, number>()
  for (const unit of units) {
    const step = partsOfUnit(unit)
    const pool = step.months ? 'months' : 'time'
    if (pool === 'time' && left.months) throw needsAnchor(parts, frame)
    const size = step.months || nominalTime(step)
    counts.set(unit, Math.trunc(left[pool] / size) + 0)
    left[pool] %= size
  }
  return counts
}

/** The same length, with as much as possible in `largest` and then in each shorter unit. */
export function balance(parts: Parts, largest: DurationUnit, frame: Frame): Parts {
  let balanced = NO_TIME
  for (const [unit, count] of shareAmong(parts, unitsFrom(largest), frame)) {
    balanced = addParts(balanced, partsOfUnit(unit, count))
  }
  return balanced
}

/** Parts multiplied by `factor / divisor`. Months that do not come out whole turn into days first. */
export function scaleParts(parts: Parts, factor: number, divisor: number, frame: Frame): Parts {
  const { locale } = frame.settings
  if (divisor === 0) throw divisionByZero(locale)
  const scale = (value: number): number => (value * factor) / divisor
  const hasPartOfMonth = Number.isFinite(scale(parts.months)) && !isWholeMonths(scale(parts.months))
  const { months, days, milliseconds } = hasPartOfMonth ? balance(parts, 'day', frame) : parts
  const scaled = { months: scale(months), days: scale(days), milliseconds: scale(milliseconds) }
  return wholeParts(locale, scaled, () => wordsForError(locale, parts))
}

/** What is left when `divisor` has been taken away as often as it fits. It has the sign of `parts`. */
export function remainderOf(parts: Parts, divisor: Parts, frame: Frame): Parts {
  const { anchor, settings } = frame
  const taken = timesParts(divisor, Math.trunc(ratioOf(parts, divisor, frame)))
  if (anchor) {
    const from = moveMoment(anchor, taken, settings)
    const left = partsOfUnit('millisecond', instantAfter(anchor, parts, settings) - from.instant)
    return balance(left, 'day', { settings, anchor: from })
  }
  const left = addParts(parts, taken, -1)
  if (!parts.days) return { ...left, days: 0, milliseconds: nominalTime(left) }
  return balance(left, 'year', frame)
}

/** Rounds to a multiple of `step`. Parts of a longer kind than the step's stay as they are. */
export function roundParts(
  parts: Parts,
  unit: DurationUnit,
  increment: number,
  mode: RoundingMode,
  frame: Frame,
): Parts {
  const { anchor, settings } = frame
  const [kind] = UNIT_SIZES[unit]
  const step = partsOfUnit(unit, increment)
  const kept = {
    months: kind === 'months' ? 0 : parts.months,
    days: kind === 'milliseconds' ? parts.days : 0,
    milliseconds: 0,
  }
  const from = anchor && moveMoment(anchor, kept, settings)
  const steps = ratioOf(addParts(parts, kept, -1), step, { settings, anchor: from })
  const sign = averageTime(parts) < 0 ? -1 : 1
  const count =
    mode === 'floor' || mode === 'ceil'
      ? Math[mode](steps)
      : sign * Math.floor(sign * steps + (mode === 'nearest' ? 0.5 : 0))
  return addParts(kept, step, count)
}
