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
