import { OutOfRangeError, PeriodError } from '../errors'
import { readPeriodText } from '../input/period-text'
import { openSideError } from '../input/range-input'
import { type ResolvedSettings, resolveSettings } from '../settings/resolve'
import type { Settings } from '../settings/types'
import { readFlag, readInteger } from '../support/arguments'
import { kindOf } from '../support/value'
import { type Catalog, translate } from '../text/messages'
import { periodFromJSON } from './period-json'
import { periodOfReading, type PeriodValue } from './period-value'
import type { AnyPeriod, ClosedPeriod, PeriodChildren, PeriodJSON } from './types'

/** The error of `periodSchema`. */
export interface SchemaMessages {
  /** A period is longer than `{max}` days. */
  periodTooLong: string
}

const catalog: Catalog<SchemaMessages> = {
  en: { periodTooLong: 'The period is longer than {max} days.' },
  fr: { periodTooLong: 'La période dépasse {max} jours.' },
  da: { periodTooLong: 'Perioden er længere end {max} dage.' },
  ko: { periodTooLong: '기간이 {max}일을 넘습니다.' },
}

/** The options of `periodSchema`. */
export interface PeriodSchemaOptions extends Settings {
  /** Refuses periods with an open side. */
  bounded?: boolean | undefined
  /** Refuses periods of more days than this, boundless ones too. */
  maxDays?: number | undefined
}

/** What a Standard Schema validator returns. */
export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly code: string }[] }

/** A validator that follows version 1 of Standard Schema. */
export interface PeriodSchema<Output = AnyPeriod> {
  /** The part that tRPC, Hono and others read. */
  readonly '~standard': {
    readonly version: 1
    readonly vendor: 'period-orm'
    readonly validate: (value: unknown) => SchemaResult<Output>
    readonly types?: { readonly input: string | PeriodJSON; readonly output: Output }
  }
}

function readParameter(
  value: unknown,
  settings: ResolvedSettings,
  maxDays: number,
  bounded: boolean,
): PeriodValue {
  const { locale } = settings
  const period = kindOf(value)
    ? periodFromJSON(value, settings)
    : periodOfReading(readPeriodText(value, settings), settings)
  if (bounded && period.from === null) throw openSideError(locale, 'invalidStart')
  if (bounded && period.to === null) throw openSideError(locale, 'invalidEnd')
  if (period.days.count > maxDays)
    throw new OutOfRangeError(translate(catalog, locale, 'periodTooLong', { max: maxDays }))
  return period
}

/** A Standard Schema validator that turns period text, or a period's JSON, into a Period. */
export function periodSchema(
  options: PeriodSchemaOptions & ({ bounded: true } | { maxDays: number }),
): PeriodSchema<ClosedPeriod & PeriodChildren>
export function periodSchema(options?: PeriodSchemaOptions): PeriodSchema
export function periodSchema(options: PeriodSchemaOptions = {}): PeriodSchema<unknown> {
  const { locale } = resolveSettings(options, ['bounded', 'maxDays'])
  const { bounded, maxDays, ...settings } = options
  const isBounded = readFlag(locale, 'bounded', bounded)
  const limit = maxDays === undefined ? Infinity : readInteger(locale, 'maxDays', maxDays, 1)
  const validate = (value: unknown): SchemaResult<unknown> => {
    try {
      return { value: readParameter(value, resolveSettings(settings), limit, isBounded) }
    } catch (error) {
      if (error instanceof PeriodError)
        return { issues: [{ message: error.message, code: error.code }] }
      throw error
    }
  }
  return { '~standard': { version: 1, vendor: 'period-orm', validate } }
}
