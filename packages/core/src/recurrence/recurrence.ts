import { durationOfParts } from '../duration/duration-value'
import {
  createStatics,
  type Recogniser,
  type Resolver,
  withStoredLocale,
} from '../settings/bind-factories'
import type { Duration } from '../duration/types'
import type { PeriodList } from '../period/period-list'
import { readLocale, type ResolvedSettings } from '../settings/resolve'
import type { Settings } from '../settings/types'
import type { BoundedSpan } from '../span/types'
import { checkOptions, invalidArgument, isOptions, readStored } from '../checks/arguments'
import { Value } from '../checks/value-base'
import { readRecurrenceText, recurrenceWords } from './recurrence-text'
import { readRule, type Rule } from './rule'
import type {
  Recurrence as RecurrenceType,
  RecurrenceFactories,
  RecurrenceJSON,
  WindowOptions,
} from './types'
import { windowsOf } from './windows'

/** The class behind `Recurrence`, where its members are documented. */
class RecurrenceValue extends Value implements RecurrenceType {
  readonly kind = 'period-orm/Recurrence'
  readonly version = 1
  declare readonly times: number
  declare readonly duration: Duration | null
  declare readonly every: Duration
  declare readonly locale: string
  readonly #rule: Rule
  readonly #settings: ResolvedSettings

  constructor(rule: Rule, settings: ResolvedSettings) {
    super()
    this.#rule = rule
    this.#settings = settings
    this.times = rule.times
    this.duration = rule.duration && durationOfParts(rule.duration, settings)
    this.every = durationOfParts(rule.every, settings)
    this.locale = settings.locale
    Object.freeze(this)
  }

  windows(within: unknown, options?: WindowOptions): PeriodList<BoundedSpan> {
    return windowsOf(this.#rule, within, options, this.#settings)
  }

  cycles(within: unknown, options?: WindowOptions): PeriodList<BoundedSpan> {
    return windowsOf({ ...this.#rule, times: 1, duration: null }, within, options, this.#settings)
  }

  isEqual(other: unknown): boolean {
    const rule = readRule(this.locale, readStored(this.locale, other, 'Recurrence'))
    return JSON.stringify(rule) === JSON.stringify(this.#rule)
  }

  override toString(): string {
    return this.format()
  }

  format(options?: Pick<Settings, 'locale'>): string {
    checkOptions(this.locale, options, ['locale'])
    return recurrenceWords(readLocale(this.locale, options?.locale), this.#rule)
  }

  toJSON(): RecurrenceJSON {
    return { ...this, duration: this.duration?.toJSON() ?? null, every: this.every.toJSON() }
  }

  protected summary(): string {
    return this.toString()
  }
}

function createFactories(resolve: Resolver): Omit<RecurrenceFactories, 'safeParse' | 'with'> {
  return {
    of(fields: unknown, options?: Settings) {
      const settings = resolve(options)
      const { locale } = settings
      if (!isOptions(fields)) {
        throw invalidArgument(locale, 'recurrence', fields, '{ times, duration, every }')
      }
      checkOptions(locale, fields, ['times', 'duration', 'every'])
      return new RecurrenceValue(
        readRule(locale, { times: 1, duration: null, ...fields }),
        settings,
      )
    },
    parse(text: unknown, options?: Settings) {
      const settings = resolve(options)
      return new RecurrenceValue(readRecurrenceText(settings.locale, text), settings)
    },
    fromJSON(json: unknown, options?: Settings) {
      const base = resolve(options)
      const stored = readStored(base.locale, json, 'Recurrence')
      const settings = withStoredLocale(base, stored)
      return new RecurrenceValue(readRule(settings.locale, stored), settings)
    },
  }
}

/** Something that happens so many times, perhaps for so long, in every cycle. Immutable. */
export type Recurrence = RecurrenceType

/** Makes recurrences: `Recurrence.of({ times: 2, every: 'week' })`, `Recurrence.parse('once a day')`. */
export const Recurrence: RecurrenceFactories & Recogniser<Recurrence> =
  /* @__PURE__ */ createStatics('Recurrence', createFactories)
