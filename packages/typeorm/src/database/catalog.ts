import { defaultSettings, warnOnce } from '@period-orm/core/internal/settings'
import type { Dialect, TableName } from '@period-orm/sql/dialects'
import type { Run } from '@period-orm/sql/syntax'
import { type DataSource, type EntityMetadata, type QueryRunner, SelectQueryBuilder } from 'typeorm'
import { dataSourceOf } from '../builders/builder'
import { type ColumnMetadata, columnSql, fillingClockOf, nameOf } from '../columns/column-types'
import { say } from '../messages'
import { runOn } from './run-on'

/** Winter and summer, in a year for which every runtime and database has the zones' rules. */
const SEASONS = [1_705_320_000_000, 1_721_044_800_000]

/** How far the database's clock is ahead of UTC at an instant. */
export type SessionOffset = readonly [instant: number, offset: number]

/** A condition that was written on the entity's word. */
export interface Guess {
  readonly column: ColumnMetadata
  /** The condition as what is known now calls for it, with bound values or with literals. */
  rewrite(values: 'bound' | 'literal'): string
}

/** What the database has said about a data source's tables. Each is asked once, when first needed. */
export class Catalog {
  private readonly types = new WeakMap<ColumnMetadata, string | undefined>()
  /** Known once a table with a column that the database fills has been asked about. */
  sessionOffsets: readonly SessionOffset[] | undefined
  /** The conditions that were written before their table was asked about, by their SQL. */
  readonly guesses = new Map<string, Guess>()

  /** Whether the database has been asked about a column. */
  knows(column: ColumnMetadata): boolean {
    return this.types.has(column)
  }

  /** A column's real type, if the database has told it. */
  typeOf(column: ColumnMetadata): string | undefined {
    return this.types.get(column)
  }

  /**
   * Asks about the columns that are not known yet. Callers do not share a look-up: one that holds
   * the pool's last connection must not wait for another that needs it.
   */
  async ask(
    columns: Iterable<ColumnMetadata>,
    dialect: Dialect,
    runner: QueryRunner,
  ): Promise<void> {
    const run = runOn(runner, dialect)
    for (const column of columns) {
      if (this.knows(column)) continue
      // A database that cannot be reached is the query's own failure, and no fault of the catalog.
      await runner.connect()
      try {
        if (column.query)
          this.types.set(column, await virtualType(dataSourceOf(runner), column, dialect, run))
        else await this.askTable(column.entityMetadata, dialect, run)
      } catch (error) {
        const name = nameOf(column)
        const params = { column: name, cause: String(error) }
        const { locale } = defaultSettings()
        warnOnce('CATALOG_UNREADABLE', name, () => say(locale, 'typeormCatalogUnreadable', params))
        this.types.set(column, undefined)
      }
    }
  }

  private async askTable(entity: EntityMetadata, dialect: Dialect, run: Run): Promise<void> {
    const types = await dialect.columnTypes(run, tableOf(entity))
    // A table that is not there yet is asked about again.
    if (types.size === 0) return
    if (!this.sessionOffsets && entity.columns.some(fillingClockOf)) {
      const offsets = (await dialect.sessionOffsets?.(run, SEASONS)) ?? []
      this.sessionOffsets = SEASONS.map((instant, index) => [instant, offsets[index] ?? 0])
    }
    for (const column of entity.columns) {
      if (!column.query) this.types.set(column, types.get(column.databaseName))
    }
  }
}

/** An entity's table, as the database names it. */
function tableOf({ tablePath, tableName }: EntityMetadata): TableName {
  return { schema: tablePath.slice(0, -tableName.length - 1) || undefined, name: tableName }
}

async function virtualType(
  dataSource: DataSource,
  column: ColumnMetadata,
  dialect: Dialect,
  run: Run,
): Promise<string | undefined> {
  const { entityMetadata } = column
  const value = columnSql(dataSource, column, entityMetadata.name)
  // Only the query that it is part of has the values of its parameters.
  if (/(?<![:\w]):[a-z.]/i.test(value)) return undefined
  const select = new SelectQueryBuilder(dataSource)
    .select(value, 't')
    .from(entityMetadata.target, entityMetadata.name)
    .withDeleted()
  return dialect.selectedType?.(
    run,
    dialect.placeholders.read(...select.getQueryAndParameters()),
    't',
  )
}
