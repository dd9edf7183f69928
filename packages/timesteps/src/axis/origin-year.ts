// In the standard and Julian calendars, CF files go from the year -1 straight to 1. Our times have
// a year 0 between them, as ISO 8601 has. The origin in a `units` text is numbered as in the files.

import type { Calendar } from '../calendar/calendars'
import { wallText } from '../calendar/dates'
import { fieldsAt, type Frame, offsetText } from '../calendar/frame'

/** Whether the origins of axes in this calendar are written without a year 0. */
export function lacksYearZero({ name }: Calendar): boolean {
  return name === 'standard' || name === 'julian'
}

/** An origin as a `units` text has it. */
export function originText(frame: Frame, origin: number, hasYearZero: boolean): string {
  const fields = fieldsAt(frame, origin)
  const year = hasYearZero || fields.year > 0 ? fields.year : fields.year - 1
  const text = wallText({ ...fields, year }).replace('T', ' ')
  return frame.rules.id === 'UTC' ? text : `${text} ${offsetText(frame.rules.offsetAt(origin))}`
}
