import { inspect } from 'node:util'
import {
  BoundlessError,
  InvalidArgumentError,
  InvalidDateError,
  InvalidRangeError,
  OutOfRangeError,
  Period,
  PeriodError,
  Span,
  ZoneMismatchError,
} from '../src'
import { daysOf } from './fixtures'

const now = () => new Date('2024-05-15T10:00:00Z')
const P = Period.with({ zone: 'UTC', now })
const paris = P.with({ zone: 'Europe/Paris' })
const iso = (range: object) => JSON.parse(JSON.stringify(range))

describe('factories', () => {
  test.each([
    [P.last(3, 'months'), '2024-02-01..2024-04-30'],
    [P.last(3, 'months', { includeCurrent: true }), '2024-02-01..2024-05-31'],
    [P.last(0, 'day', { includeCurrent: true }), '2024-05-15..2024-05-15'],
    [P.next(2, 'weeks'), '2024-05-20..2024-06-02'],
    [P.around({ weeks: 2 }, { months: 1 }), '2024-04-29..2024-06-30'],
    [P.toDate('month'), '2024-05-01..2024-05-15'],
    [P.year(2024), '2024-01-01..2024-12-31'],
    [P.month(P.week('2024-05-01')), '2024-05-01..2024-05-31'],
    [P.of('2024-01', '2024-03'), '2024-01-01..2024-03-31'],
    [P.of('2024-01', '2024-03', { excludeEnd: true }), '2024-01-01..2024-02-29'],
    [P.of(P.lastMonth(), P.today()), '2024-04-01..2024-05-15'],
    [P.of(null, ''), '..'],
    [P.of(-Infinity, Infinity), '..'],
    [P.until('2024-03-01', { excludeEnd: true }), '..2024-02-29'],
  ])('%p is %s', (period, days) => expect(daysOf(period)).toBe(days))

  test.each([
    'day',
    'week',
    'month',
    'quarter',
    'year',
    'since',
    'until',
    'parse',
    'fromJSON',
    'toDate',
  ] as const)('%s refuses a missing argument', (name) => {
    for (const missing of [undefined, null, ''])
      expect(() => P[name](missing as never)).toThrow(
        /A date is required|^(unit|count|amount|JSON) must be/,
      )
  })

  test('undefined and blank text never open a side', () => {
    expect(() => P.of(undefined as never, '2024-01-01')).toThrow(/start date is invalid/)
    expect(() => P.of('2024-01-01', undefined as never)).toThrow(/end date is invalid/)
    expect(() => P.of('2024-01-01', ' ')).toThrow(InvalidDateError)
    expect(() => P.of('2024-01-01', NaN)).toThrow(InvalidDateError)
    expect(() => P.of(new Date(NaN), null)).toThrow(InvalidDateError)
  })

  test('open sides can be forbidden', () => {
    expect(() => P.of('2020-01-01', '', { allowEndless: false })).toThrow(/end date is invalid/)
    expect(() => P.of(null, '2020-01-01', { allowBeginless: false })).toThrow(
      /start date is invalid/,
    )
    expect(() => P.bounded('2020-01-01', null as never)).toThrow(BoundlessError)
    expect(() => P.bounded(P.all(), '2020-01-01')).toThrow(BoundlessError)
  })

  test('reversed ends are an error that names both', () => {
    expect(() => P.of('2024-04-05', '2024-04-03')).toThrow(/2024-04-05 is after 2024-04-03/)
    expect(() => P.of('2024-04-05', '2024-04-05', { excludeEnd: true })).toThrow(InvalidRangeError)
  })

  test('a date that spans several units names none of them', () => {
    expect(() => P.day('2024-03')).toThrow(InvalidDateError)
    expect(() => P.month('2024')).toThrow(InvalidDateError)
    expect(() => P.month(P.since('2024-03-01'))).toThrow(InvalidDateError)
  })

  test.each([
    () => P.today({ timeZone: 'UTC' } as never),
    () => P.today({ zone: 'Mars/Olympus' }),
    () => P.today({ zone: 'BST' }),
    () => P.today({ zone: '' }),
    () => P.today({ weekStart: 0 }),
    () => P.today({ fiscalYearStart: 13 }),
    () => P.today({ dayStartsAt: '24:00' }),
    () => P.today({ locale: 'not a locale' }),
    () => P.today({ now: () => new Date(NaN) }),
    () => P.today(new Date() as never),
    () => P.last(0, 'days'),
    () => P.last(1.5, 'days'),
    () => P.last('3' as never, 'days'),
    () => P.last(3, 'fortnights' as never),
    () => P.of('2024-01-01', '2024-02-01', { excludeEnd: 'false' as never }),
    () => P.around({ weeks: 1, days: 1 }, { days: 1 }),
    () => P.today().add({ hours: 1 } as never),
    () => P.today().add({}),
    () => P.today().toWhereRange({ column: 'time' as never }),
  ])('%s is refused', (call) => expect(call).toThrow(InvalidArgumentError))

  test('years are limited to 1 to 9999', () => {
    expect(daysOf(P.of('0001-01-01', '9999-12-31'))).toBe('0001-01-01..9999-12-31')
    for (const call of [
      () => P.year(0),
      () => P.year(10_000),
      () => P.year(9999).next(),
      () => P.day(new Date(8e15)),
      () => P.last(2 ** 52, 'years'),
      () => P.since('2024').add(2 ** 52, 'months'),
    ]) {
      expect(call).toThrow(OutOfRangeError)
    }
  })
})

