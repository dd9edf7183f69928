import { AdapterError, type ColumnKind } from '@period-orm/core'
import type { DataSource, EntityMetadata } from 'typeorm'
import type { ColumnMetadata } from '../columns/column-types'
import type { Clock } from '../columns/time-column'
import { say } from '../messages'

// A registered symbol, so that the ESM and CommonJS builds see each other's set-up.
const SETUP = /* @__PURE__ */ Symbol.for('period-orm.typeorm.setup')

/** What `withPeriods` was told about a data source. */
export interface Setup {
  readonly dataSource: DataSource
  /** Declared kinds by entity name, then by property path. */
  readonly columns: ReadonlyMap<string, ReadonlyMap<string, ColumnKind>>
  readonly timestampClock: Clock | undefined
  readonly maxBuckets: number | undefined
}

type Holder = DataSource & { readonly [SETUP]?: Setup }

/** A query builder or an entity manager. */
export interface OnDataSource {
  /** From TypeORM 1. */
  readonly dataSource?: DataSource
  /** Up to TypeORM 0.3. */
  readonly connection: DataSource
}

/** The data source behind a query builder or an entity manager. */
export function dataSourceOf(user: OnDataSource): DataSource {
  return user.dataSource ?? user.connection
}

/** The data source's set-up, if `withPeriods` has been called on it. */
export function findSetup(dataSource: DataSource): Setup | undefined {
  return (dataSource as Holder)[SETUP]
}

/** The data source's set-up. Throws, with the fix, if it has none. */
export function requireSetup(dataSource: DataSource, column: string, locale: string): Setup {
  const setup = findSetup(dataSource)
  if (setup) return setup
  throw new AdapterError(say(locale, 'typeormNotSetUp', { column }))
}

/** Keeps a set-up with its data source, in place of any earlier one. */
export function storeSetup(setup: Setup): void {
  Object.defineProperty(setup.dataSource, SETUP, { value: setup, configurable: true })
}

/** The kind declared for a column, on its own entity or on another of the same table. */
export function declaredKind({ columns }: Setup, column: ColumnMetadata): ColumnKind | undefined {
  return sameTable(column.entityMetadata)
    .map(({ name }) => columns.get(name)?.get(column.propertyPath))
    .find((kind) => kind !== undefined)
}

function sameTable(entity: EntityMetadata): EntityMetadata[] {
  const root = entity.parentEntityMetadata ?? entity
  return [entity, root, ...root.childEntityMetadatas]
}
