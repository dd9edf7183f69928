export type { BucketSqlArgs } from '@period-orm/sql/report'
export { periodExtension } from './extension'
export type { DeclaredColumns, PeriodExtensionOptions } from './options'
export type { FieldKind } from './schema/field-column'
export type { RawColumnOptions, SqlOptions } from './sql/column-places'
export type { RangeColumn, RangeColumnOptions } from './stored/range-column'
export { type StoredFields, storedPeriod, storedSpan } from './stored/stored-columns'
export type {
  BucketSql,
  PeriodClientMethods,
  PeriodExtension,
  PeriodModelMethods,
  RawSeriesArgs,
  RawSeriesMethod,
  SeriesArgs,
  SeriesMethod,
} from './types'
