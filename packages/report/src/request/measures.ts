import type { Filler } from '@period-orm/core/internal/buckets'
import {
  checkOptions,
  invalidArgument,
  isOptions,
  readFlag,
} from '@period-orm/core/internal/checks'
import type { Fields as Options } from '@period-orm/core/internal/support'
import { type Lookup, type Measure, MEASURES, type Shape } from '../measures'
import type { Total } from '../plan'
import type { Fields } from './fields'
import { refusal } from './refusals'

/** A measure that a series shows. */
export interface AskedMeasure {
  readonly measure: Measure
  readonly shape: Shape
  /** Where its totals are in a tally. */
  readonly positions: readonly number[]
  readonly filler: Filler | undefined
}

/** What the measures of one series are read with. */
export interface Reading {
  readonly locale: string
  readonly args: Options
  readonly fields: Fields
  readonly isLasting: boolean
}

/** A measure's view of the arguments. Throws if it has no meaning for these rows. */
export function lookupOf(
  { option, needsLasting }: Measure,
  { locale, args, fields, isLasting }: Reading,
): Lookup {
  if (needsLasting && !isLasting) throw refusal(locale, 'reportNeedsLasting', { option })
  return {
    locale,
    option,
    argument: args[option],
    field: (name) => fields.use(name, 'aggregate'),
  }
}

function readFiller(locale: string, fill: unknown, measure: Measure): Filler | undefined {
  const filler = isOptions(fill) ? fill[measure.option] : fill
  const isValid =
    filler === undefined ||
    filler === null ||
    filler === 'previous' ||
    (typeof filler === 'number' && Number.isFinite(filler))
  if (!isValid) throw invalidArgument(locale, 'fill', filler, 'number | null | "previous"')
  return measure.fill && filler
}

function chosenMeasures({ locale, args }: Reading): Measure[] {
  const others = MEASURES.filter(({ option }) => option !== '_count' && args[option] !== undefined)
  const counts =
    isOptions(args._count) || readFlag(locale, '_count', args._count, others.length === 0)
  return MEASURES.filter((each) => (each.option === '_count' ? counts : others.includes(each)))
}

/** The measures that a series shows, and the totals that they need, each once. */
export function readMeasures(reading: Reading): { measures: AskedMeasure[]; totals: Total[] } {
  const { locale, args } = reading
  const filled = MEASURES.filter(({ fill }) => fill).map(({ option }) => option)
  if (isOptions(args.fill)) checkOptions(locale, args.fill, filled)
  for (const measure of MEASURES) readFiller(locale, args.fill, measure)

  const totals: Total[] = [{ kind: 'rows' }]
  const keys = totals.map((total) => JSON.stringify(total))
  const measures = chosenMeasures(reading).map((measure): AskedMeasure => {
    const positions: number[] = []
    const ask = (total: Total): number => {
      const key = JSON.stringify(total)
      if (!keys.includes(key)) {
        keys.push(key)
        totals.push(total)
      }
      positions.push(keys.indexOf(key))
      return keys.indexOf(key)
    }
    const shape = measure.read({ ask, ...lookupOf(measure, reading) })
    return { measure, shape, positions, filler: readFiller(locale, args.fill, measure) }
  })
  return { measures, totals }
}
