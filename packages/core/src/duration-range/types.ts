import type { DateInput } from '../input/types'
import type { Settings } from '../settings/types'
import type { SpanOptions } from '../span/factory-types'
import type { BoundedSpan } from '../span/types'
import type { Tagged } from '../support/value'
import type { ParseResult } from '../settings/bind-factories'
import type {
  AnchorOptions,
  Duration,
  DurationInput,
  DurationJSON,
  DurationUnitName,
} from '../duration/types'

/** The units that a range takes: hours and shorter ones, days and longer ones, all, or those listed. */
export type RangeUnits = 'short' | 'long' | 'any' | readonly DurationUnitName[]

/** The last argument of the factories of duration ranges. */
export interface DurationRangeOptions extends Settings {
  /** Refuses bounds in other units. Default: `'any'`. */
  units?: RangeUnits | undefined
}

/** The stored form of a DurationRange. */
export interface DurationRangeJSON extends Tagged<'DurationRange'> {
  /** The version of the stored form. */
  readonly version: 1
  /** The shortest length in the range. */
  readonly min: DurationJSON
  /** The longest length in the range. */
  readonly max: DurationJSON
  /** The units that its bounds may have. */
  readonly units: RangeUnits
  /** The locale of the value's text and errors. */
  readonly locale: string
}

/** The lengths of time from `min` to `max`, both included. Immutable. */
export interface DurationRange extends DurationRangeJSON {
  readonly min: Duration
  readonly max: Duration
  /** Whether a duration, or the length of a span or period counted from its start, is in the range. */
  contains(length: DurationInput, options?: AnchorOptions): boolean
  contains(span: Tagged<'Span' | 'Period'>): boolean
  /** The lengths in both ranges, or null if there are none. */
  intersect(other: Tagged<'DurationRange'> | string, options?: AnchorOptions): DurationRange | null
  /** Whether both have bounds of the same lengths. */
  isEqual(other: Tagged<'DurationRange'>, options?: AnchorOptions): boolean
  /** The span from `min` to `max` after an instant or, with no argument at all, after now. */
  toSpan(): BoundedSpan
  toSpan(origin: DateInput, options?: SpanOptions): BoundedSpan
  /** The range in words, such as `1 to 5 days`. `DurationRange.parse` reads it back. */
  toString(): string
  /** The range in words, in any locale. */
  format(options?: Pick<Settings, 'locale'>): string
  /** The form that `DurationRange.fromJSON` reads back. */
  toJSON(): DurationRangeJSON
}

/** The ways to make a range of durations. Each takes settings as its last argument. */
export interface DurationRangeFactories {
  /** The range between two counts of a unit, or between two durations. */
  of(
    min: number,
    max: number,
    unit: DurationUnitName,
    options?: DurationRangeOptions,
  ): DurationRange
  of(min: DurationInput, max: DurationInput, options?: DurationRangeOptions): DurationRange
  /** Reads words such as `1 to 5 days` or `30 minutes to 2 hours`. */
  parse(text: string, options?: DurationRangeOptions): DurationRange
  /** As `parse`, but gives the error instead of throwing it. */
  safeParse(text: unknown, options?: DurationRangeOptions): ParseResult<DurationRange>
  /** Reads what `toJSON` gave, as an object or as JSON text. */
  fromJSON(json: unknown, settings?: Settings): DurationRange
  /** The same factories, bound to these settings. */
  with(settings: Settings): DurationRangeFactories
}
