import { pad } from '@period-orm/core/internal/time'
import {
  bound,
  type Clock,
  comparisons,
  compose,
  type Cut,
  dateTimeText,
  inAnyStretch,
  isoTextWithin,
  joinSql,
  literal,
  numberedPlaceholders,
  quoteWith,
  rowByDivision,
  type Run,
  runsOf,
  searchSteps,
  type Sql,
  type Staircase,
  utcClock,
  YEAR_10000,
} from '../syntax'
import type { SessionZoneSql } from './date-binding'
import type { Dialect, RangeSql, TableFacts, TableName } from './dialect'
import type { BucketKey, NativeStorage, NumberStorage, TimeForm } from './storage'
import { familyAmong, type TypeFamily } from './type-family'

const QUOTED =
  /\b[eE]'(?:[^'\\]|\\.|'')*'|'[^']*'|"[^"]*"|--[^\n]*|\/\*.*?\*\/|(?<![\w$])(?<tag>\$(?:[A-Za-z_]\w*)?\$).*?\k<tag>/

// With more runs than this, searching for the run costs as much as searching for the step.
const MOST_BINNED_RUNS = 64
// Past this, a division is cheaper than sending the edges.
const MOST_LISTED_EDGES = 1000

/** These hold any bound exactly, where the column's own type may not. */
const BOUND_TYPES: Readonly<Record<NumberStorage['family'], string>> = {
  integer: 'bigint',
  bigint: 'bigint',
  decimal: 'numeric',
  single: 'float8',
  float: 'float8',
}

const EQUATABLE: Partial<Record<TypeFamily, string>> = { json: 'jsonb' }
const ORDERED: Partial<Record<TypeFamily, string>> = { boolean: 'integer', uuid: 'text' }

/** A literal that is a number, a text and a uuid alike, so a model may confuse them. */
const ZEROS = `'00000000000000000000000000000000'`
const READS_ZEROS: readonly TypeFamily[] = ['integer', 'bigint', 'decimal', 'text', 'uuid']

const quote = (name: string): string => quoteWith('"', name)
// In capitals, because in an UPDATE TypeORM would take the type `date` for a property of that name.
const cast = (value: string, type: string | undefined): string =>
  type ? `CAST(${value} AS ${type.toUpperCase()})` : value

const epochMillis = (time: string): string => `extract(epoch FROM ${time}) * 1000`

/** TypeORM would take the `::date` of a short cast for a user's parameter `:date`. */
const typedBound = (value: string, type: string | undefined): string =>
  type === 'timestamptz' ? `${value}::${type}` : cast(value, type)

/** A day, with a time of day if one is given, as Postgres reads it in any year. */
function dayText(time: number, timeOfDay = ''): string {
  const date = new Date(time)
  const year = date.getUTCFullYear()
  const rest = `-${pad(date.getUTCMonth() + 1)}-${pad(date.getUTCDate())}${timeOfDay}`
  return year > 0 ? pad(year, 4) + rest : `${pad(1 - year, 4)}${rest} BC`
}

/** A `timestamp` ignores the offset and a `timestamptz` needs it, so the session's zone never matters. */
function timeText({ at, offset = 0 }: Cut): string {
  const size = offset
    ? dateTimeText(Math.abs(offset))
        .slice(11, 19)
        .replace(/(:00)+$/, '')
    : '00'
  const timeOfDay = new Date(at).toISOString().slice(-13, -1)
  return dayText(at, ` ${timeOfDay}${offset < 0 ? '-' : '+'}${size}`)
}

/** The type that a form's values are sorted as, and how its cuts are written. */
interface Scale {
  readonly type: string
  text(cut: Cut): string | number
}

