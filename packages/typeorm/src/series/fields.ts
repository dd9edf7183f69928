import type { SeriesField } from '@period-orm/core/internal/series'
import type { DataSource } from 'typeorm'
import { type ColumnMetadata, familyOf, typeOf } from '../columns/column-types'
import { attempt, load } from '../columns/transformers'

/** How a column is summed, and what type its totals get. */
export function describeField(dataSource: DataSource, column: ColumnMetadata): SeriesField {
  const type = numberType(typeOf(dataSource, column))
  if (type === 'other' || !column.transformer) return { type }
  const show = (text: string): unknown => load(column, type === 'exact' ? text : Number(text))
  return scaledField(show) ?? { type: 'other' }
}

/** How a database type is summed. */
export function numberType(type: string): SeriesField['type'] {
  const family = familyOf(type)
  if (family === 'integer') return /big|int8/.test(type) ? 'exact' : 'integer'
  return family === 'decimal' ? 'exact' : family === 'float' ? 'float' : 'other'
}

/**
 * The field for a transformer that only converts or scales, such as text to a Decimal or cents to
 * euros. Of any other, the transformed sum is not the sum of the transformed values.
 */
function scaledField(show: (text: string) => unknown): SeriesField | undefined {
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
    fromDecimal(text, aggregate, isFiller?: boolean): unknown {
      if (isFiller && factor !== 1)
        return isNumber ? Number(text) : show(String(Number(text) / factor))
      // `parseInt` would cut an average, and `BigInt` would refuse it.
      if (aggregate === '_avg' && !keepsFractions) return isNumber ? Number(text) * factor : text
      return show(text)
    },
  }
}
