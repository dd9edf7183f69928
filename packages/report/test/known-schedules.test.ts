// Equal requests share their buckets. Whatever tells two requests apart must still show.
import { Period, Span } from 'period-orm'
import { seriesOf } from './listed-source'

const sales = [
  { at: '2024-02-29T23:30Z', total: 1, shop: 'a' },
  { at: '2024-03-03T12:00Z', total: 2, shop: 'a' },
]
const days = (settings: object = {}) =>
  Period.of('2024-03-01', '2024-03-04', { zone: 'Europe/Paris', ...settings })
const counts = async (period: Period, by = 'day') =>
  (await seriesOf(sales, { period, by })).map((row) => row._count)

test('equal reports share their buckets, and not their rows', async () => {
  const first = await seriesOf(sales, { period: days(), by: 'day' })
  first[0]._count = 99
  first.reverse()
  const second = await seriesOf(sales, { period: days(), by: 'day' })
  expect(second.map((row) => row._count)).toEqual([1, 0, 1, 0])
  expect(second[0].period).toBe(first[3].period)
})

test('the same days are cut anew under other settings', async () => {
  expect(await counts(days())).toEqual([1, 0, 1, 0])
  expect(await counts(days({ zone: 'UTC' }))).toEqual([0, 0, 1, 0])
  expect(await counts(days({ dayStartsAt: '14:00' }))).toEqual([0, 1, 0, 0])
  expect(await counts(days(), 'week')).toEqual([2, 0])
  expect(await counts(days({ weekStart: 7 }), 'week')).toEqual([1, 1])
})

test('a bucket has the settings of its own period, also those that are never stored', async () => {
  const labelOf = async (settings: object) => {
    const period = Span.of('2024-03-01T09:00', '2024-03-01T11:00', { zone: 'UTC', ...settings })
    return (await seriesOf(sales, { period, by: 'hour' })).toPlain()[0].period.label
  }
  expect(await labelOf({})).toContain('1 Mar 2024')
  expect(await labelOf({ datePattern: 'DD.MM.' })).toContain('01.03.')
  expect(await labelOf({ timePattern: 'h A' })).toContain('9 AM')
})

test.each(['all', 'dayOfWeek'])('by %s, a row shows the very period that was given', async (by) => {
  for (const period of [days(), days()])
    expect((await seriesOf(sales, { period, by }))[0].period).toBe(period)
})

test('a lower maxBuckets refuses what has passed before', async () => {
  await counts(days())
  await expect(seriesOf(sales, { period: days(), by: 'day', maxBuckets: 3 })).rejects.toMatchObject(
    {
      name: 'TooManyBucketsError',
    },
  )
})

test.each([
  ['en', 'Europe/Paris', '2024-10-26'],
  ['ko', 'Australia/Lord_Howe', '2024-04-06'],
  ['de', 'America/Santiago', '2024-04-05'],
])('in %s and %s, each label is the text of its Span', async (locale, zone, day) => {
  const period = Span.of(`${day}T00:00`, `${day}T00:00`, { zone, locale }).extend('3 days')
  const rows = await seriesOf([], { period, by: '30 minutes' })
  expect(rows.toPlain().map((row) => row.period.label)).toEqual(
    rows.map((row) => String(row.period)),
  )
})
