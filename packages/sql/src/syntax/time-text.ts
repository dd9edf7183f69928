import { DAY, dayNumber, readOffset } from '@period-orm/core/internal/time'

/** The first time that has no four-digit year. */
export const YEAR_10000 = 253_402_300_800_000

const TIME =
  /^(\d{4,6})-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)? ?(Z|[-+][\d:]+)?( BC)?$/

/** `YYYY-MM-DD HH:MM:SS.mmm`, or with another separator, for the years 0 to 9999. */
export function dateTimeText(time: number, separator = ' '): string {
  return new Date(time).toISOString().slice(0, -1).replace('T', separator)
}

/** `YYYY-MM-DD`, for the years 0 to 9999. */
export function dateText(time: number): string {
  return dateTimeText(time).slice(0, 10)
}

/** A date and time as a database prints it. */
export interface PrintedTime {
  /** What the text shows, in milliseconds since 1970. Microseconds are cut, as in a Date. */
  readonly wall: number
  /** How far that is ahead of UTC, if the text says so. */
  readonly offset: number | undefined
  readonly hasTimeOfDay: boolean
}

/** Reads a date or time that a database printed; undefined if it is none. */
export function readTimeText(text: string): PrintedTime | undefined {
  const [, year, month, day, hour, minute = 0, second = 0, fraction = '', offset, era] =
    TIME.exec(text) ?? []
  if (!year || !month || !day) return undefined
  const midnight = dayNumber(era ? 1 - +year : +year, +month, +day) * DAY
  const date = new Date(midnight)
  if (date.getUTCMonth() + 1 !== +month || date.getUTCDate() !== +day) return undefined
  const seconds = (+(hour ?? 0) * 60 + +minute) * 60 + +second
  return {
    wall: midnight + seconds * 1000 + +fraction.padEnd(3, '0').slice(0, 3),
    offset: offset === undefined ? undefined : readOffset(offset),
    hasTimeOfDay: hour !== undefined,
  }
}
