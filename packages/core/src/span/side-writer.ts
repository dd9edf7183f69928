import { say } from '../messages/period-messages'
import type { ResolvedSettings } from '../settings/resolve'
import { intlDate, intlTime, isWrittenByIntl } from '../text/intl-dates'
import { formatInstant } from '../text/pattern'
import { DAY, MINUTE } from '../time/days'
import type { Interval } from '../time/interval'

/**
 * Writes the dates and times at which spans start and end. The buckets of a report share most of
 * them, so it writes each once. A user's pattern may show anything, and is written every time.
 */
export class SideWriter {
  /** Whether the locale has no words of ours. */
  readonly isByIntl: boolean
  readonly #dates = new Map<number, string>()
  readonly #times = new Map<number, string>()

  constructor(readonly settings: ResolvedSettings) {
    this.isByIntl = isWrittenByIntl(settings.locale)
  }

  dateTime(instant: number): string {
    return `${this.#date(instant)} ${this.#time(instant)}`
  }

  /** The texts of a span's sides, empty for an open one. An end on the start's date is only a time. */
  sides({ start, end }: Interval): { from: string; to: string; isInDay: boolean } {
    const isInDay = end - start < 2 * DAY && this.#dayOf(start) === this.#dayOf(end)
    return {
      from: start > -Infinity ? this.dateTime(start) : '',
      to: end === Infinity ? '' : isInDay ? this.#time(end) : this.dateTime(end),
      isInDay,
    }
  }

  #dayOf(instant: number): number {
    return Math.floor((instant + this.settings.rules.offsetAt(instant)) / DAY)
  }

  #date(instant: number): string {
    const { settings } = this
    const { locale, datePattern } = settings
    if (datePattern) return formatInstant(datePattern, instant, settings)
    const day = this.#dayOf(instant)
    let date = this.#dates.get(day)
    if (date === undefined) {
      date = this.isByIntl
        ? intlDate(locale, 'shortDate', day)
        : formatInstant(say(locale, 'shortDate'), instant, settings)
      this.#dates.set(day, date)
    }
    return date
  }

  /** The time of day, with its offset if clocks showed it twice. */
  #time(instant: number): string {
    const { settings } = this
    const { rules, timePattern } = settings
    const wall = instant + rules.offsetAt(instant)
    const time = timePattern
      ? formatInstant(timePattern, instant, settings)
      : this.#usualTime(instant, wall)
    const isClear = rules.instantAt(wall) === instant || timePattern?.includes('Z')
    return isClear ? time : `${time} ${formatInstant('Z', instant, settings)}`
  }

  /** As precise as it needs to be. */
  #usualTime(instant: number, wall: number): string {
    const millis = wall - Math.floor(wall / DAY) * DAY
    let time = this.#times.get(millis)
    if (time === undefined) {
      const pattern = millis % MINUTE === 0 ? 'HH:mm' : millis % 1000 ? 'HH:mm:ss.SSS' : 'HH:mm:ss'
      time = this.isByIntl
        ? intlTime(this.settings.locale, wall)
        : formatInstant(pattern, instant, this.settings)
      this.#times.set(millis, time)
    }
    return time
  }
}
