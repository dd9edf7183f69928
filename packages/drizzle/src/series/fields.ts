import { InvalidArgumentError } from '@period-orm/core'
import { invalidArgument, isOptions, readChoice } from '@period-orm/core/internal/checks'
import type { TypeFamily } from '@period-orm/sql/dialects'
import type { ReportField } from '@period-orm/sql/report'
import {
  Column,
  getTableColumns,
  getViewSelectedFields,
  is,
  SQL,
  type SQLWrapper,
  Subquery,
  Table,
} from 'drizzle-orm'
import { memberOf } from '../drivers'
import { readField } from '../fragments'
import { say } from '../messages'
import { familyOf, valueTypeOf } from '../time-column'
import type { Connection } from './connection'
import type { SeriesSource } from './types'

type Totalling = Pick<ReportField, 'type' | 'fromDecimal' | 'travelsAsText' | 'read'>

const NUMERIC: readonly (TypeFamily | undefined)[] = [
  'integer',
  'bigint',
  'decimal',
  'single',
  'float',
]

/** The names that a selection has in SQL, where Drizzle flattens it. */
function namesIn(selection: unknown, connection: Connection): string[] {
  if (is(selection, Column)) return [connection.nameOf(selection)]
  if (is(selection, SQL.Aliased)) return [selection.fieldAlias]
  const nested = is(selection, Table) ? getTableColumns(selection) : selection
  if (is(nested, SQL) || !isOptions(nested)) return []
  return Object.values(nested).flatMap((each) => namesIn(each, connection))
}

/** The column or expression that a source has under a name. Throws if there is none, or two. */
export function fieldOf(
  source: SeriesSource,
  name: unknown,
  connection: Connection,
  locale: string,
): SQLWrapper {
  const fields = is(source, Table)
    ? getTableColumns(source)
    : is(source, Subquery)
      ? source._.selectedFields
      : getViewSelectedFields(source)
  const key = readChoice(locale, 'field', name, Object.keys(fields))
  const field = readField(memberOf(is(source, Table) ? fields : source, key), key, locale)
  // SQLite would read the first of them for both.
  const [inSql] = namesIn(field, connection)
  if (namesIn(fields, connection).filter((other) => other === inSql).length > 1)
    throw new InvalidArgumentError(say(locale, 'drizzleSharedName', { key, name: String(inSql) }))
  return field
}

/** Decimals and big integers travel as text, because drivers round them. */
function exactly(show: (text: string) => unknown, average = show): Totalling {
  return {
    type: 'exact',
    travelsAsText: true,
    read: (raw) => show(String(raw)),
    fromDecimal: (text, aggregate) => (aggregate === '_avg' ? average : show)(text),
  }
}

/** How a column of numbers is totalled in its mode. A custom type's values need not add up. */
function totalling(
  column: Column,
  family: TypeFamily | undefined,
  locale: string,
): Totalling | undefined {
  if (!NUMERIC.includes(family)) return undefined
  const asBigInt = (text: string): bigint => {
    if (/\.\d*[1-9]/.test(text)) throw invalidArgument(locale, column.name, Number(text), 'integer')
    return BigInt(text.replace(/\..*/, ''))
  }
  switch (valueTypeOf(column)) {
    case 'string':
      return exactly(String)
    case 'bigint':
      return exactly(asBigInt, String)
    case 'number':
      if (family === 'decimal') return exactly(Number)
      return { type: family === 'integer' || family === 'bigint' ? 'integer' : 'float' }
    default:
      return undefined
  }
}

/** In a raw statement, Drizzle 1 lets the driver read these types, on the process's clock. */
function isParsedByDriver(column: Column, { driver }: Connection): boolean {
  return driver.dialect.hasTimeTypes && /^(timestamp|date|interval)/i.test(column.getSQLType())
}

function describeColumn(column: Column, connection: Connection, locale: string): ReportField {
  const family = familyOf(column, connection.driver)
  return {
    type: 'other',
    family,
    travelsAsText: isParsedByDriver(column, connection),
    read: (raw) => (family === 'boolean' ? Number(raw) === 1 : connection.decode(column, raw)),
    sortsAsStored: valueTypeOf(column) === 'custom' || family === 'json' || !family,
    ...totalling(column, family, locale),
  }
}

/** Whether `mapWith` leaves numbers as they are. If not, their sum would be in another unit. */
function keepsNumbers(read: (raw: unknown) => unknown): boolean {
  try {
    return [7, 12_345].every((number) => String(read(number)) === String(number))
  } catch {
    return false
  }
}

/** How a field is totalled and grouped, and how its values are shown. */
export function describeField(
  field: SQLWrapper,
  connection: Connection,
  locale: string,
): ReportField {
  if (is(field, Column)) return describeColumn(field, connection, locale)
  const decoder = memberOf(is(field, SQL.Aliased) ? field.sql : field, 'decoder') as Pick<
    Column,
    'mapFromDriverValue'
  >
  if (is(decoder, Column) && isParsedByDriver(decoder, connection))
    return describeColumn(decoder, connection, locale)
  const read = (raw: unknown): unknown =>
    is(decoder, Column) ? connection.decode(decoder, raw) : decoder.mapFromDriverValue(raw)
  return { type: keepsNumbers(read) ? 'unknown' : 'other', family: undefined, read }
}