describe('bounds', () => {
  test('each kind of column', () => {
    const day = paris.day('2024-03-31')
    expect(iso(day.toWhereRange())).toEqual({
      gte: '2024-03-30T23:00:00.000Z',
      lt: '2024-03-31T22:00:00.000Z',
    })
    expect(iso(day.toWhereRange({ end: 'lte' })).lte).toBe('2024-03-31T21:59:59.999Z')
    expect(iso(day.toWhereRange({ column: 'date' }))).toEqual({
      gte: '2024-03-31T00:00:00.000Z',
      lt: '2024-04-01T00:00:00.000Z',
    })
    expect(iso(day.toWhereRange({ column: 'date', end: 'lte' })).lte).toBe(
      '2024-03-31T00:00:00.000Z',
    )
    expect(day.toWhereRange({ column: 'unixSeconds' })).toEqual({ gte: 1711839600, lt: 1711922400 })
    expect(day.toWhereRange({ column: 'unixMillis', end: 'lte' })).toEqual({
      gte: 1711839600000,
      lte: 1711922399999,
    })
  })

  test('an open side is left out', () => {
    expect(Object.keys(P.since('2024-05-01').toWhereRange())).toEqual(['gte'])
    expect(Object.keys(P.until('2024-05-01').toWhereRange({ end: 'lte' }))).toEqual(['lte'])
    expect(P.all().toWhereRange({ column: 'date', end: 'lte' })).toStrictEqual({})
  })

  test('the last date counts', () => {
    const period = P.of('2024-02-01', '2024-02-10')
    expect(period.contains(new Date('2024-02-10T18:00Z'))).toBe(true)
    expect(period.contains(new Date('2024-02-11T00:00Z'))).toBe(false)
    expect(iso(P.of('2024-04-03', '2024-04-05').toWhereRange()).lt).toBe('2024-04-06T00:00:00.000Z')
  })

  test.each([
    ['+05:45', '18:15'],
    ['-0300', '03:00'],
    ['UTC+2', '22:00'],
    ['europe/paris', '23:00'],
  ])('in zone %s days start at %s UTC', (zone, time) =>
    expect(P.day('2024-01-10', { zone }).start.toISOString().slice(11, 16)).toBe(time),
  )

  test('a skipped day holds no instants, and is still in its own month only', () => {
    const apia = P.with({ zone: 'Pacific/Apia' })
    const skipped = apia.day('2011-12-30')
    expect(skipped.start).toEqual(skipped.end)
    expect([skipped.month.contains(skipped), skipped.month.next().contains(skipped)]).toEqual([
      true,
      false,
    ])
  })

  test('a day that has begun is not left when the clock goes back across midnight', () => {
    // St John's went from 00:01 back to 23:01.
    expect(P.day(new Date('2006-10-29T03:00:00Z'), { zone: 'America/St_Johns' }).from).toBe(
      '2006-10-29',
    )
  })
})

