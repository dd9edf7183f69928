import {
  BoundlessError,
  InvalidArgumentError,
  InvalidDateError,
  InvalidDurationError,
  Period,
  Recurrence,
  Span,
} from '@period-orm/core'

const zone = 'Europe/Paris'
const { of, parse } = Recurrence
const days = (from: string, to: string | null) => Period.of(from, to, { zone })
const show = (spans: Iterable<Span>) =>
  [...spans].map((span) => span.format('{start:MM-DD HH:mm}/{end:MM-DD HH:mm}'))

describe('text', () => {
  const workout = { duration: '30 minutes', every: '2 days' }

  test.each([
    [workout, 'en', 'once for 30 minutes every 2 days'],
    [{ times: 1, every: { days: 2 } }, 'en', 'once every 2 days'],
    [{ times: 2, every: 'week' }, 'en', 'twice every week'],
    [{ times: 3, every: '24 hours' }, 'en', '3 times every 24 hours'],
    [{ every: '10 days' }, 'en', 'once every 10 days'],
    [{ every: '1 day 12 hours' }, 'en', 'once every 1 day and 12 hours'],
    [workout, 'fr', 'une fois pendant 30 minutes tous les 2 jours'],
    [{ times: 3, every: '2 weeks' }, 'fr', '3 fois toutes les 2 semaines'],
    [{ times: 2, every: 'year' }, 'fr', 'deux fois par an'],
    [workout, 'da', 'én gang i 30 minutter hver 2. dag'],
    [{ times: 4, every: 'year' }, 'da', '4 gange hvert år'],
    [workout, 'ko', '2일마다 30분 동안 한 번'],
    [{ times: 3, every: 'week' }, 'ko', '매주 3번'],
    [{ every: 'month' }, 'ko', '매달 한 번'],
  ])('%j in %s is %j', (fields, locale, text) => {
    const recurrence = of(fields, { locale })
    expect(String(recurrence)).toBe(text)
    expect(of(fields).format({ locale })).toBe(text)
    expect(parse(text, { locale })).toEqual(recurrence)
    expect(Recurrence.fromJSON(JSON.stringify(recurrence))).toEqual(recurrence)
  })

  test.each([
    ['Twice a week', 'en', 'twice every week'],
    ['3x per day', 'en', '3 times every day'],
    ['every 90 min', 'en', 'once every 90 minutes'],
    ['once, for an hour, every P1M', 'en', 'once for 1 hour every month'],
    ['for 1h each day', 'en', 'once for 1 hour every day'],
    ['tous les jours', 'fr', 'once every day'],
    ['hver 3. uge', 'da', 'once every 3 weeks'],
  ])('reads %j', (text, locale, english) => {
    expect(parse(text, { locale }).format({ locale: 'en' })).toBe(english)
  })

  test.each(['', 'once', '2 days', 'often every day', 'every day for 2 weeks', 'every 0 days'])(
    'refuses %j',
    (text) => {
      expect(() => parse(text)).toThrow(InvalidDurationError)
    },
  )
})

test('checks its fields', () => {
  expect(() => of({ times: 0, every: 'day' })).toThrow(InvalidArgumentError)
  expect(() => of({ times: undefined, every: 'day' })).toThrow(InvalidArgumentError)
  expect(() => of({ every: 'day', count: 2 } as never)).toThrow(InvalidArgumentError)
  expect(() => of({ every: undefined as never })).toThrow(InvalidDurationError)
  expect(() => of({ every: '-1 day' })).toThrow(InvalidDurationError)
  expect(() => of({ times: 3, duration: '9h', every: 'day' })).toThrow('3 × 9 hours does not fit')
})

test('a day is not 24 hours when recurrences are compared', () => {
  expect(parse('every day').isEqual(parse('chaque jour', { locale: 'fr' }))).toBe(true)
  expect(parse('every day').isEqual(parse('every 24 hours'))).toBe(false)
})

