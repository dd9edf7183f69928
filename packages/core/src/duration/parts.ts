import { DAY, HOUR, MINUTE } from '../time/days'

/** A length of time as three whole numbers that no fixed rate converts. Each has its own sign. */
export interface Parts {
  readonly months: number
  readonly days: number
  readonly milliseconds: number
}

/** The units of durations. */
export type DurationUnit =
  'year' | 'quarter' | 'month' | 'week' | 'day' | 'hour' | 'minute' | 'second' | 'millisecond'

/** The units, longest first. */
export const DURATION_UNITS: readonly DurationUnit[] = [
  'year',
  'quarter',
  'month',
  'week',
  'day',
  'hour',
  'minute',
  'second',
  'millisecond',
]

/** The part that each unit counts in, and how much of that part it is. */
export const UNIT_SIZES: Readonly<Record<DurationUnit, readonly [keyof Parts, number]>> = {
  year: ['months', 12],
  quarter: ['months', 3],
  month: ['months', 1],
  week: ['days', 7],
  day: ['days', 1],
  hour: ['milliseconds', HOUR],
  minute: ['milliseconds', MINUTE],
  second: ['milliseconds', 1000],
  millisecond: ['milliseconds', 1],
}

/** No time at all. */
export const NO_TIME: Parts = { months: 0, days: 0, milliseconds: 0 }

/** The unit with this name, singular or plural. */
export function unitNamed(name: unknown): DurationUnit | undefined {
  return DURATION_UNITS.find((unit) => name === unit || name === `${unit}s`)
}

/** The units that text and fields use, from `largest` down. Nobody says `1 quarter and 1 month`. */
export function unitsFrom(largest: DurationUnit): DurationUnit[] {
  return DURATION_UNITS.slice(DURATION_UNITS.indexOf(largest)).filter(
    (unit) => unit !== 'quarter' || unit === largest,
  )
}

/** So many of a unit. */
export function partsOfUnit(unit: DurationUnit, count = 1): Parts {
  const [part, size] = UNIT_SIZES[unit]
  return { ...NO_TIME, [part]: count * size + 0 }
}

/** `a` plus `times` times `b`. */
export function addParts(a: Parts, b: Parts, times = 1): Parts {
  return {
    months: a.months + b.months * times,
    days: a.days + b.days * times,
    milliseconds: a.milliseconds + b.milliseconds * times,
  }
}

/** Each part multiplied by a whole number. */
export function timesParts(parts: Parts, times: number): Parts {
  return addParts(NO_TIME, parts, times)
}

/** Whether there are months or days, whose length depends on where they fall. */
export function hasCalendarPart({ months, days }: Parts): boolean {
  return months !== 0 || days !== 0
}

/** The days and clock time in milliseconds, at 24 hours a day. Months are left out. */
export function nominalTime({ days, milliseconds }: Parts): number {
  return days * DAY + milliseconds
}

/** The length in milliseconds with months of average length: an estimate, never a result. */
export function averageTime(parts: Parts): number {
  return parts.months * 30.436875 * DAY + nominalTime(parts)
}

/** The least and the most milliseconds that the parts can be, at 24 hours a day. */
export function timeBounds(parts: Parts): [least: number, most: number] {
  const years = Math.trunc(parts.months / 12)
  const months = parts.months % 12
  const [a, b] = [years * 365 + months * 28, years * 366 + months * 31]
  return [Math.min(a, b) * DAY + nominalTime(parts), Math.max(a, b) * DAY + nominalTime(parts)]
}

/** The count of each unit, each part being shared among its own units only. */
export function exactCounts(parts: Parts): Map<DurationUnit, number> {
  const left = { ...parts }
  return new Map(
    unitsFrom('year').map((unit) => {
      const [part, size] = UNIT_SIZES[unit]
      const count = Math.trunc(left[part] / size) + 0
      left[part] -= count * size
      return [unit, count]
    }),
  )
}

/** The shortest unit whose field is not zero. Days if all of them are. */
export function shortestUnitIn(parts: Parts): DurationUnit {
  const used = [...exactCounts(parts)].filter(([, count]) => count !== 0)
  return used.at(-1)?.[0] ?? 'day'
}

/** The largest unit that all of the lengths are whole counts of, and those counts. */
export function commonUnit(lengths: readonly Parts[]): [DurationUnit, number[]] | undefined {
  for (const unit of unitsFrom('year')) {
    const [part, size] = UNIT_SIZES[unit]
    const fits = (parts: Parts): boolean =>
      parts[part] % size === 0 && !Object.values({ ...parts, [part]: 0 }).some(Boolean)
    if (lengths.every(fits)) return [unit, lengths.map((parts) => parts[part] / size)]
  }
  return undefined
}
