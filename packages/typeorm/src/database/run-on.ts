import type { Dialect } from '@period-orm/sql/dialects'
import type { RawRow, Run } from '@period-orm/sql/syntax'
import type { DataSource, QueryRunner } from 'typeorm'

/** Runs statements on one of TypeORM's connections, where its logger and subscribers see them. */
export function runOn(runner: QueryRunner, dialect: Dialect): Run {
  return async (statement) => {
    const { text, values } = dialect.placeholders.write(statement)
    const rows: unknown = await runner.query(text, values)
    return rows as RawRow[]
  }
}

/** Does some work on the given connection, or else on one that is taken from the pool for it. */
export async function withRunner<Result>(
  dataSource: DataSource,
  given: QueryRunner | undefined,
  work: (runner: QueryRunner) => Promise<Result>,
): Promise<Result> {
  if (given) return work(given)
  const runner = dataSource.createQueryRunner(dataSource.defaultReplicationModeForReads())
  try {
    return await work(runner)
  } finally {
    await runner.release()
  }
}
