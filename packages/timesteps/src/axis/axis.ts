import { InvalidArgumentError, OutOfRangeError } from '@period-orm/core'
import { invalidArgument, readStored, show } from '@period-orm/core/internal/checks'
import { defaultSettings } from '@period-orm/core/internal/settings'
import type { Fields } from '@period-orm/core/internal/support'
import { cleanText } from '@period-orm/core/internal/text'
import {
  type CalendarOptions,
  type Frame,
  fieldsAt,
  readFrame,
  restoreFrame,
  type StoredFrame,
  storedFrame,
} from '../calendar/frame'
import { say } from '../messages'
import { readFramedMoment, readMoment, type TimeInput } from '../time/time-input'
import { lacksYearZero, originText } from './origin-year'
import { type Ruler, rulerFor } from './ruler'
import { meanLength, readStep, type Step, stepText } from './step'
import { MAX_TICKS, type Ticks, ticksFor } from './ticks'

/** The options of `TimeStep.parse`. */
export interface TimeStepOptions extends CalendarOptions {
  /** The origin, for text that gives only the step. A CalendarTime brings its calendar and zone. */
  since?: TimeInput | undefined
  /** How the origin is written, such as `'YYYYMMDDHH'`. */
  format?: string | undefined
}

/** Whether an origin's year is written the same in a `units` text as in a time. */
function needsNoShift(frame: Frame, origin: number): boolean {
  return !lacksYearZero(frame.calendar) || fieldsAt(frame, origin).year >= 0
}

/** The arithmetic between indexes and moments, which all the values on an axis share. */
export class Axis {
  readonly frame: Frame
  readonly step: Step
  readonly origin: number
  /** The fields that a value stores of its axis. */
  readonly stored: StoredAxis
  /** Set for steps of nanoseconds. */
  readonly ticks: Ticks | undefined
  /** Set where steps differ in length. */
  readonly ruler: Ruler | undefined
  readonly #numerator: number
  readonly #denominator: number

  /** `hasYearZero` says how the stored text numbers the origin's year. */
  constructor(frame: Frame, step: Step, origin: number, hasYearZero = needsNoShift(frame, origin)) {
    this.frame = frame
    this.step = step
    this.origin = origin
    const units = `${stepText(step)} since ${originText(frame, origin, hasYearZero)}`
    this.stored = { units, ...storedFrame(frame), ...(!hasYearZero && { hasYearZero }) }
    this.ticks = ticksFor(step)
    this.ruler = rulerFor(frame, origin, step.measure)
    this.#numerator = step.numerator * (this.ruler ? 1 : meanLength(step.measure))
    this.#denominator = step.denominator
  }

  /** The definition, as a CF `units` attribute, which `readAxis` reads back. */
  get units(): string {
    const { frame, step, origin, stored } = this
    if (stored.hasYearZero === false || needsNoShift(frame, origin)) return stored.units
    return new Axis(frame, step, origin).units
  }

