import type { ParseResult } from '../settings/bind-factories'
import type { Duration, DurationInput, DurationJSON } from '../duration/types'
import type { DateInput } from '../input/types'
import type { PeriodList } from '../period/period-list'
import type { Settings } from '../settings/types'
import type { BoundedSpan } from '../span/types'
import type { Tagged } from '../support/value'

/** What a recurrence is made from. */
export interface RecurrenceFields {
  /** How many times it happens in each cycle. Default: 1. */
  readonly times?: number
  /** How long it lasts each time. Default: until the next time. */
  readonly duration?: DurationInput | null
  /** The length of a cycle: a duration, or the name of a unit. */
  readonly every: DurationInput
}

/** The options of `windows` and `cycles`. */
export interface WindowOptions {
  /** When the first cycle starts, in the period's zone. Default: the start of the period. */
  start?: DateInput
}

/** The stored form of a Recurrence. */
export interface RecurrenceJSON extends Tagged<'Recurrence'> {
  /** The version of the stored form. */
  readonly version: 1
  /** How many times it happens in each cycle. */
  readonly times: number
  /** How long it lasts each time, or null if that is not said. */
  readonly duration: DurationJSON | null
  /** The length of a cycle. */
  readonly every: DurationJSON
  /** The locale of the value's text and errors. */
  readonly locale: string
}

/** Something that happens so many times, perhaps for so long, in every cycle. Immutable. */
export interface Recurrence extends RecurrenceJSON {
  readonly duration: Duration | null
  readonly every: Duration
  /**
   * One span for each time that it happens, lazily, cut to the period and in its zone. The times of
   * a cycle are evenly spaced, and each lasts `duration` or else until the next.
   */
  windows(within: Tagged<'Period' | 'Span'>, options?: WindowOptions): PeriodList<BoundedSpan>
  /** One span for each cycle, lazily, cut to the period and in its zone. */
  cycles(within: Tagged<'Period' | 'Span'>, options?: WindowOptions): PeriodList<BoundedSpan>
  /** Whether both have the same times, duration and cycle. Here 24 hours is not a day. */
  isEqual(other: Tagged<'Recurrence'>): boolean
  /** The recurrence in words, such as `once for 30 minutes every 2 days`. */
  toString(): string
  /** The recurrence in words, in any locale. `Recurrence.parse` reads them back. */
  format(options?: Pick<Settings, 'locale'>): string
  /** The form that `Recurrence.fromJSON` reads back. */
  toJSON(): RecurrenceJSON
}

/** The ways to make a recurrence. Each takes settings as its last argument. */
export interface RecurrenceFactories {
  /** The recurrence of `{ times, duration, every }`. */
  of(fields: RecurrenceFields, settings?: Settings): Recurrence
  /** Reads words in the locale or in English, such as `twice a week`. */
  parse(text: string, settings?: Settings): Recurrence
  /** As `parse`, but gives the error instead of throwing it. */
  safeParse(text: unknown, settings?: Settings): ParseResult<Recurrence>
  /** Reads what `toJSON` gave, as an object or as JSON text. */
  fromJSON(json: unknown, settings?: Settings): Recurrence
  /** The same factories, bound to these settings. */
  with(settings: Settings): RecurrenceFactories
}
