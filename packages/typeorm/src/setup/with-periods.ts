import type { ColumnKind } from '@period-orm/core'
import { readColumnKind } from '@period-orm/core/internal/bounds'
import {
  checkOptions,
  invalidArgument,
  isOptions,
  readInteger,
  unknownOption,
} from '@period-orm/core/internal/checks'
import { defaultSettings, resolveSettings } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import type { DataSource } from 'typeorm'
import { zoneClock } from '../columns/clocks'
import { findColumn } from '../columns/column-types'
import { describeColumn } from '../columns/describe-column'
import { extendBuilders } from './extend-builders'
import { findSetup, type Setup, storeSetup } from './setup'

/** What an entity's own definition cannot say about its columns. */
export interface PeriodsOptions {
  /**
   * What columns hold, by entity name and property path: `{ Event: { at: 'unixSeconds' } }`. Needed
   * for numbers and text. Describes the stored value, not what a transformer makes of it.
   */
  readonly columns?: Readonly<Record<string, Readonly<Record<string, ColumnKind>>>> | undefined
  /**
   * The zone whose wall-clock time `timestamp` and `datetime` columns hold, such as `'UTC'`. By
   * default they mean what TypeORM loads from them.
   */
  readonly timestampZone?: string | undefined
  /** The most rows that a series may have, unless the call says otherwise. Default: 100,000. */
  readonly maxBuckets?: number | undefined
}

/**
 * Lets a data source's queries take periods, and returns it. Call it before or after
 * `initialize()`. Calling it again adds to the earlier options.
 */
export function withPeriods<Source extends DataSource>(
  dataSource: Source,
  options?: PeriodsOptions,
): Source {
  const { locale } = defaultSettings()
  if (!isObject(dataSource) || dataSource['@instanceof'] !== Symbol.for('DataSource')) {
    throw invalidArgument(locale, 'dataSource', dataSource, 'new DataSource({ … })')
  }
  checkOptions(locale, options, ['columns', 'timestampZone', 'maxBuckets'])
  const earlier = findSetup(dataSource)
  const zone = options?.timestampZone
  const maxBuckets = options?.maxBuckets ?? earlier?.maxBuckets
  const setup: Setup = {
    dataSource,
    maxBuckets:
      maxBuckets === undefined ? undefined : readInteger(locale, 'maxBuckets', maxBuckets, 1),
    columns: readColumns(locale, options?.columns, earlier?.columns),
    timestampClock:
      zone === undefined ? earlier?.timestampClock : zoneClock(resolveSettings({ zone }).zone),
  }
  if (dataSource.isInitialized) checkColumns(setup)
  storeSetup(setup)
  if (!earlier) {
    extendBuilders(dataSource)
    checkOnInitialize(dataSource)
  }
  return dataSource
}

function readColumns(
  locale: string,
  given: unknown = {},
  earlier?: Setup['columns'],
): Setup['columns'] {
  if (!isOptions(given))
    throw invalidArgument(locale, 'columns', given, '{ Entity: { property: kind } }')
  const columns = new Map(earlier)
  for (const [entity, properties] of Object.entries(given)) {
    if (!isOptions(properties))
      throw invalidArgument(locale, `columns.${entity}`, properties, '{ property: kind }')
    const kinds = new Map(columns.get(entity))
    for (const [property, kind] of Object.entries(properties)) {
      kinds.set(property, readColumnKind(kind, `${entity}.${property}`, locale))
    }
    columns.set(entity, kinds)
  }
  return columns
}

/** Entities are known only from `initialize()` on, which closes its connections if this throws. */
function checkOnInitialize(dataSource: DataSource): void {
  const source = dataSource as unknown as { buildMetadatas: () => Promise<void> }
  const build = source.buildMetadatas.bind(source)
  source.buildMetadatas = async (): Promise<void> => {
    await build()
    checkColumns(findSetup(dataSource)!)
  }
}

function checkColumns(setup: Setup): void {
  const { locale } = defaultSettings()
  const entities = setup.dataSource.entityMetadatas
  for (const [name, kinds] of setup.columns) {
    const entity = entities.find((each) => each.name === name)
    if (!entity)
      throw unknownOption(
        locale,
        `columns.${name}`,
        entities.map((each) => each.name),
      )
    for (const path of kinds.keys()) {
      describeColumn(setup, findColumn(entity, path, locale), locale)
    }
  }
}
