import {
  bound,
  type Clock,
  comparisons,
  compose,
  type Cut,
  dateText,
  dateTimeText,
  inAnyStretch,
  isoTextWithin,
  joinSql,
  literal,
  orderedPlaceholders,
  quoteWith,
  roughComparisons,
  rowByDivision,
  type Sql,
  type Staircase,
  type StepRun,
  type Stretch,
  utcClock,
  windowPercentiles,
  YEAR_10000,
} from '../syntax'
import type { SessionZoneSql } from './date-binding'
import type { Dialect, TableName } from './dialect'
import type { BucketKey, NativeStorage, TimeForm } from './storage'
import { familyAmong } from './type-family'

const QUOTED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"|`[^`]*`|(?:--\s|#)[^\n]*|\/\*.*?\*\//

/** What `TO_SECONDS` gives for 1970. */
const EPOCH_SECONDS = 62_167_219_200

// Past this, a division is cheaper than sending and searching the edges.
const MOST_LISTED_EDGES = 4000

const asText = (value: string): string => `CAST(${value} AS CHAR)`
const unixMillis = (path: string): string => `UNIX_TIMESTAMP(${path}) * 1000`

/** Outside strict mode, a column can hold `2024-03-00` and `0000-00-00`. They sort between months. */
function isTime(path: string, [from, to]: Stretch): string | undefined {
  const monthOf = ({ at }: Cut): string => dateText(at).slice(0, 7)
  const isInOneMonth = Number.isFinite(to.at - from.at) && monthOf(from) === monthOf(to)
  return isInOneMonth ? undefined : `TO_DAYS(${path}) IS NOT NULL`
}

function comparedAsItIs(
  text: (cut: Cut) => string | number,
): Pick<TimeForm, 'probing' | 'within' | 'sortable'> {
  const boundAt = (cut: Cut, bind = literal): string => bind(text(cut))
  return {
    probing: { bounds: ([from, to]) => [[boundAt(from), boundAt(to)]] },
    within: (path, stretches, bind) =>
      inAnyStretch(stretches, (stretch) => comparisons(path, stretch, (cut) => boundAt(cut, bind))),
    sortable: (path) => path,
  }
}

function wholeSteps(value: string, { from, length }: StepRun): string {
  return from.at % 1000 === 0 && length % 1000 === 0
    ? `(TO_SECONDS(${value}) - ${EPOCH_SECONDS + from.at / 1000}) DIV ${length / 1000}`
    : `TIMESTAMPDIFF(MICROSECOND, '${dateTimeText(from.at)}', ${value}) DIV ${length * 1000}`
}

function dividedKey(value: string, staircase: Staircase): BucketKey {
  const edge = (cut: Cut): string => `TIMESTAMP'${dateTimeText(cut.at)}'`
  return { key: rowByDivision(staircase, value, edge, (run) => wholeSteps(value, run)) }
}

function calendarKey(value: string, staircase: Staircase): BucketKey {
  const { steps } = staircase
  const cuts = steps.slice(1).map((step) => step.from)
  const isListed =
    cuts.length > 0 &&
    cuts.length <= MOST_LISTED_EDGES &&
    cuts.every(({ at, isAfter }) => at % 1000 === 0 && !isAfter) &&
    steps.every((step, index) => step.row === index)
  if (!isListed) return dividedKey(value, staircase)
  // INTERVAL reads the value once, where a CASE reads it at each branch. It searches doubles faster
  // than integers, and gives -1 for NULL.
  const edges = cuts.map(({ at }) => EPOCH_SECONDS + at / 1000).join(', ')
  return {
    key: `INTERVAL(TO_SECONDS(${value}) + 0e0, ${edges})`,
    marksNoTime: true,
    // MySQL does not see that an INTERVAL in a SELECT is the one in its GROUP BY.
    position: () => dividedKey(value, staircase).key,
  }
}

function calendarForm(text: (time: number) => string, clock: Clock): TimeForm {
  return {
    ...comparedAsItIs((cut) => text(cut.at)),
    clock,
    limit: YEAR_10000,
    isTime,
    toNumber: (value) => `TIMESTAMPDIFF(MICROSECOND, '1970-01-01', ${value}) * 0.001`,
    bucketKey: calendarKey,
  }
}

const numberForm: TimeForm = {
  .../* @__PURE__ */ comparedAsItIs((cut) => cut.at),
  clock: utcClock,
  limit: Infinity,
  toNumber: (value) => value,
  bucketKey: (value, staircase) => ({
    key: rowByDivision(
      staircase,
      value,
      (cut) => literal(cut.at),
      // An unsigned column would make the difference unsigned too.
      ({ from, length }) => `(CAST(FLOOR(${value}) AS SIGNED) - (${from.at})) DIV ${length}`,
    ),
  }),
}

function timeForm(storage: NativeStorage): TimeForm {
  switch (storage.form) {
    case 'wallClock':
      return calendarForm(dateTimeText, storage.clock)
    case 'date':
      return calendarForm(dateText, utcClock)
    case 'number':
      return numberForm
    // A TIMESTAMP is compared as the session's clock shows it, which repeats an hour each year.
    case 'instant':
      return {
        ...numberForm,
        limit: YEAR_10000,
        probing: undefined,
        isTime,
        within: (path, stretches, bind) =>
          inAnyStretch(stretches, (each) => roughComparisons(path, unixMillis(path), each, bind)),
        sortable: unixMillis,
      }
    case 'isoText':
      return {
        ...calendarForm(dateTimeText, utcClock),
        probing: undefined,
        isTime: undefined,
        within: isoTextWithin,
        // Text that cannot be read must be refused, not dropped as no time.
        bucketKey: dividedKey,
        sortable: (path) => `CAST(REPLACE(${path}, 'Z', '') AS DATETIME(6))`,
      }
  }
}

