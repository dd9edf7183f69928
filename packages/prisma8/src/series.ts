import type { Series, SeriesRow } from '@period-orm/core'
import { invalidArgument, isOptions } from '@period-orm/core/internal/checks'
import { localeOf } from '@period-orm/core/internal/settings'
import { isObject } from '@period-orm/core/internal/support'
import {
  type ReportField,
  type ReportSource,
  runReport,
  selectColumns,
} from '@period-orm/sql/report'
import { readDeclaration } from '@period-orm/sql/storage'
import { compose, type Sql } from '@period-orm/sql/syntax'
import { all } from '@prisma/orm-postgres/orm-client'
import { columnNameOf, describeTime, dialect, familyOf, type Field, readField } from './fields'
import { type AnyCollection, sourceOf } from './guarded-select'
import type { Client, FieldsOf, ModelCollection, SeriesArgs } from './types'

/**
 * Preview. Totals for each bucket of a period, empty buckets included, over the rows that
 * `collection.all()` would give. `db` is the client or transaction that the collection came from.
 */
export async function series<Rows extends ModelCollection, const Args extends SeriesArgs<Rows>>(
  db: Client,
  collection: Rows,
  args: [Args] extends [never] ? Args : SeriesArgs<Rows>,
): Promise<Series<SeriesRow<Args, FieldsOf<Rows>>>> {
  return runReport(args, reportSource(db, collection, args), ['column', 'zone'])
}

/** A field as a `where` callback gets it. */
function fieldOf(collection: AnyCollection, name: unknown, locale: string): Field {
  let found: unknown
  try {
    collection.where((model: Record<string, unknown>) => {
      found = model[String(name)]
      return all()
    })
    return readField(found, 'field', locale)
  } catch {
    // Prisma throws for an unknown name, and a relation is no field.
    throw invalidArgument(locale, 'field', name, `keyof ${collection.modelName}`)
  }
}

function describeField(field: Field, { ctx }: AnyCollection): ReportField {
  const { codecId, codec } = field.returnType
  const family = familyOf(field)
  const decode = (raw: unknown): Promise<unknown> =>
    ctx.context.contractCodecs.forCodecRef(codec ?? { codecId }).fromWire(raw, {})
  if (family === 'boolean')
    return { type: 'other', family, read: (raw) => raw === 't' || raw === '1' }
  if (family === 'single' || family === 'float') return { type: 'float', family, decode }
  if (family === 'integer' || codecId.startsWith('pg/int8number'))
    return { type: 'integer', family, decode }
  if (family !== 'bigint' && family !== 'decimal') return { type: 'other', family, decode }
  const isBigInt = !codecId.startsWith('pg/numeric')
  return {
    type: 'exact',
    family,
    decode,
    fromDecimal: (text, aggregate) => (isBigInt && aggregate !== '_avg' ? BigInt(text) : text),
  }
}

/** Prisma would take `undefined` and `{}` for no filter at all. */
function segmentOf(
  collection: AnyCollection,
  name: string,
  where: unknown,
  locale: string,
): AnyCollection {
  const narrowed = typeof where === 'function' ? collection.where(where) : collection
  if (narrowed !== collection) return narrowed
  throw invalidArgument(locale, `segments.${name}`, where, "(order) => order.status.eq('paid')")
}

function reportSource(db: unknown, given: unknown, args: unknown): ReportSource {
  const locale = localeOf(isObject(args) && args.period)
  const { collection, guarded, run } = sourceOf(db, given, locale)
  if (!isOptions(args)) throw invalidArgument(locale, 'series()', args, '{ on, period, by }')
  const named = (name: unknown): Field => fieldOf(collection, name, locale)
  const column = describeTime(named(args.on), readDeclaration(args, locale), locale)
  return {
    column,
    field: (name) => describeField(named(name), collection),
    async withRows({ columns, segments }, report) {
      const selected = collection.select(...new Set(columns.map(({ field }) => field)))
      const list = columns.map(
        ({ field, alias }) => [dialect.quote(columnNameOf(named(field))), alias] as const,
      )
      const selectOf = async (rows: AnyCollection): Promise<Sql> =>
        selectColumns(list, compose`(${await guarded(rows)}) AS guarded`)
      const segmentSelects: Record<string, Sql> = {}
      for (const { name, where, alias } of segments)
        segmentSelects[alias] = await selectOf(segmentOf(selected, name, where, locale))
      // A middleware that forbids the read by throwing must see it as the ORM's own.
      await selected.limit(0).all()
      return report({ column, select: await selectOf(selected), segmentSelects, run })
    },
  }
}
