// Answers a plan: a strategy for each window, and one statement for them all.
import { AdapterError } from '@period-orm/core'
import { holdsDays } from '@period-orm/core/internal/bounds'
import type { Answer } from '@period-orm/report/backend'
import { measureOf } from '@period-orm/report/measures'
import { cellsByRow, type Plan, scoresOf, type Window } from '@period-orm/report/plan'
import { type KnownTable, knownTable, LARGE } from '../catalog'
import { type Abilities, NO_FACTS, TOO_MANY_VALUES } from '../dialects'
import { say } from '../messages'
import { type RawRow, readsSoleTable } from '../syntax'
import { checksOf } from './checks'
import { plainGrouping } from './grouping'
import { type Instant, instantsOf, localClockOf } from './instants'
import { knownStatement } from './known-statements'
import { LEAST_ROWS_TO_ASK, unpack } from './packing'
import { rankedGrouping } from './ranking'
import { readResult } from './result'
import type { Reading, Scope, Task, Totals } from './scope'
import { batchesOf, wantedOf } from './segments'
import { type Part, resultColumns, type Statement, statementOf } from './statement'
import { distinctChanges, rowChanges } from './strategies/changes'
import { indexCounts } from './strategies/index-counts'
import { indexEnds } from './strategies/index-ends'
import { hasFewGroups, noteGroups, rankLast } from './strategies/rank-last'
import { scan } from './strategies/scan'
import { scanEnds } from './strategies/scan-ends'
import { scanShards, withoutSplitBuckets } from './strategies/shards'
import { spreadRows, spreadTotals } from './strategies/spread'
import {
  addsUp,
  chooseStrategy,
  type Circumstances,
  mayRankLast,
  type Strategy,
  suitsIndex,
  suitsWholeBuckets,
} from './strategy'

type Read = (
  reading: Reading,
  task: Task,
  known: Circumstances,
) => Totals | Totals[] | Promise<Totals[]>

const STRATEGIES: Readonly<Record<Strategy, Read>> = {
  scan: (reading, task) => scan(reading, task),
  indexCounts: (reading, task, known) => indexCounts(reading, task, known) ?? scan(reading, task),
  indexEnds: (reading, task, known) => indexEnds(reading, task, known) ?? scanEnds(reading, task),
  scanEnds,
  scanShards,
  rankLast,
  spreadRows,
  spreadTotals,
  rowChanges,
  distinctChanges,
}

const NO_TIME_AT_ALL: Window = { name: '', rows: 0, cells: [], ranges: [] }

/** Asks the server only for a plan that servers answer differently, and refuses one that it cannot answer. */
async function abilitiesFor({ rows, dialect, need }: Scope, plan: Plan): Promise<Abilities> {
  const windowed = scoresOf(plan).flatMap((total) =>
    total.kind === 'percentile' || total.kind === 'first' || total.kind === 'last' ? total : [],
  )
  // Where a server may be unable to pack, that is all there is to gain.
  const mayGain =
    rows.catalog.hasSeenManyRows &&
    (dialect.joinTexts !== undefined || plan.windows.some((each) => each.rows >= LEAST_ROWS_TO_ASK))
  const isWorthAsking =
    windowed.length > 0 ||
    plan.windows.some(({ isSliding }) => isSliding) ||
    (dialect.mayLackWindows === true && mayRankLast(plan, need.field)) ||
    mayGain
  if (!isWorthAsking) return {}
  const abilities = await rows.catalog.abilities(rows.run)
  const version = abilities.withoutWindows
  if (!windowed[0] || !version) return abilities
  const params = { database: dialect.title, version, option: measureOf(windowed[0]).option }
  throw new AdapterError(say(need.locale, 'sqlNoWindowFunctions', params))
}

/** What the catalog says of the one table that the rows are from, if that could matter. */
async function tableFor(
  { rows, dialect, need }: Scope,
  plan: Plan,
): Promise<{ table: KnownTable; isFiltered: boolean } | undefined> {
  const { stored, select, catalog, run } = rows
  const mayBeSharded = dialect.shardsOf && (addsUp(plan, need.field) || suitsWholeBuckets(plan))
  const table =
    stored && (mayBeSharded || suitsIndex(plan, false)) ? readsSoleTable(select) : undefined
  if (!stored || !table || !(mayBeSharded || suitsIndex(plan, table.isFiltered))) return undefined
  return {
    table: await knownTable(catalog.column(stored.table, stored.name), run),
    isFiltered: table.isFiltered,
  }
}

async function partsOf(
  reading: Reading,
  windows: readonly Window[],
  known: Circumstances,
): Promise<Part[]> {
  const { plan, rows } = reading
  const batches = batchesOf(reading)
  const grouping =
    plan.top && !known.hasFewGroups
      ? rankedGrouping(reading, rows.select, plan.top)
      : plainGrouping(reading)
  const parts: Part[] = []
  for (const window of windows) {
    const read = STRATEGIES[chooseStrategy(plan, window, known)]
    for (const batch of batches) {
      const task = {
        window,
        select: batch.select,
        wanted: wantedOf(reading, batch, window),
        grouping,
      }
      for (const totals of [await read(reading, task, known)].flat())
        parts.push({ ...totals, window, batch })
    }
  }
  const [batch] = batches
  const wanted = batch ? wantedOf(reading, batch, NO_TIME_AT_ALL) : []
  if (!batch || parts[0]?.wanted.length === wanted.length) return parts
  // A part of no rows gives each column its type.
  const task = { window: NO_TIME_AT_ALL, select: batch.select, wanted, grouping }
  const typed = plan.lasting ? spreadRows(reading, task) : scan(reading, task)
  return [{ ...typed, window: NO_TIME_AT_ALL, batch }, ...parts]
}

