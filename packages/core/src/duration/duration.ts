import type { Settings } from '../settings/types'
import { readStored } from '../checks/arguments'
import { parseParts, readDurationUnit, readParts, storedParts } from './duration-input'
import { durationOfParts } from './duration-value'
import { readMoments, withStoppedClock } from './instant-input'
import { balance, compareParts, readFrame } from './measure'
import { partsOfUnit } from './parts'
import {
  createStatics,
  type Recogniser,
  type Resolver,
  unitAndOptions,
  withStoredLocale,
} from '../settings/bind-factories'
import type {
  AnchorOptions,
  BetweenOptions,
  Duration as DurationType,
  DurationFactories,
} from './types'

function createFactories(resolve: Resolver): Omit<DurationFactories, 'safeParse' | 'with'> {
  const between = (start: unknown, end: unknown, options?: BetweenOptions): Duration => {
    const settings = resolve(options, ['largestUnit'])
    const largest = readDurationUnit(settings.locale, options?.largestUnit ?? 'hour', 'largestUnit')
    const [anchor, { instant }] = readMoments(start, end, withStoppedClock(settings))
    const elapsed = partsOfUnit('millisecond', instant - anchor.instant)
    return durationOfParts(balance(elapsed, largest, { settings, anchor }), settings)
  }

  return {
    of(input: unknown, ...rest: unknown[]) {
      const [unit, options] = unitAndOptions<Settings>(rest)
      const settings = resolve(options)
      return durationOfParts(readParts(settings.locale, input, unit), settings)
    },
    parse(text: unknown, options?: Settings) {
      const settings = resolve(options)
      return durationOfParts(parseParts(settings.locale, text), settings)
    },
    between,
    sinceEpoch: (...given: [end?: unknown, options?: BetweenOptions]) =>
      between(new Date(0), given.length > 0 ? given[0] : 'now', given[1]),
    fromJSON(json: unknown, options?: Settings) {
      const base = resolve(options)
      const stored = readStored(base.locale, json, 'Duration')
      return durationOfParts(storedParts(base.locale, stored), withStoredLocale(base, stored))
    },
    compare(a: unknown, b: unknown, options?: AnchorOptions) {
      const frame = readFrame(resolve(), options)
      const { locale } = frame.settings
      return compareParts(readParts(locale, a), readParts(locale, b), frame)
    },
  }
}

/** A length of time: months, calendar days and clock time, kept apart. Immutable. */
export type Duration = DurationType

/** Makes durations: `Duration.of({ hours: 5 })`, `Duration.parse('7 weeks 3 days')`. */
export const Duration: DurationFactories & Recogniser<Duration> = /* @__PURE__ */ createStatics(
  'Duration',
  createFactories,
)
