import { InvalidArgumentError, UnsupportedColumnError } from '@period-orm/core'
import {
  type Cutting,
  type Filler,
  readCutting,
  sayOfSeries,
  type SeriesPath,
} from '@period-orm/core/internal/buckets'
import {
  checkOptions,
  invalidArgument,
  isOptions,
  readChoice,
  readFlag,
  readInteger,
} from '@period-orm/core/internal/checks'
import { defaultSettings, localeOf } from '@period-orm/core/internal/settings'
import type { Fields } from '@period-orm/core/internal/support'
import { say } from '../messages'
import type { Aggregate, FieldRequest, ReportField, ReportSource, Segment } from './source'

/** The aggregates that every ORM has, in the order in which rows show them. */
export const AGGREGATES: readonly Aggregate[] = ['_sum', '_avg', '_min', '_max']

const FILLED = [...AGGREGATES, '_percentile'] as const
const SCORES = ['_count', '_distinct', '_sum', '_avg', '_min', '_max'] as const
const MEASURES = [...SCORES, '_percentile']
const ROW_MEMBERS = ['period', ...MEASURES, '_segments', '_running', '_previous', '_rest']
const KEYS = [
  'on',
  'period',
  'by',
  ...MEASURES,
  'segments',
  'groupBy',
  'top',
  'fill',
  'running',
  'compare',
  'maxBuckets',
  'path',
]

/** A field by the name that the user gave. */
export interface NamedField {
  readonly name: string
  readonly field: ReportField
}

/** The checked `top`. */
export interface TopRequest {
  readonly take: number
  readonly rest: boolean
  readonly by: (typeof SCORES)[number]
  /** Undefined when rows are counted. */
  readonly of: NamedField | undefined
}

/** The checked arguments of a series. */
export interface ReportRequest {
  readonly cutting: Cutting
  readonly locale: string
  readonly on: string
  /** True for a plain count of rows, the names to count, or false for no `_count`. */
  readonly count: boolean | readonly string[]
  /** The field names under each aggregate that was asked for. */
  readonly aggregates: Readonly<Partial<Record<Aggregate | '_distinct', readonly string[]>>>
  /** By field name, one fraction or a list, as the user gave it. */
  readonly percentiles: ReadonlyMap<string, number | readonly number[]> | undefined
  readonly fields: readonly FieldRequest[]
  readonly groups: readonly NamedField[]
  readonly segments: readonly Segment[] | undefined
  readonly top: TopRequest | undefined
  readonly fill: Readonly<Partial<Record<(typeof FILLED)[number], Filler>>>
  readonly running: boolean | 'allTime'
  readonly path: SeriesPath | undefined
}

type Measures = Pick<ReportRequest, 'count' | 'aggregates' | 'percentiles'>

/** The error for two parts of a request that do not go together. */
export function incompatible(locale: string, option: string, other: string): InvalidArgumentError {
  return new InvalidArgumentError(sayOfSeries(locale, 'incompatibleOptions', { option, other }))
}

function readNames(locale: string, option: string, chosen: unknown): string[] {
  if (!isOptions(chosen)) throw invalidArgument(locale, option, chosen, '{ field: true }')
  return Object.keys(chosen).filter((name) => readFlag(locale, `${option}.${name}`, chosen[name]))
}

function readPercentiles(locale: string, chosen: unknown): Measures['percentiles'] {
  if (chosen === undefined) return undefined
  if (!isOptions(chosen)) throw invalidArgument(locale, '_percentile', chosen, '{ field: 0.95 }')
  const percentiles = new Map<string, number | number[]>()
  for (const [name, given] of Object.entries(chosen)) {
    const read = (fraction: unknown): number => {
      if (typeof fraction === 'number' && fraction >= 0 && fraction <= 1) return fraction
      throw invalidArgument(locale, `_percentile.${name}`, fraction, '0…1')
    }
    if (given !== undefined)
      percentiles.set(name, Array.isArray(given) ? Array.from(given, read) : read(given))
  }
  return percentiles
}

function readMeasures(locale: string, args: Fields): Measures {
  const asked = [...AGGREGATES, '_distinct'].filter((name) => args[name] !== undefined)
  const percentiles = readPercentiles(locale, args._percentile)
  return {
    count: isOptions(args._count)
      ? readNames(locale, '_count', args._count)
      : readFlag(locale, '_count', args._count, asked.length === 0 && !percentiles),
    aggregates: Object.fromEntries(
      asked.map((name) => [name, readNames(locale, name, args[name])]),
    ),
    percentiles,
  }
}

function checkNumeric(locale: string, { name, field }: NamedField): void {
  if (field.type !== 'other') return
  throw new UnsupportedColumnError(sayOfSeries(locale, 'notNumeric', { field: name }))
}

function readFields(locale: string, measures: Measures, source: ReportSource): FieldRequest[] {
  const { count, aggregates, percentiles } = measures
  const { _sum = [], _avg = [], _min = [], _max = [], _distinct = [] } = aggregates
  const counted = typeof count === 'boolean' ? [] : count.filter((name) => name !== '_all')
  const names = [counted, ...Object.values(aggregates), [...(percentiles?.keys() ?? [])]].flat()
  return [...new Set(names)].map((name) => {
    const asked = {
      name,
      field: source.field(name, 'aggregate'),
      count: counted.includes(name) || _avg.includes(name),
      sum: _sum.includes(name) || _avg.includes(name),
      min: _min.includes(name),
      max: _max.includes(name),
      distinct: _distinct.includes(name),
      percentiles: [percentiles?.get(name) ?? []].flat(),
    }
    if (asked.sum || percentiles?.has(name)) checkNumeric(locale, asked)
    return asked
  })
}

