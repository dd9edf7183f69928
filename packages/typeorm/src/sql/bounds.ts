import type { TimeColumn } from '../columns/time-column'
import type { Cut } from './cuts'
import { thresholdText } from './sqlite-text'
import {
  dateText,
  dateTimeText,
  postgresDateText,
  postgresDateTimeText,
  YEAR_10000,
} from './time-text'

/** The value that a column is compared with at a cut on its own clock. */
export function boundValue({ storage, dialect }: TimeColumn, cut: Cut): string | number {
  switch (storage.form) {
    case 'dateTime':
      return dialect === 'postgres'
        ? postgresDateTimeText(cut.at, cut.offset ?? 0)
        : dateTimeText(cut.at)
    case 'mysqlInstant':
      return cut.at / 1000
    case 'isoText':
      // Without its `Z`, a bound sorts before the same time with any further digits.
      return dateTimeText(cut.at, 'T') + (cut.isAfter ? 'Z' : '')
    case 'sqliteText':
      return thresholdText(cut)
    case 'day':
      return dialect === 'postgres' && !storage.isText ? postgresDateText(cut.at) : dateText(cut.at)
    case 'number':
      return cut.at
  }
}

/** The least bound that cannot be written for this column. No value in it is so great. */
export function boundLimit({ storage, dialect }: TimeColumn): number {
  const isNative = storage.form === 'dateTime' || (storage.form === 'day' && !storage.isText)
  const isNumber = storage.form === 'number' || storage.form === 'mysqlInstant'
  return isNumber || (isNative && dialect === 'postgres') ? Infinity : YEAR_10000
}
