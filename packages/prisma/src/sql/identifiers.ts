import type { Dialect } from '@period-orm/core/internal/series'
import type { Database } from '../client/database'
import type { Model } from '../schema/types'

/** A name as SQL, whatever it holds. */
export function quote(dialect: Dialect, name: string): string {
  const mark = dialect === 'mysql' ? '`' : '"'
  return mark + name.replaceAll(mark, mark + mark) + mark
}

/** A model's table as Prisma names it, which on Postgres is never left to the search path. */
export function tableSql({ dialect, driverSchema }: Database, model: Model): string {
  const schema =
    dialect === 'postgres' ? (model.dbSchema ?? driverSchema ?? 'public') : driverSchema
  const names = schema === undefined ? [model.dbName] : [schema, model.dbName]
  return names.map((name) => quote(dialect!, name)).join('.')
}
