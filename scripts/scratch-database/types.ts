/** A database that the tests and examples can run on. */
export type Engine =
  | 'pglite'
  | 'postgres'
  | 'postgres18'
  | 'pgbouncer'
  | 'mariadb'
  | 'mysql5'
  | 'mysql8'
  | 'mysql9'
  | 'sqlite'
  | 'libsql'
  | 'd1'

/** The SQL that an engine speaks. */
export type Dialect = 'postgres' | 'mysql' | 'sqlite'

export interface ScratchOptions {
  /**
   * The time zone of the sessions that an ORM opens; UTC by default. MariaDB and MySQL, which may
   * have no zone tables, get the zone's offset on 1 January 2024. SQLite has no session zone.
   */
  sessionZone?: string
}

/** An empty database with a random name, which `drop()` removes. */
export interface ScratchDatabase {
  engine: Engine
  dialect: Dialect
  /** A connection string, or the file's path on SQLite. */
  url: string
  /** Set where a Postgres role may not create databases, and so got a schema. */
  schema?: string
  /** On D1, the binding that a Worker would get. */
  binding?: object
  /** An IANA name on Postgres, an offset on MariaDB and MySQL. */
  sessionZone: string
  /** Runs one or more statements, with no ORM in between. */
  exec(sql: string): Promise<void>
  /** Runs one statement, with the driver's own placeholders (`$1` or `?`). */
  query<Row = Record<string, unknown>>(sql: string, values?: unknown[]): Promise<Row[]>
  drop(): Promise<void>
}