function bucketKey({ type, text }: Scale, value: string, staircase: Staircase): BucketKey {
  const { steps } = staircase
  const edge = (cut: Cut): string => cast(literal(text(cut)), type)
  const cuts = steps.slice(1).map((step) => step.from)
  // width_bucket puts a value that is on an edge after it.
  if (cuts.length === 0 || cuts.some((cut) => cut.isAfter)) {
    return { key: searchSteps(steps, value, edge, (step) => String(step.row)) }
  }
  const searchedRow = (key: string): string => {
    const edges = cast(`'{${cuts.map(text).join(',')}}'`, `${type}[]`)
    const step = `width_bucket(${key}, ${edges})`
    if (steps.every(({ row }, index) => row === index)) return step
    return `(${cast(`'{${steps.map(({ row }) => row).join(',')}}'`, 'int[]')})[${step} + 1]`
  }
  if (!type.startsWith('timestamp')) return { key: searchedRow(cast(value, type)) }

  const runs = runsOf(staircase)
  const sharesRows = new Set(steps.map((step) => step.row)).size < steps.length
  const isBinned =
    !sharesRows &&
    runs.length <= Math.min(MOST_BINNED_RUNS, steps.length / 4) &&
    runs.every((run) => Number.isFinite(run.from.at))
  if (!isBinned) return { key: searchedRow(value) }
  // date_bin is a division, where width_bucket calls a comparison at each step of its search.
  const key = searchSteps(runs, value, edge, ({ from, length }) =>
    length ? `date_bin('${length / 1000} seconds', ${value}, ${edge(from)})` : edge(from),
  )
  const dividedRow = (bin: string): string =>
    rowByDivision(staircase, bin, edge, ({ from, length }) =>
      cast(`(${epochMillis(bin)} - (${from.at})) / ${length}`, 'int'),
    )
  const rowOf = cuts.length > MOST_LISTED_EDGES ? dividedRow : searchedRow
  return { key, rowOf, position: () => searchedRow(value) }
}

/** A bound with no `boundType` takes the column's. */
function nativeForm(scale: Scale, boundType: string | undefined, clock: Clock): TimeForm {
  // An integer bound can use the index of any numeric type, where a decimal one cannot.
  const typeAt = (cut: Cut): string | undefined =>
    boundType === 'numeric' && Number.isSafeInteger(cut.at) ? 'bigint' : boundType
  const boundAt = (cut: Cut, bind = literal): string =>
    typedBound(bind(scale.text(cut)), typeAt(cut))
  return {
    clock,
    limit: Infinity,
    probing: boundType ? { bounds: ([from, to]) => [[boundAt(from), boundAt(to)]] } : undefined,
    within: (path, stretches, bind) =>
      inAnyStretch(stretches, (stretch) => comparisons(path, stretch, (cut) => boundAt(cut, bind))),
    sortable: (path) => path,
    toNumber: epochMillis,
    bucketKey: (value, staircase) => bucketKey(scale, value, staircase),
  }
}

function timeForm(storage: NativeStorage): TimeForm {
  switch (storage.form) {
    case 'instant':
    case 'wallClock': {
      const isInstant = storage.form === 'instant'
      const type = isInstant ? 'timestamptz' : 'timestamp'
      const clock = isInstant ? utcClock : storage.clock
      return nativeForm({ type, text: timeText }, storage.isUnsure ? undefined : type, clock)
    }
    case 'date':
      return nativeForm({ type: 'date', text: (cut) => dayText(cut.at) }, 'date', utcClock)
    case 'number': {
      const scale = { type: 'float8', text: (cut: Cut): number => cut.at }
      const form = nativeForm(scale, BOUND_TYPES[storage.family], utcClock)
      // As float8, an index in nanoseconds could be rounded onto the next bucket's edge.
      const scaleFor = ({ steps }: Staircase): Scale =>
        steps.some(({ from }) => Number.isFinite(from.at) && Math.abs(from.at) > 2 ** 53)
          ? { ...scale, type: 'numeric' }
          : scale
      const isFloat = BOUND_TYPES[storage.family] === 'float8'
      return {
        ...form,
        toNumber: (value) => value,
        bucketKey: (value, staircase) =>
          bucketKey(isFloat ? scale : scaleFor(staircase), value, staircase),
      }
    }
    case 'isoText': {
      const { toNumber, bucketKey } = timeForm({ form: 'instant', clock: utcClock })
      return {
        clock: utcClock,
        limit: YEAR_10000,
        within: isoTextWithin,
        sortable: (path) => cast(path, 'timestamptz'),
        toNumber,
        bucketKey,
      }
    }
  }
}

/** For an ORM's transformers, which write ranges before any database is known. */
export const POSTGRES_RANGES: RangeSql = {
  text(type, from, to) {
    const side = (cut: Cut): string => {
      if (!Number.isFinite(cut.at)) return ''
      const text = type === 'daterange' ? dayText(cut.at) : timeText({ ...cut, offset: 0 })
      // As `toISOString()` writes it, which needs no quotes.
      const compact = text.replace(/ (.*)\+00/, type === 'tsrange' ? 'T$1' : 'T$1Z')
      return compact.includes(' ') ? `"${compact}"` : compact
    }
    const opening = from.isAfter || from.at === -Infinity ? '(' : '['
    return `${opening}${side(from)},${side(to)}${to.isAfter ? ']' : ')'}`
  },
  typed: (type, text) => cast(text, type),
  operators: { overlaps: '&&', contains: '@>', within: '<@' },
}

