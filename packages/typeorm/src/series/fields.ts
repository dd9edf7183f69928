import { warnOnce } from '@period-orm/core/internal/settings'
import { typedNumber } from '@period-orm/report/values'
import type { TypeFamily } from '@period-orm/sql/dialects'
import type { ReportField } from '@period-orm/sql/report'
import {
  type ColumnMetadata,
  isSpatial,
  nameOf,
  propertyTypeOf,
  typeOf,
} from '../orm/column-metadata'
import { attempt } from '../database/samples'
import { load } from '../columns/transformers'
import { driverOf } from '../database/drivers'
import { say } from '../messages'
import { privateOf } from '../orm/private-members'
import { realTypeOf } from '../setup/catalog'
import type { Setup } from '../setup/setup'

/** How a field is summed, and what its totals become. */
type Totalling = Pick<ReportField, 'type' | 'fromDecimal'>

/** What the exact totals of a column without a transformer become. */
type ShownAs = 'number' | 'bigint' | 'text' | 'doubtfulText'

const PROPERTIES = /* @__PURE__ */ new Map<unknown, ShownAs>([
  [Number, 'number'],
  [BigInt, 'bigint'],
  [String, 'text'],
])

const TYPES: Partial<Record<TypeFamily, ReportField['type']>> = {
  integer: 'integer',
  bigint: 'exact',
  decimal: 'exact',
  single: 'float',
  float: 'float',
}

/** How a column is summed and grouped, and how its values are shown. */
export function describeField(setup: Setup, column: ColumnMetadata, locale: string): ReportField {
  const { dataSource } = setup
  const driver = driverOf(dataSource, locale)
  const { dialect } = driver
  const typeName = typeOf(dataSource, column)
  const named = dialect.familyOf(typeName)
  const realType = dialect.hasTimeTypes ? realTypeOf(setup, column) : undefined
  const family = realType ? dialect.familyOf(realType) : named
  const type = (named && TYPES[named]) ?? 'other'
  // The entity decides how a total is shown, but only the table whether it is whole.
  const hasFractions = type === 'integer' && family !== 'integer' && family !== 'bigint'
  const isNumber =
    (named === 'bigint' || named === 'decimal') &&
    driver.givesNumbers(privateOf(dataSource.driver), named)
  const isShape = isSpatial(dataSource, column)

  const asSelected = (raw: unknown): unknown => {
    if (named === 'boolean') return Number(raw) !== 0
    if (isNumber) return asNumber(String(raw), column, locale)
    if (type !== 'integer') return driver.fromAggregate?.(raw, realType ?? typeName) ?? raw
    // MySQL widens a small integer in a union, and its driver then gives text. SQLite's may be large.
    return typedNumber({ name: nameOf(column), field: { type, family } }, '_min', raw, locale)
  }
  // A bigint is often called a number, and so is a decimal where TypeORM loads it as one.
  const mayBeNumber = named === 'bigint' || dialect.addsDecimalsAsFloats
  const shownAs =
    PROPERTIES.get(propertyTypeOf(column)) ??
    (isNumber ? 'number' : mayBeNumber ? 'doubtfulText' : 'text')
  return {
    family: isShape ? driver.shapeFamily : family,
    ...totalling(column, hasFractions ? 'float' : type, shownAs, locale),
    isOrdered: isShape || driver.unorderedTypes?.test(typeName) ? false : undefined,
    travelsAsText: type === 'exact',
    read: (raw): unknown => dataSource.driver.prepareHydratedValue(asSelected(raw), column),
    sortsAsStored:
      !!column.transformer || column.isArray || /json|simple-array|^set$/.test(typeName),
  }
}

function totalling(
  column: ColumnMetadata,
  type: ReportField['type'],
  shownAs: ShownAs,
  locale: string,
): Totalling {
  if (type === 'other') return { type }
  if (column.transformer) {
    const show = (text: string): unknown => load(column, type === 'exact' ? text : Number(text))
    return scaledField(show) ?? { type: 'other' }
  }
  if (type !== 'exact' || shownAs === 'text') return { type }
  let isWarned = false
  return {
    type,
    fromDecimal(text, aggregate) {
      if (shownAs === 'number') return asNumber(text, column, locale)
      if (shownAs === 'bigint') return aggregate === '_avg' ? text : BigInt(text)
      const name = nameOf(column)
      if (!isWarned)
        warnOnce('TOTAL_IS_TEXT', name, () => say(locale, 'typeormTotalIsText', { column: name }))
      isWarned = true
      return text
    },
  }
}

function asNumber(text: string, column: ColumnMetadata, locale: string): number {
  const number = Number(text)
  if (Math.abs(number) > Number.MAX_SAFE_INTEGER && Number.isFinite(number)) {
    const params = { column: nameOf(column), value: text }
    warnOnce('TOTAL_ROUNDED', params.column, () => say(locale, 'typeormTotalRounded', params))
  }
  return number
}

/**
 * The field for a transformer that only converts or scales, such as text to a Decimal or cents to
 * euros. Of any other, the transformed sum is not the sum of the transformed values.
 */
function scaledField(show: (text: string) => unknown): Totalling | undefined {
  const shown = (stored: number): number =>
    attempt(() => Number(String(show(String(stored))))) ?? NaN
  const factor = shown(1e6) / 1e6
  const scales = (stored: number): boolean =>
    Math.abs(shown(stored) - stored * factor) <= Math.abs(stored * factor) * 1e-9
  if (!(factor > 0 && [0, 7, 12_345].every(scales))) return undefined

  const isNumber = typeof show('1') === 'number'
  const keepsFractions = scales(1 / 3)
  if (!isNumber && !keepsFractions && factor !== 1) return undefined
  return {
    type: 'exact',
    fromDecimal(text, aggregate, isFiller): unknown {
      if (isFiller && factor !== 1)
        return isNumber ? Number(text) : show(String(Number(text) / factor))
      // `parseInt` would cut an average, and `BigInt` would refuse it.
      if (aggregate === '_avg' && !keepsFractions) return isNumber ? Number(text) * factor : text
      return show(text)
    },
  }
}
