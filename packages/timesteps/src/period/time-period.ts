import { invalidArgument, readChoice } from '@period-orm/core/internal/checks'
import { cleanText } from '@period-orm/core/internal/text'
import { compareIntervals, ENDS } from '@period-orm/core/internal/time'
import { readAxis, type TimeStepOptions } from '../axis/axis'
import { type CalendarOptions, readFrame } from '../calendar/frame'
import { readMoment, type TimeInput } from '../time/time-input'
import { TimePeriodValue } from './period-value'
import { momentsOf } from './placement'
import { momentsBetween, readStoredPeriod } from './stored-period'
import type { EndsOptions, TimePeriod as TimePeriodType } from './types'

/** The type of `TimePeriod` itself. */
export interface TimePeriodStatic {
  /** The period from one time to another. */
  of(start: TimeInput, end: TimeInput, options?: CalendarOptions & EndsOptions): TimePeriod
  /** Reads one step from an origin, such as `1 month since 2001-02-01`, or the result of `toISO()`. */
  parse(text: string, options?: TimeStepOptions & EndsOptions): TimePeriod
  /** Reads the result of `toJSON()`, or its JSON text. */
  fromJSON(json: unknown): TimePeriod
  /** Orders periods by start and then by end, for `sort`. */
  compare(a: TimePeriod, b: TimePeriod): number
}

function periodOf(
  start: TimeInput,
  end: TimeInput,
  options?: CalendarOptions & EndsOptions,
): TimePeriod {
  const { locale } = readFrame(options, ['ends'])
  if (start === undefined) throw invalidArgument(locale, 'start', start, 'TimeInput')
  const axis = readAxis('days', { ...options, since: start }, ['ends'], true)
  const { frame, origin } = axis
  return new TimePeriodValue(
    axis,
    momentsBetween(frame, origin, readMoment(frame, end), options?.ends),
  )
}

const BRACKETED = /^([[(])([^/,]+)[/,]([^/,]+)([\])])$/

function parsePeriod(text: string, options?: TimeStepOptions & EndsOptions): TimePeriod {
  const { locale } = readFrame(options, ['ends', 'since', 'format'])
  if (typeof text !== 'string') throw invalidArgument(locale, 'text', text, 'string')
  const clean = cleanText(locale, text)
  const [, opening, start, end, closing] = BRACKETED.exec(clean) ?? []
  if (start && end) {
    const ends = readChoice(locale, 'ends', `${opening}${closing}`, ENDS)
    if ((options?.ends ?? ends) !== ends)
      throw invalidArgument(locale, 'ends', options?.ends, [ends])
    return periodOf(start, end, { ...options, ends })
  }
  const [from = '', to, ...more] = clean.split('/')
  if (to !== undefined && more.length === 0) return periodOf(from, to, options)
  const axis = readAxis(text, options, ['ends'])
  const moments = momentsBetween(axis.frame, axis.origin, axis.momentAt(1), options?.ends)
  return new TimePeriodValue(axis, moments)
}

/** A stretch of time on an axis, in any calendar. */
export type TimePeriod = TimePeriodType

/** Makes periods on an axis: `TimePeriod.parse('1 day since 2001-02-30', { calendar: '360_day' })`. */
export const TimePeriod: TimePeriodStatic = {
  of: periodOf,
  parse: parsePeriod,
  fromJSON(json) {
    const { axis, moments } = readStoredPeriod(json)
    return new TimePeriodValue(axis, moments)
  },
  compare(a, b) {
    const { axis, moments } = readStoredPeriod(a)
    return compareIntervals(moments, momentsOf(axis.frame, b))
  },
}
