import type { ObjectLiteral, QueryRunner } from 'typeorm'
import { isObject } from '@period-orm/core/internal/support'
import { spareKey } from '../where/spare-keys'
import type { Select } from './builder'

// A program may guard its rows anywhere between a repository's method and the driver: in `sum`, in a
// builder's `getRawMany`, in its `getQuery`. So a report lets the ORM's own call run, and takes over
// only where the SELECT is about to be sent.

const TAG = 'period-orm/QueryReader'

/** A parameter that no SQL names. It follows the query through every clone. */
export const READER_PARAMETER = 'periodReader'

/** A SELECT that has passed every guard up to its builder's `loadRawResults`. */
export interface PendingSelect {
  readonly query: Select
  readonly runner: QueryRunner
  /** Goes on as TypeORM would. */
  load(runner: QueryRunner): Promise<unknown>
}

/** Takes over a SELECT. */
export class QueryReader {
  readonly tag = TAG

  constructor(
    /** Called before the query's `where` is read. */
    readonly prepare: (query: Select) => void,
    /** Gives the rows that the caller gets. */
    readonly read: (pending: PendingSelect) => Promise<unknown>,
  ) {}

  /** Takes over the query when it is run. */
  attachTo(query: Select): void {
    this.prepare(query.setParameter(READER_PARAMETER, this))
  }

  /** The same `where`, which also attaches this reader to the builder that reads it. */
  within(where: ObjectLiteral | ObjectLiteral[]): ObjectLiteral | ObjectLiteral[] {
    const mark = { [spareKey('series')]: this }
    if (!Array.isArray(where)) return { ...copyOf(where), ...mark }
    const [first = {}, ...rest] = where as ObjectLiteral[]
    return [{ ...copyOf(first), ...mark }, ...rest]
  }
}

/** TypeORM reads inherited properties too. */
function copyOf(where: ObjectLiteral): ObjectLiteral {
  const copy: ObjectLiteral = {}
  for (const key in where) Object.assign(copy, { [key]: where[key] as unknown })
  return copy
}

/** Whether a value is a reader, from whichever copy of this package. */
export function isQueryReader(value: unknown): value is QueryReader {
  return isObject(value) && value.tag === TAG
}

/** A `where` without the reader that it may carry, which is attached to `query`. */
export function takeReader(query: Select, where: ObjectLiteral): ObjectLiteral {
  const entries = isObject(where) ? Object.entries<unknown>(where) : []
  const reader = entries.map(([, value]) => value).find(isQueryReader)
  if (!reader) return where
  reader.attachTo(query)
  return Object.fromEntries(entries.filter(([, value]) => value !== reader))
}
