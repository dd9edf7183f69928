import { invalidArgument, readChoice, readInteger } from '../checks/arguments'
import type { Column } from '../columns/column-ranges'
import { isTimeFilter, type TimeFilter } from '../columns/placeable'
import { InvalidArgumentError, UnsupportedColumnError } from '../errors'
import { defaultSettings, localeOf, readLocale } from '../settings/resolve'
import { type Fields, kindOf } from '../support/value'
import { sayOfSeries } from './messages'
import { readStep, type Step } from './step'

const DEFAULT_MAX_BUCKETS = 100_000

/** The checked arguments that decide which stretches of time make a series' rows. */
export interface Cutting {
  readonly locale: string
  readonly period: TimeFilter
  readonly maxBuckets: number
  /** Whether a row gathers many stretches, and has a `key`. */
  readonly isCycle: boolean
  readonly step: Step
  readonly compare: 'previous' | 'year' | undefined
}

/** Checks `period`, `by`, `compare` and `maxBuckets`. */
export function readCutting(
  args: Fields,
  column: Column,
  defaultMaxBuckets = DEFAULT_MAX_BUCKETS,
): Cutting {
  const fallback = defaultSettings().locale
  const { period } = args
  if (!isTimeFilter(period))
    throw invalidArgument(fallback, 'period', period, 'Period | PeriodSet | Span')
  const locale = readLocale(fallback, localeOf(period))
  const step = readStep(locale, args.by)
  if ('millis' in step && column.kind === 'date') {
    throw new UnsupportedColumnError(
      sayOfSeries(locale, 'belowADay', { column: column.name, by: String(args.by) }),
    )
  }
  const compare =
    args.compare === undefined
      ? undefined
      : readChoice(locale, 'compare', args.compare, ['previous', 'year'])
  if (compare && kindOf(period) === 'PeriodSet') {
    throw new InvalidArgumentError(
      sayOfSeries(locale, 'incompatibleOptions', { option: 'compare', other: 'PeriodSet' }),
    )
  }
  const maxBuckets = readInteger(locale, 'maxBuckets', args.maxBuckets ?? defaultMaxBuckets, 1)
  return { locale, period, maxBuckets, isCycle: step.cycle !== undefined, step, compare }
}
