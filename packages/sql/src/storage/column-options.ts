import type { ColumnKind } from '@period-orm/core'
import { readColumnKind } from '@period-orm/core/internal/bounds'
import { isOptions } from '@period-orm/core/internal/checks'
import { resolveSettings } from '@period-orm/core/internal/settings'
import type { DeclaredKind } from './column-of-type'

/** What a column holds, where its type does not say. */
export interface ColumnOptions {
  /** The kind of time in a number or text column, or the type of an SQL expression. */
  column?: ColumnKind | 'timestamptz' | undefined
  /** The zone whose clock a timestamp without a zone shows. Default: UTC, as the ORM reads it. */
  zone?: string | undefined
}

/** Checked column options. */
export interface Declaration {
  readonly declared?: DeclaredKind
  readonly zone?: string
}

/** Checks `column` and `zone` among some options. */
export function readDeclaration(options: unknown, locale: string): Declaration {
  // The readers below check what this takes on trust.
  const { column, zone }: ColumnOptions = isOptions(options) ? options : {}
  const readKind = (): DeclaredKind =>
    column === 'timestamptz' ? column : readColumnKind(column, 'column', locale)
  return {
    ...(column !== undefined && { declared: readKind() }),
    ...(zone !== undefined && { zone: resolveSettings({ zone }).zone }),
  }
}
