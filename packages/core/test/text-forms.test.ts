import { Period, PeriodSet, type Settings, Span } from '../src'
import { days, instants, NOW } from './text-fixtures'

type Case = [text: string, expected: string, settings?: Settings]
const check = (read: typeof days, cases: Case[]) =>
  test.each(cases.map(([text, expected, settings]) => ({ text, expected, settings })))(
    '$text is $expected',
    ({ text, expected, settings }) => expect(read(text, settings)).toBe(expected),
  )
const each = (expected: string, texts: string[], settings?: Settings) =>
  texts.map((text): Case => [text, expected, settings])

const FIRST_OF_MARCH = '2024-03-01..2024-03-01'
const HALF_OF_MARCH = '2024-03-01..2024-03-15'
const MARCH = '2024-03-01..2024-03-31'

describe('two times, or a time and an offset', () => {
  check(days, [
    ...each(FIRST_OF_MARCH, ['2024-03-01 09:00-17:00', '1 March 2024 9:00–11:00']),
    ['2024-03-01T22:00-05:00', '2024-03-02..2024-03-02'],
    ['2024-03-01 22:00 -05:00', '2024-03-02..2024-03-02'],
  ])
  check(instants, [
    ...each('03-01T09:00/03-01T17:00', ['2024-03-01 09:00-17:00', '1 March 2024 9am-5pm']),
    ['1 March 2024 - 10:00–12:00', '03-01T10:00/03-01T12:00'],
    ['2024-03-01 09:00-11:00', '03-01T09:00/03-01T11:00'],
    ['1. mar. 2024 09.00.00-11.00.00', '03-01T09:00/03-01T11:00', { locale: 'da' }],
  ])
})

describe('a shared PM', () =>
  check(instants, [
    ['Mar 1, 2024, 2:00 – 4:00 PM', '03-01T14:00/03-01T16:00'],
    ['2024-03-01 11-1pm', '03-01T11:00/03-01T13:00'],
    ['Mar 1, 2024, 11:00 – 1:00 PM', '03-01T11:00/03-01T13:00'],
    ['2024. 3. 1. 오후 2:00~4:00', '03-01T14:00/03-01T16:00', { locale: 'ko' }],
  ]))

describe('an ISO end takes what it lacks from the start', () => {
  check(days, [
    ['2024-03-01/15', HALF_OF_MARCH],
    ['2024-03-01/04-15', '2024-03-01..2024-04-15'],
    ['20240301/0315', HALF_OF_MARCH],
  ])
  check(instants, [
    ['2024-03-01T09:00/17:00', '03-01T09:00/03-01T17:00'],
    ['2024-03-01T09:00/02T17:00', '03-01T09:00/03-02T17:00'],
    ['2024-03-01T09:00+01:00/2024-03-01T17:00', '03-01T08:00/03-01T16:00'],
    ['2024-03-01T09:00+01:00/17:00Z', '03-01T08:00/03-01T17:00'],
    ['20240301T0900/2100', '03-01T09:00/03-01T21:00'],
  ])
})

describe('the end of a span', () => {
  check(instants, [
    ['now-1d/d to now-1d/d', '05-14T00:00/05-15T00:00'],
    ['now-7d/d to now-1d/d', '05-08T00:00/05-15T00:00'],
    ['now/h to now/h', '05-15T10:00/05-15T11:00'],
    ['today to today', '05-15T00:00/05-16T00:00'],
    ['last month to last month', '04-01T00:00/05-01T00:00'],
    ['Dec 28, 2023 – Jan 3, 2024', '2023-12-28T00:00/01-04T00:00'],
    ...each('03-01T00:00/03-15T00:00', ['2024-03-01 to 2024-03-15', '2024-03-01 – 2024-03-15']),
    ['now-1M/M to now-8h/M', '04-01T00:00/06-01T00:00'],
    ['this hour', '05-15T10:00/05-15T11:00'],
  ])

  test('is left out with a warning where words suggest that it is in', () => {
    const onWarning = ({ code, message }: { code: string; message: string }) => {
      throw new Error(`${code} ${message}`)
    }
    expect(() => instants('yesterday to today', { onWarning })).toThrow(
      /^SPAN_END_LEFT_OUT .*"end of today"/,
    )
    expect(instants('yesterday to end of today', { onWarning })).toBe('05-14T00:00/05-16T00:00')
    expect(instants('yesterday to start of today', { onWarning })).toBe('05-14T00:00/05-15T00:00')
    expect(instants('2024-03-01/2024-03-15', { onWarning })).toBe('03-01T00:00/03-15T00:00')
    expect(instants('end of today to tomorrow')).toBe('05-16T00:00/05-16T00:00')
    expect(instants('yesterday to today')).toBe('05-14T00:00/05-15T00:00')
  })
})

