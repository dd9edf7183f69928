import type { ColumnKind } from '@period-orm/core'
import { readColumnKind } from '@period-orm/core/internal/bounds'
import {
  checkOptions,
  invalidArgument,
  isOptions,
  readChoice,
} from '@period-orm/core/internal/checks'
import { defaultSettings, resolveSettings } from '@period-orm/core/internal/settings'
import type { DeclaredKind } from '@period-orm/sql/storage'
import { type Column, getTableColumns, is, Table } from 'drizzle-orm'
import { memberOf } from './drivers'

/** What a column holds, where its type does not say. */
export interface ColumnOptions {
  /** The kind of time in a number or text column, or the type of an SQL expression. */
  column?: ColumnKind | 'timestamptz' | undefined
  /** The zone whose clock a timestamp without a zone shows. Default: UTC, as Drizzle reads it. */
  zone?: string | undefined
}

/** Checked column options. */
export interface Declaration {
  readonly declared?: DeclaredKind
  readonly zone?: string
}

// Kept on the column, where aliases, subqueries and views of it find it too.
const DECLARATION = Symbol.for('period-orm/drizzle/declaration')

/** Checks `column` and `zone` among some options. */
export function readDeclaration(options: unknown, locale: string): Declaration {
  const { column, zone } = isOptions(options) ? options : { column: undefined, zone: undefined }
  const readKind = (): DeclaredKind =>
    column === 'timestamptz' ? column : readColumnKind(column, 'column', locale)
  return {
    ...(column !== undefined && { declared: readKind() }),
    ...(zone !== undefined && { zone: resolveSettings({ zone }).zone }),
  }
}

/** What `declareColumns` has said of a column. */
export function declarationOf(column: Column): Declaration {
  return memberOf(column, DECLARATION) ?? {}
}

/**
 * Says once what some columns of a table hold, so that no filter or series on them has to.
 *
 * @example declareColumns(sales, { dateKey: 'yyyymmdd', soldAt: { zone: 'Europe/Paris' } })
 */
export function declareColumns<Of extends Table>(
  table: Of,
  columns: { readonly [Name in keyof Of['_']['columns']]?: ColumnKind | ColumnOptions },
): void {
  const { locale } = defaultSettings()
  if (!is(table, Table)) throw invalidArgument(locale, 'table', table, 'pgTable(…)')
  if (!isOptions(columns)) throw invalidArgument(locale, 'columns', columns, "{ name: 'date' }")
  const known: Record<string, Column> = getTableColumns(table)
  for (const [name, given] of Object.entries<unknown>(columns)) {
    const options = isOptions(given) ? given : { column: given }
    checkOptions(locale, options, ['column', 'zone'])
    const column = known[readChoice(locale, 'columns', name, Object.keys(known))]
    const value = readDeclaration(options, locale)
    Object.defineProperty(column, DECLARATION, { value, configurable: true })
  }
}
