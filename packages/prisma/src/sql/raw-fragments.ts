import { checkOptions, invalidArgument } from '@period-orm/core/internal/checks'
import { columnRanges, type TimeFilter } from '@period-orm/core/internal/columns'
import type { Dialect } from '@period-orm/core/internal/series'
import { localeOf } from '@period-orm/core/internal/settings'
import type { Database } from '../client/database'
import { makeSql } from '../client/internals'
import type { Context } from '../context'
import { adapterError } from '../messages'
import { fieldNamed } from '../options'
import type { Field, Model } from '../schema/types'
import { quote } from './identifiers'
import { type Bind, rangesSql } from './ranges-sql'

/** The options of the methods that write SQL. */
export interface SqlOptions {
  /** The table's alias in the statement, such as `'o'`. Default: the bare column is named. */
  alias?: string
}

/** Stands for a value until the text is split. No name in a schema can hold it. */
const PLACEHOLDER = '\0'

/** A `Prisma.Sql` with the values that `write` binds. */
export function fragment(database: Database, write: (bind: Bind) => string): unknown {
  const values: unknown[] = []
  const text = write((value) => {
    values.push(value)
    return PLACEHOLDER
  })
  return makeSql(database.root, text.split(PLACEHOLDER), values)
}

/** A field's column as SQL, and the dialect that it is written in. */
export function columnPath(
  { dialect, provider, schema }: Database,
  model: Model,
  field: Field,
  options: SqlOptions | undefined,
  locale: string,
): { dialect: Dialect; path: string } {
  checkOptions(locale, options, ['alias'])
  if (!dialect || !schema.complete) {
    throw adapterError('untestedSql', { column: `${model.name}.${field.name}`, provider }, locale)
  }
  const alias = options?.alias
  if (alias !== undefined && !(typeof alias === 'string' && /^[\p{L}\p{N}_]+$/u.test(alias))) {
    throw invalidArgument(locale, 'alias', alias, '/^\\w+$/')
  }
  const names = alias === undefined ? [field.column] : [alias, field.column]
  return { dialect, path: names.map((name) => quote(dialect, name)).join('.') }
}

/** The condition that a field lies in a period. */
export function periodSql(
  { database, columnOf }: Context,
  model: Model,
  name: string,
  filter: TimeFilter,
  options?: SqlOptions,
): unknown {
  const locale = localeOf(filter)
  const field = fieldNamed(model, name, locale)
  const column = columnOf(model, field, locale)
  const { dialect, path } = columnPath(database, model, field, options, locale)
  const ranges = columnRanges(filter, column)
  return fragment(database, (bind) => rangesSql(dialect, column, path, ranges, bind))
}
