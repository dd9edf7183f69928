import type { ColumnKind } from '@period-orm/core'
import type { Column } from '@period-orm/core/internal/columns'
import type { Database } from '../client/database'
import { columnError } from '../messages'
import type { Field, Model } from './types'

/**
 * What a field holds. `'timestamptz'` is a timestamp that the database reads in the session's zone:
 * Postgres's `timestamptz` and MySQL's `TIMESTAMP`.
 */
export type FieldKind = ColumnKind | 'timestamptz'

/** A field that a period can filter. */
export interface TimeColumn extends Column {
  model: Model
  field: Field
  /** Whether the database reads a bound without an offset in the session's zone. */
  zoned: boolean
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
) => TimeColumn

const NUMERIC_TYPES = ['Int', 'BigInt', 'Float', 'Decimal']
const INT64 = { min: -9.2e18, max: 9.2e18 }
// Postgres refuses a bound that the column's type cannot hold; the others compare it.
const POSTGRES_INTEGERS: Record<string, Column['integers']> = {
  SmallInt: { min: -32_768, max: 32_767 },
  Integer: { min: -2_147_483_648, max: 2_147_483_647 },
  Oid: { min: 0, max: 4_294_967_295 },
}

export function columnFinder(database: Database, declared: Declarations): ColumnFinder {
  const columns = new Map<Field, TimeColumn>()
  return (model, field, locale, assumed) => {
    if (
      assumed &&
      !declared.has(field) &&
      (field.type !== 'DateTime' || database.dialect === 'sqlite')
    ) {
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
): TimeColumn {
  const name = `${model.name}.${field.name}`
  const type = field.nativeType ? `${field.type} (${field.nativeType})` : field.type
  const params = { column: name, model: model.name, field: field.name, type }
  const isNumeric = NUMERIC_TYPES.includes(field.type)
  const isDated = field.type === 'DateTime' && !/^Time(tz)?$/.test(field.nativeType ?? '')
  if (field.list) throw columnError('notATime', { ...params, type: `${field.type}[]` }, locale)
  if (!isNumeric && !isDated) throw columnError('notATime', params, locale)

  const inSchema = isDated ? kindInSchema(database, field) : undefined
  const kind = declared ?? inSchema
  if (kind === undefined) {
    const { provider, dialect } = database
    const key = isNumeric ? 'undeclaredNumber' : dialect ? 'noSchemaText' : 'untestedProvider'
    throw columnError(key, { ...params, provider }, locale)
  }
  // How to ask such a database for its session's zone is unknown.
  if (kind === 'timestamptz' && !database.dialect) {
    throw columnError('untestedProvider', { ...params, provider: database.provider }, locale)
  }
  const holdsDates = kind === 'timestamp' || kind === 'timestamptz' || kind === 'date'
  // A plain timestamp may be declared to hold days; any other column is what its schema says.
  const contradicts = inSchema && kind !== inSchema && inSchema !== 'timestamp'
  if (holdsDates !== isDated || contradicts) {
    const shown = typeof kind === 'string' ? kind : 'TimeStep'
    throw columnError('wrongDeclaration', { ...params, kind: shown }, locale)
  }
  return {
    name,
    model,
    field,
    kind: kind === 'timestamptz' ? 'timestamp' : kind,
    zoned: kind === 'timestamptz' && database.dialect !== 'sqlite',
    integers: integersOf(database, field),
    fractionDigits: isDated ? field.precision : undefined,
    // Prisma 6 cannot send the year 10000, so there a period that reaches it is endless.
    beyondYear9999: database.dialect === 'postgres' && !database.version?.startsWith('6.'),
  }
}

function kindInSchema({ dialect, schema }: Database, field: Field): FieldKind | undefined {
  if (dialect === 'sqlite') return 'timestamp'
  if (!dialect || !schema.complete) return undefined
  if (field.nativeType === 'Date') return 'date'
  const zonedType = dialect === 'postgres' ? 'Timestamptz' : 'Timestamp'
  return field.nativeType === zonedType ? 'timestamptz' : 'timestamp'
}

function integersOf({ dialect }: Database, field: Field): Column['integers'] {
  if (field.type === 'Int' && dialect === 'postgres') {
    return POSTGRES_INTEGERS[field.nativeType ?? 'Integer']
  }
  return field.type === 'Int' || field.type === 'BigInt' ? INT64 : undefined
}

/** Postgres has no year 0, where the year 1 starts for zones east of Greenwich. */
export const FIRST_INSTANT = -62_135_596_800_000
/** The last millisecond of the year 9999, past which MySQL and SQLite misread a bound. */
export const LAST_INSTANT = 253_402_300_799_999

/** A bound as Prisma takes it for this field. `roundsUp` is true for `gte` and `lt`. */
export function fieldValue({ field }: TimeColumn, bound: number, roundsUp: boolean): unknown {
  // Not a bigint where a number will do: another extension may pass the arguments to JSON.stringify.
  if (field.type === 'BigInt') return Number.isSafeInteger(bound) ? bound : BigInt(bound)
  if (field.nativeType === 'Real') return toFloat32(bound, roundsUp)
  return field.type === 'DateTime' ? new Date(Math.max(bound, FIRST_INSTANT)) : bound
}

/** Postgres would round a bound on a `real` to the nearest one, which may be on the wrong side. */
function toFloat32(bound: number, roundsUp: boolean): number {
  const nearest = new Float32Array([bound])
  const isWrongSide = roundsUp ? nearest[0]! < bound : nearest[0]! > bound
  if (isWrongSide) new Int32Array(nearest.buffer)[0]! += roundsUp === bound > 0 ? 1 : -1
  return nearest[0]!
}
