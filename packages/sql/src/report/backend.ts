// SQL as a backend of reports.
import type { Series } from '@period-orm/core'
import { type Backend, backendOfAggregates, type Source } from '@period-orm/report/backend'
import { runReport as runOnBackend } from '@period-orm/report/run'
import { withRealColumn } from '../catalog'
import { columnsOf } from './columns'
import { extentOf } from './extent'
import { identityOf } from './identity'
import { readAtOnce, readRowByRow } from './read-plan'
import type { Scope } from './scope'
import { checkSegments } from './segments'
import type { ReportSource } from './source'

function backendOf(scope: Scope): Backend {
  const read = scope.need.path === 'sql' ? readAtOnce : readRowByRow
  return {
    extent: (ranges, field) => extentOf(scope, ranges, field),
    totals: (plan, answer) => read(scope, plan, answer),
    identity: () => identityOf(scope),
  }
}

/** Computes a series on a SQL database. `adapterKeys` are the arguments that the adapter reads itself. */
export function runReport<Row, Where = unknown, Total = unknown, By = unknown>(
  args: unknown,
  source: ReportSource,
  adapterKeys: readonly string[],
): Promise<Series<Row, Where, Total, By>> {
  const withBackend: Source['withBackend'] = (need, use) => {
    if (need.path === 'orm' && source.aggregates)
      return use(backendOfAggregates(source.aggregates, need))
    const columns = columnsOf(need, source)
    return source.withRows(columns.need, (given) => {
      checkSegments(need, given.column.dialect)
      return withRealColumn(given, need.locale, (column, runChecked) => {
        const rows = { runChecked, ...given, column }
        return use(backendOf({ need, columns, rows, dialect: column.dialect }), column)
      })
    })
  }
  return runOnBackend(args, { withBackend, ...source }, adapterKeys)
}
