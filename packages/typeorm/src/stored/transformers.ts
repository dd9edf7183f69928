import type { Settings } from '@period-orm/core'
import { asDuration } from '@period-orm/core/internal/duration'
import {
  defaultSettings,
  type ResolvedSettings,
  resolveSettings,
} from '@period-orm/core/internal/settings'
import { periodOfRange, rangeLiteral, spanOfRange } from '@period-orm/core/internal/stored'
import { isObject } from '@period-orm/core/internal/support'
import type { ValueTransformer } from 'typeorm'
import type { ColumnMetadata } from '../columns/column-types'
import { isFindOperator } from '../operators/period-operator'
import { transformed } from '../operators/transformed'

interface Transformer extends ValueTransformer {
  readonly periodSettings: Settings | undefined
}

type Convert = (value: unknown, settings: ResolvedSettings) => unknown

/** Keeps a Period in a Postgres `daterange`. No Period is empty, so `empty` is the empty PeriodSet. */
export function dateRangeTransformer(settings?: Settings): ValueTransformer {
  return transformerOf(settings, periodOfRange, (value, resolved) =>
    rangeLiteral(
      typeof value === 'string' ? periodOfRange(value, resolved) : value,
      'daterange',
      resolved,
    ),
  )
}

/** Keeps a Span, with either kind of end on each side, in a Postgres `tstzrange`. */
export function tstzRangeTransformer(settings?: Settings): ValueTransformer {
  return transformerOf(settings, spanOfRange, (value, resolved) =>
    rangeLiteral(
      typeof value === 'string' ? spanOfRange(value, resolved) : value,
      'tstzrange',
      resolved,
    ),
  )
}

/** Keeps a Duration as ISO 8601 in a text column, or in a Postgres `interval`. */
export function durationTransformer(settings?: Settings): ValueTransformer {
  // pg reads an interval into an object of its parts.
  const read: Convert = (stored, resolved) =>
    asDuration(isObject(stored) ? { seconds: 0, ...stored } : stored, resolved)
  return transformerOf(settings, read, (value, resolved) =>
    asDuration(value, resolved).toISO({ leadingSign: false }),
  )
}

/** The settings of a column's transformer, if it is one of these; else the program's defaults. */
export function settingsOf({ transformer }: ColumnMetadata): ResolvedSettings {
  const own = ([transformer].flat() as (Partial<Transformer> | undefined)[]).find(
    (each) => each?.periodSettings,
  )
  return own ? resolveSettings(own.periodSettings) : defaultSettings()
}

/** TypeORM transforms a reused operator's value again, so `write` must take its own result. */
function transformerOf(settings: Settings | undefined, read: Convert, write: Convert): Transformer {
  // Checked now, but resolved at each use: entities are defined before `Period.configure` runs.
  resolveSettings(settings)
  const convert = (how: Convert, value: unknown): unknown =>
    value === null || value === undefined ? value : how(value, resolveSettings(settings))
  const transformer: Transformer = {
    periodSettings: settings,
    from: (stored: unknown) => convert(read, stored),
    // In update and delete, TypeORM 0.3 hands over the operator instead of its value.
    to: (value: unknown) =>
      isFindOperator(value) ? transformed(value, transformer) : convert(write, value),
  }
  return transformer
}