  /** The milliseconds from the origin to an index, not rounded. */
  elapsedAt(index: number): number {
    const measured = (index * this.#numerator) / this.#denominator
    return this.ruler ? this.ruler.elapsedAt(measured) : measured
  }

  /**
   * The moment of an index: the nearest millisecond, which absorbs the noise in an index such as
   * 7 * (1 / 24). It is never rounded into the next step, so that whole indexes stay exact bounds.
   */
  momentAt(index: number): number {
    if (this.ticks) return this.origin + this.ticks.elapsedAt(this.checked(index))
    const nearest = Math.round(this.elapsedAt(index))
    const lastInStep = Math.ceil(this.elapsedAt(Math.floor(index) + 1)) - 1
    return this.origin + Math.min(nearest, lastInStep)
  }

  /** The index of a moment. */
  indexAt(moment: number): number {
    const elapsed = moment - this.origin
    if (this.ticks) return this.checked(Number(this.ticks.indexAt(elapsed)))
    const measured = this.ruler ? this.ruler.markAt(elapsed) : elapsed
    const index = this.checked((measured * this.#denominator) / this.#numerator)
    if (this.#denominator === 1) return index
    // A step that is a fraction of its measure may not end on a millisecond, or divide exactly.
    const whole = Math.round(index) + 0
    return this.momentAt(whole) === moment ? whole : index
  }

  /** Whether every index has the same moment on both. */
  isEqual(other: Axis): boolean {
    const [own, theirs] = [this.frame, other.frame]
    const sameCalendar = own.calendar === theirs.calendar
    const sameMarks =
      this.ruler || other.ruler
        ? sameCalendar &&
          own.rules.id === theirs.rules.id &&
          this.step.measure === other.step.measure
        : sameCalendar || (own.calendar.isReal && theirs.calendar.isReal)
    const sameStep = this.#numerator / this.#denominator === other.#numerator / other.#denominator
    return sameMarks && sameStep && this.origin === other.origin
  }

  /** Returns an index at which a number can still tell one step, or millisecond, from the next. */
  checked(index: number): number {
    if (Math.abs(index) <= (this.ticks ? MAX_TICKS : Number.MAX_SAFE_INTEGER)) return index
    throw new OutOfRangeError(say(this.frame.locale, 'axisIndexTooLarge', { value: index }))
  }

  /** An index from a caller, who may have it from a BigInt column. */
  readIndex(index: unknown, position?: number): number {
    if (this.ticks && typeof index === 'bigint') {
      this.checked(Number(index))
      // The nearest number may lie in the next millisecond.
      return this.indexAt(this.origin + this.ticks.elapsedAt(index))
    }
    if (typeof index === 'bigint' || Number.isFinite(index)) return this.checked(Number(index))
    const name = position === undefined ? 'index' : `indexes[${position}]`
    throw invalidArgument(this.frame.locale, name, index, 'number | bigint')
  }

  /** The moment of an index, or of any time. */
  readPoint(point: unknown): number {
    const isIndex = typeof point === 'number' || typeof point === 'bigint'
    return isIndex ? this.momentAt(this.readIndex(point)) : readMoment(this.frame, point)
  }
}

/**
 * Reads `<step> since <origin>`. `options` may hold `otherKeys` too. With `hasYearZero`, a negative
 * year in the origin is numbered as in a time, and not as in a CF file.
 */
export function readAxis(
  text: unknown,
  options?: TimeStepOptions,
  otherKeys: string[] = [],
  hasYearZero = false,
): Axis {
  const keys = ['since', 'format', ...otherKeys]
  const { locale } = readFrame(options, keys)
  if (typeof text !== 'string') throw invalidArgument(locale, 'text', text, 'string')
  const [stepPart = '', ...origins] = cleanText(locale, text).split(
    / (?:since|after|from|ref) | ?@ ?/i,
  )
  const step = readStep(locale, stepPart)
  const since = options?.since
  if (origins.length > 0 && since !== undefined) {
    throw invalidArgument(locale, 'since', since, `undefined (${show(text)})`)
  }
  if (!step || (since === undefined && origins.length !== 1)) {
    throw new InvalidArgumentError(say(locale, 'axisUnreadable', { value: show(text) }))
  }
  const { frame, moment, skipsYearZero } = readFramedMoment(
    origins[0] ?? since,
    options,
    keys,
    hasYearZero,
  )
  return new Axis(frame, step, moment, skipsYearZero ? false : undefined)
}

/** The fields that define an axis in a stored value. */
export interface StoredAxis extends StoredFrame {
  /** The definition, as a CF `units` attribute: `3 hours since 2001-01-01 00:00:00`. */
  readonly units: string
  /** False where `units` has a negative year that is numbered as in CF, with -1 for 1 BC. */
  readonly hasYearZero?: false
}

/** The axis in the fields of a stored value. */
export function restoreAxis(stored: Fields): Axis {
  // Without the mark, a negative year is numbered as in a time.
  const hasYearZero = stored.hasYearZero !== false
  const axis = readAxis(stored.units, storedFrame(restoreFrame(stored)), [], hasYearZero)
  return hasYearZero ? new Axis(axis.frame, axis.step, axis.origin, true) : axis
}

/** The fields of a stored value of this kind. */
export function storedFields(json: unknown, kind: string): Fields {
  return readStored(defaultSettings().locale, json, kind)
}
