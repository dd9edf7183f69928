// Times a series beside hand-written SQL that gives the same result through the same client.
import { setTimeout } from 'node:timers/promises'
import { createDatabase, type ScratchDatabase } from '../../scripts/scratch-database'
import { loadBuilt } from '../support/built'
import { median, peakHeapOf } from '../support/measure'
import type { EngineName, Options, OrmName } from '../support/options'
import { profileOf } from '../support/profile'
import { type Args, type Client, openClient, type Row } from './clients'
import { analyze, columnsOf, insertSales, type TimeSql, timeSqlOf, YEAR_START } from './table'

const { Period, Span } = await loadBuilt('index')
const zone = 'Europe/Paris'

/** A table of sales and one client on it. */
export interface Track {
  database: ScratchDatabase
  client: Client
  time: TimeSql
  options: Options
}

/** Buckets, as a series takes them and as hand-written SQL finds them. */
export interface Buckets {
  args: Pick<Args, 'period' | 'by'>
  /** The condition for the whole period. */
  within: string
  /** The key that is timed. */
  usual: string
  /** The key that is checked, which equals `keyOf` a row. */
  exact: string
  keyOf(row: Row): unknown
}

/** One report, written both ways. */
export interface Race {
  args: Args
  buckets: Buckets
  /** Gives rows of `key` and then the `values`. */
  sql(key: string): string
  values(row: Row): unknown[]
  /** What is timed, if that is more than the series. */
  run?(client: Client): Promise<unknown>
  /** What is timed in its place on each call, if the report is never the same twice. */
  next?(): Race
  /** The least lead that it should have. */
  target?: number | undefined
}

const between = (time: TimeSql, from: number, to: number): string =>
  `sold_at >= ${time.literal(from)} AND sold_at < ${time.literal(to)}`

/** The days of 2023 in Paris, or its first few before the clocks change. */
export function days(time: TimeSql, count = 365): Buckets {
  const last = new Date(Date.UTC(2023, 0, count)).toISOString().slice(0, 10)
  const period = Period.bounded('2023-01-01', last, { zone })
  return {
    args: { period, by: 'day' },
    within: between(time, YEAR_START, YEAR_START + count * 86_400),
    usual: time.usualDay,
    exact: time.exactDay,
    keyOf: (row) => ('from' in row.period ? row.period.from : undefined),
  }
}

/** Equal steps from the start of 2023 in Paris. */
export function steps(time: TimeSql, minutes: number, count: number): Buckets {
  const end = YEAR_START + count * minutes * 60
  const period = Span.of(new Date(YEAR_START * 1000), new Date(end * 1000), { zone })
  return {
    args: { period, by: `${minutes} minutes` },
    within: between(time, YEAR_START, end),
    ...time.step(minutes * 60),
    keyOf: (row) => Number(row.period.start) / 1000,
  }
}

/** A count in each bucket, perhaps with a sum, of the rows that have these values. */
export function totals(
  buckets: Buckets,
  { withSum = false, where }: { withSum?: boolean; where?: Args['where'] } = {},
): Race {
  const conditions = Object.entries(where ?? {}).map(
    ([name, value]) => ` AND ${name} = ${typeof value === 'string' ? `'${value}'` : value}`,
  )
  return {
    buckets,
    args: { ...buckets.args, where, _count: true, ...(withSum && { _sum: { total: true } }) },
    sql: (key) => `SELECT ${key} AS bucket, count(*) AS n${withSum ? ', sum(total) AS total' : ''}
      FROM sale WHERE ${buckets.within}${conditions.join('')} GROUP BY 1 ORDER BY 1`,
    values: (row) => [row._count, ...(withSum ? [row._sum.total] : [])],
  }
}

/** Drivers give one number as text, a bigint or a decimal, and percentiles differ in their last bits. */
const lineOf = (values: unknown[]): string =>
  values
    .map((value) => (value === null || isNaN(Number(value)) ? value : +Number(value).toFixed(6)))
    .join(' ')

const hasFigure = (values: unknown[]): boolean => values.some((value) => Number(value) > 0)

/** Throws unless every bucket that has any figure has the same values both ways. Gives the SQL's time. */
async function check(
  label: string,
  client: Client,
  { args, buckets, sql, values }: Race,
): Promise<number> {
  const ours = (await client.series(args))
    .filter((row) => (args.groupBy ? row._count > 0 : hasFigure(values(row))))
    .map((row) => lineOf([buckets.keyOf(row), ...values(row)]))
    .sort()
  const start = performance.now()
  const result = await client.query(sql(buckets.exact))
  const millis = performance.now() - start
  const theirs = result
    .map((row) => Object.values(row))
    .filter((row) => hasFigure(row.slice(1)))
    .map(lineOf)
    .sort()
  if (theirs.length === 0) throw new Error(`${label}: no rows to compare. Raise --rows.`)
  for (let index = 0; index < Math.max(ours.length, theirs.length); index++) {
    if (ours[index] === theirs[index]) continue
    throw new Error(`${label}: series gave "${ours[index]}", and SQL "${theirs[index]}".`)
  }
  return millis
}

const LEAST_ROUND = 200
const PROFILED = 2000
/** Hand-written SQL that takes longer is timed only once. */
const LONGEST_REPEATED = 10_000

