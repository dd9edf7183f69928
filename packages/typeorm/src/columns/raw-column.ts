import { type ColumnKind, UnsupportedColumnError } from '@period-orm/core'
import { readColumnKind } from '@period-orm/core/internal/bounds'
import { invalidArgument } from '@period-orm/core/internal/checks'
import { defaultSettings, resolveSettings } from '@period-orm/core/internal/settings'
import { declaredColumn, type DeclaredKind, type TimeColumn } from '@period-orm/sql/storage'
import { type Clock, zoneClock } from '@period-orm/sql/syntax'
import { driverOf, wallClockReading } from '../database/drivers'
import { say } from '../messages'
import type { Setup } from '../setup/setup'

/** What a column holds that no entity describes, such as one of a CTE. */
export interface RawColumnOptions {
  /** `'timestamptz'` is an instant, and `'timestamp'` a date and time without a zone. */
  readonly column: ColumnKind | 'timestamptz'
  /** The zone of a `'timestamp'`. Default: `timestampZone`, or else the zone that TypeORM reads it in. */
  readonly zone?: string | undefined
}

/** The clock of a zone that a user has named. Throws if there is no such zone. */
export function readClock(zone: unknown): Clock | undefined {
  if (zone === undefined) return undefined
  if (typeof zone === 'string') return zoneClock(resolveSettings({ zone }).zone)
  throw invalidArgument(defaultSettings().locale, 'zone', zone, 'string')
}

/** Checks the option `column`. */
export function readDeclaredKind(kind: unknown, locale: string): DeclaredKind {
  return kind === 'timestamptz' ? kind : readColumnKind(kind, 'column', locale)
}

/** A column that holds what the user says. */
export function rawColumn(
  { dataSource, timestampClock }: Setup,
  name: string,
  options: { readonly column?: unknown; readonly zone?: unknown },
  locale: string,
): TimeColumn {
  const declared = readDeclaredKind(options.column, locale)
  const { dialect } = driverOf(dataSource, locale)
  const clock =
    readClock(options.zone) ?? timestampClock ?? wallClockReading(dataSource, 'datetime').clock
  if (!clock && declared === 'timestamp') {
    throw new UnsupportedColumnError(say(locale, 'typeormUnknownZone', { column: name }))
  }
  return declaredColumn({ name, dialect, declared, clock })
}
