import { columnInput } from '../bounds/column-input'
import { readParts } from '../duration/duration-input'
import { withStoppedClock } from '../duration/instant-input'
import {
  createStatics,
  type Recogniser,
  type Resolver,
  unitAndOptions,
} from '../settings/bind-factories'
import { invalidDate } from '../input/readings'
import type { ResolvedSettings } from '../settings/resolve'
import type { Settings } from '../settings/types'
import { checkOptions, isOptions } from '../checks/arguments'
import { InvalidArgumentError } from '../errors'
import { type Fields, kindOf } from '../support/value'
import type { Interval } from '../time/interval'
import { compareIntervals, type Ends, withEnds } from '../time/interval-algebra'
import type { SpanFactories, SpanOptions } from './factory-types'
import { spanMessages } from './messages'
import {
  type Bounds,
  intervalOfValue,
  isOpen,
  readBounds,
  readEnds,
  readLasting,
} from './span-input'
import { compareLengths } from './span-math'
import { readSpanText } from './span-text'
import { publicSpan, spanFromJSON, spanOfInterval, spanOfValue } from './span-value'
import type { BoundedSpan, Span as SpanType } from './types'

const FIELDS = ['start', 'end', 'duration']

/** Whether `value` is plain options rather than a date, some of which are plain objects too. */
function isPlainOptions(value: unknown): value is Fields {
  const dateMarks = ['year', 'epochMilliseconds', 'toDate', 'toJSDate', 'getTime', 'toFixed']
  return isOptions(value) && !dateMarks.some((mark) => mark in value)
}

/** From or to now. An open side is refused, and the error for a reversed span says how to get one. */
function readFromNow(side: 'since' | 'until', input: unknown, settings: ResolvedSettings): Bounds {
  if (isOpen(input)) throw invalidDate(settings, 'missingDate', input)
  const hint = spanMessages.pastNow(settings.locale, side)
  const [from, to] = side === 'since' ? [input, 'now'] : ['now', input]
  return readBounds(from, to, settings, hint)
}

/** A key that is there counts even if it is `undefined`, so that a missing value is an error. */
function readFields(fields: Fields, column: unknown, settings: ResolvedSettings): Bounds {
  const { locale } = settings
  checkOptions(locale, fields, FIELDS)
  const count = FIELDS.filter((name) => name in fields).length
  if (count === 0 || count === 3) {
    throw new InvalidArgumentError(spanMessages.twoOfThree(locale, count))
  }
  const side = (name: string): unknown =>
    name in fields ? columnInput(fields[name], column, locale) : 'now'
  if (!('duration' in fields)) return readBounds(side('start'), side('end'), settings)
  const given = 'end' in fields ? 'end' : 'start'
  return readLasting(given, side(given), readParts(locale, fields.duration), settings)
}

function dateOf(
  input: unknown,
  options: SpanOptions | undefined,
  { locale }: ResolvedSettings,
): unknown {
  return columnInput(input, options?.column, locale)
}

function createFactories(resolve: Resolver): Omit<SpanFactories, 'safeParse' | 'with'> {
  const create = (
    options: SpanOptions | undefined,
    read: (settings: ResolvedSettings, ends: Ends) => Bounds | Interval,
  ): BoundedSpan => {
    const settings = resolve(options, ['ends', 'column'])
    const ends = readEnds(settings.locale, options)
    const result = read(withStoppedClock(settings), ends)
    const interval = 'start' in result ? result : withEnds(...result, ends)
    // The signatures of `SpanFactories` widen this to `Span` wherever a side may be open.
    return publicSpan(spanOfInterval(interval, settings))
  }

  const lasting = (
    side: 'start' | 'end',
    input: unknown,
    [amount, ...rest]: unknown[],
  ): BoundedSpan => {
    const [unit, options] = unitAndOptions<SpanOptions>(rest)
    return create(options, (settings) =>
      readLasting(
        side,
        dateOf(input, options, settings),
        readParts(settings.locale, amount, unit),
        settings,
      ),
    )
  }

  const comparing =
    (compare: typeof compareIntervals) =>
    (a: unknown, b: unknown): number =>
      compare(intervalOfValue(a, resolve()), intervalOfValue(b, resolve()))

  return {
    of(...given: [first: unknown, second?: unknown, third?: SpanOptions]) {
      const [first, second, third] = given
      if (isPlainOptions(first)) {
        const options = second as SpanOptions | undefined
        return create(options, (settings) => readFields(first, options?.column, settings))
      }
      // `Span.of(period, undefined)` lacks its end, and must not pass for the period itself.
      const kind = kindOf(first)
      if (
        (kind === 'Period' || kind === 'Span') &&
        (given.length === 1 || isPlainOptions(second))
      ) {
        return publicSpan<BoundedSpan>(spanOfValue(first, resolve(), second as Settings))
      }
      return create(third, (settings) =>
        readBounds(dateOf(first, third, settings), dateOf(second, third, settings), settings),
      )
    },
    from: (start: unknown, ...rest: unknown[]) => lasting('start', start, rest),
    since: (start: unknown, options?: SpanOptions) =>
      create(options, (settings) =>
        readFromNow('since', dateOf(start, options, settings), settings),
      ),
    until: (end: unknown, options?: SpanOptions) =>
      create(options, (settings) => readFromNow('until', dateOf(end, options, settings), settings)),
    last: (...rest: unknown[]) => lasting('end', 'now', rest),
    next: (...rest: unknown[]) => lasting('start', 'now', rest),
    parse: (text: unknown, options?: SpanOptions) =>
      create(options, (settings, ends) => readSpanText(text, ends, settings)),
    fromJSON: (json: unknown, options?: Settings) => spanFromJSON(json, resolve(options)),
    compare: comparing(compareIntervals),
    compareLength: comparing(compareLengths),
  }
}

/** The time between two instants. Either side may be open, and either end included. Immutable. */
export type Span = SpanType

/** Makes spans: `Span.of(start, end)`, `Span.last('90 minutes')`, `Span.from(start, '2 days')`. */
export const Span: SpanFactories & Recogniser<Span> = /* @__PURE__ */ createStatics(
  'Span',
  createFactories,
)