/** The times of one round. Quick work is repeated, as it would be in a server. */
async function timesOf(
  report: Race,
  work: (report: Race) => Promise<unknown>,
  least = LEAST_ROUND,
): Promise<number[]> {
  const times: number[] = []
  for (let spent = 0; spent <= least; spent += times.at(-1)!) {
    const next = report.next?.() ?? report
    const start = performance.now()
    await work(next)
    times.push(performance.now() - start)
  }
  return times
}

const columns = (label: string, ...figures: string[]): string =>
  `  ${label.padEnd(52)}${figures.map((figure) => figure.padStart(14)).join('')}`

/** Checks a race, runs it, and prints both medians, how many times faster the series is, and its memory. */
export async function race({ client, options }: Track, label: string, report: Race): Promise<void> {
  if (!options.only.test(label)) return
  const checked = await check(label, client, report)
  const sqlOf = ({ sql, buckets }: Race): string => sql(buckets.usual)
  const isOnce = checked > LONGEST_REPEATED && sqlOf(report) === report.sql(report.buckets.exact)
  const [own, byHand]: number[][] = [[], isOnce ? [checked] : []]
  const run = (each: Race): Promise<unknown> => each.run?.(client) ?? client.series(each.args)
  const query = (each: Race): Promise<unknown> => client.query(sqlOf(each))
  // The heap is that of one call, which is also the first round of slow work.
  const peak = await peakHeapOf(async () => own.push(...(await timesOf(report, run, 0))))
  for (let round = 0; round < options.rounds; round++) {
    if (round > 0 || own[0] < LEAST_ROUND) own.push(...(await timesOf(report, run)))
    if (!isOnce) byHand.push(...(await timesOf(report, query)))
  }
  const [ours, theirs] = [median(own), median(byHand)]
  const shown = (millis: number): string =>
    `${millis.toFixed(millis < 1 ? 2 : millis < 10 ? 1 : 0)} ms`
  const [lead, { target }] = [theirs / ours, report]
  const heap = `${(peak / 1e6).toFixed(1)} MB`
  const verdict = target ? `  (target: ${target}×; ${lead >= target ? 'met' : 'MISSED'})` : ''
  console.log(columns(label, shown(ours), shown(theirs), `${lead.toFixed(2)}×`, heap) + verdict)
  if (!options.profiles) return
  for (const [side, work] of [
    ['series', run],
    ['hand-written', query],
  ] as const)
    console.log(`    ${side}: ${await profileOf(() => timesOf(report, work, PROFILED))}`)
}

/** Runs `work` while the table has an index on each of these columns. */
export async function withIndexes(
  { database }: Track,
  indexed: string[],
  work: () => Promise<void>,
): Promise<void> {
  for (const column of indexed) await database.exec(`CREATE INDEX by_${column} ON sale (${column})`)
  await analyze(database)
  // For so long, a client trusts what it was told of a table's indexes.
  await setTimeout(5000)
  await work()
  for (const column of indexed)
    await database.exec(`DROP INDEX by_${column}${database.dialect === 'mysql' ? ' ON sale' : ''}`)
}

/** Opens a client on a table that has been filled, and prints the heading of its races. */
export async function onTable(
  database: ScratchDatabase,
  orm: OrmName,
  options: Options,
  work: (track: Track) => Promise<void>,
): Promise<void> {
  const [{ version }] = await database.query<{ version: string }>(
    `SELECT ${database.dialect === 'sqlite' ? 'sqlite_' : ''}version() AS version`,
  )
  const title = `${database.engine} ${/\d+(\.\d+)+/.exec(version)?.[0]} through ${orm}`
  console.log(`\n${title}, ${options.rows.toLocaleString('en')} rows`)
  console.log(columns('', 'series', 'hand-written', 'lead', 'peak heap'))
  const client = await openClient(orm, database)
  try {
    await work({ database, client, time: timeSqlOf(database.dialect, orm), options })
  } finally {
    await client.close()
  }
}

const URL_VARIABLES: Partial<Record<EngineName, string>> = {
  postgres: 'DATABASE_URL',
  mariadb: 'MARIADB_URL',
}

/** The options of a section whose table is some part of the usual size. */
export const withShareOfRows = (options: Options, share: number): Options => ({
  ...options,
  rows: Math.ceil(options.rows * share),
})

/** Runs `work` on a new table with no index, for each engine and ORM. */
export async function onEachTrack(
  options: Options,
  work: (track: Track) => Promise<void>,
): Promise<void> {
  for (const engine of options.engines) {
    const variable = URL_VARIABLES[engine]
    if (variable && !process.env[variable]) {
      console.log(`\n${engine}: skipped. Set ${variable} to a server.`)
      continue
    }
    for (const orm of options.orms ?? ['prisma']) {
      const database = await createDatabase(engine)
      try {
        const time = timeSqlOf(database.dialect, orm)
        await database.exec(`CREATE TABLE sale (${columnsOf(time)}, PRIMARY KEY (id))`)
        await insertSales(database, time, options.rows)
        await analyze(database)
        await onTable(database, orm, options, work)
      } finally {
        await database.drop()
      }
    }
  }
}
