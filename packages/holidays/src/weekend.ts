import { invalidArgument, readInteger } from '@period-orm/core/internal/checks'
import { warnOnce } from '@period-orm/core/internal/settings'
import { memoize } from '@period-orm/core/internal/support'
import type { HolidayCalendar } from './calendar'
import { sayOfHolidays } from './messages'

interface WeekInfo {
  readonly weekend: readonly number[]
}

/** Older runtimes have the property, and newer ones the method. */
interface LocaleWithWeeks extends Intl.Locale {
  readonly weekInfo?: WeekInfo
  getWeekInfo?(): WeekInfo
}

const SATURDAY_AND_SUNDAY = [6, 7]
const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun']

const intlWeekend = /* @__PURE__ */ memoize(512, (country: string) => {
  const locale: LocaleWithWeeks = new Intl.Locale('und', { region: country })
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.weekend
})

/** Intl's weekend, with a warning if it lacks the day of rest that date-holidays names. */
function weekendIn(region: string, { settings, dayOffIn }: HolidayCalendar): readonly number[] {
  const known = intlWeekend(region.slice(0, 2))
  const weekend = known ?? SATURDAY_AND_SUNDAY
  const dayOff = WEEKDAYS.indexOf(dayOffIn(region)?.slice(0, 3).toLowerCase() ?? '') + 1
  if (!known || (dayOff > 0 && !weekend.includes(dayOff))) {
    const message = (): string =>
      sayOfHolidays(settings.locale, 'doubtfulWeekend', {
        region,
        weekend: JSON.stringify(weekend),
      })
    warnOnce('DOUBTFUL_WEEKEND', region, message, settings)
  }
  return weekend
}

/** The weekdays that are off: those given, or else those of the weekend in any of the regions. */
export function readWeekend(given: unknown, calendar: HolidayCalendar): Set<number> {
  const { regions, settings } = calendar
  if (given === undefined || given === null) {
    if (regions.length === 0) return new Set(SATURDAY_AND_SUNDAY)
    return new Set(regions.flatMap((region) => weekendIn(region, calendar)))
  }
  if (!Array.isArray(given)) throw invalidArgument(settings.locale, 'weekend', given, '[6, 7]')
  return new Set(given.map((weekday) => readInteger(settings.locale, 'weekend', weekday, 1, 7)))
}
