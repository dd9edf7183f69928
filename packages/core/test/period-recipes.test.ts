// What users of Ruby's active_period gem write, as it is written here.
import { BoundlessError, Duration, InvalidRangeError, Period, Span } from '../src'
import { daysOf } from './fixtures'

const settings = {
  zone: 'UTC',
  dateOrder: 'DMY',
  now: () => new Date('2022-09-14T10:00Z'),
} as const
const P = Period.with(settings)
const now = settings.now()
const ago = (length: string) => Duration.of(length, settings).before(now)
const excludeEnd = { excludeEnd: true }

test.each<[string, Period | undefined, string]>([
  ['three months back to today', P.of(ago('3 months'), now), '2022-06-14..2022-09-14'],
  ['text and a Date', P.of('01/01/2000', ago('1 week')), '2000-01-01..2022-09-07'],
  ['an excluded end', P.of('01/01/2000', '01/02/2000', excludeEnd), '2000-01-01..2000-01-31'],
  ['three days later', P.of('01/01/2000', '05/01/2000').add(3, 'day'), '2000-01-04..2000-01-08'],
  ['the week of 42 days ago', P.week(ago('42 days')), '2022-08-01..2022-08-07'],
  ['a month by any of its days', P.month('29/01/2020'), '2020-01-01..2020-01-31'],
  ['a month less a day', P.month('10/02/2000').subtract(1, 'day'), '2000-01-01..2000-01-31'],
  ['a month and a day', P.month('10/02/2000').add(1, 'day'), '2000-03-01..2000-03-31'],
  ['a week and 67 days', P.week('10/02/2000').add(67, 'days'), '2000-04-17..2000-04-23'],
  ['three months on', P.month('01/01/2000').next().next().next(), '2000-04-01..2000-04-30'],
  [
    'a child of a child',
    P.thisYear().months.at(1)?.weeks.last.days.at(2),
    '2022-02-23..2022-02-23',
  ],
  ['the first of endless days', P.since('24/04/1990').days.first, '1990-04-24..1990-04-24'],
  ['the last of beginless months', P.of('', now).months.reverse().first, '2022-09-01..2022-09-30'],
])('%s', (_, period, days) => expect(daysOf(period!)).toBe(days))

test('counting and asking', () => {
  expect(P.of('20/07/1977', now).days.count).toBe(
    (Date.UTC(2022, 8, 14) - Date.UTC(1977, 6, 20)) / 86_400_000 + 1,
  )
  expect(['01/01/2021', '01/01/2022'].map((day) => P.year(day).contains(now))).toEqual([
    false,
    true,
  ])
  expect(P.thisQuarter().days.count).toBe(92)
  expect([...P.of(now, ago('-2 months')).quarters].map(String)).toEqual(['Q3 2022', 'Q4 2022'])
})

test('combining', () => {
  const early = P.of('01/01/2021', '20/01/2021')
  const late = P.of('10/01/2021', '30/01/2021', excludeEnd)
  const rest = P.of('10/01/2021', '20/01/2021')
  const results = [
    early.intersect(late),
    early.union(late),
    P.thisMonth().union(P.nextMonth()),
    P.of('01/01/2021', '09/01/2021').union(rest),
    P.of('01/01/2021', '09/01/2021', excludeEnd).union(rest),
    P.thisMonth().intersect(P.nextMonth()),
  ]
  expect(results.map((period) => period && String(period))).toEqual([
    'From the 10 January 2021 to the 20 January 2021 included',
    'From the 01 January 2021 to the 30 January 2021 excluded',
    'From the 01 September 2022 to the 31 October 2022 included',
    'From the 01 January 2021 to the 20 January 2021 included',
    null,
    null,
  ])
})

test('clamping a period, an instant and a range of instants', () => {
  expect(P.today().clamp(P.thisWeek())).toEqual(P.today())
  expect(P.today().clamp(P.lastWeek())).toBeNull()
  expect(P.today().clamp(ago('-3 hours'))).toEqual(new Date('2022-09-14T13:00Z'))
  expect(P.today().clamp(ago('-3 days'))).toEqual(new Date('2022-09-14T23:59:59.999Z'))
  expect(P.today().clamp(Span.last('2 days', settings))?.duration.toISO()).toBe('PT10H')
  expect(P.yesterday().clamp(Span.last('1 hour', settings))).toBeNull()
})

test('text and errors', () => {
  expect(P.of('01/01/2000', '31/01/2001').format({ locale: 'fr' })).toBe(
    'Du 01 janvier 2000 au 31 janvier 2001 inclus',
  )
  expect(() => P.of('01/01/2020', '', { allowEndless: false })).toThrow(/^The end date is invalid/)
  expect(() => P.bounded('', '01/01/2020')).toThrow(/^The start date is invalid/)
  expect(() => P.of('01/02/3030', '01/01/2020')).toThrow(InvalidRangeError)
  expect(() => [...P.all().days]).toThrow(BoundlessError)
})
