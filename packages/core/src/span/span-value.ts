import type { AnyRangeOptions, WhereRange } from '../bounds/kinds'
import { whereRange } from '../bounds/where-range'
import { placeableInterval } from '../columns/placeable'
import { instantAfter } from '../duration/calendar-math'
import { readParts, readStep } from '../duration/duration-input'
import { durationOfParts } from '../duration/duration-value'
import { readInstantWords, readMoment, spellOutDay } from '../duration/instant-input'
import { NO_TIME, timesParts } from '../duration/parts'
import { unitAndOptions } from '../settings/bind-factories'
import type { Duration } from '../duration/types'
import { intervalOf, spanInterval } from '../period/comparable'
import type { PeriodList } from '../period/period-list'
import type { FreePeriod } from '../period/types'
import {
  defaultSettings,
  layerSettings,
  type ResolvedSettings,
  restoreSettings,
} from '../settings/resolve'
import type { Settings } from '../settings/types'
import { OWN_SETTINGS, settingsOfValue } from '../settings/value-settings'
import { checkOptions, invalidArgument, readChoice, readStored } from '../checks/arguments'
import { isObject, kindOf } from '../support/value'
import { FilterValue } from '../settings/filter-value'
import { encloses, type Interval, isEmpty, overlap } from '../time/interval'
import {
  adjacent,
  differenceOf,
  type Ends,
  endsOf,
  gapBetween,
  intersectionOf,
  liesBefore,
  nextInterval,
  previousInterval,
  samePoints,
  splitInterval,
  unionOf,
  withEnds,
} from '../time/interval-algebra'
import { SideWriter } from './side-writer'
import { firstAndLast, periodOfSpan } from './span-days'
import { bounded, formatSpan, instantText, spanISO, spanText } from './span-format'
import { intervalOfValue } from './span-input'
import {
  checkInterval,
  compareLengths,
  momentsOf,
  moveEnds,
  naturalStep,
  shiftBy,
  stepsOf,
} from './span-math'
import type { ExtendOptions, Span, SpanFormatOptions, SpanJSON, ToPeriodOptions } from './types'

// A bucket starts where the one before it ends, so the two share that text.
const lastEnd: { instant: number; text: string | null } = { instant: NaN, text: null }

/** The class behind `Span`, where its members are documented. */
class SpanValue extends FilterValue implements SpanJSON {
  readonly kind = 'period-orm/Span'
  readonly version = 1
  declare readonly from: string | null
  declare readonly to: string | null
  declare readonly ends: Ends
  declare readonly zone: string
  declare readonly locale: string
  declare readonly weekStart: number
  declare readonly fiscalYearStart: number
  declare readonly dayStartsAt: string
  declare readonly firstWeekContainsDate?: 1 | 4
  declare readonly fiscalYearName?: 'start' | 'end'
  readonly #interval: Interval
  readonly #settings: ResolvedSettings

