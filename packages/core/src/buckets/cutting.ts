import { holdsDays } from '../bounds/kinds'
import { invalidArgument, readInteger } from '../checks/arguments'
import type { Column } from '../columns/column-ranges'
import { isTimeFilter, type TimeFilter } from '../columns/placeable'
import { UnsupportedColumnError } from '../errors'
import { defaultSettings, localeOf, readLocale } from '../settings/resolve'
import type { Fields } from '../support/value'
import { type Comparison, readComparison } from './comparison'
import { type BucketLimit, DEFAULT_MAX_BUCKETS } from './limit'
import { sayOfSeries } from './messages'
import { isList, type ListStep, readList } from './own-buckets'
import { revive } from './revive'
import { type NamedStep, readNamedStep } from './step'

/** The checked arguments that decide which stretches of time make a series' rows. */
export interface Cutting extends BucketLimit {
  readonly period: TimeFilter
  /** Whether a row gathers many stretches, and has a `key`. */
  readonly isCycle: boolean
  readonly step: NamedStep | ListStep
  readonly compare: Comparison | undefined
}

/** Checks `period`, `by`, `compare` and `maxBuckets`. */
export function readCutting(
  args: Fields,
  column: Column,
  defaultMaxBuckets = DEFAULT_MAX_BUCKETS,
): Cutting {
  const fallback = defaultSettings().locale
  const { period, by } = args
  if (!isTimeFilter(period))
    throw invalidArgument(fallback, 'period', period, 'Period | PeriodSet | Span')
  const locale = readLocale(fallback, localeOf(period))
  const step = isList(by) ? readList(by, column.name) : readNamedStep(locale, by)
  if ((step.kind === 'cycle' ? step.piece : step).kind === 'clock' && holdsDays(column.kind)) {
    throw new UnsupportedColumnError(
      sayOfSeries(locale, 'belowADay', { column: column.name, by: String(by) }),
    )
  }
  const compare =
    args.compare === undefined
      ? undefined
      : readComparison(args.compare, { locale, period, step, column })
  const maxBuckets = readInteger(locale, 'maxBuckets', args.maxBuckets ?? defaultMaxBuckets, 1)
  return {
    locale,
    period: revive(period),
    maxBuckets,
    isCycle: step.kind === 'cycle',
    step,
    compare,
  }
}
