import { readDate } from '../input/date-input'
import { readPeriodText } from '../input/period-text'
import type { DateInput } from '../input/types'
import {
  defaultSettings,
  layerSettings,
  type ResolvedSettings,
  resolveSettings,
  restoreSettings,
} from '../settings/resolve'
import type { Settings } from '../settings/types'
import { invalidArgument, readStored } from '../support/arguments'
import { type Fields, isObject, kindOf } from '../support/value'
import { runsOf } from './comparable'
import type { DayRun } from './day-runs'
import { periodFromJSON } from './period-json'
import { setOfRuns } from './period-value'
import { SetValue } from './set-value'
import type { PeriodSet as PeriodSetType } from './types'

/** The type of `PeriodSet` itself. */
export interface PeriodSetStatic {
  /**
   * The days of these periods, sets, dates and period texts. Settings that are not given come from
   * the first period among them.
   */
  of(members: Iterable<DateInput | PeriodSet>, settings?: Settings): PeriodSet
  /** Reads the result of `toISO()`: period texts joined by commas, or `empty`. */
  parse(text: string, settings?: Settings): PeriodSet
  /** Reads the result of `toJSON()`, or its JSON text. */
  fromJSON(json: unknown, settings?: Settings): PeriodSet
}

function memberRuns(member: unknown, settings: ResolvedSettings): DayRun[] {
  if (kindOf(member)) return runsOf(member, settings)
  const { first, last } = (typeof member === 'string' ? readPeriodText : readDate)(member, settings)
  return [[first, last]]
}

function setOf(members: unknown, options?: Settings): PeriodSet {
  const base = defaultSettings()
  if (!isObject(members) || !(Symbol.iterator in members)) {
    throw invalidArgument(base.locale, 'members', members, 'Period[]')
  }
  const list = [...(members as Iterable<unknown>)]
  const lead = list.find((member) => kindOf(member)?.startsWith('Period'))
  const settings = layerSettings(lead ? restoreSettings(base, lead as Fields) : base, options)
  return setOfRuns(
    list.flatMap((member) => memberRuns(member, settings)),
    settings,
  )
}

function setFromJSON(json: unknown, options?: Settings): PeriodSet {
  const base = resolveSettings(options)
  const stored = readStored(base.locale, json, 'PeriodSet')
  const settings = restoreSettings(base, stored)
  const runs = runsOf(stored, settings)
  for (const period of stored.periods as unknown[]) periodFromJSON(period, base)
  return setOfRuns(runs, settings)
}

/** A PeriodSet as this copy's class, whether it is one, another copy's, or a plain clone. */
export function asPeriodSet(value: unknown): PeriodSet {
  return value instanceof SetValue ? value : setFromJSON(value)
}

/** Any days in one zone, kept as sorted, merged periods. */
export type PeriodSet = PeriodSetType

/** Makes sets of days: `PeriodSet.of([p, q])`, `PeriodSet.of(['2024-05-01', '2024-05-03'])`. */
export const PeriodSet: PeriodSetStatic = {
  of: setOf,
  parse(text, settings) {
    if (typeof text !== 'string')
      throw invalidArgument(resolveSettings(settings).locale, 'text', text, 'string')
    return setOf(text === 'empty' ? [] : text.split(','), settings)
  },
  fromJSON: setFromJSON,
}
