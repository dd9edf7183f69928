import type { ColumnOption } from '../bounds/kinds'
import type { ParseResult } from '../settings/bind-factories'
import type { DurationInput, DurationUnitName } from '../duration/types'
import type { BoundInput, DateInput } from '../input/types'
import type { DateOrNumber } from '../period/factory-types'
import type { ClosedPeriod } from '../period/types'
import type { Settings } from '../settings/types'
import type { Tagged } from '../support/value'
import type { Ends } from '../time/interval-algebra'
import type { BoundedSpan, Span } from './types'

/** The last argument of the factories of spans. */
export interface SpanOptions extends Settings, ColumnOption {
  /** Which ends are included. Default: `'[)'`, the start but not the end. */
  ends?: Ends | undefined
}

/** Any two of a start, an end and a duration. With only one, the span starts or ends now. */
export interface SpanFields<Bound = BoundInput | bigint> {
  /** The start. Alone, the span ends now. */
  readonly start?: Bound
  /** The end. Alone, the span starts now. */
  readonly end?: Bound
  /** The length. Alone, the span starts now. */
  readonly duration?: DurationInput
}

/** The ways to make a span. A date without a time stands for its first instant. */
export interface SpanFactories {
  /**
   * The span between two instants, of a period, or of any two of a start, an end and a duration.
   * `null`, `''` and ±Infinity leave a side open.
   */
  of(start: DateInput, end: DateInput, options?: SpanOptions): BoundedSpan
  of(
    start: DateInput,
    end: null,
    options?: SpanOptions,
  ): Span & { readonly from: string; readonly start: Date }
  of(
    start: null,
    end: DateInput,
    options?: SpanOptions,
  ): Span & { readonly to: string; readonly end: Date }
  of(start: BoundInput | bigint, end: BoundInput | bigint, options?: SpanOptions): Span
  of(period: ClosedPeriod | BoundedSpan, settings?: Settings): BoundedSpan
  of(period: Tagged<'Period' | 'Span'>, settings?: Settings): Span
  of(fields: SpanFields<DateInput>, options?: SpanOptions): BoundedSpan
  of(fields: SpanFields, options?: SpanOptions): Span
  /** The span that lasts `duration` from `start`. */
  from(
    start: DateOrNumber,
    count: number,
    unit: DurationUnitName,
    options?: SpanOptions,
  ): BoundedSpan
  from(start: DateOrNumber, duration: DurationInput, options?: SpanOptions): BoundedSpan
  /** From `start` to now. For an endless span, use `Span.of(start, null)`. */
  since(start: DateOrNumber, options?: SpanOptions): BoundedSpan
  /** From now to `end`. For a beginless span, use `Span.of(null, end)`. */
  until(end: DateOrNumber, options?: SpanOptions): BoundedSpan
  /** The span of this length that ends now. */
  last(count: number, unit: DurationUnitName, options?: SpanOptions): BoundedSpan
  last(duration: DurationInput, options?: SpanOptions): BoundedSpan
  /** The span of this length that starts now. */
  next(count: number, unit: DurationUnitName, options?: SpanOptions): BoundedSpan
  next(duration: DurationInput, options?: SpanOptions): BoundedSpan
  /** Reads an ISO 8601 interval, a span's own text, or words such as `last 90 minutes`. */
  parse(text: string, options?: SpanOptions): Span
  /** As `parse`, but gives the error instead of throwing it. */
  safeParse(text: unknown, options?: SpanOptions): ParseResult<Span>
  /** Reads what `toJSON` gave, as an object or as JSON text. */
  fromJSON(json: unknown, settings?: Settings): Span
  /** Sorts spans and periods by start, then by end. Empty spans come first. */
  compare(a: Tagged<'Span' | 'Period'>, b: Tagged<'Span' | 'Period'>): number
  /** Sorts spans and periods by elapsed time, shortest first. */
  compareLength(a: Tagged<'Span' | 'Period'>, b: Tagged<'Span' | 'Period'>): number
  /** The same factories, bound to these settings. */
  with(settings: Settings): SpanFactories
}