function readGroups(
  { locale, isCycle }: Cutting,
  groupBy: unknown,
  source: ReportSource,
): NamedField[] {
  const names: unknown[] = Array.isArray(groupBy) ? groupBy : groupBy === undefined ? [] : [groupBy]
  return [...new Set(names)].map((name) => {
    if (typeof name !== 'string') throw invalidArgument(locale, 'groupBy', name, 'string')
    const field = source.field(name, 'group')
    // A group's fields stand beside the row's own.
    if (ROW_MEMBERS.includes(name) || (name === 'key' && isCycle)) {
      throw incompatible(locale, `groupBy: "${name}"`, `row.${name}`)
    }
    return { name, field }
  })
}

function readSegments(locale: string, segments: unknown): Segment[] | undefined {
  if (segments === undefined) return undefined
  if (!isOptions(segments)) throw invalidArgument(locale, 'segments', segments, '{ name: where }')
  return Object.entries(segments).map(([name, where], index) => {
    // An ORM would take either for no filter, and the segment would have every row.
    if (where === undefined || where === null)
      throw invalidArgument(locale, `segments.${name}`, where, 'where')
    return { name, where, alias: `s${index}` }
  })
}

function readTop(locale: string, top: unknown, source: ReportSource): TopRequest | undefined {
  if (top === undefined) return undefined
  if (!isOptions(top)) throw invalidArgument(locale, 'top', top, '{ take, by, rest }')
  checkOptions(locale, top, ['take', 'by', 'rest'])
  const take = readInteger(locale, 'top.take', top.take, 1)
  const rest = readFlag(locale, 'top.rest', top.rest)
  const { by: score = '_count' } = top
  if (score === '_count') return { take, rest, by: score, of: undefined }

  const [[key, name] = [], ...more] = isOptions(score) ? Object.entries(score) : []
  if (typeof name !== 'string' || more.length > 0) {
    throw invalidArgument(locale, 'top.by', score, '"_count" | { _sum: "field" }')
  }
  const by = readChoice(locale, 'top.by', key, SCORES)
  const of = { name, field: source.field(name, 'aggregate') }
  if (by === '_sum' || by === '_avg') checkNumeric(locale, of)
  return { take, rest, by, of }
}

function readFill(locale: string, fill: unknown): ReportRequest['fill'] {
  if (isOptions(fill)) checkOptions(locale, fill, FILLED)
  const read = (filler: unknown): Filler | undefined => {
    if (filler === undefined || filler === null || filler === 'previous') return filler
    if (typeof filler === 'number' && Number.isFinite(filler)) return filler
    throw invalidArgument(locale, 'fill', filler, 'number | null | "previous"')
  }
  return Object.fromEntries(FILLED.map((name) => [name, read(isOptions(fill) ? fill[name] : fill)]))
}

function readRunning(
  { locale, isCycle }: Cutting,
  running: unknown,
  measures: Measures,
): ReportRequest['running'] {
  if (running === undefined || running === false) return false
  if (running !== true && running !== 'allTime') {
    throw invalidArgument(locale, 'running', running, 'true | false | "allTime"')
  }
  const { count, aggregates, percentiles } = measures
  if (!count && !aggregates._sum && (aggregates._distinct || percentiles)) {
    throw new InvalidArgumentError(say(locale, 'sqlNothingAddsUp'))
  }
  if (running === 'allTime' && isCycle)
    throw new InvalidArgumentError(say(locale, 'sqlNothingBeforeCycle'))
  return running
}

/** Checks the arguments of a series. `adapterKeys` are those that the adapter reads itself. */
export function readRequest(
  args: unknown,
  source: ReportSource,
  adapterKeys: readonly string[],
): ReportRequest {
  if (!isOptions(args))
    throw invalidArgument(defaultSettings().locale, 'series()', args, '{ on, period, by }')
  checkOptions(localeOf(args.period), args, [...adapterKeys, ...KEYS])
  const cutting = readCutting(args, source.column, source.maxBuckets)
  const { locale } = cutting
  const measures = readMeasures(locale, args)
  const groups = readGroups(cutting, args.groupBy, source)
  const top = readTop(locale, args.top, source)
  if (top && groups.length === 0) throw new InvalidArgumentError(say(locale, 'sqlTopNeedsGroups'))
  return {
    cutting,
    locale,
    on: String(args.on),
    ...measures,
    fields: readFields(locale, measures, source),
    groups,
    segments: readSegments(locale, args.segments),
    top,
    fill: readFill(locale, args.fill),
    running: readRunning(cutting, args.running, measures),
    path:
      args.path === undefined ? undefined : readChoice(locale, 'path', args.path, ['sql', 'orm']),
  }
}

/** The first option that cannot be put together from the totals of parts of the rows, if any. */
export function wholeRowsOption({ fields, top }: ReportRequest): string | undefined {
  if (fields.some((asked) => asked.distinct)) return '_distinct'
  if (fields.some((asked) => asked.percentiles.length > 0)) return '_percentile'
  return top && 'top'
}