describe('names that begin alike, or have two meanings', () =>
  check(days, [
    ['1–10 mar 2024', '2024-03-01..2024-03-10', { locale: 'es' }],
    ['24 mar – 1 abr 2024', '2024-03-24..2024-04-01', { locale: 'es' }],
    ['mar, 5 mar 2024', '2024-03-05..2024-03-05', { locale: 'es' }],
    ['Peb 1 – Mar 6, 2024', '2024-02-01..2024-03-06', { locale: 'fil' }],
    ['8 set 2024', '2024-09-08..2024-09-08', { locale: 'vec' }],
    ['červenec 2024', '2024-07-01..2024-07-31', { locale: 'cs' }],
    ['červen 2024', '2024-06-01..2024-06-30', { locale: 'cs' }],
  ]))

describe('a week date is always ISO’s', () =>
  check(
    days,
    each('2026-03-04..2026-03-04', ['2026-W10-3', '2026W103', '2026-W10-3 at 9pm'], {
      weekStart: 7,
      firstWeekContainsDate: 1,
    }),
  ))

describe('a year of the locale’s own calendar', () =>
  check(days, [
    ['2567', '2024-01-01..2024-12-31', { locale: 'th' }],
    ...each(FIRST_OF_MARCH, ['1 มีนาคม 2567', '1/3/2567', '1 มีนาคม 2024'], { locale: 'th' }),
    ['2567-03-01', '2567-03-01..2567-03-01', { locale: 'th' }],
    ['۱۱ اسفند ۱۴۰۲', FIRST_OF_MARCH, { locale: 'fa' }],
  ]))

describe('our own text', () =>
  check(days, [
    ['Week 05 of 2024', '2024-01-29..2024-02-04'],
    ...each(HALF_OF_MARCH, [
      '1–15 Mar 2024',
      'From the 01 March 2024 to the 15 March 2024 included',
      'From the 01 March 2024 to the 16 March 2024 excluded',
    ]),
  ]))

describe('a shared month or year', () =>
  check(days, [
    ['Mar 1-15, 2024', HALF_OF_MARCH],
    ['1 March - 15 April 2024', '2024-03-01..2024-04-15'],
    ['Jan-Mar 2024', '2024-01-01..2024-03-31'],
    ['Q1-Q3 2023', '2023-01-01..2023-09-30'],
    ['Dec 28 - Jan 3, 2024', '2023-12-28..2024-01-03'],
    ['01.03.2024–15.03.2024', HALF_OF_MARCH, { locale: 'de' }],
    ['du 1er au 15 mars 2024', HALF_OF_MARCH, { locale: 'fr' }],
  ]))

describe('Postgres ranges', () => {
  check(days, [
    ...each(MARCH, ['[2024-03-01,2024-04-01)', '(2024-02-29,2024-03-31]']),
    ['[2024-03-01,infinity)', '2024-03-01..'],
    ['(,2024-04-01)', '..2024-03-31'],
  ])
  check(instants, [
    ['["2024-03-01 09:00:00+00","2024-03-01 17:00:00+00")', '03-01T09:00/03-01T17:00'],
    ['("2024-03-01 09:00:00+01","2024-03-01 17:00:00+01"]', '(03-01T08:00/03-01T16:00]'],
  ])
})

describe('presets', () => {
  check(days, [
    ...each('2024-05-08..2024-05-14', ['7d', 'last-7-days', 'last7Days', 'past 7d']),
    ...each('2024-04-01..2024-04-30', ['lastMonth', 'past month', 'now-1M/M']),
    ...each('..', ['all', 'all_time']),
    ['12mo', '2023-05-01..2024-04-30'],
    ['trailing 12 months', '2023-06-01..2024-05-31'],
    ['This month to date', '2024-05-01..2024-05-15'],
    ['7daysAgo..today', '2024-05-08..2024-05-15'],
  ])
  check(instants, each('05-14T10:00/05-15T10:00', ['24h', 'last-24-hours', '1d']))
})

describe('search syntax', () =>
  check(days, [
    ...each('2024-03-01..', ['>=2024-03-01', '>2024-02-29', '2024-03-01..*', 'March 2024 onwards']),
    ...each('..2024-02-29', ['<2024-03-01', 'before March 2024']),
    ...each(HALF_OF_MARCH, [
      'between 1 March 2024 and 15 March 2024',
      '>=2024-03-01 <2024-03-16',
      '[2024-03-01 TO 2024-03-15]',
      '2024-03-01_2024-03-15',
    ]),
  ]))

