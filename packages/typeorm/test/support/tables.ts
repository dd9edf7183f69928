import { type DataSource, EntitySchema, type EntitySchemaColumnOptions } from 'typeorm'
import type { FindOptionsWhere, ObjectLiteral, Repository } from 'typeorm'
import { type PeriodsOptions, withPeriods } from 'period-orm/typeorm'
import type { Dialect, ScratchDatabase } from '../../../../test/support'
import { newDataSource } from '../../../../test/support/typeorm'

/** Makes mysql2 read times in UTC, as they are seeded, and days as text. The other drivers ignore it. */
export const IN_UTC = { timezone: 'Z', dateStrings: ['DATE'] }

/** A column of instants with microseconds. */
export function instantColumn(dialect: Dialect) {
  if (dialect === 'postgres') return { type: 'timestamptz' } as const
  return { type: 'datetime', ...(dialect === 'mysql' && { precision: 6 }) } as const
}

/** A column of wall-clock times with microseconds. */
export function wallClockColumn(dialect: Dialect) {
  return dialect === 'postgres' ? ({ type: 'timestamp' } as const) : instantColumn(dialect)
}

/** A UTC time such as `2024-03-01 00:00:00` as a literal for an `instantColumn`. */
export function instant(dialect: Dialect, text: string | null): string {
  return text === null ? 'NULL' : `'${text}${dialect === 'postgres' ? '+00' : ''}'`
}

/** The ids of the rows that match, in order. */
export async function idsOf<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  where: FindOptionsWhere<Entity> | FindOptionsWhere<Entity>[],
): Promise<number[]> {
  return sortedIds(await repository.findBy(where))
}

export function sortedIds(rows: ObjectLiteral[]): number[] {
  return rows.map((row) => row.id as number).sort((a, b) => a - b)
}

export interface Sample {
  id: number
  value: unknown
}

interface SampleOptions {
  periods?: Omit<PeriodsOptions, 'columns'>
  kind?: NonNullable<PeriodsOptions['columns']>[string][string]
  dataSource?: object
}

let tables = 0
let open: DataSource[] = []

afterEach(async () => {
  for (const dataSource of open) if (dataSource.isInitialized) await dataSource.destroy()
  open = []
})

/**
 * A table for one test, with the entity `Sample`: an indexed, nullable `value`, seeded with SQL
 * literals whose ids count from 1.
 */
export async function sampleTable(
  database: ScratchDatabase,
  column: EntitySchemaColumnOptions,
  literals: (string | number)[],
  { periods, kind, dataSource: options }: SampleOptions = {},
): Promise<Repository<Sample>> {
  const tableName = `sample_${++tables}`
  const schema = new EntitySchema<Sample>({
    name: 'Sample',
    tableName,
    columns: { id: { type: Number, primary: true }, value: { nullable: true, ...column } },
    indices: /json/.test(String(column.type)) ? [] : [{ columns: ['value'] }],
  })
  const dataSource = newDataSource(database, { entities: [schema], synchronize: true, ...options })
  open.push(dataSource)
  withPeriods(dataSource, { ...periods, ...(kind && { columns: { Sample: { value: kind } } }) })
  await dataSource.initialize()
  const rows = literals.map((literal, index) => `(${index + 1}, ${literal})`)
  if (rows.length > 0) await database.exec(`INSERT INTO ${tableName} (id, value) VALUES ${rows}`)
  return dataSource.getRepository(schema)
}

interface LegacyOptions {
  /** The SQL type of each column beside `id`. */
  table: Record<string, string>
  entity: Record<string, EntitySchemaColumnOptions>
  /** Each row's SQL literals. Ids count from 1. */
  rows?: (string | number)[]
  columns?: NonNullable<PeriodsOptions['columns']>[string]
  timestampZone?: string
  dataSource?: object
}

/** A table that TypeORM did not create, and an entity for it whose name no warning has seen. */
export async function legacyTable(
  database: ScratchDatabase,
  { table, entity, rows = [], columns = {}, timestampZone, dataSource: options }: LegacyOptions,
): Promise<Repository<ObjectLiteral>> {
  const name = `legacy${++tables}`
  const types = Object.entries(table).map((column) => column.join(' '))
  await database.exec(`CREATE TABLE ${name} (id int PRIMARY KEY, ${types})`)
  const values = rows.map((row, index) => `(${index + 1}, ${row})`)
  if (rows.length > 0) await database.exec(`INSERT INTO ${name} VALUES ${values}`)
  const schema = new EntitySchema<ObjectLiteral>({
    name,
    columns: { id: { type: Number, primary: true }, ...entity },
  })
  const dataSource = newDataSource(database, { entities: [schema], ...options })
  open.push(dataSource)
  await withPeriods(dataSource, { columns: { [name]: columns }, timestampZone }).initialize()
  return dataSource.getRepository(schema)
}

/** The count of each row of a series. */
export async function countsOf(rows: Promise<{ _count: number }[]>): Promise<number[]> {
  return (await rows).map((row) => row._count)
}
