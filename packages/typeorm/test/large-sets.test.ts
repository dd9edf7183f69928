import { Period, PeriodSet } from 'period-orm'
import { During } from 'period-orm/typeorm'
import { Not } from 'typeorm'
import { useDatabase } from '../../../test/support'
import { idsOf, sampleTable } from './support/tables'

const DAY = 86_400_000
const FIRST = Date.parse('2020-01-01T00:00+09:00')
// Every other day, and then all time from day 1,200.
const first = Period.day('2020-01-01', { zone: 'Asia/Tokyo' })
const set = PeriodSet.of([
  ...Array.from({ length: 600 }, (_, index) => first.add(2 * index, 'day')),
  Period.since(first.add(1200, 'day'), { zone: 'Asia/Tokyo' }),
])
const isInSet = (at: number) => {
  const day = Math.floor((at - FIRST) / DAY)
  return day >= 1200 || (day >= 0 && day % 2 === 0)
}
const TIMES = Array.from({ length: 1204 }, (_, day) => FIRST + day * DAY).flatMap((at) => [
  at - 1,
  at,
])
const iso = (at: number) => new Date(at).toISOString()

describe('a set of many periods, on SQLite', () => {
  const db = useDatabase('sqlite')

  test.each([
    [
      'text with a space',
      'datetime',
      (at) =>
        `'${iso(at)
          .replace('T', ' ')
          .replace(/(\.000)?Z/, '')}'`,
    ],
    ['ISO text', 'datetime', (at) => `'${iso(at)}'`],
    ['milliseconds', 'datetime', (at) => String(at)],
    ['days', 'date', (at) => `'${iso(at + 9 * 3_600_000).slice(0, 10)}'`],
  ] as [string, 'date' | 'datetime', (at: number) => string][])('%s', async (_, type, literal) => {
    const samples = await sampleTable(db(), { type }, [...TIMES.map(literal), 'NULL'])
    const idsWhere = (wanted: boolean) =>
      TIMES.flatMap((at, index) => (isInSet(at) === wanted ? [index + 1] : []))

    expect(await idsOf(samples, { value: During(set) })).toEqual(idsWhere(true))
    expect(await idsOf(samples, { value: Not(During(set)) })).toEqual(idsWhere(false))
    await samples.delete({ value: During(set) })
    expect(await idsOf(samples, {})).toEqual([...idsWhere(false), TIMES.length + 1])
  })
})
