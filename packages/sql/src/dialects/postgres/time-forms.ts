import { DAY } from '@period-orm/core/internal/time'
import {
  type Clock,
  type Cut,
  isoBoundText,
  literal,
  rowByDivision,
  runsOf,
  searchSteps,
  type Staircase,
  stepCount,
  stepsOf,
  utcClock,
  YEAR_10000,
} from '../../syntax'
import type { BucketKey, NativeStorage, NumberStorage, TimeForm } from '../storage'
import { inStretches, textWithin } from './many-stretches'
import { cast, dayText, timeText } from './text'

// With more runs than this, searching for the run costs as much as searching for the step.
const MOST_BINNED_RUNS = 64

/** These hold any bound exactly, where the column's own type may not. */
const BOUND_TYPES: Readonly<Record<NumberStorage['family'], string>> = {
  integer: 'bigint',
  bigint: 'bigint',
  decimal: 'numeric',
  single: 'float8',
  float: 'float8',
}

const epochMillis = (time: string): string => `extract(epoch FROM ${time}) * 1000`

/** TypeORM would take the `::date` of a short cast for a user's parameter `:date`. */
const typedBound = (value: string, type: string | undefined): string =>
  type === 'timestamptz' ? `${value}::${type}` : cast(value, type)

/** The type that a form's values are sorted as, and how its cuts are written. */
interface Scale {
  readonly type: string
  text(cut: Cut): string | number
  /** The least value past a cut, if the type has one. */
  readonly next?: ((cut: Cut) => string | number) | undefined
}

const edgeOf = ({ type, text }: Scale, cut: Cut): string => cast(literal(text(cut)), type)

/** The row of a value, by a search among all steps. */
function searchedRow(scale: Scale, value: string, staircase: Staircase): string {
  const { type, text, next } = scale
  const steps = stepsOf(staircase)
  const cuts = steps.slice(1).map((step) => step.from)
  // width_bucket puts a value that is on an edge after it.
  if (cuts.length === 0 || (!next && cuts.some((cut) => cut.isAfter))) {
    const edge = (cut: Cut): string => edgeOf(scale, cut)
    return searchSteps(steps, value, edge, (step) => String(step.row))
  }
  const starts = cuts.map((cut) => (cut.isAfter && next ? next(cut) : text(cut)))
  const typed = type.startsWith('timestamp') ? value : cast(value, type)
  const step = `width_bucket(${typed}, ${cast(`'{${starts.join(',')}}'`, `${type}[]`)})`
  if (steps.every(({ row }, index) => row === index)) return step
  return `(${cast(`'{${steps.map(({ row }) => row).join(',')}}'`, 'int[]')})[${step} + 1]`
}

/** Whether each step has a row of its own, and all but the first include their start, as a bin does. */
const areLikeBins = ({ steps }: Staircase): boolean =>
  'edges' in steps ||
  steps.every(({ from, row }, at) => at === 0 || (!from.isAfter && row > (steps[at - 1]?.row ?? 0)))

function bucketKey(scale: Scale, value: string, staircase: Staircase): BucketKey {
  const edge = (cut: Cut): string => edgeOf(scale, cut)
  const position = (): string => searchedRow(scale, value, staircase)
  if (!scale.type.startsWith('timestamp') || !areLikeBins(staircase)) return { key: position() }
  const runs = runsOf(staircase)
  const isBinned =
    runs.length > 0 &&
    runs.length <= Math.min(MOST_BINNED_RUNS, stepCount(staircase) / 4) &&
    runs.every((run) => Number.isFinite(run.from.at))
  if (!isBinned) return { key: position() }
  // date_bin is a division, where width_bucket calls a comparison at each step of its search.
  const key = searchSteps(runs, value, edge, ({ from, length }) =>
    length ? `date_bin('${length / 1000} seconds', ${value}, ${edge(from)})` : edge(from),
  )
  // A bin is a whole number of steps from its run's start, so the cast rounds a float's error away.
  const rowOf = (bin: string): string =>
    rowByDivision(staircase, bin, edge, ({ from, length }) =>
      cast(`(date_part('epoch', ${bin}) * 1000 - (${from.at})) / ${length}`, 'int'),
    )
  return { key, rowOf, position }
}

/** A bound with no `boundType` takes the column's. */
function nativeForm(scale: Scale, boundType: string | undefined, clock: Clock): TimeForm {
  // An integer bound can use the index of any numeric type, where a decimal one cannot.
  const typeAt = (cut: Cut): string | undefined =>
    boundType === 'numeric' && Number.isSafeInteger(cut.at) ? 'bigint' : boundType
  const boundAt = (cut: Cut, bind = literal): string =>
    typedBound(bind(scale.text(cut)), typeAt(cut))
  const later = boundType?.startsWith('timestamp')
    ? (cut: Cut, millis: string): string =>
        `${boundAt(cut)} + (${millis}) * INTERVAL '1 millisecond'`
    : undefined
  return {
    clock,
    limit: Infinity,
    indexCounting: boundType
      ? { bounds: ([from, to]) => [[boundAt(from), boundAt(to)]], later }
      : undefined,
    within: (path, stretches, bind) =>
      inStretches(path, stretches, {
        type: boundType,
        variesInWidth: boundType === 'numeric',
        text: (cut) => String(boundType === 'bigint' ? BigInt(cut.at) : scale.text(cut)),
        bound: (cut) => boundAt(cut, bind),
      }),
    sortable: (path) => path,
    toNumber: epochMillis,
    bucketKey: (value, staircase) => bucketKey(scale, value, staircase),
  }
}

export function timeForm(storage: NativeStorage): TimeForm {
  switch (storage.form) {
    case 'instant':
    case 'wallClock': {
      const isInstant = storage.form === 'instant'
      const type = isInstant ? 'timestamptz' : 'timestamp'
      const clock = isInstant ? utcClock : storage.clock
      const next = (cut: Cut): string => timeText(cut).replace(/\.\d{3}/, '$&001')
      return nativeForm({ type, text: timeText, next }, storage.isUnsure ? undefined : type, clock)
    }
    case 'date': {
      const text = (cut: Cut): string => dayText(cut.at)
      const next = (cut: Cut): string => dayText(cut.at + DAY)
      return nativeForm({ type: 'date', text, next }, 'date', utcClock)
    }
    case 'number': {
      const scale = { type: 'float8', text: (cut: Cut): number => cut.at }
      const form = nativeForm(scale, BOUND_TYPES[storage.family], utcClock)
      // As float8, an index in nanoseconds could be rounded onto the next bucket's edge.
      const scaleFor = (staircase: Staircase): Scale =>
        stepsOf(staircase).some(
          ({ from }) => Number.isFinite(from.at) && Math.abs(from.at) > 2 ** 53,
        )
          ? { ...scale, type: 'numeric' }
          : scale
      const isFloat = BOUND_TYPES[storage.family] === 'float8'
      return {
        ...form,
        toNumber: (value) => value,
        bucketKey: (value, staircase) =>
          bucketKey(isFloat ? scale : scaleFor(staircase), value, staircase),
      }
    }
    case 'isoText': {
      const { toNumber, bucketKey } = timeForm({ form: 'instant', clock: utcClock })
      return {
        clock: utcClock,
        limit: YEAR_10000,
        within: (path, stretches, bind) => textWithin(path, stretches, isoBoundText, bind),
        sortable: (path) => cast(path, 'timestamptz'),
        toNumber,
        bucketKey,
      }
    }
  }
}
