import { type Dialect, DIALECTS } from '@period-orm/sql/dialects'
import type { ReportField } from '@period-orm/sql/report'
import { storedInstant } from '@period-orm/sql/storage'
import { familyOf } from '../client/field-column'
import { fieldPath } from '../client/field-paths'
import type { MakeDecimal } from '../internals/client'
import type { Field } from '../schema/types'
import type { SeriesCall } from './series-call'

/** Drivers would round these, or parse them in ways of their own. */
const TYPES_AS_TEXT = ['Int', 'BigInt', 'Decimal', 'Json']

/** As text, these would lose their padding or gain a netmask. */
const CHANGED_BY_CAST = ['Char', 'Inet']

/** Postgres has no least of bytes, and SQLite's driver fails on any that are not a bare column. */
export const BYTES_AS_HEX: ReadonlyMap<Dialect, (path: string) => string> = /* @__PURE__ */ new Map(
  [
    [DIALECTS.postgres, (path) => `encode(${path}, 'hex')`],
    [DIALECTS.sqlite, (path) => `CASE WHEN ${path} IS NOT NULL THEN hex(${path}) END`],
  ],
)

/** MySQL gives the bits of an expression as a number. */
function bytesOfText({ nativeType, precision = 1 }: Field, text: string): Uint8Array {
  const hex =
    nativeType === 'Bit'
      ? BigInt(text)
          .toString(16)
          .padStart(2 * Math.ceil(precision / 8), '0')
      : text
  return Uint8Array.from(hex.match(/[\da-f]{2}/gi) ?? [], (pair) => parseInt(pair, 16))
}

/** MySQL's driver gives text with a binary collation as bytes. */
const textOf = (raw: unknown): string =>
  raw instanceof Uint8Array ? new TextDecoder().decode(raw) : String(raw)

/** One value from a raw statement, as Prisma's own queries give it. */
function readScalar(field: Field, raw: unknown, decimal: MakeDecimal): unknown {
  const { type, enumeration } = field
  if (enumeration) {
    const stored = textOf(raw)
    return [...enumeration.values].find(([, value]) => value === stored)?.[0] ?? stored
  }
  switch (type) {
    case 'Int':
    case 'Float':
      return Number(raw)
    case 'BigInt':
      return BigInt(String(raw))
    case 'Decimal':
      return decimal(String(raw))
    case 'Boolean':
      return raw instanceof Uint8Array ? raw.some(Boolean) : Boolean(Number(raw))
    case 'DateTime':
      return typeof raw === 'string' ? new Date(storedInstant(raw)) : raw
    case 'String':
      return textOf(raw)
    case 'Bytes':
      return typeof raw === 'string' ? bytesOfText(field, raw) : raw
    case 'Json':
      return typeof raw === 'string' ? JSON.parse(raw) : raw
    default:
      return raw
  }
}

function readValue(field: Field, raw: unknown, decimal: MakeDecimal): unknown {
  if (!field.list) return readScalar(field, raw, decimal)
  // A driver does not know an enum's array type, and leaves its text.
  const items: unknown[] = Array.isArray(raw) ? raw : (String(raw).match(/"[^"]*"|[^{},]+/g) ?? [])
  const unquoted = Array.isArray(raw)
    ? items
    : items.map((item) => String(item).replaceAll('"', ''))
  return field.type === 'Json' ? items : unquoted.map((item) => readScalar(field, item, decimal))
}

function totalsOf(
  { list, type }: Field,
  decimal: MakeDecimal,
): Pick<ReportField, 'type' | 'fromDecimal'> {
  switch (!list && type) {
    case 'Int':
      return { type: 'integer' }
    case 'Float':
      return { type: 'float' }
    case 'Decimal':
      return { type: 'exact', fromDecimal: decimal }
    case 'BigInt':
      return {
        type: 'exact',
        fromDecimal: (text, aggregate) => (aggregate === '_avg' ? decimal(text) : BigInt(text)),
      }
    default:
      return { type: 'other' }
  }
}

/** Describes a field or a path that a report names, or throws if there is none. */
export function reportField(
  { context, model, locale, decimal }: SeriesCall,
  name: string,
): ReportField {
  const { dialect } = context.database
  const { field } = fieldPath(model, name, locale)
  const isUntypedTime = field.type === 'DateTime' && dialect?.hasTimeTypes === false
  const isOrdered =
    field.type !== 'Json' && !(field.type === 'String' && /Bit$/.test(field.nativeType ?? ''))
  const family = familyOf(dialect, field)
  // Prisma 6 fails on text with a binary collation.
  const isText =
    field.enumeration !== undefined ||
    (family === 'text' && !CHANGED_BY_CAST.includes(field.nativeType ?? ''))
  return {
    family,
    ...totalsOf(field, decimal),
    ...(!isOrdered && { isOrdered }),
    travelsAsText: !field.list && (isUntypedTime || isText || TYPES_AS_TEXT.includes(field.type)),
    read: (raw) => readValue(field, raw, decimal),
  }
}
