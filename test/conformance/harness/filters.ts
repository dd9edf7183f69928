import { Period, PeriodSet, Span, type TimeFilter } from 'period-orm'
import { DAY, micros, MILLISECOND, SECOND } from './columns'

/** A filter, and what it means, written out with no help from the library. */
export interface FilterCase {
  name: string
  filter: () => TimeFilter
  /** Instants, such as `[2024-03-01T00:00Z, 2024-04-01T00:00Z)`. An empty side is open. */
  instants: string[]
  /** The same for a date column; absent where the filter is not whole days and must be refused. */
  days?: string[]
}

const utc = { zone: 'UTC' }
const paris = { zone: 'Europe/Paris' }
const spanWithEnds = (ends: '[)' | '[]' | '(]' | '()', start: string, end: string): FilterCase => ({
  name: `the span ${ends[0]}${start}, ${end}${ends[1]}`,
  filter: () => Span.of(new Date(start), new Date(end), { ends, ...utc }),
  instants: [`${ends[0]}${start}, ${end}${ends[1]}`],
})

export const FILTERS: FilterCase[] = [
  {
    name: 'a month in UTC',
    filter: () => Period.month('2024-03', utc),
    instants: ['[2024-03-01T00:00Z, 2024-04-01T00:00Z)'],
    days: ['[2024-03-01, 2024-03-31]'],
  },
  {
    name: 'a 23-hour day in Paris',
    filter: () => Period.day('2024-03-31', paris),
    instants: ['[2024-03-30T23:00Z, 2024-03-31T22:00Z)'],
    days: ['[2024-03-31, 2024-03-31]'],
  },
  {
    name: 'a 25-hour day in New York',
    filter: () => Period.day('2024-11-03', { zone: 'America/New_York' }),
    instants: ['[2024-11-03T04:00Z, 2024-11-04T05:00Z)'],
    days: ['[2024-11-03, 2024-11-03]'],
  },
  {
    name: 'a day that starts in the hour that New York repeats',
    filter: () => Period.day('2024-11-03', { zone: 'America/Chicago', dayStartsAt: '00:30' }),
    instants: ['[2024-11-03T05:30Z, 2024-11-04T06:30Z)'],
    days: ['[2024-11-03, 2024-11-03]'],
  },
  {
    name: 'a day with no midnight in São Paulo',
    filter: () => Period.day('2018-11-04', { zone: 'America/Sao_Paulo' }),
    instants: ['[2018-11-04T03:00Z, 2018-11-05T02:00Z)'],
    days: ['[2018-11-04, 2018-11-04]'],
  },
  {
    name: 'the day that Samoa skipped',
    filter: () => Period.day('2011-12-30', { zone: 'Pacific/Apia' }),
    instants: ['[2011-12-30T10:00Z, 2011-12-30T10:00Z)'],
    days: ['[2011-12-30, 2011-12-30]'],
  },
  {
    name: 'a week from Sunday in Kathmandu',
    filter: () => Period.week('2024-05-15', { zone: 'Asia/Kathmandu', weekStart: 7 }),
    instants: ['[2024-05-11T18:15Z, 2024-05-18T18:15Z)'],
    days: ['[2024-05-12, 2024-05-18]'],
  },
  {
    name: 'a fiscal quarter in Kiritimati',
    filter: () => Period.quarter('2025-01-20', { zone: 'Pacific/Kiritimati', fiscalYearStart: 2 }),
    instants: ['[2024-10-31T10:00Z, 2025-01-31T10:00Z)'],
    days: ['[2024-11-01, 2025-01-31]'],
  },
  {
    name: 'a trading day from 05:00 in Lisbon',
    filter: () => Period.day('2024-06-14', { zone: 'Europe/Lisbon', dayStartsAt: '05:00' }),
    instants: ['[2024-06-14T04:00Z, 2024-06-15T04:00Z)'],
    days: ['[2024-06-14, 2024-06-14]'],
  },
  {
    name: 'days across the epoch',
    filter: () => Period.of('1969-12-31', '1970-01-01', utc),
    instants: ['[1969-12-31T00:00Z, 1970-01-02T00:00Z)'],
    days: ['[1969-12-31, 1970-01-01]'],
  },
  {
    name: 'the year in which 32-bit seconds run out',
    filter: () => Period.year(2038, utc),
    instants: ['[2038-01-01T00:00Z, 2039-01-01T00:00Z)'],
    days: ['[2038-01-01, 2038-12-31]'],
  },
  {
    name: 'a year beyond 32-bit seconds',
    filter: () => Period.year(2090, utc),
    instants: ['[2090-01-01T00:00Z, 2091-01-01T00:00Z)'],
    days: ['[2090-01-01, 2090-12-31]'],
  },
  ...['UTC', 'Asia/Tokyo', 'America/New_York'].map((zone) => ({
    name: `years 1 to 9999 in ${zone}`,
    filter: () => Period.of('0001-01-01', '9999-12-31', { zone }),
    instants: ['(, )'],
    days: ['(, )'],
  })),
  {
    name: 'the year 50',
    filter: () => Period.of('0050-01-01', '0050-12-31', utc),
    instants: [],
    days: [],
  },
  {
    name: 'an endless period',
    filter: () => Period.since('2024-05-01', paris),
    instants: ['[2024-04-30T22:00Z, )'],
    days: ['[2024-05-01, )'],
  },
  {
    name: 'a beginless period',
    filter: () => Period.until('2024-05-01', paris),
    instants: ['(, 2024-05-01T22:00Z)'],
    days: ['(, 2024-05-01]'],
  },
  { name: 'all time', filter: () => Period.all(paris), instants: ['(, )'], days: ['(, )'] },
  { name: 'an empty set', filter: () => PeriodSet.of([]), instants: [], days: [] },
  {
    name: 'a set of two days',
    filter: () => PeriodSet.of([Period.day('2024-05-03', paris), Period.day('2024-05-01', paris)]),
    instants: ['[2024-04-30T22:00Z, 2024-05-01T22:00Z)', '[2024-05-02T22:00Z, 2024-05-03T22:00Z)'],
    days: ['[2024-05-01, 2024-05-01]', '[2024-05-03, 2024-05-03]'],
  },
  {
    name: 'a set with two open sides',
    filter: () => PeriodSet.of([Period.until('2024-02-29', utc), Period.since('2024-04-01', utc)]),
    instants: ['(, 2024-03-01T00:00Z)', '[2024-04-01T00:00Z, )'],
    days: ['(, 2024-02-29]', '[2024-04-01, )'],
  },
  ...(['[)', '[]', '(]', '()'] as const).flatMap((ends) => [
    spanWithEnds(ends, '2024-05-02T09:00Z', '2024-05-02T10:30Z'),
    spanWithEnds(ends, '2024-05-02T09:00:00.600Z', '2024-05-02T09:00:02.600Z'),
  ]),
  spanWithEnds('[]', '2024-05-02T10:00Z', '2024-05-02T10:00Z'),
  {
    name: 'a span of whole days in Paris',
    filter: () => Span.of(new Date('2024-04-30T22:00Z'), new Date('2024-05-02T22:00Z'), paris),
    instants: ['[2024-04-30T22:00Z, 2024-05-02T22:00Z)'],
    days: ['[2024-05-01, 2024-05-02]'],
  },
  {
    name: 'a span with no start',
    filter: () => Span.of(null, new Date('2024-05-02T10:30Z'), utc),
    instants: ['(, 2024-05-02T10:30Z)'],
  },
]

const sidesOf = (range: string) => range.slice(1, -1).split(', ')

/** Whether any of the written ranges holds a time. */
export function holds(ranges: string[], time: number): boolean {
  return ranges.some((range) => {
    const [start, end] = sidesOf(range)
    const after = !start || time > micros(start) || (range[0] === '[' && time === micros(start))
    const before = !end || time < micros(end) || (range.at(-1) === ']' && time === micros(end))
    return after && before
  })
}

/** Times on every bound above, and one step of each column's precision to either side. */
export function edgeTimes(): number[] {
  const bounds = FILTERS.flatMap(({ instants, days = [] }) => [...instants, ...days])
    .flatMap(sidesOf)
    .concat('1950-06-01', '2038-01-19T03:14:07Z')
    .filter(Boolean)
    .map(micros)
  const steps = [1, MILLISECOND, SECOND, DAY].flatMap((step) => [-step, step])
  return [...new Set(bounds.flatMap((bound) => [0, ...steps].map((step) => bound + step)))]
}
