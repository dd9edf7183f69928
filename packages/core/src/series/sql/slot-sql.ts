import type { Dialect, Storage } from '../source'
import { runsOf, searchRuns } from './runs'

/** How a statement finds each row's slot. The time column is `t`. */
export interface SlotSql {
  /** What the rows are grouped by. It is computed for every row, so it must be cheap. */
  readonly key: string
  /** The slot's position, from the group's key `k`. */
  readonly slot: string
}

// With more runs than this, searching for the run costs as much as searching for the slot.
const MAX_BINNED_RUNS = 64

function postgresTime(millis: number, storage: Storage): string {
  const date = new Date(millis)
  const year = date.getUTCFullYear()
  const rest = date
    .toISOString()
    .slice(-20, storage === 'date' ? -14 : storage === 'timestamp' ? -1 : undefined)
  return `${String(year < 1 ? 1 - year : year).padStart(4, '0')}${rest}${year < 1 ? ' BC' : ''}`
}

function postgresSlots(starts: readonly number[], end: number, storage: Storage): SlotSql {
  const cuts = starts.slice(1)
  if (storage === 'number') {
    return { key: `width_bucket(t::float8, '{${cuts.join(',')}}'::float8[])`, slot: 'k' }
  }
  const edges = `'{${cuts.map((cut) => postgresTime(cut, storage)).join(',')}}'::${storage}[]`
  // There are few distinct dates, so they are grouped first and searched for after.
  if (storage === 'date') return { key: 't', slot: `width_bucket(k, ${edges})` }
  const runs = runsOf(starts, end)
  if (runs.length > Math.min(MAX_BINNED_RUNS, starts.length / 4)) {
    return { key: `width_bucket(t, ${edges})`, slot: 'k' }
  }
  // date_bin is a division, where width_bucket calls a comparison at each step of its search.
  const literal = (edge: number): string => `'${postgresTime(edge, storage)}'::${storage}`
  const key = searchRuns(runs, 't', literal, ({ start, step }) =>
    step ? `date_bin('${step / 1000} seconds', t, ${literal(start)})` : literal(start),
  )
  return { key, slot: `width_bucket(k, ${edges})` }
}

// Cut to the millisecond by position: SQLite's own functions round .9995 into the next second.
const SQLITE_MILLIS =
  "CASE typeof(t) WHEN 'text' THEN strftime('%s', substr(t, 1, 19)) * 1000 + " +
  "CASE substr(t, 20, 1) WHEN '.' THEN CAST(substr(t, 20, 4) * 1000 + 0.5 AS INTEGER) ELSE 0 END ELSE t END"
const MYSQL_MILLIS = "FLOOR(TIMESTAMPDIFF(MICROSECOND, '1970-01-01', t) * 0.001)"

/** The SQL that gives each row's slot, for slots with these starts. Rows outside them are not seen. */
export function slotSql(
  dialect: Dialect,
  storage: Storage,
  starts: readonly number[],
  end: number,
): SlotSql {
  if (dialect === 'postgres') return postgresSlots(starts, end, storage)
  const value =
    storage === 'number' ? 't' : `(${dialect === 'mysql' ? MYSQL_MILLIS : SQLITE_MILLIS})`
  const key = searchRuns(runsOf(starts, end), value, String, ({ slot, start, step }) => {
    if (!step) return String(slot)
    const elapsed = `${value} - (${start})`
    return dialect === 'mysql'
      ? `${slot} + FLOOR(${elapsed}) DIV ${step}`
      : `${slot} + CAST(${elapsed} AS INTEGER) / ${step}`
  })
  return { key, slot: 'k' }
}
