import type { ColumnRange } from '@period-orm/core/internal/columns'
import { DAY, dayNumber, readOffset } from '@period-orm/core/internal/time'
import { instantOnClock } from '../columns/clocks'
import type { TimeColumn } from '../columns/time-column'
import { plainText } from '../sql/sqlite-text'
import { mysqlMillis } from './bucketed-time'
import type { RowsQuery } from './rows-query'

const TIME =
  /^(\d+)-(\d\d)-(\d\d)(?:[ T](\d\d):(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?(Z|[-+][\d:]+)?( BC)?$/

/** The least and greatest time in the ranges, in the column's numbers; null if there are no rows. */
export async function extentOf(
  rows: RowsQuery,
  column: TimeColumn,
  path: string,
  ranges: readonly ColumnRange[],
): Promise<[min: number, max: number] | null> {
  const extent = await storedExtent(rows, column, path, ranges)
  const { storage } = column
  if (!extent?.every(Number.isFinite) || !('clock' in storage)) return extent
  if ('hasZone' in storage && storage.hasZone) return extent
  if (!extent.some((time) => storage.clock(time - DAY) < storage.clock(time))) return extent

  // A skipped time is read as later than the times that follow it, so the order in the column can
  // hide a row beyond either extreme.
  const [min, max] = extent
  const beyond: ColumnRange[] = []
  for (const { gt, gte, lt, lte } of ranges) {
    if ((gt ?? gte) === undefined) beyond.push({ lt: Math.min(min, lt ?? lte ?? min) })
    if ((lt ?? lte) === undefined) beyond.push({ gte: Math.max(max + 1, gt ?? gte ?? max) })
  }
  const hidden = await storedExtent(rows, column, path, beyond)
  return hidden ? [Math.min(min, hidden[0]), Math.max(max, hidden[1])] : extent
}

/** The times of the first and last rows in the column's own order. */
async function storedExtent(
  rows: RowsQuery,
  column: TimeColumn,
  path: string,
  ranges: readonly ColumnRange[],
): Promise<[min: number, max: number] | null> {
  const { storage } = column
  // In SQLite's order all numbers come before all text, so each has extremes of its own.
  const values =
    storage.form === 'sqliteText'
      ? [
          `CASE typeof(t) WHEN 'text' THEN ${plainText('t', storage.clock)} END`,
          "CASE WHEN typeof(t) <> 'text' THEN t END",
        ]
      : ['t']
  const extremes = values.flatMap((value) => [`MIN(${value})`, `MAX(${value})`])
  const selected = extremes.map((extreme, index) => `${exactly(column, extreme)} AS e${index}`)
  const time = storage.form === 'mysqlInstant' ? mysqlMillis(path) : path
  const [row] = await rows.run(
    ranges,
    [[time, 't']],
    (sql) => `SELECT ${selected.join(', ')} FROM (${sql}) AS series_rows`,
  )
  const times = Object.values(row!).flatMap((raw) => (raw === null ? [] : [readTime(column, raw)]))
  return times.length > 0 ? [Math.min(...times), Math.max(...times)] : null
}

/** Keeps a value from the driver's own reading of dates, which depends on its options. */
function exactly({ dialect }: TimeColumn, sql: string): string {
  if (dialect === 'postgres') return `to_json(${sql}) #>> '{}'`
  return dialect === 'mysql' ? `CAST(${sql} AS CHAR)` : sql
}

function readTime({ storage }: TimeColumn, raw: unknown): number {
  const match = TIME.exec(String(raw))
  if (!match) return Number(String(raw).replace('infinity', 'Infinity'))
  const [, year, month, day, hour = 0, minute = 0, second = 0, fraction = '', offset, era] = match
  const wall =
    dayNumber(era ? 1 - +year! : +year!, +month!, +day!) * DAY +
    ((+hour * 60 + +minute) * 60 + +second) * 1000 +
    +fraction.padEnd(3, '0').slice(0, 3)
  if (offset) return wall - readOffset(offset)
  return 'clock' in storage ? instantOnClock(wall, storage.clock) : wall
}
