import { InvalidDateError, PeriodError } from '../errors'
import { readDate } from '../input/date-input'
import { readPeriodText } from '../input/period-text'
import { readRange } from '../input/range-input'
import { unitsReading } from '../input/readings'
import { relativeUnits, unitToDate } from '../input/relative-text'
import { currentDay } from '../settings/clock'
import {
  bindSettings,
  layerSettings,
  type ResolvedSettings,
  type SettingsSource,
} from '../settings/resolve'
import type { Settings } from '../settings/types'
import { invalidArgument, readFlag, readInteger } from '../checks/arguments'
import { compareEnds, compareStarts } from '../time/interval'
import { type Unit, unitIndex, UNITS } from '../time/units'
import { readUnit, readUnitCounts } from './amount'
import type { PeriodFactories, RangeOptions, RelativeOptions } from './factory-types'
import { asPeriod, periodFromJSON } from './period-json'
import { periodOfReading, PeriodValue, unitHolding } from './period-value'

function unitOfDate(unit: Unit, date: unknown, settings: ResolvedSettings): PeriodValue {
  if (unit === 'year' && typeof date === 'number') {
    const year = readInteger(settings.locale, unit, date)
    return periodOfReading(unitsReading(unit, year, year, settings), settings)
  }
  const { first, last, unit: given } = readDate(date, settings)
  if (given === 'week' && unit !== 'day') return unitHolding(unit, first + 3, settings)
  if (first !== last && unitIndex(unit, first, settings) !== unitIndex(unit, last, settings)) {
    throw new InvalidDateError(invalidArgument(settings.locale, unit, date, 'YYYY-MM-DD').message)
  }
  return unitHolding(unit, first, settings)
}

function oneUnitCount({ locale }: ResolvedSettings, counts: unknown): [Unit, number] {
  const [only, ...more] = readUnitCounts(locale, counts, 0)
  if (more.length > 0) throw invalidArgument(locale, 'amount', counts, '{ months: 1 }')
  return only!
}

/** The factories that start from the settings that `source` gives. None of them uses `this`. */
export function createFactories(source: SettingsSource): PeriodFactories {
  const resolve = (options?: Settings, otherKeys?: readonly string[]): ResolvedSettings =>
    layerSettings(source(), options, otherKeys)

  const neighbour =
    (unit: Unit, offset: number) =>
    (options?: Settings): PeriodValue => {
      const settings = resolve(options)
      return periodOfReading(relativeUnits(unit, offset, offset, settings), settings)
    }

  const counted =
    (direction: number) =>
    (count: number, unit: unknown, options?: RelativeOptions): PeriodValue => {
      const settings = resolve(options, ['includeCurrent'])
      const { locale } = settings
      const near = readFlag(locale, 'includeCurrent', options?.includeCurrent) ? 0 : 1
      const far = readInteger(locale, 'count', count, near)
      const [from, to] = direction < 0 ? [-far, -near] : [near, far]
      const { first, last } = relativeUnits(readUnit(locale, unit), from, to, settings)
      return new PeriodValue(first, last, null, settings)
    }

  const range = (
    from: unknown,
    to: unknown,
    options: RangeOptions | undefined,
    keys: readonly string[],
    mayOpen: readonly [start: boolean, end: boolean],
  ): PeriodValue => {
    const settings = resolve(options, keys)
    const flag = (
      name: 'excludeEnd' | 'allowBeginless' | 'allowEndless',
      fallback: boolean,
    ): boolean => readFlag(settings.locale, name, options?.[name], fallback)
    const rules = {
      excludeEnd: flag('excludeEnd', false),
      allowBeginless: flag('allowBeginless', mayOpen[0]),
      allowEndless: flag('allowEndless', mayOpen[1]),
    }
    return periodOfReading(readRange(from, to, rules, settings), settings)
  }

  const parse = (text: unknown, options?: Settings): PeriodValue => {
    const settings = resolve(options)
    return periodOfReading(readPeriodText(text, settings), settings)
  }

  const factories: Record<string, unknown> = {
    today: neighbour('day', 0),
    yesterday: neighbour('day', -1),
    tomorrow: neighbour('day', 1),
    last: counted(-1),
    next: counted(1),
    around(last: unknown, next: unknown, options?: Settings) {
      const settings = resolve(options)
      const today = currentDay(settings)
      const [backUnit, back] = oneUnitCount(settings, last)
      const [aheadUnit, ahead] = oneUnitCount(settings, next)
      const { first } = relativeUnits(backUnit, -back, 0, settings, today)
      return new PeriodValue(
        first,
        relativeUnits(aheadUnit, 0, ahead, settings, today).last,
        null,
        settings,
      )
    },
    toDate(unit: unknown, options?: Settings) {
      const settings = resolve(options)
      return periodOfReading(unitToDate(readUnit(settings.locale, unit), settings), settings)
    },
    of: (from: unknown, to: unknown, options?: RangeOptions) =>
      range(from, to, options, ['excludeEnd', 'allowBeginless', 'allowEndless'], [true, true]),
    bounded: (from: unknown, to: unknown, options?: RangeOptions) =>
      range(from, to, options, ['excludeEnd'], [false, false]),
    since: (from: unknown, options?: Settings) => range(from, null, options, [], [false, true]),
    until: (to: unknown, options?: RangeOptions) =>
      range(null, to, options, ['excludeEnd'], [true, false]),
    all: (options?: Settings) => range(null, null, options, [], [true, true]),
    parse,
    safeParse(text: unknown, options?: Settings) {
      try {
        return { success: true, data: parse(text, options) }
      } catch (error) {
        if (error instanceof PeriodError) return { success: false, error }
        throw error
      }
    },
    fromJSON: (json: unknown, options?: Settings) => periodFromJSON(json, resolve(options)),
    compare(a: unknown, b: unknown) {
      const [left, right] = [asPeriod(a).instants(), asPeriod(b).instants()]
      return compareStarts(left, right) || compareEnds(left, right)
    },
    with: (settings: Settings) => createFactories(bindSettings(source, settings)),
  }
  for (const unit of UNITS) {
    const name = unit.charAt(0).toUpperCase() + unit.slice(1)
    factories[unit] = (date: unknown, options?: Settings) =>
      unitOfDate(unit, date, resolve(options))
    factories[`this${name}`] = neighbour(unit, 0)
    factories[`last${name}`] = neighbour(unit, -1)
    factories[`next${name}`] = neighbour(unit, 1)
  }
  // One class serves every kind of period; the public types say which kind each factory gives.
  return factories as unknown as PeriodFactories
}
