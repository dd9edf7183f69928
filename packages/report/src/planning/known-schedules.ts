// A dashboard cuts the same few periods again and again, for one tenant after another. A schedule
// holds no filter and no row, and never changes, so equal requests share one.
import type { TimeFilter } from '@period-orm/core'
import { settingsOfValue } from '@period-orm/core/internal/settings'
import { memoize } from '@period-orm/core/internal/support'
import { cellCount } from '../plan'
import type { Request } from '../request'
import { plainTraitsOf } from '../values'
import { boundedLayout } from './layout'
import { type Schedule, scheduleOf } from './schedule'

const MOST_SCHEDULES = 32
/** Enough for a year by day and the year before it. */
const MOST_CELLS = 800
/** A large set has few cells, and much in them. */
const LONGEST_TEXT = 4000

/** A schedule, and what it was made of that text cannot tell apart. */
interface Known {
  schedule?: Schedule
  objects?: readonly unknown[]
}

const knownBy = /* @__PURE__ */ memoize(MOST_SCHEDULES, (_text: string): Known => ({}))

/** A list of buckets may be read only once, an axis has no text, and `asOf` is new each time. */
const mayRepeat = ({ by, auto, column, asOf }: Request): boolean =>
  (typeof by === 'string' || auto !== undefined) &&
  typeof column.kind !== 'object' &&
  asOf === undefined

/** All that planning may use. It names what it leaves out, so a new member of a request counts. */
function textOf(request: Request): string {
  const { column, fields, measures, groupNames, segments, path, cache, ...plain } = request
  const { name, kind, integers, fractionDigits, beyondYear9999 } = column
  return JSON.stringify([
    plain,
    [name, kind, integers, fractionDigits, beyondYear9999],
    measures.map(({ measure, positions, filler }) => [measure.option, positions, filler]),
    plain.question.totals.map(({ field }) => field && plainTraitsOf(fields.described(field))),
  ])
}

/** The settings that a bucket takes from a value, and that its JSON lacks. Some rows show the value itself. */
function objectsOf({ cutting: { period, compare, step } }: Request): unknown[] {
  const isShown = step.kind === 'all' || step.kind === 'cycle'
  const of = (value: TimeFilter): unknown[] => {
    const { now, onWarning, dateOrder, datePattern, timePattern } = settingsOfValue(value)
    return [now, onWarning, dateOrder, datePattern, timePattern, isShown && value]
  }
  return compare?.kind === 'window' ? [...of(period), ...of(compare.window)] : of(period)
}

const sizeOf = ({ windows, layout }: Schedule): number =>
  Math.max(
    layout.current.heads.length,
    windows.reduce((sum, window) => sum + cellCount(window), 0),
  )

function newSchedule(request: Request): Schedule | undefined {
  const layout = boundedLayout(request)
  return layout && scheduleOf(request, layout)
}

/** The schedule, if it is known without a query. */
export function boundedSchedule(request: Request): Schedule | undefined {
  const text = mayRepeat(request) && textOf(request)
  if (!text || text.length > LONGEST_TEXT) return newSchedule(request)
  const [known, objects] = [knownBy(text), objectsOf(request)]
  if (known.objects?.every((each, at) => each === objects[at])) return known.schedule
  const schedule = newSchedule(request)
  if (schedule && sizeOf(schedule) <= MOST_CELLS) Object.assign(known, { schedule, objects })
  return schedule
}
