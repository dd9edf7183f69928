import {
  type DayPeriod,
  type MonthPeriod,
  Period,
  type QuarterPeriod,
  type Settings,
  type WeekPeriod,
  type YearPeriod,
} from '@period-orm/core'
import { readChoice } from '@period-orm/core/internal/checks'
import {
  layerSettings,
  type ResolvedSettings,
  resolveSettings,
  warnOnce,
} from '@period-orm/core/internal/settings'
import { DAY, dayNumber, dayText, hostZone, pad } from '@period-orm/core/internal/time'
import type { PluginFunc } from 'dayjs'
import type { ZonedDayjs } from './dayjs-fields'
import { tagOfLocale } from './locale-names'
import { say } from './messages'

/** The units of `period()`. A `week` starts as the Dayjs's locale says, and an `isoWeek` on Monday. */
export type DayjsUnit = 'day' | 'week' | 'isoWeek' | 'month' | 'quarter' | 'year'

declare module 'dayjs' {
  interface Dayjs {
    /** The day that holds this instant, in this value's zone and locale. */
    period(unit: 'day', settings?: Settings): DayPeriod
    /** The week that holds this instant: that of this value's locale, or of ISO 8601. */
    period(unit: 'week' | 'isoWeek', settings?: Settings): WeekPeriod
    /** The month that holds this instant, in this value's zone and locale. */
    period(unit: 'month', settings?: Settings): MonthPeriod
    /** The quarter that holds this instant, in this value's zone and locale. */
    period(unit: 'quarter', settings?: Settings): QuarterPeriod
    /** The year that holds this instant, in this value's zone and locale. */
    period(unit: 'year', settings?: Settings): YearPeriod
    /** The unit that holds this instant, in this value's zone and locale. */
    period(unit: DayjsUnit, settings?: Settings): UnitPeriod
  }
}

type UnitPeriod = DayPeriod | WeekPeriod | MonthPeriod | QuarterPeriod | YearPeriod

const UNITS: readonly DayjsUnit[] = ['day', 'week', 'isoWeek', 'month', 'quarter', 'year']
const ISO_WEEKS: Settings = { weekStart: 1, firstWeekContainsDate: 4 }

// Asking Intl for it takes longer than all the rest of a call.
let hostZoneName: string | undefined

function zoneOf({ $x, $u, $offset }: ZonedDayjs): string {
  if ($x?.$timezone) return $x.$timezone
  if ($u) return 'UTC'
  if ($offset === undefined) return (hostZoneName ??= hostZone()[0])
  const minutes = Math.abs($offset)
  return `${$offset < 0 ? '-' : '+'}${pad(Math.floor(minutes / 60))}:${pad(minutes % 60)}`
}

function weeksOf(date: ZonedDayjs): Settings {
  const { weekStart, yearStart } = date.$locale?.() ?? {}
  return { weekStart: weekStart || 7, firstWeekContainsDate: yearStart === 4 ? 4 : 1 }
}

/** Warns where a Dayjs shows one date and its instant has another, so either could be meant. */
function checkOffset(date: ZonedDayjs, settings: ResolvedSettings): void {
  const { zone, rules, locale } = settings
  if (zone !== date.$x?.$timezone) return
  const instant = date.valueOf()
  const actual = Math.floor((instant + rules.offsetAt(instant)) / DAY)
  const shown = dayNumber(date.year(), date.month() + 1, date.date())
  if (shown === actual) return
  const params = { zone, shown: dayText(shown), actual: dayText(actual) }
  warnOnce('DAYJS_STALE_OFFSET', zone, () => say(locale, 'dayjsStaleOffset', params), settings)
}

function period(this: ZonedDayjs, name: DayjsUnit, overrides?: Settings): UnitPeriod {
  const own: Settings = {
    zone: zoneOf(this),
    locale: tagOfLocale(this.locale()),
    ...(name === 'isoWeek' ? ISO_WEEKS : weeksOf(this)),
  }
  const settings = layerSettings(resolveSettings(own), overrides)
  const unit = readChoice(settings.locale, 'unit', name, UNITS)
  const found = Period.with(own)[unit === 'isoWeek' ? 'week' : unit](this, overrides)
  checkOffset(this, settings)
  return found
}

/** Adds `period(unit)` to every Dayjs: `dayjs.extend(periodPlugin)`. */
export const periodPlugin: PluginFunc = (_options, { prototype }) => {
  Object.assign(prototype, { period })
}
