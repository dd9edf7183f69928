import { pad } from '@period-orm/core/internal/time'

/** The first time that has no four-digit year. Only Postgres can compare with it. */
export const YEAR_10000 = 253_402_300_800_000

/** `YYYY-MM-DD HH:MM:SS.mmm`, or with another separator, for the years 0 to 9999. */
export function dateTimeText(time: number, separator = ' '): string {
  return new Date(time).toISOString().slice(0, -1).replace('T', separator)
}

/** `YYYY-MM-DD`, for the years 0 to 9999. */
export function dateText(time: number): string {
  return dateTimeText(time).slice(0, 10)
}

/** A day as Postgres reads it in any year. */
export function postgresDateText(time: number): string {
  return postgresText(time, '')
}

/**
 * A wall-clock time with its offset. A `timestamp` ignores the offset and a `timestamptz` needs
 * it, so the session's zone never matters, even where the entity declares the wrong one of the two.
 */
export function postgresDateTimeText(wall: number, offset: number): string {
  const size = dateTimeText(Math.abs(offset))
    .slice(11, 19)
    .replace(/(:00)+$/, '')
  return postgresText(
    wall,
    ` ${new Date(wall).toISOString().slice(-13, -1)}${offset < 0 ? '-' : '+'}${size}`,
  )
}

function postgresText(time: number, timeOfDay: string): string {
  const date = new Date(time)
  const year = date.getUTCFullYear()
  const rest = `-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}${timeOfDay}`
  return year > 0 ? pad(year, 4) + rest : `${pad(1 - year, 4)}${rest} BC`
}