/** A statement, and its result. */
interface Outcome {
  readonly statement: Statement
  readonly result: readonly RawRow[]
}

/** A plan that is ready to be read, and what is known without a look at its table. */
interface Prepared {
  readonly reading: Reading
  readonly known: Circumstances
  readonly instants: ReadonlyMap<string, Instant>
}

async function prepare(scope: Scope, plan: Plan): Promise<Prepared> {
  const { columns, rows, need } = scope
  const abilities = await abilitiesFor(scope, plan)
  const instants = await instantsOf(scope, plan)
  const reading: Reading = {
    plan,
    ...scope,
    abilities,
    steps: new Map(),
    // The whole period's total is read without the groups.
    columns: plan.groups.length > 0 ? columns : { ...columns, groups: [] },
    instantOf: (name) => instants.get(name)?.sql ?? 'NULL',
  }
  const known = {
    isFiltered: true,
    ...NO_FACTS,
    hasFewGroups: hasFewGroups(reading),
    hasWindowFunctions: !abilities.withoutWindows,
    isOnLocalClock: localClockOf(rows.column) !== undefined,
    holdsDays: holdsDays(rows.column.kind),
    field: need.field,
  }
  return { reading, known, instants }
}

/** At least how many rows of the table are behind a result. */
const rowsIn = (result: readonly RawRow[]): number =>
  result.length >= LARGE ? result.length : result.reduce((sum, { n }) => sum + Number(n), 0)

async function runWindows(prepared: Prepared, windows: readonly Window[]): Promise<Outcome> {
  const { known, instants } = prepared
  const reading = { ...prepared.reading, steps: new Map() }
  const checks = checksOf(reading, windows, instants)
  const write = async (given: Reading): Promise<Statement> =>
    statementOf(given, await partsOf(given, windows, known), checks)
  const mayRepeat = windows === reading.plan.windows && checks.length === 0
  const statement = await (mayRepeat
    ? knownStatement(reading, known, instants, write)
    : write(reading))
  const { sql, packed } = statement
  const sent = await reading.rows.runChecked(sql, resultColumns(reading, statement))
  const isCut = (value: unknown): boolean =>
    typeof value === 'string' && value.includes(TOO_MANY_VALUES)
  const { listedPercentile, joinTexts } = reading.abilities
  if ((listedPercentile ?? joinTexts) && sent.some((row) => Object.values(row).some(isCut)))
    return runWindows({ ...prepared, reading: { ...reading, abilities: {} } }, windows)
  const result = packed ? unpack(sent, packed) : sent
  reading.rows.catalog.hasSeenManyRows ||= rowsIn(result) >= LARGE
  return { statement, result }
}

async function readWindows(
  prepared: Prepared,
  windows: readonly Window[],
  answer: Answer,
): Promise<void> {
  const { statement, result } = await runWindows(prepared, windows)
  noteGroups(prepared.reading, result)
  readResult(prepared.reading, statement, result, answer)
}

/** Reads the totals of all windows in one statement, unless an index or the shards turn out not to serve. */
export async function readAtOnce(scope: Scope, plan: Plan, answer: Answer): Promise<void> {
  const prepared = await prepare(scope, plan)
  const { reading, known } = prepared
  const found = await tableFor(scope, plan)
  if (!found) return readWindows(prepared, plan.windows, answer)

  const { table, isFiltered } = found
  const { facts } = table
  const { statement, result } = await runWindows(
    { ...prepared, known: Object.assign({}, known, facts, { isFiltered }) },
    plan.windows,
  )
  // The index is gone, or holds a value that it would count in the wrong bucket.
  if (facts.isIndexed && result.some(({ n }) => Number(n) < 0)) {
    table.indexFailed()
    table.saw(Infinity)
    return readWindows(prepared, plan.windows, answer)
  }
  // A search for first and last values does not count the rows, so there may be many.
  const isSearch = plan.totals.length > 1 && suitsIndex(plan, isFiltered)
  table.saw(isSearch ? Infinity : rowsIn(result))
  const mayBeSplit = facts.isShardedByTime && !addsUp(plan, scope.need.field)
  const [whole, split] = mayBeSplit ? withoutSplitBuckets(statement.parts, result) : [result, []]
  readResult(reading, statement, whole, answer)
  if (split.length > 0) await readWindows(prepared, split, answer)
}

/** Reads the totals with a statement for each row, which is what `path: 'orm'` asks for. */
export async function readRowByRow(scope: Scope, plan: Plan, answer: Answer): Promise<void> {
  // Only the database can say whether `paid` in one bucket and `PAID` in another are one group.
  if (plan.groups.length > 0) return readAtOnce(scope, plan, answer)
  const prepared = await prepare(scope, plan)
  for (const window of plan.windows) {
    for (const cell of cellsByRow(window))
      await readWindows(
        prepared,
        [{ ...window, cells: [cell], ranges: cell.ranges, isSliding: false }],
        answer,
      )
  }
}
