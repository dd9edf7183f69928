import type { ColumnRange } from '@period-orm/core/internal/columns'
import type { FindManyOptions, ObjectLiteral, Repository, SelectQueryBuilder } from 'typeorm'
import type { ColumnMetadata } from '../columns/column-types'
import type { TimeColumn } from '../columns/time-column'
import { dataSourceOf } from '../setup/setup'
import { Parameters } from '../sql/parameters'
import { rangesCondition } from '../sql/ranges-condition'
import type { Builder } from '../where/builder-where'

/** A row as the driver gives it. */
export type RawRow = Readonly<Record<string, unknown>>

/** The rows that a series sees, selected by TypeORM itself so that all its conditions apply. */
export class RowsQuery {
  private readonly base: SelectQueryBuilder<ObjectLiteral>

  constructor(
    private readonly repository: Repository<ObjectLiteral>,
    options: Pick<FindManyOptions<ObjectLiteral>, 'where' | 'withDeleted'>,
    private readonly timeColumn: TimeColumn,
    private readonly on: ColumnMetadata,
  ) {
    const scoped = repository.createQueryBuilder(repository.metadata.name)
    // An OR in the repository's own conditions would otherwise reach past those that are added.
    const { wheres } = scoped.expressionMap
    if (wheres.length > 0) {
      scoped.expressionMap.wheres = [
        { type: 'simple', condition: { operator: 'brackets', condition: wheres } },
      ]
    }
    this.base = scoped
      .setFindOptions({ ...options, loadEagerRelations: false })
      .setOption('disable-global-order')
  }

  /** Whether all queries share one connection, as in a transaction. */
  get hasOneConnection(): boolean {
    return (this.base as unknown as Builder).queryRunner !== undefined
  }

  /** The SQL for one of the entity's columns. */
  pathOf(column: ColumnMetadata): string {
    const alias = this.base.escape(this.base.alias)
    if (column.isVirtualProperty && column.query) return `(${column.query(alias)})`
    return `${alias}.${this.base.escape(column.databaseName)}`
  }

  /** Runs the statement that `wrap` makes of a query for the rows in `ranges`, each of them once. */
  async run(
    ranges: readonly ColumnRange[],
    select: readonly (readonly [sql: string, alias: string])[],
    wrap: (rows: string) => string,
  ): Promise<RawRow[]> {
    const query = this.base.clone().select([])
    for (const [sql, alias] of select) query.addSelect(sql, alias)
    if (
      query.expressionMap.joinAttributes.some(
        ({ relation }) => !relation || relation.isOneToMany || relation.isManyToMany,
      )
    ) {
      this.repository.metadata.primaryColumns.forEach((key, index) =>
        query.addSelect(this.pathOf(key), `id${index}`),
      )
      query.distinct(true)
    }
    const parameters = new Parameters()
    query.andWhere(
      rangesCondition(this.timeColumn, this.pathOf(this.on), ranges, parameters),
      parameters.values,
    )

    // Wrapped only now: TypeORM would take a cast such as `::date` for a user's parameter `:date`.
    const [rows, values] = query.getQueryAndParameters()
    const builder = query as unknown as Builder
    const dataSource = dataSourceOf(builder)
    const runner =
      builder.queryRunner ??
      dataSource.createQueryRunner(dataSource.defaultReplicationModeForReads())
    try {
      return (await runner.query(wrap(rows), values)) as RawRow[]
    } finally {
      if (runner !== builder.queryRunner) await runner.release()
    }
  }
}
