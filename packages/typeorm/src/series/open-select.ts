import { AdapterError } from '@period-orm/core'
import type { Sql } from '@period-orm/sql/syntax'
import type { QueryRunner } from 'typeorm'
import { dataSourceOf, type Select } from '../builders/builder'
import { type PendingSelect, QueryReader } from '../builders/query-reader'
import { driverOf } from '../database/drivers'
import { say } from '../messages'

/** The first column of every SELECT of rows. */
export const TIME_ALIAS = 't'

/** What a sum of no rows gives. The call that was taken over gets it, and nobody reads it. */
const noTotals = (): object[] => [{ SUM: null }]

/** A SELECT that has passed the program's guards, and has not been sent. */
export interface OpenSelect {
  readonly query: Select
  readonly runner: QueryRunner
  /** Has TypeORM write the query as it now is, and calls `use` where it would have been sent. */
  write<Result>(use: (select: Sql) => Promise<Result>): Promise<Result>
}

/** What to do with a query before its `where` is read, and once it is open. */
export interface SelectUser<Result> {
  readonly prepare?: (query: Select) => void
  readonly use: (open: OpenSelect) => Promise<Result>
}

/** Makes an ORM call with a reader attached to its query, and gives what `use` makes of that query. */
export async function takeOver<Result>(
  call: (reader: QueryReader) => Promise<unknown>,
  { prepare = () => {}, use }: SelectUser<Result>,
  entity: string,
  locale: string,
): Promise<Result> {
  /** The last result of some work that `start` must reach. A guard may retry, or never get there. */
  const reached = async <Given, Value>(
    start: (reach: (given: Given) => Promise<void>) => Promise<unknown>,
    work: (given: Given) => Promise<Value>,
  ): Promise<Value> => {
    const results: { value: Value }[] = []
    await start(async (given) => void results.push({ value: await work(given) }))
    const last = results.at(-1)
    if (!last) throw new AdapterError(say(locale, 'typeormQueryNotSeen', { entity }))
    return last.value
  }
  const open = (pending: PendingSelect): OpenSelect => ({
    query: pending.query,
    runner: pending.runner,
    write: (work) => reached((reach) => loadInto(pending, reach), work),
  })
  return reached<PendingSelect, Result>(
    (reach) => call(new QueryReader(prepare, (pending) => reach(pending).then(noTotals))),
    (pending) => use(open(pending)),
  )
}

/** Lets TypeORM load the query on a connection that hands the statement to `take` instead. */
function loadInto(
  { query, runner, load }: PendingSelect,
  take: (select: Sql) => Promise<void>,
): Promise<unknown> {
  const { placeholders } = driverOf(dataSourceOf(query)).dialect
  const mark = ` AS ${query.escape(TIME_ALIAS)}`
  const send = async (text: string, values?: unknown[], isStructured?: true): Promise<unknown> => {
    // A guard may send statements of its own, such as SET LOCAL.
    if (!text.includes(mark)) {
      return isStructured ? runner.query(text, values, true) : runner.query(text, values)
    }
    await take(placeholders.read(text, values ?? []))
    return isStructured ? { records: noTotals() } : noTotals()
  }
  query.cache(false)
  return load(
    new Proxy(runner, {
      get: (_, name): unknown => (name === 'query' ? send : Reflect.get(runner, name)),
    }),
  )
}
