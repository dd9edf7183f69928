import { dateText, dateTimeText } from '../syntax'
import type { TimeColumn } from './time-column'

/**
 * What to write for a time in a column's numbers, in a form that no driver shifts. A date and time
 * without a zone is written as UTC shows it.
 */
export function writtenValue({ kind, storage }: TimeColumn, at: number): string | number {
  switch (storage.form) {
    case 'instant':
    case 'isoText':
      return new Date(at).toISOString()
    case 'wallClock':
      return dateTimeText(at)
    case 'date':
    case 'dayText':
      return dateText(at)
    case 'dayDigits':
      return dateText(at).replaceAll('-', '')
    case 'epochOrText':
      return kind === 'date' ? at / storage.unitMillis : at
    case 'number':
      return at
  }
}
