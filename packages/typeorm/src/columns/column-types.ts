import { AdapterError } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import type { Dialect } from '@period-orm/core/internal/series'
import type { DataSource, EntityMetadata } from 'typeorm'
import { say } from '../messages'

/** TypeORM's description of a column, which its index does not export in every version. */
export type ColumnMetadata = EntityMetadata['columns'][number]

/** What a database type can hold, as far as periods are concerned. */
export type TypeFamily = keyof typeof FAMILIES

const FAMILIES = {
  instant: /^timestamp with time zone$/,
  wallClock: /^(timestamp( without time zone)?|datetime)$/,
  date: /^date$/,
  integer: /^((tiny|small|medium|big)?int[248]?|integer|unsigned big int)$/,
  decimal: /^(numeric|decimal)$/,
  float: /^(real|float|double( precision)?)$/,
  text: /^(.*text|.*char(acter)?( varying)?|clob)$/,
  range: /^(daterange|tstzrange)$/,
  json: /^jsonb?$/,
}

const DIALECTS: Readonly<Record<string, Dialect>> = {
  postgres: 'postgres',
  mariadb: 'mysql',
  mysql: 'mysql',
  'better-sqlite3': 'sqlite',
  sqlite: 'sqlite',
  sqljs: 'sqlite',
}

/** The data source's dialect. Throws for a database whose date types would have to be guessed. */
export function dialectOf(dataSource: DataSource, locale: string): Dialect {
  const { type } = dataSource.options
  const dialect = DIALECTS[type]
  if (dialect) return dialect
  const known = Object.keys(DIALECTS).join(', ')
  throw new AdapterError(say(locale, 'typeormUntestedDatabase', { type, known }))
}

/** The column's type in the database; empty if the entity gives none. */
export function typeOf(dataSource: DataSource, column: ColumnMetadata): string {
  if (!column.type) return isNumberProperty(column) ? 'double precision' : ''
  // Some drivers would call these text or integers, which may hold times.
  const declared =
    column.type === Boolean || column.type === 'bool' ? 'boolean' : String(column.type)
  const type = /^(simple-|bool|uuid)/.test(declared)
    ? declared
    : dataSource.driver.normalizeType(column)
  return column.isArray ? `${type}[]` : type
}

/** `@ViewColumn` takes no type, but the compiler may have noted that of the property. */
function isNumberProperty({ target, propertyName }: ColumnMetadata): boolean {
  const reflect = Reflect as { getMetadata?(key: string, target: unknown, name: string): unknown }
  if (typeof target !== 'function') return false
  return reflect.getMetadata?.('design:type', target.prototype, propertyName) === Number
}

/** The family of a database type, if it has one. */
export function familyOf(type: string): TypeFamily | undefined {
  const families = Object.keys(FAMILIES) as TypeFamily[]
  return families.find((family) => FAMILIES[family].test(type.replace('simple-json', 'json')))
}

/** `Entity.property`, as messages name a column. */
export function nameOf(column: ColumnMetadata): string {
  return `${column.entityMetadata.name}.${column.propertyPath}`
}

/** The entity's column at a property path. Throws, naming the others, if there is none. */
export function findColumn(entity: EntityMetadata, path: unknown, locale: string): ColumnMetadata {
  const column = entity.columns.find((each) => each.propertyPath === path)
  if (column) return column
  throw invalidArgument(
    locale,
    entity.name,
    path,
    entity.columns.map((each) => each.propertyPath),
  )
}
