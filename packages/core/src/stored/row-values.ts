import { piecesOf, wholeDaysOf } from '../columns/placeable'
import { columnInterval } from '../bounds/where-range'
import {
  InvalidArgumentError,
  InvalidRangeError,
  OutOfRangeError,
  UnsupportedColumnError,
} from '../errors'
import { readDate } from '../input/date-input'
import { orderedRange } from '../input/range-input'
import { invalidDate } from '../input/readings'
import { periodOfReading, publicPeriod } from '../period/period-value'
import type { FreePeriod } from '../period/types'
import type { ResolvedSettings } from '../settings/resolve'
import { warnOnce } from '../settings/warnings'
import { spanOfInterval } from '../span/span-value'
import type { Span } from '../span/types'
import { invalidArgument } from '../checks/arguments'
import { isObject, kindOf } from '../support/value'
import { say } from '../messages/period-messages'
import { DAY, MAX_DAY, readDayText } from '../time/days'
import { halfOpen, isEmpty } from '../time/interval'
import type { StoredLayout } from './layout'
import { sayOfStored } from './messages'

const columnsOf = ({ start, end }: StoredLayout): string => `${start}, ${end}`

/**
 * A value's two ends in its columns' numbers (UTC midnight for dates), with null for an open side.
 * Throws if they would not read back as the same time.
 */
export function storedEnds(
  layout: StoredLayout,
  value: unknown,
): [start: number | null, end: number | null] {
  const settings = layout.settings()
  const { locale } = settings
  const { column, endIncluded, longest } = layout
  const kind = kindOf(value)
  const [piece] = kind === 'Period' || kind === 'Span' ? piecesOf(value, layout.start) : []
  if (!piece) throw invalidArgument(locale, 'value', value, layout.value)
  const interval = columnInterval(piece, column === 'date' ? column : 'timestamp')
  const { start, includesStart, includesEnd } = interval
  const end = column === 'date' && endIncluded ? interval.end - DAY : interval.end
  const scale = column === 'unixSeconds' ? 1000 : 1
  const params = { value: String(value), columns: columnsOf(layout) }

  const hasSameEnds =
    (includesStart || start === -Infinity) &&
    (column === 'date' || end === Infinity || includesEnd === endIncluded)
  const readsBack =
    layout.value === 'Span' ||
    (!isEmpty(interval) && (column === 'date' || wholeDaysOf(interval, settings)))
  const fits = [start, end].every(
    (side) => !Number.isFinite(side) || (side % scale === 0 && side < (MAX_DAY + 1) * DAY),
  )
  if (!hasSameEnds || !readsBack || !fits)
    throw new UnsupportedColumnError(sayOfStored(locale, 'cannotStore', params))
  if (longest && interval.end - start > longest.millis) {
    throw new OutOfRangeError(
      sayOfStored(locale, 'longerThanLongest', { ...params, longest: longest.text }),
    )
  }
  return [start > -Infinity ? start / scale : null, end < Infinity ? end / scale : null]
}

/** A field's value in milliseconds. Prisma gives a date as UTC midnight, and TypeORM as text. */
function readEnd(raw: unknown, { column }: StoredLayout, settings: ResolvedSettings): number {
  let millis = NaN
  if (column === 'unixSeconds' || column === 'unixMillis') {
    if (/^-?\d+(?:\.\d+)?$/.test(String(raw)))
      millis = Math.floor(Number(raw) * (column === 'unixSeconds' ? 1000 : 1))
  } else if (column === 'date' && typeof raw === 'string') millis = readDayText(raw) * DAY
  else millis = readDate(raw, settings).instant ?? NaN
  if (Number.isNaN(millis) || (column === 'date' && millis % DAY !== 0)) {
    throw invalidDate(settings, 'unreadableDate', raw instanceof Date ? raw.toISOString() : raw)
  }
  return millis
}

/** Drivers give Postgres's `infinity` as that number or as text. */
function isOpen(raw: unknown, open: number): boolean {
  if (raw === null || raw === open) return true
  return typeof raw === 'string' && raw.toLowerCase() === String(open).toLowerCase()
}

/** Such a row was not written by `write`, and filters that rely on `longest` miss it. */
function warnIfLonger(layout: StoredLayout, start: number, end: number): void {
  const { longest, column, endIncluded } = layout
  const lastDay = column === 'date' && endIncluded ? DAY : 0
  if (!longest || end + lastDay - start <= longest.millis) return
  const columns = columnsOf(layout)
  const settings = layout.settings()
  const message = (): string =>
    sayOfStored(settings.locale, 'rowLongerThanLongest', { columns, longest: longest.text })
  warnOnce('LONGER_THAN_LONGEST', `${columns} ${longest.text}`, message, settings)
}

/** The Period or Span in a row. */
export function storedValue(layout: StoredLayout, row: unknown): FreePeriod | Span {
  const settings = layout.settings()
  const { locale } = settings
  if (!isObject(row)) throw invalidArgument(locale, 'row', row, `{ ${columnsOf(layout)} }`)
  const side = (field: string, open: number): number => {
    const raw = row[field]
    if (raw === undefined)
      throw new InvalidArgumentError(sayOfStored(locale, 'fieldNotSelected', { field }))
    return isOpen(raw, open) ? open : readEnd(raw, layout, settings)
  }
  const [start, end] = [side(layout.start, -Infinity), side(layout.end, Infinity)]
  warnIfLonger(layout, start, end)
  const period = (first: number, last: number): FreePeriod =>
    publicPeriod<FreePeriod>(
      periodOfReading(
        { ...orderedRange(first, last, !layout.endIncluded, settings), excludeEnd: false },
        settings,
      ),
    )
  if (layout.column === 'date') return period(start / DAY, end / DAY - (layout.endIncluded ? 0 : 1))

  if (start > end) {
    const [from, to] = [new Date(start).toISOString(), new Date(end).toISOString()]
    throw new InvalidRangeError(say(locale, 'reversed', { from, to }))
  }
  const interval = { ...halfOpen(start, end), includesEnd: layout.endIncluded && end < Infinity }
  const span = spanOfInterval(interval, settings)
  if (layout.value === 'Span') return span
  const days = wholeDaysOf(interval, settings)
  if (days) return period(...days)
  throw new UnsupportedColumnError(
    sayOfStored(locale, 'cannotStore', { value: String(span), columns: columnsOf(layout) }),
  )
}
