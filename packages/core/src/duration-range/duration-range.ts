import { InvalidRangeError } from '../errors'
import { readLocale, type ResolvedSettings } from '../settings/resolve'
import type { Settings } from '../settings/types'
import type { SpanOptions } from '../span/factory-types'
import { readEnds } from '../span/span-input'
import { publicSpan, spanOfInterval, spanOfValue } from '../span/span-value'
import type { BoundedSpan } from '../span/types'
import { checkOptions, readStored } from '../checks/arguments'
import { kindOf } from '../support/value'
import { Value } from '../checks/value-base'
import { withEnds } from '../time/interval-algebra'
import { moveMoment } from '../duration/calendar-math'
import { wordsForError } from '../duration/duration-format'
import { readParts, storedParts } from '../duration/duration-input'
import { durationOfParts } from '../duration/duration-value'
import { readMoment } from '../duration/instant-input'
import { anchorSettings, certainOrder, isAtMost, readFrame } from '../duration/measure'
import { averageTime, type Parts } from '../duration/parts'
import { sayOfDuration } from '../duration/catalog'
import { checkUnits, readRangeUnits } from './range-units'
import { type RangeBounds, rangeWords, readRangeText } from './range-text'
import type {
  DurationRange as DurationRangeType,
  DurationRangeFactories,
  DurationRangeJSON,
  DurationRangeOptions,
  RangeUnits,
} from './types'
import {
  createStatics,
  type Recogniser,
  type Resolver,
  unitAndOptions,
  withStoredLocale,
} from '../settings/bind-factories'
import type { AnchorOptions, Duration } from '../duration/types'

function checkBounds(locale: string, bounds: RangeBounds, units: RangeUnits): void {
  const [min, max] = bounds
  for (const bound of bounds) checkUnits(locale, bound, units)
  // `4 weeks to 1 month` is in order, although February makes its bounds equal.
  if ((certainOrder(min, max) ?? averageTime(min) - averageTime(max)) > 0) {
    throw new InvalidRangeError(
      sayOfDuration(locale, 'reversedDurations', {
        min: wordsForError(locale, min),
        max: wordsForError(locale, max),
      }),
    )
  }
}

function storedBounds(locale: string, json: unknown): RangeBounds {
  const { min, max } = readStored(locale, json, 'DurationRange')
  return [storedParts(locale, min), storedParts(locale, max)]
}

/** The class behind `DurationRange`, where its members are documented. */
class DurationRangeValue extends Value implements DurationRangeType {
  readonly kind = 'period-orm/DurationRange'
  readonly version = 1
  declare readonly min: Duration
  declare readonly max: Duration
  declare readonly units: RangeUnits
  declare readonly locale: string
  readonly #bounds: RangeBounds
  readonly #settings: ResolvedSettings

  constructor(bounds: RangeBounds, units: unknown, settings: ResolvedSettings) {
    super()
    this.#bounds = bounds
    this.#settings = settings
    this.min = durationOfParts(bounds[0], settings)
    this.max = durationOfParts(bounds[1], settings)
    this.units = readRangeUnits(settings.locale, units)
    this.locale = settings.locale
    checkBounds(this.locale, bounds, this.units)
    Object.freeze(this)
  }

  contains(other: unknown, options?: AnchorOptions): boolean {
    const kind = kindOf(other)
    if (kind === 'Span' || kind === 'Period') {
      checkOptions(this.locale, options, [])
      const span = spanOfValue(other, this.#settings)
      return !span.isShorterThan(this.min) && !span.isLongerThan(this.max)
    }
    const length = readParts(this.locale, other)
    const frame = readFrame(this.#settings, options)
    const [min, max] = this.#bounds
    return isAtMost(min, length, frame) && isAtMost(length, max, frame)
  }

  intersect(other: unknown, options?: AnchorOptions): DurationRange | null {
    const frame = readFrame(this.#settings, options)
    const [ownMin, ownMax] = this.#bounds
    const read = typeof other === 'string' ? readRangeText : storedBounds
    const [otherMin, otherMax] = new DurationRangeValue(
      read(this.locale, other),
      'any',
      this.#settings,
    ).#bounds
    const min = isAtMost(otherMin, ownMin, frame) ? ownMin : otherMin
    const max = isAtMost(ownMax, otherMax, frame) ? ownMax : otherMax
    return isAtMost(min, max, frame)
      ? new DurationRangeValue([min, max], 'any', this.#settings)
      : null
  }

  isEqual(other: unknown, options?: AnchorOptions): boolean {
    const [min, max] = storedBounds(this.locale, other)
    return this.min.isEqual(min, options) && this.max.isEqual(max, options)
  }

  toSpan(...given: [origin?: unknown, options?: SpanOptions]): BoundedSpan {
    const [origin, options] = given.length > 0 ? given : ['now']
    const settings = anchorSettings(this.#settings, origin, options, ['ends'])
    const from = readMoment(origin, settings)
    const after = (length: Parts): number => moveMoment(from, length, settings).instant
    const [min, max] = this.#bounds
    const interval = withEnds(after(min), after(max), readEnds(settings.locale, options))
    return publicSpan(spanOfInterval(interval, settings))
  }

  override toString(): string {
    return this.format()
  }

  format(options?: Pick<Settings, 'locale'>): string {
    checkOptions(this.locale, options, ['locale'])
    return rangeWords(readLocale(this.locale, options?.locale), this.#bounds)
  }

  toJSON(): DurationRangeJSON {
    return { ...this, min: this.min.toJSON(), max: this.max.toJSON() }
  }

  protected summary(): string {
    return `${this.min.toISO()}..${this.max.toISO()}`
  }
}

function createFactories(resolve: Resolver): Omit<DurationRangeFactories, 'safeParse' | 'with'> {
  const create = (
    options: DurationRangeOptions | undefined,
    read: (locale: string) => RangeBounds,
  ): DurationRange => {
    const settings = resolve(options, ['units'])
    return new DurationRangeValue(read(settings.locale), options?.units ?? 'any', settings)
  }

  return {
    of(min: unknown, max: unknown, ...rest: unknown[]) {
      const [unit, options] = unitAndOptions<DurationRangeOptions>(rest)
      return create(options, (locale) => [
        readParts(locale, min, unit),
        readParts(locale, max, unit),
      ])
    },
    parse: (text: unknown, options?: DurationRangeOptions) =>
      create(options, (locale) => readRangeText(locale, text)),
    fromJSON(json: unknown, options?: Settings) {
      const base = resolve(options)
      const stored = readStored(base.locale, json, 'DurationRange')
      const settings = withStoredLocale(base, stored)
      return new DurationRangeValue(storedBounds(settings.locale, stored), stored.units, settings)
    },
  }
}

/** The lengths of time from `min` to `max`, both included. Immutable. */
export type DurationRange = DurationRangeType

/** Makes ranges of durations: `DurationRange.of(1, 5, 'days')`, `DurationRange.parse('1 to 5 days')`. */
export const DurationRange: DurationRangeFactories & Recogniser<DurationRange> =
  /* @__PURE__ */ createStatics('DurationRange', createFactories)