// Every zone but UTC has an offset in winter, in summer, or in the days of local mean time.
const SAMPLES = ['2024-01-15T00:00:00Z', '2024-07-15T00:00:00Z', '1800-01-01T00:00:00Z']

const sessionZone: SessionZoneSql = {
  // Measures what the driver does with a Date, since some keep the offset.
  async describe(run) {
    const sent = (text: string): Sql => compose`CAST(${bound(new Date(text))} AS timestamptz)`
    const unchanged = SAMPLES.map((text) => compose`${sent(text)} = '${text}'`)
    const seasons = SAMPLES.slice(0, 2)
    const echoes = seasons.map((text, index) => compose`${sent(text)} AS ${`echo${index}`}`)
    const [row = {}] = await run(compose`
      SELECT current_setting('TimeZone') AS zone, ${joinSql(unchanged, ' AND ')} AS exact, ${joinSql(echoes, ', ')}`)
    // A driver that drops the offset both ways gives a Date back as it went.
    const isEchoed = seasons.every(
      (text, index) => Number(row[`echo${index}`]) === Date.parse(text),
    )
    return { zone: String(row.zone), reading: row.exact ? 'exact' : isEchoed ? 'local' : 'unknown' }
  },
  async clockTimes(run, instants) {
    const list = bound(instants.map((at) => timeText({ at, isAfter: false })).join(','))
    const rows = await run(compose`
      SELECT round(extract(epoch FROM t::timestamp) * 1000)::text AS clock, t::timestamp::timestamptz = t AS exact
      FROM unnest(string_to_array(${list}::text, ',')::timestamptz[]) WITH ORDINALITY AS u(t, i) ORDER BY i`)
    return rows.map((row) => (row.exact ? Number(row.clock) : undefined))
  },
}

const INTEGER_LIMITS: Readonly<Record<string, { min: number; max: number }>> = {
  smallint: { min: -32_768, max: 32_767 },
  integer: { min: -2_147_483_648, max: 2_147_483_647 },
  oid: { min: 0, max: 4_294_967_295 },
}
const ORDINARY: Readonly<Record<string, string>> = { money: 'numeric', oid: 'bigint', xml: 'text' }

function relation({ schema, name }: TableName): Sql {
  const path = [...(schema === undefined ? [] : [schema]), name].map(quote).join('.')
  return compose`to_regclass(CAST(${bound(path)} AS text))`
}

/**
 * An index counts alone only on pages that VACUUM has marked visible. A partition has policies and
 * privileges of its own, so shards are read one by one only where that changes neither.
 */
async function tableFacts(run: Run, table: TableName, column: string): Promise<TableFacts> {
  const [facts] = await run(compose`
    SELECT CAST(c.relkind IN ('r', 'm') AND NOT c.relhassubclass AND NOT row_security_active(c.oid)
        AND c.relallvisible > c.relpages * 0.9 AND EXISTS (
          SELECT 1 FROM pg_index i
          JOIN pg_class ic ON ic.oid = i.indexrelid JOIN pg_am am ON am.oid = ic.relam
          JOIN pg_attribute a ON a.attrelid = c.oid AND a.attnum = i.indkey[0]
          WHERE i.indrelid = c.oid AND i.indisvalid AND i.indpred IS NULL AND am.amname = 'btree'
            AND a.attname = CAST(${bound(column)} AS text)) AS text) AS indexed,
      CAST(c.relkind = 'p' AND NOT row_security_active(c.oid) AND (
          SELECT bool_or(p.relkind = 'f')
            AND bool_and(has_table_privilege(p.oid, 'SELECT') AND NOT row_security_active(p.oid))
          FROM pg_partition_tree(c.oid) tree JOIN pg_class p ON p.oid = tree.relid) AS text) AS sharded
    FROM pg_class c WHERE c.oid = ${relation(table)}`)
  return { countsByIndex: facts?.indexed === 'true', isSharded: facts?.sharded === 'true' }
}

interface PlanNode {
  readonly Plan?: PlanNode
  readonly Plans?: readonly PlanNode[]
  readonly Schema?: string
  readonly 'Relation Name'?: string
}

