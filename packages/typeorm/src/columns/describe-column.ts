import { type ColumnKind, UnsupportedColumnError } from '@period-orm/core'
import type { Dialect } from '@period-orm/core/internal/series'
import type { DataSource } from 'typeorm'
import { type MessageKey, say } from '../messages'
import { declaredKind, type Setup } from '../setup/setup'
import { utcClock } from './clocks'
import { type ColumnMetadata, dialectOf, familyOf, nameOf, typeOf } from './column-types'
import { clockOfReader, driverClock } from './driver-clock'
import type { Clock, TimeColumn } from './time-column'
import {
  keepsDay,
  loadedInstant,
  numberEncoding,
  sampleInstants,
  textEncoding,
} from './transformers'

// Bounds are sent as bigint whatever the column's width, so only this limit applies.
const INTEGERS = { min: -9_007_199_254_740_991, max: 9_007_199_254_740_991 }

/** What is known of a column before its transformer and driver are looked at. */
interface Facts {
  readonly dataSource: DataSource
  readonly metadata: ColumnMetadata
  readonly dialect: Dialect
  readonly type: string
  readonly declared: ColumnKind | undefined
  readonly givenClock: Clock | undefined
  refuse(key: MessageKey): never
}

type Contents = Pick<TimeColumn, 'kind' | 'storage' | 'integers'>

/**
 * How a column holds time. Throws, with the fix, if it holds none or that cannot be told. `assumed`
 * stands in for a declaration where there is none.
 */
export function describeColumn(
  setup: Setup,
  metadata: ColumnMetadata,
  locale: string,
  assumed?: ColumnKind,
): TimeColumn {
  const { dataSource, timestampClock } = setup
  const dialect = dialectOf(dataSource, locale)
  const name = nameOf(metadata)
  const type = typeOf(dataSource, metadata)
  const declared = declaredKind(setup, metadata) ?? assumed
  const refuse = (key: MessageKey): never => {
    const { entityMetadata, propertyPath } = metadata
    const property = propertyPath.includes('.') ? `'${propertyPath}'` : propertyPath
    const params = { column: name, type, entity: entityMetadata.name, property }
    throw new UnsupportedColumnError(say(locale, key, params))
  }
  const facts = {
    dataSource,
    metadata,
    dialect,
    type,
    declared,
    givenClock: timestampClock,
    refuse,
  }
  // The limit of four-digit years is applied later, to bounds on the column's own clock.
  return { name, dialect, beyondYear9999: true, ...contentsOf(facts) }
}

function contentsOf(facts: Facts): Contents {
  switch (familyOf(facts.type)) {
    case 'instant':
      return instantContents(facts)
    case 'wallClock':
      return wallClockContents(facts)
    case 'date':
      return dateContents(facts)
    case 'integer':
      return { ...numberContents(facts, 'BIGINT'), integers: INTEGERS }
    case 'decimal':
      return numberContents(facts, 'NUMERIC')
    case 'float':
      return numberContents(facts, 'FLOAT8')
    case 'text':
      return textContents(facts)
    case 'range':
      return facts.refuse('typeormRangeColumn')
    default:
      return facts.type ? facts.refuse('typeormNoTimeColumn') : untypedContents(facts)
  }
}

/** A view's column. A Date in the entity may come from a timestamp or a date, so it is declared. */
function untypedContents(facts: Facts): Contents {
  if (!facts.declared) return facts.refuse('typeormUntypedColumn')
  if (facts.declared === 'date') return dateContents(facts)
  return facts.declared === 'timestamp'
    ? wallClockContents(facts)
    : numberContents(facts, 'NUMERIC')
}

function instantContents(facts: Facts): Contents {
  const { metadata } = facts
  const isKept = (instant: number): boolean =>
    loadedInstant(metadata, new Date(instant)) === instant
  if (mustProveTransformer(facts, 'timestamp') && !sampleInstants().every(isKept)) {
    facts.refuse('typeormOpaqueTransformer')
  }
  const clock =
    facts.givenClock ?? driverClock(facts.dataSource, facts.dialect, facts.type) ?? utcClock
  return { kind: 'timestamp', storage: { form: 'dateTime', clock, hasZone: true } }
}

function wallClockContents(facts: Facts): Contents {
  const { dialect, type, givenClock } = facts
  // SQLite lets any column hold numbers.
  const holdsNumbers = facts.declared && facts.declared !== 'timestamp' && facts.declared !== 'date'
  if (dialect === 'sqlite' && holdsNumbers) return numberContents(facts, 'NUMERIC')

  const mustProve = mustProveTransformer(facts, 'timestamp')
  if (givenClock && dialect === 'mysql' && type === 'timestamp') {
    return { kind: 'timestamp', storage: { form: 'mysqlInstant' } }
  }
  const clock = givenClock ?? loadingClock(facts, mustProve)
  return {
    kind: 'timestamp',
    storage:
      dialect === 'sqlite'
        ? { form: 'sqliteText', clock, mayHoldMillis: true }
        : { form: 'dateTime', clock, hasZone: false },
  }
}

/** The clock on which the entity shows a zone-less column. A transformer often moves it to UTC. */
function loadingClock(facts: Facts, throughTransformer: boolean): Clock {
  const clock =
    driverClock(facts.dataSource, facts.dialect, facts.type) ?? facts.refuse('typeormUnknownZone')
  if (!throughTransformer) return clock
  const read = (wall: number): number => loadedInstant(facts.metadata, new Date(wall - clock(wall)))
  return clockOfReader(read, clock) ?? facts.refuse('typeormOpaqueTransformer')
}

function dateContents(facts: Facts): Contents {
  if (mustProveTransformer(facts, 'date') && !keepsDay(facts.metadata)) {
    facts.refuse('typeormOpaqueTransformer')
  }
  return { kind: 'date', storage: { form: 'day', isText: false } }
}

function numberContents(facts: Facts, postgresType: string): Contents {
  const { metadata, declared } = facts
  const kind = agreedKind(facts, metadata.transformer && numberEncoding(metadata))
  if (!kind) return facts.refuse('typeormUndeclaredNumber')
  if (declared === 'timestamp' || declared === 'date') facts.refuse('typeormWrongKind')
  return {
    kind,
    storage: { form: 'number', ...(facts.dialect === 'postgres' && { boundType: postgresType }) },
  }
}

function textContents(facts: Facts): Contents {
  const { metadata } = facts
  const kind = agreedKind(facts, metadata.transformer && textEncoding(metadata))
  if (!kind) return facts.refuse('typeormUndeclaredText')
  if (kind === 'date') return { kind, storage: { form: 'day', isText: true } }
  if (kind !== 'timestamp') return facts.refuse('typeormWrongKind')
  return {
    kind,
    storage:
      facts.dialect === 'sqlite'
        ? { form: 'sqliteText', clock: utcClock, mayHoldMillis: false }
        : { form: 'isoText' },
  }
}

/** Declaring a date column's own kind says that its stored value counts, whatever the entity shows. */
function mustProveTransformer(facts: Facts, kind: ColumnKind): boolean {
  if (facts.declared && facts.declared !== kind) facts.refuse('typeormWrongKind')
  return !facts.declared && facts.metadata.transformer !== undefined
}

function agreedKind(facts: Facts, written: ColumnKind | undefined): ColumnKind | undefined {
  if (written && facts.declared && written !== facts.declared) facts.refuse('typeormWrongKind')
  return facts.declared ?? written
}
