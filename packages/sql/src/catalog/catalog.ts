import { memoize } from '@period-orm/core/internal/support'
import type { Abilities, Dialect, TableName } from '../dialects'
import { type Run, type Sql, toTemplate } from '../syntax'
import { KnownColumn, KnownType } from './known-column'
import { KnownSession } from './known-session'

// A program may make a schema for each tenant, and a SELECT for each request.
const MOST_COLUMNS = 10_000
const MOST_SELECTS = 200

/** The most groups that a SELECT has been seen to have. It chooses between strategies, and never changes an answer. */
export interface KnownGroups {
  most?: number
}

/** What one database has said of itself. It sends nothing: each look-up is given a connection. */
export class Catalog {
  private readonly columns = memoize(MOST_COLUMNS, (key: string) => {
    const [schema, table, name] = JSON.parse(key) as [string | null, string, string]
    return new KnownColumn(this.dialect, {
      table: { schema: schema ?? undefined, name: table },
      name,
    })
  })
  private readonly selects = memoize<string, KnownType>(MOST_SELECTS, () => new KnownType())
  private readonly groupings = memoize<string, KnownGroups>(MOST_SELECTS, () => ({}))
  private readonly sessions = new WeakMap<object, KnownSession>()
  private knownAbilities: Abilities | undefined
  private name: string | undefined
  /** Whether a report has found so many rows that a quicker function is worth a question. */
  hasSeenManyRows = false

  constructor(readonly dialect: Dialect) {}

  /** A column, by the names that the database has for it. */
  column(table: TableName, name: string): KnownColumn {
    return this.columns(JSON.stringify([table.schema, table.name, name]))
  }

  /** The column `t` of a SELECT, whatever values are bound in it. */
  selected(select: Sql): KnownType {
    return this.selects(toTemplate(select).strings.join('?'))
  }

  /** The groups of a SELECT, whatever values are bound in it. `by` says what makes a group. */
  groups(select: Sql, by: string): KnownGroups {
    return this.groupings(by + toTemplate(select).strings.join('?'))
  }

  /** What the server can do. One that will not tell is taken to be a usual one. */
  async abilities(run: Run): Promise<Abilities> {
    this.knownAbilities ??= await this.dialect.abilities?.(run).catch(() => undefined)
    return this.knownAbilities ?? {}
  }

  /** What tells the database from any other. Undefined if it could not be asked. */
  async databaseName(run: Run): Promise<string | undefined> {
    if (this.name !== undefined) return this.name
    const name = await this.dialect.databaseName(run).then(
      (told) => told ?? crypto.randomUUID(),
      () => undefined,
    )
    return (this.name ??= name)
  }

  /** The pool's sessions, or the one that `scope` stands for, such as a transaction. */
  session(scope: object = this): KnownSession {
    const session = this.sessions.get(scope) ?? new KnownSession(this.dialect)
    this.sessions.set(scope, session)
    return session
  }
}

const catalogs = /* @__PURE__ */ new WeakMap<object, Catalog>()

/** The catalog of a database. `pool` is any object that lives as long as its connection pool. */
export function catalogOf(pool: object, dialect: Dialect): Catalog {
  let catalog = catalogs.get(pool)
  if (!catalog) catalogs.set(pool, (catalog = new Catalog(dialect)))
  return catalog
}
