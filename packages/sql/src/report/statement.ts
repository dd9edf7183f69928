// All windows of a series are read in one statement, so that they see the same rows.
import { isOwnValue, type Window } from '@period-orm/report/plan'
import { compose, joinSql, type Sql } from '../syntax'
import type { Check } from './checks'
import { packingOf } from './packing'
import { shownScore } from './ranking'
import type { Reading, Totals } from './scope'
import type { Batch } from './segments'
import type { ResultColumn } from './source'
import { shownValue, totalSql } from './totals'

/** Some totals in a statement, and what they are of. */
export interface Part extends Totals {
  readonly window: Window
  readonly batch: Batch
}

/** A column of a statement. */
interface ShownColumn {
  readonly alias: string
  /** The alias of the field whose own values it holds, if it does. */
  readonly shows?: string | undefined
}

/** A statement of totals. It may outlive its report, so only its checks refer to that. Its column `part` counts through the parts, and then the checks. */
export interface Statement {
  readonly sql: Sql
  readonly columns: readonly ShownColumn[]
  /** If its rows travel packed, the aliases of their columns. */
  readonly packed: readonly string[] | undefined
  readonly parts: readonly Part[]
  readonly checks: readonly Check[]
  /** A result of this many rows has been cut short, and has more groups than the series may. */
  readonly limit: number
}

// A running or rolling total may cut a bucket in pieces, and a count changes at both ends of a bucket.
const MOST_PIECES = 3

function withClause(reading: Reading): Sql {
  const steps = [...reading.steps.values()]
  if (steps.length === 0) return []
  const list = steps.map(({ name, select }) => compose`${name} AS (${select})`)
  const keyword = steps.some(({ isRecursive }) => isRecursive) ? 'WITH RECURSIVE' : 'WITH'
  return compose`${keyword} ${joinSql(list, ', ')} `
}

/** The statement for some parts. The first must have every total that any has, which gives it its type. */
export function statementOf(
  reading: Reading,
  parts: readonly Part[],
  checks: readonly Check[],
): Statement {
  const { plan, columns, dialect } = reading
  const { top } = plan
  const groups = columns.groups
  const keys = [...groups.map(({ alias }) => alias), ...(top ? ['is_kept', 'score'] : [])]
  const totals = parts[0]?.wanted ?? []
  const names = [...keys, ...totals.map(({ alias }) => alias)]

  const term = (select: Sql, index: number, slot: string, given: ReadonlySet<string>): Sql => {
    const list = names.map((name) => (given.has(name) ? `, ${name}` : `, NULL AS ${name}`)).join('')
    return compose`SELECT ${String(index)} AS part, ${slot} AS slot${list} FROM (${select}) AS one_part`
  }
  const all = dialect.unionAll([
    ...parts.map(({ select, slot, wanted }, index) =>
      term(select, index, slot, new Set([...keys, ...wanted.map(({ alias }) => alias)])),
    ),
    ...checks.map(({ select }, index) => term(select, parts.length + index, 'slot', new Set())),
  ])

  const shown: (ShownColumn & { sql: string })[] = [
    ...['part', 'slot', ...(top ? ['is_kept'] : [])].map((alias) => ({
      alias,
      sql: dialect.asText(alias),
    })),
    ...groups.map(({ alias, field, formula }) => ({
      alias,
      sql: shownValue(dialect, field, alias),
      shows: formula ? undefined : alias,
    })),
    ...(top ? [{ alias: 'score', ...shownScore(reading, top) }] : []),
    ...totals.map(({ total, alias }) => {
      const { shown: show, shows } = totalSql(reading, total)
      return { alias, sql: show(alias), shows }
    }),
  ]
  let limit = Infinity
  if (groups.length > 0) {
    const identity = dialect.groupIdentity(groups.map(({ alias }) => `series_totals.${alias}`))
    shown.push({ alias: 'group_id', sql: dialect.asText(identity) })
    const isPlain = plan.windows.length === 1 && !top && !parts.some(({ changesIn }) => changesIn)
    const most = parts.length * plan.maxRows * (isPlain ? 1 : MOST_PIECES)
    limit = Math.min(most + checks.length + 1, Number.MAX_SAFE_INTEGER)
  }
  const start = compose`${withClause(reading)}SELECT`
  const from = compose`FROM (${all}) AS series_totals`
  const isAllNumbers =
    groups.length === 0 &&
    totals.every(
      ({ total }) =>
        !isOwnValue(total) && (!total.field || columns.value(total.field).field.type !== 'unknown'),
    )
  const rows = parts.reduce((sum, { window }) => sum + window.rows, 0)
  const packing = isAllNumbers ? packingOf(reading, shown, rows) : undefined
  if (packing) {
    const sql = compose`${start} ${packing.item} ${from}${packing.groupBy}`
    const packed = shown.map(({ alias }) => alias)
    return { sql, columns: [{ alias: 'packed' }], packed, parts, checks, limit }
  }
  const list = shown.map(({ sql, alias }) => `${sql} AS ${alias}`).join(', ')
  return {
    sql: compose`${start} ${list} ${from}${limit < Infinity ? ` LIMIT ${limit}` : ''}`,
    columns: shown,
    packed: undefined,
    parts,
    checks,
    limit,
  }
}

/** A statement's columns, each with the field whose own values it holds. */
export function resultColumns({ columns }: Reading, statement: Statement): ResultColumn[] {
  return statement.columns.map(({ alias, shows }) => {
    const field = shows && columns.all().find((each) => each.alias === shows)?.field
    return field ? { alias, field } : { alias }
  })
}