/** Text is identified by what its collation compares. MySQL 5.7 has no DENSE_RANK for that. */
function identityOf(group: string): string {
  const unpadded = `IF(${group} = RTRIM(${group}), RTRIM(${group}), ${group})`
  const bytes = `IF(CHARSET(${group}) = 'binary', CAST(${group} AS BINARY), WEIGHT_STRING(${unpadded}))`
  return `COALESCE(SHA2(${bytes}, 256), 'null')`
}

const HOUR = 3600
/** `FROM_UNIXTIME` takes the seconds that a TIMESTAMP can hold. */
const [FIRST_SECOND, LAST_SECOND] = [HOUR, 2_147_483_647 - HOUR]

const offsetAt = (second: string): string =>
  `TIMESTAMPDIFF(SECOND, '1970-01-01', FROM_UNIXTIME(${second})) - (${second})`

const sessionZone: SessionZoneSql = {
  async describe(run) {
    const name = asText(`IF(@@time_zone = 'SYSTEM', @@system_time_zone, @@time_zone)`)
    const [row] = await run([`SELECT ${name} AS zone`])
    const zone = String(row?.zone)
    return { zone, reading: /^([+-]00:00|(Etc\/)?UTC)$/i.test(zone) ? 'exact' : 'local' }
  },
  // FROM_UNIXTIME needs no zone tables.
  async clockTimes(run, instants) {
    const list = instants.map((instant, index) => {
      const second = Math.min(Math.max(Math.floor(instant / 1000), FIRST_SECOND), LAST_SECOND)
      return compose`SELECT ${String(index)} AS i, CAST(${bound(second)} AS SIGNED) AS s`
    })
    const isRepeated = `${offsetAt(`s - ${HOUR}`)} > ${offsetAt(`s + ${HOUR}`)}`
    const rows = await run(compose`
      SELECT ${offsetAt('s')} AS shift, ${isRepeated} AS repeated
      FROM (${joinSql(list, ' UNION ALL ')}) AS bounds ORDER BY i`)
    return instants.map((instant, index) => {
      const { shift, repeated } = rows[index] ?? {}
      return Number(repeated) ? undefined : Math.min(instant + Number(shift) * 1000, YEAR_10000 - 1)
    })
  },
}

function isTable({ schema, name }: TableName): Sql {
  const database = schema === undefined ? 'DATABASE()' : bound(schema)
  return compose`table_schema = ${database} AND table_name = ${bound(name)}`
}

/** MySQL 5.7 and later, and MariaDB. */
export const mysql: Dialect = {
  title: 'MySQL',
  placeholders: /* @__PURE__ */ orderedPlaceholders(QUOTED),
  hasTimeTypes: true,
  quote: (name) => quoteWith('`', name),
  familyOf: (type) =>
    familyAmong({ instant: /^timestamp$/, single: /^float$/, bigint: /^serial$/ }, type),

  timeForms: (storage) => [timeForm(storage)],
  sessionZone,

  asText,
  sumAsText: asText,
  asInteger: (text) => `CAST(${text} AS SIGNED)`,
  // Through its text, a FLOAT is the number that a driver reads.
  summand: (value, family) => (family === 'single' ? `(${asText(value)} + 0e0)` : value),
  comparable: (value) => value,
  areSame: (a, b) => `${a} <=> ${b}`,
  groupIdentity: (groups) => `CONCAT_WS(',', ${groups.map(identityOf).join(', ')})`,
  // Without the order, groups would be sorted.
  groupBy: (keys) => `GROUP BY ${keys} ORDER BY NULL`,
  computedOnce: (select) => select,
  percentiles: windowPercentiles,
  async lacksPercentiles(run) {
    const [row] = await run([`SELECT ${asText('VERSION()')} AS version`])
    const version = String(row?.version)
    return version.startsWith('5.') ? version : undefined
  },

  mostProbes: 1000,
  // An index serves a range only if its bounds are constants.
  countEach: (probes, count) =>
    joinSql(
      probes.map(
        ({ row, from, to }) => compose`SELECT ${String(row)} AS k, (${count(from, to)}) AS n`,
      ),
      ' UNION ALL ',
    ),

  async columnTypes(run, table) {
    const rows = await run(compose`
      SELECT ${asText('column_name')} AS name, ${asText('column_type')} AS type
      FROM information_schema.columns WHERE ${isTable(table)}`)
    return new Map(rows.map((row) => [String(row.name), String(row.type)]))
  },
  async sessionOffsets(run, instants) {
    const offsets = instants.map(
      (at, index) =>
        `TIMESTAMPDIFF(SECOND, '${dateTimeText(at)}', FROM_UNIXTIME(${at / 1000})) AS s${index}`,
    )
    const [row] = await run([`SELECT ${offsets.join(', ')}`])
    return instants.map((_, index) => Number(row?.[`s${index}`]) * 1000)
  },
  async tableFacts(run, table, column) {
    const indexes = await run(compose`
      SELECT * FROM information_schema.statistics
      WHERE ${isTable(table)} AND column_name = ${bound(column)}
        AND seq_in_index = 1 AND index_type = 'BTREE'`)
    // MariaDB and MySQL 8 each have a column of their own for an index that is switched off.
    const isInUse = indexes.some((index) => index.IGNORED !== 'YES' && index.IS_VISIBLE !== 'NO')
    return { countsByIndex: isInUse, isSharded: false }
  },
}
