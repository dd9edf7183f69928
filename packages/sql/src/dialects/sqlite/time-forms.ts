// SQLite has no type for time. A column may hold epoch milliseconds, and text with a space or a `T`,
// with or without seconds, a fraction and an offset, all at once. Every number sorts before all text.
import { DAY, MINUTE } from '@period-orm/core/internal/time'
import {
  allOf,
  anyOf,
  type Clock,
  comparisons,
  type Cut,
  dateText,
  dateTimeText,
  hullOf,
  literal,
  roughComparisons,
  rowByDivision,
  type Stretch,
  utcClock,
  YEAR_10000,
} from '../../syntax'
import type { NativeStorage, IndexCounting, TimeForm } from '../storage'
import { KEEPS_THE_SECOND, ONCE } from './text'

// SQLite compares each constant of a statement with every earlier one, so preparing thousands of
// ranges takes quadratic time. The rows of a VALUES list are exempt.
const MOST_UNBATCHED = 24
const BATCH_SIZE = 64

/** The Julian day of 1970, in milliseconds. */
const EPOCH_MILLIS = 210_866_760_000_000

/** Without the column's affinity, SQLite does not try to read both sides as numbers. No index serves it. */
const untyped = (path: string): string => `+${path}`

const roundedMillis = (text: string): string =>
  `CAST(julianday(${text}) * 86400000 + 0.5 AS INTEGER) - ${EPOCH_MILLIS}`

/**
 * Text in any form as epoch milliseconds; NULL if it is no time. Further digits, which SQLite would
 * round up, add half a millisecond unless they are dropped.
 */
function textMillis(text: string, dropsMicroseconds: boolean): string {
  const cut = roundedMillis(`substr(${text}, 1, 23) || ltrim(substr(${text}, 24), '0123456789')`)
  const rest = dropsMicroseconds ? '' : ` + 0.5 * (CAST('.' || substr(${text}, 24) AS REAL) > 0)`
  // The first pattern is the cheaper, and settles most rows.
  const hasMoreDigits = `${text} GLOB '*.???[0-9]*' AND ${text} GLOB '*.[0-9][0-9][0-9][0-9]*'`
  return `CASE WHEN ${hasMoreDigits} THEN ${cut}${rest} ELSE ${roundedMillis(text)} END`
}

const hasOffset = (path: string): string =>
  `substr(${path}, -6, 1) IN ('+', '-') AND length(${path}) >= 22`

/** The patterns are quick, and settle what the ORMs write. */
const isOffUtc = (path: string): string =>
  `${path} NOT GLOB '*+00:00' AND ${path} NOT GLOB '*.???' AND ${hasOffset(path)}`

/** On another clock than UTC, an offset is taken to be that clock's own. */
function withoutOffset(path: string): string {
  return `CASE WHEN ${hasOffset(path)} THEN substr(${path}, 1, length(${path}) - 6) ELSE ${path} END`
}

/** How one form is compared: `value` sorts as the bounds do, and an index can serve `compare`. */
interface Comparer {
  readonly value: string
  bound(cut: Cut): string
  compare(stretch: Stretch): string[]
}

function withinBatch(batch: readonly Stretch[], { value, bound, compare }: Comparer): string {
  const list = batch.map(([from, to]) => `(${bound(from)}, ${bound(to)})`).join(', ')
  const pairs = `(SELECT ${value} AS v ${ONCE}) CROSS JOIN (VALUES ${list})`
  const isInside = `EXISTS (SELECT 1 FROM ${pairs} WHERE v >= column1 AND v < column2)`
  // EXISTS is never unknown, which NULL must be.
  return allOf([...compare(hullOf(batch)), `(${isInside} OR (${value} IS NULL AND NULL))`])
}

function within(stretches: readonly Stretch[], comparer: Comparer): string {
  const single = (stretch: Stretch): string => allOf(comparer.compare(stretch))
  if (stretches.length <= MOST_UNBATCHED) return anyOf(stretches.map(single))
  const conditions: string[] = []
  for (let index = 0; index < stretches.length; index += BATCH_SIZE) {
    const batch = stretches.slice(index, index + BATCH_SIZE)
    const isHalfOpen = ({ at, isAfter }: Cut): boolean => Number.isFinite(at) && !isAfter
    const listed = batch.filter((stretch) => stretch.every(isHalfOpen))
    if (listed.length > 0) conditions.push(withinBatch(listed, comparer))
    conditions.push(...batch.filter((stretch) => !stretch.every(isHalfOpen)).map(single))
  }
  return anyOf(conditions)
}

const ON_NUMBERS: Pick<TimeForm, 'toNumber' | 'bucketKey'> = {
  toNumber: (value) => value,
  bucketKey: (value, staircase) => ({
    key: rowByDivision(
      staircase,
      value,
      (cut) => literal(cut.at),
      ({ from, length }) => {
        const whole = `CAST(${value} - (${from.at}) AS INTEGER)`
        return from.isAfter
          ? `(${whole} - (${whole} = ${value} - (${from.at}))) / ${length}`
          : `${whole} / ${length}`
      },
    ),
  }),
}