describe('windows', () => {
  test('keep their time of day across DST, unless the cycle is in hours', () => {
    const period = days('2024-03-29', '2024-04-02')
    const options = { start: '2024-03-29 07:00' }
    expect(show(parse('once for 30 minutes every 2 days').windows(period, options))).toEqual([
      '03-29 07:00/03-29 07:30',
      '03-31 07:00/03-31 07:30',
      '04-02 07:00/04-02 07:30',
    ])
    expect(show(parse('once for 30 minutes every 48 hours').windows(period, options))).toEqual([
      '03-29 07:00/03-29 07:30',
      '03-31 08:00/03-31 08:30',
      '04-02 08:00/04-02 08:30',
    ])
  })

  test('a skipped time moves forward on its own day only', () => {
    const windows = parse('for 10 minutes every day').windows(days('2024-03-31', '2024-04-01'), {
      start: '2020-01-01 02:30',
    })
    expect(show(windows)).toEqual(['03-31 03:30/03-31 03:40', '04-01 02:30/04-01 02:40'])
  })

  test('a day that the zone skipped has an empty window', () => {
    const period = Period.of('2011-12-29', '2011-12-31', { zone: 'Pacific/Apia' })
    const windows = parse('for 1 hour every day').windows(period, { start: '2011-12-01 09:00' })
    expect([...windows].map((window) => window.duration.hours)).toEqual([1, 0, 1])
  })

  test('return to the 31st after a short month', () => {
    const windows = parse('for 1 day every month').windows(days('2024-01-31', '2024-05-31'))
    expect([...windows].map((window) => window.toPeriod().from)).toEqual([
      '2024-01-31',
      '2024-02-29',
      '2024-03-31',
      '2024-04-30',
      '2024-05-31',
    ])
  })

  test('are spread over their cycle by the wall clock', () => {
    const twice = parse('twice a day')
    const period = days('2024-03-31', '2024-03-31')
    expect(show(twice.windows(period))).toEqual([
      '03-31 00:00/03-31 12:00',
      '03-31 12:00/04-01 00:00',
    ])
    expect(show(twice.cycles(period))).toEqual(['03-31 00:00/04-01 00:00'])
  })

  test.each([1, 5, 11, 12, 24, 96])('%i a day cover the days of DST without overlap', (times) => {
    for (const day of ['2024-03-31', '2024-10-27']) {
      const period = days(day, day)
      const windows = of({ times, every: 'day' }).windows(period).toArray()
      expect(windows.filter((window) => !window.isEmpty)).toHaveLength(times)
      expect([period.start, ...windows.map(({ end }) => end)]).toEqual([
        ...windows.map(({ start }) => start),
        period.end,
      ])
    }
  })

  test('are cut to the period, and none comes before the start', () => {
    const nights = parse('for 8 hours every day')
    const period = days('2024-05-10', '2024-05-10')
    expect(show(nights.windows(period, { start: '2024-01-01 22:00' }))).toEqual([
      '05-10 00:00/05-10 06:00',
      '05-10 22:00/05-11 00:00',
    ])
    expect(nights.windows(period, { start: '2024-05-10 22:00' }).count).toBe(1)
    expect(nights.windows(period, { start: '2024-06-01' }).toArray()).toEqual([])
    expect(nights.windows(Span.of('2024-05-10', '2024-05-10')).count).toBe(0)
  })

  test('are lazy', () => {
    const endless = parse('3 times a day').windows(days('2024-01-01', null))
    expect(endless.count).toBe(Infinity)
    expect(show([endless.at(3 * 366 + 1)!])).toEqual(['01-01 08:00/01-01 16:00'])
    expect(endless.at(2 ** 50)).toBeUndefined()
    expect(parse('every second').windows(Period.year(2024, { zone })).count).toBe(366 * 86_400)
  })

  test('need a period and something to count from', () => {
    const daily = parse('every day')
    const past = Period.until('2024-01-03', { zone })
    expect(() => daily.windows(past)).toThrow(BoundlessError)
    expect(daily.windows(past, { start: '2024-01-01' }).count).toBe(3)
    expect(() => daily.windows(past, { start: undefined })).toThrow(InvalidDateError)
    expect(() => daily.windows('2024' as never)).toThrow(InvalidArgumentError)
  })
})

test('reads daily, weekly and every other, but not biweekly', () => {
  const texts = ['Daily', 'twice weekly', 'for 1h every other day'].map((text) =>
    String(parse(text)),
  )
  expect(texts).toEqual(['once every day', 'twice every week', 'once for 1 hour every 2 days'])
  for (const text of ['biweekly', 'bi-weekly', 'semi-monthly'])
    expect(() => parse(text)).toThrow(InvalidDurationError)
})
