import { InvalidArgumentError, InvalidDateError, OutOfRangeError } from '@period-orm/core'
import { checkOptions, invalidArgument } from '@period-orm/core/internal/checks'
import {
  defaultSettings,
  type ResolvedSettings,
  resolveSettings,
  warnOfStaleRules,
} from '@period-orm/core/internal/settings'
import type { Fields } from '@period-orm/core/internal/support'
import { DAY, pad, readOffset } from '@period-orm/core/internal/time'
import { CalendarMismatchError } from '../errors'
import { say } from '../messages'
import { type Calendar, type CalendarName, calendarNamed } from './calendars'
import { fieldsOf, type WallFields, wallOf, wallText } from './dates'

/** How times are read and shown. */
export interface CalendarOptions {
  /** A CF calendar or an alias, as a NetCDF file's `calendar` attribute has it. Default: `'standard'`. */
  calendar?: CalendarName | (string & {}) | undefined
  /**
   * An IANA name or a fixed offset; a model calendar takes only the latter. Default: the offset in
   * the text, else UTC, as in CF. The program's default zone is never used.
   */
  zone?: string | undefined
  /** The language of month names and errors. Default: the program's. */
  locale?: string | undefined
}

/** The fields with which every stored value says how to read its times. */
export interface StoredFrame {
  /** The calendar, by its main CF name. */
  readonly calendar: CalendarName
  /** The zone's name or offset. */
  readonly zone: string
  /** The language of month names and errors. */
  readonly locale: string
}

/**
 * A calendar with a zone and a locale. A "moment" in a frame is milliseconds from day 0 in UTC: an
 * instant in the real calendars, and only a count in the others.
 */
export interface Frame extends ResolvedSettings {
  readonly calendar: Calendar
}

// Keeps the distance between any two moments an exact number of milliseconds.
const MAX_YEAR = 99_999

/** The frame with these options, which may hold `otherKeys` too. */
export function readFrame(options: CalendarOptions | undefined, otherKeys: string[] = []): Frame {
  checkOptions(defaultSettings().locale, options, ['calendar', 'zone', 'locale', ...otherKeys])
  const { calendar: name = 'standard', zone = 'UTC', locale } = options ?? {}
  const settings = resolveSettings({ zone, locale })
  const calendar = calendarNamed(settings.locale, name)
  if (!calendar.isReal && settings.rules.id !== 'UTC' && Number.isNaN(readOffset(zone))) {
    throw new InvalidArgumentError(
      say(settings.locale, 'axisModelZone', { calendar: calendar.name, zone }),
    )
  }
  return { ...settings, calendar }
}

/** The fields that a value stores of its frame. */
export function storedFrame({ calendar, zone, locale }: Frame): StoredFrame {
  return { calendar: calendar.name, zone, locale }
}

/** The frame in a stored value. All of it must be there: a default could move the value. */
export function restoreFrame(stored: Fields): Frame {
  const text = (key: keyof StoredFrame): string => {
    const value = stored[key]
    if (typeof value === 'string') return value
    throw invalidArgument(defaultSettings().locale, key, value, 'toJSON()')
  }
  return readFrame({ calendar: text('calendar'), zone: text('zone'), locale: text('locale') })
}

/** Throws unless moments in `from` mean the same in the frame's calendar. */
export function checkComparable(from: Calendar, { calendar, locale }: Frame): void {
  if (from === calendar || (from.isReal && calendar.isReal)) return
  throw new CalendarMismatchError(
    say(locale, 'axisCalendarMismatch', { from: from.name, to: calendar.name }),
  )
}

/** Throws in a model calendar. `name` is what needs a real one. */
export function checkReal({ calendar, locale }: Frame, name: string): void {
  if (calendar.isReal) return
  throw new CalendarMismatchError(say(locale, 'axisNoInstant', { name, calendar: calendar.name }))
}

/** The first moment that the frame can show, and the first that it no longer can. */
export function limitsOf({ calendar }: Frame): [number, number] {
  return [calendar.monthStart(-MAX_YEAR * 12) * DAY, calendar.monthStart((MAX_YEAR + 1) * 12) * DAY]
}

/** The error for a time outside the limits. */
export function outOfRange({ locale }: Frame): OutOfRangeError {
  return new OutOfRangeError(say(locale, 'axisOutOfRange', { max: MAX_YEAR }))
}

/** The error for a date or time that the frame's calendar lacks. */
export function missingDate({ calendar, locale }: Frame, value: string): InvalidDateError {
  return new InvalidDateError(say(locale, 'axisMissingDate', { value, calendar: calendar.name }))
}

/** Returns a moment or wall-clock time that is near enough to the limits for a zone to place it. */
function placeable(frame: Frame, time: number): number {
  if (Math.abs(time) < 2 ** 52) return time
  throw outOfRange(frame)
}

/** What the wall clock shows at a moment. */
export function wallAt(frame: Frame, moment: number): number {
  warnOfStaleRules(placeable(frame, moment), frame)
  return moment + frame.rules.offsetAt(moment)
}

/** The moment of a wall-clock time. A repeated time is the first; a skipped one moves forward. */
export function momentAtWall(frame: Frame, wall: number): number {
  const moment = frame.rules.instantAt(placeable(frame, wall))
  warnOfStaleRules(moment, frame)
  return moment
}

/** The date and time of a moment, which must lie within the limits. */
export function fieldsAt(frame: Frame, moment: number): WallFields {
  const fields = fieldsOf(frame.calendar, wallAt(frame, moment))
  if (Math.abs(fields.year) > MAX_YEAR) throw outOfRange(frame)
  return fields
}

/** The moment with these fields, at an offset if one is given and else in the frame's zone. */
export function momentOf(frame: Frame, fields: WallFields, offset?: number): number {
  if (Math.abs(fields.year) > MAX_YEAR) throw outOfRange(frame)
  const wall = wallOf(frame.calendar, fields)
  if (Number.isNaN(wall)) throw missingDate(frame, wallText(fields).replace(/T00:00:00$/, ''))
  return offset === undefined ? momentAtWall(frame, wall) : wall - offset
}

/** An offset as `+09:00`, with seconds if it has any. */
export function offsetText(offset: number): string {
  const seconds = Math.abs(offset) / 1000
  const minutes = `${pad(Math.floor(seconds / 3600))}:${pad(Math.floor(seconds / 60) % 60)}`
  return (offset < 0 ? '-' : '+') + minutes + (seconds % 60 ? `:${pad(seconds % 60)}` : '')
}

/** A moment as `YYYY-MM-DDTHH:MM:SS+00:00`, in the frame's calendar and zone. */
export function momentText(frame: Frame, moment: number): string {
  return wallText(fieldsAt(frame, moment)) + offsetText(frame.rules.offsetAt(moment))
}
