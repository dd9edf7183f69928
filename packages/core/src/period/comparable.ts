import { ZoneMismatchError } from '../errors'
import { periodReading, readDate } from '../input/date-input'
import { noDate } from '../input/readings'
import { sameDays, startOfDay } from '../settings/clock'
import { type ResolvedSettings, restoreSettings } from '../settings/resolve'
import { invalidArgument, readChoice } from '../checks/arguments'
import { type Fields, hasKind } from '../support/value'
import { halfOpen, type Interval } from '../time/interval'
import { checkSetSize, type DayRun } from './day-runs'
import { periodMessages } from './messages'

/** The instants of whole days. */
export function daysInterval(first: number, last: number, settings: ResolvedSettings): Interval {
  return halfOpen(startOfDay(first, settings), startOfDay(last + 1, settings))
}

/** The instants of a Span, read from its stored fields so that periods need none of its code. */
export function spanInterval(span: Fields, settings: ResolvedSettings): Interval {
  const side = (text: unknown, open: number): number => {
    const instant = text === null ? open : typeof text === 'string' ? Date.parse(text) : NaN
    if (Number.isNaN(instant)) throw noDate(settings, text)
    return instant
  }
  const ends = readChoice(settings.locale, 'ends', span.ends, ['[)', '[]', '(]', '()'])
  return {
    start: side(span.from, -Infinity),
    end: side(span.to, Infinity),
    includesStart: span.from !== null && ends[0] === '[',
    includesEnd: span.to !== null && ends[1] === ']',
  }
}

/** The instants of a Period or Span, in its own zone, or of a date input, in the given one. */
export function intervalOf(value: unknown, settings: ResolvedSettings): Interval {
  if (hasKind(value, 'Span')) return spanInterval(value, settings)
  const { first, last, instant } = readDate(value, settings)
  if (instant !== undefined)
    return { start: instant, end: instant, includesStart: true, includesEnd: true }
  return daysInterval(
    first,
    last,
    hasKind(value, 'Period') ? restoreSettings(settings, value) : settings,
  )
}

/** The days of a Period, which must start at the same instants as those of `settings`. */
export function runOf(period: unknown, settings: ResolvedSettings): DayRun {
  if (!hasKind(period, 'Period')) throw invalidArgument(settings.locale, 'period', period, 'Period')
  const own = restoreSettings(settings, period)
  if (!sameDays(own, settings)) {
    throw new ZoneMismatchError(
      own.rules.id === settings.rules.id
        ? periodMessages.dayStartsDiffer(settings.locale, settings.dayStartsAt, own.dayStartsAt)
        : periodMessages.zonesDiffer(settings.locale, settings.zone, own.zone),
    )
  }
  const { first, last } = periodReading(period, settings)
  return [first, last]
}

/** The periods of a PeriodSet. Anything else, a damaged set too, is its own only member. */
export function membersOf(value: unknown, locale: string): unknown[] {
  const periods = hasKind(value, 'PeriodSet') && value.periods
  if (!Array.isArray(periods)) return [value]
  checkSetSize(periods.length, locale)
  return periods
}

/** The days of a Period or a PeriodSet. */
export function runsOf(value: unknown, settings: ResolvedSettings): DayRun[] {
  return membersOf(value, settings.locale).map((period) => runOf(period, settings))
}
