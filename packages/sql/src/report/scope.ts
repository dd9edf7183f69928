// What the parts of a report's statements share.
import type { Need } from '@period-orm/report/backend'
import type { Plan, Total, Window } from '@period-orm/report/plan'
import type { Abilities, Dialect } from '../dialects'
import type { Sql } from '../syntax'
import { type Columns, type TimeField, timesIn } from './columns'
import type { CheckedRows } from './source'

/** The rows of one report, and its fields. */
export interface Scope {
  readonly need: Need
  readonly rows: CheckedRows
  readonly columns: Columns
  readonly dialect: Dialect
}

/** A SELECT under a name. */
export interface Step {
  readonly name: string
  readonly select: Sql
  readonly isRecursive?: boolean
}

/** The same, with a plan to answer. */
export interface Reading extends Scope {
  readonly plan: Plan
  readonly abilities: Abilities
  /** The SELECTs that the statement names in a WITH. `nameStep` adds to them. */
  readonly steps: Map<unknown, Step>
  /** The SQL for a field's time in epoch milliseconds. NULL for none, or an infinite one. */
  readonly instantOf: (name: string) => string
}

/** A total of some rows, and the name of its column. */
export interface Wanted {
  readonly total: Total
  readonly alias: string
  /** A column that is true for the rows that count. Undefined if all do. */
  readonly flag?: string | undefined
  /** Whether it is compared in SQL, and so must be a number there. */
  readonly isScore?: boolean | undefined
}

/** How rows get the columns that say which group they are of. */
export interface Grouping {
  /** What the groups need of the ORM's SELECT. */
  readonly read: readonly (string | Sql)[]
  /** The columns, made of those and of what `join` adds. */
  readonly items: readonly string[]
  readonly join: Sql
  /** Their names. */
  readonly keys: readonly string[]
}

/** Totals to compute from one SELECT, for each group in each row of a window. */
export interface Task {
  readonly window: Window
  readonly select: Sql
  readonly wanted: readonly Wanted[]
  readonly grouping: Grouping
}

/** A SELECT of the groups' keys and of some totals, under their aliases. */
export interface Totals {
  readonly select: Sql
  readonly wanted: readonly Wanted[]
  /** The position of the window's row, as SQL on its columns. */
  readonly slot: string
  /** Set if it gives by how much counts change, and `slot` is a position in this list of rows. */
  readonly changesIn?: readonly number[] | undefined
}

/** A field that holds time. That of `on` is as the database has it. */
export function timeField({ need, rows, columns }: Scope, name: string): TimeField {
  return name === need.question.on ? { column: rows.column, path: 't' } : columns.time(name)
}

/** All the fields whose time a report uses. */
export function timeFields(scope: Scope): TimeField[] {
  const { on, lasting, computed } = scope.need.question
  const others = computed.flatMap(({ formula }) => timesIn(formula))
  return [on, ...(lasting ? [lasting.end] : []), ...others].map((name) => timeField(scope, name))
}

/** Gives a SELECT a name in the statement's WITH. Those with the same key share one. */
export function nameStep({ steps }: Reading, select: Sql, key: unknown = select): string {
  const named = steps.get(key) ?? { name: `series_step_${steps.size}`, select }
  steps.set(key, named)
  return named.name
}

/** Names a SELECT that is computed once, however often the statement uses it. */
export function shareStep(reading: Reading, select: Sql): string {
  const name = nameStep(reading, select)
  const recursive = reading.abilities.asRecursive?.(select, name)
  if (recursive) reading.steps.set(select, { name, select: recursive, isRecursive: true })
  return name
}

/** The rows of a SELECT, written so that it adds little to the nesting of its statement. */
export function step(reading: Reading, select: Sql): Sql {
  return reading.dialect.namesSteps ? [`SELECT * FROM ${nameStep(reading, select)}`] : select
}