describe('calendar settings', () => {
  test('weeks', () => {
    expect(daysOf(P.week('2024-05-15'))).toBe('2024-05-13..2024-05-19')
    expect(daysOf(P.week('2024-05-15', { weekStart: 7 }))).toBe('2024-05-12..2024-05-18')
    expect(daysOf(P.week('2027-W10'))).toBe('2027-03-08..2027-03-14')
    expect(P.week('2027-01-01').toISO()).toBe('2026-W53')
    expect(daysOf(P.month('2024-05', { weekStart: 7 }).weeks.first)).toBe('2024-04-28..2024-05-04')
  })

  test('fiscal years', () => {
    const quarter = P.quarter('2025-01-20', { fiscalYearStart: 2 })
    expect(daysOf(quarter)).toBe('2024-11-01..2025-01-31')
    expect(String(quarter)).toBe('Q4 FY2024')
    expect(daysOf(quarter.year)).toBe('2024-02-01..2025-01-31')
    expect(quarter.year.quarters.at(3)).toEqual(quarter)
    expect(P.parse('Q4 FY2024', { fiscalYearStart: 2 })).toEqual(quarter)
    expect(P.toDate('year', { fiscalYearStart: 7 }).from).toBe('2023-07-01')
  })

  test('days that start after midnight', () => {
    const lisbon = P.with({ zone: 'Europe/Lisbon', dayStartsAt: '05:00' })
    const day = lisbon.day(new Date('2024-06-15T01:30Z'))
    expect(iso(day.toWhereRange())).toEqual({
      gte: '2024-06-14T04:00:00.000Z',
      lt: '2024-06-15T04:00:00.000Z',
    })
    expect(lisbon.day('2024-06-15 02:30').from).toBe('2024-06-14')
    expect(lisbon.day('2024-06-15').from).toBe('2024-06-15')
    expect(day.month.start.toISOString()).toBe('2024-06-01T04:00:00.000Z')
    // 02:30 was skipped, so the day starts when the clock jumps past it.
    expect(paris.day('2024-03-31', { dayStartsAt: '02:30' }).start.toISOString()).toBe(
      '2024-03-31T01:00:00.000Z',
    )
  })

  test('a value keeps its settings when the defaults change', () => {
    try {
      Period.configure({ zone: 'Asia/Tokyo' })
      const bound = Period.with({ weekStart: 7 })
      const made = Period.day('2024-05-10')
      Period.configure({ zone: 'America/Denver' })
      expect(() => Period.configure({ zone: 'nowhere' })).toThrow(InvalidArgumentError)
      expect([made.next().zone, bound.today().zone, Period.today().zone]).toEqual([
        'Asia/Tokyo',
        'America/Denver',
        'America/Denver',
      ])
    } finally {
      Period.configure({ zone: undefined })
    }
    expect(Period.today().zone).toBe(Intl.DateTimeFormat().resolvedOptions().timeZone)
  })
})

