// SQLite has no type for time. A column may hold epoch milliseconds, and text with a space or a `T`,
// with or without seconds, a fraction and an offset, all at once. Every number sorts before all text.
import {
  allOf,
  anyOf,
  type Bind,
  bound,
  type Clock,
  comparisons,
  compose,
  type Cut,
  dateText,
  hullOf,
  literal,
  orderedPlaceholders,
  quoteWith,
  roughComparisons,
  rowByDivision,
  type Stretch,
  utcClock,
  windowPercentiles,
  YEAR_10000,
} from '../syntax'
import type { Dialect } from './dialect'
import type { NativeStorage, TimeForm } from './storage'
import { familyAmong } from './type-family'

const QUOTED = /'[^']*'|"[^"]*"|`[^`]*`|\[[^\]]*\]|--[^\n]*|\/\*.*?\*\//

// SQLite compares each constant of a statement with every earlier one, so preparing thousands of
// ranges takes quadratic time. The rows of a VALUES list are exempt.
const MOST_UNBATCHED = 24
const BATCH_SIZE = 64

/** The Julian day of 1970, in milliseconds. */
const EPOCH_MILLIS = 210_866_760_000_000

/** An OFFSET keeps SQLite from copying a subquery's expressions to each place that uses them. */
const ONCE = 'LIMIT -1 OFFSET 0'

const asText = (value: string): string => `CAST(${value} AS TEXT)`

/**
 * Text in any form as epoch milliseconds; NULL if it is no time. Further digits, which SQLite would
 * round up, add half a millisecond unless they are dropped.
 */
function textMillis(text: string, dropsMicroseconds: boolean): string {
  const millis = (time: string): string =>
    `CAST(julianday(${time}) * 86400000 + 0.5 AS INTEGER) - ${EPOCH_MILLIS}`
  const cut = millis(`substr(${text}, 1, 23) || ltrim(substr(${text}, 24), '0123456789')`)
  const rest = dropsMicroseconds ? '' : ` + 0.5 * (CAST('.' || substr(${text}, 24) AS REAL) > 0)`
  const hasMoreDigits = `substr(${text}, 20, 5) GLOB '.[0-9][0-9][0-9][0-9]'`
  return `CASE WHEN ${hasMoreDigits} THEN ${cut}${rest} ELSE ${millis(text)} END`
}

/** On another clock than UTC, an offset is taken to be that clock's own. */
function withoutOffset(path: string): string {
  const hasOffset = `length(${path}) >= 22 AND substr(${path}, -6, 1) IN ('+', '-')`
  return `CASE WHEN ${hasOffset} THEN substr(${path}, 1, length(${path}) - 6) ELSE ${path} END`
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
      ({ from, length }) => `CAST(${value} - (${from.at}) AS INTEGER) / ${length}`,
    ),
  }),
}

function comparedAsItIs(text: (cut: Cut) => string | number): Pick<TimeForm, 'bound' | 'within'> {
  return {
    bound: (cut, bind) => bind(text(cut)),
    within(path, stretches, bind) {
      const boundAt = (cut: Cut): string => bind(text(cut))
      const compare = (stretch: Stretch): string[] => comparisons(path, stretch, boundAt)
      return within(stretches, { value: path, bound: boundAt, compare })
    },
  }
}

const numberForm: TimeForm = {
  ...ON_NUMBERS,
  clock: utcClock,
  limit: Infinity,
  bound: (cut, bind) => bind(cut.at),
  within(path, stretches, bind) {
    const boundAt = (cut: Cut): string => bind(cut.at)
    const compare = (stretch: Stretch): string[] => [
      ...comparisons(path, stretch, boundAt),
      ...(stretch[1].at === Infinity ? [`${path} < ''`] : []),
    ]
    return within(stretches, { value: path, bound: boundAt, compare })
  },
  sortable: (path) => `CASE WHEN ${path} < '' THEN ${path} END`,
}

