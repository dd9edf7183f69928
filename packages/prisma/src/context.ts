import type { Database } from './client/database'
import type { ColumnFinder } from './schema/field-column'

/** A database, with the columns that one `periodExtension()` has declared. */
export interface Context {
  database: Database
  columnOf: ColumnFinder
}