describe('children', () => {
  test('a month has its own weeks, and a free period all that it touches', () => {
    expect(P.month('2021-01').weeks.count).toBe(4)
    expect(P.of('2021-01-01', '2021-02-01', { excludeEnd: true }).weeks.count).toBe(5)
    expect(P.of('2021-01-05', '2021-01-06').years.toArray().map(String)).toEqual(['2021'])
    expect(P.thisYear().months.at(1)!.weeks.last.days.at(2)!.from).toBe('2024-02-28')
    expect(P.of('20/07/1977', now()).days.count).toBe(17_102)
  })

  test('boundless periods are walked from their bound', () => {
    const endless = P.since('2021-01-30').days
    expect(endless.take(3).map((day) => day.from)).toEqual([
      '2021-01-30',
      '2021-01-31',
      '2021-02-01',
    ])
    expect([endless.count, endless.at(1_000_000)!.from]).toEqual([Infinity, '4758-12-28'])
    const beginless = P.until('2021-01-01').months
    const [first, second] = beginless.reverse()
    expect([first!.toISO(), second!.toISO(), beginless.at(-3)!.toISO()]).toEqual([
      '2021-01',
      '2020-12',
      '2020-11',
    ])
    expect([...P.since('9998').years].map(String)).toEqual(['9998', '9999'])
    for (const call of [
      () => endless.toArray(),
      () => endless.last,
      () => [...beginless],
      () => P.all().days.first,
      () => P.all().next(),
    ]) {
      expect(call).toThrow(BoundlessError)
    }
  })

  test('positions outside the list hold nothing', () => {
    const { days } = P.week('2024-W01')
    expect([days.at(7), days.at(-8), days.at(-7)!.from, days.take(99).length]).toEqual([
      undefined,
      undefined,
      '2024-01-01',
      7,
    ])
  })

  test('types show the rules', () => {
    const start: Date = P.month('2024-03').start
    // @ts-expect-error A free period has no parents.
    expect(P.of(start, null).month).toBeUndefined()
    // @ts-expect-error A day has no months.
    void P.today().months
    // @ts-expect-error A free period may be beginless.
    void P.of(start, null).start.getTime()
  })
})

describe('moving and combining', () => {
  test('adding', () => {
    expect(daysOf(P.of('2000-01-01', '2000-01-05').add(3, 'day'))).toBe('2000-01-04..2000-01-08')
    expect(daysOf(P.since('2000-01-31').add({ months: 1 }))).toBe('2000-02-29..')
    expect(P.month('2000-02').subtract(1, 'day').toISO()).toBe('2000-01')
    expect(P.month('2000-02').add(-1, 'day').toISO()).toBe('2000-01')
    expect(P.month('2000-02').add(1, 'day').toISO()).toBe('2000-03')
    expect(P.month('2000-01').next().next().next().toISO()).toBe('2000-04')
    expect(daysOf(P.of('2024-03-01', '2024-03-10').prev())).toBe('2024-02-20..2024-02-29')
  })

  test('the period that gives the end says whether it is excluded', () => {
    const a = P.of('2021-01-01', '2021-01-20')
    const b = P.of('2021-01-10', '2021-01-30', { excludeEnd: true })
    expect(String(a.intersect(b))).toBe('From the 10 January 2021 to the 20 January 2021 included')
    expect(String(a.union(b))).toBe('From the 01 January 2021 to the 30 January 2021 excluded')
    expect(daysOf(P.thisMonth().union(P.nextMonth()))).toBe('2024-05-01..2024-06-30')
    expect(P.thisMonth().intersect(P.nextMonth())).toBeNull()
    expect(P.of('2021-01-01', '2021-01-09', { excludeEnd: true }).union(b)).toBeNull()
  })

  test('open sides combine', () => {
    expect(daysOf(P.until('2024-01').union(P.since('2024-02')))).toBe('..')
    expect(daysOf(P.until('2024-01').gap(P.since('2024-03')))).toBe('2024-02-01..2024-02-29')
    expect(daysOf(P.all().intersect(P.since('2024-03')))).toBe('2024-03-01..')
    expect(P.all().gap(P.all())).toBeNull()
  })

  test('clamp', () => {
    expect(P.today().clamp(P.thisWeek())).toEqual(P.today())
    expect(P.today().clamp(P.lastWeek())).toBeNull()
    expect(() => P.today().clamp(Span.last('1 day').toJSON())).toThrow(InvalidDateError)
    expect(
      [new Date(0), now(), new Date('2030-01-01')].map((date) =>
        P.today().clamp(date).toISOString(),
      ),
    ).toEqual(['2024-05-15T00:00:00.000Z', '2024-05-15T10:00:00.000Z', '2024-05-15T23:59:59.999Z'])
  })

  test('periods in different zones compare by their instants, but do not combine', () => {
    const [here, there] = [paris.day('2024-05-01'), P.day('2024-04-30')]
    expect([
      here.overlaps(there),
      here.isEqual(P.day('2024-05-01')),
      P.month('2024-05').contains(here),
    ]).toEqual([true, false, false])
    expect(() => here.intersect(there)).toThrow(ZoneMismatchError)
    expect(P.today({ zone: 'Etc/UTC' }).union(P.today({ zone: '+00:00' }))).not.toBeNull()
  })

  test('sorting', () => {
    const periods = [
      P.since('2024'),
      P.month('2024-02'),
      P.year(2024),
      P.until('2025'),
      P.month('2024-01'),
    ]
    expect(periods.sort(Period.compare).map((period) => period.toISO())).toEqual([
      '../2025-12-31',
      '2024-01',
      '2024',
      '2024-01-01/..',
      '2024-02',
    ])
  })
})

