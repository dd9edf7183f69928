import { DAY, HOUR, modulo } from '../time/days'
import type { ResolvedSettings } from '../settings/resolve'
import { warnOfStaleRules } from '../settings/stale-zone'
import type { BucketCalendar, Stretch } from './calendar'
import type { CycleName } from './step'

type CycleSettings = Pick<ResolvedSettings, 'dayStart' | 'weekStart' | 'fiscalYearStart'>

interface CycleRule {
  readonly length: number
  readonly leastKey: number
  /** The key of the first row, if settings can move it. */
  readonly firstKey?: (settings: CycleSettings) => number
  keyOf(calendar: BucketCalendar, piece: Stretch): number
}

const firstHour = ({ dayStart }: CycleSettings): number => Math.floor(dayStart / HOUR)

function wallOf({ settings }: BucketCalendar, { moments: { start } }: Stretch): number {
  warnOfStaleRules(start, settings)
  return start + settings.rules.offsetAt(start)
}

function dayOf(calendar: BucketCalendar, { days, moments }: Stretch): number {
  return days ? days[0] : calendar.dayAt(moments.start)
}

const hourOf = (wall: number): number => modulo(Math.floor(wall / HOUR), 24)

const RULES: Readonly<Record<CycleName, CycleRule>> = {
  hourOfDay: {
    length: 24,
    leastKey: 0,
    firstKey: firstHour,
    keyOf: (calendar, piece) => hourOf(wallOf(calendar, piece)),
  },
  hourOfWeek: {
    length: 168,
    leastKey: 0,
    firstKey: (settings) => (settings.weekStart - 1) * 24 + firstHour(settings),
    keyOf(calendar, piece) {
      const wall = wallOf(calendar, piece)
      return (calendar.weekdayOf(Math.floor(wall / DAY)) - 1) * 24 + hourOf(wall)
    },
  },
  dayOfWeek: {
    length: 7,
    leastKey: 1,
    firstKey: ({ weekStart }) => weekStart,
    keyOf: (calendar, piece) => calendar.weekdayOf(dayOf(calendar, piece)),
  },
  dayOfMonth: {
    length: 31,
    leastKey: 1,
    keyOf: (calendar, piece) => calendar.dayOfMonth(dayOf(calendar, piece)),
  },
  monthOfYear: {
    length: 12,
    leastKey: 1,
    firstKey: ({ fiscalYearStart }) => fiscalYearStart,
    keyOf: (calendar, piece) => modulo(calendar.monthOf(dayOf(calendar, piece)), 12) + 1,
  },
  quarterOfYear: {
    length: 4,
    leastKey: 1,
    keyOf(calendar, piece) {
      const month = calendar.monthOf(dayOf(calendar, piece))
      return Math.floor(modulo(month + 1 - calendar.settings.fiscalYearStart, 12) / 3) + 1
    },
  },
}

/** A cycle's keys, from where the settings start it. */
export function cycleKeys(cycle: CycleName, settings: CycleSettings): number[] {
  const { length, leastKey, firstKey } = RULES[cycle]
  const skipped = firstKey ? firstKey(settings) - leastKey : 0
  return Array.from({ length }, (_, index) => ((skipped + index) % length) + leastKey)
}

/** The key of the row that gathers a piece of a cycle. */
export function cycleKeyOf(cycle: CycleName, calendar: BucketCalendar, piece: Stretch): number {
  return RULES[cycle].keyOf(calendar, piece)
}