function comparedAsItIs(
  text: (cut: Cut) => string | number,
): Pick<TimeForm, 'indexCounting' | 'within'> {
  return {
    indexCounting: { bounds: ([from, to]) => [[literal(text(from)), literal(text(to))]] },
    within(path, stretches, bind) {
      const boundAt = (cut: Cut): string => bind(text(cut))
      const compare = (stretch: Stretch): string[] => comparisons(path, stretch, boundAt)
      return within(stretches, { value: path, bound: boundAt, compare })
    },
  }
}

const numberForm: TimeForm = {
  ...ON_NUMBERS,
  .../* @__PURE__ */ comparedAsItIs((cut) => cut.at),
  clock: utcClock,
  limit: Infinity,
  sortable: (path) => `CASE WHEN ${path} < '' THEN ${path} END`,
}

/** A column that was created as TEXT would compare the bounds as text. */
const isNumber = (path: string): string => `${untyped(path)} < ''`

const numbersAmongText: TimeForm = {
  ...numberForm,
  isBare: isNumber,
  indexCounting: { bounds: ([from, to]) => [[literal(from.at), literal(to.at)]], only: isNumber },
  within(path, stretches, bind) {
    const boundAt = (cut: Cut): string => bind(cut.at)
    const compare = (stretch: Stretch): string[] => [
      ...comparisons(path, stretch, boundAt),
      stretch[1].at === Infinity ? `${path} < ''` : isNumber(path),
    ]
    return within(stretches, { value: path, bound: boundAt, compare })
  },
}

/** Text without an offset sorts as time does, but in each day all with a space precedes all with a `T`. */
const textCounting: IndexCounting = {
  bounds([from, to]) {
    // A final `Z` sorts after any seconds.
    if (from.at % MINUTE !== 0 || to.at % MINUTE !== 0) return undefined
    const spaced = ({ at }: Cut): string => literal(dateTimeText(at).slice(0, at % DAY ? 16 : 10))
    const withT = ({ at }: Cut): string =>
      literal(dateTimeText(at, 'T').slice(0, at % DAY ? 16 : 11))
    const firstT = ({ at }: Cut): string => literal(`${dateText(at)}T`)
    return firstT(from) === firstT(to)
      ? [
          [spaced(from), spaced(to)],
          [withT(from), withT(to)],
        ]
      : [
          [spaced(from), firstT(from)],
          [withT(from), spaced(to)],
          [firstT(to), withT(to)],
        ]
  },
  // Within a minute, the text may or may not have seconds and a fraction.
  around: (value) => [`substr(${value}, 1, 16)`, `substr(${value}, 1, 16) || '~'`],
  misplaced: {
    count: (path) =>
      `CASE COUNT(*) FILTER (WHERE ${isOffUtc(path)}) WHEN 0 THEN COUNT(*) ELSE -1 END`,
    near(path, [from, to]) {
      const last = Math.min(to.at + DAY, YEAR_10000 - DAY)
      return `${path} >= '${dateText(from.at - DAY)}' AND ${path} < '${dateText(last)}U' AND ${isOffUtc(path)}`
    },
  },
}

function textForm(clock: Clock, dropsMicroseconds = false): TimeForm {
  const textOf = (path: string): string => (clock === utcClock ? path : withoutOffset(path))
  const millisOf = (path: string): string => textMillis(textOf(path), dropsMicroseconds)
  const ifText = (path: string, value: string): string =>
    `CASE WHEN ${untyped(path)} >= '' THEN ${value} END`
  return {
    ...ON_NUMBERS,
    clock,
    limit: YEAR_10000,
    indexCounting: textCounting,
    within(path, stretches, bind) {
      const value = millisOf(path)
      const compare = (stretch: Stretch): string[] => [
        ...(stretch[0].at === -Infinity ? [`${path} >= ''`] : []),
        ...roughComparisons(path, value, stretch, bind, untyped(path)),
      ]
      return within(stretches, { value, bound: (cut) => bind(cut.at), compare })
    },
    sortable: (path) => ifText(path, millisOf(path)),
    sortableBySecond: (path, { readsSeconds }) =>
      ifText(
        path,
        readsSeconds
          ? `unixepoch(${textOf(path)}) * 1000`
          : `CASE WHEN ${KEEPS_THE_SECOND} THEN ${roundedMillis(textOf(path))} ELSE ${millisOf(path)} END`,
      ),
  }
}

export function timeForms(storage: NativeStorage): TimeForm[] {
  switch (storage.form) {
    case 'instant':
      return [textForm(utcClock, storage.dropsMicroseconds), numbersAmongText]
    case 'wallClock':
      return [textForm(storage.clock, storage.dropsMicroseconds), numbersAmongText]
    case 'isoText':
      return [textForm(utcClock)]
    case 'number':
      return [storage.isMixed ? numbersAmongText : numberForm]
    case 'date': {
      const sortable = (path: string): string => textMillis(`substr(${path}, 1, 10)`, true)
      const compared = comparedAsItIs((cut) => dateText(cut.at))
      return [{ ...ON_NUMBERS, ...compared, clock: utcClock, limit: YEAR_10000, sortable }]
    }
  }
}