describe('business units', () =>
  check(days, [
    ['H1 2024', '2024-01-01..2024-06-30'],
    ['H2 2024', '2024-10-01..2025-03-31', { fiscalYearStart: 4 }],
    ['1Q 2024', '2024-01-01..2024-03-31'],
    ...each('2024-03-18..2024-03-24', ['W12 2024', 'S12 2024']),
    ['FY2024/25', '2024-04-01..2025-03-31', { fiscalYearStart: 4 }],
    ['FY2024/25', '2024-04-01..2025-03-31', { fiscalYearStart: 4, fiscalYearName: 'end' }],
  ]))

describe('no year', () =>
  check(days, [
    ['March', MARCH],
    ['Q1', '2024-01-01..2024-03-31'],
    ['week 12', '2024-03-18..2024-03-24'],
    ['since March', '2024-03-01..'],
    ['since June', '2023-06-01..'],
    ['Monday to Friday', '2024-05-13..2024-05-17'],
    ['since Friday', '2024-05-10..'],
  ]))

describe('from URLs and JSON', () =>
  check(days, [
    ['2024-03-01T00:00:00 01:00', '2024-02-29..2024-02-29'],
    ['1709251200000', FIRST_OF_MARCH],
    ['now 1d', '2024-05-16..2024-05-16'],
    ['20240301T193000 UTC', FIRST_OF_MARCH],
  ]))

describe('other languages', () =>
  check(days, [
    ['2024年3月', MARCH],
    ['hier', '2024-05-14..2024-05-14', { locale: 'fr' }],
    ...each('2024-04-01..2024-04-30', ['le mois dernier', 'mois dernier'], { locale: 'fr' }),
    ['heute', '2024-05-15..2024-05-15', { locale: 'de' }],
    ['vor 3 Tagen', '2024-05-12..2024-05-12', { locale: 'de' }],
    ['19 may 2007', '2007-10-19..2007-10-19', { locale: 'dua' }],
  ]))

describe('a near unit as a span’s start', () => {
  check(instants, [
    ...each('05-20T00:00/05-22T00:00', ['next_week for 2 days', 'next_week/P2D']),
    ['next_hour for 2 hours', '05-15T11:00/05-15T13:00'],
  ])

  test.each([
    ['next_week', '2024-05-20T00:00'],
    ['next_month', '2024-06-01T00:00'],
    ['last_year', '2023-01-01T00:00'],
    ['next_hour', '2024-05-15T11:00'],
  ])('Span.from(%j)', (start, instant) => {
    expect(Span.from(start, '7 days', NOW).start).toEqual(new Date(`${instant}Z`))
  })
})

describe('numbering settings', () => {
  const usWeeks = { ...NOW, weekStart: 7, firstWeekContainsDate: 1 } as const
  const usYears = { ...NOW, fiscalYearStart: 10, fiscalYearName: 'end' } as const

  check(days, [
    ...each('2026-03-08..2026-03-14', ['Week 11 of 2026', '2026-W11'], usWeeks),
    ...each('2024-10-01..2025-09-30', ['FY2025', '2025'], usYears),
    ...each('2024-10-01..2024-12-31', ['Q1 2025', '2025-Q1', 'Q1 FY2025'], usYears),
  ])

  test('name what is written', () => {
    expect(String(Period.week('2026-03-09', usWeeks))).toBe('Week 11 of 2026')
    expect(String(Period.year('2024-10-01', usYears))).toBe('FY2025')
    expect(String(Period.quarter('2024-10-01', usYears))).toBe('Q1 FY2025')
  })
})

describe('sets', () =>
  check(
    (text, settings) => PeriodSet.parse(text, { ...NOW, ...settings }).toISO(),
    [
      ...each('2024-03-01/2024-03-15,2024-05-05/2024-05-05', [
        'Mar 1 – 15, 2024, May 5, 2024',
        '{[2024-03-01,2024-03-16),[2024-05-05,2024-05-06)}',
      ]),
      ['1 Mar 2024 10:00:00-05:00,2024-05-05', '2024-03-01/2024-03-01,2024-05-05/2024-05-05'],
      [
        '5.05.2024 г., 20.06 – 4.07.2024 г.',
        '2024-05-05/2024-05-05,2024-06-20/2024-07-04',
        { locale: 'bg' },
      ],
    ],
  ))
