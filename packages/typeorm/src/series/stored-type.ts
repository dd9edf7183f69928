import type { DataSource } from 'typeorm'
import { utcClock } from '../columns/clocks'
import type { ColumnMetadata } from '../columns/column-types'
import type { TimeColumn } from '../columns/time-column'
import type { RawRow } from './rows-query'

// `@Column() createdAt: Date` means `timestamp` to TypeORM, but a table that TypeORM did not create
// often has a `timestamptz` there. Entities load and filter right either way, so nobody notices;
// buckets would shift. The statement therefore reports the real type along with its totals.

const withZone = /* @__PURE__ */ new WeakSet<ColumnMetadata>()

/** The column, corrected if a statement has shown that it has a zone after all. */
export function asStored(metadata: ColumnMetadata, column: TimeColumn): TimeColumn {
  if (!isTakenAsZoneless(column) || !withZone.has(metadata)) return column
  return { ...column, storage: { form: 'dateTime', clock: utcClock, hasZone: true } }
}

/** Runs a statement, and notes the column's real type. Run it again if `asStored` then differs. */
export async function checkingType(
  { driver }: DataSource,
  metadata: ColumnMetadata,
  column: TimeColumn,
  run: (checked: (statement: string) => string) => Promise<RawRow[]>,
): Promise<RawRow[]> {
  if (!isTakenAsZoneless(column) || metadata.isVirtualProperty) return run((statement) => statement)
  const table = metadata.entityMetadata.tablePath
    .split('.')
    .map((part) => driver.escape(part))
    .join('.')
  const type = `pg_typeof((SELECT ${driver.escape(metadata.databaseName)} FROM ${table} LIMIT 0))`
  // Added to the statement's own list: one more level would raise its cost past the JIT threshold.
  const check = `(SELECT ${type} = 'timestamptz'::regtype) AS has_zone`
  const rows = await run((statement) => statement.replace(/^SELECT /, () => `SELECT ${check}, `))
  if (rows[0]?.has_zone === true) withZone.add(metadata)
  return rows
}

function isTakenAsZoneless({ dialect, storage }: TimeColumn): boolean {
  return dialect === 'postgres' && storage.form === 'dateTime' && !storage.hasZone
}
