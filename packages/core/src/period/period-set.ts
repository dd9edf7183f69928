import {
  createStatics,
  type Recogniser,
  type Resolver,
  type ParseResult,
} from '../settings/bind-factories'
import { columnInput } from '../bounds/column-input'
import { readDate } from '../input/date-input'
import { readPeriodText } from '../input/period-text'
import { readSetText } from '../input/set-text'
import {
  defaultSettings,
  layerSettings,
  type ResolvedSettings,
  restoreSettings,
} from '../settings/resolve'
import type { Settings } from '../settings/types'
import { settingsOfValue } from '../settings/value-settings'
import { boundlessError, invalidArgument, readStored } from '../checks/arguments'
import { type Fields, hasKind, isObject, kindOf } from '../support/value'
import { membersOf, runsOf } from './comparable'
import { checkSetSize, type DayRun, MAX_SET_SIZE } from './day-runs'
import type { DateOptions, DateOrNumber } from './factory-types'
import { periodFromJSON } from './period-json'
import { setOfRuns } from './period-value'
import { SetValue } from './set-value'
import type { PeriodSet as PeriodSetType } from './types'

/** The ways to make a set of days. */
export interface PeriodSetFactories {
  /**
   * The days of these periods, sets, dates and period texts. Settings that are not given come from
   * the first period among them.
   */
  of(members: Iterable<DateOrNumber | PeriodSet>, options?: DateOptions): PeriodSet
  /** Reads period texts joined by commas, as `toISO()` and `toString()` write them. */
  parse(text: string, settings?: Settings): PeriodSet
  /** As `parse`, but gives the error instead of throwing it. */
  safeParse(text: unknown, settings?: Settings): ParseResult<PeriodSet>
  /** Reads the result of `toJSON()`, or its JSON text. */
  fromJSON(json: unknown, settings?: Settings): PeriodSet
  /** The same factories, bound to these settings. */
  with(settings: Settings): PeriodSetFactories
}

function memberRuns(member: unknown, settings: ResolvedSettings): DayRun[] {
  if (kindOf(member)) return runsOf(member, settings)
  const { first, last } = (typeof member === 'string' ? readPeriodText : readDate)(member, settings)
  return [[first, last]]
}

function isIterable(value: unknown): value is Fields & Iterable<unknown> {
  return isObject(value) && Symbol.iterator in value
}

function setOf(members: unknown, base: ResolvedSettings, options?: DateOptions): PeriodSet {
  if (!isIterable(members)) {
    throw invalidArgument(base.locale, 'members', members, 'Period[]')
  }
  if (members.count === Infinity) throw boundlessError(base.locale, 'PeriodSet.of()')
  checkSetSize(Number(members.count ?? members.length ?? members.size ?? 0), base.locale)
  const list: unknown[] = []
  let size = 0
  for (const member of members) {
    // A set among the members counts with all of its periods.
    size += Math.max(1, membersOf(member, base.locale).length)
    checkSetSize(size, base.locale)
    list.push(member)
  }
  const lead = list.find((member) => hasKind(member, 'Period') || hasKind(member, 'PeriodSet'))
  const settings = layerSettings(lead ? settingsOfValue(lead, base) : base, options, ['column'])
  return setOfRuns(
    list.flatMap((member) =>
      memberRuns(columnInput(member, options?.column, settings.locale), settings),
    ),
    settings,
  )
}

function setFromJSON(json: unknown, base: ResolvedSettings): PeriodSet {
  const stored = readStored(base.locale, json, 'PeriodSet')
  const settings = restoreSettings(base, stored)
  const runs = runsOf(stored, settings)
  for (const period of membersOf(stored, settings.locale)) periodFromJSON(period, base)
  return setOfRuns(runs, settings)
}

/** A PeriodSet as this copy's class, whether it is one, another copy's, or a plain clone. */
export function asPeriodSet(value: unknown): PeriodSet {
  return value instanceof SetValue ? value : setFromJSON(value, defaultSettings())
}

function createFactories(resolve: Resolver): Omit<PeriodSetFactories, 'safeParse' | 'with'> {
  return {
    of: (members, settings) => setOf(members, resolve(), settings),
    parse(text, options) {
      const settings = resolve(options)
      if (typeof text !== 'string') throw invalidArgument(settings.locale, 'text', text, 'string')
      const members = readSetText(text, settings, MAX_SET_SIZE + 1)
      checkSetSize(members.length, settings.locale)
      return setOfRuns(
        members.map(({ first, last }) => [first, last]),
        settings,
      )
    },
    fromJSON: (json, settings) => setFromJSON(json, resolve(settings)),
  }
}

/** Any days in one zone, kept as sorted, merged periods. */
export type PeriodSet = PeriodSetType

/** Makes sets of days: `PeriodSet.of([p, q])`, `PeriodSet.of(['2024-05-01', '2024-05-03'])`. */
export const PeriodSet: PeriodSetFactories & Recogniser<PeriodSet> = /* @__PURE__ */ createStatics(
  'PeriodSet',
  createFactories,
)
