import { type Cutting, readCutting } from '../buckets/cutting'
import { InvalidArgumentError, UnsupportedColumnError } from '../errors'
import { defaultSettings, localeOf } from '../settings/resolve'
import { checkOptions, invalidArgument, isOptions, readChoice, readFlag } from '../checks/arguments'
import { sayOfSeries } from '../buckets/messages'
import type { FieldRequest, SeriesSource, TotalsRequest } from './source'
import type { Aggregate, Filler, SeriesPath } from '../buckets/types'

/** The aggregates, in the order in which rows show them. */
export const AGGREGATES: readonly Aggregate[] = ['_sum', '_avg', '_min', '_max']

const KEYS = [
  'on',
  'period',
  'by',
  '_count',
  '_sum',
  '_avg',
  '_min',
  '_max',
  'groupBy',
  'fill',
  'running',
  'compare',
  'maxBuckets',
  'path',
]

/** The checked arguments of a series. */
export interface SeriesRequest extends TotalsRequest, Cutting {
  readonly on: string
  /** True for a plain count of rows, the names to count, or false for no `_count`. */
  readonly count: boolean | readonly string[]
  /** The field names under each aggregate that was asked for. */
  readonly aggregates: Readonly<Partial<Record<Aggregate, readonly string[]>>>
  readonly fill: Readonly<Partial<Record<Aggregate, Filler>>>
  readonly running: boolean
  readonly path: SeriesPath | undefined
}

/** The error for two parts of a request that do not go together. */
export function incompatible(locale: string, option: string, other: string): InvalidArgumentError {
  return new InvalidArgumentError(sayOfSeries(locale, 'incompatibleOptions', { option, other }))
}

function readNames(locale: string, option: string, chosen: unknown): string[] {
  if (!isOptions(chosen)) throw invalidArgument(locale, option, chosen, '{ field: true }')
  return Object.keys(chosen).filter((name) => readFlag(locale, `${option}.${name}`, chosen[name]))
}

function readFill(locale: string, fill: unknown): SeriesRequest['fill'] {
  if (isOptions(fill)) checkOptions(locale, fill, AGGREGATES)
  const entries = AGGREGATES.map((name) => {
    const filler = isOptions(fill) ? fill[name] : fill
    if (
      filler === undefined ||
      filler === null ||
      filler === 'previous' ||
      Number.isFinite(filler)
    ) {
      return [name, filler]
    }
    throw invalidArgument(locale, 'fill', filler, 'number | null | "previous"')
  })
  return Object.fromEntries(entries) as SeriesRequest['fill']
}

function readGroupBy(
  locale: string,
  groupBy: unknown,
  isCycle: boolean,
  source: SeriesSource,
): string[] {
  const names: unknown[] = Array.isArray(groupBy) ? groupBy : groupBy === undefined ? [] : [groupBy]
  for (const name of names) {
    if (typeof name !== 'string') throw invalidArgument(locale, 'groupBy', name, 'string')
    source.field(name)
    // A group's fields stand beside the row's own.
    if (name === 'period' || (name === 'key' && isCycle)) {
      throw incompatible(locale, `groupBy: "${name}"`, `row.${name}`)
    }
  }
  return [...new Set(names as string[])]
}

function readFields(
  locale: string,
  counted: readonly string[],
  { _sum = [], _avg = [], _min = [], _max = [] }: SeriesRequest['aggregates'],
  source: SeriesSource,
): FieldRequest[] {
  return [...new Set([...counted, ..._sum, ..._avg, ..._min, ..._max])].map((name) => {
    const field = source.field(name)
    const sum = _sum.includes(name) || _avg.includes(name)
    if (sum && field.type === 'other') {
      throw new UnsupportedColumnError(sayOfSeries(locale, 'notNumeric', { field: name }))
    }
    const count = counted.includes(name) || _avg.includes(name)
    return { name, field, count, sum, min: _min.includes(name), max: _max.includes(name) }
  })
}

/** Checks the arguments of a series. `adapterKeys` are those that the adapter reads itself. */
export function readRequest(
  args: unknown,
  source: SeriesSource,
  adapterKeys: readonly string[],
): SeriesRequest {
  const fallback = defaultSettings().locale
  if (!isOptions(args)) throw invalidArgument(fallback, 'series()', args, '{ on, period, by }')
  checkOptions(localeOf(args.period), args, [...adapterKeys, ...KEYS])
  const cutting = readCutting(args, source.column, source.maxBuckets)
  const { locale } = cutting

  const asked = AGGREGATES.filter((name) => args[name] !== undefined)
  const aggregates = Object.fromEntries(
    asked.map((name) => [name, readNames(locale, name, args[name])]),
  )
  const count = isOptions(args._count)
    ? readNames(locale, '_count', args._count)
    : readFlag(locale, '_count', args._count, asked.length === 0)
  const counted = typeof count === 'boolean' ? [] : count.filter((name) => name !== '_all')
  return {
    ...cutting,
    on: String(args.on),
    count,
    aggregates,
    fields: readFields(locale, counted, aggregates, source),
    groupBy: readGroupBy(locale, args.groupBy, cutting.isCycle, source),
    fill: readFill(locale, args.fill),
    running: readFlag(locale, 'running', args.running),
    path:
      args.path === undefined ? undefined : readChoice(locale, 'path', args.path, ['sql', 'orm']),
  }
}