function tablesIn(node: PlanNode): TableName[] {
  const name = node['Relation Name']
  if (name !== undefined) return [{ schema: node.Schema, name }]
  return (node.Plan ? [node.Plan] : (node.Plans ?? [])).flatMap(tablesIn)
}

/** The planner has dropped the partitions that cannot hold a row of the SELECT. */
async function shardsOf(run: Run, select: Sql): Promise<TableName[]> {
  const [row = {}] = await run(compose`EXPLAIN (VERBOSE, FORMAT JSON) ${select}`)
  const [plan] = Object.values(row)
  return ((typeof plan === 'string' ? JSON.parse(plan) : plan) as PlanNode[]).flatMap(tablesIn)
}

/** Postgres 14 and later. */
export const postgres: Dialect = {
  title: 'Postgres',
  placeholders: /* @__PURE__ */ numberedPlaceholders(QUOTED),
  hasTimeTypes: true,
  hasInfiniteTimes: true,
  quote,
  familyOf: (type) =>
    familyAmong({ single: /^(real|float4)$/, range: /^(date|tstz|ts)range$/ }, type),

  timeForms: (storage) => [timeForm(storage)],
  isInstant: (path) => `pg_typeof(${path}) = CAST('timestamptz' AS REGTYPE)`,
  ranges: POSTGRES_RANGES,
  sessionZone,
  integerLimits: (type) => INTEGER_LIMITS[type.toLowerCase()],
  asOrdinary: (value, type) => cast(value, ORDINARY[type.toLowerCase()]),

  asText: (value) => cast(value, 'text'),
  sumAsText: (sum) => cast(sum, 'text'),
  asInteger: (text) => cast(text, 'integer'),
  summand(value, family) {
    // A sum of `real` values is a `real`. Through its text, each is the number that a driver reads.
    if (family === 'single') return cast(cast(value, 'text'), 'float8')
    return family === undefined ? `${value} * CAST(1 AS bigint)` : value
  },
  comparable: (value, family, isOrdered) =>
    cast(value, family && (isOrdered ? ORDERED : EQUATABLE)[family]),
  // Unlike IS NOT DISTINCT FROM, this can be hashed. An array suits any type, but is slower.
  areSame(a, b, family) {
    const notNull = (value: string): string =>
      family && READS_ZEROS.includes(family) ? `COALESCE(${value}, ${ZEROS})` : `ARRAY[${value}]`
    return `${notNull(a)} = ${notNull(b)} AND (${a} IS NULL) = (${b} IS NULL)`
  },
  groupIdentity: (groups) => `DENSE_RANK() OVER (ORDER BY ${groups.join(', ')})`,
  groupBy: (keys) => `GROUP BY ${keys}`,
  computedOnce: (select) => select,
  percentiles: (value) => ({
    windows: [],
    at: (fraction) =>
      `percentile_cont(${fraction}) WITHIN GROUP (ORDER BY ${cast(value, 'float8')})`,
  }),

  mostProbes: 10_000,
  countEach(probes, count) {
    const list = probes.map(({ row, from, to }) => `(${row}, ${from}, ${to})`).join(', ')
    return compose`SELECT k, (${count('probe_from', 'probe_to')}) AS n FROM (VALUES ${list}) AS probes (k, probe_from, probe_to)`
  },

  async columnTypes(run, table) {
    const rows = await run(compose`
      SELECT CAST(a.attname AS text) AS name, CASE t.typtype
        WHEN 'd' THEN format_type(t.typbasetype, t.typtypmod) ELSE format_type(t.oid, a.atttypmod) END AS type
      FROM pg_attribute a JOIN pg_type t ON t.oid = a.atttypid
      WHERE a.attrelid = ${relation(table)} AND a.attnum > 0 AND NOT a.attisdropped`)
    return new Map(rows.map((row) => [String(row.name), String(row.type)]))
  },
  async selectedType(run, select, column) {
    // COALESCE turns a domain into its base type.
    const value = compose`COALESCE((SELECT ${column} FROM (${select}) AS series_rows LIMIT 0), NULL)`
    const [row] = await run(compose`SELECT CAST(pg_typeof(${value}) AS text) AS type`)
    return String(row?.type)
  },
  async sessionOffsets(run, instants) {
    const offsets = instants.map(
      (at, index) => `extract(timezone FROM to_timestamp(${at / 1000})) AS s${index}`,
    )
    const [row] = await run([`SELECT ${offsets.join(', ')}`])
    return instants.map((_, index) => Number(row?.[`s${index}`]) * 1000)
  },
  tableFacts,
  shardsOf,
}
