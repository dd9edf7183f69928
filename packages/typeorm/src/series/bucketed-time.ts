import type { Dialect, SqlSource } from '@period-orm/core/internal/series'
import { utcClock } from '../columns/clocks'
import type { Clock, TimeColumn } from '../columns/time-column'
import { wallCuts } from '../sql/cuts'
import { inUtc } from '../sql/sqlite-text'
import { dateTimeText } from '../sql/time-text'

/** A time column in a form that core's statement can sort into buckets. */
export interface BucketedTime extends Pick<SqlSource, 'storage' | 'storedEdge'> {
  /** The expression for the column at `path`. Ask for it after the edges have been mapped. */
  sql(path: string): string
}

/** How one statement reads the column, or the reason why none can. */
export function bucketedTime({ storage, dialect }: TimeColumn): BucketedTime | string {
  const bare = (path: string): string => path
  switch (storage.form) {
    case 'dateTime':
      return storage.hasZone
        ? { storage: 'timestamptz', sql: bare }
        : wallClockTime(dialect, storage.clock)
    case 'mysqlInstant':
      return { storage: 'number', sql: mysqlMillis }
    case 'isoText':
      return dialect === 'postgres'
        ? { storage: 'timestamptz', sql: (path) => `CAST(${path} AS TIMESTAMPTZ)` }
        : { storage: 'timestamp', sql: (path) => `CAST(REPLACE(${path}, 'Z', '') AS DATETIME(6))` }
    case 'sqliteText':
      return storage.clock === utcClock
        ? { storage: 'timestamp', sql: inUtc }
        : 'timestampZone is not UTC on SQLite'
    case 'day':
      return {
        storage: 'date',
        sql: storage.isText && dialect !== 'sqlite' ? (path) => `CAST(${path} AS DATE)` : bare,
      }
    case 'number':
      return { storage: 'number', sql: bare }
  }
}

/** A MySQL `TIMESTAMP` as epoch milliseconds, whatever the session's zone. */
export function mysqlMillis(path: string): string {
  return `FLOOR(UNIX_TIMESTAMP(${path}) * 1000)`
}

/** Skipped times are moved to the times that they are read as, where an edge would tell them apart. */
function wallClockTime(dialect: Dialect, clock: Clock): BucketedTime {
  const skippedBefore = new Map<number, number>()
  return {
    storage: 'timestamp',
    storedEdge(edge): number {
      const cuts = wallCuts({ at: edge, isAfter: false }, clock)
      const [early, seam, late] = cuts
      if (early && seam && late) skippedBefore.set(seam.at, late.at - early.at)
      return cuts.at(-1)!.at
    },
    sql(path): string {
      const cases = [...skippedBefore].map(([seam, length]) => {
        const interval = dialect === 'postgres' ? `'${length / 1000}'` : length / 1000
        const isSkipped = `${path} >= '${dateTimeText(seam - length)}' AND ${path} < '${dateTimeText(seam)}'`
        return `WHEN ${isSkipped} THEN ${path} + INTERVAL ${interval} SECOND`
      })
      return cases.length > 0 ? `CASE ${cases.join(' ')} ELSE ${path} END` : path
    },
  }
}
