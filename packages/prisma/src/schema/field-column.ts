import type { ColumnKind } from '@period-orm/core'
import type { Column } from '@period-orm/core/internal/columns'
import type { EndColumn } from '@period-orm/core/internal/stored'
import type { Dialect, TypeFamily } from '@period-orm/sql/dialects'
import { type Storage, storageOfFamily } from '@period-orm/sql/storage'
import { YEAR_10000 } from '@period-orm/sql/syntax'
import { type Database, isOlder } from '../client/database'
import { columnError } from '../messages'
import type { Field, Model } from './types'

/**
 * What a field holds. `'timestamptz'` is a timestamp that the database reads in the session's zone:
 * Postgres's `timestamptz` and MySQL's `TIMESTAMP`.
 */
export type FieldKind = ColumnKind | 'timestamptz'

/** A field that a period can filter. With a dialect, it is a column of the SQL layer. */
export interface FieldColumn extends EndColumn {
  model: Model
  field: Field
  storage: Storage
  /** Whether the database reads a bound without an offset in the session's zone. */
  zoned: boolean
  /** Whether its native type says so, and not only a declaration. */
  isZonedInSchema: boolean
  /** Whether it is taken to hold instants only because nothing says that it holds days. */
  mayHoldDays: boolean
  /** Whether it is a plain DateTime, whose table may have another type. */
  restsOnSchema: boolean
}

/** The fields that a user has declared. */
export type Declarations = ReadonlyMap<Field, FieldKind>

/**
 * Finds out what a field holds, or throws an error in `locale` that says what to add. `assumed`
 * counts where neither the schema nor a declaration says.
 */
export type ColumnFinder = (
  model: Model,
  field: Field,
  locale: string,
  assumed?: FieldKind,
) => FieldColumn

const FAMILIES: Readonly<Record<string, TypeFamily>> = {
  DateTime: 'wallClock',
  Int: 'integer',
  BigInt: 'bigint',
  Float: 'float',
  Decimal: 'decimal',
  String: 'text',
  Boolean: 'boolean',
  Json: 'json',
}
const NUMERIC_TYPES = ['Int', 'BigInt', 'Float', 'Decimal']
const INT64 = { min: -9.2e18, max: 9.2e18 }

/** The family of a field's type in the database. */
export function familyOf(dialect: Dialect | undefined, field: Field): TypeFamily | undefined {
  const { list, type, nativeType } = field
  if (list || /^Time(tz)?$/.test(nativeType ?? '')) return undefined
  const isRefined = nativeType !== undefined && ['DateTime', 'Float', 'String'].includes(type)
  return (isRefined ? dialect?.familyOf(nativeType) : undefined) ?? FAMILIES[type]
}

export function columnFinder(database: Database, declared: Declarations): ColumnFinder {
  const bySchema = new Map<Field, FieldColumn>()
  const byTable = new Map<Field, FieldColumn>()
  return (model, field, locale, assumed) => {
    const columns = database.tableFamilies.has(field) ? byTable : bySchema
    const isUntold = field.type !== 'DateTime' || database.dialect?.hasTimeTypes === false
    if (assumed && isUntold && !declared.has(field)) {
      return describeColumn(database, model, field, assumed, locale)
    }
    let column = columns.get(field)
    if (!column) {
      column = describeColumn(database, model, field, declared.get(field), locale)
      columns.set(field, column)
    }
    return column
  }
}

export function describeColumn(
  database: Database,
  model: Model,
  field: Field,
  declared: FieldKind | undefined,
  locale?: string,
): FieldColumn {
  const { dialect, provider, schema } = database
  const name = `${model.name}.${field.name}`
  const type = field.nativeType ? `${field.type} (${field.nativeType})` : field.type
  const params = { column: name, model: model.name, field: field.name, type, provider }
  if (field.list) throw columnError('notATime', { ...params, type: `${field.type}[]` }, locale)

  const inSchema = familyOf(dialect, field)
  const isDated = field.type === 'DateTime' && inSchema !== undefined
  const isKnown = dialect !== undefined && (schema.complete || !dialect.hasTimeTypes)
  // How to ask an untested database for its session's zone is unknown.
  if (isDated && !isKnown && (!declared || (declared === 'timestamptz' && !dialect))) {
    throw columnError(dialect ? 'noSchemaText' : 'untestedProvider', params, locale)
  }
  // A plain timestamp may be declared to hold days or to be zoned; any other is what its schema says.
  const isZoned = declared === 'timestamptz' && inSchema === 'wallClock' && dialect?.hasTimeTypes
  const restsOnSchema =
    inSchema === 'wallClock' && dialect?.hasTimeTypes === true && (declared ?? 'date') === 'date'
  const inTable = restsOnSchema ? database.tableFamilies.get(field) : undefined
  const family = isZoned ? 'instant' : (inTable ?? inSchema)
  const found = storageOfFamily({ declared }, family)
  const isContradicted =
    (inSchema === 'instant' && declared !== undefined && declared !== 'timestamptz') ||
    (typeof found === 'object' && found.storage.form === 'isoText')
  if (found === 'wrongKind' || isContradicted) {
    const kind = typeof declared === 'string' ? declared : 'TimeStep'
    throw columnError('wrongDeclaration', { ...params, kind }, locale)
  }
  if (typeof found === 'string') {
    const key = found === 'undeclaredText' ? 'undeclaredString' : 'notATime'
    throw columnError(NUMERIC_TYPES.includes(field.type) ? 'undeclaredNumber' : key, params, locale)
  }
  const { kind, storage } = found
  return {
    name,
    model,
    field,
    kind,
    storage: 'clock' in storage ? { ...storage, dropsMicroseconds: true } : storage,
    zoned: family === 'instant',
    isZonedInSchema: inSchema === 'instant',
    mayHoldDays: family === 'wallClock' && !declared && !field.stamped,
    restsOnSchema,
    integers: integersOf(database, field),
    fractionDigits: isDated ? field.precision : undefined,
    holdsInfinity: isDated && dialect?.hasInfiniteTimes,
    beyondYear9999: isDated && sendsYear10000(database),
  }
}

function integersOf({ dialect }: Database, { type, nativeType }: Field): Column['integers'] {
  const limits = type === 'Int' ? dialect?.integerLimits?.(nativeType ?? 'Integer') : undefined
  return limits ?? (type === 'Int' || type === 'BigInt' ? INT64 : undefined)
}

/** Older versions of Prisma cannot send that year, so there a period that reaches it is endless. */
function sendsYear10000({ dialect, version }: Database): boolean {
  const isHeld = dialect?.timeForms({ form: 'date' }).every(({ limit }) => limit > YEAR_10000)
  return isHeld === true && !isOlder(version, { major: 7, minor: 10 })
}
