import { piecesOf, type TimeFilter } from '../columns/placeable'
import { PeriodValue, setOfRuns } from '../period/period-value'
import { kindOf } from '../support/value'
import { isEmpty } from '../time/interval'
import { UNITS } from '../time/units'
import { type BucketCalendar, coverOf, type Form, type Stretch } from './calendar'

/** The time that a series reports on, or is compared with. */
export interface Window {
  readonly calendar: BucketCalendar
  /** What a row shows for all of it. */
  readonly value: TimeFilter
  /** In order. Only a set has several. */
  readonly pieces: readonly Stretch[]
  /** From its start to its end, gaps included; undefined if it is empty. */
  readonly hull: Stretch | undefined
}

/** The window of a value. */
export function windowOf(calendar: BucketCalendar, value: TimeFilter): Window {
  const pieces = piecesOf(value, 'period')
    .map((piece) => calendar.read(piece))
    // A day that the zone skipped has no moments, but is still a day.
    .filter(({ days, moments }) => (days ? days[0] <= days[1] : !isEmpty(moments)))
  return { calendar, value, pieces, hull: coverOf(calendar, pieces) }
}

/** Whether a value is made of days, rather than of instants. */
export function isDays(value: TimeFilter): boolean {
  return kindOf(value) === 'Period' || kindOf(value) === 'PeriodSet'
}

/** What shows a part or an earlier twin of a value. */
export function formLike(value: TimeFilter): Form {
  if (!isDays(value)) return 'span'
  return UNITS.find((unit) => 'unit' in value && value.unit === unit) ?? 'month'
}

/** The set of some pieces; undefined if an axis has dates in them that no Period can name. */
function setOf(calendar: BucketCalendar, pieces: readonly Stretch[]): TimeFilter | undefined {
  const periods = pieces
    .map((piece) => calendar.show(piece, 'days'))
    .filter((value) => value instanceof PeriodValue)
  const [first] = periods
  if (!first || periods.length < pieces.length) return undefined
  const runs = periods.map((period) => period.wholeDays())
  return setOfRuns(runs, PeriodValue.settingsOf(first))
}

/** The window of some pieces, shown as the same kind of value as another; undefined if there are none. */
export function windowLike({ calendar, value }: Window, pieces: Stretch[]): Window | undefined {
  const hull = coverOf(calendar, pieces)
  if (!hull) return undefined
  const set = kindOf(value) === 'PeriodSet' ? setOf(calendar, pieces) : undefined
  return { calendar, value: set ?? calendar.show(hull, formLike(value)), pieces, hull }
}