describe('as a value', () => {
  test('it is frozen, and its dates are copies', () => {
    const day = P.today()
    day.start.setTime(0)
    expect(day.start.toISOString()).toBe('2024-05-15T00:00:00.000Z')
    expect(Object.isFrozen(day)).toBe(true)
  })

  test('a field-by-field clone is its JSON', () => {
    const period = paris.thisMonth()
    expect({ ...structuredClone(period) }).toEqual(period.toJSON())
    expect(period instanceof Period).toBe(true)
    expect(period.toJSON() instanceof Period).toBe(false)
  })

  test('`<` is refused, since it would compare the texts', () => {
    expect(() => P.month('2024-03') < P.month('2024-04')).toThrow(InvalidArgumentError)
    expect(`${P.month('2024-03')}`).toBe('March 2024')
  })

  test('console.log shows its days and zone', () => {
    expect(inspect(paris.thisMonth())).toBe('Period <2024-05 Europe/Paris>')
  })

  test('a second copy of the library shares defaults, values and errors', () => {
    let other!: typeof import('../src')
    jest.isolateModules(() => {
      other = jest.requireActual('../src')
    })
    expect(other.Period).not.toBe(Period)
    try {
      other.Period.configure({ weekStart: 3 })
      expect(P.thisWeek().weekStart).toBe(3)
    } finally {
      Period.configure({ weekStart: undefined })
    }
    expect(daysOf(P.thisMonth().intersect(other.Period.day('2024-05-03', { zone: 'UTC' })))).toBe(
      '2024-05-03..2024-05-03',
    )
    const { error } = other.Period.safeParse('nonsense')
    expect([
      error instanceof PeriodError,
      error instanceof InvalidDateError,
      error instanceof BoundlessError,
    ]).toEqual([true, true, false])
  })
})

test('types know the bounds that cannot be open', () => {
  const utc = Period.with({ zone: 'UTC' })
  const days = utc.of('2024-03-01', new Date('2024-03-10'))
  const endless = utc.since('2024-03-05')
  const ends: Date[] = [
    days.end,
    days.intersect(endless)!.end,
    days.clamp(endless)!.end,
    days.union(days)!.end,
  ]
  expect(new Set(ends.map(Number))).toEqual(new Set([Date.UTC(2024, 2, 11)]))
  const parameter: string = ''
  // @ts-expect-error Text from a request may be empty.
  const start: Date = utc.of(parameter, '2024').start
  // @ts-expect-error The other period is endless.
  const end: Date = days.union(endless)!.end
  expect([start, end]).toEqual([null, null])
})
