import { Period, PeriodSet, Span } from '@period-orm/core'
import { plainRows, readCutting } from '@period-orm/core/internal/buckets'
import { rowsOver } from './bucket-plans'

const utc = Period.with({ zone: 'UTC' })
const paris = Period.with({ zone: 'Europe/Paris' })
const periods = async (period: unknown, by: unknown) =>
  (await rowsOver({ period, by })).toPlain().map((row) => row.period)
const keys = async (period: unknown, by: unknown) =>
  (await periods(period, by)).map(({ key }) => key)
const labels = async (period: unknown, by: unknown) =>
  (await periods(period, by)).map(({ label }) => label)

test('a period has a key, a label and its instants', async () => {
  expect(await periods(paris.month('2024-03'), 'month')).toEqual([
    {
      key: '2024-03',
      label: 'March 2024',
      start: '2024-02-29T23:00:00.000Z',
      end: '2024-03-31T22:00:00.000Z',
    },
  ])
  expect(await periods(utc.since('2024-03-01'), 'all')).toMatchObject([
    { key: 'all', start: '2024-03-01T00:00:00.000Z', end: null },
  ])
  const set = PeriodSet.of([utc.day('2024-03-01'), utc.day('2024-03-09')])
  expect(await periods(set, 'all')).toMatchObject([
    { start: '2024-03-01T00:00:00.000Z', end: '2024-03-10T00:00:00.000Z' },
  ])
})

test.each([
  ['day', ['2024-12-31', '2025-01-01']],
  ['week', ['2025-W01']],
  ['month', ['2024-12', '2025-01']],
  ['quarter', ['2024-Q4', '2025-Q1']],
  ['half', ['2024-H2', '2025-H1']],
  ['year', ['2024', '2025']],
])('a clipped %s keeps its key, in a Span too', async (by, expected) => {
  expect(await keys(paris.of('2024-12-31', '2025-01-01'), by)).toEqual(expected)
  const span = Span.of('2024-12-31T00:30', '2025-01-01T00:30', { zone: 'Europe/Paris' })
  expect(await keys(span, by)).toEqual(expected)
})

test('keys and labels follow the numbering of weeks and fiscal years', async () => {
  const us = utc.week('2026-03-09', { weekStart: 7, firstWeekContainsDate: 1 })
  expect(await periods(us, 'week')).toMatchObject([{ key: '2026-03-08', label: 'Week 11 of 2026' }])
  const year = utc.year('2024-10-01', { fiscalYearStart: 10, fiscalYearName: 'end' })
  expect(await keys(year, 'year')).toEqual(['FY2025'])
  expect(await keys(year, 'half')).toEqual(['FY2025-H1', 'FY2025-H2'])
  expect(await labels(year, 'half')).toEqual([`H1 ${String(year)}`, `H2 ${String(year)}`])
  expect(await labels(year, 'quarter')).toEqual(year.quarters.toArray().map(String))
})

test('the label of a free Period is short', async () => {
  expect(await labels(utc.of('2024-01-15', '2024-03-10'), 'month')).toEqual([
    '15–31 Jan 2024',
    'February 2024',
    '1–10 Mar 2024',
  ])
  expect(await labels(utc.of('2024-01-15', '2024-03-10'), 'all')).toEqual(['15 Jan – 10 Mar 2024'])
})

test('a repeated hour has two keys, in order', async () => {
  expect((await keys(paris.day('2024-10-27'), 'hour')).slice(2, 4)).toEqual([
    '2024-10-27T00:00:00.000Z',
    '2024-10-27T01:00:00.000Z',
  ])
})

test('the keys of a cycle sort as its rows do, and its labels name them', async () => {
  const period = utc.month('2024-03', { weekStart: 7, fiscalYearStart: 4, dayStartsAt: '05:00' })
  const first = async (by: string) => (await periods(period, by)).map((p) => [p.key, p.label])[0]
  expect(await first('dayOfWeek')).toEqual(['1', 'Sunday'])
  expect(await first('monthOfYear')).toEqual(['01', 'April'])
  expect(await first('hourOfDay')).toEqual(['00', '05:00'])
  expect(await first('hourOfWeek')).toEqual(['000', 'Sunday 05:00'])
  expect(await first('dayOfMonth')).toEqual(['01', '1'])
  expect(await first('quarterOfYear')).toEqual(['1', 'Q1'])
  expect((await labels(utc.month('2024-03', { locale: 'fr' }), 'dayOfWeek'))[0]).toBe('Lundi')
})

test('the buckets of a list go by their first day, or else their first instant', async () => {
  const all = utc.all()
  expect(await keys(all, [utc.month('2024-03'), utc.until('2024-01-01')])).toEqual([
    '..',
    '2024-03-01',
  ])
  const at = (to: string, ends: '[]' | '(]') => Span.of('2024-03-01T09:00Z', to, { ends })
  expect(await keys(all, [at('2024-03-01T10:00Z', '(]')])).toEqual(['2024-03-01T09:00:00.000Z'])
  expect(await keys(all, [at('2024-03-01T09:00Z', '[]'), at('2024-03-01T10:00Z', '(]')])).toEqual([
    '0 2024-03-01T09:00:00.000Z',
    '1 2024-03-01T09:00:00.000Z',
  ])
})

test('rows that a program has reordered keep their keys', async () => {
  const rows = await rowsOver({
    period: utc.of('2024-01', '2024-02'),
    by: 'month',
    compare: 'year',
  })
  rows.reverse()
  expect(rows.toPlain().map((row) => [row.period.key, row._previous?.period.key])).toEqual([
    ['2024-02', '2023-02'],
    ['2024-01', '2023-01'],
  ])
})

test('big numbers, dates and bytes become text, and nothing else changes', () => {
  const period = utc.day('2024-03-01')
  const decimal = { toFixed: () => '1000000000000000000000.5', toJSON: () => '1e+21' }
  const totals = { _sum: { units: 2n ** 64n, total: decimal }, _max: { at: new Date(0) } }
  const row = { period, hash: Buffer.from('hi'), tags: [1, null], _segments: { period: totals } }
  const cutting = readCutting({ period, by: 'day' }, { name: 'at', kind: 'timestamp' })
  expect(plainRows([{ ...row, _previous: null }], cutting)).toStrictEqual([
    {
      period: expect.objectContaining({ key: '2024-03-01' }),
      hash: 'aGk=',
      tags: [1, null],
      _segments: {
        period: {
          _sum: { units: '18446744073709551616', total: '1000000000000000000000.5' },
          _max: { at: '1970-01-01T00:00:00.000Z' },
        },
      },
      _previous: null,
    },
  ])
})
