import type { DataSource } from 'typeorm'
import type { ColumnMetadata } from '../columns/column-types'
import type { TimeColumn } from '../columns/time-column'
import type { RawRow } from './rows-query'

// `@Column() createdAt: Date` means `timestamp` to TypeORM, but a table that TypeORM did not create
// often has a `timestamptz` there, and the reverse happens too. Entities load and filter right either
// way, so nobody notices; buckets would shift. The statement therefore reports the real type.

const foundZones = /* @__PURE__ */ new WeakMap<ColumnMetadata, boolean>()

/** The column, corrected if a statement has shown that it is of the other type. */
export function asStored(metadata: ColumnMetadata, column: TimeColumn): TimeColumn {
  const { storage } = column
  const hasZone = foundZones.get(metadata)
  if (storage.form !== 'dateTime' || hasZone === undefined || hasZone === storage.hasZone)
    return column
  return { ...column, storage: { ...storage, hasZone } }
}

/** Runs a statement, and notes the column's real type. Run it again if `asStored` then differs. */
export async function checkingType(
  { driver }: DataSource,
  metadata: ColumnMetadata,
  column: TimeColumn,
  run: (checked: (statement: string) => string) => Promise<RawRow[]>,
): Promise<RawRow[]> {
  const isInDoubt = column.dialect === 'postgres' && column.storage.form === 'dateTime'
  if (!isInDoubt || metadata.isVirtualProperty) return run((statement) => statement)
  const table = metadata.entityMetadata.tablePath
    .split('.')
    .map((part) => driver.escape(part))
    .join('.')
  const type = `pg_typeof((SELECT ${driver.escape(metadata.databaseName)} FROM ${table} LIMIT 0))`
  // Added to the statement's own list: one more level would raise its cost past the JIT threshold.
  const check = `(SELECT ${type} = 'timestamptz'::regtype) AS has_zone`
  const rows = await run((statement) => statement.replace(/^SELECT /, () => `SELECT ${check}, `))
  const hasZone = rows[0]?.has_zone
  if (typeof hasZone === 'boolean') foundZones.set(metadata, hasZone)
  return rows
}
