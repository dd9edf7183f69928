import type { TimeFilter } from '../columns/placeable'
import { PeriodValue, unitHolding } from '../period/period-value'
import type { ResolvedSettings } from '../settings/resolve'
import { formatPattern } from '../text/pattern'
import { DAY, HOUR, modulo, monthIndexOf, monthStart } from '../time/days'
import { sayOfSeries } from './messages'
import type { CycleName } from './step'

/** A bucket's text. That of a free Period is a sentence, so it is written short enough for a chart. */
export function labelOf(value: TimeFilter): string {
  const isFree = value instanceof PeriodValue && value.unit === null
  return isFree ? value.format({ style: 'compact' }) : String(value)
}

/** `H1 2024` for a Period that is just one half of a year, which has no text of its own. */
export function halfLabel(value: TimeFilter): string | undefined {
  if (!(value instanceof PeriodValue)) return undefined
  const settings = PeriodValue.settingsOf(value)
  const [first, last] = value.wholeDays()
  const month = monthIndexOf(first)
  const passed = modulo(month + 1 - settings.fiscalYearStart, 12)
  const isHalf =
    passed % 6 === 0 && first === monthStart(month) && last + 1 === monthStart(month + 6)
  if (!isHalf) return undefined
  const year = String(unitHolding('year', first, settings))
  return sayOfSeries(settings.locale, 'halfYear', { half: passed / 6 + 1, year })
}

/** The name of a cycle's row, such as `Monday`. */
export function cycleLabel(cycle: CycleName, key: number, settings: ResolvedSettings): string {
  const write = (pattern: string, wall: number): string => {
    const text = formatPattern(pattern, wall, wall, settings)
    return text.charAt(0).toUpperCase() + text.slice(1)
  }
  const firstMonday = 4 * DAY
  switch (cycle) {
    case 'hourOfDay':
      return write('HH:mm', key * HOUR)
    case 'hourOfWeek':
      return write('dddd HH:mm', firstMonday + key * HOUR)
    case 'dayOfWeek':
      return write('dddd', firstMonday + (key - 1) * DAY)
    case 'dayOfMonth':
      return String(key)
    case 'monthOfYear':
      return write('MMMM', monthStart(1970 * 12 + key - 1) * DAY)
    case 'quarterOfYear':
      return sayOfSeries(settings.locale, 'quarterOfAnyYear', { quarter: key })
  }
}
