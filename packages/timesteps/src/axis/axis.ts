import { InvalidArgumentError, OutOfRangeError } from '@period-orm/core'
import { invalidArgument, readStored, show } from '@period-orm/core/internal/checks'
import { defaultSettings } from '@period-orm/core/internal/settings'
import type { Fields } from '@period-orm/core/internal/support'
import { cleanText } from '@period-orm/core/internal/text'
import {
  type CalendarOptions,
  type Frame,
  momentText,
  readFrame,
  restoreFrame,
  type StoredFrame,
  storedFrame,
} from '../calendar/frame'
import { say } from '../messages'
import { readFramedMoment, readMoment, type TimeInput } from '../time/time-input'
import { type Ruler, rulerFor } from './ruler'
import { meanLength, readStep, type Step, stepText } from './step'

/** The options of `TimeStep.parse`. */
export interface TimeStepOptions extends CalendarOptions {
  /** The origin, for text that gives only the step. A CalendarTime brings its calendar and zone. */
  since?: TimeInput | undefined
  /** How the origin is written, such as `'YYYYMMDDHH'`. */
  format?: string | undefined
}

/** The arithmetic between indexes and moments, which all the values on an axis share. */
export class Axis {
  readonly frame: Frame
  readonly step: Step
  readonly origin: number
  /** The definition, as a CF `units` attribute. */
  readonly units: string
  /** Set where steps differ in length. */
  readonly ruler: Ruler | undefined
  readonly #numerator: number
  readonly #denominator: number

  constructor(frame: Frame, step: Step, origin: number) {
    this.frame = frame
    this.step = step
    this.origin = origin
    const since = momentText(frame, origin)
      .replace('T', ' ')
      .replace(/[-+][\d:]+$/, ' $&')
    this.units = `${stepText(step)} since ${frame.rules.id === 'UTC' ? since.slice(0, -7) : since}`
    this.ruler = rulerFor(frame, origin, step.measure)
    this.#numerator = step.numerator * (this.ruler ? 1 : meanLength(step.measure))
    this.#denominator = step.denominator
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
    const nearest = Math.round(this.elapsedAt(index))
    const lastInStep = Math.ceil(this.elapsedAt(Math.floor(index) + 1)) - 1
    return this.origin + Math.min(nearest, lastInStep)
  }

  /** The index of a moment. */
  indexAt(moment: number): number {
    const elapsed = moment - this.origin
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

  /** Returns an index at which a number can still tell one step from the next. */
  checked(index: number): number {
    if (Math.abs(index) <= Number.MAX_SAFE_INTEGER) return index
    throw new OutOfRangeError(say(this.frame.locale, 'axisIndexTooLarge', { value: index }))
  }

  /** An index from a caller, who may have it from a BigInt column. */
  readIndex(index: unknown, position?: number): number {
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

/** Reads `<step> since <origin>`. `options` may hold `otherKeys` too. */
export function readAxis(text: unknown, options?: TimeStepOptions, otherKeys: string[] = []): Axis {
  const keys = ['since', 'format', ...otherKeys]
  const { locale } = readFrame(options, keys)
  if (typeof text !== 'string') throw invalidArgument(locale, 'text', text, 'string')
  const [stepPart, ...origins] = cleanText(locale, text).split(/ (?:since|after|from|ref) | ?@ ?/i)
  const step = readStep(locale, stepPart!)
  const since = options?.since
  if (origins.length > 0 && since !== undefined) {
    throw invalidArgument(locale, 'since', since, `undefined (${show(text)})`)
  }
  if (!step || (since === undefined && origins.length !== 1)) {
    throw new InvalidArgumentError(say(locale, 'axisUnreadable', { value: show(text) }))
  }
  const { frame, moment } = readFramedMoment(origins[0] ?? since, options, keys)
  return new Axis(frame, step, moment)
}

/** The fields that define an axis in a stored value. */
export interface StoredAxis extends StoredFrame {
  /** The definition, as a CF `units` attribute: `3 hours since 2001-01-01 00:00:00`. */
  readonly units: string
}

/** The axis in the fields of a stored value. */
export function restoreAxis(stored: Fields): Axis {
  return readAxis(stored.units, storedFrame(restoreFrame(stored)))
}

/** The fields of a stored value of this kind. */
export function storedFields(json: unknown, kind: string): Fields {
  return readStored(defaultSettings().locale, json, kind)
}