  constructor(interval: Interval, settings: ResolvedSettings) {
    super()
    const { start, end } = checkInterval(interval, settings)
    this.#interval = end - start < Infinity ? interval : withEnds(start, end, endsOf(interval))
    this.#settings = settings
    this.from = start === lastEnd.instant ? lastEnd.text : instantText(start)
    this.to = instantText(end)
    lastEnd.instant = end
    lastEnd.text = this.to
    this.ends = endsOf(this.#interval)
    this.zone = settings.zone
    this.locale = settings.locale
    this.weekStart = settings.weekStart
    this.fiscalYearStart = settings.fiscalYearStart
    this.dayStartsAt = settings.dayStartsAt
    if (settings.firstWeekContainsDate === 1) this.firstWeekContainsDate = 1
    if (settings.fiscalYearName === 'end') this.fiscalYearName = 'end'
    Object.freeze(this)
  }

  /** The instants of a span. */
  static intervalOf(span: SpanValue): Interval {
    return span.#interval
  }

  get [OWN_SETTINGS](): ResolvedSettings {
    return this.#settings
  }

  get start(): Date | null {
    return this.from === null ? null : new Date(this.#interval.start)
  }

  get end(): Date | null {
    return this.to === null ? null : new Date(this.#interval.end)
  }

  get duration(): Duration | null {
    const milliseconds = this.#interval.end - this.#interval.start
    return milliseconds === Infinity ? null : durationOfParts({ milliseconds }, this.#settings)
  }

  get isEmpty(): boolean {
    return isEmpty(this.#interval)
  }

  toWhereRange(options?: AnyRangeOptions): WhereRange<Date | number | string> {
    return whereRange(placeableInterval(this, this.#interval, this.#settings, 'column'), options)
  }

  contains(other: unknown): boolean {
    return encloses(this.#interval, this.#read(other))
  }

  overlaps(other: unknown): boolean {
    return overlap(this.#interval, this.#read(other))
  }

  abuts(other: unknown): boolean {
    return adjacent(this.#interval, this.#read(other))
  }

  isBefore(other: unknown): boolean {
    return liesBefore(this.#interval, this.#read(other))
  }

  isAfter(other: unknown): boolean {
    return liesBefore(this.#read(other), this.#interval)
  }

  isEqual(other: unknown): boolean {
    return samePoints(this.#interval, this.#read(other))
  }

  isShorterThan(other: unknown, unit?: unknown): boolean {
    return this.#compareLength(other, unit) < 0
  }

  isLongerThan(other: unknown, unit?: unknown): boolean {
    return this.#compareLength(other, unit) > 0
  }

  intersect(other: unknown): SpanValue | null {
    return this.#combine(intersectionOf, other)
  }

  union(other: unknown): SpanValue | null {
    return this.#combine(unionOf, other)
  }

  gap(other: unknown): SpanValue | null {
    return this.#combine(gapBetween, other)
  }

  without(other: unknown): SpanValue[] {
    return differenceOf(this.#interval, this.#read(other)).map((part) => this.#with(part))
  }

  clamp(other: unknown): SpanValue | Date | null {
    if (kindOf(other)) return this.intersect(other)
    const [first, last] = firstAndLast(this.#interval, this.locale)
    return new Date(Math.max(first, Math.min(readMoment(other, this.#settings).instant, last)))
  }

  splitAt(at: unknown): SpanValue[] {
    const { instant } = readMoment(at, this.#settings)
    return splitInterval(this.#interval, instant).map((part) => this.#with(part))
  }

  steps(...given: [size?: unknown, unit?: unknown]): PeriodList<SpanValue> {
    // `steps(undefined)` is a missing value, and is refused.
    const step =
      given.length === 0
        ? naturalStep(this.#bounded('steps()'), this.#settings)
        : readStep(this.locale, 'size', given[0], given[1])
    return stepsOf(this.#interval, step, (piece) => this.#with(piece), this.#settings)
  }

  next(): SpanValue {
    return this.#with(nextInterval(this.#bounded('next()')))
  }

  prev(): SpanValue {
    return this.#with(previousInterval(this.#bounded('prev()')))
  }

  shift(duration: unknown, unit?: unknown): SpanValue {
    const by = readParts(this.locale, duration, unit)
    return this.#with(shiftBy(this.#interval, by, this.#settings))
  }

  add(duration: unknown, unit?: unknown): SpanValue {
    return this.shift(duration, unit)
  }

  subtract(duration: unknown, unit?: unknown): SpanValue {
    return this.shift(timesParts(readParts(this.locale, duration, unit), -1))
  }

  extend(duration: unknown, ...rest: unknown[]): SpanValue {
    const { locale } = this
    const [unit, options] = unitAndOptions<ExtendOptions>(rest)
    checkOptions(locale, options, ['side'])
    const side = readChoice(locale, 'side', options?.side ?? 'end', ['start', 'end', 'both'])
    const by = readParts(locale, duration, unit)
    const startBy = side === 'end' ? NO_TIME : timesParts(by, -1)
    const endBy = side === 'start' ? NO_TIME : by
    return this.#with(moveEnds(this.#interval, startBy, endBy, this.#settings))
  }

  toPeriod(options?: ToPeriodOptions): FreePeriod {
    return periodOfSpan(this.#interval, options, this.#settings)
  }

  override toString(): string {
    return this.format()
  }

  format(pattern?: unknown, options?: SpanFormatOptions): string {
    if (isObject(pattern)) return this.format(undefined, pattern)
    return formatSpan(this.#interval, this.#settings, pattern, options)
  }

  toISO(): string {
    return spanISO(this.#interval)
  }

  toJSON(): SpanJSON {
    return { ...this }
  }

  protected summary(): string {
    return `${this.toISO()} ${this.zone}`
  }

  #with(interval: Interval): SpanValue {
    return new SpanValue(interval, this.#settings)
  }

  #read(other: unknown): Interval {
    if (other instanceof SpanValue) return other.#interval
    const settings = this.#settings
    const moment = readInstantWords(other, settings)
    if (moment) return withEnds(moment.instant, moment.instant, '[]')
    return intervalOf(spellOutDay(other, settings), settings)
  }

  #combine(operation: typeof unionOf, other: unknown): SpanValue | null {
    const result = operation(this.#interval, this.#read(other))
    return result && this.#with(result)
  }

  #bounded(name: string): Interval {
    bounded(this.locale, name, this.#interval.end - this.#interval.start)
    return this.#interval
  }

  #compareLength(other: unknown, unit: unknown): number {
    const own = this.#interval
    const kind = kindOf(other)
    if (kind === 'Span' || kind === 'Period') return compareLengths(own, this.#read(other))
    const length = readParts(this.locale, other, unit)
    if (own.end - own.start === Infinity) return 1
    const [start] = momentsOf(own, this.#settings)
    return Math.sign(own.end - instantAfter(start, length, this.#settings))
  }
}

/** One class serves bounded and open spans, so its maker says which type describes it. */
export function publicSpan<Kind extends SpanJSON>(span: SpanJSON): Kind {
  return span as Kind
}

/** The span of an interval of whole milliseconds. Throws if it is reversed or off the calendar. */
export function spanOfInterval(interval: Interval, settings: ResolvedSettings): Span {
  return publicSpan(new SpanValue(interval, settings))
}

/** The instants of a Period or a Span, with its settings and `options` on top of them. */
export function spanOfValue(value: unknown, base: ResolvedSettings, options?: Settings): Span {
  const interval = intervalOfValue(value, base)
  return spanOfInterval(interval, layerSettings(settingsOfValue(value as object, base), options))
}

/** The span in a stored value. `base` gives only what is not stored, such as the clock. */
export function spanFromJSON(json: unknown, base: ResolvedSettings): Span {
  const stored = readStored(base.locale, json, 'Span')
  const settings = restoreSettings(base, stored)
  const span = spanOfInterval(spanInterval(stored, settings), settings)
  // Other text than our own could have been read in the host's zone, or rolled into the next month.
  const odd = (['from', 'to'] as const).find((side) => span[side] !== stored[side])
  if (odd)
    throw invalidArgument(settings.locale, odd, stored[odd], '"2024-03-15T09:00:00.000Z" | …')
  return span
}

/** The instants of a Span of this copy, which need not be read from its text. Else undefined. */
export function knownInterval(value: unknown): Interval | undefined {
  return value instanceof SpanValue ? SpanValue.intervalOf(value) : undefined
}

/** Gives the text of one Span after another, quicker than each does for itself. Undefined for any other value. */
export function spanWriter(): (value: unknown) => string | undefined {
  let writer: SideWriter | undefined
  return (value) => {
    if (!(value instanceof SpanValue)) return undefined
    const settings = value[OWN_SETTINGS]
    if (writer?.settings !== settings) writer = new SideWriter(settings)
    return spanText(SpanValue.intervalOf(value), writer)
  }
}

/** A Span as this copy's class, whether it is one, another copy's, or a plain clone. */
export function asSpan(value: unknown): Span {
  return value instanceof SpanValue
    ? publicSpan<Span>(value)
    : spanFromJSON(value, defaultSettings())
}