function textForm(clock: Clock, dropsMicroseconds = false): TimeForm {
  const millisOf = (path: string): string =>
    textMillis(clock === utcClock ? path : withoutOffset(path), dropsMicroseconds)
  return {
    ...ON_NUMBERS,
    clock,
    limit: YEAR_10000,
    within(path: string, stretches: readonly Stretch[], bind: Bind): string {
      const value = millisOf(path)
      const compare = (stretch: Stretch): string[] => [
        ...(stretch[0].at === -Infinity ? [`${path} >= ''`] : []),
        ...roughComparisons(path, value, stretch, bind),
      ]
      return within(stretches, { value, bound: (cut) => bind(cut.at), compare })
    },
    sortable: (path) => `CASE WHEN ${path} >= '' THEN ${millisOf(path)} END`,
  }
}

function timeForms(storage: NativeStorage): TimeForm[] {
  switch (storage.form) {
    case 'instant':
      return [textForm(utcClock, storage.dropsMicroseconds), numberForm]
    case 'wallClock':
      return [textForm(storage.clock, storage.dropsMicroseconds), numberForm]
    case 'isoText':
      return [textForm(utcClock)]
    case 'number':
      return [{ ...numberForm, ...comparedAsItIs((cut) => cut.at) }]
    case 'date': {
      const sortable = (path: string): string => textMillis(`substr(${path}, 1, 10)`, true)
      const compared = comparedAsItIs((cut) => dateText(cut.at))
      return [{ ...ON_NUMBERS, ...compared, clock: utcClock, limit: YEAR_10000, sortable }]
    }
  }
}

/** SQLite, and the databases that are built on it: libSQL and Cloudflare D1. */
export const sqlite: Dialect = {
  title: 'SQLite',
  placeholders: /* @__PURE__ */ orderedPlaceholders(QUOTED),
  hasTimeTypes: false,
  quote: (name) => quoteWith('"', name),
  familyOf: (type) => familyAmong({}, type),

  timeForms,

  // In older versions, a cast keeps only 15 digits of a float.
  asText: (value, family) =>
    family === 'float' ? `NULLIF(quote(${value}), 'NULL')` : asText(value),
  // Decimals are added as floats, whose digits past the 15th are noise.
  sumAsText: (sum, family) =>
    family === 'float'
      ? sqlite.asText(sum, family)
      : `CASE typeof(${sum}) WHEN 'real' THEN printf('%.15g', ${sum}) ELSE ${asText(sum)} END`,
  asInteger: (text) => `CAST(${text} AS INTEGER)`,
  summand: (value) => value,
  comparable: (value) => value,
  areSame: (a, b) => `${a} IS ${b}`,
  groupIdentity: (groups) => `DENSE_RANK() OVER (ORDER BY ${groups.join(', ')})`,
  groupBy: (keys) => `GROUP BY ${keys}`,
  computedOnce: (select) => compose`${select} ${ONCE}`,
  percentiles: windowPercentiles,

  mostProbes: 1000,
  countEach(probes, count) {
    const list = probes.map(({ row, from, to }) => `(${row}, ${from}, ${to})`).join(', ')
    const named = `SELECT column1 AS k, column2 AS probe_from, column3 AS probe_to FROM (VALUES ${list})`
    return compose`SELECT k, (${count('probe_from', 'probe_to')}) AS n FROM (${named})`
  },

  async columnTypes(run, { name }) {
    const rows = await run(compose`SELECT name, type FROM pragma_table_xinfo(${bound(name)})`)
    return new Map(rows.map((row) => [String(row.name), String(row.type)]))
  },
  async tableFacts(run, { name }, column) {
    const indexes = await run(compose`
      SELECT list.name FROM pragma_index_list(${bound(name)}) AS list, pragma_index_xinfo(list.name) AS part
      WHERE NOT list.partial AND part.seqno = 0 AND part.coll = 'BINARY' AND part.name = ${bound(column)}`)
    return { countsByIndex: indexes.length > 0, isSharded: false }
  },
}
