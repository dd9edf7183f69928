// Hands a report the rows that Prisma's own SQL selects, after every extension.
import type { Dialect } from '@period-orm/sql/dialects'
import {
  type Declined,
  type RelatedRows,
  type Rows,
  type RowsNeed,
  type SelectedColumn,
  selectColumns,
  withRelatedColumns,
} from '@period-orm/sql/report'
import type { Sql } from '@period-orm/sql/syntax'
import { checkReportSession } from '../bounds/session-zone'
import { checkForDays } from '../bounds/undeclared-days'
import { tableColumn } from '../client/database'
import { describeColumn } from '../client/field-column'
import { type FieldPath, fieldPath } from '../client/field-paths'
import type { RowsQuery } from '../driver/rows-query'
import { runnerIn } from '../driver/run-statement'
import { type GuardedSql, withGuardedSql } from '../guards/guarded-sql'
import type { RowsAsked } from '../guards/observe-read'
import type { Field, Model } from '../schema/types'
import { ownRowsForSql, relatedRows } from './asked-rows'
import { BYTES_AS_HEX } from './report-fields'
import type { ModelCall } from './series-call'

/** A field under an alias. The key of a join stays as it is stored. */
type Aliased = readonly [field: Field, alias: string, isKey?: boolean]

/** A related model's rows, joined to the report's. */
interface Join {
  alias: string
  rows: RowsAsked
  fields: Aliased[]
  on: [string, string][]
}

/** What is selected from each table. */
interface Layout {
  own: Aliased[]
  joins: Join[]
  related: [path: string, alias: string][]
}

function layoutOf(call: ModelCall, need: RowsNeed): Layout {
  const own: Aliased[] = []
  const joins = new Map<string, Join>()
  const related: Layout['related'] = []
  const asked = new Map<Model, RowsAsked>()
  const expose = (join: Join | undefined, field: Field, isKey = false): string => {
    const fields = join?.fields ?? own
    const alias = `link${fields.length}`
    fields.push([field, alias, isKey])
    return `${join?.alias ?? 'own'}.${alias}`
  }
  const follow = ({ links }: FieldPath): Join | undefined => {
    let from: Join | undefined
    for (const { path, target, pairs } of links) {
      const rows = asked.get(target) ?? relatedRows(call, target)
      asked.set(target, rows)
      const join = joins.get(path) ?? { alias: `related${joins.size}`, rows, fields: [], on: [] }
      if (!joins.has(path))
        join.on = pairs.map(([near, far]) => [expose(from, near, true), expose(join, far, true)])
      joins.set(path, join)
      from = join
    }
    return from
  }
  for (const { field: name, alias } of need.columns) {
    const path = fieldPath(call.model, name, call.locale)
    const join = follow(path)
    if (join) related.push([expose(join, path.field), alias])
    else own.push([path.field, alias])
  }
  return { own, joins: [...joins.values()], related }
}

function select(
  dialect: Dialect,
  rows: RowsQuery,
  fields: Aliased[],
  more: SelectedColumn[] = [],
): Sql {
  const columns = fields.map(
    ([{ column, type, nativeType = '', list }, alias, isKey]): SelectedColumn => {
      const path = `${rows.table}.${dialect.quote(column)}`
      if (list || isKey) return [path, alias]
      const ordinary =
        type === 'Bytes'
          ? BYTES_AS_HEX.get(dialect)?.(path)
          : dialect.asOrdinary?.(path, nativeType)
      return [ordinary ?? path, alias]
    },
  )
  return selectColumns([...columns, ...more], rows.from)
}

async function selectsOf(
  { dialect, queryOf }: GuardedSql,
  layout: Layout,
  own: RowsAsked,
  segments: readonly { alias: string; rows: RowsAsked }[],
): Promise<Pick<Rows, 'select' | 'segmentSelects'>> {
  const joined: RelatedRows[] = []
  for (const { alias, rows, fields, on } of layout.joins) {
    joined.push({ alias, on, select: select(dialect, await queryOf(rows), fields) })
  }
  const whole = (rows: RowsQuery, flags?: SelectedColumn[]): Sql => {
    const selected = select(dialect, rows, layout.own, flags)
    return joined.length > 0 ? withRelatedColumns(selected, joined, layout.related) : selected
  }
  const all = await queryOf(own)
  const flags: SelectedColumn[] = []
  const segmentSelects: Record<string, Sql> = {}
  for (const { alias, rows } of segments) {
    const { condition } = await queryOf(rows)
    if (condition) flags.push([condition, alias])
    else segmentSelects[alias] = whole(await queryOf(own, rows))
  }
  return { select: whole(all, flags), segmentSelects }
}

export function withModelRows<Result extends object>(
  call: ModelCall,
  need: RowsNeed,
  report: (rows: Rows) => Promise<Result>,
): Promise<Result | Declined> {
  const { context, column, locale } = call
  const { database } = context
  const layout = layoutOf(call, need)
  const own = ownRowsForSql(call, need.ranges)
  const segments = need.segments.map((each) => ({
    ...each,
    rows: ownRowsForSql(call, need.ranges, each),
  }))
  const asked = new Set([own, ...[...segments, ...layout.joins].map(({ rows }) => rows)])
  return withGuardedSql(database, call, [...asked], async (guarded) => {
    const { dialect, session, catalog } = guarded
    const run = runnerIn(session, dialect)
    const selects = await selectsOf(guarded, layout, own, segments)
    for (const { rows } of layout.joins) call.relatedGuards.set(rows.model, guarded.whereOf(rows))
    await checkReportSession(database, run, column, locale)
    if (dialect.mixedForms) await checkForDays(dialect.mixedForms, run, column, need.ranges, locale)
    const { model, field } = column
    return report({
      column: { dialect, ...column },
      ...selects,
      columnOfType: (type) => ({
        dialect,
        ...(column.restsOnSchema
          ? describeColumn(database, model, field, context.declarations.get(field), locale, type)
          : column),
      }),
      run,
      catalog,
      stored: tableColumn(model, field, guarded.schemaName),
      setUp: session.earlier,
      // The batch in which an extension signs in for row-level security is not the user's.
      inTransaction: call.transaction !== undefined || (!!session.transaction && !session.earlier),
    })
  })
}
