import {
  type Clock,
  comparisons,
  type Cut,
  dateText,
  dateTimeText,
  inAnyStretch,
  isoTextWithin,
  literal,
  roughComparisons,
  rowByDivision,
  runsOf,
  type Staircase,
  stepCount,
  type StepRun,
  stepsOf,
  type Stretch,
  utcClock,
  YEAR_10000,
} from '../../syntax'
import { type BucketKey, type NativeStorage, NO_TIME, type TimeForm } from '../storage'

/** What `TO_SECONDS` gives for 1970. */
const EPOCH_SECONDS = 62_167_219_200

// Past this, a division is cheaper than sending and searching the edges.
const MOST_LISTED_EDGES = 4000

const unixMillis = (path: string): string => `UNIX_TIMESTAMP(${path}) * 1000`

/** Outside strict mode, a column can hold `2024-03-00` and `0000-00-00`. They sort between months. */
function isTime(path: string, [from, to]: Stretch): string | undefined {
  const monthOf = ({ at }: Cut): string => dateText(at).slice(0, 7)
  const isInOneMonth = Number.isFinite(to.at - from.at) && monthOf(from) === monthOf(to)
  return isInOneMonth ? undefined : `TO_DAYS(${path}) IS NOT NULL`
}

function comparedAsItIs(
  text: (cut: Cut) => string | number,
): Pick<TimeForm, 'indexCounting' | 'within' | 'sortable'> {
  const boundAt = (cut: Cut, bind = literal): string => bind(text(cut))
  return {
    indexCounting: { bounds: ([from, to]) => [[boundAt(from), boundAt(to)]] },
    within: (path, stretches, bind) =>
      inAnyStretch(stretches, (stretch) => comparisons(path, stretch, (cut) => boundAt(cut, bind))),
    sortable: (path) => path,
  }
}

function wholeSteps(value: string, { from, length }: StepRun): string {
  if (from.isAfter)
    return `(TIMESTAMPDIFF(MICROSECOND, '${dateTimeText(from.at)}', ${value}) - 1) DIV ${length * 1000}`
  return from.at % 1000 === 0 && length % 1000 === 0
    ? `(TO_SECONDS(${value}) - ${EPOCH_SECONDS + from.at / 1000}) DIV ${length / 1000}`
    : `TIMESTAMPDIFF(MICROSECOND, '${dateTimeText(from.at)}', ${value}) DIV ${length * 1000}`
}

function dividedKey(value: string, staircase: Staircase): BucketKey {
  const edge = (cut: Cut): string => `TIMESTAMP'${dateTimeText(cut.at)}'`
  return { key: rowByDivision(staircase, value, edge, (run) => wholeSteps(value, run)) }
}

/** A division gives NULL for a date with zeros, so where every row comes of one, none needs a check. */
function markingKey(value: string, staircase: Staircase): BucketKey {
  const { key } = dividedKey(value, staircase)
  const runs = runsOf(staircase)
  if (runs.length === 0 || runs.some(({ length }) => !length)) return { key }
  return { key: `COALESCE(${key}, ${NO_TIME})`, marksNoTime: true, position: () => key }
}

function calendarKey(value: string, staircase: Staircase): BucketKey {
  if (stepCount(staircase) > MOST_LISTED_EDGES + 1) return markingKey(value, staircase)
  const steps = stepsOf(staircase)
  const cuts = steps.slice(1).map((step) => step.from)
  const isListed =
    cuts.length > 0 &&
    cuts.every(({ at, isAfter }) => at % 1000 === 0 && !isAfter) &&
    steps.every((step, index) => step.row === index)
  if (!isListed) return dividedKey(value, staircase)
  // INTERVAL reads the value once, where a CASE reads it at each branch. It searches doubles faster
  // than integers, and gives -1 for NULL.
  const edges = cuts.map(({ at }) => EPOCH_SECONDS + at / 1000).join(', ')
  return {
    key: `INTERVAL(TO_SECONDS(${value}) + 0e0, ${edges})`,
    marksNoTime: true,
    // MySQL does not see that an INTERVAL in a SELECT is the one in its GROUP BY.
    position: () => dividedKey(value, staircase).key,
  }
}

function calendarForm(text: (time: number) => string, clock: Clock): TimeForm {
  return {
    ...comparedAsItIs((cut) => text(cut.at)),
    clock,
    limit: YEAR_10000,
    isTime,
    toNumber: (value) => `TIMESTAMPDIFF(MICROSECOND, '1970-01-01', ${value}) * 0.001`,
    bucketKey: calendarKey,
  }
}

const numberForm: TimeForm = {
  .../* @__PURE__ */ comparedAsItIs((cut) => cut.at),
  clock: utcClock,
  limit: Infinity,
  toNumber: (value) => value,
  bucketKey: (value, staircase) => ({
    key: rowByDivision(
      staircase,
      value,
      (cut) => literal(cut.at),
      // An unsigned column would make the difference unsigned too.
      ({ from, length }) =>
        from.isAfter
          ? `(CAST(CEILING(${value}) AS SIGNED) - (${from.at + 1})) DIV ${length}`
          : `(CAST(FLOOR(${value}) AS SIGNED) - (${from.at})) DIV ${length}`,
    ),
  }),
}

export function timeForm(storage: NativeStorage): TimeForm {
  switch (storage.form) {
    case 'wallClock':
      return calendarForm(dateTimeText, storage.clock)
    case 'date':
      return calendarForm(dateText, utcClock)
    case 'number':
      return numberForm
    // A TIMESTAMP is compared as the session's clock shows it, which repeats an hour each year.
    case 'instant':
      return {
        ...numberForm,
        limit: YEAR_10000,
        indexCounting: undefined,
        isTime,
        within: (path, stretches, bind) =>
          inAnyStretch(stretches, (each) => roughComparisons(path, unixMillis(path), each, bind)),
        sortable: unixMillis,
      }
    case 'isoText':
      return {
        ...calendarForm(dateTimeText, utcClock),
        indexCounting: undefined,
        isTime: undefined,
        within: isoTextWithin,
        // Text that cannot be read must be refused, not dropped as no time.
        bucketKey: dividedKey,
        sortable: (path) => `CAST(REPLACE(${path}, 'Z', '') AS DATETIME(6))`,
      }
  }
}
