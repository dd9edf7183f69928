import { InvalidArgumentError } from '@period-orm/core'
import { show } from '@period-orm/core/internal/checks'
import { cleanText } from '@period-orm/core/internal/text'
import { type CalendarOptions, readFrame } from '../calendar/frame'
import { say } from '../messages'
import { restoreAxis, storedFields } from './axis'
import { RangeValue } from './range-value'
import { TimeStep } from './time-step'
import type { StepRange as StepRangeType } from './types'

/** The type of `StepRange` itself. Other ranges come from `axis.range()`. */
export interface StepRangeStatic {
  /** Reads a GrADS line such as `TDEF 12 LINEAR 00Z01JAN2000 1mo`. Its first step has index 0. */
  fromGrads(line: string, options?: CalendarOptions): StepRange
  /** Reads the result of `toJSON()`, or its JSON text. */
  fromJSON(json: unknown): StepRange
}

const TDEF = /^(?:TDEF )?(\d+) LINEAR (\S*[a-z]{3})(\d\d|\d{4}) (\d+ ?[a-z]+)$/i

/** GrADS takes a year of two digits as one from 1950 to 2049. */
function fullYear(year: string): string {
  return year.length === 4 ? year : (+year < 50 ? '20' : '19') + year
}

/** Whole steps in a row on an axis. */
export type StepRange = StepRangeType

/** Makes ranges of steps: `StepRange.fromGrads('TDEF 12 LINEAR 00Z01JAN2000 1mo')`. */
export const StepRange: StepRangeStatic = {
  fromGrads(line, options) {
    const { locale } = readFrame(options)
    const match = typeof line === 'string' && TDEF.exec(cleanText(locale, line))
    if (!match) {
      throw new InvalidArgumentError(say(locale, 'axisUnreadableTdef', { value: show(line) }))
    }
    const [, count, beforeYear, year = '', step = ''] = match
    return TimeStep.parse(step, { ...options, since: beforeYear + fullYear(year) }).range(
      Number(count),
    )
  },
  fromJSON(json) {
    const { axis, firstIndex, count } = storedFields(json, 'StepRange')
    const arithmetic = restoreAxis(storedFields(axis, 'TimeStep'))
    return new RangeValue(TimeStep.fromJSON(axis), arithmetic, firstIndex, count)
  },
}
