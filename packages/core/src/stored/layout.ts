import type { Column } from '../columns/column-ranges'
import { asDuration } from '../duration/duration-value'
import { UnsupportedColumnError } from '../errors'
import {
  bindSettings,
  defaultSettings,
  resolveSettings,
  type SettingsSource,
} from '../settings/resolve'
import type { Settings } from '../settings/types'
import { invalidArgument, isOptions, readChoice, readFlag } from '../checks/arguments'
import type { Tagged } from '../support/value'
import { DAY, HOUR, MINUTE } from '../time/days'
import { sayOfStored } from './messages'

/** What the two columns of a stored period hold. */
export type StoredColumn = 'date' | 'timestamp' | 'unixSeconds' | 'unixMillis'

/** Where and how a period or span is kept in a row. The settings are those of the values read. */
export interface StoredOptions<
  Start extends string = string,
  End extends string = string,
  Kind extends StoredColumn = StoredColumn,
> extends Settings {
  /** The field of the start, which is always included. NULL is an open side. */
  start: Start
  /** The field of the end. NULL is an open side. */
  end: End
  /** Whether the stored end belongs to the value: true for a last day, false for a check-out day. */
  endIncluded: boolean
  /** What both columns hold. Default: `'date'` for a Period, `'timestamp'` for a Span. */
  column?: Kind
  /**
   * A length that no row exceeds, such as `'30 days'`. Filters then bound the start on both sides,
   * so an index on it reads few rows. Longer or open values are refused when written.
   */
  longest?: string | Tagged<'Duration'> | undefined
}

/** The checked options of a stored period or span. */
export interface StoredLayout {
  readonly value: 'Period' | 'Span'
  readonly start: string
  readonly end: string
  readonly endIncluded: boolean
  readonly column: StoredColumn
  /** The most milliseconds that `longest` can be, and its text. */
  readonly longest: { readonly millis: number; readonly text: string } | undefined
  readonly settings: SettingsSource
}

function readLongest(
  input: unknown,
  column: StoredColumn,
  locale: string,
): StoredLayout['longest'] {
  if (input === undefined) return undefined
  const duration = asDuration(input)
  const { years, months, weeks, days, hours, minutes, seconds, milliseconds } = duration
  const wholeDays = years * 366 + months * 31 + weeks * 7 + days
  // Days on the wall clock can be longer than 24 hours, by as much as a zone's summer time.
  const summerTime = wholeDays > 0 && column !== 'date' ? 2 * HOUR : 0
  const millis =
    wholeDays * DAY + summerTime + hours * HOUR + minutes * MINUTE + seconds * 1000 + milliseconds
  if (!(millis > 0)) throw invalidArgument(locale, 'longest', input, '"30 days", …')
  return { millis, text: duration.toString() }
}

/** Checks the options of `storedPeriod` or `storedSpan`. */
export function readStoredLayout(value: StoredLayout['value'], options: unknown): StoredLayout {
  if (!isOptions(options)) {
    throw invalidArgument(
      defaultSettings().locale,
      'options',
      options,
      '{ start, end, endIncluded }',
    )
  }
  const { locale } = resolveSettings(options, ['start', 'end', 'endIncluded', 'column', 'longest'])
  const { start, end, endIncluded, column: given, longest, ...settings } = options
  if (typeof start !== 'string' || !start) throw invalidArgument(locale, 'start', start, 'string')
  if (typeof end !== 'string' || !end || end === start)
    throw invalidArgument(locale, 'end', end, 'string ≠ start')
  const column = readChoice(
    locale,
    'column',
    given ?? (value === 'Period' ? 'date' : 'timestamp'),
    [...(value === 'Period' ? (['date'] as const) : []), 'timestamp', 'unixSeconds', 'unixMillis'],
  )
  const included = readFlag(locale, 'endIncluded', endIncluded ?? null)
  // A day has no last instant: storing 23:59:59.999 is the fault that periods exist to avoid.
  if (included && value === 'Period' && column !== 'date')
    throw invalidArgument(locale, 'endIncluded', true, 'false')
  return {
    value,
    start,
    end,
    endIncluded: included,
    column,
    longest: readLongest(longest, column, locale),
    settings: bindSettings(defaultSettings, settings),
  }
}

/** Throws if the schema says that a column holds something other than what was declared. */
export function checkStoredColumn(
  declared: StoredColumn,
  { name, kind }: Column,
  locale = defaultSettings().locale,
): void {
  if (kind === declared) return
  const actual = typeof kind === 'string' ? kind : 'TimeStep'
  throw new UnsupportedColumnError(
    sayOfStored(locale, 'wrongStoredKind', { column: name, actual, declared }),
  )
}
