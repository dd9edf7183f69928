import { UnsupportedColumnError } from '@period-orm/core'
import { invalidArgument } from '@period-orm/core/internal/checks'
import {
  type StoredClause,
  type StoredLayout,
  storedRanges,
  type StoredTest,
} from '@period-orm/core/internal/stored'
import { type ColumnMetadata, findColumn } from '../columns/column-types'
import { describeColumn } from '../columns/describe-column'
import type { TimeColumn } from '../columns/time-column'
import { sampleInstants } from '../columns/transformers'
import { say } from '../messages'
import type { Target } from '../operators/period-operator'
import type { Setup } from '../setup/setup'
import { allOf, anyOf } from '../sql/fragments'
import type { Parameters } from '../sql/parameters'
import { rangesCondition } from '../sql/ranges-condition'

/** A filter on a value in two columns. A row must match any of the clauses. */
export interface StoredFilter {
  readonly layout: StoredLayout
  readonly clauses: readonly StoredClause[]
}

/** The SQL for a filter that is placed on its start column. It is never unknown. */
export function clausesSql(
  { layout, clauses }: StoredFilter,
  target: Target,
  parameters: Parameters,
): string {
  const { locale } = layout.settings()
  const { column: start, pathOf } = target
  if (start.propertyName !== layout.start)
    throw invalidArgument(locale, 'start', start.propertyName, [layout.start])
  const embeddedIn = start.propertyPath.slice(0, -layout.start.length)
  const end = findColumn(start.entityMetadata, embeddedIn + layout.end, locale)

  const tester = (metadata: ColumnMetadata): ((test: StoredTest) => string) => {
    const column = storedColumn(target.setup, metadata, layout)
    const path = pathOf(metadata)
    return (test) => {
      const inRanges = rangesCondition(
        column,
        path,
        storedRanges(test, layout.column, column),
        parameters,
      )
      return test.nullPasses
        ? anyOf([`${path} IS NULL`, inRanges])
        : allOf([`${path} IS NOT NULL`, inRanges])
    }
  }
  const [startSql, endSql] = [tester(start), tester(end)]
  if (clauses.length === 0) return '(0 = 1)'

  const [from, to] = [pathOf(start), pathOf(end)]
  const [key] = start.entityMetadata.primaryColumns
  return allOf([
    anyOf(clauses.map((clause) => allOf([startSql(clause.start), endSql(clause.end)]))),
    ...(layout.endIncluded
      ? []
      : [anyOf([`${from} IS NULL`, `${to} IS NULL`, `${from} <> ${to}`])]),
    // A left join that found no row gives two NULLs, which would be read as all time.
    ...(key ? [`${pathOf(key)} IS NOT NULL`] : []),
  ])
}

/** Values are saved and loaded by TypeORM, so they must be filtered on the clock that it uses. */
function storedColumn(setup: Setup, metadata: ColumnMetadata, layout: StoredLayout): TimeColumn {
  const { locale } = layout.settings()
  const assumed = layout.column.startsWith('unix') ? layout.column : undefined
  const { timestampClock } = setup
  const column = describeColumn({ ...setup, timestampClock: undefined }, metadata, locale, assumed)
  const { storage } = column
  const isZoneless =
    storage.form === 'dateTime'
      ? !storage.hasZone
      : storage.form === 'sqliteText' && storage.mayHoldMillis
  if (
    timestampClock &&
    isZoneless &&
    'clock' in storage &&
    sampleInstants().some((at) => storage.clock(at) !== timestampClock(at))
  ) {
    throw new UnsupportedColumnError(say(locale, 'typeormOtherZone', { column: column.name }))
  }
  return column
}
