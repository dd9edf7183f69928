import type { Dialect } from '@period-orm/core/internal/series'
import { DAY } from '@period-orm/core/internal/time'
import { storedInstant } from '../bounds/sqlite-forms'
import type { Field } from '../schema/types'

/** For each type, the native types that a raw query binds and reads as Prisma's own queries do. */
const PLAIN_TYPES: Record<string, RegExp> = {
  String: /^(|(Tiny|Medium|Long)?Text|VarChar|Char|Uuid|Citext)$/,
  Boolean: /^(|Boolean|TinyInt)$/,
  Int: /^(|Integer|(Unsigned)?(Tiny|Small|Medium)?Int)$/,
  BigInt: /^(|(Unsigned)?BigInt)$/,
  Float: /^(|Double(Precision)?)$/,
  Decimal: /^(|Decimal)$/,
  DateTime: /^(|Date|DateTime|Timestamp(tz)?)$/,
}

/** Whether a raw query handles the field's values as Prisma's own queries do. */
export function isPlain({ list, enumeration, type, nativeType = '' }: Field): boolean {
  return !list && (enumeration !== undefined || PLAIN_TYPES[type]?.test(nativeType) === true)
}

const isDate = (value: unknown): value is Date =>
  Object.prototype.toString.call(value) === '[object Date]'

/** A filter's value as a raw query's parameter; undefined if Prisma might take it otherwise. */
export function scalarValue(dialect: Dialect, field: Field, value: unknown): unknown {
  if (!isPlain(field)) return undefined
  if (field.enumeration) return field.enumeration.values.get(value as string)
  const given = (isRight: boolean): unknown => (isRight ? value : undefined)
  switch (field.type) {
    case 'String':
      return given(typeof value === 'string')
    case 'Boolean':
      return given(typeof value === 'boolean')
    case 'Int':
      return given(Number.isInteger(value) && Math.abs(value as number) < 2 ** 31)
    case 'BigInt':
      return typeof value === 'bigint' || Number.isSafeInteger(value)
        ? BigInt(value as number)
        : undefined
    case 'Float':
      return given(Number.isFinite(value))
    case 'Decimal':
      // A number of up to 15 digits means the same as a decimal and as a float.
      return given(
        Object.prototype.toString.call(value) === '[object Decimal]' ||
          (Number.isFinite(value) && Number((value as number).toPrecision(15)) === value),
      )
    default:
      if (!isDate(value) || Number.isNaN(+value)) return undefined
      return dialect === 'mysql' && field.nativeType === 'Date'
        ? new Date(Math.floor(+value / DAY) * DAY)
        : value
  }
}

/** Selects a value in a form that no driver changes on the way. */
export function selectScalar(dialect: Dialect, field: Field, sql: string): string {
  const { type, nativeType } = field
  const isNative =
    type === 'Float' ||
    type === 'Boolean' ||
    (type === 'DateTime' && dialect !== 'sqlite') ||
    // The cast would drop its padding.
    (nativeType === 'Char' && dialect === 'postgres')
  return isNative ? sql : `CAST(${sql} AS ${dialect === 'mysql' ? 'CHAR' : 'TEXT'})`
}

/** What `selectScalar` gave, as Prisma's own type. */
export function readScalar(
  field: Field,
  raw: unknown,
  decimal: (text: string) => unknown,
): unknown {
  if (field.enumeration) {
    return [...field.enumeration.values].find(([, stored]) => stored === raw)?.[0] ?? raw
  }
  switch (field.type) {
    case 'Int':
    case 'Float':
      return Number(raw)
    case 'BigInt':
      return BigInt(raw as string)
    case 'Boolean':
      return Boolean(Number(raw))
    case 'Decimal':
      return decimal(raw as string)
    case 'DateTime':
      return typeof raw === 'string' ? new Date(storedInstant(raw)) : raw
    default:
      return raw
  }
}
